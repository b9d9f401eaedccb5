// SPDX-License-Identifier: GPL-2.0
/*
 * Model of a module of one or two NJU6457s ("units"), 80 x 32 pixels each.
 * They share supplies and RST; parallel.c is their bus. That D0 is the top row
 * of a page, and that a written byte reaches RAM at once, are inferred.
 *
 *	0 A6 A5 A4 A3 A2 A1 A0		Column Address Set
 *	1 0  1  0  0  0  0  D		ADC Select
 *	1 0  1  0  0  1  0  D		Static Drive On/Off
 *	1 0  1  0  1  0  0  D		Duty Select
 *	1 0  1  0  1  1  1  D		Display On/Off
 *	1 0  1  1  1  0  A1 A0		Page Address Set
 *	1 1  0  A4 A3 A2 A1 A0		Display Start Line
 *	1 1  1  0  0  0  0  0		Read Modify Write
 *	1 1  1  0  0  0  1  0		Reset
 *	1 1  1  0  1  1  1  0		End
 */

#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../buses/parallel.h"
#include "../common/chip.h"

#define COLUMNS		SIM_UNIT_SEGS
#define PAGES		4
#define LINES		(PAGES * 8)

#define STATUS_BUSY	BIT(7)
#define STATUS_NORMAL	BIT(6)
#define STATUS_OFF	BIT(5)
#define STATUS_RESET	BIT(4)

#define RST_MIN_NS	1000
#define RST_MAX_NS	1000000
#define RST_BUSY_NS	1000000

/* Bits of &sim_chip.upset */
#define UPSET_COLUMN(unit)	BIT(0 + (unit))
#define UPSET_RMW(unit)		BIT(2 + (unit))
#define UPSET_STATIC(unit)	BIT(4 + (unit))
#define UPSET_DEAD		BIT(6)

/* The registers that bear on the whole picture */
struct nju6457_view {
	bool on;
	bool inverse;
	bool static_drive;
	u8 duty;
	u8 start_line;
};

struct nju6457_unit {
	struct nju6457_view view;
	u8 page;
	u8 column;
	bool rmw;
	u8 rmw_column;
	u8 holder;		/* the bus holder */
	bool fetched;		/* a read has filled it from RAM */
	u8 ram[PAGES][COLUMNS];
};

struct nju6457 {
	struct sim_parallel bus;
	bool alive;		/* reset since power-on */
	bool rest;		/* the level of RST between pulses */
	bool rest_known;
	s64 skipped;		/* &sim_clock.skipped at the latest edge of RST */
	struct nju6457_unit unit[SIM_UNITS];
};

static unsigned int nju6457_width(const struct sim_columns *columns)
{
	return abs(columns->right - columns->left) + 1;
}

/* Where a column of RAM is on the glass, or -1 */
static int nju6457_x(const struct sim_chip *chip, unsigned int unit, int column)
{
	const struct sim_columns *columns = &chip->config.columns[unit];
	const struct nju6457 *lcd = chip->state;
	int seg = lcd->unit[unit].view.inverse ? COLUMNS - 1 - column : column;
	int x = columns->left <= columns->right ? seg - columns->left : columns->left - seg;

	if (x < 0 || x >= nju6457_width(columns))
		return -1;

	return unit ? x + nju6457_width(&chip->config.columns[0]) : x;
}

/* Paints one byte of a lit unit, also on @ever if given. Returns true if @picture changed. */
static bool nju6457_paint(const struct sim_chip *chip, unsigned int unit, unsigned int page,
			  unsigned int column, u8 *picture, u8 *ever)
{
	const struct nju6457 *lcd = chip->state;
	const struct nju6457_view view = lcd->unit[unit].view;
	unsigned int stride = sim_stride(chip), rows = chip->coms, bit;
	u8 byte = lcd->unit[unit].ram[page][column];
	int x = nju6457_x(chip, unit, column);
	bool changed = false;
	u8 mask;

	if (x < 0)
		return false;

	mask = 0x80 >> x % 8;
	for (bit = 0; bit < 8; bit++) {
		unsigned int row = (page * 8 + bit + LINES - view.start_line) % LINES;
		unsigned int at = row * stride + x / 8;
		bool lit = byte & BIT(bit);

		if (row >= rows)
			continue;

		/* Out of step with the COM driver: no picture may come out right. */
		if (view.duty != rows && (x + row) % 3 == 0)
			lit = !lit;
		lit |= view.static_drive;
		if (lit == !!(picture[at] & mask))
			continue;

		picture[at] ^= mask;
		if (lit && ever)
			ever[at] |= mask;
		changed = true;
	}

	return changed;
}

