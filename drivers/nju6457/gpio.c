// SPDX-License-Identifier: GPL-2.0
/*
 * The NJU6457's parallel bus, made of GPIOs. With E active high and WR and RD
 * active low, both types have the same cycle:
 *
 *	A0, R/W, data	X=======================X
 *	strobe		______/------\__________
 *			set-up pulse  recovery		1 us in all
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/preempt.h>
#include <linux/property.h>

#include "../nju-lcd.h"
#include "bus.h"

#define NJU6457_SETUP_NS	100
#define NJU6457_PULSE_NS	300
#define NJU6457_RECOVERY_NS	600

#define NJU6457_RESET_US	2
#define NJU6457_RESET_MAX_US	1000
#define NJU6457_RESET_TRIES	5
#define NJU6457_AFTER_RESET_US	1000

static void nju6457_bus_set(struct nju6457_bus *bus, struct gpio_desc *gpio, unsigned long value)
{
	/* Unlike the call for one GPIO, this reports errors on every kernel that has any. */
	int ret = gpio ? gpiod_set_array_value_cansleep(1, &gpio, NULL, &value) : 0;

	bus->error = bus->error ?: ret;
}

/* Let go of the data lines, before the chip may drive them. */
static void nju6457_bus_release(struct nju6457_bus *bus)
{
	for (unsigned int i = 0; bus->driving && i < BITS_PER_BYTE; i++)
		bus->error = gpiod_direction_input(bus->data->desc[i]) ?: bus->error;

	bus->driving = bus->error;
}

static void nju6457_bus_drive(struct nju6457_bus *bus, unsigned long byte)
{
	struct gpio_descs *data = bus->data;

	if (bus->driving && !bus->unsure) {
		bus->error = gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info,
							    &byte);
		return;
	}

	nju6457_bus_set(bus, bus->rw, 0);
	for (unsigned int i = 0; i < BITS_PER_BYTE && !bus->error; i++)
		bus->error = gpiod_direction_output(data->desc[i], byte >> i & 1);

	bus->driving = true;
}

static struct gpio_desc *nju6457_bus_strobe(const struct nju6457_bus *bus)
{
	return bus->strobes->desc[bus->strobes->ndescs > 1 ? bus->chip : 0];
}

static void nju6457_bus_select(struct nju6457_bus *bus, bool selected)
{
	if (bus->selects && bus->selected != selected)
		nju6457_bus_set(bus, bus->selects->desc[bus->chip], selected);
	bus->selected = selected;
}

static void nju6457_bus_open_cycle(struct nju6457_bus *bus, enum nju6457_register reg,
				   struct gpio_desc *strobe)
{
	nju6457_bus_select(bus, true);
	if (reg != bus->reg || bus->unsure)
		nju6457_bus_set(bus, bus->a0, reg);
	bus->reg = reg;
	bus->unsure = false;

	ndelay(NJU6457_SETUP_NS);
	if (!bus->error)
		nju6457_bus_set(bus, strobe, 1);
	ndelay(NJU6457_PULSE_NS);
}

static void nju6457_bus_close_cycle(struct nju6457_bus *bus, struct gpio_desc *strobe)
{
	nju6457_bus_set(bus, strobe, 0);
	ndelay(NJU6457_RECOVERY_NS);
}

void nju6457_bus_write(struct nju6457_bus *bus, enum nju6457_register reg, u8 byte)
{
	if (bus->error)
		return;

	nju6457_bus_drive(bus, byte);
	nju6457_bus_open_cycle(bus, reg, nju6457_bus_strobe(bus));
	nju6457_bus_close_cycle(bus, nju6457_bus_strobe(bus));
}

u8 nju6457_bus_read(struct nju6457_bus *bus, enum nju6457_register reg)
{
	struct gpio_desc *strobe = bus->rd ?: nju6457_bus_strobe(bus);
	struct gpio_descs *data = bus->data;
	unsigned long byte = 0;
	int ret;

	if (bus->error)
		return 0;

	nju6457_bus_release(bus);
	nju6457_bus_set(bus, bus->rw, 1);
	nju6457_bus_open_cycle(bus, reg, strobe);
	ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &byte);
	bus->error = bus->error ?: ret;
	nju6457_bus_close_cycle(bus, strobe);

	return byte;
}

/* No line moves until there is a cycle to make. */
void nju6457_bus_begin(struct nju6457_bus *bus, unsigned int chip)
{
	bus->error = 0;
	bus->chip = chip;
}

/* The first error since nju6457_bus_begin(). */
int nju6457_bus_end(struct nju6457_bus *bus)
{
	nju6457_bus_select(bus, false);
	bus->unsure |= !!bus->error;

	return bus->error;
}

