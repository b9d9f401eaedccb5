// SPDX-License-Identifier: GPL-2.0
/* Latencies, in the guest's time. */

#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "benchmark.h"

#define KEYPAD		"nju6541a"
#define KEYSTROKES	200

static double worst_mmap_ms(const char *name)
{
	s64 worst = 0;
	struct fb fb;

	open_bitmap(&fb, name);

	for (int i = 0; i < 20; i++) {
		s64 stored;

		usleep(random_below(4000));
		bus_clear(name);
		stored = now_ns();
		fb.map[i] ^= 1;
		sleep_ms(1500);
		worst = MAX(worst, bus_get(name, "first_edge_ns") - stored);
	}
	fb_close(&fb);

	return worst / 1e6;
}

/* When the next key event was made. */
static s64 next_key_ns(int fd)
{
	struct input_event event;

	do {
		if (read(fd, &event, sizeof(event)) != sizeof(event))
			bench_die("the keys: %m");
	} while (event.type != EV_KEY);

	return event.input_event_sec * 1000000000LL + event.input_event_usec * 1000LL;
}

/* Keys of the first and the last row, held for 100 to 135 ms. */
static void print_keys(int hz)
{
	int fd = open(keys_node(KEYPAD), O_RDONLY), clock = CLOCK_MONOTONIC;
	s64 press = 0, release = 0, up;

	ioctl(fd, EVIOCSCLOCKID, &clock);
	sim_do(KEYPAD, "oscillator %d", hz);
	bus_clear(KEYPAD);

	for (int i = 0; i < KEYSTROKES; i++) {
		s64 down = now_ns(), pressed;

		sim_do(KEYPAD, "keys %d", i % 2 ? 1 : 1 << 24);
		pressed = next_key_ns(fd);
		pressed -= sim_get(KEYPAD, "req_ns");
		usleep(100000 + random_below(35000) - (now_ns() - down) / 1000);

		up = now_ns();
		sim_do(KEYPAD, "keys 0");
		up = next_key_ns(fd) - up;
		press = MAX(press, pressed);
		release = MAX(release, up);
	}

	printf("| From REQ to the press event, at %.1f kHz | %.2f ms | |\n", hz / 1e3, press / 1e6);
	printf("| From a key coming up to its release, at %.1f kHz | %.1f ms | |\n", hz / 1e3,
	       release / 1e6);
	printf("| Bytes for such a keystroke (mean) | %.1f | |\n",
	       (double)bus_get(KEYPAD, "bytes") / KEYSTROKES);
	close(fd);
}

void latency_table(void)
{
	printf("\n| Worst latency | Ours | *ssd1307fb* |\n|---|--:|--:|\n");
	printf("| From an mmap store to the bus | %.1f ms |", worst_mmap_ms("nju6457"));
	printf(" %.0f ms |\n", worst_mmap_ms("ssd1307fb"));

	/* The typical oscillator, and the slowest. */
	print_keys(15400);
	print_keys(12600);
}
