// SPDX-License-Identifier: GPL-2.0
/* NJU LCD core: the text of a field, and its scrolling. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/list.h>
#include <linux/lockdep.h>
#include <linux/mutex.h>
#include <linux/overflow.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "core.h"
#include "field.h"
#include "text/digits.h"
#include "text/grid.h"

#define NJU_SCROLL_STEP_MS	500

static void nju_field_draw_row(struct nju_field *field, unsigned int y, size_t pos)
{
	struct nju_field_row *row = &field->row[y];
	struct nju_layout layout;

	if (field->digits)
		layout = nju_digits_draw(field->digits, &row->text, pos, field->right);
	else
		layout = nju_grid_draw(field->lcd->want.grid, y, &row->text, pos, field->right);

	row->pos = pos;
	row->next = layout.second < row->text.len ? layout.second : 0;
	if (!pos)
		row->scrolls = layout.end < row->text.len;
}

static void nju_field_draw(struct nju_field *field)
{
	struct nju_lcd *lcd = field->lcd;

	if (!field->digits)
		nju_grid_clear(lcd->want.grid);

	field->scrolls = false;
	for (unsigned int y = 0; y < field->rows; y++) {
		nju_field_draw_row(field, y, field->row[y].pos);
		field->scrolls |= field->row[y].scrolls;
	}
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

void nju_fields_schedule(struct nju_lcd *lcd)
{
	struct nju_field *field;

	list_for_each_entry(field, &lcd->fields, node)
		nju_field_schedule(field);
}

static bool nju_text_equal(const struct nju_text *a, const struct nju_text *b)
{
	return a->len == b->len && a->utf8 == b->utf8 && !memcmp(a->bytes, b->bytes, a->len);
}

/*
 * @text has at most NJU_MESSAGE_MAX bytes. If the field is scrolling that very text it goes
 * on, or a script that rewrites it in a loop would never let it get to its end.
 */
void nju_field_set_text(struct nju_field *field, const struct nju_text *text)
{
	bool goes_on = field->scrolls && field->step_ms && nju_text_equal(&field->text, text);

	if (!goes_on) {
		field->text = *text;
		field->text.bytes = memcpy(field->bytes, text->bytes, text->len);
		field->row[0] = (struct nju_field_row){ .text = field->text };
	}

	nju_field_draw(field);
	if (!goes_on)
		nju_field_schedule(field);
}

void nju_field_set_right(struct nju_field *field, bool right)
{
	field->right = right;
	if (field->text.len)
		nju_field_draw(field);
}

/* Another interface is taking over the cells. */
void nju_field_forget(struct nju_field *field)
{
	field->text.len = 0;
	field->scrolls = false;
	nju_field_schedule(field);
}

/* The fonts have changed. */
void nju_fields_redraw_digits(struct nju_lcd *lcd)
{
	struct nju_field *field;

	list_for_each_entry(field, &lcd->fields, node)
		if (field->digits)
			nju_digits_redraw(field->digits);
}

/* The plane has been written whole, which ends any text that was in it. */
void nju_fields_plane_loaded(struct nju_lcd *lcd)
{
	unsigned int bits = lcd->plane_size * BITS_PER_BYTE;
	struct nju_field *field;

	list_for_each_entry(field, &lcd->fields, node)
		if (field->digits && nju_digits_overdrawn(field->digits, bits))
			nju_field_forget(field);
}

static void nju_field_scroll(struct work_struct *work)
{
	struct nju_field *field = container_of(to_delayed_work(work), struct nju_field, scroll);

	guard(mutex)(&field->lcd->lock);

	/* Pending again means that a new text came while we waited for the lock. */
	if (!nju_field_moves(field) || delayed_work_pending(&field->scroll))
		return;

	for (unsigned int y = 0; y < field->rows; y++)
		if (field->row[y].scrolls)
			nju_field_draw_row(field, y, field->row[y].next);

	nju_field_schedule(field);
	nju_lcd_commit_or_wait(field->lcd);
}

/* With no @name it is the display's own, and with no @digits it has the grid. */
int nju_field_add(struct nju_lcd *lcd, const char *name, struct nju_digits *digits)
{
	unsigned int rows = digits ? 1 : lcd->want.grid->rows;
	struct device *dev = lcd->panel->dev;
	struct nju_field *field;

	field = devm_kzalloc(dev, struct_size(field, row, rows), GFP_KERNEL);
	if (!field)
		return -ENOMEM;

	field->lcd = lcd;
	field->name = name;
	field->digits = digits;
	field->step_ms = NJU_SCROLL_STEP_MS;
	field->text.bytes = field->bytes;
	field->rows = rows;
	list_add_tail(&field->node, &lcd->fields);
	if (!name)
		lcd->message = field;

	return devm_delayed_work_autocancel(dev, &field->scroll, nju_field_scroll);
}
