# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Put something on each display of the demo board, and draw them all as SVG.
set -e

# shellcheck source=selftests/guest/lib.sh
. /nju/lib.sh

# shellcheck disable=SC2086
modprobe -a $drivers
sleep 1
cd /sys/class/nju-lcd
echo 12:34 >clock/message
echo -3.1° >thermometer/message
echo 'FM 107.9' >radio/message
echo 'Köln → 21°C' >rx8/message
echo 1 | tee rx8/rx8::cd-in/brightness rx8/rx8::stereo/brightness >/dev/null
wave panel 1

svg clock thermometer radio rx8 panel
log_is_clean
