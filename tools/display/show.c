// SPDX-License-Identifier: GPL-2.0
/* njuctl show: draw the wanted content in the terminal. */

#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "njuctl.h"

#define DIGIT_ROWS	5
#define DIGIT_COLUMNS	7

/* The strokes in the order of "segments", then the point and the colon's dots. */
#define PARTS		"abcdefgGhijklmAD.:;"

static const char digit_picture[DIGIT_ROWS][DIGIT_COLUMNS + 1] = {
	" a A   ",
	"fhijb :",
	" g G   ",
	"eklmc ;",
	" d D . ",
};

struct digit {
	bool has[sizeof(PARTS)];
	bool lit[sizeof(PARTS)];
};

static size_t part_index(char part)
{
	return strchr(PARTS, part) - PARTS;
}

/* Look up a property's <SEG COM> pairs, which are the parts from @first on. */
static void read_parts(struct digit *digit, const char *path, char first, const struct dots *dots)
{
	size_t size = 0, part = part_index(first);
	const __be32 *cells = (void *)file_read(path, &size);

	for (; size >= 2 * sizeof(*cells) && PARTS[part]; size -= 2 * sizeof(*cells), part++) {
		__u32 x = be32toh(*cells++) - 1, y = be32toh(*cells++) - 1;

		digit->has[part] = true;
		digit->lit[part] = x < dots->width && y < dots->height && *dot(dots, x, y);
	}
}

/* Where a digit has no half stroke or second dot, the whole one shows. */
static bool is_lit(const struct digit *digit, char part)
{
	if (part == ' ')
		return false;
	if (strchr("ADG;", part) && !digit->has[part_index(part)])
		part = part == ';' ? ':' : part - 'A' + 'a';

	return digit->lit[part_index(part)];
}

static char mark_at(const struct digit *digit, int row, int column)
{
	const char *line = digit_picture[row];
	char part = line[column];

	if (row % 2 == 0 && column == 2)
		return is_lit(digit, line[1]) && is_lit(digit, line[3]) ? '-' : ' ';
	if (!is_lit(digit, part))
		return ' ';

	return strchr("aAdDgG", part) ? '-' : strchr("hm", part) ? '\\' :
	       strchr("jk", part) ? '/' : strchr(".:;", part) ? 'o' : '|';
}

/* @owner is the display or one of its fields, and @group is its node in the devicetree. */
static void show_digits(const char *display, const char *owner, const char *group,
			const struct dots *dots)
{
	unsigned int count = atoi(display_get(owner, "num_chars"));
	struct digit *digits = allocate(count, sizeof(*digits));
	char **nodes = folder_list(format("%s/device/of_node/%s", display, group));

	for (char **node = nodes; *node; node++) {
		const __be32 *reg = (void *)file_read(format("%s/reg", *node), NULL);
		const char *status = file_line(format("%s/status", *node));
		struct digit *digit;

		if (!reg || be32toh(*reg) >= count || (*status && strncmp(status, "ok", 2)))
			continue;

		digit = &digits[be32toh(*reg)];
		read_parts(digit, format("%s/segments", *node), 'a', dots);
		read_parts(digit, format("%s/njr,point", *node), '.', dots);
		read_parts(digit, format("%s/njr,colon", *node), ':', dots);
	}

	for (int row = 0; row < DIGIT_ROWS; row++) {
		for (unsigned int i = 0; i < count * DIGIT_COLUMNS; i++)
			putchar(mark_at(&digits[i / DIGIT_COLUMNS], row, i % DIGIT_COLUMNS));
		putchar('\n');
	}
}

/* Two rows to a line. */
static void show_dots(const struct dots *dots)
{
	static const char * const blocks[] = { " ", "▀", "▄", "█" };

	for (unsigned int y = 0; y < dots->height; y += 2) {
		for (unsigned int x = 0; x < dots->width; x++) {
			bool lower = y + 1 < dots->height && *dot(dots, x, y + 1);

			fputs(blocks[*dot(dots, x, y) + 2 * lower], stdout);
		}
		putchar('\n');
	}
}

/* A terminal has no picture for the user's patterns, U+E000 and up. */
static void show_line(const char *text)
{
	putchar('[');
	for (; *text; text++) {
		if (!strncmp(text, "\xee\x80", 2) && text[2]) {
			fputs("▒", stdout);
			text += 2;
		} else {
			putchar(*text);
		}
	}
	puts("]");
}

/* The NJU6623 has digits outside its segment plane, so there the text must do. */
static void show_fields(const char *display, const struct dots *dots)
{
	for (char **field = display_fields(display); *field; field++) {
		const char *name = display_name(*field);

		printf("%s: %s\n", name, display_get(*field, "message"));
		if (!display_has(display, "line"))
			show_digits(display, *field, format("digits-%s", name), dots);
	}
}

static void show_icons(const char *display)
{
	char *icons = "";

	for (char **led = display_icons(display); *led; led++) {
		const char *level = icon_level(*led);

		if (atoi(display_get(*led, "brightness")))
			icons = format("%s %s%s%s", icons, icon_name(display, *led),
				       level ? "=" : "", level ?: "");
	}
	if (*icons)
		printf("icons:%s\n", icons);
}

int show_main(const char *name, int argc, char **argv)
{
	const char *display = display_pick(name);
	struct dots dots = dots_read(display);

	/* A bitmap's text is among its dots. */
	if (!display_has(display, "segments"))
		show_dots(&dots);
	else if (display_has(display, "line"))
		show_line(display_get(display, "line"));
	else if (display_has(display, "num_chars"))
		show_digits(display, display, "digits", &dots);
	else if (!*display_fields(display))
		show_dots(&dots);

	show_fields(display, &dots);
	show_icons(display);

	if (atoi(display_get(display, "lcd_power")))
		puts("(the power is off)");

	return EXIT_SUCCESS;
}
