// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>

#include "bench.h"

#define FRAME_NS	7600
#define IDLE_NS		83000
#define WRITE_NS	82222
#define CLEAR_NS	849626

/* A frame: the levels of RS and AC above a byte */
#define RS		0x100
#define AC		0x200
#define FRAMES(...)	((const u16[]){ __VA_ARGS__ })
#define SEND(b, ...)	send(b, FRAMES(__VA_ARGS__), sizeof(FRAMES(__VA_ARGS__)) / sizeof(u16))

/* CS is low for FRAME_NS, and then high for long enough after any write. */
static const struct bench_timing timing = {
	.idle = IDLE_NS, .lead = 300, .low = 300, .high = 700, .setup = 300, .trail = 300,
};

static void begin(struct bench *b, u16 frame)
{
	bench_pin(b, 300, SIM_RS, frame & RS);
	bench_pin(b, 0, SIM_AC, frame & AC);
	bench_pin(b, b->t.idle - 300, SIM_CS, 0);
}

/* SPI mode 3 */
static void finish(struct bench *b, u8 byte, unsigned int bits)
{
	if (bits)
		bench_pin(b, 0, SIM_SCK, 0);
	bench_clock_out(b, &byte, bits);
	bench_pin(b, b->t.trail, SIM_CS, 1);
}

static void send(struct bench *b, const u16 *frames, size_t count)
{
	for (; count--; frames++) {
		begin(b, *frames);
		finish(b, *frames, 8);
	}
}

static void fail_after(struct bench *b, u16 frame, unsigned int bits)
{
	begin(b, frame);
	b->chip.broken = true;
	finish(b, frame, bits);
}

static void clear(struct bench *b)
{
	SEND(b, 0x01);
	bench_wait(b, CLEAR_NS);
}

static struct bench *power_on(struct kunit *test, struct sim_config config)
{
	struct bench *b = bench_new(test, &sim_nju6623, config, &timing);

	bench_pin(b, 0, SIM_SCK, 1);
	return b;
}

/* Blank, on, and at address 0 */
static struct bench *setup(struct kunit *test)
{
	struct bench *b = power_on(test, (struct sim_config){});
	unsigned int i;

	SEND(b, 0x90);
	for (i = 0; i < 15; i++)
		SEND(b, RS);
	clear(b);
	SEND(b, 0x0c);
	return b;
}

static void starts_dark_and_noisy(struct kunit *test)
{
	struct bench *b = power_on(test, (struct sim_config){});

	KUNIT_EXPECT_FALSE(test, b->chip.status.on);
	SEND(b, 0x0c);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 150);
	clear(b);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 15);
	KUNIT_EXPECT_LT(test, bench_lit(b, b->chip.glass), 60);
	KUNIT_EXPECT_EQ(test, b->chip.count.clears, 1);
	EXPECT_CLEAN(test, b);
}

static void draws_text_patterns_and_icons(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, AC | 0xf8, RS | 0xf0, RS, RS, RS, RS, RS, RS | 0x01);
	SEND(b, 0x80, RS | 'L', 0x8e, RS | 0x1f, 0x91, RS | 0x10, 0x9e, RS | 0x01);
	EXPECT_CELLS(test, b, "4c 20 20 20 20 20 20 20 20 20 20 20 20 20 10000000000001");
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 11 + 2 + 2);
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 1, 1) && bench_pixel(b, 5, 7));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 71, 1) && bench_pixel(b, 75, 7));
	KUNIT_EXPECT_TRUE(test, bench_pixel(b, 6, 8) && bench_pixel(b, 75, 8));
	EXPECT_CLEAN(test, b);
}

static void entry_modes_and_shifts(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, 0x04, 0x82, RS | 'c', RS | 'b', 0x1c);
	EXPECT_CELLS(test, b, "20 20 62 63 20 20 20 20 20 20 20 20 20 20 20");
	KUNIT_EXPECT_EQ(test, b->chip.status.shift, 14);
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 1);
	SEND(b, 0x14, 0x14, 0x10);
	KUNIT_EXPECT_EQ(test, b->chip.status.cursor, 2);

	SEND(b, 0x02, 0x07, RS | 'a', 0x90, RS, AC, RS);
	EXPECT_CELLS(test, b, "62 63 20 20 20 20 20 20 20 20 20 20 20 20 61");
	SEND(b, 0x05, 0x85, RS | 'f');
	KUNIT_EXPECT_EQ(test, b->chip.status.shift, 0);

	/* Clear Display sets I/D and keeps S. */
	clear(b);
	SEND(b, RS | 'a');
	KUNIT_EXPECT_EQ(test, b->chip.status.shift, 1);
	EXPECT_CLEAN(test, b);
}

