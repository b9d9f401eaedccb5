// SPDX-License-Identifier: GPL-2.0
/* The fewest bytes that each chip's protocol allows for a change. No driver is asked. */

#include <string.h>
#include <sys/param.h>

#include "benchmark.h"
#include "../kunit/ring-search.h"

#define NEVER		100000
#define PAGES		(BITMAP_HEIGHT / 8)
#define RUNS_MAX	14

/* For each byte, the cheapest way to get past it inside a run, and outside one. */
static int least_from(const u8 *from, const u8 *to, int size, int overhead, int origin)
{
	int inside = NEVER, outside = 0;

	for (int n = 0, i = origin; n < size; n++, i = (i + 1) % size) {
		int best = MIN(inside, outside);

		inside = MIN(inside, best + overhead) + 1;
		outside = from[i] == to[i] ? best : NEVER;
	}

	return MIN(inside, outside);
}

/* A run costs its length and @overhead. */
int least_runs(const u8 *from, const u8 *to, int size, int overhead, bool wraps)
{
	int least = NEVER;

	for (int origin = 0; origin < (wraps ? size : 1); origin++)
		least = MIN(least, least_from(from, to, size, overhead, origin));

	return least;
}

/* Eight SEG outputs of a COM to a byte. */
void pack(u8 *ram, const struct picture *picture)
{
	memset(ram, 0, picture->width * picture->height / 8);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			ram[(y * picture->width + x) / 8] |= picture->lit[y][x] << x % 8;
}

/* The NJU6623 has five icons to a byte. A first run from its counter needs no @address. */
int least_icons(int address, const struct picture *from, const struct picture *to)
{
	u8 old[15] = { }, new[15] = { };
	int least;

	for (int x = 0; x < 75; x++) {
		old[x / 5] |= from->lit[from->height - 1][x] << x % 5;
		new[x / 5] |= to->lit[to->height - 1][x] << x % 5;
	}

	least = least_runs(old, new, sizeof(old), 1, false);
	for (int i = address; i >= 0 && i < sizeof(old); i++) {
		old[i] = new[i];
		least = MIN(least, i - address + 1 + least_runs(old, new, sizeof(old), 1, false));
	}

	return least;
}

int least_segments(const char *name, const struct picture *from, const struct picture *to)
{
	u8 old[64], new[64];
	int least = 0;

	pack(old, from);
	pack(new, to);

	if (!strcmp(name, "nju6439"))
		return memcmp(old, new, 20) ? 20 : 0;
	if (!strcmp(name, "nju6543"))
		return least_runs(old, new, 64, 1, true);

	/* Each message has the I2C address and a RAM address, and stays within its row. */
	for (int row = 0; row < 4; row++)
		least += least_runs(old + 15 * row, new + 15 * row, 15, 2, false);

	return least;
}

/* From the state that the model is in. */
int least_nju6623(const char *name, const char *line)
{
	struct ring ring = { .shift = sim_get(name, "shift") };
	int cursor = sim_get(name, "cursor");
	char *shown = sim_text(name);

	for (int i = 0; i < RING; i++)
		ring.code[(ring.shift + i) % RING] = shown[i];
	ring.address = cursor < 0 ? RING : (ring.shift + cursor) % RING;
	ring.slides = sim_get(name, "entry_shift");

	return ring_least(&ring, (const u8 *)line);
}

/* Eight rows of a column to a byte. */
static void to_pages(u8 pages[PAGES][BITMAP_WIDTH], const u8 *frame)
{
	memset(pages, 0, BITMAP_SIZE);
	for (int i = 0; i < BITMAP_WIDTH * BITMAP_HEIGHT; i++)
		pages[i / BITMAP_WIDTH / 8][i % BITMAP_WIDTH] |=
			(frame[i / 8] >> i % 8 & 1) << i / BITMAP_WIDTH % 8;
}

struct run {
	int page, start, end;
};

static int hop(const struct run *from, const struct run *to)
{
	return (from->page != to->page) + (from->end != to->start);
}

/* Over every order of the runs. cheapest[SET][LAST] has written those, and that one last. */
static int least_hops(const struct run *here, const struct run *runs, int count)
{
	static u8 cheapest[1 << RUNS_MAX][RUNS_MAX];
	int least = count ? NEVER : 0;

	for (int set = 1; set < 1 << count; set++) {
		for (int last = 0; last < count; last++) {
			const struct run *run = &runs[last];
			int before = set & ~(1 << last), cost = before ? 255 : hop(here, run);

			for (int i = 0; i < count && before != set; i++)
				if (before & 1 << i)
					cost = MIN(cost, cheapest[before][i] + hop(&runs[i], run));
			cheapest[set][last] = cost;
		}
	}

	for (int last = 0; last < count; last++)
		least = MIN(least, cheapest[(1 << count) - 1][last]);

	return least;
}

/* Writing an unchanged byte costs as much as setting the column, so only changed ones count. */
int least_nju6457(int first_page, int column, const u8 *from, const u8 *to)
{
	struct run here = { .page = first_page, .end = column };
	u8 old[PAGES][BITMAP_WIDTH], new[PAGES][BITMAP_WIDTH];
	struct run runs[RUNS_MAX];
	int count = 0, bytes = 0;

	to_pages(old, from);
	to_pages(new, to);

	for (int page = 0; page < PAGES; page++) {
		for (int x = 0; x < BITMAP_WIDTH; x++) {
			if (old[page][x] == new[page][x])
				continue;

			if (!x || old[page][x - 1] == new[page][x - 1]) {
				if (count == RUNS_MAX)
					bench_die("too many runs to try every order");
				runs[count++] = (struct run){ page, x, x };
			}
			runs[count - 1].end = x + 1;
			bytes++;
		}
	}

	return bytes + least_hops(&here, runs, count);
}

/* A run is a message of three address commands and one of data; or send the whole frame. */
int least_ssd1307fb(const u8 *from, const u8 *to)
{
	u8 old[PAGES][BITMAP_WIDTH], new[PAGES][BITMAP_WIDTH];
	int least = 0;

	to_pages(old, from);
	to_pages(new, to);
	for (int page = 0; page < PAGES; page++)
		least += least_runs(old[page], new[page], BITMAP_WIDTH, 5 + 2, false);

	return MIN(least, 2 + BITMAP_SIZE);
}
