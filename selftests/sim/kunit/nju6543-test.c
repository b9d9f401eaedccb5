// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "bench.h"

#define SEND(b, ...)	BENCH_CALL(bench_send, b, __VA_ARGS__)

static const struct bench_timing timing = {
	.idle = 50, .lead = 180, .low = 230, .high = 230, .setup = 20, .trail = 50,
};

static struct bench *setup(struct kunit *test)
{
	return bench_new(test, &sim_nju6543, (struct sim_config){}, &timing);
}

static void fill(struct bench *b, u8 value)
{
	u8 frame[65] = { 0x40 };

	memset(frame + 1, value, 64);
	bench_send(b, frame, sizeof(frame));
}

static void draws(struct kunit *test)
{
	struct bench *b = setup(test);

	fill(b, 0);
	SEND(b, 0x51, 0x40);
	SEND(b, 0x7f, 0x01, 0x80);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 0);

	SEND(b, 0xc1);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 3);
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 10, 2));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 128, 4));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 1, 1));
	KUNIT_EXPECT_EQ(test, b->chip.count.bytes, 71);
	KUNIT_EXPECT_EQ(test, b->chip.count.transfers, 4);
	KUNIT_EXPECT_EQ(test, b->chip.count.changes, 1);

	bench_pin(b, 0, SIM_VLCD, 0);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.ever), 3);
	SEND(b, 0xc0);
	KUNIT_EXPECT_EQ(test, b->chip.count.blinks, 1);
	EXPECT_CLEAN(test, b);
}

static void registers_and_ports(struct kunit *test)
{
	struct bench *b = setup(test);
	const struct sim_status *status = &b->chip.status;

	fill(b, 0xff);
	SEND(b, 0x9b);
	SEND(b, 0xed);
	SEND(b, 0x4f, 0xfe);
	KUNIT_EXPECT_EQ(test, status->duty, 3);
	KUNIT_EXPECT_EQ(test, status->bias, 2);
	KUNIT_EXPECT_EQ(test, status->evr, 6);
	KUNIT_EXPECT_TRUE(test, status->ext_osc);
	KUNIT_EXPECT_FALSE(test, status->waveform);
	KUNIT_EXPECT_EQ(test, status->ports, 0x6);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 3 * 125);
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 125, 3));
	EXPECT_CLEAN(test, b);
}

static void reset_leaves_noise(struct kunit *test)
{
	struct bench *b = setup(test);

	fill(b, 0);
	SEND(b, 0xc1);
	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 2000000, SIM_RESET, 1);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);
	SEND(b, 0xc1);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 128);
	EXPECT_CLEAN(test, b);
}

static void bad_frames(struct kunit *test)
{
	struct bench *b = setup(test);

	bench_frame(b, NULL, 0);
	EXPECT_CLEAN(test, b);

	SEND(b, 0x3f);
	EXPECT_FLAGGED(test, b, "undefined command");
	SEND(b, 0x80, 0xc1);
	EXPECT_FLAGGED(test, b, "follows command");
	bench_frame(b, (u8[]){ 0xc1 }, 7);
	EXPECT_FLAGGED(test, b, "whole words");
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);

	bench_pin(b, 1000, SIM_CS, 0);
	bench_clock_out(b, (u8[]){ 0xc1 }, 8);
	bench_pin(b, 1000, SIM_CS, 1);
	EXPECT_FLAGGED(test, b, "SCK is high");
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);

	bench_pin(b, 1000, SIM_CS, 0);
	bench_pin(b, 49, SIM_SCK, 0);
	EXPECT_FLAGGED(test, b, "CS wait");

	bench_clock_out(b, (u8[]){ 0 }, 1);
	b->chip.count.violations = 0;
	bench_pin(b, 19, SIM_SI, 1);
	EXPECT_FLAGGED(test, b, "data hold");
}

static void duty_while_on(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, 0xc1);
	SEND(b, 0xb0);
	EXPECT_CLEAN(test, b);
	SEND(b, 0x90);
	EXPECT_FLAGGED(test, b, "duty changed");

	sim_chip_power_cycle(&b->chip);
	SEND(b, 0xc1);
	SEND(b, 0x90);
	EXPECT_CLEAN(test, b);
	SEND(b, 0xa0);
	EXPECT_FLAGGED(test, b, "duty changed");
}

static void deaf_chip(struct kunit *test)
{
	struct bench *b = setup(test);

	bench_pin(b, 0, SIM_RESET, 0);
	SEND(b, 0xc1);
	EXPECT_FLAGGED(test, b, "during reset");
	bench_pin(b, 2000000, SIM_RESET, 1);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);

	bench_pin(b, 0, SIM_VLCD, 0);
	bench_pin(b, 0, SIM_VDD, 0);
	SEND(b, 0xc1);
	EXPECT_FLAGGED(test, b, "VDD is off");
}

static void untimed_clock(struct kunit *test)
{
	struct bench *b = bench_new(test, &sim_nju6543,
				    (struct sim_config){ .untimed_clock = true }, &timing);

	b->t.low = 1;
	b->t.high = 1;
	b->t.setup = 0;
	SEND(b, 0xc1);
	EXPECT_CLEAN(test, b);
	b->t.trail = 49;
	SEND(b, 0xc1);
	EXPECT_FLAGGED(test, b, "CS hold");
}

static const struct bench_rule rules[] = {
	BENCH_RULE("CS idle", idle, 49),
	BENCH_RULE("CS set-up", lead, 179),
	BENCH_RULE("SCK low", low, 229),
	BENCH_RULE("SCK high", high, 229),
	BENCH_RULE("data set-up", setup, 19),
	BENCH_RULE("CS hold", trail, 49),
};

KUNIT_ARRAY_PARAM(rule, rules, bench_rule_name);

static void too_fast(struct kunit *test)
{
	struct bench *b = setup(test);
	const char *rule = bench_break_rule(test, b);

	SEND(b, 0x80);
	SEND(b, 0xc1);
	EXPECT_FLAGGED(test, b, rule);
}

static struct kunit_case nju6543_cases[] = {
	KUNIT_CASE(draws),
	KUNIT_CASE(registers_and_ports),
	KUNIT_CASE(reset_leaves_noise),
	KUNIT_CASE(bad_frames),
	KUNIT_CASE(duty_while_on),
	KUNIT_CASE(deaf_chip),
	KUNIT_CASE(untimed_clock),
	KUNIT_CASE_PARAM(too_fast, rule_gen_params),
	{ }
};

static struct kunit_suite nju6543_suite = {
	.name = "nju-sim-nju6543",
	.test_cases = nju6543_cases,
};

kunit_test_suite(nju6543_suite);
