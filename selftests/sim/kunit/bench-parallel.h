/* SPDX-License-Identifier: GPL-2.0 */
/* A host for the NJU6457 that keeps every rule of the bus type that RST selects. */
#ifndef SIM_BENCH_PARALLEL_H
#define SIM_BENCH_PARALLEL_H

#include "../buses/parallel.h"
#include "bench.h"

static inline void bench_rst(struct bench *b, u32 ns)
{
	bool rest = sim_pin(&b->chip, SIM_RESET);

	bench_pin(b, 5000, SIM_RESET, !rest);
	bench_pin(b, ns, SIM_RESET, rest);
}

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

static inline u8 bench_sample(struct bench *b)
{
	return sim_chip_sample(&b->chip, b->now, SIM_DATA_PINS) >> SIM_D0;
}

/* All lines are claimed at the levels that they rest at. */
static inline struct bench *bench_module(struct kunit *test, struct sim_config config)
{
	struct bench *b = bench_new(test, &sim_nju6457, config, NULL);
	unsigned int pin;

	for (pin = 0; pin < SIM_NR_PINS; pin++)
		bench_pin(b, 0, pin, sim_pin(&b->chip, pin));

	return b;
}

static inline struct bench *bench_live_module(struct kunit *test, struct sim_config config)
{
	struct bench *b = bench_module(test, config);

	bench_rst(b, 1000);
	bench_wait(b, 1000000);
	return b;
}

/* Writes @byte, or reads if it is negative. */
static inline u8 bench_cycle(struct bench *b, unsigned int unit, bool a0, int byte)
{
	bool is_68 = sim_parallel_is_68(&b->chip), read = byte < 0;
	unsigned int strobe = unit && !b->chip.config.chip_selects ? SIM_E2 : SIM_E;
	u8 seen;

	bench_pin(b, 0, SIM_A0, a0);
	bench_pin(b, 0, SIM_CS, unit != 0);
	bench_pin(b, 0, SIM_CS2, unit != 1);
	if (is_68)
		bench_pin(b, 0, SIM_RW, read);
	else if (!read)
		strobe = SIM_RW;

	if (read)
		bench_release_data(b);
	else
		bench_data(b, byte);

	bench_pin(b, 20, strobe, is_68);
	bench_wait(b, 200);
	seen = bench_sample(b);
	bench_pin(b, 0, strobe, !is_68);
	bench_wait(b, 780);

	return seen;
}

#endif
