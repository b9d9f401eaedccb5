// SPDX-License-Identifier: GPL-2.0
/* A line of characters, as dots and as text. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "cells.h"

/* @pattern is the character's rows in CG RAM, or NULL if @code is in ROM. */
void sim_cell_set(struct sim_cell *cell, u8 code, const u8 *pattern)
{
	cell->from_ram = pattern;
	cell->code = code;
	memcpy(cell->rows, pattern ?: sim_font_rows(code), SIM_CELL_ROWS);
}

/* Packs a row of dots from each cell into a line of a picture. */
void sim_cells_draw_row(const u8 dots[SIM_CELLS], u8 *line)
{
	unsigned int i, bits = 0, pending = 0;

	for (i = 0; i < SIM_CELLS; i++) {
		bits = bits << SIM_CELL_COLUMNS | (dots[i] & SIM_CELL_DOTS);
		pending += SIM_CELL_COLUMNS;
		if (pending >= 8) {
			pending -= 8;
			*line++ = bits >> pending;
		}
	}
	if (pending)
		*line = bits << (8 - pending);
}

void sim_cells_draw(const struct sim_cell *cells, u8 *picture)
{
	unsigned int row, i;
	u8 dots[SIM_CELLS];

	for (row = 0; row < SIM_CELL_ROWS; row++) {
		for (i = 0; i < SIM_CELLS; i++)
			dots[i] = cells[i].rows[row];
		sim_cells_draw_row(dots, picture + row * SIM_CELLS_STRIDE);
	}
}

/* Returns @text: a word for each cell, which is its ROM code or else its rows. */
char *sim_cells_format(const struct sim_cell *cells, char text[SIM_CELLS_TEXT])
{
	unsigned int i, row;
	char *end = text;

	for (i = 0; i < SIM_CELLS; i++) {
		if (i)
			*end++ = ' ';
		if (!cells[i].from_ram) {
			end += sprintf(end, "%02x", cells[i].code);
			continue;
		}
		for (row = 0; row < SIM_CELL_ROWS; row++)
			end += sprintf(end, "%02x", cells[i].rows[row] & SIM_CELL_DOTS);
	}

	return text;
}
EXPORT_SYMBOL_GPL(sim_cells_format);
