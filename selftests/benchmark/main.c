// SPDX-License-Identifier: GPL-2.0
/* benchmark [TABLE...]: our drivers beside their mainline peers. */

#include <stdlib.h>
#include <string.h>

#include "benchmark.h"

static const struct table {
	const char *name;
	void (*print)(void);
} tables[] = {
	{ "text", text_table },
	{ "bitmap", bitmap_table },
	{ "interfaces", interfaces_table },
	{ "latency", latency_table },
	{ "frames", frames_table },
	{ "pixels", pixels_table },
	{ "cost", cost_table },
};

static const struct table *find_table(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(tables); i++)
		if (!strcmp(tables[i].name, name))
			return &tables[i];

	bench_die("no table is called %s", name);
}

int main(int argc, char **argv)
{
	for (int i = 1; i < argc; i++)
		find_table(argv[i]);

	log_start();
	for (int i = 0; i < CHIPS; i++)
		lcd_start(chips[i]);

	for (int i = 0; argc == 1 && i < ARRAY_SIZE(tables); i++)
		tables[i].print();
	for (int i = 1; i < argc; i++)
		find_table(argv[i])->print();

	return lcd_stop_all() ? EXIT_FAILURE : EXIT_SUCCESS;
}
