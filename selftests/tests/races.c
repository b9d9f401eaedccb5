// SPDX-License-Identifier: GPL-2.0
/* Writers race on every interface at once, on two CPUs. */

#include <pthread.h>

#include "fixture.h"

FIXTURE_VARIANT_ADD(display, nju6439) { "icons6439" };
/* It has no RST line, whose pulse a busy host could stretch past its limit. */
FIXTURE_VARIANT_ADD(display, nju6457) { "blind" };
FIXTURE_VARIANT_ADD(display, nju6541a) { "keypad" };
FIXTURE_VARIANT_ADD(display, nju6543) { "icons6543" };
FIXTURE_VARIANT_ADD(display, nju6623) { "full6623" };
FIXTURE_VARIANT_ADD(display, segment_fb) { "ports6543" };

struct racer {
	pthread_t thread;
	const char *name;
	int kind;
	int pokes;
	s64 until;
};

static void *race(void *data)
{
	struct racer *racer = data;

	do {
		poke(racer->name, racer->kind);
	} while (++racer->pokes < 5 || now_ns() < racer->until);

	return NULL;
}

TEST_F(display, all_interfaces_at_once)
{
	/* Two for the device nodes. */
	struct racer racers[POKE_KINDS + 1];
	s64 until = now_ns() + rounds(20) * 1000000000LL;
	int pokes = 0;

	ASSERT_LE(2, sysconf(_SC_NPROCESSORS_ONLN));
	ASSERT_EQ(0, scene_animate(variant->name));

	for (int i = 0; i < ARRAY_SIZE(racers); i++) {
		racers[i] = (struct racer){
			.name = variant->name,
			.kind = i < POKE_KINDS ? i : POKE_KINDS - 1,
			.until = until,
		};
		ASSERT_EQ(0, pthread_create(&racers[i].thread, NULL, race, &racers[i]));
	}

	for (int i = 0; i < ARRAY_SIZE(racers); i++) {
		pthread_join(racers[i].thread, NULL);
		pokes += racers[i].pokes;
	}

	EXPECT_TRUE(settles(variant->name));
	tally(pokes, "racing inputs");
}

TEST_HARNESS_MAIN
