// SPDX-License-Identifier: GPL-2.0
/*
 * Cycles and timing of the NJU6457's bus. Only an edge starts a cycle: as RST
 * changes the bus type, resting lines come to look like active strobes.
 */

#include <linux/minmax.h>

#include "../common/chip.h"
#include "parallel.h"

#define CYCLE_NS		1000
#define ADDRESS_SETUP_NS	20
#define ADDRESS_HOLD_NS		10
#define E_READ_NS		100
#define E_WRITE_NS		80
#define RD_WR_NS		200
#define DATA_SETUP_NS		80
#define DATA_HOLD_NS		10
#define ACCESS_NS		90
#define OUTPUT_HOLD_NS		10
#define OUTPUT_DISABLE_NS	60

/* Forgets all cycles, even one in progress. */
void sim_parallel_reset(struct sim_parallel *bus)
{
	unsigned int unit;

	bus->data_changed = SIM_LONG_AGO;
	for (unit = 0; unit < SIM_UNITS; unit++)
		bus->port[unit] = (struct sim_port) {
			.began = SIM_LONG_AGO,
			.ended = SIM_LONG_AGO,
		};
}

static bool sim_listening(const struct sim_chip *chip)
{
	return sim_pin(chip, SIM_VDD) && !chip->unplugged;
}

static bool sim_port_answers(const struct sim_chip *chip, const struct sim_port *port)
{
	return port->read && port->heard && !chip->unplugged;
}

static bool sim_port_drives(const struct sim_chip *chip, const struct sim_port *port)
{
	return sim_port_answers(chip, port) &&
	       (port->active || sim_elapsed(chip, port->ended) < OUTPUT_DISABLE_NS);
}

/* Where the host drives a line too, the host wins. */
static void sim_port_output(struct sim_chip *chip, const struct sim_port *port)
{
	unsigned long released = SIM_DATA_PINS & ~chip->driven;

	chip->pins = (chip->pins & ~released) | ((unsigned long)port->data << SIM_D0 & released);
}

static s64 sim_address_setup(const struct sim_chip *chip, unsigned int unit)
{
	s64 changed = chip->changed[SIM_A0];

	if (sim_parallel_is_68(chip))
		changed = max(changed, chip->changed[SIM_RW]);
	if (sim_parallel_selects(chip))
		changed = max(changed, chip->changed[sim_cs_pin(chip, unit)]);

	return sim_elapsed(chip, changed);
}

static void sim_cycle_begin(struct sim_chip *chip, struct sim_parallel *bus,
			    const struct sim_parallel_target *target, unsigned int unit)
{
	struct sim_port *port = &bus->port[unit];
	s64 cycle = sim_elapsed(chip, port->began);
	unsigned int other;

	bus->latest = unit;
	port->active = true;
	port->read = sim_parallel_is_68(chip) ? sim_pin(chip, SIM_RW) : port->strobe != SIM_RW;
	port->heard = false;
	port->sampled = false;
	port->began = chip->now;
	if (!sim_listening(chip))
		return;

	port->heard = target->accept(chip);
	sim_check_time(chip, "cycle time", cycle, max_t(u32, chip->config.cycle_ns, CYCLE_NS));
	sim_check_time(chip, "address set-up", sim_address_setup(chip, unit), ADDRESS_SETUP_NS);
	if (!port->heard || !port->read)
		return;

	if (chip->driven & SIM_DATA_PINS)
		sim_violation(chip, "host and chip both drive the data lines");
	for (other = 0; other < chip->config.units; other++)
		if (other != unit && sim_port_drives(chip, &bus->port[other]))
			sim_violation(chip, "two chips drive the data lines");

	port->data = target->read(chip, unit, sim_pin(chip, SIM_A0));
	sim_port_output(chip, port);
}

static void sim_cycle_end(struct sim_chip *chip, struct sim_parallel *bus,
			  const struct sim_parallel_target *target, unsigned int unit)
{
	struct sim_port *port = &bus->port[unit];
	s64 width = sim_elapsed(chip, port->began);

	port->active = false;
	port->ended = chip->now;

	/* Only now, so that a host may park its lines low while VDD is off. */
	if (chip->unplugged || !sim_check_awake(chip))
		return;

	if (sim_parallel_is_68(chip))
		sim_check_time(chip, "E pulse", width, port->read ? E_READ_NS : E_WRITE_NS);
	else
		sim_check_time(chip, port->read ? "RD pulse" : "WR pulse", width, RD_WR_NS);
	sim_check_time(chip, "the module's strobe", width, chip->config.strobe_ns);
	if (port->read)
		return;

	if (~chip->driven & SIM_DATA_PINS)
		sim_violation(chip, "write with the data lines released");
	sim_check_time(chip, "data set-up", sim_elapsed(chip, bus->data_changed), DATA_SETUP_NS);

	if (port->heard)
		target->write(chip, unit, sim_pin(chip, SIM_A0), (u8)(chip->pins >> SIM_D0));
}

