// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the text of a field, and its scrolling. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "core.h"
#include "field.h"
#include "text/digits.h"
#include "text/grid.h"

#define NJU_SCROLL_STEP_MS	500

static void nju_field_draw(struct nju_field *field, size_t pos)
{
	struct nju_lcd *lcd = field->lcd;
	struct nju_layout layout;

	if (lcd->glass) {
		layout = nju_digits_draw(lcd->glass, &field->text, pos, lcd->want.plane);
	} else {
		nju_grid_clear(lcd->want.grid);
		layout = nju_grid_draw(lcd->want.grid, 0, &field->text, pos);
	}

	field->pos = pos;
	field->next = layout.second < field->text.len ? layout.second : 0;
	if (!pos)
		field->scrolls = layout.end < field->text.len;
}

static bool nju_field_moves(const struct nju_field *field)
{
	return field->scrolls && field->step_ms && field->lcd->want.on && !field->lcd->gone;
}

/* Start or stop the scroll timer, after anything that nju_field_moves() reads has changed. */
void nju_field_schedule(struct nju_field *field)
{
	lockdep_assert_held(&field->lcd->lock);

	if (nju_field_moves(field))
		mod_delayed_work(nju_wq, &field->scroll, msecs_to_jiffies(field->step_ms));
	else if (delayed_work_pending(&field->scroll))
		cancel_delayed_work(&field->scroll);
}

/* @text has at most NJU_MESSAGE_MAX bytes. */
void nju_field_set_text(struct nju_field *field, const struct nju_text *text)
{
	field->text = *text;
	field->text.bytes = memcpy(field->bytes, text->bytes, text->len);
	nju_field_draw(field, 0);
	nju_field_schedule(field);
}

void nju_field_redraw(struct nju_field *field)
{
	if (field->text.len)
		nju_field_draw(field, field->pos);
}

/* Another interface is taking over the cells. */
void nju_field_forget(struct nju_field *field)
{
	field->text.len = 0;
	field->scrolls = false;
	nju_field_schedule(field);
}

static void nju_field_scroll(struct work_struct *work)
{
	struct nju_field *field = container_of(to_delayed_work(work), struct nju_field, scroll);

	guard(mutex)(&field->lcd->lock);

	/* Pending again means that a new text came while we waited for the lock. */
	if (!nju_field_moves(field) || delayed_work_pending(&field->scroll))
		return;

	nju_field_draw(field, field->next);
	nju_field_schedule(field);
	nju_lcd_commit_or_wait(field->lcd);
}

int nju_field_probe(struct nju_lcd *lcd)
{
	struct device *dev = lcd->panel->dev;
	struct nju_field *field;

	if (!lcd->glass && !lcd->want.grid)
		return 0;

	field = devm_kzalloc(dev, sizeof(*field), GFP_KERNEL);
	if (!field)
		return -ENOMEM;

	field->lcd = lcd;
	field->step_ms = NJU_SCROLL_STEP_MS;
	field->text.bytes = field->bytes;
	lcd->message = field;

	return devm_delayed_work_autocancel(dev, &field->scroll, nju_field_scroll);
}
