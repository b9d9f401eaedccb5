/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The fewest bytes that change an NJU6623's line, by trying every sequence of its
 * instructions. It knows nothing of the driver. KUnit and the benchmark both use it.
 *
 * The address counter only counts up: turning it round costs as much as setting it.
 */
#ifndef RING_SEARCH_H
#define RING_SEARCH_H

#define RING	15

struct ring {
	unsigned char code[RING];
	int shift;
	/* RING or more if it is not at a cell. */
	int address;
	bool slides;
};

struct ring_walk {
	unsigned int wrong;
	int shift, goal, address;
	bool slides;
	/* A second home, or a third change of the entry mode, never helps. */
	int homes, modes;
};

static struct ring_walk ring_write(struct ring_walk walk, int address)
{
	walk.wrong &= ~(1u << address);
	walk.address = address + 1;
	walk.shift = (walk.shift + walk.slides) % RING;

	return walk;
}

static bool ring_reaches(struct ring_walk walk, int bytes)
{
	int left = (walk.goal - walk.shift + RING) % RING, writes = 0;
	struct ring_walk next = walk;

	for (int i = 0; i < RING; i++)
		writes += walk.wrong >> i & 1;

	/* Shift instructions can come at any time, so they come last. */
	if (!writes && (left <= bytes || RING - left <= bytes))
		return true;
	if (bytes <= 0 || writes > bytes)
		return false;

	if (walk.address < RING && ring_reaches(ring_write(walk, walk.address), bytes - 1))
		return true;

	for (int i = 0; i < RING && bytes >= 2; i++)
		if ((walk.wrong >> i & 1) && ring_reaches(ring_write(walk, i), bytes - 2))
			return true;

	next.slides = !walk.slides;
	if (next.modes-- && ring_reaches(next, bytes - 1))
		return true;

	walk.shift = 0;
	walk.address = 0;

	return walk.homes-- && ring_reaches(walk, bytes - 1);
}

static bool ring_can_show(const struct ring *ring, const unsigned char *want, int bytes)
{
	for (int goal = 0; goal < RING && bytes >= 0; goal++) {
		struct ring_walk walk = { 0, ring->shift, goal, ring->address, ring->slides, 1, 2 };

		for (int i = 0, at = goal; i < RING; i++, at = (at + 1) % RING)
			walk.wrong |= (ring->code[at] != want[i]) << at;
		if (ring_reaches(walk, bytes))
			return true;
	}

	return false;
}

/* A clear must not make a character flicker, and at a shift it needs a home after it. */
static int ring_least(const struct ring *ring, const unsigned char *want)
{
	struct ring cleared = { .slides = ring->slides };
	bool may_clear = true;

	for (int i = 0; i < RING; i++) {
		cleared.code[i] = ' ';
		may_clear &= want[i] == ' ' || want[i] != ring->code[(ring->shift + i) % RING];
	}

	for (int bytes = 0; ; bytes++)
		if (ring_can_show(ring, want, bytes) ||
		    (may_clear && ring_can_show(&cleared, want, bytes - 1 - !!ring->shift)))
			return bytes;
}

#endif
