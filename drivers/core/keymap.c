// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the key matrix as the devicetree describes it. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "core.h"

/**
 * nju_keymap_scan_lines() - check linux,keymap and see which SEG pins it takes
 * @panel: gets the number of scan lines
 *
 * The last row has a pin of its own, and the rows above it take SEG pins from
 * the last one down. They do so even in a kernel with no input subsystem, as
 * the keys are wired to them all the same.
 *
 * Return: 0, or -EINVAL once the fault is logged.
 */
int nju_keymap_scan_lines(struct nju_panel *panel)
{
	struct device *dev = panel->dev;
	u32 map[NJU_KEY_ROWS * NJU_KEY_COLS];
	u32 seen = 0;
	int count;

	if (!device_property_present(dev, "linux,keymap"))
		return 0;

	count = device_property_count_u32(dev, "linux,keymap");
	if (count < 1 || count > ARRAY_SIZE(map) ||
	    device_property_read_u32_array(dev, "linux,keymap", map, count))
		return nju_prop_error(dev, dev_fwnode(dev), "linux,keymap",
				      "must have 1 to %zu keys", ARRAY_SIZE(map));

	for (unsigned int i = 0; i < count; i++) {
		u32 row = KEY_ROW(map[i]), col = KEY_COL(map[i]);

		if (row >= NJU_KEY_ROWS || col >= NJU_KEY_COLS || KEY_VAL(map[i]) > KEY_MAX)
			return nju_prop_error(dev, dev_fwnode(dev), "linux,keymap",
					      "%#010x must have row 0-%d, column 0-%d, code 0-%d",
					      map[i], NJU_KEY_ROWS - 1, NJU_KEY_COLS - 1, KEY_MAX);

		if (seen & BIT(row * NJU_KEY_COLS + col))
			return nju_prop_error(dev, dev_fwnode(dev), "linux,keymap",
					      "row %u, column %u may stand only once", row, col);

		seen |= BIT(row * NJU_KEY_COLS + col);
		panel->scan_lines = max(panel->scan_lines, NJU_KEY_ROWS - 1 - row);
	}

	return 0;
}
EXPORT_SYMBOL_GPL(nju_keymap_scan_lines);
