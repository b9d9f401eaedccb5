// SPDX-License-Identifier: GPL-2.0
/*
 * njuctl overlay: the words of aligned text, put under their headings.
 *
 * Only its place on the line shows which cell of a row is blank, and pasting often spoils
 * those places. So they are trusted only if every row bears them out. Otherwise each row
 * must have a word for each heading.
 */

#include <string.h>

#include "grid.h"

/* Columns with no heading: so many on the left, and one on the right. */
#define MARGIN		3
#define LONGEST_JOIN	80

struct ruler {
	struct grid *grid;
	const struct table_cell *title[GRID_WIDTH];
	size_t end;		/* of the titles, which start at MARGIN */
	size_t first, last;	/* the span of those that are COMs or pins */
	bool even;		/* all rows have as many words */
};

const struct table_cell *aligned_join(struct grid *grid, const struct table_cell *first,
				      const struct table_cell *next)
{
	struct table_cell *cell;

	if (strnlen(first->label, LONGEST_JOIN) == LONGEST_JOIN)
		return first;

	cell = pool_alloc(1, sizeof(*cell));
	*cell = *first;
	cell->label = table_unwrap(pool_format("%s %s", first->label, next->label));
	cell->text = cell->label;
	cell->stated = false;
	cell->to = next->to;
	aliases_apply(grid->rules->aliases, cell);
	table_set_role(cell);

	return cell;
}

static bool is_phrase(const struct table_cell *first, const struct table_cell *next)
{
	return next->from == first->to + 1 && first->role == TABLE_WORD && next->role == TABLE_WORD;
}

static void read_titles(struct ruler *ruler, const struct table_row *head)
{
	ruler->end = MARGIN;

	for (const struct table_cell *cell = head->cell; cell < head->cell + head->count; cell++) {
		const struct table_cell **previous = &ruler->title[ruler->end - 1];

		if (*previous && is_phrase(*previous, cell))
			*previous = aligned_join(ruler->grid, *previous, cell);
		else
			ruler->title[ruler->end++] = cell;
	}

	for (size_t i = MARGIN; i < ruler->end; i++) {
		if (ruler->title[i]->role >= TABLE_COM) {
			ruler->first = ruler->first ?: i;
			ruler->last = i;
		}
	}
}

static bool holds_labels(const struct ruler *ruler, size_t column)
{
	return ruler->title[column] && ruler->title[column]->role >= TABLE_COM;
}

/* The spaces between a word and a title, or less than 0 if they overlap. */
static int distance(const struct table_cell *word, const struct table_cell *title)
{
	int left = (int)title->from - (int)word->to, right = (int)word->from - (int)title->to;

	return left > right ? left : right;
}

/* The column of a word, from @at on, or 0 if it is not clearly in one. */
static size_t column_of(const struct ruler *ruler, const struct table_cell *word, size_t at)
{
	int here, next;

	while (at + 1 < ruler->end && ruler->title[at + 1]->to <= word->from)
		at++;
	if (at + 1 < ruler->end && ruler->title[at]->to <= word->from &&
	    distance(word, ruler->title[at + 1]) < distance(word, ruler->title[at]))
		at++;

	here = distance(word, ruler->title[at]);
	if (at + 1 == ruler->end)
		return here > 1 && holds_labels(ruler, at) ? ruler->end : at;

	next = distance(word, ruler->title[at + 1]);
	if (!holds_labels(ruler, at))
		return next < 0 && holds_labels(ruler, at + 1) ? 0 : at;

	return here > 1 || next < 0 || next == here ? 0 : at;
}

static bool may_join(const struct ruler *ruler, size_t column, const struct table_cell *first,
		     const struct table_cell *next)
{
	return !holds_labels(ruler, column) || is_phrase(first, next);
}

/* Whether what looks like a stroke may be in a column that is not for labels. */
static bool is_aside(const struct ruler *ruler, size_t column)
{
	return column == ruler->end || role_heads_aside(ruler->title[column]) ||
	       role_nearly_com(ruler->title[column]);
}

/* Returns how many words joined the one before them, or -1 if the row is not aligned. */
static int by_position(const struct ruler *ruler, const struct table_row *row,
		       const struct table_cell **out)
{
	size_t at = MARGIN, margin = 0;
	int joined = 0;

	for (const struct table_cell *word = row->cell; word < row->cell + row->count; word++) {
		size_t column;

		if (word->to < ruler->title[MARGIN]->from &&
		    (holds_labels(ruler, MARGIN) || word + 1 == row->cell + row->count ||
		     word[1].from < ruler->title[MARGIN]->to)) {
			if (margin == MARGIN)
				return -1;
			out[margin++] = word;
			continue;
		}

		column = column_of(ruler, word, at);
		if (out[at] && is_phrase(out[at], word) &&
		    (!column || column == ruler->end || distance(word, ruler->title[column]) >= 0))
			column = at;
		if (!column)
			return -1;

		if (word->role == TABLE_STROKE && !holds_labels(ruler, column) &&
		    !is_aside(ruler, column))
			return -1;
		if (out[column] && !may_join(ruler, column, out[column], word))
			return -1;

		out[column] = out[column] ? aligned_join(ruler->grid, out[column], word) : word;
		joined += out[column] != word;
		at = column < ruler->end ? column : at;
	}

	return joined;
}

static void put_words(const struct table_cell **out, const struct table_cell *word, size_t count)
{
	while (count--)
		*out++ = word++;
}

