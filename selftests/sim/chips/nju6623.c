// SPDX-License-Identifier: GPL-2.0
/*
 * Model of the NJU6623: 15 characters and 75 icons on a serial input. As CS
 * rises it executes the last eight bits: data if RS is high, a CG RAM address
 * if AC is, and otherwise one of these.
 *
 *	0 0 0 0  0   0   0   1		Clear Display
 *	0 0 0 0  0   0   1   0		Return Home
 *	0 0 0 0  0   1   I/D S		Entry Mode Set
 *	0 0 0 0  1   D   0   B		Display ON/OFF Control
 *	0 0 0 1  S/A R/L 0   0		Address or Display Shift
 *	0 0 1 0  P3  P2  P1  P0		Set Static Port
 *	0 1 0 0  C3  C2  C1  C0		Contrast Control
 *	1 0 0 A4 A3  A2  A1  A0		Set DD/MK RAM Address
 */

#include <linux/export.h>
#include <linux/limits.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "../buses/serial.h"
#include "../common/cells.h"
#include "../common/chip.h"

#define GLYPHS		32
#define GLYPH_BYTES	8

#define ENTRY_ID	BIT(1)
#define ENTRY_S		BIT(0)
#define DISPLAY_D	BIT(2)
#define DISPLAY_B	BIT(0)
#define SHIFT_SA	BIT(3)
#define SHIFT_RL	BIT(2)
#define ADDRESS_MK	BIT(4)
#define LOW_NIBBLE	GENMASK(3, 0)

#define CS_WIDTH_NS	100
#define CS_SETUP_NS	300
#define SELECT_NS	300	/* set-up and hold of RS and AC */

/* These scale with the oscillator. */
#define TYPICAL_HZ	153000
#define POWER_UP_NS	1500000
#define RESET_PULSE_NS	1200000
#define RESET_BUSY_NS	500000
#define CLEAR_NS	427590
#define WRITE_NS	41380

/* Bits of &sim_chip.upset */
#define UPSET_COUNTER	BIT(0)
#define UPSET_SHIFT	BIT(1)
#define UPSET_ENTRY_ID	BIT(2)
#define UPSET_ENTRY_S	BIT(3)
#define UPSET_BUSY	BIT(4)

enum nju6623_ram { RAM_DD, RAM_MK, RAM_CG, RAM_UNDEFINED };

struct nju6623 {
	struct sim_serial serial;
	s64 lead;		/* from CS to this frame's first bit */
	bool met_standby;	/* during this frame */
	s64 busy_since;
	s64 busy_ns;

	enum nju6623_ram ram;	/* the address counter: which RAM, and where in it */
	u8 address;
	u8 shift;
	bool shift_uncertain;
	u8 entry;
	u8 display;
	u8 ports;
	u8 evr;

	u8 dd[SIM_CELLS];
	u8 mk[SIM_CELLS];
	u8 cg[GLYPHS * GLYPH_BYTES];
};

/*
 * The datasheet's 100 us of PWCS is a slip for ns: firmware on real chips holds
 * CS low for 8 us and high for under 1. Eight clocks cover the low level.
 */
static const struct sim_serial_rules nju6623_rules = {
	.cs_active = false,
	.clock_period = 1000,
	.clock_low = 300,
	.clock_high = 300,
	.data_setup = 300,
	.data_hold = 300,
	.cs_hold = 300,
	.cs_idle = CS_WIDTH_NS,
};

static s64 nju6623_scale(const struct sim_chip *chip, u32 ns)
{
	return div_u64((u64)ns * TYPICAL_HZ, chip->config.oscillator_hz);
}

static void nju6623_occupy(struct sim_chip *chip, u32 ns)
{
	struct nju6623 *lcd = chip->state;

	lcd->busy_since = chip->now;
	lcd->busy_ns = nju6623_scale(chip, ns);
}

static void nju6623_point(struct sim_chip *chip, enum nju6623_ram ram, u8 address)
{
	struct nju6623 *lcd = chip->state;

	lcd->ram = ram;
	lcd->address = address;
	chip->upset &= ~UPSET_COUNTER;
}

static void nju6623_check_counter(struct sim_chip *chip, const char *action)
{
	struct nju6623 *lcd = chip->state;

	if (lcd->ram == RAM_UNDEFINED && !(chip->upset & UPSET_COUNTER))
		sim_violation(chip, "%s with an undefined address counter", action);
}