static void registers_and_standby(struct kunit *test)
{
	struct bench *b = setup(test);
	const struct sim_status *status = &b->chip.status;

	SEND(b, 0x25, 0x4a, 0x0d, RS | 'A');
	bench_pin(b, 0, SIM_INH, 0);
	KUNIT_EXPECT_TRUE(test, status->standby && status->blink && !status->on);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);
	KUNIT_EXPECT_EQ(test, status->evr, 10);
	EXPECT_CLEAN(test, b);

	SEND(b, 0x20);
	EXPECT_FLAGGED(test, b, "INH is low");
	bench_pin(b, 0, SIM_INH, 1);
	begin(b, 0x20);
	bench_pin(b, 0, SIM_INH, 0);
	bench_pin(b, 0, SIM_INH, 1);
	finish(b, 0x20, 8);
	EXPECT_FLAGGED(test, b, "INH is low");
	KUNIT_EXPECT_EQ(test, status->ports, 5);
	KUNIT_EXPECT_TRUE(test, status->on);

	b = power_on(test, (struct sim_config){ .inhibit_wired = true });
	KUNIT_EXPECT_TRUE(test, b->chip.status.standby);
}

static void bad_instructions(struct kunit *test)
{
	static const u8 undefined[] = { 0x03, 0x0a, 0x0e, 0x11, 0x1e, 0x38, 0x50, 0xa0, 0xc0 };
	struct bench *b = setup(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(undefined); i++) {
		SEND(b, undefined[i]);
		EXPECT_FLAGGED(test, b, "undefined instruction");
	}
	SEND(b, 0x00);
	EXPECT_FLAGGED(test, b, "maker's test");
	SEND(b, 0x8f);
	EXPECT_FLAGGED(test, b, "address 0x0f");
	SEND(b, 0x9f);
	EXPECT_FLAGGED(test, b, "address 0x1f");
	SEND(b, RS | AC);
	EXPECT_FLAGGED(test, b, "both high");
}

static void frame_lengths(struct kunit *test)
{
	struct bench *b = setup(test);

	/* A surplus first bit, with no set-up time, as spi-gpio makes */
	bench_pin(b, 0, SIM_SCK, 0);
	begin(b, 0x43);
	bench_pin(b, 0, SIM_SCK, 1);
	bench_wait(b, 700);
	finish(b, 0x43, 8);
	KUNIT_EXPECT_EQ(test, b->chip.status.evr, 3);
	EXPECT_CLEAN(test, b);

	begin(b, RS);
	finish(b, 0, 0);
	EXPECT_FLAGGED(test, b, "empty CS pulse");
	begin(b, RS);
	finish(b, 0, 7);
	EXPECT_FLAGGED(test, b, "only 7 bits");
}

static void undefined_counter(struct kunit *test)
{
	static const u16 ends[][3] = {
		{ 0x06, 0x8e, RS }, { 0x06, 0x9e, RS }, { 0x06, AC | 0x0e, RS },
		{ 0x04, 0x80, RS }, { 0x04, 0x90, RS }, { 0x04, AC | 0x08, RS },
		{ 0x06, 0x8e, 0x14 }, { 0x06, 0x80, 0x10 }, { 0x06, AC | 0xff, RS },
	};
	struct bench *b = setup(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(ends); i++) {
		send(b, ends[i], 3);
		SEND(b, 0x0d);
		KUNIT_EXPECT_EQ(test, b->chip.status.cursor, -1);
		EXPECT_CLEAN(test, b);
		SEND(b, RS);
		EXPECT_FLAGGED(test, b, "data write with an undefined");
		SEND(b, 0x10);
		EXPECT_FLAGGED(test, b, "address shift with an undefined");
	}
}

static void clear_while_shifted(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, 0x18);
	clear(b);
	SEND(b, 0x90, RS, 0x80);
	EXPECT_CLEAN(test, b);
	SEND(b, RS | 'A');
	EXPECT_FLAGGED(test, b, "DD RAM write after clearing");
	SEND(b, 0x1c);
	EXPECT_FLAGGED(test, b, "display shift after clearing");
	SEND(b, 0x02, RS | 'A', 0x18);
	EXPECT_CLEAN(test, b);
}

