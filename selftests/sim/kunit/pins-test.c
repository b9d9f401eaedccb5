// SPDX-License-Identifier: GPL-2.0
/* Pins that the host has freed, and pins of a chip that has no supply. */

#include <kunit/test.h>

#include "bench-parallel.h"

static void freed_inhibit_shows_the_picture(struct kunit *test)
{
	struct bench *b = bench_new(test, &sim_nju6439, (struct sim_config){}, NULL);

	bench_pin(b, 0, SIM_INH, 1);
	sim_chip_free(&b->chip, b->now, SIM_INH);
	KUNIT_EXPECT_EQ(test, b->chip.driven, 0);
	KUNIT_EXPECT_EQ(test, bench_lit(b, b->chip.glass), 0);

	b->chip.config.pull_down = BIT(SIM_INH);
	sim_chip_free(&b->chip, b->now, SIM_INH);
	KUNIT_EXPECT_GT(test, bench_lit(b, b->chip.glass), 0);
	EXPECT_CLEAN(test, b);

	/* Only the edge by which the host takes the pin back is excused. */
	bench_pin(b, 0, SIM_INH, 1);
	bench_pin(b, 0, SIM_INH, 0);
	EXPECT_FLAGGED(test, b, "INH released");
}

static void pulls_act_from_the_start(struct kunit *test)
{
	struct bench *b = bench_new(test, &sim_nju6623, (struct sim_config){
		.inhibit_wired = true,
		.pull_up = BIT(SIM_INH),
		.pull_down = BIT(SIM_RESET),
	}, NULL);

	KUNIT_EXPECT_TRUE(test, sim_in_reset(&b->chip) && !b->chip.status.standby);
	bench_pin(b, 0, SIM_RESET, 1);
	bench_pin(b, 0, SIM_INH, 0);
	KUNIT_EXPECT_TRUE(test, !sim_in_reset(&b->chip) && b->chip.status.standby);

	sim_chip_free(&b->chip, b->now, SIM_INH);
	sim_chip_free(&b->chip, b->now, SIM_RESET);
	KUNIT_EXPECT_TRUE(test, sim_in_reset(&b->chip) && !b->chip.status.standby);
	EXPECT_CLEAN(test, b);
}

static void freed_rst_needs_a_new_pulse(struct kunit *test)
{
	struct bench *b = bench_live_module(test, (struct sim_config){});

	b->chip.config.pull_down = BIT(SIM_RESET);
	INSTRUCT(b, 1, 0xaf);
	bench_release_data(b);
	sim_chip_free(&b->chip, b->now, SIM_RESET);
	KUNIT_EXPECT_FALSE(test, b->chip.status.on);

	bench_pin(b, 50000000, SIM_RESET, 1);
	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	INSTRUCT(b, 1, 0xaf);
	KUNIT_EXPECT_TRUE(test, b->chip.status.on);
	EXPECT_CLEAN(test, b);
}

static void bus_pins_without_supply_are_counted(struct kunit *test)
{
	struct sim_config config = { .switched_supplies = true };
	struct bench *b = bench_new(test, &sim_nju6543, config, NULL);

	KUNIT_EXPECT_EQ(test, sim_backfed(&b->chip), 0);
	bench_pin(b, 0, SIM_CS, 1);
	KUNIT_EXPECT_EQ(test, sim_backfed(&b->chip), BIT(SIM_CS));
	bench_pin(b, 0, SIM_VDD, 1);
	KUNIT_EXPECT_EQ(test, sim_backfed(&b->chip), 0);
	EXPECT_CLEAN(test, b);

	b = bench_new(test, &sim_nju6541a, config, NULL);
	KUNIT_EXPECT_EQ(test, sim_backfed(&b->chip), BIT(SIM_SCL) | BIT(SIM_SDA) | BIT(SIM_REQ));
}

static void own_pins_need_a_supply(struct kunit *test)
{
	static const struct {
		const struct sim_model *model;
		unsigned long pins;
	} chips[] = {
		{ &sim_nju6439, BIT(SIM_INH) },
		{ &sim_nju6543, BIT(SIM_RESET) },
		{ &sim_nju6541a, BIT(SIM_RESET) },
		{ &sim_nju6623, BIT(SIM_RESET) | BIT(SIM_INH) | BIT(SIM_RS) | BIT(SIM_AC) },
		{ &sim_nju6457, GENMASK(SIM_D7, SIM_RESET) },
	};
	struct sim_config config = { .switched_supplies = true };
	unsigned int i, pin;

	for (i = 0; i < ARRAY_SIZE(chips); i++) {
		struct bench *b = bench_new(test, chips[i].model, config, NULL);

		for (pin = SIM_RESET; pin < b->chip.lines; pin++) {
			bool owned = chips[i].pins & BIT(pin);

			bench_pin(b, 0, pin, 1);
			KUNIT_EXPECT_EQ(test, bench_flagged(b, "is high while VDD"), owned);
			bench_pin(b, 0, SIM_VDD, 1);
			sim_chip_power_cycle(&b->chip);
			KUNIT_EXPECT_FALSE(test, bench_flagged(b, "is high while VDD"));
			bench_pin(b, 0, SIM_VDD, 0);
			KUNIT_EXPECT_EQ(test, bench_flagged(b, "is high while VDD"), owned);

			/* It stays high, but nobody drives it. */
			sim_chip_free(&b->chip, b->now, pin);
		}
	}
}

static struct kunit_case pins_cases[] = {
	KUNIT_CASE(freed_inhibit_shows_the_picture),
	KUNIT_CASE(pulls_act_from_the_start),
	KUNIT_CASE(freed_rst_needs_a_new_pulse),
	KUNIT_CASE(bus_pins_without_supply_are_counted),
	KUNIT_CASE(own_pins_need_a_supply),
	{ }
};

static struct kunit_suite pins_suite = {
	.name = "nju-sim-pins",
	.test_cases = pins_cases,
};

kunit_test_suite(pins_suite);
