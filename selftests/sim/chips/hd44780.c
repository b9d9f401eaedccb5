// SPDX-License-Identifier: GPL-2.0
/*
 * Enough of an HD44780 to show what the kernel's own driver makes of a text:
 * a write-only 8-bit bus, no timing, and a DD RAM that knows no line ends.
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

/* An instruction is known by its highest set bit. */
enum { CLEAR = 1, HOME, ENTRY_MODE, DISPLAY, SHIFT, FUNCTION_SET, CG_ADDRESS, DD_ADDRESS };

#define ENTRY_ID	BIT(1)
#define ENTRY_S		BIT(0)
#define DISPLAY_D	BIT(2)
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

static u8 hd44780_step(u8 address, bool up)
{
	return (address + (up ? 1 : DD_SIZE - 1)) % DD_SIZE;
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
			lcd->shift = hd44780_step(lcd->shift, !(byte & SHIFT_RL));
		else
			lcd->counter = hd44780_step(lcd->counter, byte & SHIFT_RL);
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

static void hd44780_write(struct hd44780 *lcd, u8 byte)
{
	if (lcd->in_cg) {
		lcd->cg[lcd->counter % CG_SIZE] = byte;
	} else {
		lcd->dd[lcd->counter] = byte;
		if (lcd->entry & ENTRY_S)
			lcd->shift = hd44780_step(lcd->shift, lcd->entry & ENTRY_ID);
	}
	lcd->counter = hd44780_step(lcd->counter, lcd->entry & ENTRY_ID);
}

static void hd44780_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	u8 byte = chip->pins >> SIM_D0;

	if (pin != SIM_E || level || !sim_check_awake(chip))
		return;

	chip->count.bytes++;
	chip->count.transfers++;
	if (sim_pin(chip, SIM_RS))
		hd44780_write(chip->state, byte);
	else
		hd44780_instruction(chip, byte);
	sim_update(chip);
}

static void hd44780_status(const struct sim_chip *chip, struct sim_status *status)
{
	const struct hd44780 *lcd = chip->state;
	unsigned int cursor = (lcd->counter + DD_SIZE - lcd->shift) % DD_SIZE;
	unsigned int i;

	status->on = lcd->display & DISPLAY_D;
	status->low_power = !status->on;
	status->blink = lcd->display & DISPLAY_B;
	status->duty = 8;
	status->bias = 4;
	status->shift = lcd->shift;
	status->cursor = !lcd->in_cg && cursor < SIM_CELLS ? cursor : -1;

	for (i = 0; i < SIM_CELLS; i++) {
		u8 code = lcd->dd[(lcd->shift + i) % DD_SIZE];

		sim_cell_set(&status->cells[i], code,
			     code < CG_CODES ? &lcd->cg[code * GLYPH_BYTES % CG_SIZE] : NULL);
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
	.draw = hd44780_draw,
};
EXPORT_SYMBOL_GPL(sim_hd44780);
