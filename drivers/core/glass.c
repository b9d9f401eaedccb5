// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the glass as the devicetree describes it. */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/overflow.h>
#include <linux/property.h>
#include <linux/string.h>

#include "core.h"
#include "text/digits.h"

#define NJU_MAX_STROKES	16

/* Call @fn for each node in the display's node called @name, until one fails. */
int nju_glass_for_each(struct nju_lcd *lcd, const char *name,
		       int (*fn)(struct nju_lcd *lcd, struct fwnode_handle *node))
{
	struct fwnode_handle *parent __free(fwnode_handle) =
		device_get_named_child_node(lcd->panel->dev, name);
	struct fwnode_handle *node;
	int ret;

	fwnode_for_each_available_child_node(parent, node) {
		ret = fn(lcd, node);
		if (ret) {
			fwnode_handle_put(node);
			return ret;
		}
	}

	return 0;
}

/* Turn <SEG COM> into a bit of the plane that no other node has claimed. */
static int nju_glass_locate(struct nju_lcd *lcd, const struct fwnode_handle *node,
			    const char *prop, const u32 pair[2])
{
	const struct nju_panel *panel = lcd->panel;
	u32 seg = pair[0], com = pair[1];
	const char *user;
	unsigned int bit;

	if (seg < 1 || seg > panel->width || com < 1 || com > panel->height)
		return nju_prop_error(panel->dev, node, prop,
				      "<%u %u> must have a SEG from 1 to %u and a COM from 1 to %u",
				      seg, com, panel->width, panel->height);

	user = nju_plane_pin_user(panel, seg);
	if (user)
		return nju_prop_error(panel->dev, node, prop,
				      "SEG%u cannot drive the glass, as %s takes that pin",
				      seg, user);

	bit = nju_plane_bit(lcd, seg, com);
	if (test_bit(bit, lcd->claimed))
		return nju_prop_error(panel->dev, node, prop,
				      "<%u %u> is in another node too; only one may have it",
				      seg, com);

	return bit;
}

/* The number of <SEG COM> pairs in a property, or a negative number if it is malformed. */
static int nju_glass_count_pairs(const struct fwnode_handle *node, const char *prop)
{
	int cells;

	if (!fwnode_property_present(node, prop))
		return 0;

	cells = fwnode_property_count_u32(node, prop);

	return cells > 0 && cells % 2 == 0 ? cells / 2 : -EINVAL;
}

static int nju_glass_read_pairs(struct nju_lcd *lcd, const struct fwnode_handle *node,
				const char *prop, unsigned int count, u16 *bits)
{
	u32 cells[2 * NJU_MAX_STROKES];
	int ret;

	if (!count)
		return 0;

	ret = fwnode_property_read_u32_array(node, prop, cells, 2 * count);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < count; i++) {
		const u32 *pair = &cells[2 * i];

		/* <0 0> is a part that the glass lacks. */
		if (!pair[0] && !pair[1])
			continue;

		ret = nju_glass_locate(lcd, node, prop, pair);
		if (ret < 0)
			return ret;

		bits[i] = ret;
	}

	return 0;
}

static int nju_glass_read_digit(struct nju_lcd *lcd, const struct fwnode_handle *node,
				struct nju_digit *digit)
{
	int strokes = nju_glass_count_pairs(node, "segments");
	int points = nju_glass_count_pairs(node, "njr,point");
	int colons = nju_glass_count_pairs(node, "njr,colon");
	struct device *dev = lcd->panel->dev;
	int ret;

	if (strokes != 7 && strokes != 14 && strokes != NJU_MAX_STROKES)
		return nju_prop_error(dev, node, "segments", "must be 7, 14 or 16 <SEG COM> pairs");
	if (points < 0 || points > 1)
		return nju_prop_error(dev, node, "njr,point", "must be one <SEG COM> pair");
	if (colons < 0 || colons > 2)
		return nju_prop_error(dev, node, "njr,colon", "must be one or two <SEG COM> pairs");

	digit->strokes = strokes;

