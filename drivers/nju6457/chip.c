// SPDX-License-Identifier: GPL-2.0
/*
 * New Japan Radio NJU6457: 80 x 32 bitmap LCD driver on a parallel bus. Several
 * side by side make one display.
 *
 * Datasheet: "NJU6457, Bit Map LCD Driver".
 */

#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/overflow.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../nju-lcd.h"
#include "bus.h"

#define NJU6457_COLUMNS		80
#define NJU6457_ROWS		32
#define NJU6457_PAGES		(NJU6457_ROWS / BITS_PER_BYTE)
#define NJU6457_MAX_CHIPS	10

#define NJU6457_COLUMN		0x00
#define NJU6457_ADC		0xa0
#define NJU6457_STATIC_OFF	0xa4
#define NJU6457_STATIC_ON	0xa5
#define NJU6457_DUTY_16		0xa8
#define NJU6457_DUTY_32		0xa9
#define NJU6457_OFF		0xae
#define NJU6457_ON		0xaf
#define NJU6457_PAGE		0xb8
#define NJU6457_START_LINE	0xc0
#define NJU6457_END		0xee

/* The status */
#define NJU6457_NOT_ADC		BIT(6)
#define NJU6457_NOT_ON		BIT(5)

static unsigned int bpp = 1;
module_param(bpp, uint, 0644);
MODULE_PARM_DESC(bpp, "Depth of the framebuffer at probe: 1 (default) or 32");

static bool console;
module_param(console, bool, 0644);
MODULE_PARM_DESC(console, "Let fbcon use displays that probe from now on (default: no)");

struct nju6457_chip {
	/* Its part of the glass. */
	u32 x;
	u32 columns;
	u32 first_column;
	bool mirror;
	/* What it holds. RAM and the column count from first_column. */
	bool on;
	u8 start_line;
	u8 page;
	u8 column;
	u8 ram[NJU6457_PAGES][NJU6457_COLUMNS];
};

struct nju6457 {
	struct nju_panel panel;
	struct nju6457_bus bus;
	struct nju_plan plan[NJU6457_PAGES];
	unsigned int num_chips;
	struct nju6457_chip chip[];
};

static void nju6457_command(struct nju6457 *nju, u8 command)
{
	nju6457_bus_write(&nju->bus, NJU6457_CONTROL, command);
}

static void nju6457_seek(struct nju6457 *nju, struct nju6457_chip *chip, u8 page, u8 column)
{
	if (chip->page != page)
		nju6457_command(nju, NJU6457_PAGE | page);
	if (chip->column != column)
		nju6457_command(nju, NJU6457_COLUMN | (chip->first_column + column));

	chip->page = page;
	chip->column = column;
}

/* Inferred: a byte needs no further write to get from the bus holder into RAM. */
static void nju6457_write_run(struct nju6457 *nju, struct nju6457_chip *chip, u8 page,
			      const struct nju_run *run)
{
	nju6457_seek(nju, chip, page, run->start);

	for (unsigned int i = 0; i < run->len; i++)
		nju6457_bus_write(&nju->bus, NJU6457_RAM, chip->ram[page][chip->column++]);
}

/* Inferred: D0 is the top row of a page. */
static void nju6457_plan_page(struct nju6457 *nju, struct nju6457_chip *chip, const u8 *plane,
			      unsigned int page, bool all)
{
	unsigned int stride = DIV_ROUND_UP(nju->panel.width, BITS_PER_BYTE);
	u8 bytes[NJU6457_COLUMNS] = { };

	for (unsigned int bit = 0; bit < BITS_PER_BYTE; bit++) {
		const u8 *row = plane + (page * BITS_PER_BYTE + bit) * stride;

		for (unsigned int i = 0, x = chip->x; i < chip->columns; i++, x++)
			bytes[i] |= (row[x / BITS_PER_BYTE] >> x % BITS_PER_BYTE & 1) << bit;
	}

	/* Setting the column costs no more than a byte, so no gap is worth filling. */
	nju_plan_line(&nju->plan[page], bytes, all ? NULL : chip->ram[page], chip->columns, 0);
	memcpy(chip->ram[page], bytes, chip->columns);
}

/* The run that starts at @column, or NULL. */
static struct nju_run *nju6457_run_at(struct nju_plan *plan, u8 column)
{
	for (unsigned int i = 0; i < plan->count; i++)
		if (plan->run[i].start == column)
			return &plan->run[i];

	return NULL;
}

/* A page other than @page that has a run at @column, or -1. */
static int nju6457_page_at(struct nju6457 *nju, int page, u8 column)
{
	for (int other = 0; other < NJU6457_PAGES; other++)
		if (other != page && nju6457_run_at(&nju->plan[other], column))
			return other;

	return -1;
}

