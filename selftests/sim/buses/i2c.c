// SPDX-License-Identifier: GPL-2.0
/*
 * Framing and timing of an I2C target. Clocks outside a message, as in bus
 * recovery, are ignored.
 */

#include <linux/limits.h>

#include "../common/chip.h"
#include "i2c.h"

/* Minima in ns */
#define T_PERIOD	2500
#define T_LOW		1300
#define T_HIGH		600
#define T_SU_STA	600
#define T_HD_STA	600
#define T_SU_DAT	100
#define T_SU_STO	600
#define T_BUF		1300

/* i2c-algo-bit repeats a refused address this often before it tells its caller. */
#define ADDRESS_RETRIES	3

static void sim_i2c_drive(struct sim_chip *chip, bool level)
{
	if (level)
		chip->pulled_low &= ~BIT(SIM_SDA);
	else
		chip->pulled_low |= BIT(SIM_SDA);
}

static void sim_i2c_start(struct sim_chip *chip, struct sim_i2c *i2c)
{
	if (i2c->phase == SIM_I2C_IDLE)
		sim_check_time(chip, "bus free time", sim_since(chip, SIM_SDA), T_BUF);
	else
		sim_check_time(chip, "START set-up", sim_since(chip, SIM_SCL), T_SU_STA);

	*i2c = (struct sim_i2c) { .phase = SIM_I2C_ADDRESS, .fail_at = UINT_MAX };
	chip->lost = false;
	chip->broken = false;
	chip->count.transfers++;
}

static void sim_i2c_stop(struct sim_chip *chip, struct sim_i2c *i2c,
			 const struct sim_i2c_target *target)
{
	if (i2c->phase != SIM_I2C_IDLE)
		sim_check_time(chip, "STOP set-up", sim_since(chip, SIM_SCL), T_SU_STO);
	i2c->phase = SIM_I2C_IDLE;
	target->stop(chip);
}

static bool sim_i2c_fails(struct sim_chip *chip, struct sim_i2c *i2c)
{
	return i2c->byte == i2c->fail_at && sim_fault_spend(chip);
}

static bool sim_i2c_address(struct sim_chip *chip, struct sim_i2c *i2c,
			    const struct sim_i2c_target *target)
{
	bool read = i2c->in & 1;

	if (i2c->in >> 1 != target->address || !sim_check_awake(chip))
		return false;

	if (chip->fault.retries) {
		chip->fault.retries--;
		return false;
	}

	/* The address is the only byte of a read that a target can refuse. */
	if (sim_fault_due(chip))
		i2c->fail_at = read ? 0 : chip->fault.bits / 8;
	if (sim_i2c_fails(chip, i2c)) {
		chip->fault.retries = ADDRESS_RETRIES;
		return false;
	}

	i2c->phase = read ? SIM_I2C_READ : SIM_I2C_WRITE;
	return true;
}

static void sim_i2c_byte(struct sim_chip *chip, struct sim_i2c *i2c,
			 const struct sim_i2c_target *target)
{
	chip->count.bytes++;

	if (i2c->phase == SIM_I2C_READ) {
		i2c->ack = false;
		target->sent(chip, i2c->byte - 1);
		return;
	}

	if (i2c->phase == SIM_I2C_ADDRESS)
		i2c->ack = sim_i2c_address(chip, i2c, target);
	else
		i2c->ack = !sim_i2c_fails(chip, i2c);

	if (!i2c->ack)
		i2c->phase = SIM_I2C_IGNORE;
	else if (i2c->byte)
		target->write(chip, i2c->byte - 1, i2c->in);
}

static void sim_i2c_rise(struct sim_chip *chip, struct sim_i2c *i2c,
			 const struct sim_i2c_target *target)
{
	sim_check_time(chip, "SCL low time", sim_since(chip, SIM_SCL), T_LOW);
	sim_check_time(chip, "data set-up", sim_since(chip, SIM_SDA), T_SU_DAT);
	if (i2c->clocked)
		sim_check_time(chip, "SCL period", sim_elapsed(chip, i2c->rose), T_PERIOD);
	i2c->clocked = true;
	i2c->rose = chip->now;

	if (i2c->phase == SIM_I2C_IGNORE)
		return;

	if (++i2c->clocks <= 8)
		i2c->in = i2c->in << 1 | sim_wire(chip, SIM_SDA);

	if (i2c->clocks == 8)
		sim_i2c_byte(chip, i2c, target);
	else if (i2c->clocks == 9 && sim_wire(chip, SIM_SDA))
		i2c->phase = SIM_I2C_IGNORE;
}

static void sim_i2c_fall(struct sim_chip *chip, struct sim_i2c *i2c,
			 const struct sim_i2c_target *target)
{
	if (i2c->clocked)
		sim_check_time(chip, "SCL high time", sim_since(chip, SIM_SCL), T_HIGH);
	else
		sim_check_time(chip, "START hold", sim_since(chip, SIM_SDA), T_HD_STA);

	if (i2c->phase == SIM_I2C_IGNORE)
		return;

	if (i2c->clocks == 9) {
		if (i2c->phase == SIM_I2C_READ)
			i2c->out = target->read(chip, i2c->byte);
		i2c->clocks = 0;
		i2c->byte++;
	}

	if (i2c->clocks == 8)
		sim_i2c_drive(chip, !i2c->ack);
	else
		sim_i2c_drive(chip, i2c->phase != SIM_I2C_READ || i2c->out & (0x80 >> i2c->clocks));
}

void sim_i2c_edge(struct sim_chip *chip, struct sim_i2c *i2c,
		  const struct sim_i2c_target *target, unsigned int pin, bool level)
{
	if (chip->lost && i2c->phase != SIM_I2C_IDLE)
		i2c->phase = SIM_I2C_IGNORE;

	if (pin == SIM_SDA && sim_pin(chip, SIM_SCL) && !(chip->pulled_low & BIT(SIM_SDA))) {
		if (level)
			sim_i2c_stop(chip, i2c, target);
		else
			sim_i2c_start(chip, i2c);
	} else if (pin == SIM_SCL && i2c->phase != SIM_I2C_IDLE) {
		if (level)
			sim_i2c_rise(chip, i2c, target);
		else
			sim_i2c_fall(chip, i2c, target);
	}
}
