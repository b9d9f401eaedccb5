// SPDX-License-Identifier: GPL-2.0
/* Decoding and layout of text. */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/overflow.h>
#include <linux/prandom.h>
#include <linux/slab.h>

#include "../../drivers/core/text/digits.h"
#include "../../drivers/core/text/fold.h"

#define DIGITS	6

static void invalid_utf8_is_latin1(struct kunit *test)
{
	static const char * const invalid[] = {
		"\x80", "\xc2z", "\xc0\x80", "\xe0\x9f\xbf", "\xed\xa0\x80", "\xe2\x82z",
		"\xf0\x8f\xbf\xbf", "\xf4\x90\x80\x80", "\xf8\x88\x80\x80\x80", "\xff",
		/* These end as UTF-8 might begin. */
		"caf\xe9", "\xc3", "IRM\xc3", "hyv\xc4", "\xe9t\xc3", "a\xe0\x80", "a\xc1",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(invalid); i++) {
		struct nju_text text = nju_text_parse(invalid[i], strlen(invalid[i]));

		KUNIT_EXPECT_FALSE_MSG(test, text.utf8, "case %u", i);
		KUNIT_EXPECT_EQ_MSG(test, text.len, strlen(invalid[i]), "case %u", i);
	}
}

static void a_cut_anywhere_loses_only_that_character(struct kunit *test)
{
	static const char * const chars[] = {
		"a", "°", "ł", "\xe0\xa0\x80", "€", "\xed\x9f\xbf", "😀", "\xf4\x8f\xbf\xbf",
	};
	char bytes[32] = "";

	for (unsigned int i = 0; i < ARRAY_SIZE(chars); i++) {
		size_t whole = strlen(bytes), end = strlcat(bytes, chars[i], sizeof(bytes));

		for (size_t len = whole; len < end; len++) {
			KUNIT_EXPECT_EQ(test, nju_text_parse(bytes, len).len, whole);
			KUNIT_EXPECT_EQ(test, nju_text_parse(bytes, len).utf8, i > 1);
		}
	}
	KUNIT_EXPECT_EQ(test, nju_text_parse("5 \xe2\x82\n", 5).len, 2);
}

static void every_latin_letter_folds_to_ascii(struct kunit *test)
{
	static const char plain[] = "AaEeLlNnOoSsZzouyI";
	static const char accented[] = "ÃąĘęŁłÑńØőŚšŻžøůÿİ";
	struct nju_text text = nju_text_parse(accented, strlen(accented));
	size_t pos = 0;

	for (unsigned int i = 0; plain[i]; i++)
		KUNIT_EXPECT_EQ(test, nju_fold(nju_text_next(&text, &pos)), plain[i]);

	for (u32 c = 0xc0; c < 0x180; c++)
		KUNIT_EXPECT_TRUE(test, c == 0xf7 || (nju_fold(c) < 0x80 && isalpha(nju_fold(c))));
}

static void marks_join_their_letter(struct kunit *test)
{
	static const char bytes[] = "\u200be\u0301C\u0327n\u0301a\u030a\u0301x\ufe0f\u00ad";
	static const u32 chars[] = { 0xe9, 0xc7, 'n', 0xe5, 'x' };
	struct nju_text text = nju_text_parse(bytes, strlen(bytes));
	size_t pos = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(chars); i++)
		KUNIT_EXPECT_EQ(test, nju_text_next(&text, &pos), chars[i]);
	KUNIT_EXPECT_EQ(test, pos, text.len);
}

static void utf8_decodes_at_its_limits(struct kunit *test)
{
	static const char bytes[] = "\x7f\xc2\x80\xdf\xbf\xe0\xa0\x80\xef\xbf\xbf"
				    "\xf0\x90\x80\x80\xf4\x8f\xbf\xbf";
	static const u32 chars[] = { 0x7f, 0x80, 0x7ff, 0x800, 0xffff, 0x10000, 0x10ffff };
	struct nju_text text = nju_text_parse(bytes, strlen(bytes));
	size_t pos = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(chars); i++)
		KUNIT_EXPECT_EQ(test, nju_text_next(&text, &pos), chars[i]);
	KUNIT_EXPECT_EQ(test, pos, text.len);
}

static void only_one_line_end_is_dropped(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, nju_text_parse("a\n\n", 3).len, 2);
	KUNIT_EXPECT_EQ(test, nju_text_parse("a\r", 2).len, 2);
	KUNIT_EXPECT_EQ(test, nju_text_parse("\xef\xbb\xbf\r\n", 5).len, 0);
}

static struct nju_fonts fonts;

