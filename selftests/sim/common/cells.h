/* SPDX-License-Identifier: GPL-2.0 */
/* A line of 5x7 characters. A row of dots has its leftmost in bit 4. */
#ifndef SIM_CELLS_H
#define SIM_CELLS_H

#include <linux/types.h>

#define SIM_CELLS		15
#define SIM_CELL_COLUMNS	5
#define SIM_CELL_ROWS		7
#define SIM_PATTERN_ROWS	8	/* in CG RAM, with the cursor's */
#define SIM_CELL_DOTS		0x1f

#define SIM_CELLS_SEGS		(SIM_CELLS * SIM_CELL_COLUMNS)
#define SIM_CELLS_STRIDE	((SIM_CELLS_SEGS + 7) / 8)
#define SIM_CELLS_TEXT		(SIM_CELLS * (2 * SIM_CELL_ROWS + 1))

struct sim_cell {
	bool from_ram;
	u8 code;
	u8 rows[SIM_CELL_ROWS];
};

const u8 *sim_font_rows(u8 code);

void sim_cell_set(struct sim_cell *cell, u8 code, const u8 *pattern);
void sim_cells_draw_row(const u8 dots[SIM_CELLS], u8 *line);
void sim_cells_draw(const struct sim_cell *cells, u8 *picture);
char *sim_cells_format(const struct sim_cell *cells, char text[SIM_CELLS_TEXT]);

#endif
