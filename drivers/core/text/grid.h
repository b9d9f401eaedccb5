/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: text on a line of 5 x 7 characters. No locks and no I/O. */
#ifndef NJU_LINE_H
#define NJU_LINE_H

#include <linux/string.h>
#include <linux/types.h>

#include "../../nju-lcd.h"
#include "decode.h"

static inline void nju_line_clear(struct nju_line *line)
{
	memset16(line->cell, ' ', NJU_LINE_CELLS);
	line->shift = 0;
}

u32 nju_line_char(u16 cell);
struct nju_layout nju_line_draw(struct nju_line *line, unsigned int columns,
				const struct nju_text *text, size_t start);

#endif
