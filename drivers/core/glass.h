/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: the glass as the devicetree describes it. */
#ifndef NJU_GLASS_H
#define NJU_GLASS_H

#include <linux/list.h>
#include <linux/types.h>

struct fwnode_handle;
struct nju_digit;
struct nju_lcd;

/**
 * struct nju_dot - one segment of an icon
 * @bit: its bit in the plane
 * @digit: the digit whose point or colon it also is, if any
 * @marks: those parts of @digit
 */
struct nju_dot {
	unsigned int bit;
	struct nju_digit *digit;
	u32 marks;
};

/**
 * struct nju_icon - an icon, or a bar graph
 * @node: in nju_lcd.icons
 * @fwnode: its node, which stays while the driver is bound
 * @count: its segments
 * @dot: in the order in which they light
 */
struct nju_icon {
	struct list_head node;
	struct fwnode_handle *fwnode;
	unsigned int count;
	struct nju_dot dot[];
};

/* glass.c */
int nju_glass_probe(struct nju_lcd *lcd);
int nju_glass_count_pairs(const struct fwnode_handle *node, const char *prop);
int nju_glass_locate(struct nju_lcd *lcd, const struct fwnode_handle *node, const char *prop,
		     const u32 pair[2]);
int nju_glass_clash(struct nju_lcd *lcd, const struct fwnode_handle *node, const char *prop,
		    const u32 pair[2]);

/* icon.c */
int nju_icons_probe(struct nju_lcd *lcd);
void nju_icon_set(struct nju_lcd *lcd, const struct nju_icon *icon, unsigned int level);
unsigned int nju_icon_get(const struct nju_lcd *lcd, const struct nju_icon *icon);

#endif
