// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes that public firmware sends to real chips. Each sequence must give its
 * picture, though some break rules that the datasheets set.
 */

#include <kunit/test.h>

#include "bench-parallel.h"

#define BOTH	(BIT(0) | BIT(1))
#define WIDTH	61

/* SPI mode 3 at 1 MHz with a CS pulse a byte, and 42 us after data */
static void rx8_send(struct bench *b, bool rs, bool ac, u8 byte)
{
	bench_pin(b, 400, SIM_RS, rs);
	bench_pin(b, 0, SIM_AC, ac);
	bench_pin(b, 400, SIM_CS, 0);
	bench_pin(b, 0, SIM_SCK, 0);
	bench_clock_out(b, &byte, 8);
	bench_pin(b, 500, SIM_CS, 1);
	if (rs)
		bench_wait(b, 42000);
}

static void rx8_instruct(struct bench *b, const u8 *bytes, size_t size)
{
	while (size--)
		rx8_send(b, 0, 0, *bytes++);
}

static void rx8_data(struct bench *b, const u8 *bytes, size_t size)
{
	while (size--)
		rx8_send(b, 1, 0, *bytes++);
}

/* The S1-RX8-AC-Display-controller project, on the NJU6623 of the Mazda RX-8 */
static void rx8(struct kunit *test)
{
	static const struct bench_timing timing = {
		.lead = 500, .low = 500, .high = 500, .setup = 500,
	};
	struct sim_config config = { .oscillator_hz = 153000 };
	struct bench *b = bench_new(test, &sim_nju6623, config, &timing);
	unsigned int address, row;

	bench_pin(b, 0, SIM_SCK, 1);
	BENCH_CALL(rx8_instruct, b, 0x01, 0x02, 0x0c, 0x00, 0x06, 0x46, 0x14);
	for (address = 0x90; address <= 0x9e; address++) {
		rx8_send(b, 0, 0, address);
		rx8_send(b, 1, 0, 0x00);
	}
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);
	KUNIT_EXPECT_EQ(test, b->chip.status.evr, 6);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);
	EXPECT_FLAGGED(test, b, "previous instruction");

	/* Strokes b and c of the hour's units, and the clock's colon */
	rx8_send(b, 0, 0, 0x80);
	rx8_data(b, (const u8 *)"MAZDA RX-8  ", 12);
	rx8_send(b, 0, 1, 0x00);
	BENCH_CALL(rx8_data, b, 0, 0, 0x08, 0, 0, 0x08, 0);
	for (address = 0x8c; address <= 0x8d; address++) {
		rx8_send(b, 0, 0, address);
		rx8_send(b, 1, 0, 0x00);
	}
	rx8_send(b, 0, 0, 0x93);
	rx8_send(b, 1, 0, 0x04);

	EXPECT_CELLS(test, b,
		     "4d 41 5a 44 41 20 52 58 2d 38 20 20 00000800000800 00000800000800 20");
	for (row = 1; row <= 7; row++) {
		KUNIT_EXPECT_EQ(test, bench_pixel(b, 62, row), row == 3 || row == 6);
		KUNIT_EXPECT_EQ(test, bench_pixel(b, 67, row), row == 3 || row == 6);
	}
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 18, 8));
	EXPECT_CLEAN(test, b);
}

/* A picture with no symmetry: the byte for a page of a column of the glass */
static u8 picture(unsigned int x, unsigned int page)
{
	return x * 7 + page * 67 + 1;
}

static void expect_picture(struct kunit *test, struct bench *b, bool upside_down)
{
	unsigned int x, y, wrong = 0;

	KUNIT_ASSERT_TRUE(test, b->chip.segs == 2 * WIDTH && b->chip.coms == 32);
	for (x = 0; x < 2 * WIDTH; x++)
		for (y = 0; y < 32; y++)
			wrong += sim_pixel(&b->chip, b->chip.glass,
					   upside_down ? 2 * WIDTH - 1 - x : x, y) !=
				 !!(picture(x, y / 8) & BIT(y % 8));
	KUNIT_EXPECT_EQ(test, wrong, 0);
}

/* One page of the picture's left or right half */
static void send_half(struct bench *b, unsigned int unit, unsigned int half, unsigned int page)
{
	unsigned int x;

	for (x = 0; x < WIDTH; x++)
		bench_cycle(b, unit, 1, picture(half * WIDTH + x, page));
}

/* 122 x 32. The board resets it unless the host does, for @reset_ms. */
static struct bench *module(struct kunit *test, struct sim_config config, unsigned int reset_ms)
{
	struct bench *b;

	config.units = 2;
	config.columns[0].right = config.columns[0].left ? 0 : WIDTH - 1;
	config.columns[1].right = WIDTH - 1;
	config.board_reset = !reset_ms;
	b = bench_module_of(test, &sim_sed1520, config);