static void nju6623_check_shift(struct sim_chip *chip, const char *action)
{
	struct nju6623 *lcd = chip->state;

	if (lcd->shift_uncertain && !(chip->upset & UPSET_SHIFT))
		sim_violation(chip, "%s after clearing a shifted display, with no Return Home",
			      action);
}

/* The datasheet does not say where the counter goes from the end of a RAM or of a glyph. */
static void nju6623_step(struct nju6623 *lcd, bool up)
{
	unsigned int size = lcd->ram == RAM_CG ? SIM_CELL_ROWS : SIM_CELLS;
	unsigned int place = lcd->ram == RAM_CG ? lcd->address % GLYPH_BYTES : lcd->address;

	if (place >= size || place == (up ? size - 1 : 0))
		lcd->ram = RAM_UNDEFINED;
	else
		lcd->address += up ? 1 : -1;
}

static void nju6623_rotate(struct nju6623 *lcd, bool left)
{
	lcd->shift = (lcd->shift + (left ? 1 : SIM_CELLS - 1)) % SIM_CELLS;
}

static void nju6623_write(struct sim_chip *chip, u8 byte)
{
	struct nju6623 *lcd = chip->state;

	nju6623_check_counter(chip, "data write");

	switch (lcd->ram) {
	case RAM_DD:
		nju6623_check_shift(chip, "DD RAM write");
		lcd->dd[lcd->address] = byte;
		if (!(lcd->entry & ENTRY_S))
			break;
		nju6623_rotate(lcd, lcd->entry & ENTRY_ID);
		if (chip->upset & (UPSET_ENTRY_ID | UPSET_ENTRY_S))
			chip->upset |= UPSET_SHIFT;
		break;
	case RAM_MK:
		lcd->mk[lcd->address] = byte;
		break;
	case RAM_CG:
		lcd->cg[lcd->address] = byte;
		break;
	case RAM_UNDEFINED:
		break;
	}

	nju6623_step(lcd, lcd->entry & ENTRY_ID);
	if (chip->upset & UPSET_ENTRY_ID)
		chip->upset |= UPSET_COUNTER;
	nju6623_occupy(chip, WRITE_NS);
}

/* Unlike Return Home, this is not said to undo a shift. Keeping it shows a host that assumes so. */
static void nju6623_clear(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;

	memset(lcd->dd, ' ', sizeof(lcd->dd));
	nju6623_point(chip, RAM_DD, 0);
	lcd->entry |= ENTRY_ID;
	chip->upset &= ~UPSET_ENTRY_ID;
	if (lcd->shift)
		lcd->shift_uncertain = true;
	nju6623_occupy(chip, CLEAR_NS);
	chip->count.clears++;
}

static void nju6623_home(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;

	nju6623_point(chip, RAM_DD, 0);
	lcd->shift = 0;
	lcd->shift_uncertain = false;
	chip->upset &= ~UPSET_SHIFT;
}

static void nju6623_shift(struct sim_chip *chip, u8 byte)
{
	if (byte & SHIFT_SA) {
		nju6623_check_shift(chip, "display shift");
		nju6623_rotate(chip->state, !(byte & SHIFT_RL));
	} else {
		nju6623_check_counter(chip, "address shift");
		nju6623_step(chip->state, byte & SHIFT_RL);
	}
}

static void nju6623_set_address(struct sim_chip *chip, u8 byte)
{
	u8 address = byte & LOW_NIBBLE;

	if (address < SIM_CELLS) {
		nju6623_point(chip, byte & ADDRESS_MK ? RAM_MK : RAM_DD, address);
		return;
	}

	nju6623_point(chip, RAM_UNDEFINED, 0);
	if (!chip->broken)
		sim_violation(chip, "no RAM at address 0x%02x", byte & 0x1f);
}

static void nju6623_instruction(struct sim_chip *chip, u8 byte)
{
	struct nju6623 *lcd = chip->state;

	if (byte == 0x01) {
		nju6623_clear(chip);
	} else if (byte == 0x02) {
		nju6623_home(chip);
	} else if ((byte & 0xfc) == 0x04) {
		lcd->entry = byte;
		chip->upset &= ~(UPSET_ENTRY_ID | UPSET_ENTRY_S);
	} else if ((byte & 0xfa) == 0x08) {
		lcd->display = byte;
	} else if ((byte & 0xf3) == 0x10) {
		nju6623_shift(chip, byte);
	} else if ((byte & 0xf0) == 0x20) {
		lcd->ports = byte & LOW_NIBBLE;
	} else if ((byte & 0xf0) == 0x40) {
		lcd->evr = byte & LOW_NIBBLE;
	} else if ((byte & 0xe0) == 0x80) {
		nju6623_set_address(chip, byte);
	} else if (!chip->broken) {
		sim_violation(chip, "%s instruction 0x%02x", byte ? "undefined" : "maker's test",
			      byte);
	}
}

