// SPDX-License-Identifier: GPL-2.0
/*
 * njuctl overlay: a devicetree overlay from the pin table of a glass.
 *
 *	bytes -> cells -> a label on each output -> digits and icons -> source
 *	    table.c  table-grid.c             layout.c        overlay-print.c
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "overlay-job.h"
#include "overlay.h"

#define EXIT_USAGE	2

/* Prints nothing unless the whole table is good. */
int overlay_convert(const struct overlay_job *job, const char *bytes, size_t len, FILE *out,
		    FILE *summary, struct table_error *error)
{
	struct table_plane plane;
	struct layout layout;
	struct table table;
	int ret;

	ret = table_parse(&table, bytes, len, table_is_heading, error) ?:
	      table_read_plane(&table, &job->table, &plane, error) ?:
	      layout_build(&layout, &plane, &job->layout, error);
	if (!ret) {
		overlay_summarise(summary, &plane, &layout);
		overlay_print(out, job, &layout, plane.coms);
	}

	table_free(&table);

	return ret;
}

static int convert_file(const struct overlay_job *job, FILE *file)
{
	/* One byte over the limit is enough to tell that a table is too long. */
	static char bytes[TABLE_MAX_BYTES + 1];
	size_t len = fread(bytes, 1, sizeof(bytes), file);
	struct table_error error;

	if (ferror(file)) {
		warn("%s", table_quote(job->path).text);
		return EXIT_FAILURE;
	}

	if (overlay_convert(job, bytes, len, stdout, stderr, &error)) {
		warnx("%s: %s", table_quote(job->path).text, error.text);
		return EXIT_FAILURE;
	}

	if (fflush(stdout) || ferror(stdout)) {
		warn("standard output");
		return EXIT_FAILURE;
	}

	return EXIT_SUCCESS;
}

int overlay_main(int argc, char **argv)
{
	struct table_error error;
	struct overlay_job job;
	FILE *file;
	int status;

	if (overlay_read_options(&job, argc, argv, &error)) {
		warnx("%s", error.text);
		return EXIT_USAGE;
	}

	if (job.help) {
		fputs(overlay_usage, stdout);
		return EXIT_SUCCESS;
	}

	if (!strcmp(job.path, "-"))
		return convert_file(&job, stdin);

	file = fopen(job.path, "rb");
	if (!file) {
		warn("%s", table_quote(job.path).text);
		return EXIT_FAILURE;
	}

	status = convert_file(&job, file);
	fclose(file);

	return status;
}
