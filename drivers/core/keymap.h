/* SPDX-License-Identifier: GPL-2.0 */
/* NJU LCD core: the key matrix. */
#ifndef NJU_KEYMAP_H
#define NJU_KEYMAP_H

#include <linux/types.h>

#include "../nju-lcd.h"

/* A scan code is the row shifted by this, plus the column, as in other matrix keypads. */
#define NJU_KEY_ROW_SHIFT	3
#define NJU_SCAN_CODES		(NJU_KEY_ROWS << NJU_KEY_ROW_SHIFT)

/**
 * struct nju_keymap - the key matrix as the devicetree describes it
 * @code: the key code of each scan code
 * @poll_ms: time between reads, or zero if the chip has an interrupt
 * @release_ms: the silence that counts as a release, or zero for the chip's own
 * @diodes: there can be no ghost keys
 */
struct nju_keymap {
	u16 code[NJU_SCAN_CODES];
	u32 poll_ms;
	u32 release_ms;
	bool diodes;
};

void nju_ghost_filter(u8 rows[NJU_KEY_ROWS], const u8 down[NJU_KEY_ROWS]);

#endif
