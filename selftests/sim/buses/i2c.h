/* SPDX-License-Identifier: GPL-2.0 */
/* A fast-mode I2C target on SCL and SDA. */
#ifndef SIM_I2C_H
#define SIM_I2C_H

#include <linux/types.h>

#include "../common/chip.h"

#define SIM_I2C_PINS	(BIT(SIM_SCL) | BIT(SIM_SDA))

/*
 * @index counts a message's data bytes from 0. @read fetches a byte before its
 * first bit, and @sent follows its last. @stop is any STOP on the bus.
 */
struct sim_i2c_target {
	u8 address;
	void (*write)(struct sim_chip *chip, unsigned int index, u8 byte);
	u8 (*read)(struct sim_chip *chip, unsigned int index);
	void (*sent)(struct sim_chip *chip, unsigned int index);
	void (*stop)(struct sim_chip *chip);
};

enum sim_i2c_phase {
	SIM_I2C_IDLE,
	SIM_I2C_ADDRESS,
	SIM_I2C_WRITE,
	SIM_I2C_READ,
	SIM_I2C_IGNORE,
};

struct sim_i2c {
	enum sim_i2c_phase phase;
	unsigned int byte;	/* of the message; 0 is the address */
	unsigned int clocks;	/* of this byte; the ninth acknowledges */
	unsigned int fail_at;
	u8 in;
	u8 out;
	bool ack;
	bool clocked;		/* SCL has risen since the START */
	s64 rose;
};

void sim_i2c_edge(struct sim_chip *chip, struct sim_i2c *i2c,
		  const struct sim_i2c_target *target, unsigned int pin, bool level);

#endif
