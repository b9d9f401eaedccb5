# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# test.sh [SUITE...]: run the suites, or all that suit this guest, and print TAP.

# shellcheck source=selftests/guest/lib.sh
. /nju/lib.sh

# KUnit runs as its modules load. Its cases are indented once, and suites not at all.
kunit()
{
	modprobe -a nju-lcd-kunit nju-sim-kunit || return
	rmmod nju-lcd-kunit nju-sim-kunit || return
	dmesg | sed -e 's/^\[[^]]*\] //' -e 's/^    \(\(not \)\?ok \)/\1/' -e t -e 's/^/# /' |
		tee /tmp/kunit
	grep -q '^ok ' /tmp/kunit
}

# The guest with two CPUs runs in real time, so it gets only what needs it.
applies()
{
	case $(nproc):$1 in
	2:races | 2:late | 2:damage) ;;
	2:* | 1:races | 1:damage) false ;;
	1:kunit) [ -d /sys/module/kunit ] ;;
	1:allocations) [ -e /proc/self/fail-nth ] ;;
	1:differential) grep -q hd44780 /lib/modules/*/modules.dep ;;
	esac
}

run()
{
	case $1 in
	kunit) kunit ;;
	*) "/nju/tests/$1" ;;
	esac
}

# An object must be five seconds old, and unchanged since the scan before.
nothing_leaks()
{
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak

	# In 7.3, gpiolib loses the label of any line that is held while its controller goes.
	! sed 's/^unreferenced/\n&/' /sys/kernel/debug/kmemleak |
		awk -v RS= '!/comm "unplug".*desc_set_label.*linehandle_create/' |
		sed 's/^/# /' | grep .
}

# The simulator says, as the guest powers off, which displays are still on.
leave_displays_on()
{
	for model in /sys/kernel/debug/nju-sim/*; do
		echo power-cycle >"$model/ctl"
	done
	load_drivers_unbound
	scene icons6439 shuffled bus68 wide keypad keyboard icons6543 full6623 bare6623
}

if [ $# = 0 ]; then
	# shellcheck disable=SC2010,SC2046
	set -- $(ls /nju/tests | grep -vx damage) kunit damage
fi

load_drivers_unbound
check 'the board boots with a clean log' log_is_clean

for suite; do
	applies "$suite" || continue

	echo "# suite $suite"
	run "$suite" || echo "not ok - $suite exits with success"
	log_is_clean || echo "not ok - $suite leaves a clean log"
	echo "# end $suite"
done

# shellcheck disable=SC2086
check 'the modules unload' rmmod $drivers nju-lcd
[ ! -e /sys/kernel/debug/kmemleak ] || check 'nothing leaks' nothing_leaks
[ "$(nproc)" = 2 ] || check 'displays are left on for the shutdown' leave_displays_on
check 'the log is clean at the end' log_is_clean

if [ -n "${COVERAGE:-}" ]; then
	cd /sys/kernel/debug/gcov || exit
	find . -path '*/drivers/*' -name '*.gcda' | while read -r file; do
		echo "# gcda ${file#.} $(gzip <"$file" | base64 | tr -d '\n')"
	done
fi
