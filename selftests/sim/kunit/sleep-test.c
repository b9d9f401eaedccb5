// SPDX-License-Identifier: GPL-2.0
/* What the models record and forbid while the system sleeps. */

#include <kunit/test.h>

#include "bench-i2c.h"
#include "bench-parallel.h"

static bool low_power(struct bench *b)
{
	b->chip.sleep_plan = SIM_SLEEP_LOOK;
	sim_chip_sleep(&b->chip);
	return b->chip.slept.low_power;
}

static void looks_once_then_cuts(struct kunit *test)
{
	struct bench *b = bench_live_module(test, (struct sim_config){});
	struct sim_chip *chip = &b->chip;

	bench_cycle(b, 0, 0, 0xaf);
	sim_chip_sleep(chip);
	KUNIT_EXPECT_FALSE(test, chip->slept.seen);
	KUNIT_EXPECT_FALSE(test, low_power(b));
	KUNIT_EXPECT_TRUE(test, chip->status.on);

	chip->sleep_plan = SIM_SLEEP_CUT;
	sim_chip_sleep(chip);
	KUNIT_EXPECT_FALSE(test, chip->status.on);
	sim_chip_sleep(chip);
	KUNIT_EXPECT_TRUE(test, chip->slept.seen && chip->slept.on && chip->slept.vdd);

	sim_chip_clear(chip);
	KUNIT_EXPECT_FALSE(test, chip->slept.seen);
}

static void bus_must_be_still(struct kunit *test)
{
	struct bench *b = bench_new(test, &sim_nju6543, (struct sim_config){}, NULL);

	b->chip.asleep = true;
	bench_pin(b, 0, SIM_VLCD, 0);
	EXPECT_CLEAN(test, b);
	bench_pin(b, 0, SIM_SI, 1);
	EXPECT_FLAGGED(test, b, "system sleeps");
}

/* Timing is beside the point here, so the serial hosts take no time. */
static void lowest_power_of_segment_chips(struct kunit *test)
{
	static const u8 zeros[20];
	struct bench *b;

	b = bench_new(test, &sim_nju6543, (struct sim_config){}, NULL);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	BENCH_CALL(bench_send, b, 0xc1);
	KUNIT_EXPECT_FALSE(test, low_power(b));

	b = bench_new(test, &sim_nju6541a, (struct sim_config){}, &i2c_timing);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	SEND(b, 0xb4);
	KUNIT_EXPECT_FALSE(test, low_power(b));
	KUNIT_EXPECT_TRUE(test, b->chip.slept.scanning);

	b = bench_new(test, &sim_nju6439, (struct sim_config){}, NULL);
	b->cs_active = true;
	KUNIT_EXPECT_FALSE(test, low_power(b));
	bench_pin(b, 0, SIM_INH, 1);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	bench_pin(b, 0, SIM_INH, 0);
	bench_send(b, zeros, sizeof(zeros));
	KUNIT_EXPECT_TRUE(test, low_power(b));
}

static void lowest_power_of_the_others(struct kunit *test)
{
	struct bench *b;

	b = bench_new(test, &sim_nju6623, (struct sim_config){}, NULL);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	b = bench_new(test, &sim_nju6623, (struct sim_config){ .inhibit_wired = true }, NULL);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	bench_pin(b, 0, SIM_INH, 1);
	KUNIT_EXPECT_FALSE(test, low_power(b));

	b = bench_live_module(test, (struct sim_config){});
	KUNIT_EXPECT_TRUE(test, low_power(b));
	sim_chip_light(&b->chip);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 0);
	KUNIT_EXPECT_FALSE(test, low_power(b));

	b = bench_module_of(test, &sim_sed1520, (struct sim_config){ .board_reset = true });
	KUNIT_EXPECT_FALSE(test, low_power(b));
	bench_cycle(b, 0, 0, 0xa5);
	KUNIT_EXPECT_TRUE(test, low_power(b));
	b = bench_module(test, (struct sim_config){ .switched_supplies = true });
	KUNIT_EXPECT_TRUE(test, low_power(b));
}

static struct kunit_case sleep_cases[] = {
	KUNIT_CASE(looks_once_then_cuts),
	KUNIT_CASE(bus_must_be_still),
	KUNIT_CASE(lowest_power_of_segment_chips),
	KUNIT_CASE(lowest_power_of_the_others),
	{ }
};

static struct kunit_suite sleep_suite = {
	.name = "nju-sim-sleep",
	.test_cases = sleep_cases,
};

kunit_test_suite(sleep_suite);
