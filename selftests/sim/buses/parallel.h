/* SPDX-License-Identifier: GPL-2.0 */
/* An 8-bit bus of the 68 or 80 type, with up to ten NJU6457s ("units") on it. */
#ifndef SIM_PARALLEL_H
#define SIM_PARALLEL_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../common/chip.h"

#define SIM_DATA_PINS		GENMASK(SIM_D7, SIM_D0)
#define SIM_STROBE_PINS		(BIT(SIM_E) | BIT(SIM_E2) | BIT(SIM_RW))
#define SIM_SELECT_PINS		(BIT(SIM_CS) | BIT(SIM_CS2))
#define SIM_PARALLEL_PINS	(SIM_DATA_PINS | SIM_STROBE_PINS | SIM_SELECT_PINS | BIT(SIM_A0))

/**
 * struct sim_port - one unit's side of the bus
 * @strobed: a strobe is active, whether or not the unit is selected
 * @strobe: its pin
 * @active: the strobe is a cycle of this unit's
 * @read: the current or latest cycle is a read
 * @heard: the unit takes part in it
 * @sampled: the host has looked at the data of that read
 * @data: that data
 * @fault: a rule that the host has broken, unless it is parking its lines
 * @began: when that cycle began
 * @ended: when the latest one ended
 */
struct sim_port {
	bool strobed;
	u8 strobe;
	bool active;
	bool read;
	bool heard;
	bool sampled;
	u8 data;
	const char *fault;
	s64 began;
	s64 ended;
};

/**
 * struct sim_parallel - the state of the bus
 * @port: each unit's side
 * @latest: the unit whose cycle began last
 * @data_changed: when the host last moved, took or let go of a data line
 */
struct sim_parallel {
	struct sim_port port[SIM_UNITS];
	unsigned int latest;
	s64 data_changed;
};

/**
 * struct sim_parallel_target - what is behind the bus
 * @accept: a cycle begins; can the units take it?
 * @read: a read has begun; @data is the level of A0
 * @write: a write has ended
 */
struct sim_parallel_target {
	bool (*accept)(struct sim_chip *chip);
	u8 (*read)(struct sim_chip *chip, unsigned int unit, bool data);
	void (*write)(struct sim_chip *chip, unsigned int unit, bool data, u8 byte);
};

void sim_parallel_reset(struct sim_parallel *bus);
void sim_parallel_edge(struct sim_chip *chip, struct sim_parallel *bus,
		       const struct sim_parallel_target *target, unsigned int pin, bool level);
void sim_parallel_turn(struct sim_chip *chip, struct sim_parallel *bus,
		       unsigned int pin, bool driven);
void sim_parallel_sample(struct sim_chip *chip, struct sim_parallel *bus, unsigned long pins);

/* Is there one E for all the units, and a way to select among them? */
static inline bool sim_parallel_selects(const struct sim_chip *chip)
{
	return chip->config.chip_selects || chip->config.shared_select;
}

static inline unsigned int sim_cs_pin(const struct sim_chip *chip, unsigned int unit)
{
	if (!unit || chip->config.shared_select)
		return SIM_CS;

	return unit == 1 ? SIM_CS2 : SIM_CHIP3 + unit - 2;
}

static inline unsigned int sim_e_pin(const struct sim_chip *chip, unsigned int unit)
{
	if (!unit || sim_parallel_selects(chip))
		return SIM_E;

	return unit == 1 ? SIM_E2 : SIM_CHIP3 + unit - 2;
}

/* The level that reaches the chip, behind the module's inverter */
static inline bool sim_e_level(const struct sim_chip *chip, unsigned int unit)
{
	return sim_pin(chip, sim_e_pin(chip, unit)) != chip->config.inverted_enable;
}

static inline bool sim_selected(const struct sim_chip *chip, unsigned int unit)
{
	return !sim_parallel_selects(chip) ||
	       sim_pin(chip, sim_cs_pin(chip, unit)) == (unit && chip->config.shared_select);
}

static inline bool sim_parallel_is_68(const struct sim_chip *chip)
{
	return sim_pin(chip, SIM_RESET);
}

#endif
