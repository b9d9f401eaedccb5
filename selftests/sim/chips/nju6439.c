// SPDX-License-Identifier: GPL-2.0
/*
 * Model of the NJU6439: 40 SEG x 4 COM behind a 160-bit shift register. CE is
 * on SIM_CS. That D1 (SEG1, COM1) is sent first is inferred.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../buses/serial.h"
#include "../common/chip.h"

#define SEGS		40
#define COMS		4
#define ROW_BYTES	(SEGS / 8)
#define FRAME_BITS	(SEGS * COMS)

struct nju6439 {
	struct sim_serial serial;
	bool ring[FRAME_BITS];
	bool defined;
	u8 ram[COMS * ROW_BYTES];
};

static const struct sim_serial_rules nju6439_rules = {
	.cs_active = true,
	.ends_low = true,
	.clock_low = 250,
	.clock_high = 250,
	.data_setup = 250,
	.data_hold = 250,
	.cs_setup = 1250,
	.cs_hold = 1250,
	.cs_idle = 4000,
};

/* A short frame leaves the remaining segments off; of a long one the end counts. */
static void nju6439_latch(struct sim_chip *chip)
{
	struct nju6439 *lcd = chip->state;
	unsigned int bits = lcd->serial.bits;
	unsigned int kept = min_t(unsigned int, bits, FRAME_BITS);
	unsigned int i;

	if (bits == FRAME_BITS)
		lcd->defined = true;
	else if (bits && !chip->broken)
		sim_violation(chip, "frame of %u bits, not %u", bits, FRAME_BITS);

	memset(lcd->ram, 0, sizeof(lcd->ram));
	for (i = 0; i < kept; i++) {
		unsigned int seg = i / COMS, com = i % COMS;

		if (lcd->ring[(bits - kept + i) % FRAME_BITS])
			lcd->ram[com * ROW_BYTES + seg / 8] |= 0x80 >> seg % 8;
	}

	sim_update(chip);
}

static void nju6439_edge(struct sim_chip *chip, unsigned int pin, bool level)
{
	struct nju6439 *lcd = chip->state;

	if (pin == SIM_INH) {
		if (!level && sim_awake(chip) && sim_pin(chip, SIM_VLCD) && !lcd->defined &&
		    !chip->upset)
			sim_violation(chip, "INH released before the first frame");
		sim_update(chip);
		return;
	}

	switch (sim_serial_edge(chip, &lcd->serial, &nju6439_rules, pin, level)) {
	case SIM_SERIAL_RISE:
		lcd->ring[(lcd->serial.bits - 1) % FRAME_BITS] = sim_pin(chip, SIM_SI);
		break;
	case SIM_SERIAL_END:
		nju6439_latch(chip);
		break;
	default:
		break;
	}
}

static void nju6439_status(const struct sim_chip *chip, struct sim_status *status)
{
	const struct nju6439 *lcd = chip->state;

	status->on = !sim_pin(chip, SIM_INH);
	status->low_power = !status->on || !memchr_inv(lcd->ram, 0, sizeof(lcd->ram));
	status->duty = COMS;
	status->bias = 3;
}

static void nju6439_draw(const struct sim_chip *chip, u8 *picture)
{
	const struct nju6439 *lcd = chip->state;

	memcpy(picture, lcd->ram, sizeof(lcd->ram));
}

static void nju6439_forget(struct sim_chip *chip)
{
	struct nju6439 *lcd = chip->state;

	lcd->defined = false;
	sim_noise(chip, lcd->ram, sizeof(lcd->ram));
}

const struct sim_model sim_nju6439 = {
	.segs = SEGS,
	.coms = COMS,
	.state_size = sizeof(struct nju6439),
	.bus_pins = SIM_SERIAL_PINS,
	.owned_pins = BIT(SIM_INH),
	.max_spi_hz = 2000000,
	.reset = nju6439_forget,
	.scramble = nju6439_forget,
	.edge = nju6439_edge,
	.status = nju6439_status,
	.draw = nju6439_draw,
};
EXPORT_SYMBOL_GPL(sim_nju6439);