/*
 * A byte is complete: does the chip take it? Real chips obey instructions that
 * follow Clear Display at once, so a byte that is early counts, but breaks a rule.
 */
static bool nju6623_check_ready(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;
	s64 left = lcd->busy_ns - sim_elapsed(chip, lcd->busy_since);

	if (lcd->met_standby) {
		sim_violation(chip, "bus traffic while INH is low");
	} else if (sim_pin(chip, SIM_RS) && sim_pin(chip, SIM_AC)) {
		sim_violation(chip, "RS and AC are both high");
	} else if (sim_since(chip, SIM_VDD) < nju6623_scale(chip, POWER_UP_NS)) {
		sim_violation(chip, "busy: only %lld ns after power-on", sim_since(chip, SIM_VDD));
	} else if (sim_since(chip, SIM_RESET) < nju6623_scale(chip, RESET_BUSY_NS)) {
		sim_violation(chip, "busy: only %lld ns after reset", sim_since(chip, SIM_RESET));
	} else if (left <= 0) {
		return true;
	} else if (!(chip->upset & UPSET_BUSY)) {
		sim_violation(chip, "busy: the previous instruction needs %lld ns more", left);
		return true;
	}

	return false;
}

static void nju6623_execute(struct sim_chip *chip, u8 byte)
{
	if (!nju6623_check_ready(chip))
		return;

	chip->upset &= ~UPSET_BUSY;
	if (sim_pin(chip, SIM_RS))
		nju6623_write(chip, byte);
	else if (sim_pin(chip, SIM_AC))
		nju6623_point(chip, RAM_CG, byte);
	else
		nju6623_instruction(chip, byte);
	sim_update(chip);
}

static void nju6623_end_frame(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;
	unsigned int bits = lcd->serial.bits;

	/* The host answers neither for what such a frame does nor for the state it leaves. */
	if (chip->broken) {
		chip->upset = ULONG_MAX;
		nju6623_execute(chip, lcd->serial.shift);
		chip->upset = ULONG_MAX;
		return;
	}

	if (!bits)
		sim_violation(chip, "empty CS pulse");
	else if (bits < 8)
		sim_violation(chip, "frame of only %u bits", bits);
	else if (bits == 8)	/* otherwise the first bit has been shifted out */
		sim_check_time(chip, "CS set-up", lcd->lead, CS_SETUP_NS);

	nju6623_execute(chip, lcd->serial.shift);
}

static void nju6623_select_edge(struct sim_chip *chip, const char *name, const char *hold)
{
	if (chip->lost)
		return;

	if (sim_pin(chip, SIM_CS))
		sim_check_time(chip, hold, sim_since(chip, SIM_CS), SELECT_NS);
	else
		sim_violation(chip, "%s changed while CS is low", name);
}

static void nju6623_serial_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct nju6623 *lcd = chip->state;

	switch (sim_serial_edge(chip, &lcd->serial, &nju6623_rules, pin, level)) {
	case SIM_SERIAL_BEGIN:
		lcd->met_standby = !sim_pin(chip, SIM_INH);
		sim_check_time(chip, "RS set-up", sim_since(chip, SIM_RS), SELECT_NS);
		sim_check_time(chip, "AC set-up", sim_since(chip, SIM_AC), SELECT_NS);
		break;
	case SIM_SERIAL_RISE:
		if (lcd->serial.bits == 1)
			lcd->lead = sim_since(chip, SIM_CS);
		break;
	case SIM_SERIAL_END:
		nju6623_end_frame(chip);
		break;
	default:
		break;
	}
}

static void nju6623_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct nju6623 *lcd = chip->state;

	switch (pin) {
	case SIM_INH:
		lcd->met_standby |= !level;
		sim_update(chip);
		break;
	case SIM_RS:
		nju6623_select_edge(chip, "RS", "RS hold");
		break;
	case SIM_AC:
		nju6623_select_edge(chip, "AC", "AC hold");
		break;
	default:
		nju6623_serial_edge(chip, pin, level);
	}
}

