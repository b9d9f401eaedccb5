// SPDX-License-Identifier: GPL-2.0
/*
 * NJU LCD core: the characters of a message.
 *
 * The kernel's UTF-8 decoder is part of CONFIG_NLS, which small kernels lack.
 */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/string.h>

#include "decode.h"

#define NJU_BOM		"\xef\xbb\xbf"
#define NJU_GREEK_MU	0x03bc
#define NJU_EN_DASH	0x2013
#define NJU_APOSTROPHE	0x2019
#define NJU_MINUS	0x2212

/* Returns the length of the sequence at @s, or 0 if it is not valid. */
static size_t nju_utf8_decode(const u8 *s, size_t left, u32 *c)
{
	static const u32 lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t len = BITS_PER_BYTE - fls((u8)~s[0]);

	*c = s[0];
	if (!len)
		return 1;
	if (len < 2 || len > 4 || len > left)
		return 0;

	*c &= 0x7f >> len;
	for (size_t i = 1; i < len; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		*c = *c << 6 | (s[i] & 0x3f);
	}

	if (*c < lowest[len] || *c > 0x10ffff || (*c >= 0xd800 && *c <= 0xdfff))
		return 0;

	return len;
}

/* Drop a leading BOM and a trailing LF or CRLF, and tell the encoding. */
struct nju_text nju_text_parse(const char *buf, size_t len)
{
	struct nju_text text = { .bytes = buf, .len = len };
	size_t step;
	u32 c;

	if (len >= strlen(NJU_BOM) && !memcmp(buf, NJU_BOM, strlen(NJU_BOM))) {
		text.bytes += strlen(NJU_BOM);
		text.len -= strlen(NJU_BOM);
	}

	if (text.len && text.bytes[text.len - 1] == '\n') {
		text.len--;
		if (text.len && text.bytes[text.len - 1] == '\r')
			text.len--;
	}

	for (size_t pos = 0; pos < text.len && !text.latin1; pos += step) {
		step = nju_utf8_decode(text.bytes + pos, text.len - pos, &c);
		text.latin1 = !step;
	}

	return text;
}

/* Take the character at *@pos, which is inside the text. Look-alikes are folded. */
u32 nju_text_next(const struct nju_text *text, size_t *pos)
{
	u32 c;

	if (text->latin1)
		return text->bytes[(*pos)++];

	*pos += nju_utf8_decode(text->bytes + *pos, text->len - *pos, &c);

	switch (c) {
	case NJU_EN_DASH:
	case NJU_MINUS:
		return '-';
	case NJU_APOSTROPHE:
		return '\'';
	case NJU_GREEK_MU:
		return NJU_MICRO;
	default:
		return c;
	}
}

/* Put @c into @buf as UTF-8, and return its length. */
size_t nju_text_encode(u16 c, char *buf)
{
	size_t len = c < 0x80 ? 1 : c < 0x800 ? 2 : 3;

	for (size_t i = len - 1; i; i--, c >>= 6)
		buf[i] = 0x80 | (c & 0x3f);
	buf[0] = len == 1 ? c : (0xf00 >> len) | c;

	return len;
}
