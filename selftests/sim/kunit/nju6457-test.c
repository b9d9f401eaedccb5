// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/kernel.h>

#include "bench-parallel.h"

#define SEND(b, unit, ...)	send(b, unit, 0, BENCH_BYTES(__VA_ARGS__), \
				     sizeof(BENCH_BYTES(__VA_ARGS__)))
#define DATA(b, unit, ...)	send(b, unit, 1, BENCH_BYTES(__VA_ARGS__), \
				     sizeof(BENCH_BYTES(__VA_ARGS__)))

static const unsigned int buses[] = { 68, 80 };

static void bus_name(const unsigned int *bus, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%u bus", *bus);
}

KUNIT_ARRAY_PARAM(bus, buses, bus_name);

static struct sim_config board(struct kunit *test)
{
	const unsigned int *bus = test->param_value;

	return (struct sim_config){ .strapped_80 = bus && *bus == 80 };
}

static void send(struct bench *b, unsigned int unit, bool a0, const u8 *bytes, size_t size)
{
	while (size--)
		bench_cycle(b, unit, a0, *bytes++);
}

static u8 read_status(struct bench *b, unsigned int unit)
{
	return bench_cycle(b, unit, 0, -1);
}

static u8 read_data(struct bench *b)
{
	return bench_cycle(b, 0, 1, -1);
}

static bool lit(const struct bench *b, unsigned int x, unsigned int y)
{
	return sim_pixel(&b->chip, b->chip.glass, x, y);
}

static void blank(struct bench *b, unsigned int unit)
{
	unsigned int page, column;

	SEND(b, unit, 0xee, 0xa4, 0xa0, 0xa9, 0xc0);
	for (page = 0; page < 4; page++) {
		SEND(b, unit, 0xb8 + page, 0);
		for (column = 0; column < 80; column++)
			DATA(b, unit, 0);
	}
	SEND(b, unit, 0xaf);
}

static struct bench *setup(struct kunit *test, struct sim_config config)
{
	struct bench *b = bench_live_module(test, config);
	unsigned int unit;

	for (unit = 0; unit < b->chip.config.units; unit++)
		blank(b, unit);
	EXPECT_CLEAN(test, b);
	sim_chip_clear(&b->chip);

	return b;
}

static void dead_until_reset(struct kunit *test)
{
	struct bench *b = bench_module(test, board(test));

	SEND(b, 0, 0xaf);
	EXPECT_FLAGGED(test, b, "not been reset");
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0xaf);
	EXPECT_FLAGGED(test, b, "not been reset");
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);

	bench_rst(b, 1000000);
	bench_wait(b, 1000000 - 20);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x60);
	SEND(b, 0, 0xaf);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 1000);
	KUNIT_EXPECT_LT(test, bench_lit(b, b->chip.glass), 1560);
	KUNIT_EXPECT_EQ(test, b->chip.status.bus, *(const unsigned int *)test->param_value);
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 1);
	EXPECT_CLEAN(test, b);
}

static void reset_timing(struct kunit *test)
{
	struct bench *b = bench_module(test, board(test));

	bench_rst(b, 999);
	EXPECT_FLAGGED(test, b, "RST pulse");
	bench_wait(b, 1000000);
	SEND(b, 0, 0xaf);
	EXPECT_FLAGGED(test, b, "not been reset");

	bench_rst(b, 1000);
	bench_wait(b, 1000000 - 21);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0xf0);
	EXPECT_FLAGGED(test, b, "wait after reset");

	bench_rst(b, 1000001);
	EXPECT_FLAGGED(test, b, "RST pulse");
	bench_wait(b, 1000000);
	SEND(b, 0, 0xaf);
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);

	/* While the resting level is in doubt, the next cycle shows that it was a pulse. */
	b = bench_new(test, &sim_nju6457, board(test), &parallel_timing);
	bench_pin(b, 0, SIM_E, sim_pin(&b->chip, SIM_E));
	bench_pin(b, 0, SIM_RW, sim_pin(&b->chip, SIM_RW));
	bench_rst(b, 1000001);
	bench_wait(b, 1000000);
	EXPECT_CLEAN(test, b);
	SEND(b, 0, 0xaf);
	EXPECT_FLAGGED(test, b, "RST pulse");
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);
}

static void reset_needs_the_data_lines(struct kunit *test)
{
	struct bench *b = setup(test, board(test));
	bool rest = sim_pin(&b->chip, SIM_RESET);

	bench_pin(b, 0, SIM_RESET, !rest);
	EXPECT_FLAGGED(test, b, "data lines during a reset");
	bench_release_data(b);
	bench_pin(b, 1000, SIM_RESET, rest);
	EXPECT_CLEAN(test, b);

	bench_pin(b, 5000, SIM_RESET, !rest);
	bench_pin(b, 0, SIM_D3, 0);
	EXPECT_FLAGGED(test, b, "data lines during a reset");

	/* Every line is held low as VDD comes up. */
	b = bench_module(test, (struct sim_config){ .switched_supplies = true });
	bench_pin(b, 0, SIM_RESET, 0);
	bench_data(b, 0);
	EXPECT_CLEAN(test, b);
	bench_pin(b, 0, SIM_VDD, 1);
	EXPECT_FLAGGED(test, b, "data lines during a reset");
}

