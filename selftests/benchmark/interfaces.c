// SPDX-License-Identifier: GPL-2.0
/* Bytes on the bus through the interfaces that no peer has, beside the least. */

#include <stdio.h>
#include <string.h>

#include "benchmark.h"

/* Changes the glass; returns false if the display has no such interface. */
typedef bool (*change_fn)(const char *name, int step);

static bool is_bitmap(const char *name)
{
	return !strcmp(name, "nju6457");
}

static bool change_file(const char *path, const char *text)
{
	if (file_put(path, text))
		bench_die("%s does not take '%s'", path, text);

	return true;
}

static bool change_led(const char *name, const char *led, int level)
{
	if (is_bitmap(name))
		return false;

	change_file(lcd_path(name, format("%s::%s/brightness", name, led)), format("%d", level));

	/* On some kernels an LED is set later. */
	sleep_ms(500);

	return true;
}

static bool change_icon(const char *name, int step)
{
	return change_led(name, "icon", step % 2);
}

static bool change_bar(const char *name, int step)
{
	return change_led(name, "bar", step * step % 9);
}

static bool change_field(const char *name, int step)
{
	return !is_bitmap(name) &&
	       change_file(lcd_path(name, "fields/side/message"), clock_text(step, 4));
}

static char *bitmap_clock(int step)
{
	return clock_text(step, CELLS) + strlen("Time  ");
}

static bool change_message(const char *name, int step)
{
	return is_bitmap(name) && change_file(lcd_path(name, "message"), bitmap_clock(step));
}

/* The NJU6623's /dev/lcd is in the table of text. */
static bool change_charlcd(const char *name, int step)
{
	char *text = is_bitmap(name) ? bitmap_clock(step) : clock_text(step, 4);

	return strcmp(name, "nju6623") &&
	       change_file(lcd_node(name, "lcd-*"), format("\033[H%s", text));
}

/* Make a change, and return the least for what the glass has shown of it. */
static int least_for(const char *name, change_fn change, int step, struct picture *glass)
{
	bool icons = !strcmp(name, "nju6623");
	int address = icons ? sim_get(name, "icon_address") : 0;
	int page = is_bitmap(name) ? sim_get(name, "page") : 0;
	int column = is_bitmap(name) ? sim_get(name, "column") : 0;
	u8 old[BITMAP_SIZE], new[BITMAP_SIZE];
	struct picture before = *glass;

	change(name, step);
	sim_picture(glass, name, "glass");

	if (icons)
		return least_icons(address, &before, glass);
	if (!is_bitmap(name))
		return least_segments(name, &before, glass);

	pack(old, &before);
	pack(new, glass);

	return least_nju6457(page, column, old, new);
}

static void print_changes(const char *name, change_fn change, int steps)
{
	struct tally tally = { };
	struct picture glass;

	if (!change(name, 0)) {
		printf(" |");
		return;
	}

	bus_clear(name);
	sim_picture(&glass, name, "glass");
	for (int step = 1; step <= steps; step++)
		tally.least += least_for(name, change, step, &glass);

	tally.bytes = bus_get(name, "bytes");
	if (!tally.least || tally.bytes < tally.least)
		bench_die("%s took %lld bytes, and the least is %lld", name, tally.bytes,
			  tally.least);
	print_cell(tally, steps);
}

void interfaces_table(void)
{
	static const struct workload {
		const char *title;
		change_fn change;
		int steps;
	} workloads[] = {
		{ "A blinking icon", change_icon, 100 },
		{ "A bar graph of 8", change_bar, 90 },
		{ "A clock in a field", change_field, 180 },
		{ "A clock through the charlcd node", change_charlcd, 180 },
		{ "A clock through a bitmap's `message`", change_message, 180 },
	};

	printf("\n| Bytes an update | NJU6543 | NJU6541A | NJU6439 | NJU6623 | NJU6457 |\n");
	printf("|---|--:|--:|--:|--:|--:|\n");

	for (const struct workload *w = workloads; w < workloads + ARRAY_SIZE(workloads); w++) {
		printf("| %s |", w->title);
		for (int i = 0; i < CHIPS; i++)
			print_changes(chips[i], w->change, w->steps);
		printf("\n");
	}
}
