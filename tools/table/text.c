// SPDX-License-Identifier: GPL-2.0
/* njuctl: the encodings and white space of tables, and their text in messages. */

#include <iconv.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"

#define DOS_END_OF_FILE	0x1a

/* Always returns -1. */
int table_fail(struct table_error *error, const struct table_cell *cell, const char *format, ...)
{
	va_list args;
	int len = 0;

	if (cell)
		len = sprintf(error->text, "row %u, column %u: ", cell->row, cell->column);

	va_start(args, format);
	vsnprintf(error->text + len, sizeof(error->text) - len, format, args);
	va_end(args);

	return -1;
}

/* The length of the first character, or 0 if that is not UTF-8. */
size_t table_utf8(const char *text, unsigned int *code)
{
	static const unsigned int least[] = { [2] = 0x80, 0x800, 0x10000 };
	const unsigned char *byte = (const unsigned char *)text;
	size_t len = *byte >= 0xf0 ? 4 : *byte >= 0xe0 ? 3 : 2;

	*code = *byte;
	if (*byte < 0x80)
		return 1;
	if (*byte < 0xc0 || *byte > 0xf4)
		return 0;

	*code &= 0x7f >> len;
	for (size_t i = 1; i < len; i++) {
		if ((byte[i] & 0xc0) != 0x80)
			return 0;
		*code = *code << 6 | (byte[i] & 0x3f);
	}

	if (*code < least[len] || *code > 0x10ffff || (*code >= 0xd800 && *code <= 0xdfff))
		return 0;

	return len;
}

bool table_is_control(unsigned int code)
{
	return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

static bool is_space(unsigned int code)
{
	return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xa0 ||
	       (code >= 0x2000 && code <= 0x200b) || code == 0x200e || code == 0x200f ||
	       code == 0x202f || code == 0x3000 || code == 0xfeff;
}

/* Trim in place. Within the text, the spaces of Unicode become plain ones. */
char *table_trim(char *text)
{
	char *out = text, *end = text;

	for (const char *in = text; *in;) {
		unsigned int code;
		size_t len = table_utf8(in, &code);

		if (len && is_space(code)) {
			if (out != text)
				*out++ = code == '\n' ? '\n' : ' ';
			in += len;
			continue;
		}

		for (len = len ?: 1; len; len--)
			*out++ = *in++;
		end = out;
	}
	*end = '\0';

	return text;
}

/* Text in quotes, cut short, with nothing in it that a terminal would obey. */
struct table_quoted table_quote(const char *text)
{
	struct table_quoted quoted = { "\"" };
	const char *limit = quoted.text + sizeof(quoted.text) - sizeof("\\xff...\"");
	char *out = quoted.text + 1;

	while (*text && out <= limit) {
		unsigned int code;
		size_t len = table_utf8(text, &code);

		if (len && !table_is_control(code)) {
			out = mempcpy(out, text, len);
			text += len;
		} else {
			out += sprintf(out, "\\x%02x", (unsigned char)*text++);
		}
	}
	sprintf(out, "%s\"", *text ? "..." : "");

	return quoted;
}

/* By the byte-order mark, or the zero half of a first character. NULL for UTF-8. */
static const char *wide_encoding(const char *bytes, size_t len)
{
	if (len < 4)
		return NULL;
	if (!memcmp(bytes, "\xff\xfe\0\0", 4))
		return "UTF-32LE";
	if (!memcmp(bytes, "\0\0\xfe\xff", 4))
		return "UTF-32BE";
	if (!memcmp(bytes, "\xff\xfe", 2) || (bytes[0] && !bytes[1]))
		return "UTF-16LE";
	if (!memcmp(bytes, "\xfe\xff", 2) || (!bytes[0] && bytes[1]))
		return "UTF-16BE";

	return NULL;
}

/* @text has room for twice @len. Returns the length, or -1. */
static long to_utf8(char *text, const char *bytes, size_t len, struct table_error *error)
{
	const char *encoding = wide_encoding(bytes, len);
	char *in = (char *)bytes, *out = text;
	size_t room = 2 * len, ret;
	iconv_t converter;

	if (!encoding) {
		memcpy(text, bytes, len);
		return len;
	}

	converter = iconv_open("UTF-8", encoding);
	if (converter == (iconv_t)-1)
		return table_fail(error, NULL, "this system cannot read %s; save as UTF-8",
				  encoding);

	ret = iconv(converter, &in, &len, &out, &room);
	iconv_close(converter);
	if (ret == (size_t)-1)
		return table_fail(error, NULL, "the %s text is damaged at byte %td", encoding,
				  in - bytes);

	return out - text;
}

static void tidy(char *text)
{
	const char *in = text;

	while (!strncmp(in, "\xef\xbb\xbf", 3))
		in += 3;

	for (; *in && !(*in == DOS_END_OF_FILE && !in[1]); in++)
		if (*in != '\r' || in[1] != '\n')
			*text++ = *in == '\r' ? '\n' : *in;
	*text = '\0';
}

/*
 * The file as a string to free, with LF line ends. Bytes of an unknown code page
 * stay as they are: they do no harm in a title, and a label that has one is refused.
 */
char *table_decode(const char *bytes, size_t len, struct table_error *error)
{
	char *text;
	long size;

	if (len > TABLE_MAX_BYTES) {
		table_fail(error, NULL, "the table is over 1 MB");
		return NULL;
	}

	text = calloc(2 * len + 1, 1);
	if (!text) {
		table_fail(error, NULL, "out of memory");
		return NULL;
	}

	size = to_utf8(text, bytes, len, error);
	if (size > 0 && memchr(text, '\0', size))
		size = table_fail(error, NULL, "this is not text; save the table as CSV");
	if (size < 0) {
		free(text);
		return NULL;
	}

	tidy(text);

	return text;
}
