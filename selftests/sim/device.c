// SPDX-License-Identifier: GPL-2.0
/* Makes a simulated chip from a devicetree node. */

#include <linux/cpumask.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "common/chip.h"
#include "device.h"

static int sim_read_columns(struct device *dev, struct sim_config *config)
{
	static const char name[] = "nju-sim,columns";
	u32 segs[2 * SIM_UNITS];
	int count, i;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < 2 || count > 2 * SIM_UNITS || count % 2 ||
	    device_property_read_u32_array(dev, name, segs, count))
		return dev_err_probe(dev, -EINVAL, "%s must be one or two pairs\n", name);

	for (i = 0; i < count; i += 2) {
		if (segs[i] >= SIM_UNIT_SEGS || segs[i + 1] >= SIM_UNIT_SEGS)
			return dev_err_probe(dev, -EINVAL, "%s must be 0-79\n", name);
		config->columns[config->units++] = (struct sim_columns) { segs[i], segs[i + 1] };
	}

	return 0;
}

static int sim_read_units(struct device *dev, struct sim_config *config)
{
	u32 bus = 68, rows = 32;

	device_property_read_u32(dev, "nju-sim,bus", &bus);
	if (bus != 68 && bus != 80)
		return dev_err_probe(dev, -EINVAL, "nju-sim,bus must be 68 or 80\n");

	device_property_read_u32(dev, "nju-sim,rows", &rows);
	if (rows != 16 && rows != 32)
		return dev_err_probe(dev, -EINVAL, "nju-sim,rows must be 16 or 32\n");

	config->rows = rows;
	config->strapped_80 = bus == 80;
	config->chip_selects = device_property_read_bool(dev, "nju-sim,chip-selects");
	config->board_reset = device_property_read_bool(dev, "nju-sim,board-reset");

	return sim_read_columns(dev, config);
}

static int sim_read_grid(struct device *dev, struct sim_config *config)
{
	static const char name[] = "nju-sim,cells";
	u32 size[2];

	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32_array(dev, name, size, ARRAY_SIZE(size)) ||
	    !size[0] || !size[1] || size[1] > 4 || size[0] > (size[1] > 2 ? 20 : 40))
		return dev_err_probe(dev, -EINVAL, "%s must be at most <40 2> or <20 4>\n", name);

	config->grid_columns = size[0];
	config->grid_rows = size[1];
	return 0;
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct sim_model *model = device_get_match_data(dev);
	struct sim_config config = {
		.switched_supplies = device_property_read_bool(dev, "nju-sim,switched-supplies"),
		.inhibit_wired = device_property_read_bool(dev, "nju-sim,inhibit-wired"),
		.untimed_clock = device_property_read_bool(dev, "nju-sim,untimed-clock"),
		.key_diodes = device_property_read_bool(dev, "nju-sim,key-diodes"),
		/* The bench's guest with two CPUs runs in real time. */
		.host_stalls = num_possible_cpus() > 1,
	};
	struct sim_device *sim;
	void *state;
	int ret;

	ret = device_property_read_string(dev, "label", &config.label);
	if (ret)
		return dev_err_probe(dev, ret, "label is missing\n");
	device_property_read_u32(dev, "nju-sim,oscillator-hz", &config.oscillator_hz);
	if (model->features & SIM_HAS_UNITS)
		ret = sim_read_units(dev, &config);
	else if (model->cell)
		ret = sim_read_grid(dev, &config);
	if (ret)
		return ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	state = devm_kzalloc(dev, model->state_size, GFP_KERNEL);
	if (!sim || !state)
		return -ENOMEM;

	raw_spin_lock_init(&sim->lock);
	sim_chip_init(&sim->chip, model, state, &config);
	sim_timer_init(sim);
	platform_set_drvdata(pdev, sim);

	ret = sim_lines_add(dev, sim);
	if (ret)
		return ret;

	return sim_debugfs_add(dev, sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "nju-sim,hd44780", .data = &sim_hd44780 },
	{ .compatible = "nju-sim,nju6439", .data = &sim_nju6439 },
	{ .compatible = "nju-sim,nju6457", .data = &sim_nju6457 },
	{ .compatible = "nju-sim,nju6541a", .data = &sim_nju6541a },
	{ .compatible = "nju-sim,nju6543", .data = &sim_nju6543 },
	{ .compatible = "nju-sim,nju6623", .data = &sim_nju6623 },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

struct platform_driver sim_driver = {
	.driver = {
		.name = "nju-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_system_pm),
		.suppress_bind_attrs = true,
	},
	.probe = sim_probe,
};

/* The chip that @property points to. It stays for as long as @consumer is bound. */
struct sim_device *sim_device_get(struct device *consumer, const char *property)
{
	struct fwnode_handle *node;
	struct sim_device *sim;
	struct device *dev;

	node = fwnode_find_reference(dev_fwnode(consumer), property, 0);
	if (IS_ERR(node))
		return ERR_CAST(node);

	dev = driver_find_device_by_fwnode(&sim_driver.driver, node);
	fwnode_handle_put(node);
	if (!dev)
		return ERR_PTR(-EPROBE_DEFER);

	if (device_link_add(consumer, dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		sim = dev_get_drvdata(dev);
	else
		sim = ERR_PTR(-EINVAL);
	put_device(dev);

	return sim;
}
