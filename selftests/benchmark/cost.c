// SPDX-License-Identifier: GPL-2.0
/* Instructions, allocations, memory and wakeups. An instruction takes a nanosecond. */

#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "benchmark.h"

#define TRACING		"/sys/kernel/tracing/"
#define ALLOCATIONS	"kmem:kmalloc kmem:kmem_cache_alloc"
#define WAKEUPS		"workqueue_execute_start hrtimer_expire_entry irq_handler_entry"
#define UPDATES		1000

static void trace_start(const char *events)
{
	if (file_put(TRACING "tracing_on", "0") ||
	    shell("echo >" TRACING "trace; echo %s >" TRACING "set_event", events) ||
	    file_put(TRACING "tracing_on", "1"))
		bench_die("cannot trace %s", events);
}

static FILE *trace_stop(void)
{
	file_put(TRACING "tracing_on", "0");
	shell("echo >" TRACING "set_event");

	return fopen(TRACING "trace", "r");
}

static int trace_count(const char *text)
{
	FILE *trace = trace_stop();
	char line[512];
	int count = 0;

	while (fgets(line, sizeof(line), trace))
		count += *line != '#' && strstr(line, text);
	fclose(trace);

	return count;
}

/* The bytes that were allocated in the trace and not freed. */
static long trace_live_bytes(void)
{
	static struct {
		unsigned long long pointer;
		long size;
	} blocks[20000];
	FILE *trace = trace_stop();
	char line[512];
	int count = 0;
	long live = 0;

	while (fgets(line, sizeof(line), trace) && count < ARRAY_SIZE(blocks)) {
		char *pointer = strstr(line, "ptr="), *size = strstr(line, "bytes_alloc=");

		if (!pointer)
			continue;

		blocks[count].pointer = strtoull(pointer + strlen("ptr="), NULL, 16);
		blocks[count].size = size ? atol(size + strlen("bytes_alloc=")) : 0;
		for (int i = 0; i < count; i++)
			if (blocks[i].pointer == blocks[count].pointer)
				blocks[i].size = 0;
		count += !!size;
	}
	fclose(trace);

	for (int i = 0; i < count; i++)
		live += blocks[i].size;

	return live;
}

/* A counter, which fills a display of @digits. Returns the nanoseconds of an update. */
static double count_up(int fd, int digits, int updates)
{
	static char texts[UPDATES][48];
	s64 start;

	for (int i = 0; i < updates; i++)
		snprintf(texts[i], sizeof(texts[i]), "%0*d", digits, i + 1);

	start = now_ns();
	for (int i = 0; i < updates; i++)
		if (write(fd, texts[i], digits) != digits)
			bench_die("write: %m");

	return (double)(now_ns() - start) / updates;
}

/* At the idle priority, so that ht16k33's worker runs after each write, and is counted. */
static double instructions(const char *name, int digits)
{
	int fd = open(text_path(name), O_WRONLY);
	double ns;

	sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ });
	bus_clear(name);
	ns = count_up(fd, digits, UPDATES);
	sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){ });
	if (bus_get(name, "transfers") < UPDATES)
		bench_die("%s has skipped updates", name);
	close(fd);

	return ns;
}

/* Of 100 writes. */
static int allocations(const char *path, int digits)
{
	int fd = open(path, O_WRONLY), count;

	trace_start(ALLOCATIONS);
	for (int i = 0; i < 100; i++) {
		lseek(fd, 0, SEEK_SET);
		if (write(fd, format("%0*d", digits, i + 1), digits) != digits)
			bench_die("%s: %m", path);
		sleep_ms(1);
	}
	count = trace_count("bytes_req");
	close(fd);

	return count;
}

/* Less those of sysfs itself, and of the tracing: what a write that sends nothing has. */
static double update_allocations(const char *name)
{
	bool fb = lcd_has(name, "fb*"), sysfs = !fb && strcmp(name, "nju6623");
	int overhead = allocations(sysfs ? lcd_path("four", "scroll_step_ms") : "/dev/null", 4);

	return (allocations(fb ? lcd_node(name, "fb*") : text_path(name), 4) - overhead) / 100.0;
}

static double memory_kib(int displays)
{
	long bytes;

	/* Looking a device up makes dentries, which are not the display's. */
	for (int i = 0; i < displays; i++)
		lcd_unbind(format("sixteen%d", i));
	sleep_ms(1000);

	trace_start(ALLOCATIONS " kmem:kfree kmem:kmem_cache_free");
	for (int i = 0; i < displays; i++)
		if (lcd_bind(format("sixteen%d", i)))
			bench_die("sixteen%d does not bind", i);
	sleep_ms(1000);
	bytes = trace_live_bytes();

	return bytes / 1024.0;
}

static double charlcd_ms(size_t size)
{
	int fd = open(text_path("nju6623"), O_WRONLY);
	char *text = malloc(size);
	s64 ns;

	for (size_t i = 0; i < size; i++)
		text[i] = "\fLorem ipsum\033[Lk"[i % 16];

	/* The first leaves nothing for the bus to do in the second. */
	if (write(fd, text, 16) != 16)
		bench_die("write: %m");
	ns = now_ns();
	if (write(fd, text, size) != size)
		bench_die("write: %m");
	ns = now_ns() - ns;
	free(text);
	close(fd);

	return ns / 1e6;
}

static void print_idle(const char * const *names, int count)
{
	int keys = keys_open("nju6541a"), wakeups;
	long long bytes = 0;

	/* The trace must see a wakeup where there is one. */
	trace_start(WAKEUPS);
	lcd_put(names[0], "message", "scrolling");
	sleep_ms(1000);
	lcd_put(names[0], "message", "idle");
	if (!trace_count("nju"))
		bench_die("the trace shows no wakeups");

	for (int i = 0; i < count; i++)
		bus_clear(names[i]);

	trace_start(WAKEUPS);
	sleep_ms(60000);
	wakeups = trace_count("nju");

	for (int i = 0; i < count; i++)
		bytes += bus_get(names[i], "bytes");
	printf("| An idle minute on all five chips | %lld bytes, %d wakeups | |\n", bytes, wakeups);
	close(keys);
}

void cost_table(void)
{
	double most = 0, four, forty;

	lcd_bind("four");
	lcd_bind("forty");
	printf("\n| Cost | Ours | *ht16k33* |\n|---|--:|--:|\n");
	four = instructions("four", 4);
	printf("| Instructions a text update, 4 digits | %.0f |", four);
	printf(" %.0f |\n", instructions("ht16k33", 4));
	forty = instructions("forty", 40);
	printf("| The same with 40 digits | %.0f (%.2fx) | |\n", forty, forty / four);

	for (int i = 0; i < CHIPS; i++) {
		double count = update_allocations(chips[i]);

		most = count > most ? count : most;
	}
	printf("| Allocations an update, the most on any chip | %.1f |", most);
	printf(" %.1f |\n", update_allocations("ht16k33"));

	print_idle(chips, CHIPS);
	printf("| Memory of a display with 16 digits | %.1f KiB | |\n", memory_kib(1));
	printf("| Of ten | %.1f KiB | |\n", memory_kib(10));
	printf("| A write of 1 MB to /dev/lcd | %.0f ms | |\n", charlcd_ms(1000000));
	printf("| Of 10 MB | %.0f ms | |\n", charlcd_ms(10000000));
}