	if (reset_ms) {
		bench_rst(b, reset_ms * 1000000);
		bench_wait(b, 1000000);
		KUNIT_EXPECT_EQ(test, bench_flagged(b, "RST pulse"), reset_ms > 1);
	}

	return b;
}

static void u8g2(struct kunit *test)
{
	struct bench *b = module(test, (struct sim_config){}, 10);
	unsigned int page, unit;

	for (unit = 0; unit < 2; unit++)
		INSTRUCT(b, BIT(unit), 0xc0, 0xa0, 0xa4, 0xa9, 0xaf);
	for (page = 0; page < 4; page++) {
		for (unit = 0; unit < 2; unit++) {
			INSTRUCT(b, BIT(unit), 0x00, 0xb8 + page);
			send_half(b, unit, unit, page);
		}
	}

	expect_picture(test, b, false);
	EXPECT_CLEAN(test, b);
}

/* Upside down, the chips swap places and count their columns backwards. */
static void lcdproc(struct kunit *test)
{
	unsigned int turned, page, half;
	struct bench *b;

	for (turned = 0; turned < 2; turned++) {
		b = module(test, (struct sim_config){}, 0);
		INSTRUCT(b, BOTH, 0xe2, 0xa0 + turned, 0xaf, 0xc0, 0xbb);
		for (page = 0; page < 4; page++) {
			for (half = 0; half < 2; half++) {
				INSTRUCT(b, BIT(half ^ turned), 0xb8 + page, turned ? 0x13 : 0x00);
				send_half(b, half ^ turned, half, page);
			}
		}

		expect_picture(test, b, turned);
		EXPECT_CLEAN(test, b);
	}
}

static void gfxlcd(struct kunit *test)
{
	struct bench *b = module(test, (struct sim_config){}, 25);
	unsigned int unit, page, x;

	for (unit = 0; unit < 2; unit++)
		INSTRUCT(b, BIT(unit), 0xae, 0xa4, 0xa9, 0xe2, 0xa0, 0xaf);
	for (x = 0; x < 2 * WIDTH; x++) {
		for (page = 0; page < 4; page++) {
			INSTRUCT(b, BIT(x / WIDTH), 0xb8 + page, x % WIDTH);
			bench_cycle(b, x / WIDTH, 1, picture(x, page));
		}
	}

	expect_picture(test, b, false);
	EXPECT_CLEAN(test, b);
}

/* Draws the picture's low nibbles, and then adds the high ones to what it reads back. */
static void openglcd_draw(struct kunit *test, struct bench *b, bool left_mirrored)
{
	unsigned int unit, page, x;

	for (unit = 0; unit < 2; unit++) {
		KUNIT_EXPECT_EQ(test, bench_cycle(b, unit, 0, -1) & 0x90, 0);
		INSTRUCT(b, BIT(unit), 0xe2, 0xa4, 0xa9, 0xa0 + (left_mirrored && !unit),
			 0xee, 0xc0, 0xaf);
	}

	for (x = 0; x < 2 * WIDTH; x++) {
		u8 column = x % WIDTH + (left_mirrored && x < WIDTH ? 19 : 0), old;

		unit = x / WIDTH;
		for (page = 0; page < 4; page++) {
			INSTRUCT(b, BIT(unit), 0xb8 + page, column);
			bench_cycle(b, unit, 1, picture(x, page) & 0x0f);

			INSTRUCT(b, BIT(unit), column);
			bench_cycle(b, unit, 1, -1);
			old = bench_cycle(b, unit, 1, -1);
			INSTRUCT(b, BIT(unit), column);
			bench_cycle(b, unit, 1, old | (picture(x, page) & 0xf0));
		}
	}

	expect_picture(test, b, false);
	EXPECT_CLEAN(test, b);
}

static void openglcd(struct kunit *test)
{
	struct bench *b = module(test, (struct sim_config){ .strobe_ns = 450 }, 1);

	b->t.high = 450;
	openglcd_draw(test, b, false);
}

static void openglcd_mt12232d(struct kunit *test)
{
	struct bench *b = module(test, (struct sim_config){
		.columns = { { .left = WIDTH - 1 } },
		.shared_select = true,
		.inverted_enable = true,
		.strobe_ns = 1000,
	}, 2);

	b->t.high = 1000;
	openglcd_draw(test, b, true);
}

static struct kunit_case replay_cases[] = {
	KUNIT_CASE(rx8),
	KUNIT_CASE(u8g2),
	KUNIT_CASE(lcdproc),
	KUNIT_CASE(gfxlcd),
	KUNIT_CASE(openglcd),
	KUNIT_CASE(openglcd_mt12232d),
	{ }
};

static struct kunit_suite replay_suite = {
	.name = "nju-sim-replay",
	.test_cases = replay_cases,
};

kunit_test_suite(replay_suite);