/* The row's headings, and then just the labels. */
static bool by_count(const struct ruler *ruler, const struct table_row *row,
		     const struct table_cell **out)
{
	size_t corner = ruler->first - MARGIN, labels = ruler->last - ruler->first + 1, lead = 0;

	while (lead < row->count && lead < (corner ?: 1) && row->cell[lead].role >= TABLE_COM)
		lead++;

	if (lead && row->count == lead + labels &&
	    (ruler->last + 1 == ruler->end || role_heads_notes(ruler->title[ruler->last + 1]))) {
		put_words(out + ruler->first - lead, row->cell, row->count);
		return true;
	}

	if (corner && row->count == ruler->end - MARGIN) {
		put_words(out + MARGIN, row->cell, row->count);
		return true;
	}

	if (!corner && lead && row->count == ruler->end - MARGIN + 1) {
		put_words(out + MARGIN - 1, row->cell, row->count);
		return true;
	}

	return false;
}

/* A label for each SEG, where the COM pins' own columns are mostly blank. */
static bool by_segs(const struct ruler *ruler, const struct table_row *row,
		    const struct table_cell **out)
{
	size_t segs = 0, labels = 0, column = MARGIN;

	for (size_t i = MARGIN; i < ruler->end; i++)
		segs += is_key(ruler->title[i]);
	for (size_t i = 0; i < row->count; i++)
		labels += !is_common(&row->cell[i]);
	if (!segs || labels != segs)
		return false;

	for (size_t i = 0; i < row->count; i++) {
		if (is_common(&row->cell[i]))
			continue;
		while (!is_key(ruler->title[column]))
			column++;
		out[column++] = &row->cell[i];
	}

	return true;
}

/* Where all rows are as long as each other, the labels are last, whatever is before them. */
static bool by_tail(const struct ruler *ruler, const struct table_row *row,
		    const struct table_cell **out)
{
	size_t labels = ruler->last - ruler->first + 1, lead = row->count - labels;

	if (!ruler->even || row->count <= labels || lead > ruler->first - MARGIN ||
	    (ruler->last + 1 < ruler->end && *ruler->title[ruler->last + 1]->text != '('))
		return false;

	put_words(out + MARGIN, row->cell, lead);
	put_words(out + ruler->first, row->cell + lead, labels);

	return true;
}

static bool by_order(const struct ruler *ruler, const struct table_row *row,
		     const struct table_cell **out)
{
	memset(out, 0, (ruler->end + 1) * sizeof(*out));

	return by_count(ruler, row, out) || by_segs(ruler, row, out);
}

static bool has_labels(const struct table_row *row)
{
	struct census census = role_census(row);

	return census.words || census.strokes || (!census.coms && census.keys > 1);
}

/* False if the row does not bear out the places. */
static bool place_row(const struct ruler *ruler, const struct table_row *row,
		      const struct table_cell **out, bool *guessed)
{
	const struct table_cell *ordered[GRID_WIDTH];
	int joined = by_position(ruler, row, out);

	if (!has_labels(row)) {
		if (joined < 0)
			by_order(ruler, row, out);
		return true;
	}
	if (joined < 0)
		return false;

	if (joined || !by_order(ruler, row, ordered)) {
		*guessed = true;
		return true;
	}

	for (size_t i = ruler->first; i <= ruler->last; i++)
		if (ordered[i] && ordered[i] != out[i])
			return false;

	return true;
}

static void order_row(const struct ruler *ruler, const struct table_row *row,
		      const struct table_cell **out)
{
	if (by_order(ruler, row, out) || by_tail(ruler, row, out) || !has_labels(row))
		return;

	ruler->grid->ragged += row->count;
	report_stop(ruler->grid->report, row->cell,
		    "the row has no word for each heading, and the rows do not line up under them");
}

struct sheet aligned_sheet(struct grid *grid, struct table_row **row, size_t rows, size_t head,
			   size_t body)
{
	struct ruler ruler = { .grid = grid };
	struct sheet sheet = { .rows = rows };
	bool aligned = true, guessed = false;

	read_titles(&ruler, row[head]);
	if (!ruler.first)
		return (struct sheet){};

	ruler.even = rows - body > 2;
	for (size_t i = body; i < rows; i++)
		ruler.even &= row[i]->count == row[body]->count;

	sheet.width = ruler.end + 1;
	sheet.cell = pool_alloc(rows * sheet.width, sizeof(*sheet.cell));

	for (size_t i = body; i < rows && aligned; i++)
		aligned = place_row(&ruler, row[i], &sheet.cell[i * sheet.width], &guessed);
	for (size_t i = body; i < rows && !aligned; i++)
		order_row(&ruler, row[i], &sheet.cell[i * sheet.width]);
	grid->by_position |= aligned && guessed;

	/* A further heading that does not fit stays blank. */
	for (size_t i = 0; i < body; i++) {
		const struct table_cell **out = &sheet.cell[i * sheet.width];
		struct ruler other = { .grid = grid };

		if (row[i]->count < GRID_WIDTH - MARGIN)
			read_titles(&other, row[i]);

		if (other.end == ruler.end)
			memcpy(out, other.title, ruler.end * sizeof(*out));
		else if (!aligned || by_position(&ruler, row[i], out) < 0)
			memset(out, 0, sheet.width * sizeof(*out));
	}

	return sheet;
}
