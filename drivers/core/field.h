/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: fields, each of which shows a text. nju_lcd.lock covers them. */
#ifndef NJU_FIELD_H
#define NJU_FIELD_H

#include <linux/types.h>
#include <linux/workqueue.h>

#include "text/decode.h"

struct nju_lcd;

#define NJU_MESSAGE_MAX	4000

/**
 * struct nju_field - a place for a text
 * @lcd: its display
 * @scroll: the next scroll step
 * @step_ms: time between steps; zero holds the text still
 * @scrolls: the text does not fit
 * @pos: offset of the leftmost cell
 * @next: @pos after the next step
 * @text: describes @bytes
 * @bytes: the text
 */
struct nju_field {
	struct nju_lcd *lcd;
	struct delayed_work scroll;
	unsigned int step_ms;
	bool scrolls;
	size_t pos;
	size_t next;
	struct nju_text text;
	u8 bytes[NJU_MESSAGE_MAX];
};

int nju_field_probe(struct nju_lcd *lcd);
void nju_field_set_text(struct nju_field *field, const struct nju_text *text);
void nju_field_redraw(struct nju_field *field);
void nju_field_forget(struct nju_field *field);
void nju_field_schedule(struct nju_field *field);

#endif
