// SPDX-License-Identifier: GPL-2.0
/*
 * New Japan Radio NJU6543: 128 x 4 segment LCD driver on SPI.
 *
 * Datasheet: "NJU6543, 1/2 1/3 1/4 Duty LCD Driver".
 */

#include <linux/bitfield.h>
#include <linux/bitrev.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "nju-spi.h"

#define NJU6543_SEGS		128
#define NJU6543_COMS		4
#define NJU6543_ROW_SIZE	(NJU6543_SEGS / BITS_PER_BYTE)
#define NJU6543_RAM_SIZE	(NJU6543_ROW_SIZE * NJU6543_COMS)

/* Inferred: the MSB goes first, and the fields below stand in this order. */
#define NJU6543_ADDRESS		0x40

#define NJU6543_REG1		0x80
#define NJU6543_DS		GENMASK(5, 4)
#define NJU6543_BS		BIT(3)
#define NJU6543_TSEL		GENMASK(2, 0)

#define NJU6543_REG2		0xc0
#define NJU6543_EXOSC		BIT(5)
#define NJU6543_WSEL		BIT(4)
#define NJU6543_E		GENMASK(3, 1)
#define NJU6543_SC		BIT(0)

/* P1-P4 follow the bits of SEG125-128 on COM1. */
#define NJU6543_PORTS		GENMASK(7, 4)

#define NJU6543_MAX_CONTRAST	7

struct nju6543 {
	struct nju_panel panel;
	struct nju_drive drive;
	struct nju_spi bus;
	/* What the chip holds; the RAM is in the plane's bit order. */
	u8 reg2;
	u8 ram[NJU6543_RAM_SIZE];
};

static int nju6543_command(struct nju6543 *nju, u8 command)
{
	nju->bus.tx[0] = command;

	return nju_spi_send(&nju->bus, 1);
}

static int nju6543_write_reg1(struct nju6543 *nju)
{
	return nju6543_command(nju, NJU6543_REG1 |
			       FIELD_PREP(NJU6543_DS, NJU6543_COMS - nju->panel.height) |
			       FIELD_PREP(NJU6543_BS, nju->drive.half_bias) |
			       FIELD_PREP(NJU6543_TSEL, nju->panel.num_ports));
}

static int nju6543_write_reg2(struct nju6543 *nju, const struct nju_state *state, bool all)
{
	u8 reg2 = NJU6543_REG2 |
		  FIELD_PREP(NJU6543_EXOSC, !!nju->panel.clock_hz) |
		  FIELD_PREP(NJU6543_WSEL, nju->drive.waveform_b) |
		  FIELD_PREP(NJU6543_E, NJU6543_MAX_CONTRAST - state->contrast) |
		  FIELD_PREP(NJU6543_SC, state->on);

	if (!all && reg2 == nju->reg2)
		return 0;

	nju->reg2 = reg2;

	return nju6543_command(nju, reg2);
}

static int nju6543_write_run(struct nju6543 *nju, const struct nju_run *run)
{
	nju->bus.tx[0] = NJU6543_ADDRESS | run->start;
	for (unsigned int i = 0; i < run->len; i++)
		nju->bus.tx[1 + i] = bitrev8(nju->ram[(run->start + i) % NJU6543_RAM_SIZE]);

	return nju_spi_send(&nju->bus, 1 + run->len);
}

static int nju6543_write_ram(struct nju6543 *nju, const struct nju_state *state, bool all)
{
	unsigned int size = NJU6543_ROW_SIZE * nju->panel.height;
	const u8 *held = all ? NULL : nju->ram;
	u8 ram[NJU6543_RAM_SIZE];
	struct nju_plan plan;
	int ret = 0;

	memcpy(ram, state->plane, size);
	ram[NJU6543_ROW_SIZE - 1] |= FIELD_PREP(NJU6543_PORTS, state->ports);

	/* The address wraps after COM4, whatever the duty. */
	if (size == NJU6543_RAM_SIZE)
		nju_plan_ring(&plan, ram, held, size, 1);
	else
		nju_plan_line(&plan, ram, held, size, 1);

	memcpy(nju->ram, ram, size);

	for (unsigned int i = 0; i < plan.count && !ret; i++)
		ret = nju6543_write_run(nju, &plan.run[i]);

	return ret;
}

static int nju6543_update(struct nju_panel *panel, const struct nju_state *state, bool all)
{
	struct nju6543 *nju = container_of(panel, struct nju6543, panel);
	int ret;

	if (!state->on) {
		ret = nju6543_write_reg2(nju, state, all);
		if (ret)
			return ret;
	}

	/* RAM first, so that a pin holds the right level when it becomes a port. */
	ret = nju6543_write_ram(nju, state, all);
	if (ret)
		return ret;

	if (all) {
		ret = nju6543_write_reg1(nju);
		if (ret)
			return ret;
	}

	return state->on ? nju6543_write_reg2(nju, state, all) : 0;
}

static const struct nju_spi_rules nju6543_rules = {
	.mode = SPI_MODE_0,
	.max_hz = 2000000,
	.tx_size = 1 + NJU6543_RAM_SIZE,
	.cs_setup_ns = 180,
	.cs_hold_ns = 50,
	.cs_inactive_ns = 50,
};

static const struct nju_chip nju6543_chip = {
	.update = nju6543_update,
	.max_contrast = NJU6543_MAX_CONTRAST,
	.default_contrast = NJU6543_MAX_CONTRAST,
	.last_port_seg = NJU6543_SEGS,
	.osc_hz = 12600,
	.osc_max_hz = 18200,
	.power_up_us = 2000,
	.reset_us = 2000,
	.after_reset_us = 100,
};

static int nju6543_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct nju6543 *nju;
	int ret;

	nju = devm_kzalloc(dev, sizeof(*nju), GFP_KERNEL);
	if (!nju)
		return -ENOMEM;

	nju->panel.dev = dev;
	nju->panel.chip = &nju6543_chip;
	nju->panel.width = NJU6543_SEGS;

	ret = nju_prop_read_drive(&nju->panel, 2, &nju->drive);
	if (ret)
		return ret;

	return devm_nju_spi_register(&nju->panel, &nju->bus, &nju6543_rules);
}

static const struct of_device_id nju6543_of_match[] = {
	{ .compatible = "njr,nju6543" },
	{ }
};
MODULE_DEVICE_TABLE(of, nju6543_of_match);

static const struct spi_device_id nju6543_ids[] = {
	{ .name = "nju6543" },
	{ }
};
MODULE_DEVICE_TABLE(spi, nju6543_ids);

static struct spi_driver nju6543_driver = {
	.driver = {
		.name = "nju6543",
		.of_match_table = nju6543_of_match,
		.pm = pm_sleep_ptr(&nju_lcd_pm_ops),
	},
	.probe = nju6543_probe,
	.shutdown = nju_spi_shutdown,
	.id_table = nju6543_ids,
};
module_spi_driver(nju6543_driver);

MODULE_DESCRIPTION("NJU6543 segment LCD driver");
MODULE_AUTHOR("The NJU LCD project");
MODULE_VERSION(NJU_VERSION);
MODULE_LICENSE("GPL");
