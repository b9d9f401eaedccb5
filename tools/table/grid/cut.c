// SPDX-License-Identifier: GPL-2.0
/* njuctl: CSV, TSV and Markdown, cut into cells. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"

#define MARKDOWN	'|'

struct cutter {
	const char *in;
	char *out;
	char separator;
};

static bool ends_cell(const struct cutter *cut, char c)
{
	return !c || c == '\n' || c == cut->separator;
}

static const char *skip_blanks(const struct cutter *cut, const char *text)
{
	while ((*text == ' ' || *text == '\t') && *text != cut->separator)
		text++;

	return text;
}

static const char *closing_quote(const char *open)
{
	const char *quote = strchr(open + 1, '"');

	while (quote && quote[1] == '"')
		quote = strchr(quote + 2, '"');

	return quote;
}

/* Copy one cell, and stop at what ends it. False if its quote is never closed. */
static bool copy_cell(struct cutter *cut)
{
	const char *in = skip_blanks(cut, cut->in);

	if (*in == '"' && cut->separator != MARKDOWN) {
		const char *close = closing_quote(in);

		if (!close)
			return false;

		/* Quotes round only a part of the cell are part of its text. */
		if (ends_cell(cut, *skip_blanks(cut, close + 1))) {
			for (in++; in < close; in += *in == '"' ? 2 : 1)
				*cut->out++ = *in;
			in++;
		}
	}

	while (!ends_cell(cut, *in)) {
		if (cut->separator == MARKDOWN && *in == '\\' && ispunct((unsigned char)in[1]))
			in++;
		*cut->out++ = *in++;
	}

	*cut->out++ = '\0';
	cut->in = in;

	return true;
}

static char *unwrap(char *text, const char *mark)
{
	size_t len = strlen(text), size = strlen(mark);

	if (len <= 2 * size || strncmp(text, mark, size) || strcmp(text + len - size, mark))
		return text;

	text[len - size] = '\0';

	return text + size;
}

static int cut_row(struct cutter *cut, struct table_row *row, unsigned int number,
		   struct table_error *error)
{
	bool markdown = cut->separator == MARKDOWN;

	if (markdown && *skip_blanks(cut, cut->in) == MARKDOWN)
		cut->in = skip_blanks(cut, cut->in) + 1;

	for (;; cut->in++) {
		struct table_cell *cell = &row->cell[row->count++];
		char *text = cut->out;

		cell->row = number;
		cell->column = row->count;
		if (!copy_cell(cut))
			return table_fail(error, cell, "the quote is never closed");

		table_trim(text);
		cell->text = markdown ? unwrap(unwrap(text, "**"), "`") : text;
		if (*cut->in != cut->separator)
			break;
	}

	/* The closing bar starts no cell. */
	if (markdown && !*row->cell[row->count - 1].text)
		row->count--;

	return 0;
}

/* Neither blank, nor a rule such as |---|:-:|, nor the fence of a block of code. */
static bool has_content(const struct table_row *row)
{
	if (row->count == 1 && !strncmp(row->cell->text, "```", 3))
		return false;

	for (size_t i = 0; i < row->count; i++)
		if (row->cell[i].text[strspn(row->cell[i].text, "-:")])
			return true;

	return false;
}

static int cut_table(struct table *table, const char *text, char separator,
		     struct table_error *error)
{
	struct cutter cut = { .in = text, .out = table->strings, .separator = separator };
	struct table_cell *next = table->cells;

	table->rows = 0;
	table->width = 0;

	for (unsigned int number = 1; *cut.in; number++) {
		bool prose = separator == MARKDOWN && cut.in[strcspn(cut.in, "|\n")] != MARKDOWN;
		struct table_row row = { .cell = next };

		if (cut_row(&cut, &row, number, error))
			return -1;
		if (*cut.in)
			cut.in++;
		if (prose || !has_content(&row))
			continue;

		table->row[table->rows++] = row;
		next += row.count;
		if (row.count > table->width)
			table->width = row.count;
	}

	return 0;
}

static size_t count_headings(const struct table *table, bool (*is_heading)(const char *text))
{
	size_t count = 0;

	for (const struct table_row *row = table->row; row < table->row + table->rows; row++)
		for (size_t i = 0; row->count > 1 && i < row->count; i++)
			count += is_heading(row->cell[i].text);

	return count;
}

/* Titles and labels may hold any separator, so the true one is that which frees the headings. */
static char find_separator(struct table *table, const char *text,
			   bool (*is_heading)(const char *text))
{
	struct table_error ignored;
	size_t most = 0;
	char best = ',';

	for (const char *separator = ",;\t|"; *separator; separator++) {
		size_t count;

		cut_table(table, text, *separator, &ignored);
		count = count_headings(table, is_heading);
		if (count > most) {
			most = count;
			best = *separator;
		}
	}

	return best;
}

/* Call table_free() afterwards, whatever the result. */
int table_parse(struct table *table, const char *bytes, size_t len,
		bool (*is_heading)(const char *text), struct table_error *error)
{
	char *text = table_decode(bytes, len, error);
	size_t cells = 1;
	int ret;

	*table = (struct table){};
	if (!text)
		return -1;

	for (const char *c = text; *c; c++)
		cells += !!strchr(",;\t|\n", *c);

	table->strings = malloc(strlen(text) + 1);
	table->cells = calloc(cells, sizeof(*table->cells));
	table->row = calloc(cells, sizeof(*table->row));
	if (table->strings && table->cells && table->row)
		ret = cut_table(table, text, find_separator(table, text, is_heading), error);
	else
		ret = table_fail(error, NULL, "out of memory");

	free(text);

	return ret;
}

void table_free(struct table *table)
{
	free(table->strings);
	free(table->cells);
	free(table->row);
}
