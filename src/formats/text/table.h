/* Text as typed or saved from a spreadsheet: its rows, their cells, and the numbers in those. */
#pragma once

#include "base/vector.h"

#include <stdbool.h>

enum {
    SL_MAX_COLUMNS = 256 /* later ones are not looked at */
};

typedef struct {
    char *text; /* a comment's is without its marker */
    int line;
    guint8 gap; /* how many blank lines come before it */
    bool is_comment;
} SlRow;

typedef struct {
    SL_VECTOR(SlRow) rows;
    char delimiter; /* ' ' stands for any run of spaces and tabs */
    /* The row last split: unquoted, trimmed, and without empty cells at its end. */
    char *cells[SL_MAX_COLUMNS];
    int cell_count;
    int number_count; /* of the cells that look like numbers */
    GString *cell_storage;
    /* What the numbers shown to sl_table_observe_number() prove. */
    bool has_decimal_point, has_decimal_comma;
    GString *number_storage;
} SlTable;

/* Cuts `text`, which must outlive the table, into rows, and finds the delimiter. */
SlTable *sl_table_new(char *text, GError **error);
void sl_table_free(SlTable *table);
void sl_table_split(SlTable *table, int row);

static inline const char *sl_table_get_cell(const SlTable *table, int column) {
    return column < table->cell_count ? table->cells[column] : "";
}

/* Whether the cell is a number in any country's spelling. */
bool sl_table_is_number(SlTable *table, const char *cell);
void sl_table_observe_number(SlTable *table, const char *cell);
/* The cell as sl_number_parse() wants it, valid until the next of these three calls. What is no
 * number comes back unchanged. Fails on the likes of 1,234 if the file does not settle them. */
const char *sl_table_spell_number(SlTable *table, const char *cell, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTable, sl_table_free)
