// SPDX-License-Identifier: GPL-2.0
/*
 * NJU LCD core: the protocol of the kernel's charlcd.
 *
 * Programs rely on what charlcd does with a malformed sequence too, so that is
 * kept: one that means nothing swallows 24 bytes, or all up to a line feed.
 */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../../compat.h"
#include "escape.h"
#include "grid.h"

#define NJU_ESC			0x1b
#define NJU_TERMINAL_ROWS	4
#define NJU_TERMINAL_GLYPHS	8

static void nju_terminal_print(struct nju_terminal *term, u8 code)
{
	if (term->x >= term->columns)
		return;

	if (!term->y)
		term->line.cell[term->x] = code;
	term->x++;
}

static void nju_terminal_erase_to_end(struct nju_terminal *term)
{
	if (!term->y && term->x < term->columns)
		memset16(&term->line.cell[term->x], ' ', term->columns - term->x);
}

static void nju_terminal_home(struct nju_terminal *term)
{
	term->x = 0;
	term->y = 0;
}

static void nju_terminal_clear(struct nju_terminal *term)
{
	nju_line_clear(&term->line);
	nju_terminal_home(term);
}

/* Any number of "x12" and "y3", then ';'. One mistake voids them all. */
static void nju_terminal_go_to(struct nju_terminal *term, const char *s)
{
	unsigned int x = term->x, y = term->y;

	while (*s != ';') {
		char axis = *s++;
		u64 n = 0;

		if ((axis != 'x' && axis != 'y') || !isdigit(*s))
			return;

		for (; isdigit(*s); s++)
			n = 10 * n + (*s - '0');

		if (axis == 'x')
			x = min_t(u64, n, UINT_MAX);
		else
			y = n % NJU_TERMINAL_ROWS;
	}

	term->x = x;
	term->y = y;
}

/* A digit, then two hex digits a row. Any other byte takes the place of one, and ends no row. */
static void nju_terminal_define(struct nju_terminal *term, const char *s)
{
	unsigned int glyph = *s++ - '0', row = 0;
	u8 dots = 0;

	if (glyph >= NJU_TERMINAL_GLYPHS)
		return;

	for (bool high = true; *s && row < NJU_GLYPH_ROWS; high = !high) {
		int digit = hex_to_bin(*s++);

		if (digit < 0)
			continue;

		dots |= high ? digit << 4 : digit;
		if (!high) {
			term->line.glyph[glyph][row++] = dots & NJU_GLYPH_DOTS;
			dots = 0;
		}
	}

	__set_bit(glyph, &term->defined);
}

/* What follows ESC[L, whose latest byte is @last. True if the sequence is complete. */
static bool nju_terminal_command(struct nju_terminal *term, const char *s, u8 last)
{
	struct nju_line *line = &term->line;

	switch (*s) {
	case 'D':
	case 'd':
		line->hidden = *s == 'd';
		return true;
	case 'B':
	case 'b':
		line->blink = *s == 'B';
		return true;
	case '+':
	case '-':
		term->dimmed = *s == '-';
		return true;
	case '*':
		term->flash = true;
		return true;
	case 'l':
		term->x -= term->x > 0;
		return true;
	case 'r':
		term->x += term->x < term->columns;
		return true;
	case 'L':
		line->shift = (line->shift + 1) % NJU_LINE_CELLS;
		return true;
	case 'R':
		line->shift = (line->shift + NJU_LINE_CELLS - 1) % NJU_LINE_CELLS;
		return true;
	case 'k':
		nju_terminal_erase_to_end(term);
		return true;
	case 'I':
		nju_terminal_clear(term);
		line->blink = false;
		line->hidden = false;
		term->restart = true;
		return true;
	case 'G':
		if (!strchr(s, ';'))
			return false;
		nju_terminal_define(term, s + 1);
		return true;
	case 'x':
	case 'y':
		if (last == ';')
			nju_terminal_go_to(term, s);
		return last == ';';
	default:
		/* The chip has no underline, large font or second line. */
		return *s && strchr("CcFfNn", *s);
	}
}

static void nju_terminal_escape(struct nju_terminal *term, u8 byte)
{
	const char *s = term->sequence;
	bool done = true;

	term->sequence[term->len++] = byte;
	term->sequence[term->len] = '\0';

	if (!strcmp(s, "[2J"))
		nju_terminal_clear(term);
	else if (!strcmp(s, "[H"))
		nju_terminal_home(term);
	else
		done = strstarts(s, "[L") && nju_terminal_command(term, s + 2, byte);

	term->escaped = !done && term->len < NJU_ESCAPE_MAX;
}

static void nju_terminal_plain(struct nju_terminal *term, u8 byte)
{
	term->escaped = byte == NJU_ESC;
	term->len = 0;

	switch (byte) {
	case NJU_ESC:
		break;
	case '\b':
		term->x -= term->x > 0;
		nju_terminal_print(term, ' ');
		term->x--;
		break;
	case '\f':
		nju_terminal_clear(term);
		break;
	case '\n':
		nju_terminal_erase_to_end(term);
		nju_terminal_home(term);
		break;
	case '\r':
		term->x = 0;
		break;
	default:
		nju_terminal_print(term, byte == '\t' ? ' ' : byte);
	}
}

void nju_terminal_write(struct nju_terminal *term, const u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		if (term->escaped && bytes[i] != '\n')
			nju_terminal_escape(term, bytes[i]);
		else
			nju_terminal_plain(term, bytes[i]);
	}

	term->line.cursor = term->y ? NJU_NOWHERE : min(term->x, term->columns - 1);
}
