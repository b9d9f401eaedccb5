/* SPDX-License-Identifier: GPL-2.0 */
/* njuctl: a pin table, from the bytes of its file to a cell for each SEG and COM. */
#ifndef NJUCTL_TABLE_H
#define NJUCTL_TABLE_H

#include <stdbool.h>
#include <stddef.h>

#ifndef __printf
#define __printf(string, first)	__attribute((format(printf, string, first)))
#endif

#define TABLE_MAX_BYTES	1000000
#define TABLE_PINS	1000
#define TABLE_SEGS	128
#define TABLE_COMS	4

/* Rows and columns count from 1, as the user's editor shows them. */
struct table_cell {
	const char *text;
	unsigned int row, column;
};

struct table_row {
	struct table_cell *cell;
	size_t count;
};

/* Cells are trimmed, and blank rows are left out. */
struct table {
	struct table_row *row;
	size_t rows, width;
	struct table_cell *cells;
	char *strings;
};

struct table_error {
	char text[512];
};

struct table_quoted {
	char text[128];
};

/* The outputs that a table may use. */
struct table_rules {
	const char *chip;
	unsigned int segs, coms;
	bool icon_list;
	bool wired;
	unsigned short wire[TABLE_PINS];	/* each glass pin's SEG, or 0 */
};

/* The label on each output, from 0, or NULL. The cells are the table's. */
struct table_plane {
	const struct table_cell *at[TABLE_SEGS][TABLE_COMS];
	unsigned int coms;
	bool seg0, com0;
};

/* table-text.c */
char *table_decode(const char *bytes, size_t len, struct table_error *error);
size_t table_utf8(const char *text, unsigned int *code);
bool table_is_control(unsigned int code);
char *table_trim(char *text);
struct table_quoted table_quote(const char *text);
__printf(3, 4)
int table_fail(struct table_error *error, const struct table_cell *cell, const char *format, ...);

/* table.c */
int table_parse(struct table *table, const char *bytes, size_t len,
		bool (*is_heading)(const char *text), struct table_error *error);
void table_free(struct table *table);

/* table-grid.c */
bool table_is_heading(const char *text);
int table_read_plane(const struct table *table, const struct table_rules *rules,
		     struct table_plane *plane, struct table_error *error);

#endif
