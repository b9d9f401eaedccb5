// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/string.h>

#include "bench.h"

struct bench *bench_new(struct kunit *test, const struct sim_model *model,
			struct sim_config config, const struct bench_timing *timing)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);
	void *state = kunit_kzalloc(test, model->state_size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, b);
	KUNIT_ASSERT_NOT_NULL(test, state);

	config.quiet = true;
	KUNIT_ASSERT_EQ(test, sim_chip_init(&b->chip, model, state, &config), 0);
	if (timing)
		b->t = *timing;

	return b;
}

void bench_wait(struct bench *b, s64 ns)
{
	b->now += ns;
	sim_keypad_advance(&b->chip, b->now);
}

void bench_pin(struct bench *b, u32 delay, unsigned int pin, bool level)
{
	bench_wait(b, delay);
	sim_chip_set(&b->chip, b->now, pin, level);
}

unsigned int bench_lit(const struct bench *b, const u8 *picture)
{
	return memweight(picture, sim_stride(&b->chip) * b->chip.coms);
}

void bench_rule_name(const struct bench_rule *rule, char *name)
{
	strscpy(name, rule->name, KUNIT_PARAM_DESC_SIZE);
}

/* Applies the test's parameter and returns the name of the rule. */
const char *bench_break_rule(struct kunit *test, struct bench *b)
{
	const struct bench_rule *rule = test->param_value;

	memcpy((u8 *)&b->t + rule->offset, &rule->ns, sizeof(rule->ns));
	return rule->name;
}

/* Does a logged violation mention @text? Starts the count afresh. */
bool bench_flagged(struct bench *b, const char *text)
{
	bool found = false;
	unsigned int i;

	for (i = 0; i < b->chip.count.violations && i < SIM_LOG_LINES; i++)
		found |= !!strstr(b->chip.log[i], text);

	b->chip.count.violations = 0;
	return found;
}

/* SPI mode 0. Leaves SCK high after the last bit. */
void bench_clock_out(struct bench *b, const u8 *data, unsigned int bits)
{
	unsigned int i;

	for (i = 0; i < bits; i++) {
		if (i)
			bench_pin(b, b->t.high, SIM_SCK, 0);
		bench_pin(b, (i ? b->t.low : b->t.lead) - b->t.setup, SIM_SI,
			  data[i / 8] & (0x80 >> i % 8));
		bench_pin(b, b->t.setup, SIM_SCK, 1);
	}
}

void bench_frame(struct bench *b, const u8 *data, unsigned int bits)
{
	bench_pin(b, b->t.idle, SIM_CS, b->cs_active);
	bench_clock_out(b, data, bits);
	bench_pin(b, b->t.high, SIM_SCK, 0);
	bench_pin(b, b->t.trail, SIM_CS, !b->cs_active);
}

void bench_send(struct bench *b, const u8 *data, size_t size)
{
	bench_frame(b, data, size * 8);
}

MODULE_AUTHOR("The NJU LCD project");
MODULE_DESCRIPTION("KUnit tests of the NJU chip models");
MODULE_LICENSE("GPL");
