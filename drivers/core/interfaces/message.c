// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the attributes of the kernel's line-display, and scrolling. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/kstrtox.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>
#include <linux/workqueue.h>

#include "../core.h"
#include "../text/digits.h"
#include "../text/grid.h"
#include "../text/decode.h"

#define NJU_MESSAGE_MAX		4000
#define NJU_SCROLL_STEP_MS	500

/**
 * struct nju_message - the text interface
 * @lcd: its display
 * @scroll: the next scroll step
 * @step_ms: time between steps; zero holds the text still
 * @scrolls: the text does not fit
 * @pos: offset of the leftmost cell
 * @next: @pos after the next step
 * @text: describes @bytes
 * @bytes: the text
 */
struct nju_message {
	struct nju_lcd *lcd;
	struct delayed_work scroll;
	unsigned int step_ms;
	bool scrolls;
	size_t pos;
	size_t next;
	struct nju_text text;
	u8 bytes[NJU_MESSAGE_MAX];
};

static void nju_message_draw(struct nju_message *msg, size_t pos)
{
	struct nju_lcd *lcd = msg->lcd;
	struct nju_layout layout;

	if (lcd->glass) {
		layout = nju_digits_draw(lcd->glass, &msg->text, pos, lcd->want.plane);
	} else {
		nju_grid_clear(lcd->want.grid);
		layout = nju_grid_draw(lcd->want.grid, 0, &msg->text, pos);
	}

	msg->pos = pos;
	msg->next = layout.second < msg->text.len ? layout.second : 0;
	if (!pos)
		msg->scrolls = layout.end < msg->text.len;
}

static bool nju_message_moves(const struct nju_message *msg)
{
	return msg->scrolls && msg->step_ms && msg->lcd->want.on && !msg->lcd->gone;
}

/* Start or stop the scroll timer, after anything that nju_message_moves() reads has changed. */
void nju_message_schedule(struct nju_lcd *lcd)
{
	struct nju_message *msg = lcd->message;

	lockdep_assert_held(&lcd->lock);

	if (!msg)
		return;

	if (nju_message_moves(msg))
		mod_delayed_work(nju_wq, &msg->scroll, msecs_to_jiffies(msg->step_ms));
	else if (delayed_work_pending(&msg->scroll))
		cancel_delayed_work(&msg->scroll);
}

/* Another interface is taking over the cells. */
void nju_message_forget(struct nju_lcd *lcd)
{
	lcd->message->text.len = 0;
	lcd->message->scrolls = false;
	nju_message_schedule(lcd);
}

static void nju_message_scroll(struct work_struct *work)
{
	struct nju_message *msg = container_of(to_delayed_work(work), struct nju_message, scroll);

	guard(mutex)(&msg->lcd->lock);

	/* Pending again means that a new message came while we waited for the lock. */
	if (!nju_message_moves(msg) || delayed_work_pending(&msg->scroll))
		return;

	nju_message_draw(msg, msg->next);
	nju_message_schedule(msg->lcd);
	nju_lcd_commit_or_wait(msg->lcd);
}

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
	struct nju_message *msg = lcd->message;

	if (text.len > NJU_MESSAGE_MAX)
		return -EMSGSIZE;

	guard(mutex)(&lcd->lock);

	text.bytes = memcpy(msg->bytes, text.bytes, text.len);
	msg->text = text;
	nju_message_draw(msg, 0);
	nju_message_schedule(lcd);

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
	nju_message_schedule(lcd);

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
	struct nju_message *msg = lcd->message;

	if (count != size)
		return -EINVAL;

	guard(mutex)(&lcd->lock);

	memcpy(font, buf, size);
	if (msg->text.len)
		nju_message_draw(msg, msg->pos);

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

int nju_message_probe(struct nju_lcd *lcd)
{
	struct device *dev = lcd->panel->dev;
	struct nju_message *msg;

	if (!lcd->glass && !lcd->want.grid)
		return 0;

	msg = devm_kzalloc(dev, sizeof(*msg), GFP_KERNEL);
	if (!msg)
		return -ENOMEM;

	msg->lcd = lcd;
	msg->step_ms = NJU_SCROLL_STEP_MS;
	msg->text.bytes = msg->bytes;
	lcd->message = msg;

	return devm_delayed_work_autocancel(dev, &msg->scroll, nju_message_scroll);
}
