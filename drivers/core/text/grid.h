/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: a grid of text cells. No locks and no I/O. */
#ifndef NJU_GRID_H
#define NJU_GRID_H

#include <linux/types.h>

#include "decode.h"
#include "font.h"

#define NJU_GLYPHS		32

/* The user's patterns have a row more than the font, for displays that can show it. */
#define NJU_GLYPH_ROWS		8

/* Bar graphs put this character beside patterns, so it is as high as they are. */
#define NJU_CELL_BLOCK		0x2588

/* A cell holds a character of Unicode, or one of these. */
#define NJU_CELL_GLYPH		0xe000	/* plus the number of a user's pattern */
#define NJU_CELL_ROM		0xe100	/* plus a code whose character we do not know */
#define NJU_CELL_MARKED		0xe400	/* to 0xe7ff: a digit with its marks; see digits.c */
#define NJU_CELL_PICTURE	0xfffc	/* dots or segments that are no text */
#define NJU_CELL_UNKNOWN	0xfffd	/* a character that the display lacks */

/**
 * struct nju_rom_range - characters in a chip's ROM; a list ends with an empty one
 * @c: the first character
 * @code: its code
 * @count: how many follow each other so
 */
struct nju_rom_range {
	u16 c;
	u8 code;
	u8 count;
};

/**
 * struct nju_cursor - where the next byte of /dev/lcd goes
 * @x: the cell in its row, before any shift
 * @y: the row, which may be below the last
 * @blink: that cell blinks
 * @underline: it is underlined, if the display can do that
 */
struct nju_cursor {
	unsigned int x;
	unsigned int y;
	bool blink;
	bool underline;
};

/**
 * struct nju_grid - text cells
 * @rom: the chip's own characters, if it has any
 * @columns: cells on the glass in a row
 * @rows: rows on the glass
 * @ring: cells in a row, in view or not; a shift rotates them
 * @shift: the cell of each row that is leftmost on the glass
 * @cursor: the cursor
 * @glyph: the user's patterns, laid out as the font's
 * @cell: the rows, one after the other
 */
struct nju_grid {
	const struct nju_rom_range *rom;
	unsigned int columns;
	unsigned int rows;
	unsigned int ring;
	unsigned int shift;
	struct nju_cursor cursor;
	u8 glyph[NJU_GLYPHS][NJU_GLYPH_ROWS];
	u16 cell[];
};

/* The index of the cell that is at a position on the glass. */
static inline unsigned int nju_grid_index(const struct nju_grid *grid, unsigned int x,
					  unsigned int y)
{
	x += grid->shift;

	return y * grid->ring + (x < grid->ring ? x : x - grid->ring);
}

static inline u16 nju_grid_at(const struct nju_grid *grid, unsigned int x, unsigned int y)
{
	return grid->cell[nju_grid_index(grid, x, y)];
}

/* The column of the glass that has the cursor, or -1. */
static inline int nju_grid_cursor_column(const struct nju_grid *grid)
{
	unsigned int x = (grid->cursor.x + grid->ring - grid->shift) % grid->ring;

	return grid->cursor.y < grid->rows && x < grid->columns ? x : -1;
}

static inline bool nju_cell_is_glyph(u32 cell)
{
	return cell >= NJU_CELL_GLYPH && cell < NJU_CELL_GLYPH + NJU_GLYPHS;
}

void nju_grid_clear(struct nju_grid *grid);
int nju_grid_code(const struct nju_grid *grid, u32 cell);
const u8 *nju_grid_dots(const struct nju_grid *grid, u16 cell);
u16 nju_grid_char(u16 cell);
u16 nju_grid_from_byte(const struct nju_grid *grid, u8 byte);
struct nju_layout nju_grid_draw(struct nju_grid *grid, unsigned int y, const struct nju_text *text,
				size_t start, bool right);

#endif