/* The byte completes @ns from now. */
static void complete_in(struct bench *b, s64 ns, u16 frame)
{
	bench_wait(b, ns - IDLE_NS - FRAME_NS);
	SEND(b, frame);
}

static void execution_times(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, 0x01);
	complete_in(b, CLEAR_NS, 0x01);
	EXPECT_CLEAN(test, b);
	complete_in(b, CLEAR_NS - 1, 0x41);
	EXPECT_FLAGGED(test, b, "previous instruction");
	KUNIT_EXPECT_EQ(test, b->chip.status.evr, 1);

	/* Other instructions take no time. */
	bench_wait(b, CLEAR_NS);
	b->t.idle = 600;
	SEND(b, 0x42, 0x80, RS);
	b->t.idle = WRITE_NS - FRAME_NS;
	SEND(b, RS);
	EXPECT_CLEAN(test, b);
	b->t.idle--;
	SEND(b, RS);
	EXPECT_FLAGGED(test, b, "previous instruction");

	b = power_on(test, (struct sim_config){ .oscillator_hz = 15300 });
	SEND(b, RS);
	complete_in(b, 413800, RS);
	EXPECT_CLEAN(test, b);
	complete_in(b, 413799, RS);
	EXPECT_FLAGGED(test, b, "previous instruction");
}

static void reset_and_power_up_times(struct kunit *test)
{
	struct bench *b = power_on(test, (struct sim_config){ .switched_supplies = true });

	bench_pin(b, 0, SIM_VDD, 1);
	complete_in(b, 2980000, 0x0c);
	EXPECT_FLAGGED(test, b, "after power-on");
	SEND(b, 0x0c, 0x2f);

	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 2385000, SIM_RESET, 1);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on || b->chip.status.ports);
	complete_in(b, 994000, 0x0c);
	EXPECT_CLEAN(test, b);

	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 2384000, SIM_RESET, 1);
	EXPECT_FLAGGED(test, b, "reset pulse");
	complete_in(b, 993000, 0x0c);
	EXPECT_FLAGGED(test, b, "after reset");

	bench_pin(b, 0, SIM_VDD, 0);
	bench_pin(b, 999999, SIM_VDD, 1);
	EXPECT_FLAGGED(test, b, "power-off time");
}

static void reset_needs_the_oscillator(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, 0x25);
	bench_pin(b, 0, SIM_INH, 0);
	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 5000000, SIM_RESET, 1);
	EXPECT_FLAGGED(test, b, "stopped the oscillator");
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 0);
	KUNIT_EXPECT_EQ(test, b->chip.status.ports, 5);

	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 5000000, SIM_INH, 1);
	bench_pin(b, 2385000, SIM_RESET, 1);
	EXPECT_CLEAN(test, b);
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 1);
	KUNIT_EXPECT_EQ(test, b->chip.status.ports, 0);

	bench_pin(b, 0, SIM_INH, 0);
	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 5000000, SIM_INH, 1);
	bench_pin(b, 2384000, SIM_RESET, 1);
	EXPECT_FLAGGED(test, b, "reset pulse");
}

static void set_up_and_hold(struct kunit *test)
{
	struct bench *b = setup(test);

	bench_pin(b, 299, SIM_RS, 1);
	EXPECT_FLAGGED(test, b, "RS hold");
	bench_pin(b, 0, SIM_AC, 1);
	EXPECT_FLAGGED(test, b, "AC hold");

	bench_pin(b, IDLE_NS, SIM_RS, 0);
	bench_pin(b, 299, SIM_CS, 0);
	EXPECT_FLAGGED(test, b, "RS set-up");
	finish(b, 0, 8);
	bench_pin(b, IDLE_NS, SIM_AC, 0);
	bench_pin(b, 299, SIM_CS, 0);
	EXPECT_FLAGGED(test, b, "AC set-up");

	bench_pin(b, 0, SIM_RS, 1);
	EXPECT_FLAGGED(test, b, "RS changed");
	bench_pin(b, 0, SIM_AC, 1);
	EXPECT_FLAGGED(test, b, "AC changed");

	bench_pin(b, 0, SIM_SCK, 0);
	bench_clock_out(b, BENCH_BYTES(0), 1);
	bench_pin(b, 299, SIM_SI, 1);
	EXPECT_FLAGGED(test, b, "data hold");
}

