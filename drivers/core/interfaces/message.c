// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the attributes of the kernel's line-display. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core.h"
#include "../field.h"
#include "../text/digits.h"
#include "interfaces.h"

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);
	const struct nju_text *text = &lcd->message->text;

	guard(mutex)(&lcd->lock);

	memcpy(buf, text->bytes, text->len);
	buf[text->len] = '\n';

	return text->len + 1;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct nju_text text = nju_text_parse(buf, count);
	struct nju_lcd *lcd = to_nju_lcd(dev);

	if (text.len > NJU_MESSAGE_MAX)
		return -EMSGSIZE;

	guard(mutex)(&lcd->lock);

	nju_field_set_text(lcd->message, &text);

	return nju_lcd_commit(lcd) ?: count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	return sysfs_emit(buf, "%u\n", lcd->panel->columns ?: lcd->glass->count);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	guard(mutex)(&lcd->lock);

	return sysfs_emit(buf, "%u\n", lcd->message->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);

	lcd->message->step_ms = ms;
	nju_field_schedule(lcd->message);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t nju_font_show(struct nju_lcd *lcd, const void *font, size_t size, char *buf)
{
	guard(mutex)(&lcd->lock);

	memcpy(buf, font, size);

	return size;
}

static ssize_t nju_font_store(struct nju_lcd *lcd, void *font, size_t size,
			      const char *buf, size_t count)
{
	if (count != size)
		return -EINVAL;

	guard(mutex)(&lcd->lock);

	memcpy(font, buf, size);
	nju_field_redraw(lcd->message);

	return nju_lcd_commit(lcd) ?: count;
}

static ssize_t map_seg7_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	return nju_font_show(lcd, &lcd->glass->seg7, sizeof(lcd->glass->seg7), buf);
}

static ssize_t map_seg7_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	return nju_font_store(lcd, &lcd->glass->seg7, sizeof(lcd->glass->seg7), buf, count);
}
static DEVICE_ATTR_RW(map_seg7);

static ssize_t map_seg14_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	return nju_font_show(lcd, &lcd->glass->seg14, sizeof(lcd->glass->seg14), buf);
}

static ssize_t map_seg14_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct nju_lcd *lcd = to_nju_lcd(dev);

	return nju_font_store(lcd, &lcd->glass->seg14, sizeof(lcd->glass->seg14), buf, count);
}
static DEVICE_ATTR_RW(map_seg14);

static struct attribute *nju_message_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static bool nju_font_is_used(const struct nju_glass *glass, bool seg7)
{
	for (unsigned int i = 0; glass && i < glass->count; i++)
		if (seg7 ? glass->digit[i].strokes == 7 : glass->digit[i].strokes > 7)
			return true;

	return false;
}

static umode_t nju_message_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct nju_lcd *lcd = to_nju_lcd(kobj_to_dev(kobj));

	if (attr == &dev_attr_map_seg7.attr || attr == &dev_attr_map_seg14.attr)
		return nju_font_is_used(lcd->glass, attr == &dev_attr_map_seg7.attr) ?
		       attr->mode : 0;

	return lcd->message ? attr->mode : 0;
}

const struct attribute_group nju_message_group = {
	.attrs = nju_message_attrs,
	.is_visible = nju_message_is_visible,
};
