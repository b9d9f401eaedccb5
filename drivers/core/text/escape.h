/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: the protocol of the kernel's charlcd. No locks and no I/O. */
#ifndef NJU_ESCAPE_H
#define NJU_ESCAPE_H

#include <linux/types.h>

#include "../../nju-lcd.h"

#define NJU_ESCAPE_MAX	24

/**
 * struct nju_terminal - a one-line terminal
 * @line: what it shows
 * @columns: how many of the line's cells it uses
 * @x: the column, which may be past the end
 * @y: the row, modulo 4; what goes to any but row 0 is lost
 * @escaped: an escape sequence has begun
 * @len: the bytes of it after ESC
 * @sequence: those bytes, and a NUL
 * @dimmed: the backlight should be off
 * @defined: gets a bit for each pattern that is defined
 * @flash: set when the backlight should flash
 * @restart: set when the chip should be set up again
 */
struct nju_terminal {
	struct nju_line line;
	unsigned int columns;
	unsigned int x;
	unsigned int y;
	bool escaped;
	unsigned int len;
	char sequence[NJU_ESCAPE_MAX + 1];
	bool dimmed;
	unsigned long defined;
	bool flash;
	bool restart;
};

void nju_terminal_write(struct nju_terminal *term, const u8 *bytes, size_t count);

#endif
