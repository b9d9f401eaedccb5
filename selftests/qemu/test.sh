#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# test.sh [SUITE...]: run the suites, or all, on each of $KERNELS, and count.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"

mkdir -p "$out/logs"
all=$out/logs/all.tap
: >"$all"

for suite; do
	[ "$suite" = kunit ] || [ -e "$top/selftests/tests/$suite.c" ] ||
		die "no suite is called $suite"
done

# Debian's mawk would wait for a full buffer.
unbuffered=
awk -W version 2>&1 | grep -q mawk && unbuffered=-Winteractive

# report NAME COMMAND...: log the TAP that the command prints, and show the gist.
report()
{
	name=$1
	shift
	# shellcheck disable=SC2086
	{ "$@" || echo "not ok - the run got to its end"; } | tee "$out/logs/$name.tap" |
		awk $unbuffered -v name="$name" -v all="$all" -f "$top/selftests/qemu/tap.awk"
}

for kernel in ${KERNELS:-host 6.12 6.1 debug packages}; do
	# These two have no suites to choose from.
	case $kernel:$# in
	host:0) report host "$top/selftests/host/run.sh" ;;
	packages:0) report packages "$top/selftests/qemu/packages.sh" ;;
	esac
	case $kernel in host | packages) continue ;; esac

	report "$kernel" "$top/selftests/qemu/run.sh" "$kernel" test "$@"

	case $kernel:${*:-races} in
	debug:*races* | debug:*damage* | newest:*races* | newest:*damage*)
		report "$kernel-smp" env SMP=1 "$top/selftests/qemu/run.sh" "$kernel" test "$@"
		;;
	esac
done

passed=$(grep -c '^[^ ]*: ok ' "$all" || true)
failed=$(grep -c '^[^ ]*: not ok ' "$all" || true)
awk '$3 == "survived" { n = $4; $1 = $2 = $3 = $4 = ""; sum[substr($0, 5)] += n }
	END { for (what in sum) printf "Survived %6d %s\n", sum[what], what }' "$all" | sort -k3
grep '^[^ ]*: not ok ' "$all" || true
say "The logs are in build/logs"
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
