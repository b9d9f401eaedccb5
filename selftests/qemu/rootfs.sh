# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154
#
# The guest's files. These functions use $kernel, $arch and $root.

guest_packages='busybox-static libc6 evtest gpiod libgpiod2 lcdproc fbset fbcat'
guest_files='bin/busybox lib/ld-linux* lib/*/ld-linux* lib/*/libc.so.6
	usr/bin/evtest usr/bin/gpio* usr/lib/*/libgpiod.so*
	usr/sbin/LCDd usr/lib/*/lcdproc/rawserial.so bin/fbset usr/bin/fbcat'
kernel_modules='spi-gpio i2c-gpio fixed evdev leds-gpio gpio_backlight ledtrig-timer
	ledtrig-heartbeat matrix-keymap'

add_debian_programs()
{
	userland=$cache/userland-$arch-$(echo "$guest_packages" | cksum | cut -d' ' -f1)
	if [ ! -e "$userland/.ready" ]; then
		debian_use bookworm "$arch"
		# shellcheck disable=SC2086
		debian_unpack "$userland" $guest_packages
		touch "$userland/.ready"
	fi
	# shellcheck disable=SC2086
	(cd "$userland" && cp -a --parents $guest_files "$root")
}

# add_modules TREE: ours, and those of the kernel's that the guest uses.
add_modules()
{
	release=$(ls "$kernel/root/lib/modules")
	modules=$root/lib/modules/$release
	mkdir -p "$modules"
	cp "$kernel/root/lib/modules/$release"/modules.builtin* "$modules"
	: >"$modules/modules.order"
	echo "$kernel_modules" >"$root/modules"

	# shellcheck disable=SC2086
	modprobe -d "$kernel/root" -S "$release" -C /dev/null --show-depends -a $kernel_modules |
		sed -n 's/^insmod \(.*[^ ]\) *$/\1/p' | sort -u | while read -r module; do
		xz -dcf "$module" >"$modules/$(basename "$module" .xz)"
	done
	find "$1" -name '*.ko' | while read -r module; do
		"${cross}strip" -g -o "$modules/${module##*/}" "$module"
	done
	depmod -b "$root" "$release"
}

# add_programs TARGET: what selftests/Makefile builds, and the guest's scripts.
add_programs()
{
	source=
	[ "$1" = tools ] || source=$("$top/selftests/qemu/kernel.sh" source)
	make -s -j"$jobs" -C "$top/selftests" O="$out/$arch" CROSS_COMPILE="$cross" \
		KSRC="$source" "$1"
	mkdir -p "$root/bin" "$root/nju"
	cp "$out/$arch"/bin/* "$root/bin"
	[ "$1" = tools ] || cp -r "$out/$arch/tests" "$root/nju"
	cp -r "$top/selftests/glass" "$top/selftests/guest"/*.sh "$root/nju"
	cp "$top/selftests/guest/init" "$root"
}

# The files in $STAGE. Its modules replace all of the product's that were built here.
add_stage()
{
	rm "$modules"/nju-lcd.ko "$modules"/nju6*.ko
	tar -C "$STAGE" -c . | tar -C "$root" -x
	find "$modules" -name '*.ko.xz' -exec xz -d {} +
	depmod -b "$root" "$release"
}