static void reset_keeps_ram(struct kunit *test)
{
	struct bench *b = setup(test, board(test));

	SEND(b, 0, 0xb8, 7);
	DATA(b, 0, 0x01);
	SEND(b, 0, 0xa1, 0xa5, 0xa8, 0xc5, 0xe0);
	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	KUNIT_EXPECT_EQ(test, b->chip.count.blinks, 1);

	DATA(b, 0, 0x80);
	SEND(b, 0, 0xaf, 5);
	KUNIT_EXPECT_TRUE(test, lit(b, 7, 0) && lit(b, 0, 31));

	SEND(b, 0, 0xb8, 0xc5, 0xe2);
	DATA(b, 0, 0x01);
	KUNIT_EXPECT_TRUE(test, lit(b, 5, 24));
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 3);
	EXPECT_CLEAN(test, b);
}

static void claims_against_the_straps(struct kunit *test)
{
	struct bench *b = bench_new(test, &sim_nju6457, board(test), &parallel_timing);
	bool to_68 = b->chip.config.strapped_80;

	bench_pin(b, 0, SIM_E, !to_68);
	bench_pin(b, 0, SIM_RW, !to_68);
	bench_pin(b, 0, SIM_RESET, to_68);
	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	SEND(b, 0, 0xaf);
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);
	KUNIT_EXPECT_EQ(test, b->chip.status.bus, to_68 ? 68 : 80);
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 1);
	EXPECT_CLEAN(test, b);

	/* A claim may also be the start of the pulse. */
	b = bench_new(test, &sim_nju6457, board(test), &parallel_timing);
	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x60);
	EXPECT_CLEAN(test, b);
}

static void board_reset(struct kunit *test)
{
	struct bench *b = bench_module(test, (struct sim_config){
		.board_reset = true,
		.switched_supplies = true,
	});

	bench_pin(b, 0, SIM_VDD, 1);
	SEND(b, 0, 0xaf);
	EXPECT_FLAGGED(test, b, "wait after reset");
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);

	bench_wait(b, 1000000);
	SEND(b, 0, 0xaf);
	DATA(b, 0, 0x55, 0xaa);
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 0);

	sim_chip_power_cycle(&b->chip);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x60);
	EXPECT_CLEAN(test, b);
}

static void picture(struct kunit *test)
{
	struct bench *b = setup(test, board(test));

	SEND(b, 0, 0xb9, 10);
	DATA(b, 0, 0xff, 0x00);
	SEND(b, 0, 10);
	DATA(b, 0, 0x02);
	KUNIT_EXPECT_TRUE(test, lit(b, 10, 9));
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 1);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 8);
	KUNIT_EXPECT_EQ(test, b->chip.count.changes, 2);
	KUNIT_EXPECT_EQ(test, b->chip.count.bytes, 6);

	SEND(b, 0, 0xca, 0xa1);
	DATA(b, 0, 0x04);
	KUNIT_EXPECT_TRUE(test, lit(b, 69, 31) && lit(b, 68, 0));
	KUNIT_EXPECT_EQ(test, b->chip.status.start_line, 10);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x00);

	SEND(b, 0, 0xa8);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 800);
	EXPECT_CLEAN(test, b);
}

static void sixteen_rows(struct kunit *test)
{
	struct bench *b = setup(test, (struct sim_config){ .rows = 16 });

	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 400);
	SEND(b, 0, 0xa8, 0xba, 0);
	DATA(b, 0, 0x01);
	KUNIT_EXPECT_EQ(test, b->chip.status.duty, 16);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);
	SEND(b, 0, 0xc1);
	KUNIT_EXPECT_TRUE(test, lit(b, 0, 15));
}

static void two_chips(struct kunit *test)
{
	struct sim_config config = board(test);
	struct bench *b;

	config.units = 2;
	config.columns[0] = (struct sim_columns){ 0, 60 };
	config.columns[1] = (struct sim_columns){ 70, 10 };
	config.chip_selects = config.strapped_80;
	b = setup(test, config);
	KUNIT_EXPECT_EQ(test, b->chip.segs, 122);

	SEND(b, 0, 0xb8, 60);
	DATA(b, 0, 0x01, 0xff);
	SEND(b, 1, 0xb8, 9);
	DATA(b, 1, 0xff, 0x02);
	SEND(b, 1, 70);
	DATA(b, 1, 0x04, 0xff);
	KUNIT_EXPECT_TRUE(test, lit(b, 60, 0) && lit(b, 121, 1) && lit(b, 61, 2));
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 3);

	SEND(b, 0, 0xae, 0xa5);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on || b->chip.status.power_save);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 2);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x60);
	KUNIT_EXPECT_EQ(test, read_status(b, 1), 0x40);
	EXPECT_CLEAN(test, b);
}

