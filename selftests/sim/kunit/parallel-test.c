// SPDX-License-Identifier: GPL-2.0
/* The rules of the NJU6457's bus. */

#include <kunit/test.h>
#include <linux/kernel.h>

#include "bench-parallel.h"

enum action { END, LOW, HIGH, RELEASE, SAMPLE };

struct step {
	u32 delay;
	enum action action;
	u8 pin;
};

/*
 * Steps that start with the first of two chips selected, for a write of 0 or a
 * status read. If the last has a delay, it is the least that keeps the rule;
 * if not, that step breaks it.
 */
struct rule {
	const char *text;
	unsigned int bus;
	bool read;
	struct step steps[6];
};

#define UP(delay, pin)		{ delay, HIGH, SIM_##pin }
#define DOWN(delay, pin)	{ delay, LOW, SIM_##pin }
#define FREE(delay, pin)	{ delay, RELEASE, SIM_##pin }
#define LOOK(delay)		{ delay, SAMPLE }

static const struct rule rules[] = {
	{ "cycle time", 68, false, { UP(0, E), DOWN(200, E), UP(800, E) } },
	{ "cycle time", 80, false, { DOWN(0, RW), UP(200, RW), DOWN(800, RW) } },
	{ "cycle time", 80, true, { DOWN(0, E), UP(200, E), DOWN(800, RW) } },
	{ "address set-up", 68, false, { UP(0, A0), UP(20, E) } },
	{ "address set-up", 68, true, { DOWN(0, RW), UP(20, E) } },
	{ "address set-up", 68, false, { DOWN(0, CS2), UP(20, E) } },
	{ "address set-up", 80, false, { UP(0, A0), DOWN(20, RW) } },
	{ "address set-up", 80, false, { DOWN(0, CS2), DOWN(20, RW) } },
	{ "address hold", 68, false, { UP(0, E), DOWN(200, E), UP(10, A0) } },
	{ "address hold", 68, false, { UP(0, E), DOWN(200, E), UP(10, RW) } },
	{ "address hold", 68, false, { UP(0, E), DOWN(200, E), UP(10, CS) } },
	{ "address hold", 80, true, { DOWN(0, E), UP(200, E), UP(10, A0) } },
	{ "address hold", 80, false, { DOWN(0, RW), UP(200, RW), UP(10, CS) } },
	{ "E pulse", 68, false, { UP(0, E), DOWN(80, E) } },
	{ "E pulse", 68, true, { UP(0, E), DOWN(100, E) } },
	{ "WR pulse", 80, false, { DOWN(0, RW), UP(200, RW) } },
	{ "RD pulse", 80, true, { DOWN(0, E), UP(200, E) } },
	{ "data set-up", 68, false, { UP(0, E), UP(200, D0), DOWN(80, E) } },
	{ "data set-up", 80, false, { DOWN(0, RW), UP(200, D0), UP(80, RW) } },
	{ "data set-up", 68, false, { FREE(0, D0), UP(0, E), DOWN(200, D0), DOWN(80, E) } },
	{ "data hold", 68, false, { UP(0, E), DOWN(200, E), UP(10, D7) } },
	{ "data hold", 80, false, { DOWN(0, RW), UP(200, RW), FREE(10, D7) } },
	{ "access time", 68, true, { UP(0, E), LOOK(90) } },
	{ "access time", 80, true, { DOWN(0, E), LOOK(90) } },
	{ "host and chip", 68, true, { UP(0, E), DOWN(200, E), DOWN(60, D0) } },
	{ "host and chip", 80, true, { DOWN(0, E), UP(200, E), DOWN(60, D0) } },
	{ "two chips", 68, true,
	  { UP(0, E), DOWN(200, E), UP(10, CS), DOWN(0, CS2), UP(50, E) } },
	{ "two chips", 80, true, { DOWN(0, CS2), DOWN(20, A0), DOWN(0, E) } },
	{ "host and chip", 68, true, { DOWN(0, D3), UP(0, E) } },
	{ "host and chip", 80, true, { DOWN(0, E), DOWN(0, D3) } },
	{ "output hold", 68, true, { UP(0, E), DOWN(200, E), DOWN(11, A0), LOOK(0) } },
	{ "released", 68, false, { FREE(0, D5), UP(0, E), DOWN(200, A0), DOWN(0, E) } },
	{ "released", 80, true, { DOWN(0, RW), DOWN(200, A0), UP(0, RW) } },
	{ "A0 moves", 68, false, { UP(0, E), UP(0, A0) } },
	{ "A0 moves", 80, false, { DOWN(0, RW), UP(0, A0) } },
	{ "R/W moves", 68, false, { UP(0, E), UP(0, RW) } },
	{ "CS moves", 68, false, { UP(0, E), DOWN(0, CS2) } },
	{ "CS moves", 80, false, { DOWN(0, RW), UP(0, CS) } },
	{ "both low", 80, false, { DOWN(0, RW), DOWN(0, E) } },
};

