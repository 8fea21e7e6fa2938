/* What the columns of a vertex list mean: from its header, or else from how their values run. */
#pragma once

#include "formats/text/number.h"
#include "formats/text/table.h"

typedef struct {
    int first_row; /* the title and header are before it */
    int x, y;
    int count;                       /* no vertex has a number beyond this many columns */
    bool marks_ring[SL_MAX_COLUMNS]; /* a new value there starts a new ring */
    int counter; /* a column that counts the vertices of each ring, or SL_NONE */
    bool has_header;
    bool is_in_degrees;
} SlColumns;

/* What was guessed or passed over is reported in `notices`. */
bool sl_columns_find(SlColumns *columns, SlTable *table, GPtrArray *notices, GError **error);

/* Both take the row last split, and their messages have no line yet. The first refuses a row of
 * totals, or one with too many numbers. */
bool sl_columns_check_row(const SlColumns *columns, SlTable *table, GError **error);
bool sl_columns_read_point(const SlColumns *columns, SlTable *table, mpq_ptr x, mpq_ptr y,
                           GError **error);

/* Whether the text has a word such as "hole" or "ring". */
bool sl_columns_names_ring(const char *text);
