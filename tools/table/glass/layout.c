// SPDX-License-Identifier: GPL-2.0
/* njuctl: from the labels on the outputs to digits and icons. */

#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <wctype.h>

#include "layout.h"

#define STROKE_PARTS	((1U << LABEL_POINT) - 1)
#define PLAIN_PARTS	((1U << LABEL_PLAIN) - 1)

/* A digit as the table has it. */
struct draft {
	unsigned int parts;
	struct layout_pair pair[LABEL_PARTS];
};

struct builder {
	struct layout *layout;
	const struct table_plane *plane;
	const struct layout_rules *rules;
	struct table_error *error;
	struct draft draft[LABEL_DIGITS];
};

static const struct table_cell *cell_of(const struct builder *b, struct layout_pair pair)
{
	return b->plane->at[pair.seg - 1][pair.com - 1];
}

static const struct table_cell *first_cell(const struct builder *b, const struct draft *draft,
					   unsigned int parts)
{
	return cell_of(b, draft->pair[ffs(draft->parts & parts) - 1]);
}

static int fail_label(struct builder *b, const struct table_cell *cell, const char *why)
{
	return table_fail(b->error, cell, "%s %s", table_quote(cell->text).text, why);
}

static int fail_repeat(struct builder *b, const struct table_cell *cell,
		       const struct table_cell *first)
{
	return table_fail(b->error, cell, "%s repeats %s in row %u, column %u",
			  table_quote(cell->text).text, table_quote(first->text).text,
			  first->row, first->column);
}

static int visit_labels(struct builder *b,
			int (*fn)(struct builder *b, struct layout_pair pair, struct label label))
{
	for (unsigned int i = 0; i < TABLE_SEGS * TABLE_COMS; i++) {
		struct layout_pair pair = { i / TABLE_COMS + 1, i % TABLE_COMS + 1 };
		const struct table_cell *cell = cell_of(b, pair);
		struct label label = { .kind = LABEL_WORD };

		if (!cell)
			continue;
		if (!b->rules->icons_only)
			label = label_read(&b->rules->scheme, cell->text);
		if (fn(b, pair, label))
			return -1;
	}

	return 0;
}

static int take_parts(struct builder *b, struct layout_pair pair, struct label label)
{
	const struct table_cell *cell = cell_of(b, pair);
	struct draft *draft = &b->draft[label.digit];

	if (!strcmp(cell->text, "?"))
		return fail_label(b, cell, "has not been walked yet; name the segment, or write -");
	if (label.kind != LABEL_OF_DIGIT)
		return 0;
	if (draft->parts & label.parts)
		return fail_repeat(b, cell, first_cell(b, draft, label.parts));

	draft->parts |= label.parts;
	for (unsigned int part = 0; part < LABEL_PARTS; part++)
		if (label.parts & 1U << part)
			draft->pair[part] = pair;

	return 0;
}

static char *put_utf8(char *out, unsigned int code)
{
	unsigned int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);

	*out++ = more ? (0xff80 >> more & 0xff) | code >> 6 * more : code;
	while (more--)
		*out++ = 0x80 | (code >> 6 * more & 0x3f);

	return out;
}

/* The user's locale must not change the overlay. */
static unsigned int lower_case(unsigned int code)
{
	locale_t unicode;

	if (code < 0x80)
		return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;

	unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
	if (unicode) {
		code = towlower_l(code, unicode);
		freelocale(unicode);
	}

	return code;
}

static int name_icon(struct builder *b, struct layout_icon *icon, const char *text)
{
	char *out = icon->function;

	if (!*text)
		return fail_label(b, icon->cell, "gives the icon no name");

	while (*text) {
		unsigned int code;
		size_t len = table_utf8(text, &code);
		char bytes[4];

		if (!len)
			return fail_label(b, icon->cell, "is not UTF-8; save the table as UTF-8");
		if (table_is_control(code))
			return fail_label(b, icon->cell, "has a line break or a control character");

		text += len;
		len = put_utf8(bytes, lower_case(code)) - bytes;
		if (out - icon->function + len > b->rules->max_function)
			return table_fail(b->error, icon->cell,
					  "%s is too long: the LED's name has room for %u bytes",
					  table_quote(icon->cell->text).text,
					  b->rules->max_function);
		out = mempcpy(out, bytes, len);
	}
	*out = '\0';

	return 0;
}