/* The pulse has an upper limit, so no other task may run during it, if we can help that. */
static void nju6457_bus_pulse(struct nju6457_bus *bus, struct gpio_desc *pin)
{
	if (gpiod_cansleep(pin)) {
		nju6457_bus_set(bus, pin, 1);
		udelay(NJU6457_RESET_US);
		nju6457_bus_set(bus, pin, 0);
		return;
	}

	preempt_disable();
	gpiod_set_value(pin, 1);
	udelay(NJU6457_RESET_US);
	gpiod_set_value(pin, 0);
	preempt_enable();
}

/* A pulse that has taken too long all the same is made again. */
int nju6457_bus_reset(struct nju6457_bus *bus, struct gpio_desc *pin)
{
	/* For the length of the pulse the chip is on the other type of bus, and may see a read. */
	bus->error = 0;
	if (nju6457_bus_can_read(bus))
		nju6457_bus_release(bus);

	for (unsigned int try = 0; try < NJU6457_RESET_TRIES; try++) {
		ktime_t start = ktime_get();
		s64 width;

		nju6457_bus_pulse(bus, pin);
		width = ktime_us_delta(ktime_get(), start);

		fsleep(NJU6457_AFTER_RESET_US);
		if (width < NJU6457_RESET_MAX_US)
			break;
	}

	bus->unsure |= !!bus->error;

	return bus->error;
}

static int nju6457_bus_get_strobes(struct nju6457_bus *bus, struct device *dev)
{
	bool type68 = device_property_present(dev, "enable-gpios");
	struct gpio_desc *read;

	if (type68 == device_property_present(dev, "wr-gpios"))
		return nju_prop_error(dev, dev_fwnode(dev), "enable-gpios",
				      "the bus needs either this or wr-gpios");

	if (device_property_present(dev, type68 ? "rd-gpios" : "rw-gpios"))
		return nju_prop_error(dev, dev_fwnode(dev), type68 ? "rd-gpios" : "rw-gpios",
				      "goes only with %s", type68 ? "wr-gpios" : "enable-gpios");

	bus->strobes = nju_prop_gpios(dev, type68 ? "enable" : "wr", GPIOD_OUT_LOW, true);
	if (IS_ERR(bus->strobes))
		return PTR_ERR(bus->strobes);

	if (!type68 && bus->strobes->ndescs != 1)
		return nju_prop_error(dev, dev_fwnode(dev), "wr-gpios", "must be one GPIO");

	read = nju_prop_gpio(dev, type68 ? "rw" : "rd", GPIOD_OUT_LOW, false);
	if (type68)
		bus->rw = read;
	else
		bus->rd = read;

	return PTR_ERR_OR_ZERO(read);
}

static int nju6457_bus_get_selects(struct nju6457_bus *bus, struct device *dev, unsigned int chips)
{
	unsigned int strobes = bus->strobes->ndescs;

	if (strobes != 1 && strobes != chips)
		return nju_prop_error(dev, dev_fwnode(dev), "enable-gpios",
				      "must be one GPIO, or one for each of the %u chips", chips);

	bus->selects = nju_prop_gpios(dev, "select", GPIOD_OUT_LOW, false);
	if (IS_ERR(bus->selects))
		return PTR_ERR(bus->selects);

	if ((bus->selects ? bus->selects->ndescs : strobes) != chips)
		return nju_prop_error(dev, dev_fwnode(dev), "select-gpios",
				      "must be one GPIO for each of the %u chips", chips);

	return 0;
}

/* The data lines come last, when the strobes are sure to be idle. */
int nju6457_bus_probe(struct nju6457_bus *bus, struct device *dev, unsigned int chips)
{
	int ret;

	ret = nju6457_bus_get_strobes(bus, dev);
	if (ret)
		return ret;

	ret = nju6457_bus_get_selects(bus, dev, chips);
	if (ret)
		return ret;

	bus->a0 = nju_prop_gpio(dev, "a0", GPIOD_OUT_LOW, true);
	if (IS_ERR(bus->a0))
		return PTR_ERR(bus->a0);

	bus->driving = !nju6457_bus_can_read(bus);
	bus->data = nju_prop_gpios(dev, "data", bus->driving ? GPIOD_OUT_LOW : GPIOD_IN, true);
	if (IS_ERR(bus->data))
		return PTR_ERR(bus->data);

	if (bus->data->ndescs != BITS_PER_BYTE)
		return nju_prop_error(dev, dev_fwnode(dev), "data-gpios", "must be 8 GPIOs");

	return 0;
}
