// SPDX-License-Identifier: GPL-2.0
/* Instructions for a change to a bitmap, on a bus that takes no time. */

#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "benchmark.h"

#define UPDATES		100

/* Makes one update, which differs from the one before. @frames are all dark, and all lit. */
typedef void (*update_fn)(struct fb *fb, u8 * const *frames, int step);

static void put(struct fb *fb, const u8 *bytes, size_t size, off_t offset)
{
	if (pwrite(fb->fd, bytes, size, offset) != size)
		bench_die("%s: %m", fb->name);
}

/* Each pixel is lit and then put out; together they are all over the glass. */
static size_t pixel_at(const struct fb *fb, int step)
{
	int x = step / 2 * 83 % fb->var.xres, y = step / 2 * 11 % fb->var.yres;

	return y * fb->fix.line_length + x * fb->var.bits_per_pixel / 8;
}

static void write_pixel(struct fb *fb, u8 * const *frames, int step)
{
	if (fb->var.bits_per_pixel == 1)
		put(fb, &(u8){ !(step % 2) }, 1, pixel_at(fb, step));
	else
		put(fb, frames[!(step % 2)], sizeof(u32), pixel_at(fb, step));
}

static void store_pixel(struct fb *fb, u8 * const *frames, int step)
{
	u8 *pixel = fb->map + pixel_at(fb, step);

	if (fb->var.bits_per_pixel == 1)
		*pixel = !(step % 2);
	else
		*(u32 *)pixel = step % 2 ? 0 : 0xffffff;

	if (fsync(fb->fd))
		bench_die("%s: %m", fb->name);
}

static void write_frame(struct fb *fb, u8 * const *frames, int step)
{
	put(fb, frames[!(step % 2)], fb->size, 0);
}

/* At the idle priority, so that a worker runs after each update, and is counted. */
static double instructions(const char *name, int depth, update_fn update)
{
	struct fb fb;
	u8 *frames[2];
	s64 start = 0;

	open_bitmap(&fb, name);
	if (fb.var.bits_per_pixel != depth && fb_set_depth(&fb, depth))
		bench_die("%s has no depth of %d", name, depth);

	frames[0] = calloc(1, fb.size);
	frames[1] = memset(malloc(fb.size), 0xff, fb.size);
	put(&fb, frames[0], fb.size, 0);

	/* The first round takes the faults that map each page. */
	sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ });
	for (int round = 0; round < 2; round++) {
		bus_clear(name);
		start = now_ns();
		for (int step = 0; step < UPDATES; step++)
			update(&fb, frames, step);
	}
	start = now_ns() - start;
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ });

	if (is_peer(name) && bus_get(name, "transfers") < UPDATES)
		bench_die("%s has skipped updates", name);
	free(frames[0]);
	free(frames[1]);
	fb_close(&fb);

	return (double)start / UPDATES;
}

void pixels_table(void)
{
	static const struct workload {
		const char *title;
		update_fn update;
	} workloads[] = {
		{ "One pixel by `write()`", write_pixel },
		{ "One pixel by a store and `fsync()`", store_pixel },
		{ "A whole frame by `write()`", write_frame },
	};

	if (lcd_bind("single") || lcd_bind("tenfold"))
		bench_die("the displays on the memory bus do not bind");

	printf("\n| Instructions | One NJU6457 | Ten | *ssd1307fb* |\n|---|--:|--:|--:|\n");

	for (const struct workload *w = workloads; w < workloads + ARRAY_SIZE(workloads); w++) {
		for (int depth = 1; depth <= 32; depth += 31) {
			double one = instructions("single", depth, w->update);
			double ten = instructions("tenfold", depth, w->update);

			printf("| %s, %d bpp | %.0f | %.0f (%.2fx) |", w->title, depth, one, ten,
			       ten / one);
			if (depth == 1)
				printf(" %.0f", instructions("ssd1307fb", depth, w->update));
			printf(" |\n");
		}
	}

	lcd_unbind("single");
	lcd_unbind("tenfold");
}
