/* SPDX-License-Identifier: GPL-2.0 */
/* The benchmark prints Markdown tables. Documentation/benchmark.md has its method. */
#ifndef BENCHMARK_H
#define BENCHMARK_H

#include "fb.h"

#define BITMAP_WIDTH	80
#define BITMAP_HEIGHT	32
#define BITMAP_SIZE	(BITMAP_WIDTH * BITMAP_HEIGHT / 8)

/* main.c: a subject goes by its driver's name. */
bool is_peer(const char *name);
long long bus_get(const char *name, const char *key);
void bus_clear(const char *name);
char *text_path(const char *name);
void open_bitmap(struct fb *fb, const char *name);

/* least.c */
int least_runs(const u8 *from, const u8 *to, int size, int overhead, bool wraps);
int least_segments(const char *name, const struct picture *from, const struct picture *to);
int least_nju6623(const char *name, const char *line);
int least_nju6457(const char *name, const u8 *from, const u8 *to);
int least_ssd1307fb(const u8 *from, const u8 *to);

/* The tables */
void traffic_table(void);
void latency_table(void);
void frames_table(void);
void cost_table(void);

#endif
