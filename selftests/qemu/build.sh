#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# build.sh KERNEL FOLDER [MAKE ARGUMENT...]: build the drivers and the test
# modules in build/FOLDER, against one of kernel.sh's kernels. Any warning fails.
# With PEERS=charlcd or all, a 6.12 kernel also gets mainline drivers to compare with.
# PRODUCT_ONLY=1 leaves out the test modules.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"

name=$1
kernel=$("$top/selftests/qemu/kernel.sh" "$name")
tree=$out/$2
shift 2
target "$(cat "$kernel/arch")"
# Debian's objtool and modpost need it.
need libelf-dev

# A build uses every core, so a second one would only slow both down.
exec 9>"$cache/build.lock"
flock 9

# Before 6.13 modules are built beside their source, so each kernel gets a tree of links.
mkdir -p "$tree"
find "$tree" -xtype l -delete
(cd "$top" && find Kbuild drivers selftests/sim selftests/kunit selftests/damage \
	\( -name 'Kbuild*' -o -name '*.[ch]' \) ! -name '*.mod.c') | while read -r file; do
	[ "$(readlink "$tree/$file")" != "$top/$file" ] || continue
	mkdir -p "$(dirname "$tree/$file")"
	ln -sf "$top/$file" "$tree/$file"
done

modules()
{
	folder=$1
	shift
	make -s -j"$jobs" -C "$kernel/build" M="$folder" ARCH="$karch" CROSS_COMPILE="$cross" \
		CC="${cross}gcc" CONFIG_DEBUG_INFO_BTF_MODULES= W=1 "$@" modules \
		>"$tree/log" 2>&1 || { cat "$tree/log" >&2; exit 1; }
	if grep -i -e 'warning:' -e 'error:' "$tree/log" | grep -qv 'compiler differs'; then
		cat "$tree/log" >&2
		# The next run must see the warning too.
		find "$folder" -name '*.o' -delete
		die "the build has warnings"
	fi
}

# The kernel's own display drivers, which Debian does not build, to compare with.
peers()
{
	source=$("$top/selftests/qemu/kernel.sh" source)
	mkdir -p "$tree/peers"
	cp -u "$top/selftests/peers"/* "$source"/drivers/auxdisplay/charlcd.[ch] \
		"$source"/drivers/auxdisplay/hd44780*.[ch] "$tree/peers"
	[ "$PEERS" = all ] || { modules "$tree/peers" W=; return; }

	# Debian's kernel lacks FB_BACKLIGHT, which has no part in what we measure.
	cp -u "$source"/drivers/auxdisplay/line-display.[ch] "$tree/peers"
	for peer in auxdisplay/ht16k33.c video/fbdev/ssd1307fb.c; do
		sed '/->bl_dev/d; /fb_bl_default_curve/d' "$source/drivers/$peer" >"$tree/peers/${peer##*/}"
	done
	modules "$tree/peers" W= BENCHMARK=m
}

modules "$tree" "$@"
[ -z "${PRODUCT_ONLY:-}" ] || exit 0
modules "$tree/selftests/sim" "$@"
if [ "$name" = 6.12 ] || [ "$name" = debug ]; then
	[ -z "${PEERS:-}" ] || peers
fi
if grep -q '^CONFIG_KUNIT=' "$kernel/build/.config"; then
	modules "$tree/selftests/damage" "$@"
	modules "$tree/selftests/kunit" KBUILD_EXTRA_SYMBOLS="$tree/Module.symvers" "$@"
fi
