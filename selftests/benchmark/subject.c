// SPDX-License-Identifier: GPL-2.0
/* What is measured: a display, by its name, and the bytes on its bus. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "benchmark.h"

#define NULL_BUS	"/sys/module/null_i2c/parameters/"

const char * const chips[CHIPS] = { "nju6543", "nju6541a", "nju6439", "nju6623", "nju6457" };

bool is_peer(const char *name)
{
	return !strcmp(name, "hd44780") || !strcmp(name, "ht16k33") || !strcmp(name, "ssd1307fb");
}

static bool has_model(const char *name)
{
	return file_exists(format(SIM_DIR "/%s", name));
}

long long bus_get(const char *name, const char *key)
{
	return has_model(name) ? sim_get(name, key) : atoll(file_get(format(NULL_BUS "%s", key)));
}

void bus_clear(const char *name)
{
	if (has_model(name)) {
		sim_do(name, "clear");
		return;
	}

	file_put(NULL_BUS "bytes", "0");
	file_put(NULL_BUS "transfers", "0");
	file_put(NULL_BUS "first_edge_ns", "0");
}

char *text_path(const char *name)
{
	if (!strcmp(name, "hd44780"))
		return "/dev/lcd";
	if (!strcmp(name, "nju6623"))
		return lcd_node(name, "lcd*");
	if (!strcmp(name, "ht16k33"))
		return file_find(format("%s/linedisp*/message", lcd_device(name)));

	return lcd_path(name, "message");
}

void open_bitmap(struct fb *fb, const char *name)
{
	if (is_peer(name))
		fb_open_node(fb, name, "/dev/fb0");
	else
		fb_open(fb, name);
}

/* The time @step seconds on, for 4 digits or CELLS characters. */
char *clock_text(int step, int cells)
{
	if (cells < CELLS)
		return format("%02d%02d", step / 60 % 60, step % 60);

	return format("Time  %02d:%02d:%02d ", 12 + step / 3600, step / 60 % 60, step % 60);
}

void print_cell(struct tally tally, int steps)
{
	printf(" %.2f", (double)tally.bytes / steps);
	if (tally.least)
		printf(" (%.2fx)", (double)tally.bytes / tally.least);
	printf(" |");
}