static int add_icon(struct builder *b, struct layout_pair pair, const char *name)
{
	struct layout *layout = b->layout;
	struct layout_icon icon = { .cell = cell_of(b, pair), .pair = pair };

	if (name_icon(b, &icon, name))
		return -1;

	for (unsigned int i = 0; i < layout->icons; i++)
		if (label_same_icon(layout->icon[i].function, icon.function))
			return fail_repeat(b, icon.cell, layout->icon[i].cell);

	layout->icon[layout->icons++] = icon;

	return 0;
}

static int take_word(struct builder *b, struct layout_pair pair, struct label label)
{
	const struct table_cell *cell = cell_of(b, pair);
	const char *name = cell->text;

	if (label.kind == LABEL_OF_DIGIT)
		return 0;
	if (label.kind == LABEL_MIXED)
		return fail_label(b, cell, "may only join parts of one digit, as 1A/1D does");
	if (label.kind == LABEL_RUN)
		return fail_label(b, cell,
				  "is ambiguous: write strokes as 1A/1D, or an icon as icon:NAME");
	if (label.kind == LABEL_AMBIGUOUS ||
	    (label.kind == LABEL_DOUBTFUL && b->draft[label.digit].parts))
		return table_fail(b->error, cell, "%s is ambiguous: %s, %uDP for a point, or %s",
				  table_quote(name).text, "use --letters for a stroke", label.digit,
				  "icon:NAME");

	if (!strncasecmp(name, LABEL_ICON, strlen(LABEL_ICON)))
		name += strlen(LABEL_ICON);

	return add_icon(b, pair, name + strspn(name, " "));
}

/* A digit that has only A to G has 7 segments, whatever its neighbours have. */
static int add_digit(struct builder *b, unsigned int number)
{
	struct layout_digit *digit = &b->layout->digit[b->layout->digits++];
	const struct label_scheme *scheme = &b->rules->scheme;
	const struct draft *draft = &b->draft[number];
	unsigned int left = draft->parts & STROKE_PARTS;
	bool plain = !(left & ~PLAIN_PARTS) && scheme->strokes != LABEL_PLAIN;

	if (!left)
		return fail_label(b, first_cell(b, draft, ~0U), "is of a digit with no strokes");

	digit->number = number;
	digit->strokes = plain ? LABEL_PLAIN : scheme->strokes;
	for (unsigned int i = 0; i < digit->strokes; i++) {
		unsigned int part = plain ? i : scheme->part[i];

		digit->stroke[i] = draft->pair[part];
		left &= ~(1U << part);
	}
	if (left)
		return fail_label(b, first_cell(b, draft, left), "is not a stroke in --letters");

	digit->point = draft->pair[LABEL_POINT];
	digit->colon[0] = draft->pair[LABEL_COLON];
	digit->colon[1] = draft->pair[LABEL_COLON_2];
	if (digit->colon[1].seg && !digit->colon[0].seg)
		return fail_label(b, cell_of(b, digit->colon[1]),
				  "is the second dot of a colon that has no first");

	return 0;
}

static int add_digits_by_number(struct builder *b)
{
	for (unsigned int number = 0; number < LABEL_DIGITS; number++) {
		const struct table_cell *cell;

		if (!b->draft[number].parts)
			continue;

		cell = first_cell(b, &b->draft[number], ~0U);
		if (number > 1 && !b->draft[number - 1].parts)
			return table_fail(b->error, cell,
					  "%s is of digit %u, but there is no digit %u: %s",
					  table_quote(cell->text).text, number, number - 1,
					  "use --order, or icon:NAME");
		if (add_digit(b, number))
			return -1;
	}

	return 0;
}

