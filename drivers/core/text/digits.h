/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: text on segment digits. No locks and no I/O. */
#ifndef NJU_DIGITS_H
#define NJU_DIGITS_H

#include <linux/limits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#include "decode.h"

/* The parts of a digit: 14 strokes in the order of the kernel's fonts, then these. */
enum nju_part {
	NJU_A_RIGHT = 14,
	NJU_D_RIGHT,
	NJU_POINT,
	NJU_COLON,
	NJU_COLON_2,
	NJU_PARTS
};

#define NJU_NO_BIT	U16_MAX

/**
 * struct nju_digit - one digit of the glass
 * @strokes: 7, 14 or 16
 * @bit: each part's bit in the plane, or NJU_NO_BIT
 */
struct nju_digit {
	u8 strokes;
	u16 bit[NJU_PARTS];
};

/**
 * struct nju_glass - the digits and their fonts
 * @seg7: font of the 7-segment digits
 * @seg14: font of the others
 * @count: how many digits
 * @digit: from the left
 */
struct nju_glass {
	struct seg7_conversion_map seg7;
	struct seg14_conversion_map seg14;
	unsigned int count;
	struct nju_digit digit[];
};

void nju_digits_init(struct nju_glass *glass, unsigned int count);
struct nju_layout nju_digits_draw(const struct nju_glass *glass, const struct nju_text *text,
				  size_t start, u8 *plane);

#endif
