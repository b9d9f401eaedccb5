# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Helpers for the guest's scripts.

# shellcheck source=selftests/guest/tap.sh
. /nju/tap.sh

drivers='nju6439 nju6457 nju6541a nju6543 nju6623'

# Tests bind the displays that they need, one at a time.
load_drivers_unbound()
{
	# Let the deferred probes of the buses and supplies finish first.
	sleep 1
	echo 0 | tee /sys/bus/spi/drivers_autoprobe /sys/bus/i2c/drivers_autoprobe \
		/sys/bus/platform/drivers_autoprobe >/dev/null
	# shellcheck disable=SC2086
	modprobe -a $drivers
	echo 1 | tee /sys/bus/spi/drivers_autoprobe /sys/bus/i2c/drivers_autoprobe \
		/sys/bus/platform/drivers_autoprobe >/dev/null
}

# Empty the kernel's log; show it and fail if the kernel or a model complained.
log_is_clean()
{
	dmesg -c >/tmp/log
	grep -qE 'WARNING|BUG|Oops|Call trace|UBSAN|INFO: |VIOLATION' /tmp/log || return 0
	sed 's/^/# /' /tmp/log
	return 1
}