/* Two bytes a digit: strokes in the first, and the point and colon, if any, in the second. */
static struct nju_digits *random_glass(struct kunit *test, struct rnd_state *rnd, u8 *plane)
{
	struct nju_digits *glass = test->priv;

	nju_fonts_init(&fonts);
	nju_digits_init(glass, DIGITS, &fonts, plane);
	for (unsigned int i = 0; i < DIGITS; i++) {
		struct nju_digit *digit = &glass->digit[i];

		digit->strokes = 7;
		for (unsigned int stroke = 0; stroke < 7; stroke++)
			digit->bit[stroke] = 16 * i + stroke;
		if (prandom_u32_state(rnd) % 2)
			digit->bit[NJU_POINT] = 16 * i + 8;
		if (prandom_u32_state(rnd) % 2)
			digit->bit[NJU_COLON] = 16 * i + 9;
	}

	return glass;
}

/* With a font that has a different stroke for each character, the glass can be read back. */
static void glass_reads_back_as_the_text(struct kunit *test)
{
	static const char alphabet[] = "12.:";
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 2);

	for (unsigned int round = 0; round < 2000; round++) {
		u8 plane[2 * DIGITS] = { }, bytes[12];
		struct nju_digits *glass = random_glass(test, &rnd, plane);
		struct nju_text text = { .len = round % 12 };
		int counts[4] = { };
		struct nju_layout layout;

		for (unsigned int i = 0; i < 4; i++)
			fonts.seg7.table[(u8)alphabet[i]] = BIT(i);
		for (unsigned int i = 0; i < text.len; i++)
			bytes[i] = alphabet[prandom_u32_state(&rnd) % 4];
		text.bytes = bytes;

		layout = nju_digits_draw(glass, &text, 0, round / 12 % 2);
		KUNIT_ASSERT_GE(test, layout.end, min_t(size_t, text.len, DIGITS));

		for (unsigned int i = 0; i < layout.end; i++)
			counts[strchr(alphabet, bytes[i]) - alphabet]++;
		for (unsigned int i = 0; i < DIGITS; i++)
			for (unsigned int c = 0; c < 4; c++)
				counts[c] -= (plane[2 * i] >> c & 1) +
					     (plane[2 * i + 1] << 2 >> c & 1);

		KUNIT_ASSERT_NULL_MSG(test, memchr_inv(counts, 0, sizeof(counts)),
				      "%.*s", (int)text.len, bytes);
	}
}

static void any_bytes_scroll_to_their_end_inside_the_digits(struct kunit *test)
{
	static const u8 likely[] = "8.:,\xc2\xb0\xe2\x88\x92";
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 3);

	for (unsigned int round = 0; round < 1000; round++) {
		u8 plane[2 * DIGITS];
		struct nju_digits *glass = random_glass(test, &rnd, plane);
		size_t len = 1 + round % 16;
		/* Of the exact size, so that KASAN sees a read past the end. */
		u8 *bytes = kunit_kmalloc(test, len, GFP_KERNEL);
		struct nju_text text;

		KUNIT_ASSERT_NOT_NULL(test, bytes);
		prandom_bytes_state(&rnd, bytes, len);
		for (unsigned int i = 0; i < len && round % 3; i++)
			bytes[i] = likely[bytes[i] % sizeof(likely)];

		memset(plane, 0xff, sizeof(plane));
		text = nju_text_parse(bytes, len);

		for (size_t pos = 0, next; pos < text.len; pos = next) {
			next = nju_digits_draw(glass, &text, pos, false).second;
			KUNIT_ASSERT_TRUE(test, next > pos && next <= text.len);
		}

		for (unsigned int i = 0; i < DIGITS; i++)
			KUNIT_ASSERT_TRUE(test, plane[2 * i] >= 0x80 && plane[2 * i + 1] >= 0xfc);

		kunit_kfree(test, bytes);
	}
}

static int text_init(struct kunit *test)
{
	struct nju_digits *glass;

	glass = kunit_kzalloc(test, struct_size(glass, digit, DIGITS), GFP_KERNEL);
	test->priv = glass;

	return glass ? 0 : -ENOMEM;
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE(invalid_utf8_is_latin1),
	KUNIT_CASE(a_cut_anywhere_loses_only_that_character),
	KUNIT_CASE(every_latin_letter_folds_to_ascii),
	KUNIT_CASE(marks_join_their_letter),
	KUNIT_CASE(utf8_decodes_at_its_limits),
	KUNIT_CASE(only_one_line_end_is_dropped),
	KUNIT_CASE(glass_reads_back_as_the_text),
	KUNIT_CASE(any_bytes_scroll_to_their_end_inside_the_digits),
	{ }
};

static struct kunit_suite text_suite = {
	.name = "nju-lcd-text",
	.init = text_init,
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
