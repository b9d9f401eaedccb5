/* SPDX-License-Identifier: GPL-2.0 */
/* njuctl overlay: what the command line asks for, and the steps that do it. */
#ifndef NJUCTL_OVERLAY_JOB_H
#define NJUCTL_OVERLAY_JOB_H

#include <stdbool.h>
#include <stdio.h>

#include "glass/layout.h"
#include "table.h"

enum overlay_pin {
	OVERLAY_RESET,
	OVERLAY_INHIBIT,
	OVERLAY_RS,
	OVERLAY_AC,
	OVERLAY_PINS
};

enum overlay_polarity {
	OVERLAY_NO_PIN,
	OVERLAY_HIGH,
	OVERLAY_LOW,
};

struct overlay_chip {
	const char *name;
	unsigned int segs, coms;
	unsigned int min_duty;		/* 0 if the duty is fixed */
	unsigned int chars;		/* 0 on a segment chip */
	unsigned int max_hz;		/* 0 on I2C */
	unsigned int address;		/* 0 on SPI */
	bool cs_high;
	enum overlay_polarity pin[OVERLAY_PINS];
};

/* A number that was not given, and has no default, is -1. */
struct overlay_job {
	const struct overlay_chip *chip;
	const char *path, *name, *bus, *gpio;
	int cs, hz, chars;
	int pin[OVERLAY_PINS];
	bool glass_only, help;
	struct table_rules table;
	struct layout_rules layout;
};

/* overlay-options.c */
extern const char * const overlay_pin_names[OVERLAY_PINS];
extern const char overlay_usage[];
int overlay_read_options(struct overlay_job *job, int argc, char **argv,
			 struct table_error *error);

/* overlay-print.c */
void overlay_print(FILE *out, const struct overlay_job *job, const struct layout *layout,
		   unsigned int coms);
void overlay_summarise(FILE *out, const struct table_plane *plane, const struct layout *layout);

/* overlay.c */
int overlay_convert(const struct overlay_job *job, const char *bytes, size_t len, FILE *out,
		    FILE *summary, struct table_error *error);

#endif