	ret = nju_glass_read_pairs(lcd, node, "segments", strokes, digit->bit);
	if (ret)
		return ret;

	ret = nju_glass_read_pairs(lcd, node, "njr,point", points, &digit->bit[NJU_POINT]);
	if (ret)
		return ret;

	ret = nju_glass_read_pairs(lcd, node, "njr,colon", colons, &digit->bit[NJU_COLON]);
	if (ret)
		return ret;

	if (digit->bit[NJU_COLON] == NJU_NO_BIT)
		swap(digit->bit[NJU_COLON], digit->bit[NJU_COLON_2]);

	/* Claimed only now, as the parts of one digit may share a bit. */
	for (unsigned int part = 0; part < NJU_PARTS; part++)
		if (digit->bit[part] != NJU_NO_BIT)
			__set_bit(digit->bit[part], lcd->claimed);

	return 0;
}

static int nju_glass_place_digit(struct nju_lcd *lcd, struct fwnode_handle *node)
{
	struct nju_glass *glass = lcd->glass;
	u32 reg;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &reg) ||
	    reg >= glass->count || glass->digit[reg].strokes)
		return nju_prop_error(lcd->panel->dev, node, "reg",
				      "must be a number from 0 to %u that no other digit has",
				      glass->count - 1);

	return nju_glass_read_digit(lcd, node, &glass->digit[reg]);
}

static int nju_glass_read_digits(struct nju_lcd *lcd)
{
	struct device *dev = lcd->panel->dev;
	struct fwnode_handle *digits __free(fwnode_handle) =
		device_get_named_child_node(dev, "digits");
	struct fwnode_handle *node;
	unsigned int count = 0;

	if (!digits)
		return 0;
	if (lcd->panel->columns)
		return nju_prop_error(dev, dev_fwnode(dev), "digits", "is only for segment chips");

	fwnode_for_each_available_child_node(digits, node)
		count++;
	if (!count)
		return nju_prop_error(dev, dev_fwnode(dev), "digits", "must hold a digit");

	lcd->glass = devm_kzalloc(dev, struct_size(lcd->glass, digit, count), GFP_KERNEL);
	if (!lcd->glass)
		return -ENOMEM;

	nju_digits_init(lcd->glass, count);

	return nju_glass_for_each(lcd, "digits", nju_glass_place_digit);
}

/* The chips cannot be read, so "keep" finds the icon off. */
static int nju_glass_read_icon(struct nju_lcd *lcd, struct fwnode_handle *node)
{
	static const char * const states[] = { "off", "on", "keep" };
	struct device *dev = lcd->panel->dev;
	const char *state = "off";
	u32 pair[2];
	int bit;

	if (nju_glass_count_pairs(node, "reg") != 1 ||
	    fwnode_property_read_u32_array(node, "reg", pair, ARRAY_SIZE(pair)))
		return nju_prop_error(dev, node, "reg", "must be one <SEG COM> pair");

	bit = nju_glass_locate(lcd, node, "reg", pair);
	if (bit < 0)
		return bit;

	if (fwnode_property_present(node, "default-state") &&
	    (fwnode_property_read_string(node, "default-state", &state) ||
	     match_string(states, ARRAY_SIZE(states), state) < 0))
		return nju_prop_error(dev, node, "default-state",
				      "must be \"on\", \"off\" or \"keep\"");

	__set_bit(bit, lcd->claimed);
	nju_plane_set(lcd, bit, !strcmp(state, "on"));
	lcd->num_icons++;

	return 0;
}

int nju_glass_probe(struct nju_lcd *lcd)
{
	int ret;

	lcd->claimed = devm_bitmap_zalloc(lcd->panel->dev, lcd->plane_size * BITS_PER_BYTE,
					  GFP_KERNEL);
	if (!lcd->claimed)
		return -ENOMEM;

	ret = nju_glass_read_digits(lcd);
	if (ret)
		return ret;

	return nju_glass_for_each(lcd, "leds", nju_glass_read_icon);
}
