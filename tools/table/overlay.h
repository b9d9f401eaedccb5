/* SPDX-License-Identifier: GPL-2.0 */
/* njuctl overlay: a devicetree overlay from the pin table of a glass. */
#ifndef NJUCTL_OVERLAY_H
#define NJUCTL_OVERLAY_H

extern const char overlay_usage[];

int overlay_main(int argc, char **argv);

#endif