static void reads_and_the_lock(struct kunit *test)
{
	struct bench *b = setup(test, board(test));

	SEND(b, 0, 78);
	DATA(b, 0, 0x12, 0x34);
	EXPECT_CLEAN(test, b);
	DATA(b, 0, 0xff);
	EXPECT_FLAGGED(test, b, "write at the locked column");
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 5);

	SEND(b, 0, 78);
	KUNIT_EXPECT_EQ(test, read_data(b), 78);
	KUNIT_EXPECT_EQ(test, read_data(b), 0x12);
	KUNIT_EXPECT_EQ(test, read_data(b), 0x34);
	EXPECT_CLEAN(test, b);
	read_data(b);
	EXPECT_FLAGGED(test, b, "read at the locked column");

	SEND(b, 0, 80);
	EXPECT_FLAGGED(test, b, "over 79");
}

static void read_modify_write(struct kunit *test)
{
	struct bench *b = setup(test, board(test));
	unsigned int i;

	SEND(b, 0, 0xb8, 20);
	DATA(b, 0, 0x01, 0x02);
	SEND(b, 0, 20, 0xe0);
	for (i = 0; i < 2; i++) {
		read_data(b);
		bench_cycle(b, 0, 1, read_data(b) << 4);
	}
	KUNIT_EXPECT_TRUE(test, lit(b, 20, 4) && lit(b, 21, 5));
	EXPECT_CLEAN(test, b);

	SEND(b, 0, 30);
	EXPECT_FLAGGED(test, b, "read-modify-write");
	SEND(b, 0, 0xee);
	DATA(b, 0, 0x00);
	KUNIT_EXPECT_FALSE(test, lit(b, 20, 4));
}

static void power_save(struct kunit *test)
{
	struct bench *b = setup(test, board(test));

	SEND(b, 0, 0xae, 0xa5);
	KUNIT_EXPECT_TRUE(test, b->chip.status.power_save);
	SEND(b, 0, 0xa4, 0xaf);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 0);
	EXPECT_CLEAN(test, b);

	SEND(b, 0, 0xae, 0xa5, 0xaf);
	EXPECT_FLAGGED(test, b, "static drive is on");
	DATA(b, 0, 0x00);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 80 * 32);
}

static void undefined_instructions(struct kunit *test)
{
	struct bench *b = setup(test, board(test));
	unsigned int byte, defined = 0;

	for (byte = 0x80; byte <= 0xff; byte++) {
		bench_cycle(b, 0, 0, byte);
		defined += !bench_flagged(b, "undefined instruction");
	}

	/* Four switches, the pages, the lines, and three without an operand */
	KUNIT_EXPECT_EQ(test, defined, 4 * 2 + 4 + 32 + 3);
}

static void scramble_is_excused(struct kunit *test)
{
	struct bench *b = setup(test, board(test));
	unsigned int seed, i;

	for (seed = 1; seed <= 16; seed++) {
		sim_chip_scramble(&b->chip, seed);
		SEND(b, 0, 0xaf, 0);
		for (i = 0; i < 80; i++)
			DATA(b, 0, 0);
		blank(b, 0);
		KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);
		EXPECT_CLEAN(test, b);
	}

	DATA(b, 0, 0);
	EXPECT_FLAGGED(test, b, "locked column");
}

static void power_cycle_and_unplug(struct kunit *test)
{
	struct bench *b = setup(test, board(test));

	sim_chip_unplug(&b->chip, true);
	SEND(b, 0, 0xae, 0xff);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0xff);
	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	sim_chip_unplug(&b->chip, false);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0x40);

	sim_chip_power_cycle(&b->chip);
	SEND(b, 0, 0xaf);
	KUNIT_EXPECT_EQ(test, read_status(b, 0), 0xaf);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);
	EXPECT_CLEAN(test, b);
}

static struct kunit_case nju6457_cases[] = {
	KUNIT_CASE_PARAM(dead_until_reset, bus_gen_params),
	KUNIT_CASE_PARAM(reset_timing, bus_gen_params),
	KUNIT_CASE_PARAM(reset_needs_the_data_lines, bus_gen_params),
	KUNIT_CASE(reset_keeps_ram),
	KUNIT_CASE_PARAM(claims_against_the_straps, bus_gen_params),
	KUNIT_CASE(board_reset),
	KUNIT_CASE_PARAM(picture, bus_gen_params),
	KUNIT_CASE(sixteen_rows),
	KUNIT_CASE_PARAM(two_chips, bus_gen_params),
	KUNIT_CASE_PARAM(reads_and_the_lock, bus_gen_params),
	KUNIT_CASE(read_modify_write),
	KUNIT_CASE(power_save),
	KUNIT_CASE(undefined_instructions),
	KUNIT_CASE(scramble_is_excused),
	KUNIT_CASE(power_cycle_and_unplug),
	{ }
};

static struct kunit_suite nju6457_suite = {
	.name = "nju-sim-nju6457",
	.test_cases = nju6457_cases,
};

kunit_test_suite(nju6457_suite);
