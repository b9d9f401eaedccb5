// SPDX-License-Identifier: GPL-2.0
/* njuctl overlay: the chips and the command line. */

#include <ctype.h>
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "overlay-job.h"

#define MAX_NAME	63
#define MAX_CS		255
/* With no label, a display has its device's name, which is no longer than this. */
#define LONGEST_DEVICE	"spi32767.255"

static const struct overlay_chip chips[] = {
	{
		.name = "nju6439", .segs = 40, .coms = 4, .max_hz = 2000000, .cs_high = true,
		.pin = { [OVERLAY_INHIBIT] = OVERLAY_HIGH },
	}, {
		.name = "nju6541a", .segs = 120, .coms = 4, .min_duty = 1, .address = 0x38,
		.pin = { [OVERLAY_RESET] = OVERLAY_LOW },
	}, {
		.name = "nju6543", .segs = 128, .coms = 4, .min_duty = 2, .max_hz = 2000000,
		.pin = { [OVERLAY_RESET] = OVERLAY_LOW },
	}, {
		.name = "nju6623", .segs = 75, .coms = 1, .chars = 15, .max_hz = 1000000,
		.pin = {
			[OVERLAY_RESET] = OVERLAY_LOW, [OVERLAY_INHIBIT] = OVERLAY_LOW,
			[OVERLAY_RS] = OVERLAY_HIGH, [OVERLAY_AC] = OVERLAY_HIGH,
		},
	},
	{ }
};

const char * const overlay_pin_names[OVERLAY_PINS] = { "reset", "inhibit", "rs", "ac" };

const char overlay_usage[] =
	"Usage: njuctl overlay --chip CHIP [OPTION...] TABLE\n"
	"Print a devicetree overlay from a pin table in CSV, TSV or Markdown.\n"
	"A TABLE of - is standard input.\n"
	"\n"
	"  --chip CHIP     nju6439, nju6541a, nju6543 or nju6623\n"
	"  --name NAME     the display's name (the device's)\n"
	"  --bus LABEL     the bus (spi0, or i2c1)\n"
	"  --cs N          the SPI chip select (0)\n"
	"  --speed HZ      the SPI clock (half of the chip's limit)\n"
	"  --gpio LABEL    the GPIO controller (gpio)\n"
	"  --pin PIN=N     the GPIO of reset, inhibit, rs or ac; repeat it for each\n"
	"  --wire LIST     glass pins to SEG outputs, as 1-16:1,36-21:17\n"
	"  --order LIST    the digits from the left of the upright glass, as 4,3,2,1\n"
	"  --upside-down   the glass is mounted upside down\n"
	"  --letters LIST  the strokes of 14- or 16-segment glass: vim, st, or their\n"
	"                  letters in the kernel's order, as A,B,C,D,E,F,G1,G2,H,...\n"
	"  --chars N       the text cells of an NJU6623's glass (15)\n"
	"  --glass-only    print only the glass, to include in a display's node\n"
	"  --help          print this\n";

/* Take a decimal number from the front of @text. Returns -1 if there is none up to @max. */
static int take_number(const char **text, int max)
{
	unsigned long long number;
	char *end;

	if (!isdigit((unsigned char)**text))
		return -1;

	number = strtoull(*text, &end, 10);
	*text = end;

	return number > (unsigned int)max ? -1 : (int)number;
}

static bool take(const char **text, char c)
{
	if (**text != c)
		return false;

	++*text;

	return true;
}

static bool set_number(int *number, const char *text, int min, int max)
{
	*number = take_number(&text, max);

	return *number >= min && !*text;
}

static bool set_chip(struct overlay_job *job, const char *text)
{
	for (job->chip = chips; job->chip->name; job->chip++)
		if (!strcasecmp(job->chip->name, text))
			return true;

	return false;
}

/* The driver's rule for "label". */
static bool set_name(struct overlay_job *job, const char *text)
{
	job->name = text;

	for (const char *c = text; *c; c++)
		if (*c == '/' || iscntrl((unsigned char)*c))
			return false;

	return *text && *text != '.' && strlen(text) <= MAX_NAME;
}

static bool set_label(const char **label, const char *text)
{
	take(&text, '&');
	*label = text;

	for (const char *c = text; *c; c++)
		if (*c != '_' && !isalnum((unsigned char)*c))
			return false;

	return *text && !isdigit((unsigned char)*text);
}

