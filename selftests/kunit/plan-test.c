// SPDX-License-Identifier: GPL-2.0
/* The run planner against a search that knows nothing of gaps. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "../../drivers/nju-lcd.h"

struct plan_bus {
	const char *name;
	unsigned int size;
	unsigned int overhead;
	bool ring;
};

static const struct plan_bus plan_buses[] = {
	{ "NJU6543", 64, 1, true },
	{ "NJU6543 at 1/2 duty", 32, 1, false },
	{ "NJU6541A", 15, 2, false },
	{ "short ring", 7, 2, true },
	{ "longest line", NJU_PLAN_MAX_SIZE, 0, false },
};

static void plan_bus_name(const struct plan_bus *bus, char *name)
{
	strscpy(name, bus->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(plan_bus, plan_buses, plan_bus_name);

/* Try every first address, and from there every run that could be sent next. */
static unsigned int least_cost(const struct plan_bus *bus, const u8 *want, const u8 *held)
{
	unsigned int cost[NJU_PLAN_MAX_SIZE + 1], least = UINT_MAX;

	for (unsigned int first = 0; first < (bus->ring ? bus->size : 1); first++) {
		cost[bus->size] = 0;
		for (int i = bus->size - 1; i >= 0; i--) {
			unsigned int at = (first + i) % bus->size;

			cost[i] = want[at] == held[at] ? cost[i + 1] : UINT_MAX;
			for (unsigned int len = 1; i + len <= bus->size; len++)
				cost[i] = min(cost[i], bus->overhead + len + cost[i + len]);
		}
		least = min(least, cost[0]);
	}

	return least;
}

static unsigned int play(struct kunit *test, const struct plan_bus *bus, const u8 *want,
			 const u8 *held, u8 *ram)
{
	unsigned int cost = 0;
	struct nju_plan plan;

	(bus->ring ? nju_plan_ring : nju_plan_line)(&plan, want, held, bus->size, bus->overhead);

	for (struct nju_run *run = plan.run; run < plan.run + plan.count; run++) {
		KUNIT_ASSERT_TRUE(test, bus->ring || run->start + run->len <= bus->size);
		for (unsigned int i = run->start; i < run->start + run->len; i++)
			ram[i % bus->size] = want[i % bus->size];
		cost += bus->overhead + run->len;
	}

	KUNIT_EXPECT_EQ(test, memcmp(ram, want, bus->size), 0);

	return cost;
}

static void plan_is_right_and_cheapest(struct kunit *test)
{
	u8 want[NJU_PLAN_MAX_SIZE], held[NJU_PLAN_MAX_SIZE], ram[NJU_PLAN_MAX_SIZE];
	const struct plan_bus *bus = test->param_value;
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 1);

	for (unsigned int round = 0; round < 200; round++) {
		prandom_bytes_state(&rnd, held, bus->size);
		memcpy(ram, held, bus->size);
		for (unsigned int i = 0; i < bus->size; i++)
			want[i] = held[i] + (prandom_u32_state(&rnd) % 19 < round % 20);

		KUNIT_ASSERT_EQ(test, play(test, bus, want, held, ram),
				least_cost(bus, want, held));
	}
}

static void unknown_ram_is_one_run(struct kunit *test)
{
	u8 want[NJU_PLAN_MAX_SIZE] = { }, ram[NJU_PLAN_MAX_SIZE];
	const struct plan_bus *bus = test->param_value;

	memset(ram, 0xff, sizeof(ram));
	KUNIT_EXPECT_EQ(test, play(test, bus, want, NULL, ram), bus->overhead + bus->size);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE_PARAM(plan_is_right_and_cheapest, plan_bus_gen_params),
	KUNIT_CASE_PARAM(unknown_ram_is_one_run, plan_bus_gen_params),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "nju-lcd-plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);

MODULE_DESCRIPTION("KUnit tests of the NJU LCD core");
MODULE_AUTHOR("The NJU LCD project");
MODULE_LICENSE("GPL");
