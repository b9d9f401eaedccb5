// SPDX-License-Identifier: GPL-2.0
/* njuctl image: scale a picture to fit the glass, and dither it. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "njuctl.h"

/* The mean of the pixels that fall on dot (@x, @y), at a size of @width by @height. */
static int sample(const struct greys *picture, __u64 x, __u64 y, __u64 width, __u64 height)
{
	__u64 left = x * picture->width / width, right = (x + 1) * picture->width / width;
	__u64 top = y * picture->height / height, bottom = (y + 1) * picture->height / height;
	__u64 sum = 0;

	right += right == left;
	bottom += bottom == top;
	for (__u64 row = top; row < bottom; row++)
		for (__u64 column = left; column < right; column++)
			sum += picture->grey[row * picture->width + column];

	return sum / ((right - left) * (bottom - top));
}

/* Centred, in its own proportions, by Floyd and Steinberg's diffusion. Dark is driven. */
static void render(struct dots *dots, const struct greys *picture, bool invert)
{
	__u64 width = dots->width, height = dots->height;
	int *error;

	if (picture->width * height > picture->height * width)
		height = picture->height * width / picture->width ?: 1;
	else
		width = picture->width * height / picture->height ?: 1;

	/* In sixteenths, with a spare column on each side and a spare row. */
	error = allocate((width + 2) * (height + 1), sizeof(*error));

	for (__u64 y = 0; y < height; y++) {
		int *here = error + y * (width + 2) + 1, *below = here + width + 2;

		for (__u64 x = 0; x < width; x++, here++, below++) {
			int grey = sample(picture, x, y, width, height);
			int ink = (invert ? grey : 255 - grey) + *here / 16;
			bool lit = ink >= 128;

			*dot(dots, x + (dots->width - width) / 2,
			     y + (dots->height - height) / 2) = lit;
			ink -= 255 * lit;
			here[1] += 7 * ink;
			below[-1] += 3 * ink;
			below[0] += 5 * ink;
			below[1] += ink;
		}
	}
}

int image_main(const char *name, int argc, char **argv)
{
	const char *display = display_pick(name);
	struct dots dots = dots_read(display);
	struct greys picture;

	if (argc == 2 && strcmp(argv[0], "--invert"))
		errx(EXIT_USAGE, "usage: njuctl [-d DISPLAY] image [--invert] FILE");

	picture = picture_load(argv[argc - 1]);
	dots = dots_new(dots.width, dots.height);
	render(&dots, &picture, argc == 2);
	dots_write_fb(display, &dots);

	return EXIT_SUCCESS;
}
