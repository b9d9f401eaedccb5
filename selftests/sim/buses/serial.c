// SPDX-License-Identifier: GPL-2.0
/*
 * Framing and timing of a serial input. A CS pulse with no clock in it breaks
 * no rule here: SPI controllers make those while they set a device up.
 */

#include <linux/limits.h>

#include "../common/chip.h"
#include "serial.h"

static enum sim_serial_event sim_serial_select(struct sim_chip *chip, struct sim_serial *serial)
{
	serial->idle = serial->bits ? sim_since(chip, SIM_CS) : S64_MAX;
	serial->bits = 0;
	serial->refused = false;
	chip->lost = !sim_awake(chip);
	chip->broken = false;
	chip->count.transfers++;

	return SIM_SERIAL_BEGIN;
}

static enum sim_serial_event sim_serial_release(struct sim_chip *chip, struct sim_serial *serial,
						const struct sim_serial_rules *rules)
{
	if (serial->bits) {
		if (rules->ends_low && sim_pin(chip, SIM_SCK))
			sim_violation(chip, "SCK is high at the end of a frame");
		sim_check_time(chip, "CS hold", sim_since(chip, SIM_SCK), rules->cs_hold);
	}

	return SIM_SERIAL_END;
}

static enum sim_serial_event sim_serial_rise(struct sim_chip *chip, struct sim_serial *serial,
					     const struct sim_serial_rules *rules)
{
	if (!serial->refused)
		serial->refused = !sim_check_awake(chip);

	if (!serial->bits) {
		sim_check_time(chip, "CS idle time", serial->idle, rules->cs_idle);
		sim_check_time(chip, "CS set-up", sim_since(chip, SIM_CS), rules->cs_setup);
	}
	if (!chip->config.untimed_clock) {
		if (serial->bits)
			sim_check_time(chip, "SCK period", sim_elapsed(chip, serial->rose),
				       rules->clock_period);
		sim_check_time(chip, "SCK low time", sim_since(chip, SIM_SCK), rules->clock_low);
		sim_check_time(chip, "data set-up", sim_since(chip, SIM_SI), rules->data_setup);
	}

	serial->rose = chip->now;
	serial->shift = serial->shift << 1 | sim_pin(chip, SIM_SI);
	if (++serial->bits % 8 == 0)
		chip->count.bytes++;

	return SIM_SERIAL_RISE;
}

static enum sim_serial_event sim_serial_fall(struct sim_chip *chip, struct sim_serial *serial,
					     const struct sim_serial_rules *rules)
{
	if (!serial->bits) {
		sim_check_time(chip, "CS wait", sim_since(chip, SIM_CS), rules->cs_wait);
		return SIM_SERIAL_NONE;
	}

	if (!chip->config.untimed_clock)
		sim_check_time(chip, "SCK high time", sim_since(chip, SIM_SCK), rules->clock_high);

	return SIM_SERIAL_FALL;
}

enum sim_serial_event sim_serial_edge(struct sim_chip *chip, struct sim_serial *serial,
				      const struct sim_serial_rules *rules,
				      unsigned int pin, bool level)
{
	bool selected = sim_pin(chip, SIM_CS) == rules->cs_active;
	enum sim_serial_event event = SIM_SERIAL_NONE;

	if (pin == SIM_CS && selected)
		event = sim_serial_select(chip, serial);
	else if (pin == SIM_CS)
		event = sim_serial_release(chip, serial, rules);
	else if (pin == SIM_SCK && selected && level)
		event = sim_serial_rise(chip, serial, rules);
	else if (pin == SIM_SCK && selected)
		event = sim_serial_fall(chip, serial, rules);
	else if (pin == SIM_SI && selected && serial->bits && sim_pin(chip, SIM_SCK) &&
		 !chip->config.untimed_clock)
		sim_check_time(chip, "data hold", sim_since(chip, SIM_SCK), rules->data_hold);

	return chip->lost ? SIM_SERIAL_NONE : event;
}