static void nju6623_status(const struct sim_chip *chip, struct sim_status *status)
{
	const struct nju6623 *lcd = chip->state;
	bool inh_wired = chip->config.inhibit_wired || (chip->driven & BIT(SIM_INH));
	unsigned int i;

	status->standby = !sim_pin(chip, SIM_INH);
	status->on = (lcd->display & DISPLAY_D) && !status->standby;
	status->low_power = inh_wired ? status->standby : !status->on;
	status->blink = lcd->display & DISPLAY_B;
	status->duty = 8;
	status->bias = 4;
	status->evr = lcd->evr;
	status->port_count = 4;
	status->ports = lcd->ports;
	status->shift = lcd->shift;
	status->entry_shift = lcd->entry & ENTRY_S;
	status->icon_address = lcd->ram == RAM_MK ? lcd->address : -1;
	status->cursor = -1;
	if (lcd->ram == RAM_DD)
		status->cursor = (lcd->address + SIM_CELLS - lcd->shift) % SIM_CELLS;

	for (i = 0; i < SIM_CELLS; i++) {
		u8 code = lcd->dd[(lcd->shift + i) % SIM_CELLS];

		sim_cell_set(&status->cells[i], code,
			     code < GLYPHS ? &lcd->cg[code * GLYPH_BYTES] : NULL);
	}
}

/* The icons stay where they are when the display shifts. */
static void nju6623_draw(const struct sim_chip *chip, u8 *picture)
{
	const struct nju6623 *lcd = chip->state;

	sim_cells_draw(chip->status.cells, picture);
	sim_cells_draw_row(lcd->mk, picture + SIM_CELL_ROWS * SIM_CELLS_STRIDE);
}

static void nju6623_fill_with_noise(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;

	sim_noise(chip, lcd->dd, sizeof(lcd->dd));
	sim_noise(chip, lcd->mk, sizeof(lcd->mk));
	sim_noise(chip, lcd->cg, sizeof(lcd->cg));
}

static void nju6623_reset(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;

	nju6623_home(chip);
	lcd->busy_ns = 0;
	lcd->entry = ENTRY_ID;
	lcd->display = 0;
	lcd->ports = 0;
	lcd->evr = 0;
	nju6623_fill_with_noise(chip);
}

static u8 nju6623_random(struct sim_chip *chip, unsigned int limit)
{
	u8 byte;

	sim_noise(chip, &byte, 1);
	return byte % limit;
}

static void nju6623_scramble(struct sim_chip *chip)
{
	struct nju6623 *lcd = chip->state;

	lcd->ram = nju6623_random(chip, RAM_UNDEFINED + 1);
	lcd->address = nju6623_random(chip, lcd->ram == RAM_CG ? sizeof(lcd->cg) : SIM_CELLS);
	lcd->shift = nju6623_random(chip, SIM_CELLS);
	lcd->entry = nju6623_random(chip, 4);
	lcd->display = nju6623_random(chip, 8);
	lcd->ports = nju6623_random(chip, 16);
	lcd->evr = nju6623_random(chip, 16);
	nju6623_fill_with_noise(chip);
}

const struct sim_model sim_nju6623 = {
	.segs = SIM_CELLS_SEGS,
	.coms = SIM_CELL_ROWS + 1,
	.features = SIM_HAS_RESET | SIM_HAS_EVR | SIM_HAS_PORTS | SIM_HAS_STANDBY | SIM_HAS_CELLS,
	.state_size = sizeof(struct nju6623),
	.bus_pins = SIM_SERIAL_PINS | BIT(SIM_RS) | BIT(SIM_AC),
	.rest_high = BIT(SIM_CS) | BIT(SIM_INH),
	.owned_pins = BIT(SIM_RESET) | BIT(SIM_INH) | BIT(SIM_RS) | BIT(SIM_AC),
	.oscillator_hz = 77000,
	.reset_ns = RESET_PULSE_NS,
	.reset_hz = TYPICAL_HZ,
	.power_off_ns = 1000000,
	.max_spi_hz = 1000000,
	.reset = nju6623_reset,
	.scramble = nju6623_scramble,
	.edge = nju6623_edge,
	.status = nju6623_status,
	.draw = nju6623_draw,
};
EXPORT_SYMBOL_GPL(sim_nju6623);
