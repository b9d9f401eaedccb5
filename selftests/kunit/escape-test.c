// SPDX-License-Identifier: GPL-2.0
/* The charlcd protocol on random bytes. KASAN and UBSAN watch its arrays. */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/slab.h>

#include "../../drivers/core/text/escape.c"

static struct nju_terminal *new_terminal(struct kunit *test, unsigned int columns)
{
	struct nju_terminal *term = kunit_kzalloc(test, sizeof(*term), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, term);
	term->columns = columns;
	nju_line_clear(&term->line);

	return term;
}

/* Mostly the protocol's own bytes, or few sequences would get far. */
static size_t random_bytes(struct rnd_state *random, u8 *bytes, size_t size)
{
	static const char common[] = "\b\n\r\f[2JHGxy;;0123456789afDdBblrLRkI*+-";
	size_t n = 0;

	while (n + 5 < size) {
		u32 dice = prandom_u32_state(random);

		if (dice % 8 == 0) {
			memcpy(bytes + n, dice & 0x100 ? "\033[LG7" : "\033[Lx1", 5);
			n += dice & 0x600 ? 3 : 5;
		} else if (dice % 8 == 1) {
			bytes[n++] = dice >> 8;
		} else {
			bytes[n++] = common[(dice >> 8) % sizeof(common)];
		}
	}

	return n;
}

static void expect_sane(struct kunit *test, const struct nju_terminal *term)
{
	const struct nju_line *line = &term->line;

	KUNIT_ASSERT_LT(test, line->shift, NJU_LINE_CELLS);
	KUNIT_ASSERT_TRUE(test, line->cursor < term->columns || line->cursor == NJU_NOWHERE);
	KUNIT_ASSERT_LT(test, term->defined, BIT(8));

	for (unsigned int i = 0; i < NJU_LINE_CELLS; i++)
		KUNIT_ASSERT_TRUE(test, i < term->columns ? line->cell[i] < 256 :
							    line->cell[i] == ' ');

	for (unsigned int i = 0; i < NJU_GLYPHS; i++)
		for (unsigned int row = 0; row < NJU_GLYPH_ROWS; row++)
			KUNIT_ASSERT_LE(test, line->glyph[i][row], i < 8 ? 0x1f : 0);
}

static void random_bytes_stay_inside_however_they_are_cut(struct kunit *test)
{
	struct rnd_state random;
	u8 bytes[200];

	prandom_seed_state(&random, 1);

	for (unsigned int columns = 1; columns <= NJU_LINE_CELLS; columns++) {
		struct nju_terminal *whole = new_terminal(test, columns);
		struct nju_terminal *cut = new_terminal(test, columns);

		for (unsigned int round = 0; round < 100; round++) {
			size_t size = random_bytes(&random, bytes, sizeof(bytes));

			nju_terminal_write(whole, bytes, size);
			for (size_t i = 0; i < size; i++)
				nju_terminal_write(cut, bytes + i, 1);

			expect_sane(test, whole);
			KUNIT_ASSERT_EQ(test, memcmp(whole, cut, sizeof(*cut)), 0);
		}
		KUNIT_EXPECT_NE(test, whole->defined, 0);
	}
}

static struct kunit_case escape_cases[] = {
	KUNIT_CASE(random_bytes_stay_inside_however_they_are_cut),
	{ }
};

static struct kunit_suite escape_suite = {
	.name = "nju-lcd-escape",
	.test_cases = escape_cases,
};

kunit_test_suite(escape_suite);