static void nju6457_draw(const struct sim_chip *chip, u8 *picture)
{
	const struct nju6457 *lcd = chip->state;
	unsigned int unit, page, column;

	for (unit = 0; unit < chip->config.units; unit++) {
		if (!lcd->unit[unit].view.on)
			continue;
		for (page = 0; page < PAGES; page++)
			for (column = 0; column < COLUMNS; column++)
				nju6457_paint(chip, unit, page, column, picture, NULL);
	}
}

static bool nju6457_power_save(const struct nju6457_view *view)
{
	return !view->on && view->static_drive;
}

static void nju6457_set_column(struct sim_chip *chip, unsigned int unit, u8 column)
{
	struct nju6457 *lcd = chip->state;
	struct nju6457_unit *u = &lcd->unit[unit];

	if (column >= COLUMNS)
		sim_violation(chip, "column address %u is over %u", column, COLUMNS - 1);

	if (u->rmw) {
		if (!(chip->upset & UPSET_RMW(unit)))
			sim_violation(chip, "column set in read-modify-write");
		return;
	}

	u->column = min_t(u8, column, COLUMNS);
	u->holder = column;
	u->fetched = false;
	chip->upset &= ~UPSET_COLUMN(unit);
}

static void nju6457_instruction(struct sim_chip *chip, unsigned int unit, u8 byte)
{
	struct nju6457 *lcd = chip->state;
	struct nju6457_unit *u = &lcd->unit[unit];
	struct nju6457_view before = u->view;
	bool d = byte & BIT(0);

	switch (byte) {
	case 0x00 ... 0x7f:
		nju6457_set_column(chip, unit, byte);
		break;
	case 0xa0 ... 0xa1:
		u->view.inverse = d;
		break;
	case 0xa4 ... 0xa5:
		u->view.static_drive = d;
		chip->upset &= ~UPSET_STATIC(unit);
		break;
	case 0xa8 ... 0xa9:
		u->view.duty = d ? LINES : LINES / 2;
		break;
	case 0xae ... 0xaf:
		if (d && nju6457_power_save(&u->view) && !(chip->upset & UPSET_STATIC(unit)))
			sim_violation(chip, "Display On while static drive is on");
		u->view.on = d;
		break;
	case 0xb8 ... 0xbb:
		u->page = byte % PAGES;
		u->holder = byte;
		u->fetched = false;
		break;
	case 0xc0 ... 0xdf:
		u->view.start_line = byte % LINES;
		break;
	case 0xe0:
		u->rmw = true;
		u->rmw_column = u->column;
		chip->upset &= ~UPSET_RMW(unit);
		break;
	case 0xe2:
		u->view.start_line = 0;
		u->page = PAGES - 1;
		break;
	case 0xee:
		if (u->rmw)
			u->column = u->rmw_column;
		u->rmw = false;
		chip->upset &= ~UPSET_RMW(unit);
		break;
	default:
		sim_violation(chip, "undefined instruction 0x%02x", byte);
	}

	if (memcmp(&before, &u->view, sizeof(before)))
		sim_update(chip);
}

/* The time for which RST has been steady, with power on */
static s64 nju6457_since_rst(const struct sim_chip *chip)
{
	return min(sim_since(chip, SIM_RESET), sim_since(chip, SIM_VDD));
}

static bool nju6457_busy(const struct sim_chip *chip)
{
	return nju6457_since_rst(chip) < RST_BUSY_NS;
}

static bool nju6457_accept(struct sim_chip *chip)
{
	struct nju6457 *lcd = chip->state;

	if (!lcd->alive) {
		if (!(chip->upset & UPSET_DEAD))
			sim_violation(chip, "cycle to a chip that has not been reset");
		return false;
	}

	sim_check_time(chip, "wait after reset", nju6457_since_rst(chip), RST_BUSY_NS);
	lcd->rest = sim_pin(chip, SIM_RESET);
	lcd->rest_known = true;

	return true;
}

static void nju6457_locked(struct sim_chip *chip, unsigned int unit, const char *access)
{
	if (!(chip->upset & UPSET_COLUMN(unit)))
		sim_violation(chip, "data %s at the locked column %u", access, COLUMNS);
}

