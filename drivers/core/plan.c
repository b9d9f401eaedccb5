// SPDX-License-Identifier: GPL-2.0
/*
 * NJU LCD core: the cheapest runs of bytes that turn one RAM image into another.
 *
 * A run costs its length plus a fixed overhead, so each gap between changed
 * bytes is a choice of its own: resend it, or pay the overhead to skip it.
 * A tie is resent, which makes for fewer transfers.
 */

#include <linux/export.h>
#include <linux/string.h>

#include "../nju-lcd.h"

static void nju_plan_from(struct nju_plan *plan, const u8 *want, const u8 *held,
			  unsigned int size, unsigned int overhead, unsigned int origin)
{
	struct nju_run *run = NULL;
	unsigned int gap = 0;

	plan->count = 0;

	for (unsigned int n = 0, i = origin; n < size; n++, i = i + 1 < size ? i + 1 : 0) {
		if (held && want[i] == held[i]) {
			gap++;
			continue;
		}

		if (run && gap <= overhead) {
			run->len += gap + 1;
		} else {
			run = &plan->run[plan->count++];
			*run = (struct nju_run){ .start = i, .len = 1 };
		}
		gap = 0;
	}
}

/**
 * nju_plan_line() - plan for RAM whose address counter stops at the end
 * @plan: gets the runs, in ascending order
 * @want: the new image
 * @held: the chip's image, or NULL if that is unknown
 * @size: bytes in each, up to NJU_PLAN_MAX_SIZE
 * @overhead: bytes that it costs to start a run
 */
void nju_plan_line(struct nju_plan *plan, const u8 *want, const u8 *held, unsigned int size,
		   unsigned int overhead)
{
	if (held && !memcmp(want, held, size))
		plan->count = 0;
	else
		nju_plan_from(plan, want, held, size, overhead, 0);
}
EXPORT_SYMBOL_GPL(nju_plan_line);

/* A ring must be cut somewhere, and the longest gap is the best place. */
static unsigned int nju_plan_cut(const u8 *want, const u8 *held, unsigned int size)
{
	unsigned int cut = 0, longest = 0, gap = 0;

	while (gap < size && want[size - 1 - gap] == held[size - 1 - gap])
		gap++;

	for (unsigned int i = 0; i < size; i++) {
		if (want[i] == held[i]) {
			gap++;
			continue;
		}

		if (gap > longest) {
			longest = gap;
			cut = i;
		}
		gap = 0;
	}

	return cut;
}

/**
 * nju_plan_ring() - plan for RAM whose address counter wraps to zero
 * @plan: gets the runs, one of which may pass the end
 * @want: the new image
 * @held: the chip's image, or NULL if that is unknown
 * @size: bytes in each, up to NJU_PLAN_MAX_SIZE
 * @overhead: bytes that it costs to start a run
 */
void nju_plan_ring(struct nju_plan *plan, const u8 *want, const u8 *held, unsigned int size,
		   unsigned int overhead)
{
	nju_plan_from(plan, want, held, size, overhead, held ? nju_plan_cut(want, held, size) : 0);
}
EXPORT_SYMBOL_GPL(nju_plan_ring);
