// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "bench.h"

static const struct bench_timing timing = {
	.idle = 4000, .lead = 1250, .low = 250, .high = 250, .setup = 250, .trail = 1250,
};

/* D1, D7 and D160, and a spare byte */
static const u8 frame[21] = { [0] = 0x82, [19] = 0x01 };

static struct bench *setup(struct kunit *test, bool inhibit_wired)
{
	struct bench *b = bench_new(test, &sim_nju6439,
				    (struct sim_config){ .inhibit_wired = inhibit_wired }, &timing);

	b->cs_active = true;
	return b;
}

static void draws_as_ce_falls(struct kunit *test)
{
	struct bench *b = setup(test, false);

	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 40);
	bench_pin(b, 0, SIM_CS, 1);
	bench_clock_out(b, frame, 160);
	bench_pin(b, 250, SIM_SCK, 0);
	KUNIT_EXPECT_EQ(test, b->chip.count.changes, 0);

	bench_pin(b, 1250, SIM_CS, 0);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 3);
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 1, 1));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 2, 3));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 40, 4));
	EXPECT_CLEAN(test, b);
}

static void inhibit(struct kunit *test)
{
	struct bench *b = setup(test, true);

	bench_frame(b, frame, 160);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 0);
	bench_pin(b, 0, SIM_INH, 0);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 3);
	EXPECT_CLEAN(test, b);

	b = setup(test, true);
	bench_pin(b, 0, SIM_INH, 0);
	EXPECT_FLAGGED(test, b, "INH released");

	/* On the way to switching VDD off */
	b = setup(test, true);
	bench_pin(b, 0, SIM_VLCD, 0);
	bench_pin(b, 0, SIM_INH, 0);
	EXPECT_CLEAN(test, b);
}

static void bad_frames(struct kunit *test)
{
	struct bench *b = setup(test, false);

	bench_frame(b, frame, 159);
	EXPECT_FLAGGED(test, b, "159 bits");
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 2);

	bench_frame(b, frame, 164);
	EXPECT_FLAGGED(test, b, "164 bits");
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 39, 4));

	bench_pin(b, 4000, SIM_CS, 1);
	bench_clock_out(b, frame, 160);
	bench_pin(b, 249, SIM_SI, 0);
	EXPECT_FLAGGED(test, b, "data hold");
	bench_pin(b, 1250, SIM_CS, 0);
	EXPECT_FLAGGED(test, b, "SCK is high");
}

static void power_cycle_loses_frame(struct kunit *test)
{
	struct bench *b = setup(test, false);

	bench_pin(b, 0, SIM_CS, 1);
	bench_clock_out(b, frame, 8);
	sim_chip_power_cycle(&b->chip);
	bench_pin(b, 250, SIM_SCK, 0);
	bench_pin(b, 1250, SIM_CS, 0);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 40);
	EXPECT_CLEAN(test, b);
}

static const struct bench_rule rules[] = {
	BENCH_RULE("CS idle", idle, 3999),
	BENCH_RULE("CS set-up", lead, 1249),
	BENCH_RULE("SCK low", low, 249),
	BENCH_RULE("SCK high", high, 249),
	BENCH_RULE("data set-up", setup, 249),
	BENCH_RULE("CS hold", trail, 1249),
};

KUNIT_ARRAY_PARAM(rule, rules, bench_rule_name);

static void too_fast(struct kunit *test)
{
	struct bench *b = setup(test, false);
	const char *rule = bench_break_rule(test, b);

	b->t.setup = min(b->t.setup, b->t.low);
	bench_frame(b, frame, 160);
	bench_frame(b, frame, 160);
	EXPECT_FLAGGED(test, b, rule);
}

static struct kunit_case nju6439_cases[] = {
	KUNIT_CASE(draws_as_ce_falls),
	KUNIT_CASE(inhibit),
	KUNIT_CASE(bad_frames),
	KUNIT_CASE(power_cycle_loses_frame),
	KUNIT_CASE_PARAM(too_fast, rule_gen_params),
	{ }
};

static struct kunit_suite nju6439_suite = {
	.name = "nju-sim-nju6439",
	.test_cases = nju6439_cases,
};

kunit_test_suite(nju6439_suite);
