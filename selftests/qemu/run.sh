#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# run.sh KERNEL SCRIPT [ARGUMENT...]: boot one of kernel.sh's kernels, with the
# drivers and the simulator, and run guest/SCRIPT.sh in it.
#
# VERBOSE=1 shows the kernel's log as it happens. SMP=1 gives two CPUs, real time
# and no fw_devlink. COVERAGE=1 builds for gcov. SEED and SOAK go to the tests.
# STAGE is a folder of installed files, whose modules and overlays the guest uses.
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
. "$top/selftests/qemu/lib.sh"
. "$top/selftests/qemu/debian.sh"
. "$top/selftests/qemu/rootfs.sh"

name=${1:?usage: run.sh KERNEL SCRIPT [ARGUMENT...]}
script=${2:?usage: run.sh KERNEL SCRIPT [ARGUMENT...]}
shift 2

# Under -icount an instruction takes a nanosecond and idle time is skipped, so
# timing is exact and sleeps are free. People watch in real time instead.
board=$script programs=tools peers='' machine='-icount shift=0,sleep=off' limit=1800
case $script in
bench) peers=all ;;
demo) machine='' ;;
picture) board=demo ;;
shell) board=demo machine='' limit=0 ;;
test) programs=all peers=charlcd limit=$((3600 + 7200 * ${SOAK:-0})) ;;
esac
[ -z "${SMP:-}" ] || machine='-smp 2'

need qemu-system-arm device-tree-compiler cpio cpp kmod xz-utils
kernel=$("$top/selftests/qemu/kernel.sh" "$name")
arch=$(cat "$kernel/arch")
target "$arch"

say "Building the modules for $name"
tree=$name${COVERAGE:+-gcov}
PEERS=$peers "$top/selftests/qemu/build.sh" "$name" "$tree" ${COVERAGE:+GCOV_PROFILE=y}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
root=$work/root
mkdir "$root"
add_debian_programs
add_modules "$out/$tree"
add_programs "$programs"
[ -z "${STAGE:-}" ] || add_stage
(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) >"$work/initrd"

case $arch in
arm64) qemu='qemu-system-aarch64 -cpu cortex-a53' ;;
*) qemu='qemu-system-arm -cpu cortex-a15 -M highmem=off' ;;
esac
qemu="$qemu -M virt -m 1024 -nic none -display none -monitor none -no-reboot -rtc clock=vm $machine"

# As a boot loader would: the machine's own tree, with an overlay on top.
make -s -C "$top/selftests" O="$out" "$out/$board.dtbo"
# shellcheck disable=SC2086
quietly $qemu -M "dumpdtb=$work/virt.dtb"
fdtoverlay -i "$work/virt.dtb" -o "$work/board.dtb" "$out/$board.dtbo" \
	${STAGE:+"$STAGE"/overlays/*.dtbo}

options="console=ttyAMA0 panic=-1 oops=panic loglevel=$((${VERBOSE:-0} ? 8 : 1))"
options="$options cryptomgr.notests deferred_probe_timeout=-1"
options="$options ${SMP:+fw_devlink=off} ${COVERAGE:+COVERAGE=1}"
options="$options ${SEED:+SEED=$((SEED))} ${SOAK:+SOAK=$((SOAK))}"
[ ! -t 1 ] || options="$options NJU_TTY=1"

boot()
{
	# shellcheck disable=SC2086
	timeout --foreground "$limit" $qemu -kernel "$kernel/Image" -initrd "$work/initrd" \
		-dtb "$work/board.dtb" -append "$options -- $script $*" \
		-chardev "stdio,id=console,logfile=$work/console,signal=$signal" \
		-serial chardev:console
}

say "Booting $name"
if [ "$script" = shell ]; then
	signal=off
	boot "$@"
else
	signal=on
	boot "$@" </dev/null
	grep -q '^The guest has finished' "$work/console" || die "the guest failed"
fi
