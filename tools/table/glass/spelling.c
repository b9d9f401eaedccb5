// SPDX-License-Identifier: GPL-2.0
/* njuctl overlay: the table's labels, read as a whole and put in the plain spelling. */

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "glass.h"

#define LONGEST_LABEL	40

static struct label read_label(const struct glass *glass, const char *text)
{
	return label_read(&glass->rules->scheme, text);
}

/* 1BC and 1B/C are 1B/1C. */
static const char *spell_out(const char *text)
{
	int numerals = strspn(text, NUMERALS);
	const char *letters = text + numerals + strspn(text + numerals, " _-"), *out = "";
	unsigned int seen = 0;

	for (const char *c = letters; *c; c++) {
		int letter = toupper((unsigned char)*c);

		if (seen && strchr("/,+& ", *c))
			continue;
		if (letter < 'A' || letter > 'G' || seen & PART(letter))
			return text;

		out = pool_format("%s%s%.*s%c", out, seen ? "/" : "", numerals, text, letter);
		seen |= PART(letter);
	}

	return numerals && seen ? out : text;
}

/* "1." is 1DP, and "2:" is 2COL. */
static const char *spell_mark(const char *text)
{
	static const char * const points[] = { ".", "D.P", "D.P.", NULL };
	int numerals = strspn(text, NUMERALS);
	const char *mark = text + numerals + strspn(text + numerals, " _-");

	if (numerals && table_is_one_of(mark, points))
		return pool_format("%.*sDP", numerals, text);
	if (numerals && !strcmp(mark, ":"))
		return pool_format("%.*sCOL", numerals, text);

	return text;
}

/* The plain spelling of a label that starts with its digit's number, or @text. */
const char *spelling_tidy(const struct glass *glass, const char *text)
{
	const char *plain = text, *note;
	struct label label;

	if (strnlen(text, LONGEST_LABEL) == LONGEST_LABEL ||
	    read_label(glass, text).kind == LABEL_OF_DIGIT)
		return text;

	note = strchr(text, '(');
	if (note && note > text && strchr(text, '\0')[-1] == ')')
		plain = table_trim(pool_copy(text, note - text));
	else
		note = NULL;

	plain = spell_mark(spell_out(table_unwrap(plain)));
	label = read_label(glass, plain);

	/* "B1 (battery)" is an icon. */
	if (label.kind == LABEL_WORD || label.kind == LABEL_MIXED ||
	    (note && !label.number_first && label.kind != LABEL_AMBIGUOUS &&
	     !(label.parts & ~STROKE_PARTS)))
		return text;

	return plain;
}

static bool is_letter_first(const struct item *item)
{
	return item->label.kind == LABEL_OF_DIGIT && !item->label.number_first && !item->settled &&
	       !item->respelt && count_bits(item->label.parts) == 1 &&
	       item->label.parts & PLAIN_PARTS;
}

/* Which of A to G each digit has, from labels like A1 or from the others. */
static void find_strokes(struct glass *glass, bool letter_first, unsigned int *strokes)
{
	memset(strokes, 0, LABEL_DIGITS * sizeof(*strokes));

	for (struct item *item = glass->item; item < glass->end; item++)
		if (item->label.kind == LABEL_OF_DIGIT && is_letter_first(item) == letter_first)
			strokes[item->label.digit] |= item->label.parts & PLAIN_PARTS;
}

/* If B0 is not a stroke, as a whole digit 0 has its B already, then B1 and B2 are not either. */
static void find_icon_series(struct glass *glass)
{
	unsigned int sure[LABEL_DIGITS], unsure[LABEL_DIGITS], letters = 0;

	find_strokes(glass, false, sure);
	find_strokes(glass, true, unsure);
	for (unsigned int i = 0; i < LABEL_DIGITS; i++) {
		if (count_bits(unsure[i]) >= WHOLE_DIGIT)
			return;
		if (count_bits(sure[i]) >= WHOLE_DIGIT)
			letters |= sure[i] & unsure[i];
	}

	for (struct item *item = glass->item; item < glass->end; item++) {
		if (!is_letter_first(item) || !(item->label.parts & letters))
			continue;

		glass_respell(glass, item, pool_format(TABLE_ICON "%s", item->text));
		item->settled = true;
	}
}

/* With no such digit, "3." is as likely to be printed on the glass. */
static void tidy_all(struct glass *glass, bool marks, const unsigned int *strokes)
{
	for (struct item *item = glass->item; item < glass->end; item++) {
		const char *text = spelling_tidy(glass, item->text);
		struct label label = read_label(glass, text);
		bool placed = marks && (strokes[label.digit] || item->settled);

		if (text != item->text &&
		    (label.parts & STROKE_PARTS || label.kind == LABEL_AMBIGUOUS || placed))
			glass_respell(glass, item, text);
	}
}

/* Labels like A1 count only where they make a whole digit. True if any digit is whole. */
static bool find_all_strokes(struct glass *glass, unsigned int *strokes)
{
	unsigned int more[LABEL_DIGITS];
	bool whole = false;

	find_strokes(glass, false, strokes);
	find_strokes(glass, true, more);
	for (unsigned int i = 0; i < LABEL_DIGITS; i++) {
		whole |= count_bits(strokes[i]) >= WHOLE_DIGIT || count_bits(more[i]) > WHOLE_DIGIT;
		if (count_bits(strokes[i] | more[i]) >= WHOLE_DIGIT)
			strokes[i] |= more[i];
	}

	return whole;
}

void spelling_read(struct glass *glass)
{
	unsigned int strokes[LABEL_DIGITS];

	tidy_all(glass, false, NULL);
	find_all_strokes(glass, strokes);
	family_read(glass, strokes);
	numerals_read(glass, find_all_strokes(glass, strokes));
	find_icon_series(glass);
	find_all_strokes(glass, strokes);
	tidy_all(glass, true, strokes);
}
