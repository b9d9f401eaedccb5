// SPDX-License-Identifier: GPL-2.0
/*
 * njuctl: the headings of a table, and the output that each cell is on.
 *
 * A "line" is a row or a column, whichever way the table lies. Each pin has one,
 * and each COM has one that crosses them:
 *
 *		    key   COM lines
 *	     head   Pin   COM1  COM2
 *	pin lines   5     1A    1B
 *		    6     1C    1D
 *
 * An icon list is the same, with "icon" over the key and "name" for its one COM.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "table.h"

struct grid {
	const struct table *table;
	const struct table_rules *rules;
	struct table_plane *plane;
	struct table_error *error;
	bool across;		/* the head is a row */
	size_t head, key;
	size_t top, width;	/* rows before the top are titles */
	size_t com_line[TABLE_COMS];
	const struct table_cell *com[TABLE_COMS];
	const struct table_cell *pin[TABLE_PINS];
	const struct table_cell *first_pin;
};

/* The number in "COM1", "com 1" or "COM_1", or -1. A spreadsheet may have added ".0". */
static int number_after(const char *text, const char *prefix)
{
	size_t len = strlen(prefix);
	unsigned long number;
	char *end;

	if (strncasecmp(text, prefix, len))
		return -1;

	text += len;
	if (len && *text && strchr(" _-.", *text))
		text++;
	if (!isdigit((unsigned char)*text))
		return -1;

	number = strtoul(text, &end, 10);

	return number < TABLE_PINS && (!*end || !strcmp(end, ".0")) ? (int)number : -1;
}

static int pin_number(const char *text)
{
	int number = number_after(text, "SEG");

	if (number < 0)
		number = number_after(text, "PIN");

	return number < 0 ? number_after(text, "") : number;
}

bool table_is_heading(const char *text)
{
	return number_after(text, "COM") >= 0 || !strcasecmp(text, "icon") ||
	       !strcasecmp(text, "name");
}

static bool is_one_of(const char *text, const char * const *words)
{
	while (*words && strcasecmp(text, *words))
		words++;

	return *words;
}

static bool is_empty(const char *text)
{
	static const char * const words[] = {
		"NC", "N/C", "N.C.", "\u2013", "\u2014", "\u2212", NULL
	};

	return !text[strspn(text, "-")] || is_one_of(text, words);
}

static bool heads_notes(const char *text)
{
	static const char * const words[] = {
		"note", "notes", "remark", "remarks", "comment", "comments", "description", NULL
	};

	return is_one_of(text, words);
}

static const struct table_cell *cell_at(const struct table *table, size_t row, size_t column)
{
	static const struct table_cell none = { .text = "" };

	return column < table->row[row].count ? &table->row[row].cell[column] : &none;
}

static const struct table_cell *crossing(const struct grid *grid, size_t pin_line, size_t com_line)
{
	return grid->across ? cell_at(grid->table, pin_line, com_line) :
			      cell_at(grid->table, com_line, pin_line);
}

static int com_of_line(const struct grid *grid, size_t line)
{
	const char *text = crossing(grid, grid->head, line)->text;

	if (grid->rules->icon_list)
		return strcasecmp(text, "name") ? -1 : 1;

	return number_after(text, "COM");
}

struct peak {
	size_t line, count;
};

/* The first row, or column, with the most cells that @wanted takes. */
static int find_peak(const struct grid *grid, bool of_rows, struct peak *peak,
		     bool (*wanted)(const struct grid *grid, size_t row, size_t column))
{
	const struct table *table = grid->table;
	size_t lines = of_rows ? table->rows : table->width;
	size_t *count = calloc(lines + 1, sizeof(*count));

	*peak = (struct peak){};
	if (!count)
		return table_fail(grid->error, NULL, "out of memory");

	for (size_t row = 0; row < table->rows; row++)
		for (size_t column = 0; column < table->row[row].count; column++)
			count[of_rows ? row : column] += wanted(grid, row, column);

	for (size_t line = 0; line < lines; line++)
		if (count[line] > peak->count)
			*peak = (struct peak){ line, count[line] };

	free(count);

	return 0;
}

static bool names_com(const struct grid *grid, size_t row, size_t column)
{
	return number_after(cell_at(grid->table, row, column)->text, "COM") >= 0;
}

static bool names_pin(const struct grid *grid, size_t row, size_t column)
{
	return com_of_line(grid, grid->across ? column : row) < 0 &&
	       pin_number(cell_at(grid->table, row, column)->text) >= 0;
}

static int find_headings(struct grid *grid)
{
	struct peak row, column, pins;

	if (find_peak(grid, true, &row, names_com) || find_peak(grid, false, &column, names_com))
		return -1;
	if (!row.count)
		return table_fail(grid->error, NULL, "no row or column has headings such as COM1");

	/* A single COM is at the head of a column if there are rows under it. */
	grid->across = row.count > column.count ||
		       (row.count == column.count && row.line + 1 < grid->table->rows &&
			(column.line || row.count > 1));
	grid->head = grid->across ? row.line : column.line;

	if (find_peak(grid, !grid->across, &pins, names_pin))
		return -1;
	if (!pins.count)
		return table_fail(grid->error, NULL,
				  "no %s has headings such as SEG1, or pin numbers",
				  grid->across ? "column" : "row");

	grid->key = pins.line;

	return 0;
}

