/* SPDX-License-Identifier: GPL-2.0 */
/* The cheapest way to show a line on the NJU6623. No locks and no I/O. */
#ifndef NJU6623_PLANNER_H
#define NJU6623_PLANNER_H

#include <linux/types.h>

#define NJU6623_CELLS	15

/**
 * struct nju6623_ring - a ring of character RAM that the chip can rotate on the glass
 * @code: its contents
 * @shift: the address that is leftmost on the glass
 * @address: the address counter; it does not wrap, and may be outside the ring
 * @slide: each write also rotates the ring to the left
 */
struct nju6623_ring {
	u8 code[NJU6623_CELLS];
	u8 shift;
	u8 address;
	bool slide;
};

/**
 * struct nju6623_plan - how to change what a ring shows, in this order
 * @clear: fill it with spaces, and set the address to 0
 * @home: set the shift and the address to 0
 * @steps: rotate so often to the left; to the right if negative
 * @writes: the addresses to write
 * @slides: how many of those writes slide
 * @shift: the shift after all that
 */
struct nju6623_plan {
	bool clear;
	bool home;
	s8 steps;
	u16 writes;
	u8 slides;
	u8 shift;
};

void nju6623_plan_still(struct nju6623_plan *plan, const u8 *want,
			const struct nju6623_ring *held);
void nju6623_plan_ring(struct nju6623_plan *plan, const u8 *want,
		       const struct nju6623_ring *held);

#endif
