# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# test.sh [SUITE...]: run the suites, or all that this kernel has, and print TAP.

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

# Only the debug kernel has KUnit, and only 6.12 the mainline drivers.
applies()
{
	case $1 in
	kunit) [ -d /sys/module/kunit ] ;;
	differential) uname -r | grep -q '^6\.12\.' && [ "$(uname -m)" = aarch64 ] ;;
	esac
}

run()
{
	case $1 in
	kunit) kunit ;;
	*) "/nju/tests/$1" ;;
	esac
}

if [ $# = 0 ]; then
	# shellcheck disable=SC2046
	set -- $(ls /nju/tests) kunit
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
check 'the log is clean at the end' log_is_clean
