// SPDX-License-Identifier: GPL-2.0
/* The GPIO controller whose lines are a simulated chip's pins. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/irq_work.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include "common/chip.h"
#include "compat.h"
#include "device.h"

/* Long enough for any bus rule, too short for a reset pulse or a power-off time */
#define SIM_HANDOVER_NS	100000

/*
 * Only the time between the end of one edge and the start of the next counts,
 * or a slow model would stretch pulses that are too short. But a task on another
 * CPU may have spent its delay while that model ran, so some of the omitted time
 * is handed back when the task changes.
 */
static s64 sim_clock_enter(struct sim_clock *clock, s64 entered)
{
	clock->now += max_t(s64, entered - clock->left, 0);
	if (clock->task != current) {
		clock->now += min_t(s64, clock->omitted, SIM_HANDOVER_NS);
		clock->task = current;
		clock->omitted = 0;
	}

	return clock->now;
}

static void sim_clock_leave(struct sim_clock *clock, s64 entered)
{
	clock->left = ktime_get_boottime_ns();
	clock->omitted += clock->left - entered;
}

enum sim_action { SIM_RELEASE, SIM_DRIVE, SIM_SET, SIM_SET_ARRAY };

/* The lines in @mask move at one instant. Setting an input does nothing. */
static void sim_lines_put(struct gpio_chip *gpio, enum sim_action action,
			  unsigned long mask, unsigned long values)
{
	/* Boot time, because a supply may be off for the length of a suspend. */
	s64 entered = ktime_get_boottime_ns();
	struct sim_device *sim = gpiochip_get_data(gpio);
	unsigned long flags, moving, levels = values ^ sim->inverted;
	struct sim_chip *chip = &sim->chip;
	unsigned int line;
	s64 now;

	might_sleep_if(gpio->can_sleep);

	raw_spin_lock_irqsave(&sim->lock, flags);
	now = sim_clock_enter(&sim->clock, entered);

	moving = mask & (levels ^ chip->pins);
	if (action == SIM_RELEASE) {
		moving = mask & chip->model->pulled_up & ~chip->pins;
	} else if (action != SIM_DRIVE) {
		moving &= chip->driven;
		mask = moving;
	}

	if (action == SIM_SET_ARRAY)
		chip->count.array_writes++;
	if (!chip->count.first_edge_ns && (moving & chip->model->bus_pins))
		chip->count.first_edge_ns = ktime_get_ns();

	if (moving)
		sim_timer_catch_up(sim);
	for_each_set_bit(line, &mask, SIM_NR_PINS) {
		if (action == SIM_RELEASE)
			sim_chip_release(chip, now, line);
		else
			sim_chip_set(chip, now, line, levels & BIT(line));
	}
	if (moving) {
		sim_timer_arm(sim);
		sim_irq_check(sim);
	}

	sim_clock_leave(&sim->clock, entered);
	raw_spin_unlock_irqrestore(&sim->lock, flags);
}

static unsigned long sim_lines_sample(struct gpio_chip *gpio, unsigned long mask)
{
	struct sim_device *sim = gpiochip_get_data(gpio);
	bool timed = sim->chip.model->sample;
	s64 entered = timed ? ktime_get_boottime_ns() : 0;
	unsigned long flags, levels;

	might_sleep_if(gpio->can_sleep);

	raw_spin_lock_irqsave(&sim->lock, flags);
	if (timed) {
		levels = sim_chip_sample(&sim->chip, sim_clock_enter(&sim->clock, entered), mask);
		sim_clock_leave(&sim->clock, entered);
	} else {
		levels = sim_wires(&sim->chip);
	}
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	return (levels ^ sim->inverted) & mask;
}

static int sim_line_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	sim_lines_put(gpio, SIM_RELEASE, BIT(line), 0);
	return 0;
}

static int sim_line_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_lines_put(gpio, SIM_DRIVE, BIT(line), value ? BIT(line) : 0);
	return 0;
}

static int sim_line_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_device *sim = gpiochip_get_data(gpio);

	if (READ_ONCE(sim->chip.driven) & BIT(line))
		return GPIO_LINE_DIRECTION_OUT;

	return GPIO_LINE_DIRECTION_IN;
}

static SIM_GPIO_SET_TYPE sim_line_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_lines_put(gpio, SIM_SET, BIT(line), value ? BIT(line) : 0);

	return SIM_GPIO_SET_DONE;
}

static SIM_GPIO_SET_TYPE sim_line_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					       unsigned long *bits)
{
	sim_lines_put(gpio, SIM_SET_ARRAY, *mask, *bits);

	return SIM_GPIO_SET_DONE;
}

static int sim_line_get(struct gpio_chip *gpio, unsigned int line)
{
	return !!sim_lines_sample(gpio, BIT(line));
}

static int sim_line_get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | sim_lines_sample(gpio, *mask);
	return 0;
}

static void sim_lines_stop(void *data)
{
	struct sim_device *sim = data;

	raw_spin_lock_irq(&sim->lock);
	sim->gone = true;
	raw_spin_unlock_irq(&sim->lock);
	hrtimer_cancel(&sim->timer);
	irq_work_sync(&sim->irq_work);
}

int sim_lines_add(struct device *dev, struct sim_device *sim)
{
	const struct sim_model *model = sim->chip.model;
	struct gpio_chip *gpio = &sim->gpio;
	int ret;

	if (device_property_read_bool(dev, "nju-sim,inverted-reset"))
		sim->inverted = BIT(SIM_RESET);

	gpio->label = devm_kasprintf(dev, GFP_KERNEL, "nju-sim-%s", sim->chip.config.label);
	if (!gpio->label)
		return -ENOMEM;

	gpio->parent = dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	/* No more than it needs: 6.1 has only 512 GPIO numbers. */
	gpio->ngpio = fls_long(model->bus_pins | model->rest_high | BIT(SIM_RESET));
	gpio->can_sleep = device_property_read_bool(dev, "nju-sim,sleeping");
	gpio->get_direction = sim_line_get_direction;
	gpio->direction_input = sim_line_direction_input;
	gpio->direction_output = sim_line_direction_output;
	gpio->get = sim_line_get;
	gpio->get_multiple = sim_line_get_multiple;
	gpio->set = sim_line_set;
	gpio->set_multiple = sim_line_set_multiple;
	sim_irq_init(sim);

	ret = devm_gpiochip_add_data(dev, gpio, sim);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, sim_lines_stop, sim);
}