static bool set_pin(struct overlay_job *job, const char *text)
{
	for (int pin = 0; pin < OVERLAY_PINS; pin++) {
		size_t len = strlen(overlay_pin_names[pin]);

		if (!strncasecmp(text, overlay_pin_names[pin], len) && text[len] == '=')
			return job->pin[pin] < 0 &&
			       set_number(&job->pin[pin], text + len + 1, 0, INT_MAX);
	}

	return false;
}

static bool wire_pin(struct table_rules *rules, int pin, int seg)
{
	for (int other = 0; other < TABLE_PINS; other++)
		if (rules->wire[other] == seg)
			return false;
	if (rules->wire[pin])
		return false;

	rules->wire[pin] = seg;

	return true;
}

/* PIN[-PIN]:SEG[-SEG], where either range may descend. */
static bool wire_range(struct table_rules *rules, const char **text)
{
	const int max = TABLE_PINS - 1;
	int pin = take_number(text, max);
	int last_pin = take(text, '-') ? take_number(text, max) : pin;
	int steps = abs(last_pin - pin);
	int seg = take(text, ':') ? take_number(text, max) : -1;
	int last_seg = take(text, '-') ? take_number(text, max) : seg + steps;

	if (pin < 0 || last_pin < 0 || seg < 1 || last_seg < 1 || abs(last_seg - seg) != steps)
		return false;

	for (int i = 0; i <= steps; i++)
		if (!wire_pin(rules, last_pin < pin ? pin - i : pin + i,
			      last_seg < seg ? seg - i : seg + i))
			return false;

	return true;
}

static bool set_wire(struct table_rules *rules, const char *text)
{
	rules->wired = true;

	do {
		if (!wire_range(rules, &text))
			return false;
	} while (take(&text, ','));

	return !*text;
}

static bool set_order(struct layout_rules *rules, const char *text)
{
	rules->ordered = 0;

	do {
		int number = take_number(&text, LABEL_DIGITS - 1);

		if (number < 0 || memchr(rules->order, number, rules->ordered))
			return false;
		rules->order[rules->ordered++] = number;
	} while (take(&text, ','));

	return !*text;
}

/* Returns NULL, or what the value should have been. */
static const char *set_option(struct overlay_job *job, int option, const char *text)
{
	switch (option) {
	case 'c':
		return set_chip(job, text) ? NULL : "nju6439, nju6541a, nju6543 or nju6623";
	case 'n':
		return set_name(job, text) ? NULL :
		       "1 to 63 bytes of text, with no '/' or leading '.'";
	case 'b':
		return set_label(&job->bus, text) ? NULL : "a devicetree label, such as spi0";
	case 'g':
		return set_label(&job->gpio, text) ? NULL : "a devicetree label, such as gpio";
	case 'C':
		return set_number(&job->cs, text, 0, MAX_CS) ? NULL : "a number from 0 to 255";
	case 's':
		return set_number(&job->hz, text, 1, INT_MAX) ? NULL : "a number of hertz";
	case 'N':
		return set_number(&job->chars, text, 1, 15) ? NULL : "a number from 1 to 15";
	case 'p':
		return set_pin(job, text) ? NULL : "reset=N, inhibit=N, rs=N or ac=N, each once";
	case 'w':
		return set_wire(&job->table, text) ? NULL :
		       "like 1-16:1,21-36:17, with no SEG0 and no pin or SEG twice";
	case 'o':
		return set_order(&job->layout, text) ? NULL : "like 4,3,2,1, with no digit twice";
	case 'l':
		return label_set_scheme(&job->layout.scheme, text) ? NULL :
		       "vim, st, or 7, 14 or 16 different letters";
	}

	job->layout.upside_down |= option == 'u';
	job->glass_only |= option == 'G';
	job->help |= option == 'h';

	return NULL;
}

static bool suits_chip(const struct overlay_chip *chip, int option)
{
	if (strchr("Cs", option))
		return chip->max_hz;
	if (strchr("wolu", option))
		return !chip->chars;

	return option != 'N' || chip->chars;
}

