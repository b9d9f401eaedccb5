// SPDX-License-Identifier: GPL-2.0
/* The same bytes go to our /dev/lcd and to the kernel's charlcd + hd44780, and must show alike. */

#include <ctype.h>
#include <fcntl.h>

#include "fixture.h"

#define ESC	"\033["
#define OURS	"bare6623"
#define THEIRS	"reference"

FIXTURE(pair) {
	int ours;
	int theirs;
};

FIXTURE_SETUP(pair)
{
	log_start();
	ASSERT_EQ(0, shell("modprobe hd44780"));
	lcd_start(OURS);
	ASSERT_STREQ("/dev/lcd1", lcd_node(OURS, "lcd*"));
	self->theirs = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	self->ours = open("/dev/lcd1", O_WRONLY | O_CLOEXEC);

	/* The reference keeps the patterns of an earlier test. */
	for (int i = 0; i < 8; i++)
		dprintf(self->theirs, ESC "LG%d0000000000000000;", i);
}

FIXTURE_TEARDOWN(pair)
{
	close(self->theirs);
	EXPECT_EQ(0, shell("rmmod hd44780 hd44780_common charlcd"));
	/* Its driver leaves it on. */
	sim_do(THEIRS, "power-cycle");
	log_take("taints kernel");
	bench_finish(_metadata);
}

static char *view(const char *name)
{
	bool on = sim_get(name, "on");
	int blinking = on && sim_get(name, "blink") ? sim_get(name, "cursor") : -1;

	return format("%s, on %d, blinking at %d", sim_cells(name), on, blinking);
}

static void feed(struct __test_metadata *_metadata, FIXTURE_DATA(pair) * self, const char *bytes,
		 size_t size)
{
	ASSERT_EQ(size, write(self->theirs, bytes, size));
	ASSERT_EQ(size, write(self->ours, bytes, size));
	ASSERT_STREQ(view(THEIRS), view(OURS)) {
		char *text = "";

		for (size_t i = 0; i < size; i++)
			text = format(isprint(bytes[i]) ? "%s%c" : "%s<%02x>", text, (u8)bytes[i]);
		TH_LOG("after %s", text);
	}
}

TEST_F(pair, awkward_writes)
{
	static const char * const writes[] = {
		"\fHello", ESC "Lx999;lost", "\bback", ESC "Ly7;lost", ESC "Ly4;\rrow 4",
		"\fcut\033", "[L", "x1", "0;here", ESC "Q this is swallowed whole, but not this",
		"\f" ESC "LZ\nline feed", ESC "Lx3y;same", ESC "LB" ESC "Lx14;ab" ESC "Ll",
		ESC "L+" ESC "H123456789012345\n", ESC "LG1001f001f001f00;\x01",
		ESC "LG1z1f;", ESC "LG9ff;" ESC "LG;ok", ESC "LC" ESC "LF" ESC "LN\tx" ESC "Lk",
		ESC "Lx14;" ESC "Lr" ESC "Lr" ESC "Ll+", ESC "Lx16;\b-", ESC "Lx17;\b" ESC "Ll=",
		ESC "Ld", ESC "LD" ESC "2J\xb1",
	};

	for (int i = 0; i < ARRAY_SIZE(writes); i++)
		feed(_metadata, self, writes[i], strlen(writes[i]));
	EXPECT_EQ(0xb1, strtol(sim_cells(OURS), NULL, 16));
}

static char pick(const char *set)
{
	return set[random_below(strlen(set))];
}

/* Any byte but those that differ on purpose: codes 8-31, and the ends of ESC[LL, LR and LI. */
static char random_byte(void)
{
	for (;;) {
		u8 byte = random_below(4) ? ' ' + random_below(96) : random_below(256);

		if ((byte < 8 || byte >= ' ') && (!byte || !strchr("LRI", byte)))
			return byte;
	}
}

static int random_token(char *out)
{
	int n = 0;

	switch (random_below(12)) {
	case 0:
		return sprintf(out, "%c", pick("\b\b\b\t\n\n\r\f"));
	case 1:
		return sprintf(out, "%s", random_below(4) ? ESC "H" : ESC "2J");
	case 2:
	case 3:
		return sprintf(out, ESC "L%c", pick("DDDdCcBBb+-*fFnNllllrrrrkk"));
	case 4:
		n = sprintf(out, ESC "L");
		do {
			bool x = random_below(4);

			n += sprintf(out + n, "%c%u", x ? 'x' : 'y', random_below(x ? 19 : 9));
		} while (!random_below(3) && n < 40);
		break;
	case 5:
		n = sprintf(out, ESC "LG%u", random_below(9));
		for (int digits = random_below(20); digits; digits--)
			out[n++] = random_below(16) ? pick("0123456789abcdeAF") : random_byte();
		break;
	case 6:
		return sprintf(out, "%c", random_below(8));
	case 7:
		/* A sequence that stops short, and takes in whatever comes next. */
		return sprintf(out, "%.*s", random_below(3) ? 0 : 1 + random_below(5),
			       random_below(2) ? ESC "Lx1" : ESC "LG2");
	default:
		for (int count = 1 + random_below(6); count; count--)
			out[n++] = random_byte();
		return n;
	}

	if (!random_below(8))
		out[n++] = random_byte();
	out[n++] = ';';

	return n;
}

TEST_F(pair, a_thousand_random_streams)
{
	int streams = stock_rounds(1000), varied = 0;

	for (int stream = 0; stream < streams; stream++) {
		char bytes[512];
		int size = 0, cut;

		for (int tokens = 2 + random_below(8); tokens > 0 || !size; tokens--)
			size += random_token(bytes + size);

		cut = random_below(2) ? random_below(size) : 0;
		if (cut)
			feed(_metadata, self, bytes, cut);
		feed(_metadata, self, bytes + cut, size - cut);
		varied += !!strchr(sim_text(OURS), '#');
	}

	EXPECT_LT(streams / 10, varied);
}

TEST_HARNESS_MAIN
