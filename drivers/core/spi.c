// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the bus of the chips on SPI. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../nju-spi.h"

static struct spi_delay nju_spi_delay(unsigned int ns)
{
	return (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int nju_spi_setup(struct spi_device *spi, const struct nju_spi_rules *rules)
{
	struct device *dev = &spi->dev;
	int ret;

	spi->max_speed_hz = rules->max_hz;
	ret = nju_prop_read(dev, dev_fwnode(dev), "spi-max-frequency", 1, rules->max_hz,
			    &spi->max_speed_hz);
	if (ret)
		return ret;

	spi->mode = (spi->mode & ~SPI_MODE_X_MASK) | rules->mode;
	spi->cs_setup = nju_spi_delay(rules->cs_setup_ns);
	spi->cs_hold = nju_spi_delay(rules->cs_hold_ns);
	spi->cs_inactive = nju_spi_delay(rules->cs_inactive_ns);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "the SPI controller refuses mode %u\n", rules->mode);

	return 0;
}

/**
 * devm_nju_spi_register() - set the bus up, then do as devm_nju_lcd_register()
 * @panel: the controller, whose device is on SPI
 * @bus: gets filled in
 * @rules: what the chip asks for
 *
 * Return: 0, or a negative error code.
 */
int devm_nju_spi_register(struct nju_panel *panel, struct nju_spi *bus,
			  const struct nju_spi_rules *rules)
{
	int ret;

	bus->device = to_spi_device(panel->dev);

	/* An allocation of its own is safe for DMA. */
	bus->tx = devm_kmalloc(panel->dev, rules->tx_size, GFP_KERNEL);
	if (!bus->tx)
		return -ENOMEM;

	ret = nju_spi_setup(bus->device, rules);
	if (ret)
		return ret;

	return devm_nju_lcd_register(panel);
}
EXPORT_SYMBOL_GPL(devm_nju_spi_register);

/**
 * nju_spi_send() - send the start of the buffer, in one chip select
 * @bus: the chip's bus
 * @len: how many bytes
 *
 * Return: 0, or a negative error code.
 */
int nju_spi_send(const struct nju_spi *bus, size_t len)
{
	return spi_write(bus->device, bus->tx, len);
}
EXPORT_SYMBOL_GPL(nju_spi_send);

/**
 * nju_spi_shutdown() - nju_lcd_shutdown() for a struct spi_driver
 * @spi: the chip
 */
void nju_spi_shutdown(struct spi_device *spi)
{
	nju_lcd_shutdown(&spi->dev);
}
EXPORT_SYMBOL_GPL(nju_spi_shutdown);
