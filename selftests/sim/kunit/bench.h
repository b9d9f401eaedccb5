/* SPDX-License-Identifier: GPL-2.0 */
/* A host for KUnit tests that moves a model's pins in made-up time. */
#ifndef SIM_BENCH_H
#define SIM_BENCH_H

#include <kunit/test.h>
#include <linux/stddef.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../common/chip.h"

/* The host's delays in ns. Tests set them to the datasheet's minima. */
struct bench_timing {
	u32 idle;		/* before a frame */
	u32 lead;		/* from CS or START to the first clock edge */
	u32 low;
	u32 high;
	u32 setup;		/* the end of the low time, with the data stable */
	u32 trail;		/* from the last clock edge to CS or STOP */
	u32 restart;		/* from SCL rising to a repeated START */
};

struct bench {
	struct sim_chip chip;
	struct bench_timing t;
	bool cs_active;
	s64 now;
};

/* One delay, cut to @ns, must break the rule called @name. */
struct bench_rule {
	const char *name;
	size_t offset;
	u32 ns;
};

#define BENCH_RULE(name, delay, ns)	{ name, offsetof(struct bench_timing, delay), ns }
#define BENCH_BYTES(...)		((const u8[]){ __VA_ARGS__ })
#define BENCH_CALL(fn, b, ...) \
	fn(b, BENCH_BYTES(__VA_ARGS__), sizeof(BENCH_BYTES(__VA_ARGS__)))

struct bench *bench_new(struct kunit *test, const struct sim_model *model,
			struct sim_config config, const struct bench_timing *timing);
void bench_wait(struct bench *b, s64 ns);
void bench_pin(struct bench *b, u32 delay, unsigned int pin, bool level);
unsigned int bench_lit(const struct bench *b, const u8 *picture);
void bench_rule_name(const struct bench_rule *rule, char *name);
const char *bench_break_rule(struct kunit *test, struct bench *b);
bool bench_flagged(struct bench *b, const char *text);

void bench_clock_out(struct bench *b, const u8 *data, unsigned int bits);
void bench_frame(struct bench *b, const u8 *data, unsigned int bits);
void bench_send(struct bench *b, const u8 *data, size_t size);

/* @seg and @com count from 1, as in the datasheets. */
static inline bool bench_pixel(const struct bench *b, unsigned int seg, unsigned int com)
{
	return sim_pixel(&b->chip, b->chip.glass, seg - 1, com - 1);
}

#define EXPECT_CELLS(test, b, expected) do {					\
	char text_[SIM_CELLS_TEXT];						\
										\
	KUNIT_EXPECT_STREQ(test, sim_cells_format((b)->chip.status.cells, text_), expected); \
} while (0)

#define EXPECT_CLEAN(test, b) do {						\
	const struct sim_chip *chip_ = &(b)->chip;				\
										\
	KUNIT_EXPECT_EQ_MSG(test, chip_->count.violations, 0, "%s", chip_->log[0]); \
} while (0)

#define EXPECT_FLAGGED(test, b, text) do {					\
	struct bench *b_ = (b);							\
										\
	KUNIT_EXPECT_TRUE_MSG(test, bench_flagged(b_, text), "logged: %s", b_->chip.log[0]); \
} while (0)

#endif
