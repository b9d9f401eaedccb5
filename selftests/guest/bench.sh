# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Load our drivers and their peers, and run the benchmark.
set -e

# shellcheck source=selftests/guest/lib.sh
. /nju/lib.sh

mount -t tracefs trace /sys/kernel/tracing
modprobe null-i2c
load_drivers_unbound
modprobe -a ht16k33 hd44780 ssd1307fb

# ssd1307fb lets the console take it.
grep -l 'frame buffer' /sys/class/vtconsole/*/name | while read -r name; do
	echo 0 >"${name%/*}/bind"
done

benchmark
log_is_clean
