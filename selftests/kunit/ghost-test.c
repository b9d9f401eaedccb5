// SPDX-License-Identifier: GPL-2.0
/* The ghost filter against a matrix with sneak paths. */

#include <kunit/test.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "../../drivers/nju6541a/ghost.c"

/* Rows that share a pressed column are wired together. */
static void scan(u8 *rows, const u8 *pressed)
{
	memcpy(rows, pressed, NJU_KEY_ROWS);

	for (unsigned int pass = 0; pass < NJU_KEY_ROWS; pass++)
		for (unsigned int i = 0; i < NJU_KEY_ROWS; i++)
			for (unsigned int j = 0; j < NJU_KEY_ROWS; j++)
				if (rows[i] & rows[j])
					rows[i] |= rows[j];
}

static void only_real_keys_go_down_and_held_keys_stay(struct kunit *test)
{
	u8 pressed[NJU_KEY_ROWS] = { }, down[NJU_KEY_ROWS] = { }, rows[NJU_KEY_ROWS];
	unsigned int ghosts = 0;
	struct rnd_state random;

	prandom_seed_state(&random, 1);

	for (unsigned int step = 0; step < 20000; step++) {
		u8 *row = &pressed[prandom_u32_state(&random) % NJU_KEY_ROWS];

		*row = prandom_u32_state(&random) % 2 ? 0 :
		       *row | BIT(prandom_u32_state(&random) % NJU_KEY_COLS);
		scan(rows, pressed);
		ghosts += !!memcmp(rows, pressed, sizeof(rows));
		nju_ghost_filter(rows, down);

		for (unsigned int i = 0; i < NJU_KEY_ROWS; i++) {
			KUNIT_ASSERT_EQ(test, rows[i] & ~down[i] & ~pressed[i], 0);
			KUNIT_ASSERT_EQ(test, down[i] & pressed[i] & ~rows[i], 0);
		}
		memcpy(down, rows, sizeof(down));
	}

	KUNIT_EXPECT_GT(test, ghosts, 1000);
}

static void a_row_or_a_column_is_never_in_doubt(struct kunit *test)
{
	static const u8 chords[][NJU_KEY_ROWS] = {
		{ 0x3f }, { 4, 4, 4, 4, 4 }, { 1, 2, 4, 8, 0x30 }, { 3, 4, 4, 0, 0x18 },
	};
	static const u8 none[NJU_KEY_ROWS];
	u8 rows[NJU_KEY_ROWS];

	for (unsigned int i = 0; i < ARRAY_SIZE(chords); i++) {
		memcpy(rows, chords[i], sizeof(rows));
		nju_ghost_filter(rows, none);
		KUNIT_EXPECT_MEMEQ(test, rows, chords[i], sizeof(rows));
	}
}

static struct kunit_case ghost_cases[] = {
	KUNIT_CASE(only_real_keys_go_down_and_held_keys_stay),
	KUNIT_CASE(a_row_or_a_column_is_never_in_doubt),
	{ }
};

static struct kunit_suite ghost_suite = {
	.name = "nju-lcd-ghost",
	.test_cases = ghost_cases,
};

kunit_test_suite(ghost_suite);
