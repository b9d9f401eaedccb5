/* SPDX-License-Identifier: GPL-2.0 */
/* The NJU6457's parallel bus, made of GPIOs. */
#ifndef NJU6457_BUS_H
#define NJU6457_BUS_H

#include <linux/types.h>

struct device;
struct gpio_desc;
struct gpio_descs;

/* The level of A0 */
enum nju6457_register {
	NJU6457_CONTROL,
	NJU6457_RAM,
};

/**
 * struct nju6457_bus - a bus of 68 or 80 type
 * @data: D0-D7
 * @a0: A0
 * @strobes: E, for all chips or for each; or WR
 * @rw: R/W of the 68 type, if it is wired
 * @rd: RD of the 80 type, if it is wired
 * @selects: CS of each chip, if they are wired
 * @chip: the chip that the cycles go to
 * @selected: its CS is asserted
 * @reg: the level of @a0
 * @driving: @data are outputs
 * @unsure: after an error, @reg and @driving may be wrong
 * @error: the first error; no cycle is made until it is cleared
 */
struct nju6457_bus {
	struct gpio_descs *data;
	struct gpio_desc *a0;
	struct gpio_descs *strobes;
	struct gpio_desc *rw;
	struct gpio_desc *rd;
	struct gpio_descs *selects;
	unsigned int chip;
	bool selected;
	enum nju6457_register reg;
	bool driving;
	bool unsure;
	int error;
};

static inline bool nju6457_bus_can_read(const struct nju6457_bus *bus)
{
	return bus->rw || bus->rd;
}

int nju6457_bus_probe(struct nju6457_bus *bus, struct device *dev, unsigned int chips);
void nju6457_bus_begin(struct nju6457_bus *bus, unsigned int chip);
int nju6457_bus_end(struct nju6457_bus *bus);
void nju6457_bus_write(struct nju6457_bus *bus, enum nju6457_register reg, u8 byte);
u8 nju6457_bus_read(struct nju6457_bus *bus, enum nju6457_register reg);
int nju6457_bus_reset(struct nju6457_bus *bus, struct gpio_desc *pin);

#endif
