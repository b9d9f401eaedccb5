// SPDX-License-Identifier: GPL-2.0
/* njuctl: the command line. */

#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "njuctl.h"
#include "table/overlay.h"

static const struct command {
	const char *name;
	int (*run)(const char *name, int argc, char **argv);
	int min, max;
	const char *operands;
	const char *help;
} commands[] = {
	{ "list", list_main, 0, 0, "", "list the displays" },
	{ "text", text_main, 0, INT_MAX, "[TEXT...]", "print or set the message" },
	{ "icon", icon_main, 0, 2, "[ICON [on|off|blink]]", "list, print or set icons" },
	{ "contrast", contrast_main, 0, 1, "[N]", "print or set the contrast" },
	{ "power", power_main, 0, 1, "[on|off]", "print or set the power" },
	{ "glyph", glyph_main, 1, 8, "N [ROW...]", "print or set a pattern: 7 rows like .#.#." },
	{ "keys", keys_main, 0, 1, "[COUNT]", "print key events, for ever or COUNT of them" },
	{ "show", show_main, 0, 0, "", "draw what the display should show" },
	{ "image", image_main, 1, 2, "[--invert] FILE", "put a PBM or PNG on the framebuffer" },
	{ "doctor", doctor_main, 0, 0, "", "say why a display is blank" },
	{ "walk", walk_main, 1, 1, "TABLE", "light each segment, ask, and write the pin table" },
	{ "overlay", NULL, 0, 0, "--chip CHIP TABLE", "print an overlay; it has its own --help" },
};

static int help(FILE *out)
{
	fprintf(out, "usage: njuctl [-d DISPLAY] COMMAND [OPERAND...]\n\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(out, "  %-9s%-23s%s\n", commands[i].name, commands[i].operands,
			commands[i].help);
	fprintf(out, "\n-d, --display picks a display by name; not needed if there is only one.\n");

	return out == stdout ? EXIT_SUCCESS : EXIT_USAGE;
}

/* Not getopt, which would take a text like -3.1 for options. Stops at the first operand. */
static char **take_options(char **argv, const char **name)
{
	for (; *argv; argv++) {
		if (!strcmp(*argv, "--"))
			return argv + 1;
		if (!strcmp(*argv, "--help") || !strcmp(*argv, "-h"))
			exit(help(stdout));

		if (!strncmp(*argv, "--display=", strlen("--display="))) {
			*name = strchr(*argv, '=') + 1;
		} else if (!strcmp(*argv, "-d") || !strcmp(*argv, "--display")) {
			*name = *++argv;
			if (!*name)
				errx(EXIT_USAGE, "%s needs a display's name", argv[-1]);
		} else {
			break;
		}
	}

	return argv;
}

static int run(const struct command *command, const char *name, char **argv, char **end)
{
	if (!command->run)
		return overlay_main(end - argv, argv);

	argv = take_options(argv + 1, &name);
	if (end - argv < command->min || end - argv > command->max)
		errx(EXIT_USAGE, "usage: njuctl [-d DISPLAY] %s %s", command->name,
		     command->operands);

	return command->run(name, end - argv, argv);
}

int main(int argc, char **argv)
{
	const char *name = NULL;
	char **word = take_options(argv + 1, &name);

	if (!*word)
		return help(stderr);

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		int status;

		if (strcmp(*word, commands[i].name))
			continue;

		status = run(&commands[i], name, word, argv + argc);
		if (fflush(stdout) || ferror(stdout))
			errx(EXIT_FAILURE, "cannot write to standard output");

		return status;
	}

	errx(EXIT_USAGE, "no command is called %s; see njuctl --help", *word);
}
