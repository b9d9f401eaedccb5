// SPDX-License-Identifier: GPL-2.0
/* njuctl doctor: follow each display from the devicetree to the glass, and say where it stops. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "njuctl.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"
#define VENDOR		"njr,"
#define LOG_LINES	3

struct visit {
	const char *wanted;
	/* What the findings are about. */
	const char *subject;
	int nodes;
	int problems;
};

static __printf(2, 3) void problem(struct visit *visit, const char *fmt, ...)
{
	va_list args;

	printf("%s: ", visit->subject);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	printf("\n");
	visit->problems++;
}

/* Print the kernel's last warnings about a device, if it lets us read them. */
static void print_log(const char *device)
{
	const char *mention = format(" %s: ", display_name(device));
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[8192], *lines[LOG_LINES] = { };
	int count = 0;
	ssize_t len;

	if (fd < 0) {
		printf("    (run this as root to see the kernel's log)\n");
		return;
	}

	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len < 0 && errno == EPIPE)) {
		record[len > 0 ? len : 0] = '\0';
		*strchrnul(record, '\n') = '\0';
		if (strstr(record, mention) && LOG_PRI(atoi(record)) <= LOG_WARNING)
			lines[count++ % LOG_LINES] = format("%s", strchr(record, ';') + 1);
	}
	close(fd);

	for (int i = count > LOG_LINES ? count - LOG_LINES : 0; i < count; i++)
		printf("    log: %s\n", lines[i % LOG_LINES]);
}

static char *find_device(const char *node)
{
	static const char * const buses[] = { "spi", "i2c", "platform" };

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++) {
		char **device = folder_list(format("/sys/bus/%s/devices", buses[i]));

		for (; *device; device++)
			if (!strcmp(realpath(format("%s/of_node", *device), NULL) ?: "", node))
				return *device;
	}

	return NULL;
}

/* The kernel's reason, which may be "", or NULL if the probe is not deferred. */
static const char *deferral(const char *device)
{
	char *list = file_read("/sys/kernel/debug/devices_deferred", NULL);
	char *start = format("%s\t", display_name(device));

	for (char *line; (line = strsep(&list, "\n"));)
		if (!strncmp(line, start, strlen(start)))
			return line + strlen(start);

	return atoi(file_line(format("%s/waiting_for_supplier", device))) ? "" : NULL;
}

static bool is_blank(const char *display)
{
	struct dots dots = dots_read(display);
	const char *line = file_line(format("%s/line", display));

	return !memchr(dots.lit, true, dots.width * dots.height) && !line[strspn(line, " ")];
}

static bool may_write(struct visit *visit, const char *path)
{
	if (!path || !access(path, W_OK))
		return true;

	problem(visit, "you may not write %s; %s", path,
		"be root, or install the udev rules and join the group nju-lcd");

	return false;
}

static void check_settings(struct visit *visit, const char *display)
{
	if (atoi(display_get(display, "lcd_power")))
		problem(visit, "the power is off; run njuctl power on");

	if (display_has(display, "contrast") && !atoi(display_get(display, "contrast")))
		problem(visit, "the contrast is at its lowest; try njuctl contrast %s",
			display_get(display, "max_contrast"));

	if (!may_write(visit, format("%s/refresh", display)) ||
	    !may_write(visit, display_node(display, "lcd*")) ||
	    !may_write(visit, display_node(display, "fb*")))
		return;

	if (is_blank(display))
		problem(visit, "nothing has been written to it; try njuctl %s",
			display_has(display, "message") ? "text 8888" : "image or njuctl walk");
}

static void check_display(struct visit *visit, const char *device, const char *display)
{
	int before = visit->problems;

	if (atoi(file_line(format("%s/failing", display)))) {
		problem(visit, "the chip does not answer; check its wiring and supply");
		print_log(device);
	}

	check_settings(visit, display);

	if (visit->problems == before)
		printf("%s: all is well as far as Linux can see; %s\n", visit->subject,
		       "if it is blank, check VLCD, the reset and INH pins, and the wiring");
}

static bool is_disabled(const char *node)
{
	const char *status = file_line(format("%s/status", node));

	return *status && strncmp(status, "ok", 2);
}

static void check_node(struct visit *visit, const char *node, const char *chip)
{
	char *label = file_line(format("%s/label", node)), *device = find_device(node);
	char *display = device ? *folder_list(format("%s/nju-lcd", device)) : NULL;
	const char *path = node + strlen(DEVICETREE);

	visit->subject = display ? display_name(display) : *label ? label : path;
	if (visit->wanted && strcmp(visit->wanted, visit->subject))
		return;

	visit->nodes++;

	if (display) {
		check_display(visit, device, display);
	} else if (is_disabled(node) || is_disabled(format("%s/..", node))) {
		problem(visit, "%s or its bus is disabled; give it status = \"okay\"", path);
	} else if (!device) {
		problem(visit, "%s has no device; %s", path,
			"its bus lacks a driver, or another node has its address");
	} else if (!file_exists(format("%s/subsystem/drivers/%s", device, chip))) {
		problem(visit, "the module is not loaded; run modprobe %s", chip);
	} else if (deferral(device)) {
		problem(visit, "the probe is deferred until a supply, GPIO or clock is there");
		if (*deferral(device))
			printf("    reason: %s\n", deferral(device));
	} else {
		problem(visit, "the probe failed, or the driver was unbound");
		print_log(device);
	}
}

static void check_tree(struct visit *visit, const char *node)
{
	const char *compatible = file_line(format("%s/compatible", node));

	if (!strncmp(compatible, VENDOR "nju6", strlen(VENDOR "nju6")))
		check_node(visit, node, compatible + strlen(VENDOR));

	for (char **child = folder_list(node); *child; child++)
		check_tree(visit, *child);
}

int doctor_main(const char *name, int argc, char **argv)
{
	struct visit visit = { .wanted = name };

	check_tree(&visit, DEVICETREE);
	if (visit.nodes)
		return visit.problems ? EXIT_FAILURE : EXIT_SUCCESS;

	visit.subject = name ?: "no overlay";
	problem(&visit, "the devicetree has no such display; %s",
		"make an overlay with njuctl overlay, and have the boot loader apply it");

	visit.subject = "no module";
	if (!file_exists(CLASS_DIR))
		problem(&visit, "nju-lcd is not loaded; with an overlay it loads by itself");

	return EXIT_FAILURE;
}