static void nju6457_write(struct sim_chip *chip, unsigned int unit, bool data, u8 byte)
{
	struct nju6457 *lcd = chip->state;
	struct nju6457_unit *u = &lcd->unit[unit];

	if (nju6457_busy(chip))
		return;

	if (!data) {
		nju6457_instruction(chip, unit, byte);
		return;
	}

	u->holder = byte;
	u->fetched = false;
	if (u->column == COLUMNS) {
		nju6457_locked(chip, unit, "write");
		return;
	}

	/* sim_update() would redraw all 5,120 pixels. */
	u->ram[u->page][u->column] = byte;
	if (u->view.on && sim_pin(chip, SIM_VLCD) &&
	    nju6457_paint(chip, unit, u->page, u->column, chip->glass, chip->ever))
		chip->count.changes++;
	u->column++;
}

static u8 nju6457_read(struct sim_chip *chip, unsigned int unit, bool data)
{
	struct nju6457 *lcd = chip->state;
	struct nju6457_unit *u = &lcd->unit[unit];
	u8 byte = u->holder;

	if (!data)
		return (nju6457_busy(chip) ? STATUS_BUSY | STATUS_RESET : 0) |
		       (u->view.inverse ? 0 : STATUS_NORMAL) | (u->view.on ? 0 : STATUS_OFF);

	/* Reads run one behind, so the last column can only be collected from here. */
	if (u->column == COLUMNS) {
		if (!u->fetched)
			nju6457_locked(chip, unit, "read");
		u->fetched = false;
		return byte;
	}

	u->holder = u->ram[u->page][u->column];
	u->fetched = true;
	if (!u->rmw)
		u->column++;

	return byte;
}

static const struct sim_parallel_target nju6457_target = {
	.accept = nju6457_accept,
	.read = nju6457_read,
	.write = nju6457_write,
};

static void nju6457_initialise(struct nju6457 *lcd)
{
	struct nju6457_unit *u;

	for (u = lcd->unit; u < lcd->unit + SIM_UNITS; u++) {
		u->view = (struct nju6457_view) { .duty = LINES };
		u->page = PAGES - 1;
		u->column = 0;
		u->rmw = false;
		u->fetched = false;
	}
}

/*
 * A pulse may go either way, so only the resting level tells its start from its
 * end. While that is in doubt, any edge may be an end, and none is a violation.
 * The next cycle settles it.
 */
static void nju6457_rst_edge(struct sim_chip *chip, bool level)
{
	struct nju6457 *lcd = chip->state;
	bool first_claim = !(chip->claimed & BIT(SIM_RESET));
	s64 width = nju6457_since_rst(chip);
	s64 longest = chip->now - max(chip->changed[SIM_RESET], chip->changed[SIM_VDD]);
	bool was_alive = lcd->alive;

	/* Run time does not make a pulse long enough, but it can make one too long. */
	longest += chip->clock.skipped - lcd->skipped;
	lcd->skipped = chip->clock.skipped;
	sim_parallel_reset(&lcd->bus);

	/* A claim may be at the host's resting level, or start a pulse. */
	if (first_claim)
		lcd->rest_known = false;
	if (!sim_pin(chip, SIM_VDD) || chip->unplugged)
		return;

	nju6457_initialise(lcd);
	chip->upset = 0;
	lcd->alive = false;
	if (first_claim || (lcd->rest_known && level != lcd->rest))
		return;

	if (width >= RST_MIN_NS &&
	    (longest <= RST_MAX_NS || (chip->config.host_stalls && lcd->rest_known))) {
		lcd->alive = true;
		/* An edge just before may have been counted as the end of this pulse. */
		if (!was_alive)
			chip->count.resets++;
	} else if (lcd->rest_known) {
		sim_violation(chip, "RST pulse is %lld ns, not %u-%u",
			      width < RST_MIN_NS ? width : longest, RST_MIN_NS, RST_MAX_NS);
		lcd->rest_known = false;
	}
}

static void nju6457_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct nju6457 *lcd = chip->state;

	/* Before a reset there is no bus type by which to judge the claim of a line. */
	if (pin == SIM_RESET)
		nju6457_rst_edge(chip, level);
	else if (lcd->alive || (chip->claimed & BIT(pin)))
		sim_parallel_edge(chip, &lcd->bus, &nju6457_target, pin, level);
}

