#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The tests of njuctl that need no display. They print TAP.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"
. "$top/selftests/guest/tap.sh"

need make gcc libc6-dev libpng-dev device-tree-compiler cpp groff-base
work=$out/host
rm -rf "$work"
mkdir -p "$work"
make -s -j"$jobs" -C "$top/tools" O="$out/tools"
PATH=$out/tools:$PATH

complete()
{
	# shellcheck disable=SC2016
	bash -c '. "$0"; COMP_WORDS=(njuctl "$@") COMP_CWORD=$#; _njuctl; echo "${COMPREPLY[*]}"' \
		"$top/tools/njuctl.bash" "$@"
}

fuzz()
{
	gcc -O1 -g -D_GNU_SOURCE -fsanitize=address,undefined -fno-sanitize-recover=all \
		-I"$top/tools/table" -o "$work/fuzz-table" "$top/selftests/host/fuzz-table.c" \
		"$top"/tools/table/*.c &&
		quietly "$work/fuzz-table" "${SEED:-1}" $((20000 * ${SOAK:-0} * 10 + 20000)) \
			"$top"/selftests/tables/*.[ct]sv "$top/selftests/tables/discovery.md"
}

echo '# suite njuctl'
"$top/selftests/host/overlay.sh" "$out/tools/njuctl" "$work/overlay" || true
check 'the table parser survives fuzzing under ASan' fuzz

for command in $(njuctl --help | sed -n 's/^  \([a-z]*\) .*/\1/p'); do
	is "$command is completed" "$command" complete "$command"
	check "$command is in the man page" grep -q "^\.B[RI]* \"*$command\\b" "$top/tools/njuctl.1"
done
is 'an operand is completed' 'on off' complete -d x power o
is 'a flag of overlay is completed' '--upside-down' complete overlay --up
is 'the man page has no mistakes' '' groff -man -ww -z "$top/tools/njuctl.1"
fails 'an unknown command' 2 'no command is called paint' njuctl paint
fails 'too many operands' 2 'usage: njuctl [-d DISPLAY] power [on|off]' njuctl power on off
fails 'the doctor misses an overlay' 1 'nowhere: the devicetree has no such' njuctl doctor -d nowhere
echo '# end njuctl'