static void rule_name(const struct rule *rule, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s, %u bus", rule->text, rule->bus);
}

KUNIT_ARRAY_PARAM(rule, rules, rule_name);

static void take_step(struct bench *b, const struct step *step, u32 early)
{
	bench_wait(b, step->delay - early);
	if (step->action == SAMPLE)
		bench_sample(b);
	else if (step->action == RELEASE)
		sim_chip_release(&b->chip, b->now, step->pin);
	else
		bench_pin(b, 0, step->pin, step->action == HIGH);
}

/* Takes all steps but the last, and returns that. */
static const struct step *approach(struct kunit *test, struct bench **b)
{
	const struct rule *rule = test->param_value;
	const struct step *step;

	*b = bench_live_module(test, (struct sim_config){
		.strapped_80 = rule->bus == 80,
		.chip_selects = true,
		.units = 2,
	});
	bench_cycle(*b, 0, 0, rule->read ? -1 : 0);
	bench_wait(*b, 1000);

	for (step = rule->steps; step[1].action != END; step++)
		take_step(*b, step, 0);
	EXPECT_CLEAN(test, *b);

	return step;
}

static void breaks_rule(struct kunit *test)
{
	const struct rule *rule = test->param_value;
	const struct step *last;
	struct bench *b;

	last = approach(test, &b);
	take_step(b, last, last->delay ? 1 : 0);
	EXPECT_FLAGGED(test, b, rule->text);

	if (last->delay) {
		approach(test, &b);
		take_step(b, last, 0);
		EXPECT_CLEAN(test, b);
	}
}

static void released_lines_keep_their_level(struct kunit *test)
{
	struct bench *b = bench_live_module(test, (struct sim_config){});

	bench_data(b, 0x5a);
	bench_release_data(b);
	KUNIT_EXPECT_EQ(test, bench_sample(b), 0x5a);
	KUNIT_EXPECT_EQ(test, bench_cycle(b, 0, 0, -1), 0x60);
	KUNIT_EXPECT_EQ(test, bench_sample(b), 0x60);
	KUNIT_EXPECT_EQ(test, b->chip.count.bytes, 1);
	EXPECT_CLEAN(test, b);
}

static void cycles_need_power(struct kunit *test)
{
	struct bench *b = bench_module(test, (struct sim_config){
		.switched_supplies = true,
		.strapped_80 = true,
	});

	bench_pin(b, 0, SIM_RW, 1);
	bench_cycle(b, 0, 0, 0);
	EXPECT_FLAGGED(test, b, "bus traffic while VDD is off");
	bench_release_data(b);

	/* Lines that are parked low make no cycle. */
	bench_pin(b, 0, SIM_E, 0);
	bench_pin(b, 0, SIM_RW, 0);
	bench_pin(b, 0, SIM_VDD, 1);
	bench_pin(b, 0, SIM_E, 1);
	bench_pin(b, 0, SIM_RW, 1);
	EXPECT_CLEAN(test, b);
}

static void lines_may_be_parked(struct kunit *test)
{
	struct bench *b;
	int cut;

	for (cut = 0; cut < 2; cut++) {
		b = bench_live_module(test, (struct sim_config){ .strapped_80 = true });
		bench_pin(b, 0, SIM_A0, 1);
		bench_pin(b, 0, SIM_VLCD, 0);
		bench_pin(b, 20, SIM_E, 0);
		bench_pin(b, 0, SIM_RW, 0);
		bench_pin(b, 0, SIM_A0, 0);
		if (cut) {
			sim_chip_free(&b->chip, b->now, SIM_CS);
			sim_chip_free(&b->chip, b->now, SIM_CS2);
			sim_chip_free(&b->chip, b->now, SIM_E2);
			bench_pin(b, 0, SIM_VDD, 0);
			bench_pin(b, 1000000, SIM_VDD, 1);
		}
		EXPECT_CLEAN(test, b);

		bench_pin(b, 200, SIM_E, 1);
		KUNIT_EXPECT_EQ(test, bench_flagged(b, "A0 moves"), !cut);
	}
}

static struct kunit_case parallel_cases[] = {
	KUNIT_CASE_PARAM(breaks_rule, rule_gen_params),
	KUNIT_CASE(released_lines_keep_their_level),
	KUNIT_CASE(cycles_need_power),
	KUNIT_CASE(lines_may_be_parked),
	{ }
};

static struct kunit_suite parallel_suite = {
	.name = "nju-sim-parallel",
	.test_cases = parallel_cases,
};

kunit_test_suite(parallel_suite);
