// SPDX-License-Identifier: GPL-2.0
/* njuctl serial: an NJU6541A's keys as the module's keypad. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "njuctl.h"
#include "serial.h"

/* No Z: LCDd looks that up beyond the end of its table. */
static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYabcde";

void keypad_find(struct keypad *keypad)
{
	if (keypad->fd >= 0)
		return;

	keypad->fd = node_open(keypad->display, "input*/event*", O_RDONLY | O_NONBLOCK);
	if (keypad->fd < 0 && errno == EACCES && !keypad->refused) {
		warn("%s: keys", display_name(keypad->display));
		keypad->refused = true;
	}
}

/* The keys of the keymap are lettered row by row, so a few keys are A, B, C wherever they sit. */
static char letter_of(const struct keypad *keypad)
{
	size_t rank = 0;

	for (unsigned int scan = 0; scan < keypad->scan; scan++) {
		unsigned int entry[2] = { scan };

		if (!ioctl(keypad->fd, EVIOCGKEYCODE, entry) && entry[1] != KEY_RESERVED)
			rank++;
	}

	return rank < sizeof(letters) ? letters[rank] : '\0';
}

/* Take one event. Returns the letter of a key that goes down or repeats, or else "". */
const char *keypad_read(struct keypad *keypad)
{
	struct input_event event;

	if (read(keypad->fd, &event, sizeof(event)) < 0) {
		if (errno == EAGAIN)
			return "";

		/* The display has gone, and may be back already. */
		close(keypad->fd);
		keypad->fd = -1;
		keypad_find(keypad);
		return "";
	}

	if (event.type == EV_MSC && event.code == MSC_SCAN)
		keypad->scan = event.value;
	if (event.type != EV_KEY || !event.value)
		return "";

	if (event.value == 1) {
		keypad->code = event.code;
		keypad->letter[0] = letter_of(keypad);
	}

	return event.code == keypad->code ? keypad->letter : "";
}
