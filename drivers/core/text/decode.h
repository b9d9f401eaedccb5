/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: the characters of a message. No locks and no I/O. */
#ifndef NJU_TEXT_H
#define NJU_TEXT_H

#include <linux/types.h>

#define NJU_DEGREE	0x00b0
#define NJU_MICRO	0x00b5

/**
 * struct nju_text - a message
 * @bytes: as the user wrote them
 * @len: how many
 * @latin1: they are not valid UTF-8
 */
struct nju_text {
	const u8 *bytes;
	size_t len;
	bool latin1;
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
u32 nju_text_next(const struct nju_text *text, size_t *pos);
size_t nju_text_encode(u16 c, char *buf);

#endif
