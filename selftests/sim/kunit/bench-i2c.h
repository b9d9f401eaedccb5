/* SPDX-License-Identifier: GPL-2.0 */
/* The bench as the I2C controller of an NJU6541A. */
#ifndef SIM_BENCH_I2C_H
#define SIM_BENCH_I2C_H

#include "bench.h"

#define WRITE_ADDRESS	0x70
#define READ_ADDRESS	0x71

#define SEND(b, ...)	BENCH_CALL(message, b, WRITE_ADDRESS, __VA_ARGS__)

static const struct bench_timing i2c_timing = {
	.idle = 1300, .lead = 600, .low = 1300, .high = 1200, .setup = 100, .trail = 600,
	.restart = 600,
};

static inline void raise_scl(struct bench *b, bool sda)
{
	bench_pin(b, b->t.low - b->t.setup, SIM_SDA, sda);
	bench_pin(b, b->t.setup, SIM_SCL, 1);
}

static inline void start(struct bench *b)
{
	bool repeated = !sim_pin(&b->chip, SIM_SCL);

	if (repeated)
		raise_scl(b, 1);
	bench_pin(b, repeated ? b->t.restart : b->t.idle, SIM_SDA, 0);
	bench_pin(b, b->t.lead, SIM_SCL, 0);
}

static inline void stop(struct bench *b)
{
	raise_scl(b, 0);
	bench_pin(b, b->t.trail, SIM_SDA, 1);
}

/* Clocks @bits bits out, and returns what was on the wire. */
static inline unsigned int exchange(struct bench *b, unsigned int out, unsigned int bits)
{
	unsigned int in = 0;

	while (bits--) {
		raise_scl(b, out & BIT(bits));
		in = in << 1 | sim_wire(&b->chip, SIM_SDA);
		bench_pin(b, b->t.high, SIM_SCL, 0);
	}

	return in;
}

static inline bool put(struct bench *b, u8 byte)
{
	return !(exchange(b, byte << 1 | 1, 9) & 1);
}

static inline u8 get(struct bench *b, bool last)
{
	return exchange(b, 0x1fe | last, 9) >> 1;
}

/* Returns how many bytes were acknowledged. */
static inline size_t message(struct bench *b, const u8 *data, size_t size)
{
	size_t i = 0;

	start(b);
	while (i < size && put(b, data[i]))
		i++;
	stop(b);

	return i;
}

#endif
