// SPDX-License-Identifier: GPL-2.0
/* Frames that change every byte, on buses that take just the wire's time. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "benchmark.h"

#define FRAMES		20
#define LINE		15

struct wire {
	const char *title;
	/* The same chip on its model, which counts the bytes. */
	const char *twin;
	const char *name;
	/* The chip's limit: so long a byte, and so long a frame besides. */
	double byte_us, frame_us;
};

static int open_frames(const char *name, bool text)
{
	if (text)
		return open(lcd_node(name, "lcd*"), O_WRONLY);

	return open(lcd_has(name, "segments") ? lcd_path(name, "segments") : lcd_node(name, "fb*"),
		    O_RDWR);
}

/* Returns the microseconds of a frame. */
static double send_frames(const char *name, const char *counted, bool text)
{
	static u8 frames[FRAMES + 1][BITMAP_SIZE];
	int fd = open_frames(name, text);
	ssize_t size = text ? 1 + LINE : read(fd, frames[0], BITMAP_SIZE);
	s64 start = 0;

	for (int i = 0; i <= FRAMES; i++) {
		memset(frames[i], text ? 'A' + i : i % 2 ? 0xff : 0, size);
		frames[i][0] = text ? '\r' : frames[i][0];
	}

	for (int i = 0; i <= FRAMES; i++) {
		if ((text ? write(fd, frames[i], size) : pwrite(fd, frames[i], size, 0)) != size)
			bench_die("%s: %m", name);
		if (!i) {
			bus_clear(counted);
			start = now_ns();
		}
	}
	start = now_ns() - start;
	close(fd);

	return start / 1e3 / FRAMES;
}

static void print_frames(const struct wire *wire)
{
	bool text = !strcmp(wire->twin, "nju6623");
	double bytes, us, limit_us;

	send_frames(wire->twin, wire->twin, text);
	bytes = (double)bus_get(wire->twin, "bytes") / FRAMES;
	limit_us = bytes * wire->byte_us + wire->frame_us;

	if (lcd_bind(wire->name))
		bench_die("%s does not bind", wire->name);
	us = send_frames(wire->name, wire->twin, text);
	lcd_unbind(wire->name);
	if (us < limit_us)
		bench_die("%s is faster than its chip allows", wire->name);

	printf("| %s | %.0f | %.3f ms | %.0f | %.0f | %.0f%% |\n", wire->title, bytes, us / 1e3,
	       1e6 / us, 1e6 / limit_us, 100 * limit_us / us);
}

void frames_table(void)
{
	static const struct wire wires[] = {
		{ "NJU6543, SPI at 2 MHz", "nju6543", "wire6543", 8 / 2.0, 0 },
		{ "NJU6541A, I2C at 400 kHz", "nju6541a", "wire6541a", 9 / 0.4, 0 },
		/* CE has 1.25 us of set-up and of hold, and is low for 4. */
		{ "NJU6439, SPI at 1 MHz", "nju6439", "wire6439", 8 / 1.0, 6.5 },
		/* Each character keeps it busy; the address takes only its 8 clocks. */
		{ "NJU6623, a whole new line", "nju6623", "wire6623", 82.3, 8 - 82.3 },
		{ "NJU6457, memory bus", "nju6457", "mapped", 1, 0 },
		{ "NJU6457, GPIOs", "nju6457", "wire6457", 1, 0 },
	};

	printf("\n| Full frames | Bytes | Time | A second | The chip's limit | Of that |\n");
	printf("|---|--:|--:|--:|--:|--:|\n");
	for (int i = 0; i < ARRAY_SIZE(wires); i++)
		print_frames(&wires[i]);
}