/*
 * A host that is about to cut VDD releases the data lines and takes the others
 * low, in any order. So that is judged only if the strobe comes to an end.
 */
static void sim_port_fault(struct sim_chip *chip, struct sim_port *port, unsigned int pin,
			   const char *fault)
{
	if (sim_pin(chip, pin) || (chip->driven & SIM_DATA_PINS))
		sim_violation(chip, "%s", fault);
	else if (!chip->excused)
		port->fault = fault;
}

/* Returns true if a cycle has begun. */
static bool sim_strobe_edge(struct sim_chip *chip, struct sim_parallel *bus,
			    const struct sim_parallel_target *target, unsigned int unit,
			    unsigned int pin, bool asserted)
{
	struct sim_port *port = &bus->port[unit];

	if (!asserted) {
		if (pin != port->strobe)
			return false;
		port->strobed = false;
		if (port->fault)
			sim_violation(chip, "%s", port->fault);
		port->fault = NULL;
		if (port->active)
			sim_cycle_end(chip, bus, target, unit);
		return false;
	}

	if (port->strobed) {
		if (port->active && sim_listening(chip))
			sim_port_fault(chip, port, pin, "RD and WR are both low");
		return false;
	}

	port->strobed = true;
	port->strobe = pin;
	if (!sim_selected(chip, unit))
		return false;

	sim_cycle_begin(chip, bus, target, unit);
	return true;
}

static void sim_address_edge(struct sim_chip *chip, struct sim_port *port, unsigned int pin,
			     bool in_cycle)
{
	const char *fault = pin == SIM_A0 ? "A0 moves during a cycle" :
			    pin == SIM_RW ? "R/W moves during a cycle" : "CS moves during a cycle";

	if (!sim_listening(chip))
		return;

	if (in_cycle)
		sim_port_fault(chip, port, pin, fault);
	else
		sim_check_time(chip, "address hold", sim_elapsed(chip, port->ended),
			       ADDRESS_HOLD_NS);
}

static void sim_data_edge(struct sim_chip *chip, struct sim_parallel *bus)
{
	unsigned int unit;

	bus->data_changed = chip->now;
	if (!sim_listening(chip))
		return;

	for (unit = 0; unit < chip->config.units; unit++)
		if (!bus->port[unit].read)
			sim_check_time(chip, "data hold", sim_elapsed(chip, bus->port[unit].ended),
				       DATA_HOLD_NS);
}

void sim_parallel_edge(struct sim_chip *chip, struct sim_parallel *bus,
		       const struct sim_parallel_target *target, unsigned int pin, bool level)
{
	bool is_68 = sim_parallel_is_68(chip);
	bool begun = false;
	unsigned int unit;

	if (BIT(pin) & SIM_DATA_PINS) {
		sim_data_edge(chip, bus);
		return;
	}

	for (unit = 0; unit < chip->config.units; unit++) {
		struct sim_port *port = &bus->port[unit];

		if (pin == sim_e_pin(chip, unit))
			begun |= sim_strobe_edge(chip, bus, target, unit, pin,
						 sim_e_level(chip, unit) == is_68);
		else if (pin == SIM_RW && !is_68)
			begun |= sim_strobe_edge(chip, bus, target, unit, pin, !level);
		else if (pin == SIM_A0 || pin == SIM_RW)
			sim_address_edge(chip, port, pin, port->active);
		else if (pin == sim_cs_pin(chip, unit) && sim_parallel_selects(chip))
			sim_address_edge(chip, port, pin, port->strobed);
	}

	chip->count.bytes += begun;
	chip->count.transfers += begun;
}

void sim_parallel_turn(struct sim_chip *chip, struct sim_parallel *bus,
		       unsigned int pin, bool driven)
{
	unsigned int unit;

	if (!(BIT(pin) & SIM_DATA_PINS))
		return;

	sim_data_edge(chip, bus);
	for (unit = 0; unit < chip->config.units; unit++) {
		if (!sim_port_drives(chip, &bus->port[unit]))
			continue;
		if (driven)
			sim_violation(chip, "host and chip both drive the data lines");
		else
			sim_port_output(chip, &bus->port[unit]);
	}
}

/* Judges the latest cycle only. Looking at an idle bus is no violation. */
void sim_parallel_sample(struct sim_chip *chip, struct sim_parallel *bus, unsigned long pins)
{
	struct sim_port *port = &bus->port[bus->latest];

	if (!(pins & SIM_DATA_PINS & ~chip->driven) || !sim_port_answers(chip, port))
		return;

	if (sim_elapsed(chip, port->began) < ACCESS_NS)
		sim_check_time(chip, "access time", sim_elapsed(chip, port->began), ACCESS_NS);
	else if (!port->active && !port->sampled && bus->data_changed < port->ended &&
		 chip->now - port->ended > OUTPUT_HOLD_NS)
		sim_violation(chip, "data sampled after the output hold time");
	port->sampled = true;
}
