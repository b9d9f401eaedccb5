#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# udev runs this to let the group nju-lcd write a display's or an icon's
# attributes. The path comes in the environment, as a label may hold anything.
exec find "/sys${DEVPATH:?}" -maxdepth 1 -type f -perm -200 ! -name uevent \
	-exec chgrp nju-lcd {} + -exec chmod g+w {} +
