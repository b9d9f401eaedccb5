// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "bench.h"

/* The data arrives only after E has risen. */
static void cycle(struct bench *b, bool rs, u8 byte)
{
	unsigned int bit;

	bench_pin(b, 0, SIM_RS, rs);
	bench_pin(b, 0, SIM_E, 1);
	for (bit = 0; bit < 8; bit++)
		bench_pin(b, 0, SIM_D0 + bit, byte & BIT(bit));
	bench_pin(b, 0, SIM_E, 0);
}

static struct bench *setup(struct kunit *test)
{
	return bench_new(test, &sim_hd44780, (struct sim_config){}, NULL);
}

static void text_and_patterns(struct kunit *test)
{
	struct bench *b = setup(test);
	unsigned int row;

	cycle(b, 0, 0x38);
	cycle(b, 0, 0x0d);
	cycle(b, 0, 0x48);
	for (row = 0; row < 8; row++)
		cycle(b, 1, 0xe1 + row);
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, -1);

	cycle(b, 0, 0x80);
	cycle(b, 1, 0x09);
	cycle(b, 1, 0x00);
	cycle(b, 1, 0x10);
	EXPECT_CELLS(test, b,
		     "01020304050607 00000000000000 10 20 20 20 20 20 20 20 20 20 20 20 20");
	KUNIT_EXPECT_TRUE(test, b->chip.status.on && b->chip.status.blink);
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 3);
	KUNIT_EXPECT_EQ(test, b->chip.count.bytes, 15);
	EXPECT_CLEAN(test, b);
}

static void shifts_over_flat_ram(struct kunit *test)
{
	struct bench *b = setup(test);

	cycle(b, 0, 0x8e);
	cycle(b, 1, 'A');
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, -1);
	cycle(b, 0, 0x07);
	cycle(b, 1, 'B');
	cycle(b, 0, 0x18);
	EXPECT_CELLS(test, b, "20 20 20 20 20 20 20 20 20 20 20 20 41 42 20");
	cycle(b, 0, 0x10);
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 13);

	cycle(b, 0, 0x02);
	cycle(b, 0, 0x1c);
	KUNIT_EXPECT_EQ(test, b->chip.status.shift, 127);
	cycle(b, 0, 0x01);
	EXPECT_CELLS(test, b, "20 20 20 20 20 20 20 20 20 20 20 20 20 20 20");
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 0);
}

static u8 code_at(struct bench *b, unsigned int column, unsigned int row)
{
	const u8 *pattern;

	return sim_hd44780.cell(&b->chip, column, row, &pattern);
}

static void grid_of_four_rows(struct kunit *test)
{
	static const u8 starts[] = { 0x00, 0x40, 0x14, 0x54 };
	struct sim_config config = { .grid_columns = 20, .grid_rows = 4 };
	struct bench *b = bench_new(test, &sim_hd44780, config, NULL);
	unsigned int row;

	for (row = 0; row < 4; row++) {
		cycle(b, 0, 0x80 | starts[row]);
		cycle(b, 1, 'A' + row);
		KUNIT_EXPECT_EQ(test, code_at(b, 0, row), 'A' + row);
		KUNIT_EXPECT_EQ(test, b->chip.status.cursor, row * 20 + 1);
	}

	/* The end of the third row is followed by the second. */
	cycle(b, 0, 0x80 | 0x27);
	cycle(b, 1, 'Z');
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 20);

	cycle(b, 0, 0x18);
	KUNIT_EXPECT_EQ(test, code_at(b, 19, 0), 'C');
	KUNIT_EXPECT_EQ(test, code_at(b, 19, 2), 'A');

	cycle(b, 0, 0x0e);
	KUNIT_EXPECT_TRUE(test, b->chip.status.underline && !b->chip.status.blink);
}

static struct kunit_case hd44780_cases[] = {
	KUNIT_CASE(text_and_patterns),
	KUNIT_CASE(shifts_over_flat_ram),
	KUNIT_CASE(grid_of_four_rows),
	{ }
};

static struct kunit_suite hd44780_suite = {
	.name = "nju-sim-hd44780",
	.test_cases = hd44780_cases,
};

kunit_test_suite(hd44780_suite);
