/* SPDX-License-Identifier: GPL-2.0 */
/* A host for the NJU6457 that keeps every rule of the bus type that RST selects. */
#ifndef SIM_BENCH_PARALLEL_H
#define SIM_BENCH_PARALLEL_H

#include "../buses/parallel.h"
#include "bench.h"

static const struct bench_timing parallel_timing = { .high = 200, .idle = 780 };

static inline void bench_data(struct bench *b, u8 byte)
{
	unsigned int bit;

	for (bit = 0; bit < 8; bit++)
		bench_pin(b, 0, SIM_D0 + bit, byte & BIT(bit));
}

static inline void bench_release_data(struct bench *b)
{
	unsigned int pin;

	for (pin = SIM_D0; pin <= SIM_D7; pin++)
		sim_chip_release(&b->chip, b->now, pin);
}

static inline void bench_rst(struct bench *b, u32 ns)
{
	bool rest = sim_pin(&b->chip, SIM_RESET);

	bench_release_data(b);
	bench_pin(b, 5000, SIM_RESET, !rest);
	bench_pin(b, ns, SIM_RESET, rest);
}

static inline u8 bench_sample(struct bench *b)
{
	return sim_chip_sample(&b->chip, b->now, SIM_DATA_PINS) >> SIM_D0;
}

/* If VDD is on, all but the data lines are claimed at the levels that they rest at. */
static inline struct bench *bench_module_of(struct kunit *test, const struct sim_model *model,
					    struct sim_config config)
{
	struct bench *b = bench_new(test, model, config, &parallel_timing);
	unsigned int pin;

	for (pin = 0; pin < b->chip.lines; pin++)
		if (!(BIT(pin) & SIM_DATA_PINS) && !config.switched_supplies)
			bench_pin(b, 0, pin, sim_pin(&b->chip, pin));

	return b;
}

static inline struct bench *bench_module(struct kunit *test, struct sim_config config)
{
	return bench_module_of(test, &sim_nju6457, config);
}

static inline struct bench *bench_live_module(struct kunit *test, struct sim_config config)
{
	struct bench *b = bench_module(test, config);

	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	return b;
}

static inline void bench_select(struct bench *b, unsigned long units)
{
	const struct sim_config *config = &b->chip.config;
	unsigned int unit;

	if (config->shared_select)
		bench_pin(b, 0, SIM_CS, units & BIT(1));
	for (unit = 0; unit < config->units && config->chip_selects; unit++)
		bench_pin(b, 0, sim_cs_pin(&b->chip, unit), !(units & BIT(unit)));
}

static inline void bench_strobe(struct bench *b, unsigned long units, bool read, bool active)
{
	bool is_68 = sim_parallel_is_68(&b->chip);
	unsigned int unit;

	for_each_set_bit(unit, &units, SIM_UNITS) {
		if (is_68 || read)
			bench_pin(b, 0, sim_e_pin(&b->chip, unit),
				  (active == is_68) != b->chip.config.inverted_enable);
		else
			bench_pin(b, 0, SIM_RW, !active);
	}
}

/* Writes @byte to a set of chips, or reads if it is negative. The strobe lasts for t.high. */
static inline u8 bench_cycle_on(struct bench *b, unsigned long units, bool a0, int byte)
{
	bool read = byte < 0;
	u8 seen;

	bench_pin(b, 0, SIM_A0, a0);
	bench_select(b, units);
	if (sim_parallel_is_68(&b->chip))
		bench_pin(b, 0, SIM_RW, read);

	if (read)
		bench_release_data(b);
	else
		bench_data(b, byte);

	bench_wait(b, 20);
	bench_strobe(b, units, read, true);
	bench_wait(b, b->t.high);
	seen = bench_sample(b);
	bench_strobe(b, units, read, false);
	bench_wait(b, b->t.idle);

	return seen;
}

static inline u8 bench_cycle(struct bench *b, unsigned int unit, bool a0, int byte)
{
	return bench_cycle_on(b, BIT(unit), a0, byte);
}

static inline void bench_cycles(struct bench *b, unsigned long units, bool a0,
				const u8 *bytes, size_t size)
{
	while (size--)
		bench_cycle_on(b, units, a0, *bytes++);
}

#define INSTRUCT(b, units, ...)	bench_cycles(b, units, 0, BENCH_BYTES(__VA_ARGS__), \
					     sizeof(BENCH_BYTES(__VA_ARGS__)))

#endif