static void time_between_frames(struct kunit *test)
{
	struct bench *b = setup(test);

	bench_pin(b, 100, SIM_CS, 0);
	finish(b, 0x41, 8);
	EXPECT_CLEAN(test, b);
	bench_pin(b, 99, SIM_CS, 0);
	finish(b, 0x42, 8);
	EXPECT_FLAGGED(test, b, "CS idle");
}

static void faults_are_excused(struct kunit *test)
{
	struct bench *b = setup(test);

	SEND(b, RS | 'A');
	fail_after(b, RS | 'B', 0);
	fail_after(b, RS | 0xf0, 4);
	KUNIT_EXPECT_EQ(test, b->chip.status.cells[1].code, 'A');
	KUNIT_EXPECT_EQ(test, b->chip.status.cells[2].code, 0x1f);

	/* 0x80 and one more bit make Clear Display. */
	SEND(b, 0x18, 0x80);
	fail_after(b, 0x85, 1);
	KUNIT_EXPECT_EQ(test, b->chip.count.clears, 2);
	SEND(b, 0x8e);
	bench_wait(b, CLEAR_NS);
	SEND(b, 0x8e, RS, RS);
	fail_after(b, 0x0c, 0);
	SEND(b, 0x06, 0x8e, RS);
	EXPECT_CLEAN(test, b);

	SEND(b, RS);
	EXPECT_FLAGGED(test, b, "undefined address counter");
}

static void scramble_is_excused_until_rewritten(struct kunit *test)
{
	unsigned int seed, shifts = 0;
	struct bench *b = setup(test);

	for (seed = 0; seed < 32; seed++) {
		if (seed)
			sim_chip_scramble(&b->chip, seed);
		else
			sim_chip_power_cycle(&b->chip);
		shifts |= BIT(b->chip.status.shift);

		SEND(b, RS, RS, 0x80, RS, RS, 0x06, RS);
		clear(b);
		SEND(b, RS, 0x02, 0x8e, RS);
		EXPECT_CLEAN(test, b);
		SEND(b, RS);
		EXPECT_FLAGGED(test, b, "undefined address counter");
	}
	KUNIT_EXPECT_GT(test, hweight32(shifts), 7);
}

static const struct bench_rule rules[] = {
	BENCH_RULE("CS set-up", lead, 299),
	BENCH_RULE("CS hold", trail, 299),
	BENCH_RULE("SCK period", high, 699),
	BENCH_RULE("SCK low", low, 299),
	BENCH_RULE("SCK high", high, 299),
	BENCH_RULE("data set-up", setup, 299),
};

KUNIT_ARRAY_PARAM(rule, rules, bench_rule_name);

static void too_fast(struct kunit *test)
{
	struct bench *b = setup(test);
	const char *rule = bench_break_rule(test, b);

	b->t.setup = min3(b->t.setup, b->t.low, b->t.lead);
	SEND(b, 0x45);
	EXPECT_FLAGGED(test, b, rule);
}

static struct kunit_case nju6623_cases[] = {
	KUNIT_CASE(starts_dark_and_noisy),
	KUNIT_CASE(draws_text_patterns_and_icons),
	KUNIT_CASE(entry_modes_and_shifts),
	KUNIT_CASE(registers_and_standby),
	KUNIT_CASE(bad_instructions),
	KUNIT_CASE(frame_lengths),
	KUNIT_CASE(undefined_counter),
	KUNIT_CASE(clear_while_shifted),
	KUNIT_CASE(execution_times),
	KUNIT_CASE(reset_and_power_up_times),
	KUNIT_CASE(reset_needs_the_oscillator),
	KUNIT_CASE(set_up_and_hold),
	KUNIT_CASE(time_between_frames),
	KUNIT_CASE(faults_are_excused),
	KUNIT_CASE(scramble_is_excused_until_rewritten),
	KUNIT_CASE_PARAM(too_fast, rule_gen_params),
	{ }
};

static struct kunit_suite nju6623_suite = {
	.name = "nju-sim-nju6623",
	.test_cases = nju6623_cases,
};

kunit_test_suite(nju6623_suite);
