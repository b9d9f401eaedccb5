/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: the characters of a message. No locks and no I/O. */
#ifndef NJU_TEXT_H
#define NJU_TEXT_H

#include <linux/types.h>

/**
 * struct nju_text - a message
 * @bytes: as the user wrote them
 * @len: how many
 * @utf8: they are valid UTF-8, and not all ASCII; otherwise a byte is a character
 */
struct nju_text {
	const u8 *bytes;
	size_t len;
	bool utf8;
};

/**
 * struct nju_layout - how a text fell on the display
 * @second: where its second cell starts, which is the next scroll position
 * @end: where the display ran out
 */
struct nju_layout {
	size_t second;
	size_t end;
};

struct nju_text nju_text_parse(const char *buf, size_t len);
struct nju_text nju_text_take_line(struct nju_text *rest);
u32 nju_text_next_utf8(const struct nju_text *text, size_t *pos);
size_t nju_text_encode(u16 c, char *buf);

/* Take the character of one cell at *@pos, which is inside the text. */
static inline u32 nju_text_next(const struct nju_text *text, size_t *pos)
{
	return text->utf8 ? nju_text_next_utf8(text, pos) : text->bytes[(*pos)++];
}

#endif
