/* SPDX-License-Identifier: GPL-2.0 */
/* A write-only serial input (CS, SCK, SI) that samples as SCK rises. */
#ifndef SIM_SERIAL_H
#define SIM_SERIAL_H

#include <linux/types.h>

#include "../common/chip.h"

#define SIM_SERIAL_PINS	(BIT(SIM_CS) | BIT(SIM_SCK) | BIT(SIM_SI))

/* Times are minima in ns. */
struct sim_serial_rules {
	bool cs_active;		/* the level that selects the chip */
	bool ends_low;		/* SCK must be low when a frame ends */
	u32 clock_period;
	u32 clock_low;
	u32 clock_high;
	u32 data_setup;
	u32 data_hold;
	u32 cs_wait;		/* from selection until a high SCK falls */
	u32 cs_setup;		/* from selection until SCK rises */
	u32 cs_hold;		/* from the last SCK edge until release */
	u32 cs_idle;		/* between frames */
};

struct sim_serial {
	unsigned int bits;	/* in this frame so far */
	u8 shift;		/* the last eight, the newest in bit 0 */
	bool refused;
	s64 idle;
	s64 rose;		/* when SCK last did */
};

enum sim_serial_event {
	SIM_SERIAL_NONE,
	SIM_SERIAL_BEGIN,
	SIM_SERIAL_RISE,
	SIM_SERIAL_FALL,
	SIM_SERIAL_END,
};

enum sim_serial_event sim_serial_edge(struct sim_chip *chip, struct sim_serial *serial,
				      const struct sim_serial_rules *rules,
				      unsigned int pin, bool level);

#endif
