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

/* Reads a pair for each chip. Returns their number, which is 0 if @name is absent. */
static int sim_read_pairs(struct device *dev, const char *name, u32 pairs[2 * SIM_UNITS], u32 most)
{
	int count, i;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < 2 || count > 2 * SIM_UNITS || count % 2 ||
	    device_property_read_u32_array(dev, name, pairs, count))
		return dev_err_probe(dev, -EINVAL, "%s must be 1-%d pairs\n", name, SIM_UNITS);

	for (i = 0; i < count; i++)
		if (pairs[i] > most)
			return dev_err_probe(dev, -EINVAL, "%s must be 0-%u\n", name, most);

	return count / 2;
}

static int sim_read_layout(struct device *dev, const struct sim_model *model,
			   struct sim_config *config)
{
	u32 segs[2 * SIM_UNITS], origins[2 * SIM_UNITS] = {};
	int units, placed, i;

	units = sim_read_pairs(dev, "nju-sim,columns", segs, model->segs - 1);
	if (units < 0)
		return units;

	placed = sim_read_pairs(dev, "nju-sim,origins", origins, SIM_UNITS * SIM_UNIT_SEGS);
	if (placed < 0)
		return placed;
	if (placed && placed != units)
		return dev_err_probe(dev, -EINVAL, "nju-sim,origins must match nju-sim,columns\n");

	config->units = units;
	config->placed = placed;
	for (i = 0; i < 2 * units; i += 2)
		config->columns[i / 2] = (struct sim_columns) {
			segs[i], segs[i + 1], origins[i], origins[i + 1]
		};

	return 0;
}

static int sim_read_units(struct device *dev, const struct sim_model *model,
			  struct sim_config *config)
{
	u32 bus = 68, rows = SIM_UNIT_ROWS;
	int ret;

	device_property_read_u32(dev, "nju-sim,bus", &bus);
	if (bus != 68 && bus != 80)
		return dev_err_probe(dev, -EINVAL, "nju-sim,bus must be 68 or 80\n");

	device_property_read_u32(dev, "nju-sim,rows", &rows);
	if (rows != 16 && rows != 32)
		return dev_err_probe(dev, -EINVAL, "nju-sim,rows must be 16 or 32\n");

	config->rows = rows;
	config->strapped_80 = bus == 80;
	config->chip_selects = device_property_read_bool(dev, "nju-sim,chip-selects");
	config->shared_select = device_property_read_bool(dev, "nju-sim,shared-select");
	config->inverted_enable = device_property_read_bool(dev, "nju-sim,inverted-enable");
	config->switched_clock = device_property_read_bool(dev, "nju-sim,switched-clock");
	config->free_running_com = device_property_read_bool(dev, "nju-sim,free-running-com");
	config->board_reset = device_property_read_bool(dev, "nju-sim,board-reset");
	device_property_read_u32(dev, "nju-sim,strobe-ns", &config->strobe_ns);
	device_property_read_u32(dev, "nju-sim,cycle-ns", &config->cycle_ns);

	ret = sim_read_layout(dev, model, config);
	if (ret)
		return ret;

	if (config->shared_select && config->units != 2)
		return dev_err_probe(dev, -EINVAL, "nju-sim,shared-select needs two chips\n");
	if (config->free_running_com && model->coms)
		return dev_err_probe(dev, -EINVAL, "this chip drives its own COM lines\n");

	return 0;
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

static int sim_read_pins(struct device *dev, const char *name, unsigned long *mask)
{
	u32 pins[SIM_NR_PINS];
	int count;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < 1 || count > SIM_NR_PINS ||
	    device_property_read_u32_array(dev, name, pins, count))
		return dev_err_probe(dev, -EINVAL, "%s must be a list of pins\n", name);

	while (count--) {
		if (pins[count] >= SIM_NR_PINS)
			return dev_err_probe(dev, -EINVAL, "%s: no pin %u\n", name, pins[count]);
		*mask |= BIT(pins[count]);
	}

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

	ret = sim_read_pins(dev, "nju-sim,pull-up", &config.pull_up) ?:
	      sim_read_pins(dev, "nju-sim,pull-down", &config.pull_down);
	if (ret)
		return ret;

	if (model->features & SIM_HAS_UNITS)
		ret = sim_read_units(dev, model, &config);
	else if (model->cell)
		ret = sim_read_grid(dev, &config);
	if (ret)
		return ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	state = devm_kzalloc(dev, model->state_size, GFP_KERNEL);
	if (!sim || !state)
		return -ENOMEM;

	raw_spin_lock_init(&sim->lock);
	ret = sim_chip_init(&sim->chip, model, state, &config);
	if (ret)
		return dev_err_probe(dev, ret, "the glass is too large\n");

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
	{ .compatible = "nju-sim,sed1520", .data = &sim_sed1520 },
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