static int check_pins(const struct overlay_job *job, struct table_error *error)
{
	for (int pin = 0; pin < OVERLAY_PINS; pin++) {
		const char *name = overlay_pin_names[pin];
		bool exists = job->chip->pin[pin] != OVERLAY_NO_PIN;

		if (job->pin[pin] < 0) {
			if (exists && pin >= OVERLAY_RS && !job->glass_only)
				return table_fail(error, NULL, "the %s needs --pin %s=N",
						  job->chip->name, name);
			continue;
		}

		if (!exists)
			return table_fail(error, NULL, "the %s has no %s pin", job->chip->name,
					  name);

		for (int other = 0; other < pin; other++)
			if (job->pin[other] == job->pin[pin])
				return table_fail(error, NULL, "%s and %s are both on GPIO %d",
						  overlay_pin_names[other], name, job->pin[pin]);
	}

	return 0;
}

static int apply_chip(struct overlay_job *job, struct table_error *error)
{
	const struct overlay_chip *chip = job->chip;
	size_t prefix = strlen(job->name ?: LONGEST_DEVICE) + strlen("::");

	if (job->hz > (int)chip->max_hz)
		return table_fail(error, NULL, "the %s takes a --speed of up to %u", chip->name,
				  chip->max_hz);
	if (job->hz < 0)
		job->hz = chip->max_hz / 2;

	job->bus = job->bus ?: chip->max_hz ? "spi0" : "i2c1";
	job->table.chip = chip->name;
	job->table.segs = chip->segs;
	job->table.coms = chip->coms;
	job->table.icon_list = chip->chars;
	job->layout.icons_only = chip->chars;
	job->layout.max_function = prefix < LAYOUT_LED_NAME ? LAYOUT_LED_NAME - prefix : 0;

	return check_pins(job, error);
}

static const struct option options[] = {
	{ "chip", required_argument, NULL, 'c' },
	{ "name", required_argument, NULL, 'n' },
	{ "bus", required_argument, NULL, 'b' },
	{ "cs", required_argument, NULL, 'C' },
	{ "speed", required_argument, NULL, 's' },
	{ "gpio", required_argument, NULL, 'g' },
	{ "pin", required_argument, NULL, 'p' },
	{ "wire", required_argument, NULL, 'w' },
	{ "order", required_argument, NULL, 'o' },
	{ "upside-down", no_argument, NULL, 'u' },
	{ "letters", required_argument, NULL, 'l' },
	{ "chars", required_argument, NULL, 'N' },
	{ "glass-only", no_argument, NULL, 'G' },
	{ "help", no_argument, NULL, 'h' },
	{ }
};

static int fail_option(int option, const char *word, struct table_error *error)
{
	const char letter[] = { '-', optopt, '\0' };

	if (option == ':')
		return table_fail(error, NULL, "%s needs a value", table_quote(word).text);

	return table_fail(error, NULL, "%s is not an option; see --help",
			  table_quote(optopt && strncmp(word, "--", 2) ? letter : word).text);
}

int overlay_read_options(struct overlay_job *job, int argc, char **argv,
			 struct table_error *error)
{
	unsigned int given = 0;
	int option, index = 0;

	*job = (struct overlay_job){
		.gpio = "gpio", .hz = -1, .chars = -1, .pin = { -1, -1, -1, -1 },
	};
	label_set_scheme(&job->layout.scheme, "ABCDEFG");

	/* 0 makes getopt start afresh. */
	optind = 0;
	while ((option = getopt_long(argc, argv, ":h", options, &index)) != -1) {
		const char *wanted;

		if (option == '?' || option == ':')
			return fail_option(option, argv[optind - 1], error);

		wanted = set_option(job, option, optarg);
		if (wanted)
			return table_fail(error, NULL, "--%s %s must be %s", options[index].name,
					  table_quote(optarg).text, wanted);
		if (job->help)
			return 0;
		given |= 1U << index;
	}

	if (!job->chip || optind != argc - 1)
		return table_fail(error, NULL, "give --chip and one table; see --help");
	job->path = argv[optind];

	for (index = 0; options[index].name; index++)
		if (given & 1U << index && !suits_chip(job->chip, options[index].val))
			return table_fail(error, NULL, "--%s is not for the %s",
					  options[index].name, job->chip->name);

	return apply_chip(job, error);
}
