// SPDX-License-Identifier: GPL-2.0
/*
 * Enough of an HD44780 to show what the kernel's own driver makes of a text:
 * a write-only 8-bit bus, no timing, and a DD RAM that knows no line ends
 * unless the board asks for a grid of cells.
 */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../common/cells.h"
#include "../common/chip.h"

#define DD_SIZE		128
#define CG_SIZE		64
#define GLYPH_BYTES	8
#define CG_CODES	16

/* On a grid, DD RAM is two lines. The third and fourth rows continue the first two. */
#define LINE_SIZE	40
#define SECOND_LINE	0x40

/* An instruction is known by its highest set bit. */
enum { CLEAR = 1, HOME, ENTRY_MODE, DISPLAY, SHIFT, FUNCTION_SET, CG_ADDRESS, DD_ADDRESS };

#define ENTRY_ID	BIT(1)
#define ENTRY_S		BIT(0)
#define DISPLAY_D	BIT(2)
#define DISPLAY_C	BIT(1)
#define DISPLAY_B	BIT(0)
#define SHIFT_SC	BIT(3)
#define SHIFT_RL	BIT(2)

struct hd44780 {
	bool in_cg;
	u8 counter;
	u8 shift;
	u8 entry;
	u8 display;
	u8 dd[DD_SIZE];
	u8 cg[CG_SIZE];
};

static void hd44780_step(struct sim_chip *chip, bool up)
{
	struct hd44780 *lcd = chip->state;
	unsigned int line = lcd->counter & SECOND_LINE;

	if (chip->config.grid_rows && !lcd->in_cg &&
	    lcd->counter - line == (up ? LINE_SIZE - 1 : 0))
		lcd->counter = (line ^ SECOND_LINE) + (up ? 0 : LINE_SIZE - 1);
	else
		lcd->counter = (lcd->counter + (up ? 1 : DD_SIZE - 1)) % DD_SIZE;
}

static void hd44780_rotate(struct sim_chip *chip, bool left)
{
	unsigned int size = chip->config.grid_rows ? LINE_SIZE : DD_SIZE;
	struct hd44780 *lcd = chip->state;

	lcd->shift = (lcd->shift + (left ? 1 : size - 1)) % size;
}

static void hd44780_home(struct hd44780 *lcd)
{
	lcd->in_cg = false;
	lcd->counter = 0;
	lcd->shift = 0;
}

static void hd44780_clear(struct hd44780 *lcd)
{
	memset(lcd->dd, ' ', sizeof(lcd->dd));
	lcd->entry |= ENTRY_ID;
	hd44780_home(lcd);
}

static void hd44780_instruction(struct sim_chip *chip, u8 byte)
{
	struct hd44780 *lcd = chip->state;

	switch (fls(byte)) {
	case CLEAR:
		hd44780_clear(lcd);
		chip->count.clears++;
		break;
	case HOME:
		hd44780_home(lcd);
		break;
	case ENTRY_MODE:
		lcd->entry = byte;
		break;
	case DISPLAY:
		lcd->display = byte;
		break;
	case SHIFT:
		if (byte & SHIFT_SC)
			hd44780_rotate(chip, !(byte & SHIFT_RL));
		else
			hd44780_step(chip, byte & SHIFT_RL);
		break;
	case CG_ADDRESS:
		lcd->in_cg = true;
		lcd->counter = byte % CG_SIZE;
		break;
	case DD_ADDRESS:
		lcd->in_cg = false;
		lcd->counter = byte % DD_SIZE;
		break;
	}
}

static void hd44780_write(struct sim_chip *chip, u8 byte)
{
	struct hd44780 *lcd = chip->state;

	if (lcd->in_cg) {
		lcd->cg[lcd->counter % CG_SIZE] = byte;
	} else {
		lcd->dd[lcd->counter] = byte;
		if (lcd->entry & ENTRY_S)
			hd44780_rotate(chip, lcd->entry & ENTRY_ID);
	}
	hd44780_step(chip, lcd->entry & ENTRY_ID);
}

static void hd44780_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	u8 byte = chip->pins >> SIM_D0;

	if (pin != SIM_E || level || !sim_check_awake(chip))
		return;

	chip->count.bytes++;
	chip->count.transfers++;
	if (sim_pin(chip, SIM_RS))
		hd44780_write(chip, byte);
	else
		hd44780_instruction(chip, byte);
	sim_update(chip);
}

static unsigned int hd44780_address(const struct sim_chip *chip, unsigned int column,
				    unsigned int row)
{
	const struct hd44780 *lcd = chip->state;

	if (!chip->config.grid_rows)
		return (lcd->shift + column) % DD_SIZE;

	return row % 2 * SECOND_LINE +
	       (lcd->shift + row / 2 * chip->config.grid_columns + column) % LINE_SIZE;
}

static u8 hd44780_cell(const struct sim_chip *chip, unsigned int column, unsigned int row,
		       const u8 **pattern)
{
	const struct hd44780 *lcd = chip->state;
	u8 code = lcd->dd[hd44780_address(chip, column, row)];

	*pattern = code < CG_CODES ? &lcd->cg[code * GLYPH_BYTES % CG_SIZE] : NULL;
	return code;
}

static int hd44780_cursor(const struct sim_chip *chip)
{
	unsigned int columns = chip->config.grid_columns ?: SIM_CELLS;
	unsigned int rows = chip->config.grid_rows ?: 1;
	const struct hd44780 *lcd = chip->state;
	unsigned int row, column;

	for (row = 0; row < rows && !lcd->in_cg; row++)
		for (column = 0; column < columns; column++)
			if (hd44780_address(chip, column, row) == lcd->counter)
				return row * columns + column;

	return -1;
}

static void hd44780_status(const struct sim_chip *chip, struct sim_status *status)
{
	const struct hd44780 *lcd = chip->state;
	unsigned int i;

	status->on = lcd->display & DISPLAY_D;
	status->low_power = !status->on;
	status->blink = lcd->display & DISPLAY_B;
	status->underline = lcd->display & DISPLAY_C;
	status->duty = 8;
	status->bias = 4;
	status->shift = lcd->shift;
	status->cursor = hd44780_cursor(chip);

	for (i = 0; i < SIM_CELLS; i++) {
		const u8 *pattern;
		u8 code = hd44780_cell(chip, i, 0, &pattern);

		sim_cell_set(&status->cells[i], code, pattern);
	}
}

static void hd44780_draw(const struct sim_chip *chip, u8 *picture)
{
	sim_cells_draw(chip->status.cells, picture);
}

static void hd44780_reset(struct sim_chip *chip)
{
	struct hd44780 *lcd = chip->state;

	memset(lcd, 0, sizeof(*lcd));
	hd44780_clear(lcd);
}

static void hd44780_scramble(struct sim_chip *chip)
{
	struct hd44780 *lcd = chip->state;

	sim_noise(chip, lcd->dd, sizeof(lcd->dd));
	sim_noise(chip, lcd->cg, sizeof(lcd->cg));
}

const struct sim_model sim_hd44780 = {
	.segs = SIM_CELLS_SEGS,
	.coms = SIM_CELL_ROWS,
	.features = SIM_HAS_CELLS,
	.state_size = sizeof(struct hd44780),
	.bus_pins = BIT(SIM_RS) | BIT(SIM_E) | GENMASK(SIM_D7, SIM_D0),
	.reset = hd44780_reset,
	.scramble = hd44780_scramble,
	.edge = hd44780_edge,
	.status = hd44780_status,
	.cell = hd44780_cell,
	.draw = hd44780_draw,
};
EXPORT_SYMBOL_GPL(sim_hd44780);
