// SPDX-License-Identifier: GPL-2.0
/*
 * NJU LCD core: text on segment digits.
 *
 *	 --a--		 -a- -a'-
 *	f     b		f \ | / b	h i j
 *	 --g--		 -g1-g2-
 *	e     c		e / | \ c	k l m
 *	 --d--		 -d- -d'-
 */

#include <linux/bitmap.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "digits.h"
#include "fold.h"

#define NJU_POINT_MARK	BIT(NJU_POINT)
#define NJU_COLON_MARK	(BIT(NJU_COLON) | BIT(NJU_COLON_2))

void nju_digits_init(struct nju_glass *glass, unsigned int count)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	glass->seg7 = seg7;
	glass->seg14 = seg14;
	glass->count = count;

	for (unsigned int i = 0; i < count; i++)
		memset16(glass->digit[i].bit, NJU_NO_BIT, NJU_PARTS);
}

static u32 nju_digit_glyph(const struct nju_glass *glass, const struct nju_digit *digit, u32 c)
{
	const u32 bar = BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2);
	u32 parts;

	if (c >= ARRAY_SIZE(glass->seg7.table))
		c = nju_fold(c);

	/* Strokes a to g have the same bits in both fonts. */
	if (c == NJU_DEGREE)
		parts = BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | bar;
	else if (c == NJU_MICRO)
		parts = BIT(BIT_SEG14_B) | BIT(BIT_SEG14_E) | BIT(BIT_SEG14_F) | bar;
	else if (c >= ARRAY_SIZE(glass->seg7.table))
		parts = 0;
	else if (digit->strokes == 7)
		parts = glass->seg7.table[c];
	else
		parts = be16_to_cpu(glass->seg14.table[c]) & GENMASK(BIT_SEG14_M, 0);

	if (parts & BIT(BIT_SEG14_A))
		parts |= BIT(NJU_A_RIGHT);
	if (parts & BIT(BIT_SEG14_D))
		parts |= BIT(NJU_D_RIGHT);

	return parts;
}

/* The parts that show @c beside this digit, if it has them. */
static u32 nju_digit_mark(const struct nju_digit *digit, u32 c)
{
	if ((c == '.' || c == ',') && digit->bit[NJU_POINT] != NJU_NO_BIT)
		return NJU_POINT_MARK;
	if (c == ':' && digit->bit[NJU_COLON] != NJU_NO_BIT)
		return NJU_COLON_MARK;

	return 0;
}

/* Take one cell: a character, and the marks after it that this digit can add. */
static u32 nju_digit_take(const struct nju_glass *glass, const struct nju_digit *digit,
			  const struct nju_text *text, size_t *pos)
{
	u32 c = nju_text_next(text, pos);
	u32 parts = nju_digit_mark(digit, c) ?: nju_digit_glyph(glass, digit, c);

	/* Marks are ASCII, so a byte is enough to tell. */
	for (; *pos < text->len; ++*pos) {
		u32 mark = nju_digit_mark(digit, text->bytes[*pos]);

		if (!mark || (parts & mark))
			break;
		parts |= mark;
	}

	return parts;
}

static void nju_digit_show(const struct nju_digit *digit, unsigned long parts, u8 *plane)
{
	unsigned int part;

	/* Two passes, as a bit that parts share is lit when any of them is. */
	for (part = 0; part < NJU_PARTS; part++) {
		u16 bit = digit->bit[part];

		if (bit != NJU_NO_BIT)
			plane[bit / BITS_PER_BYTE] &= ~BIT(bit % BITS_PER_BYTE);
	}

	for_each_set_bit(part, &parts, NJU_PARTS) {
		u16 bit = digit->bit[part];

		if (bit != NJU_NO_BIT)
			plane[bit / BITS_PER_BYTE] |= BIT(bit % BITS_PER_BYTE);
	}
}

/*
 * Draw @text from @start on, touching only the digits' own bits. From its
 * beginning a text is padded; from further in it is scrolling, and wraps round.
 */
struct nju_layout nju_digits_draw(const struct nju_glass *glass, const struct nju_text *text,
				  size_t start, u8 *plane)
{
	struct nju_layout layout = { .end = start };

	for (unsigned int i = 0; i < glass->count; i++) {
		const struct nju_digit *digit = &glass->digit[i];
		u32 parts = 0;

		if (start && layout.end == text->len)
			layout.end = 0;
		if (layout.end < text->len)
			parts = nju_digit_take(glass, digit, text, &layout.end);
		if (!i)
			layout.second = layout.end;

		nju_digit_show(digit, parts, plane);
	}

	return layout;
}