static int nju6457_next_page(struct nju6457 *nju, const struct nju6457_chip *chip)
{
	int page = nju6457_page_at(nju, -1, chip->column);

	if (chip->page < NJU6457_PAGES && nju->plan[chip->page].count)
		return chip->page;

	for (int any = 0; page < 0 && any < NJU6457_PAGES; any++)
		if (nju->plan[any].count)
			page = any;

	return page;
}

/*
 * The column outlasts a change of page. So begin with the run that starts there,
 * and end with one that stops where a run of another page starts.
 */
static void nju6457_order_runs(struct nju6457 *nju, int page, u8 column)
{
	struct nju_plan *plan = &nju->plan[page];
	struct nju_run *first = nju6457_run_at(plan, column), *last = &plan->run[plan->count - 1];

	if (first)
		swap(*first, plan->run[0]);

	for (struct nju_run *run = plan->run + !!first; run < last; run++) {
		if (nju6457_page_at(nju, page, run->start + run->len) >= 0) {
			swap(*run, *last);
			return;
		}
	}
}

static void nju6457_write_ram(struct nju6457 *nju, struct nju6457_chip *chip)
{
	int page;

	while ((page = nju6457_next_page(nju, chip)) >= 0) {
		struct nju_plan *plan = &nju->plan[page];

		nju6457_order_runs(nju, page, chip->column);
		for (unsigned int i = 0; i < plan->count; i++)
			nju6457_write_run(nju, chip, page, &plan->run[i]);
		plan->count = 0;
	}
}

/* Every data line must carry both levels, to RAM and back. */
static bool nju6457_ram_works(struct nju6457 *nju)
{
	static const u8 patterns[] = { 0x55, 0xaa };
	bool works = true;

	nju6457_command(nju, NJU6457_PAGE);
	nju6457_command(nju, NJU6457_COLUMN);
	for (unsigned int i = 0; i < sizeof(patterns); i++)
		nju6457_bus_write(&nju->bus, NJU6457_RAM, patterns[i]);

	/* The first read only fills the bus holder. */
	nju6457_command(nju, NJU6457_COLUMN);
	nju6457_bus_read(&nju->bus, NJU6457_RAM);
	for (unsigned int i = 0; i < sizeof(patterns); i++)
		works &= nju6457_bus_read(&nju->bus, NJU6457_RAM) == patterns[i];

	return works;
}

static bool nju6457_status_is_right(struct nju6457 *nju, const struct nju6457_chip *chip)
{
	return nju6457_bus_read(&nju->bus, NJU6457_CONTROL) ==
	       (FIELD_PREP(NJU6457_NOT_ADC, !chip->mirror) | FIELD_PREP(NJU6457_NOT_ON, !chip->on));
}

static void nju6457_set_up(struct nju6457 *nju, struct nju6457_chip *chip)
{
	nju6457_command(nju, NJU6457_ADC | chip->mirror);
	nju6457_command(nju, nju->panel.height == NJU6457_ROWS ? NJU6457_DUTY_32 : NJU6457_DUTY_16);
	chip->page = NJU_NOWHERE;
	chip->column = NJU_NOWHERE;
	chip->start_line = NJU_NOWHERE;
}

/* Off with static drive is power save. In the other order, every pixel would flash. */
static void nju6457_switch(struct nju6457 *nju, struct nju6457_chip *chip, bool on)
{
	nju6457_command(nju, on ? NJU6457_STATIC_OFF : NJU6457_OFF);
	nju6457_command(nju, on ? NJU6457_ON : NJU6457_STATIC_ON);
	chip->on = on;
}

static int nju6457_update_chip(struct nju6457 *nju, unsigned int index,
			       const struct nju_state *state, bool all)
{
	bool check = all && nju6457_bus_can_read(&nju->bus), answers = true;
	struct nju6457_chip *chip = &nju->chip[index];

	for (unsigned int page = 0; page < NJU6457_PAGES; page++)
		nju6457_plan_page(nju, chip, state->plane, page, all);

	nju6457_bus_begin(&nju->bus, index);

	/* Noise may have left it in read-modify-write. */
	if (all)
		nju6457_command(nju, NJU6457_END);
	if (!state->on && (all || chip->on))
		nju6457_switch(nju, chip, false);
	if (check && !state->on)
		answers = nju6457_ram_works(nju);
	if (all)
		nju6457_set_up(nju, chip);

	nju6457_write_ram(nju, chip);

	if (chip->start_line != state->start_line)
		nju6457_command(nju, NJU6457_START_LINE | state->start_line);
	chip->start_line = state->start_line;

	if (state->on && (all || !chip->on))
		nju6457_switch(nju, chip, true);
	if (check)
		answers &= nju6457_status_is_right(nju, chip);

	return nju6457_bus_end(&nju->bus) ?: answers ? 0 : -ENXIO;
}

