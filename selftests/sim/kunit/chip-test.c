// SPDX-License-Identifier: GPL-2.0
/* Supplies and reset, which the NJU6543 and NJU6541A specify alike. */

#include <kunit/test.h>

#include "bench-i2c.h"

static const struct sim_model * const models[] = { &sim_nju6543, &sim_nju6541a };

static void model_name(const struct sim_model * const *model, char *name)
{
	strscpy(name, *model == &sim_nju6543 ? "nju6543" : "nju6541a", KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(model, models, model_name);

static struct bench *setup(struct kunit *test, struct sim_config config)
{
	const struct sim_model * const *model = test->param_value;

	return bench_new(test, *model, config, NULL);
}

static void pulse_low(struct bench *b, unsigned int pin, u32 ns)
{
	bench_pin(b, 0, pin, 0);
	bench_pin(b, ns, pin, 1);
}

static void supply_order(struct kunit *test)
{
	struct bench *b = setup(test, (struct sim_config){ .switched_supplies = true });

	bench_pin(b, 0, SIM_VDD, 1);
	bench_pin(b, 0, SIM_VLCD, 1);
	bench_pin(b, 0, SIM_VLCD, 0);
	bench_pin(b, 0, SIM_VDD, 0);
	EXPECT_CLEAN(test, b);

	bench_pin(b, 0, SIM_VLCD, 1);
	EXPECT_FLAGGED(test, b, "VLCD switched on");
	bench_pin(b, 1000000, SIM_VDD, 1);
	bench_pin(b, 0, SIM_VDD, 0);
	EXPECT_FLAGGED(test, b, "VDD switched off");
}

static void power_off_time(struct kunit *test)
{
	struct bench *b = setup(test, (struct sim_config){});

	bench_pin(b, 0, SIM_VLCD, 0);
	pulse_low(b, SIM_VDD, 1000000);
	EXPECT_CLEAN(test, b);
	pulse_low(b, SIM_VDD, 999999);
	EXPECT_FLAGGED(test, b, "power-off time");
}

static void reset_scales_with_oscillator(struct kunit *test)
{
	struct bench *b = setup(test, (struct sim_config){});

	pulse_low(b, SIM_RESET, 1834000);
	EXPECT_CLEAN(test, b);
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 1);
	pulse_low(b, SIM_RESET, 1833000);
	EXPECT_FLAGGED(test, b, "reset pulse");

	b = setup(test, (struct sim_config){ .oscillator_hz = 15400 });
	pulse_low(b, SIM_RESET, 1500000);
	EXPECT_CLEAN(test, b);
	pulse_low(b, SIM_RESET, 1499999);
	EXPECT_FLAGGED(test, b, "reset pulse");
}

static void reset_needs_power(struct kunit *test)
{
	struct bench *b = setup(test, (struct sim_config){ .switched_supplies = true });

	pulse_low(b, SIM_RESET, 1);
	KUNIT_EXPECT_FALSE(test, bench_flagged(b, "reset pulse"));
	KUNIT_EXPECT_EQ(test, b->chip.count.resets, 0);

	bench_pin(b, 0, SIM_RESET, 0);
	bench_pin(b, 5000000, SIM_VDD, 1);
	bench_pin(b, 1000000, SIM_RESET, 1);
	EXPECT_FLAGGED(test, b, "reset pulse");
}

static void supply_must_have_risen(struct kunit *test)
{
	static const u32 waits[] = { 70000, 100000 };
	struct bench *b;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(waits); i++) {
		b = setup(test, (struct sim_config){ .switched_supplies = true });
		b->t = i2c_timing;
		bench_pin(b, 0, SIM_VDD, 1);
		bench_wait(b, waits[i]);
		if (b->chip.model == &sim_nju6543)
			BENCH_CALL(bench_send, b, 0x80);
		else
			SEND(b, 0x80);
		KUNIT_EXPECT_EQ(test, bench_flagged(b, "wait after power-on"), !i);
	}
}

static struct kunit_case chip_cases[] = {
	KUNIT_CASE_PARAM(supply_order, model_gen_params),
	KUNIT_CASE_PARAM(power_off_time, model_gen_params),
	KUNIT_CASE_PARAM(reset_scales_with_oscillator, model_gen_params),
	KUNIT_CASE_PARAM(reset_needs_power, model_gen_params),
	KUNIT_CASE_PARAM(supply_must_have_risen, model_gen_params),
	{ }
};

static struct kunit_suite chip_suite = {
	.name = "nju-sim-chip",
	.test_cases = chip_cases,
};

kunit_test_suite(chip_suite);
