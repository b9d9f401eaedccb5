// SPDX-License-Identifier: GPL-2.0
/* njuctl text: the message of a display, or of one of its fields. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "njuctl.h"

#define MESSAGE_MAX	4000

struct text_options text_options;

static void save_one(struct messages *messages, const char *owner)
{
	char *text = file_line(format("%s/message", owner));

	if (!*text)
		return;

	messages->owner[messages->count] = format("%s", owner);
	messages->text[messages->count++] = text;
}

struct messages messages_save(const char *display)
{
	char **fields = display_fields(display);
	struct messages messages = { };
	size_t most = 1;

	for (char **field = fields; *field; field++)
		most++;
	messages.owner = allocate(most, sizeof(*messages.owner));
	messages.text = allocate(most, sizeof(*messages.text));

	save_one(&messages, display);
	for (char **field = fields; *field; field++)
		save_one(&messages, *field);

	return messages;
}

void messages_restore(const struct messages *messages)
{
	for (size_t i = 0; i < messages->count; i++)
		display_put(messages->owner[i], "message", messages->text[i]);
}

/* The folder with the message: that of the field called @name, or else the display's. */
static const char *pick_owner(const char *display, const char *name)
{
	char *names = "";

	for (char **field = display_fields(display); *field; field++) {
		if (name && !strcmp(name, display_name(*field)))
			return *field;
		names = format("%s%s%s", names, *names ? ", " : "", display_name(*field));
	}

	if (name && *names)
		errx(EXIT_FAILURE, "%s has no field called %s; there are: %s",
		     display_name(display), name, names);
	if (name)
		errx(EXIT_FAILURE, "%s has no fields", display_name(display));
	if (*names && !display_has(display, "message"))
		errx(EXIT_USAGE, "pick a field with --field: %s", names);

	return display;
}

int text_main(const char *name, int argc, char **argv)
{
	const char *owner = pick_owner(display_pick(name), text_options.field);
	const char *align = text_options.align;
	const char *text = argc ? argv[0] : "";

	for (int i = 1; i < argc && strlen(text) <= MESSAGE_MAX; i++)
		text = format("%s %s", text, argv[i]);
	if (strlen(text) > MESSAGE_MAX)
		errx(EXIT_FAILURE, "the text is over %d bytes", MESSAGE_MAX);
	if (align && strcmp(align, "left") && strcmp(align, "right"))
		errx(EXIT_USAGE, "--align is left or right, not \"%s\"", align);

	if (align)
		display_put(owner, "align", align);
	if (argc)
		display_put(owner, "message", text);
	else if (!align)
		puts(display_get(owner, "message"));

	return EXIT_SUCCESS;
}
