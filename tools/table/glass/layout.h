/* SPDX-License-Identifier: GPL-2.0 */
/* njuctl: the digits and icons of a glass, as it is mounted. */
#ifndef NJUCTL_LAYOUT_H
#define NJUCTL_LAYOUT_H

#include <stdbool.h>

#include "label.h"
#include "table.h"

/* The kernel cuts an LED's name, "<display>::<function>", to this length. */
#define LAYOUT_LED_NAME	63

struct layout_rules {
	struct label_scheme scheme;
	unsigned char order[LABEL_DIGITS];
	unsigned int ordered;
	bool upside_down;
	bool icons_only;
	unsigned int max_function;
};

/* Both count from 1. They are 0 for a part that the glass lacks. */
struct layout_pair {
	unsigned char seg, com;
};

struct layout_digit {
	unsigned int number;	/* in the table */
	unsigned int strokes;
	struct layout_pair stroke[LABEL_STROKES], point, colon[2];
};

struct layout_icon {
	const struct table_cell *cell;
	struct layout_pair pair;
	char function[LAYOUT_LED_NAME + 1];
};

struct layout {
	struct layout_digit digit[LABEL_DIGITS];	/* from the left */
	struct layout_icon icon[TABLE_SEGS * TABLE_COMS];
	unsigned int digits, icons;
};

int layout_build(struct layout *layout, const struct table_plane *plane,
		 const struct layout_rules *rules, struct table_error *error);

#endif