static int nju6457_update(struct nju_panel *panel, const struct nju_state *state, bool all)
{
	struct nju6457 *nju = container_of(panel, struct nju6457, panel);
	int ret = 0;

	for (unsigned int i = 0; i < nju->num_chips && !ret; i++)
		ret = nju6457_update_chip(nju, i, state, all);

	return ret;
}

static int nju6457_reset(struct nju_panel *panel, struct gpio_desc *pin)
{
	return nju6457_bus_reset(&container_of(panel, struct nju6457, panel)->bus, pin);
}

static const struct nju_chip nju6457_type = {
	.update = nju6457_update,
	.reset = nju6457_reset,
	.power_up_us = 1000,
};

static int nju6457_read_chip(struct nju6457 *nju, const struct fwnode_handle *node)
{
	struct device *dev = nju->panel.dev;
	struct nju6457_chip *chip;
	u32 reg;
	int ret;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &reg) ||
	    reg >= nju->num_chips || nju->chip[reg].columns)
		return nju_prop_error(dev, node, "reg",
				      "must be a number from 0 to %u that no other chip has",
				      nju->num_chips - 1);

	chip = &nju->chip[reg];
	chip->columns = NJU6457_COLUMNS;
	chip->mirror = fwnode_property_present(node, "njr,mirror");

	ret = nju_prop_read(dev, node, "njr,columns", 1, NJU6457_COLUMNS, &chip->columns);
	if (ret)
		return ret;

	return nju_prop_read(dev, node, "njr,first-column", 0, NJU6457_COLUMNS - chip->columns,
			     &chip->first_column);
}

static int nju6457_read_layout(struct nju6457 *nju)
{
	struct device *dev = nju->panel.dev;
	struct fwnode_handle *node;
	u32 *duty = &nju->panel.height;
	int ret;

	*duty = NJU6457_ROWS;
	if (device_property_present(dev, "njr,duty") &&
	    (device_property_count_u32(dev, "njr,duty") != 1 ||
	     device_property_read_u32(dev, "njr,duty", duty) || (*duty != 16 && *duty != 32)))
		return nju_prop_error(dev, dev_fwnode(dev), "njr,duty", "must be 16 or 32");

	device_for_each_child_node(dev, node) {
		ret = nju6457_read_chip(nju, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	/* With no children there is one chip, all in use. */
	for (struct nju6457_chip *chip = nju->chip; chip < nju->chip + nju->num_chips; chip++) {
		chip->columns = chip->columns ?: NJU6457_COLUMNS;
		chip->x = nju->panel.width;
		nju->panel.width += chip->columns;
	}

	return 0;
}

static int nju6457_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	unsigned int chips = device_get_child_node_count(dev) ?: 1;
	struct nju6457 *nju;
	int ret;

	if (chips > NJU6457_MAX_CHIPS)
		return nju_prop_error(dev, dev_fwnode(dev), "chip", "there may be up to %d",
				      NJU6457_MAX_CHIPS);

	nju = devm_kzalloc(dev, struct_size(nju, chip, chips), GFP_KERNEL);
	if (!nju)
		return -ENOMEM;

	nju->num_chips = chips;
	nju->panel.dev = dev;
	nju->panel.chip = &nju6457_type;
	nju->panel.bitmap_rows = NJU6457_ROWS;
	nju->panel.console = READ_ONCE(console);
	nju->panel.bpp = READ_ONCE(bpp);
	if (nju->panel.bpp != 1 && nju->panel.bpp != 32)
		return dev_err_probe(dev, -EINVAL, "the module parameter bpp must be 1 or 32\n");

	ret = nju6457_read_layout(nju);
	if (ret)
		return ret;

	ret = nju6457_bus_probe(&nju->bus, dev, chips);
	if (ret)
		return ret;

	return devm_nju_lcd_register(&nju->panel);
}

static void nju6457_shutdown(struct platform_device *pdev)
{
	nju_lcd_shutdown(&pdev->dev);
}

static const struct of_device_id nju6457_of_match[] = {
	{ .compatible = "njr,nju6457" },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6457_of_match);

static struct platform_driver nju6457_driver = {
	.driver = {
		.name = "nju6457",
		.of_match_table = nju6457_of_match,
		.pm = pm_sleep_ptr(&nju_lcd_pm_ops),
	},
	.probe = nju6457_probe,
	.shutdown = nju6457_shutdown,
};
module_platform_driver(nju6457_driver);

MODULE_DESCRIPTION("NJU6457 bitmap LCD driver");
MODULE_AUTHOR("The NJU LCD project");
MODULE_LICENSE("GPL");
