#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# udev runs this to let the group nju-lcd write the attributes of a display and its
# fields, or of an icon. The path comes in the environment, as a label may hold anything.
cd "/sys${DEVPATH:?}" || exit
set -- .
[ ! -d fields ] || set -- . fields/*
exec find "$@" -maxdepth 1 -type f -perm -200 ! -name uevent \
	-exec chgrp nju-lcd {} + -exec chmod g+w {} +
