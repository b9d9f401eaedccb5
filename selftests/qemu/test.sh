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

# Debian's mawk would wait for a full buffer.
unbuffered=
awk -W version 2>&1 | grep -q mawk && unbuffered=-Winteractive

# guest KERNEL SCRIPT [ARGUMENT...]
guest()
{
	# shellcheck disable=SC2086,SC2016
	{
		"$top/selftests/qemu/run.sh" "$@" || echo "not ok - the guest ran to its end"
	} | tee "$out/logs/$1-$2.tap" | awk $unbuffered -v kernel="$1" -v all="$all" '
		function now(  seconds) { "date +%s" | getline seconds; close("date +%s"); return seconds }
		{ sub(/\r$/, "") }
		/^ok .*# (SKIP|TODO)/ { $0 = "not " $0 }
		/^(not )?ok / { print kernel ": " $0 >>all }
		/^# suite / { suite = $3; passed = 0; began = now(); next }
		/^(TAP|1\.\.|# +(Starting|RUN|FAIL)) ?/ { next }
		/^ok / { passed++; detail = ""; next }
		/^not ok / { printf "%s%s: %s\n", detail, kernel, $0; detail = ""; fflush(); next }
		/^# end / {
			printf "    %-16s %3d ok %4d s\n", suite, passed, now() - began
			detail = ""; fflush(); next
		}
		{ detail = detail $0 "\n" }'
}

for kernel in ${KERNELS:-6.12 6.1 debug}; do
	guest "$kernel" test "$@"
done

passed=$(grep -c '^[^ ]*: ok ' "$all" || true)
failed=$(grep -c '^[^ ]*: not ok ' "$all" || true)
grep '^[^ ]*: not ok ' "$all" || true
say "The logs are in build/logs"
echo "$passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" != 0 ]
