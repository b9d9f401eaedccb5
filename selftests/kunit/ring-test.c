// SPDX-License-Identifier: GPL-2.0
/* The planner for a rotating line, against an exhaustive search. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/prandom.h>

#include "../../drivers/nju6623/planner.c"
#include "ring-search.h"

/* Carry out a plan, which must show @want, and count its bytes. */
static int follow(struct kunit *test, struct ring *ring, const struct nju6623_plan *plan,
		  const u8 *want)
{
	int writes = hweight16(plan->writes), bytes = plan->clear + plan->home + abs(plan->steps);
	int first;

	KUNIT_ASSERT_TRUE(test, !plan->clear || plan->home || !ring->shift);
	KUNIT_ASSERT_LE(test, plan->slides, writes);
	if (plan->clear)
		memset(ring->code, ' ', RING);
	if (plan->clear || plan->home) {
		ring->shift = 0;
		ring->address = 0;
	}

	if (plan->slides != (ring->slides ? writes : 0)) {
		ring->slides = !ring->slides;
		bytes++;
	}
	ring->shift = (ring->shift + RING + plan->steps + plan->slides) % RING;

	first = ring->address % RING;
	for (int n = 0; n < RING; n++) {
		int address = (first + n) % RING;

		if (!(plan->writes & BIT(address)))
			continue;

		bytes += 1 + (address != ring->address);
		ring->code[address] = want[(address + RING - ring->shift) % RING];
		ring->address = address + 1;
	}

	for (int i = 0; i < RING; i++)
		KUNIT_ASSERT_EQ(test, ring->code[(ring->shift + i) % RING], want[i]);

	return bytes;
}

/* The bytes above the least. */
static int excess(struct kunit *test, struct ring *ring, const u8 *want)
{
	struct nju6623_ring held = {
		.shift = ring->shift, .address = ring->address, .slide = ring->slides,
	};
	int least = ring_least(ring, want);
	struct nju6623_plan plan;

	memcpy(held.code, ring->code, RING);
	nju6623_plan_ring(&plan, want, &held);

	return follow(test, ring, &plan, want) - least;
}

static void scrolling_is_least(struct kunit *test)
{
	static const char text[] = "Next: Zoo  0000  a-a-a-a  ==== Bahnhof Friedrichstrasse      ";
	struct ring ring = { .address = RING };

	memcpy(ring.code, text, RING);
	for (int step = 1; step + RING < sizeof(text); step++)
		KUNIT_EXPECT_EQ_MSG(test, excess(test, &ring, text + step), 0, "step %d", step);
}

/*
 * The planner goes home only at the start, and rewrites no cell just to slide.
 * Each can save a byte when a line that has turned changes in several places.
 */
static void random_edits_are_nearly_always_least(struct kunit *test)
{
	struct ring ring = { };
	struct rnd_state random;
	int over = 0;

	memcpy(ring.code, "The quick brown", RING);
	prandom_seed_state(&random, 1);

	for (int round = 0; round < 1000; round++) {
		u32 dice = prandom_u32_state(&random);
		int turn = dice % 2 ? 0 : RING - 2 + dice / 2 % 5, extra;
		u8 want[RING];

		for (int i = 0; i < RING; i++)
			want[i] = ring.code[(ring.shift + turn + i) % RING];
		for (int edits = dice / 16 % 4; edits; edits--) {
			dice = prandom_u32_state(&random);
			want[dice % RING] = ' ' + dice / RING % 16;
		}

		extra = excess(test, &ring, want);
		KUNIT_ASSERT_TRUE_MSG(test, extra >= 0 && extra <= 2, "round %d: %d", round, extra);
		over += !!extra;
	}

	kunit_info(test, "%d of 1000 took more than the least", over);
	KUNIT_EXPECT_LE(test, over, 30);
}

static struct kunit_case ring_cases[] = {
	KUNIT_CASE(scrolling_is_least),
	KUNIT_CASE(random_edits_are_nearly_always_least),
	{ }
};

static struct kunit_suite ring_suite = {
	.name = "nju-lcd-ring",
	.test_cases = ring_cases,
};

kunit_test_suite(ring_suite);
