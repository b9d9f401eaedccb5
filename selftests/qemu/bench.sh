#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Print the benchmark's tables, in Markdown.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"

mkdir -p "$out/logs"
say "The benchmark takes some minutes"
"$top/selftests/qemu/run.sh" 6.12 bench >"$out/logs/bench" || { cat "$out/logs/bench" >&2; exit 1; }
tr -d '\r' <"$out/logs/bench" | grep -E '^(\||$)'

# loaded MODULE: its text and data, less the table of symbol versions, which is not kept.
loaded()
{
	echo $(($("${cross}size" "$1" | awk 'NR == 2 { print $1 + $2 }') -
		$("${cross}size" -A "$1" | awk '$1 == "__versions" { n = $2 } END { print n + 0 }')))
}

target arm64
cd "$out/6.12/drivers"
for chip in nju6*.ko; do
	echo "$(($(loaded core/nju-lcd.ko) + $(loaded "$chip"))) ${chip%.ko}"
done | sort -n | tail -n 1 |
	awk '{ printf "| Text and data of the core and the largest chip, %s | %.1f KiB | |\n", $2, $1 / 1024 }'