static bool says_icon(const struct grid *grid, size_t row, size_t column)
{
	return !strcasecmp(cell_at(grid->table, row, column)->text, "icon");
}

static int find_list_headings(struct grid *grid)
{
	const struct table *table = grid->table;

	for (size_t row = 0; row < table->rows; row++) {
		for (size_t column = 0; column < table->row[row].count; column++) {
			bool before = column && says_icon(grid, row, column - 1);

			if (strcasecmp(cell_at(table, row, column)->text, "name"))
				continue;

			grid->across = before || says_icon(grid, row, column + 1);
			if (grid->across) {
				grid->head = row;
				grid->key = before ? column - 1 : column + 1;
				return 0;
			}
			if (row && says_icon(grid, row - 1, column)) {
				grid->head = column;
				grid->key = row - 1;
				return 0;
			}
		}
	}

	return table_fail(grid->error, NULL, "the %s takes a list with the header icon,name",
			  grid->rules->chip);
}

/* The number of cells, without the blank ones at the end. */
static size_t used_width(const struct table_row *row)
{
	size_t width = row->count;

	while (width && !*row->cell[width - 1].text)
		width--;

	return width;
}

/* What is above the headings is a title, unless it could be a part of the table. */
static int find_top(struct grid *grid)
{
	grid->top = grid->across ? grid->head : grid->key;

	for (size_t row = 0; row < grid->top; row++) {
		const struct table_cell *key = cell_at(grid->table, row, grid->key);

		if (!grid->across && com_of_line(grid, row) >= 0)
			grid->top = 0;
		else if (grid->across && pin_number(key->text) >= 0 &&
			 used_width(&grid->table->row[row]) > 1)
			return table_fail(grid->error, key, "%s is above the headings",
					  table_quote(key->text).text);
	}

	return 0;
}

static int check_widths(struct grid *grid)
{
	const struct table *table = grid->table;
	size_t heading_column = grid->across ? grid->key : grid->head;

	grid->width = used_width(&table->row[grid->across ? grid->head : grid->key]);
	if (grid->width <= heading_column)
		grid->width = heading_column + 1;

	for (size_t i = grid->top; i < table->rows; i++) {
		const struct table_row *row = &table->row[i];
		size_t count = row->count < grid->width ? row->count : used_width(row);
		struct table_cell place = { .row = row->cell->row };

		if (row->count >= grid->width && count <= grid->width)
			continue;

		place.column = (count < grid->width ? count : grid->width) + 1;
		return table_fail(grid->error, &place,
				  "the row ends at column %zu, but the headings at column %zu",
				  count, grid->width);
	}

	return 0;
}

struct span {
	size_t first, end;
};

static struct span lines_of(const struct grid *grid, bool pins)
{
	if (pins == grid->across)
		return (struct span){ grid->top, grid->table->rows };

	return (struct span){ 0, grid->width };
}

static int fail_twice(struct grid *grid, const struct table_cell *cell,
		      const struct table_cell *first)
{
	return table_fail(grid->error, cell, "%s is also in row %u, column %u",
			  table_quote(cell->text).text, first->row, first->column);
}

/* A line with no COM for a heading may only be a margin or notes: it could be a misspelt COM. */
static int check_margin(struct grid *grid, size_t line)
{
	const struct table_cell *heading = crossing(grid, grid->head, line);
	struct span pins = lines_of(grid, true);

	if (heads_notes(heading->text))
		return 0;

	for (size_t i = pins.first; i < pins.end; i++)
		if (*crossing(grid, i, line)->text)
			return table_fail(grid->error, heading, "the heading %s is not %s",
					  table_quote(heading->text).text,
					  grid->rules->icon_list ? "icon or name" : "COMn");

	return 0;
}

static int read_coms(struct grid *grid)
{
	struct span coms = lines_of(grid, false);
	struct table_plane *plane = grid->plane;

	for (size_t line = coms.first; line < coms.end; line++)
		plane->com0 |= com_of_line(grid, line) == 0;

	for (size_t line = coms.first; line < coms.end; line++) {
		const struct table_cell *cell = crossing(grid, grid->head, line);
		int number = com_of_line(grid, line);
		unsigned int com = number + plane->com0;

		if (number < 0) {
			if (line != grid->key && check_margin(grid, line))
				return -1;
			continue;
		}

		if (com > grid->rules->coms)
			return table_fail(grid->error, cell, "%s needs COM%u, but the %s has %u",
					  table_quote(cell->text).text, com, grid->rules->chip,
					  grid->rules->coms);
		if (grid->com[com - 1])
			return fail_twice(grid, cell, grid->com[com - 1]);

		grid->com[com - 1] = cell;
		grid->com_line[com - 1] = line;
		if (com > plane->coms)
			plane->coms = com;
	}

	return 0;
}