static int add_digits_in_order(struct builder *b)
{
	const struct layout_rules *rules = b->rules;

	for (unsigned int number = 0; number < LABEL_DIGITS; number++)
		if (b->draft[number].parts && !memchr(rules->order, number, rules->ordered))
			return fail_label(b, first_cell(b, &b->draft[number], ~0U),
					  "is of a digit that --order leaves out");

	for (unsigned int i = 0; i < rules->ordered; i++) {
		if (!b->draft[rules->order[i]].parts)
			return table_fail(b->error, NULL, "the table lacks digit %u of --order",
					  rules->order[i]);
		if (add_digit(b, rules->order[i]))
			return -1;
	}

	return 0;
}

static bool has_pair(const struct layout_pair *pairs, unsigned int count, struct layout_pair pair)
{
	while (count--)
		if (pairs[count].seg == pair.seg && pairs[count].com == pair.com)
			return true;

	return false;
}

/* Half a turn: each stroke takes the output of the one across the centre from it. */
static void turn_strokes(struct layout_digit *to, const struct layout_digit *from)
{
	static const unsigned char opposite[][LABEL_STROKES] = {
		{ 3, 4, 5, 0, 1, 2, 6 },
		{ 3, 4, 5, 0, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8 },
		{ 15, 4, 5, 14, 1, 2, 7, 6, 13, 12, 11, 10, 9, 8, 3, 0 },
	};
	unsigned int kind = (from->strokes > LABEL_PLAIN) + (from->strokes == LABEL_STROKES);

	to->number = from->number;
	to->strokes = from->strokes;
	for (unsigned int i = 0; i < from->strokes; i++)
		to->stroke[i] = from->stroke[opposite[kind][i]];
}

/*
 * The marks are now to the left of their digit. A colon passes to the @neighbour on
 * that side. A point is at the top, where it is no decimal point, so it becomes an
 * icon, as does a colon with no neighbour. A mark that shares a stroke's output stays
 * with the stroke, as an output can belong to only one node.
 */
static int turn_marks(struct builder *b, const struct layout_digit *from,
		      struct layout_digit *neighbour)
{
	unsigned int dots = 0;
	char name[24];

	for (unsigned int i = 0; i < 2; i++) {
		struct layout_pair dot = from->colon[i];

		if (!dot.seg || has_pair(from->stroke, from->strokes, dot) ||
		    has_pair(from->colon, i, dot))
			continue;

		snprintf(name, sizeof(name), "col%u%s", from->number, i ? "-2" : "");
		if (neighbour)
			neighbour->colon[dots++] = dot;
		else if (add_icon(b, dot, name))
			return -1;
	}

	if (!from->point.seg || has_pair(from->stroke, from->strokes, from->point) ||
	    has_pair(from->colon, 2, from->point))
		return 0;

	snprintf(name, sizeof(name), "dp%u", from->number);

	return add_icon(b, from->point, name);
}

static int turn_over(struct builder *b)
{
	struct layout_digit turned[LABEL_DIGITS] = {};
	struct layout *layout = b->layout;

	for (unsigned int i = 0; i < layout->digits; i++) {
		unsigned int place = layout->digits - 1 - i;

		turn_strokes(&turned[place], &layout->digit[i]);
		if (turn_marks(b, &layout->digit[i], place ? &turned[place - 1] : NULL))
			return -1;
	}
	memcpy(layout->digit, turned, sizeof(turned));

	return 0;
}

/* The layout points into the plane's table. */
int layout_build(struct layout *layout, const struct table_plane *plane,
		 const struct layout_rules *rules, struct table_error *error)
{
	struct builder b = { .layout = layout, .plane = plane, .rules = rules, .error = error };

	memset(layout, 0, sizeof(*layout));

	/* Parts first, as whether a word is ambiguous depends on which digits there are. */
	if (visit_labels(&b, take_parts) || visit_labels(&b, take_word))
		return -1;
	if (rules->ordered ? add_digits_in_order(&b) : add_digits_by_number(&b))
		return -1;
	if (!layout->digits && !layout->icons && !rules->icons_only)
		return table_fail(error, NULL, "the table has no labels");

	return rules->upside_down ? turn_over(&b) : 0;
}
