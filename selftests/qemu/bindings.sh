#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Check the bindings with dt-schema, then check their examples and the demo
# board against them.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"

need dt-schema yamllint device-tree-compiler cpp make
source=$("$top/selftests/qemu/kernel.sh" source)
theirs=$source/Documentation/devicetree/bindings
work=$out/bindings
schemas=$work/schemas

# silently COMMAND...: these tools complain and still succeed.
silently()
{
	"$@" >"$work/log" 2>&1 && [ ! -s "$work/log" ] && return
	cat "$work/log" >&2
	die "$1 is not content"
}

rm -rf "$work"
mkdir -p "$schemas"
cp -r "$top/Documentation/devicetree/bindings/auxdisplay" "$schemas"
(cd "$theirs" && cp --parents spi/*-peripheral-props.yaml leds/common.yaml input/input.yaml \
	input/matrix-keymap.yaml memory-controllers/*peripheral-props.yaml "$schemas")
sed '/^  "^nintendo,/i\  "^(njr|nju-sim),.*":\n    description: New Japan Radio Co., Ltd.' \
	"$theirs/vendor-prefixes.yaml" >"$schemas/vendor-prefixes.yaml"

silently yamllint -f parsable -c "$theirs/.yamllint" "$schemas/auxdisplay"
silently dt-doc-validate -u "$schemas" "$schemas"/auxdisplay/*.yaml
dt-mk-schema -j -o "$work/schema.json" "$schemas"

for binding in "$schemas"/auxdisplay/njr,nju[0-9]*.yaml; do
	example=$work/$(basename "$binding" .yaml)
	dt-extract-example "$binding" |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" >"$example.dts"
	silently dtc -Wno-avoid_unnecessary_addr_size -Wno-interrupt_provider \
		-Wno-unique_unit_address -o "$example.dtb" "$example.dts"
	silently dt-validate -s "$work/schema.json" "$example.dtb"
done

make -s -C "$top/selftests" O="$out" "$out/demo.dtbo"
echo '/dts-v1/; / { #address-cells = <1>; #size-cells = <1>; };' | dtc -o "$work/empty.dtb"
fdtoverlay -i "$work/empty.dtb" -o "$work/demo.dtb" "$out/demo.dtbo"
silently dt-validate -s "$work/schema.json" -l njr, "$work/demo.dtb"