/* Whether a heading names an output, and not a pin of the glass. */
static bool is_output(const struct grid *grid, const char *text)
{
	if (number_after(text, "") < 0)
		return number_after(text, "SEG") >= 0;

	return grid->rules->icon_list ||
	       !strcasecmp(crossing(grid, grid->head, grid->key)->text, "SEG");
}

/* Fill @label, and return how many there are. Datasheets mark the glass's COM pins too. */
static int read_labels(struct grid *grid, size_t line, const struct table_cell **label)
{
	const struct table_cell *mark = NULL;
	int count = 0;

	for (unsigned int com = 0; com < TABLE_COMS; com++) {
		const struct table_cell *cell;
		int number;

		if (!grid->com[com])
			continue;

		cell = crossing(grid, line, grid->com_line[com]);
		number = grid->rules->icon_list ? -1 : number_after(cell->text, "COM");
		if (number >= 0 && number != com_of_line(grid, grid->com_line[com]))
			return table_fail(grid->error, cell, "%s is under the heading %s",
					  table_quote(cell->text).text,
					  table_quote(grid->com[com]->text).text);

		if (number >= 0) {
			mark = cell;
		} else if (!is_empty(cell->text)) {
			label[com] = cell;
			count++;
		}
	}

	if (mark && count)
		return table_fail(grid->error, mark, "%s marks a COM pin, which cannot have labels",
				  table_quote(mark->text).text);

	return count;
}

/* The SEG that a pin is on, 0 for an idle pin that is on none, or -1. */
static int find_seg(struct grid *grid, const struct table_cell *cell, int number, bool used)
{
	const struct table_rules *rules = grid->rules;
	unsigned int seg = 0;

	if (rules->wired)
		seg = rules->wire[number];
	else if (is_output(grid, cell->text))
		seg = number + grid->plane->seg0;

	if (rules->icon_list && (!seg || seg > rules->segs))
		return table_fail(grid->error, cell, "the %s has icons 1 to %u, and no %d",
				  rules->chip, rules->segs, number);
	if (seg > rules->segs)
		return table_fail(grid->error, cell, "%s needs SEG%u, but the %s has %u",
				  table_quote(cell->text).text, seg, rules->chip, rules->segs);
	if (seg || !used)
		return seg;
	if (rules->wired)
		return table_fail(grid->error, cell, "--wire leaves out pin %d", number);

	return table_fail(grid->error, cell,
			  "%s is a pin of the glass; give its SEG output with --wire",
			  table_quote(cell->text).text);
}

static int read_pin(struct grid *grid, size_t line)
{
	const struct table_cell *cell = crossing(grid, line, grid->key);
	const struct table_cell *label[TABLE_COMS] = {};
	int count = read_labels(grid, line, label);
	int number = pin_number(cell->text);
	int seg;

	if (count < 0)
		return -1;
	if (!count && is_empty(cell->text))
		return 0;
	if (number < 0)
		return table_fail(grid->error, cell, "%s is not %s", table_quote(cell->text).text,
				  grid->rules->icon_list ? "an icon's number" :
							   "SEGn or a pin number");

	grid->first_pin = grid->first_pin ?: cell;
	if (is_output(grid, cell->text) != is_output(grid, grid->first_pin->text))
		return table_fail(grid->error, cell, "the headings mix SEGn and pin numbers");
	if (grid->pin[number])
		return fail_twice(grid, cell, grid->pin[number]);
	grid->pin[number] = cell;

	seg = find_seg(grid, cell, number, count);
	if (seg > 0)
		memcpy(grid->plane->at[seg - 1], label, sizeof(label));

	return seg < 0 ? -1 : 0;
}

static int read_pins(struct grid *grid)
{
	struct span pins = lines_of(grid, true);
	bool may_shift = !grid->rules->wired && !grid->rules->icon_list;

	for (size_t line = pins.first; may_shift && line < pins.end; line++)
		grid->plane->seg0 |= pin_number(crossing(grid, line, grid->key)->text) == 0;

	for (size_t line = pins.first; line < pins.end; line++)
		if (line != grid->head && read_pin(grid, line))
			return -1;

	return 0;
}

int table_read_plane(const struct table *table, const struct table_rules *rules,
		     struct table_plane *plane, struct table_error *error)
{
	struct grid grid = { .table = table, .rules = rules, .plane = plane, .error = error };

	memset(plane, 0, sizeof(*plane));

	if (!table->rows)
		return table_fail(error, NULL, "the table is empty");
	if (rules->icon_list ? find_list_headings(&grid) : find_headings(&grid))
		return -1;

	return find_top(&grid) ?: check_widths(&grid) ?: read_coms(&grid) ?: read_pins(&grid);
}
