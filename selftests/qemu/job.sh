#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# job.sh RESULTS SECONDS NAME KERNEL GUEST [SUITE...]: do one job of plan.awk. Log the
# TAP that it prints, show the gist, and add its results to the file.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"

results=$1 name=$3 kernel=$4 guest=$5
shift 5

job()
{
	case $kernel:$guest in
	delays:*) "$top/selftests/delays/run.sh" "$1" ;;
	pi:*) "$top/selftests/pi/case.sh" "$1" ;;
	recipes:*) "$top/selftests/recipes/run.sh" ;;
	upgrade:*) "$top/selftests/upgrade/run.sh" "$1" ;;
	host:*) "$top/selftests/host/run.sh" ;;
	*:script) "$top/selftests/scenarios/$kernel.sh" ;;
	kunit:*) "$top/selftests/qemu/run.sh" kunit kunit ;;
	*)
		[ ! -e "$top/selftests/boards/$guest.dtso" ] || export BOARD="$guest"
		GUEST=$guest "$top/selftests/qemu/run.sh" "$kernel" test "$@"
		;;
	esac
}

# Debian's mawk would wait for a full buffer.
unbuffered=
awk -W version 2>&1 | grep -q mawk && unbuffered=-Winteractive

# shellcheck disable=SC2086
{ job "$@" || echo "not ok - the run got to its end"; } | tee "$out/logs/$name.tap" |
	awk $unbuffered -v name="$name" -v all="$results" -f "$top/selftests/qemu/tap.awk"