static void nju6457_turn(struct sim_chip *chip, unsigned int pin, bool driven)
{
	struct nju6457 *lcd = chip->state;

	sim_parallel_turn(chip, &lcd->bus, pin, driven);
}

static void nju6457_sample(struct sim_chip *chip, unsigned long pins)
{
	struct nju6457 *lcd = chip->state;

	sim_parallel_sample(chip, &lcd->bus, pins);
}

static void nju6457_status(const struct sim_chip *chip, struct sim_status *status)
{
	const struct nju6457 *lcd = chip->state;
	unsigned int unit;

	status->in_reset = lcd->rest_known && sim_pin(chip, SIM_RESET) != lcd->rest;
	status->bus = sim_parallel_is_68(chip) ? 68 : 80;
	status->duty = lcd->unit[0].view.duty;
	status->start_line = lcd->unit[0].view.start_line;
	status->page = lcd->unit[0].page;
	status->column = lcd->unit[0].column;
	if (!lcd->alive)
		return;

	status->on = true;
	status->power_save = true;
	for (unit = 0; unit < chip->config.units; unit++) {
		const struct nju6457_view *view = &lcd->unit[unit].view;

		status->on &= view->on;
		status->partly_on |= view->on;
		status->power_save &= nju6457_power_save(view);
	}
	status->low_power = status->power_save;
}

/* Power has come or gone. */
static void nju6457_reset(struct sim_chip *chip)
{
	struct nju6457 *lcd = chip->state;
	unsigned int unit;

	sim_parallel_reset(&lcd->bus);
	nju6457_initialise(lcd);
	lcd->skipped = chip->clock.skipped;
	lcd->alive = chip->config.board_reset && sim_pin(chip, SIM_VDD);
	if (sim_pin(chip, SIM_RESET) != lcd->rest)
		lcd->rest_known = false;

	for (unit = 0; unit < SIM_UNITS; unit++)
		sim_noise(chip, lcd->unit[unit].ram, sizeof(lcd->unit[unit].ram));
}

static u8 nju6457_random(struct sim_chip *chip, unsigned int limit)
{
	u8 byte;

	sim_noise(chip, &byte, 1);
	return byte * limit / 256;
}

static void nju6457_scramble(struct sim_chip *chip)
{
	struct nju6457 *lcd = chip->state;
	struct nju6457_unit *u;

	for (u = lcd->unit; u < lcd->unit + SIM_UNITS; u++) {
		u->view.on = nju6457_random(chip, 2);
		u->view.inverse = nju6457_random(chip, 2);
		u->view.static_drive = nju6457_random(chip, 2);
		u->view.duty = LINES >> nju6457_random(chip, 2);
		u->view.start_line = nju6457_random(chip, LINES);
		u->page = nju6457_random(chip, PAGES);
		u->column = nju6457_random(chip, COLUMNS + 1);
		u->rmw = nju6457_random(chip, 2);
		u->rmw_column = nju6457_random(chip, COLUMNS + 1);
		u->holder = nju6457_random(chip, 256);
		sim_noise(chip, u->ram, sizeof(u->ram));
	}
}

static void nju6457_wire(struct sim_chip *chip)
{
	struct sim_config *config = &chip->config;
	struct nju6457 *lcd = chip->state;
	unsigned int unit;

	if (!config->units)
		config->columns[config->units++] = (struct sim_columns) { 0, COLUMNS - 1 };
	for (unit = 0; unit < config->units; unit++)
		chip->segs += nju6457_width(&config->columns[unit]);
	chip->coms = config->rows ?: LINES;

	chip->pins &= ~(SIM_STROBE_PINS | BIT(SIM_RESET));
	chip->pins |= config->strapped_80 ? SIM_STROBE_PINS : BIT(SIM_RESET);
	lcd->rest = !config->strapped_80;
	lcd->rest_known = true;
}

const struct sim_model sim_nju6457 = {
	.features = SIM_HAS_UNITS,
	.state_size = sizeof(struct nju6457),
	.bus_pins = SIM_PARALLEL_PINS,
	.rest_high = SIM_SELECT_PINS,
	.wire = nju6457_wire,
	.reset = nju6457_reset,
	.scramble = nju6457_scramble,
	.edge = nju6457_edge,
	.turn = nju6457_turn,
	.sample = nju6457_sample,
	.status = nju6457_status,
	.draw = nju6457_draw,
};
EXPORT_SYMBOL_GPL(sim_nju6457);
