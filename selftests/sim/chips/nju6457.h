/* SPDX-License-Identifier: GPL-2.0 */
/* The chips ("units") of a module of NJU6457s or their kin. */
#ifndef SIM_NJU6457_H
#define SIM_NJU6457_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../buses/parallel.h"
#include "../common/chip.h"

#define COLUMNS		SIM_UNIT_SEGS
#define PAGES		4
#define LINES		(PAGES * 8)

/* Bits of &sim_chip.upset */
#define UPSET_COLUMN(unit)	BIT(unit)
#define UPSET_RMW(unit)		BIT(SIM_UNITS + (unit))
#define UPSET_STATIC(unit)	BIT(2 * SIM_UNITS + (unit))
#define UPSET_DEAD		BIT(3 * SIM_UNITS)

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
	s64 long_pulse;		/* RST's latest edge may have ended one of this length */
	s64 skipped;		/* &sim_clock.skipped at the latest edge of RST */
	struct nju6457_unit unit[SIM_UNITS];
};

void nju6457_draw(const struct sim_chip *chip, u8 *picture);
void nju6457_unit_write(struct sim_chip *chip, unsigned int unit, bool data, u8 byte);
u8 nju6457_unit_read(struct sim_chip *chip, unsigned int unit, bool data);
void nju6457_check_dc(struct sim_chip *chip, unsigned int unit);
void nju6457_initialise(struct nju6457 *lcd);
void nju6457_scramble(struct sim_chip *chip);

static inline bool nju6457_power_save(const struct nju6457_view *view)
{
	return !view->on && view->static_drive;
}

#endif
