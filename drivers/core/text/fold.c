// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the nearest character that a small font has. */

#include <linux/kernel.h>

#include "fold.h"

#define NJU_LETTERS_FIRST	0x00c0
#define NJU_LETTERS_END		0x0180
#define NJU_ROW			64
#define NJU_COMBINING_FIRST	0x0300

/* The letters of Latin-1 and Latin Extended-A, without their accents. */
static const char nju_plain[][NJU_ROW + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
};

/* The accents of those of Latin-1, which are all that a font of ours has. */
static const char nju_accent[] =
	"`/^~:o ,`/^:`/^: ~`/^~:  `/^:/  `/^~:o ,`/^:`/^: ~`/^~:  `/^:/ :";

/* By the offset of the combining mark. */
static const char nju_combining[] = {
	[0x00] = '`', [0x01] = '/', [0x02] = '^', [0x03] = '~', [0x08] = ':', [0x0a] = 'o',
	[0x27] = ',',
};

static const struct nju_look_alike {
	u16 first;
	u16 last;
	u16 like;
} nju_look_alikes[] = {
	{ 0x00a0, 0x00a0, ' ' },	/* no-break space */
	{ 0x00a6, 0x00a6, '|' },	/* ¦ */
	{ 0x00ab, 0x00ab, '"' },	/* « */
	{ 0x00b4, 0x00b4, '\'' },	/* ´ */
	{ 0x00ba, 0x00ba, NJU_DEGREE },	/* º */
	{ 0x00bb, 0x00bb, '"' },	/* » */
	{ 0x0218, 0x0218, 'S' },	/* Ș */
	{ 0x0219, 0x0219, 's' },	/* ș */
	{ 0x021a, 0x021a, 'T' },	/* Ț */
	{ 0x021b, 0x021b, 't' },	/* ț */
	{ 0x02bb, 0x02bc, '\'' },	/* apostrophes that are letters */
	{ 0x02da, 0x02da, NJU_DEGREE },	/* ˚ */
	{ 0x03bc, 0x03bc, NJU_MICRO },	/* μ */
	{ 0x2000, 0x200a, ' ' },	/* spaces of every width */
	{ 0x2010, 0x2015, '-' },	/* hyphens and dashes */
	{ 0x2018, 0x201b, '\'' },	/* ‘ ’ ‚ ‛ */
	{ 0x201c, 0x201f, '"' },	/* “ ” „ ‟ */
	{ 0x2022, 0x2022, '*' },	/* • */
	{ 0x2026, 0x2026, '_' },	/* …, which as a point would change a number */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x2032, 0x2032, '\'' },	/* ′ */
	{ 0x2033, 0x2033, '"' },	/* ″ */
	{ 0x2039, 0x2039, '<' },	/* ‹ */
	{ 0x203a, 0x203a, '>' },	/* › */
	{ 0x2044, 0x2044, '/' },	/* ⁄ */
	{ 0x2126, 0x2126, 0x03a9 },	/* the ohm sign */
	{ 0x2212, 0x2212, '-' },	/* − */
	{ 0x2236, 0x2236, ':' },	/* ∶, which some clocks print */
};

/* A plainer character for a font that lacks @c, or @c itself. */
u32 nju_fold(u32 c)
{
	if (c >= NJU_LETTERS_FIRST && c < NJU_LETTERS_END)
		return nju_plain[(c - NJU_LETTERS_FIRST) / NJU_ROW][c % NJU_ROW];

	for (unsigned int i = 0; i < ARRAY_SIZE(nju_look_alikes); i++)
		if (c >= nju_look_alikes[i].first && c <= nju_look_alikes[i].last)
			return nju_look_alikes[i].like;

	return c;
}

/* Combining marks, the soft hyphen, joiners, marks of direction and variation selectors. */
bool nju_takes_no_cell(u32 c)
{
	return (c >= NJU_COMBINING_FIRST && c <= 0x036f) || c == 0x00ad ||
	       (c >= 0x200b && c <= 0x200f) || c == 0x2060 || (c >= 0xfe00 && c <= 0xfe0f) ||
	       c == 0xfeff;
}

/* The letter of Latin-1 that @c and a combining @mark make, or else @c. */
u32 nju_compose(u32 c, u32 mark)
{
	mark -= NJU_COMBINING_FIRST;

	for (unsigned int i = 0; mark < sizeof(nju_combining) && nju_accent[i]; i++)
		if (nju_plain[0][i] == c && nju_accent[i] == nju_combining[mark])
			return NJU_LETTERS_FIRST + i;

	return c;
}
