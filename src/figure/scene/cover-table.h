/* A small content's set-cover matrix, for display: a row per witness, a column per candidate. */
#pragma once

#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"

enum {
    SL_COVER_TABLE_MAX_ROWS = 60,
    SL_COVER_TABLE_MAX_COLUMNS = 400,
};

/* What the reduction makes of a row or column. */
typedef enum {
    SL_TABLE_KEPT,
    SL_TABLE_STRUCK,
    SL_TABLE_FORCED, /* a column that the reduction puts in the cover */
} SlTableFate;

typedef struct {
    const SlPoint *point;
    char *label; /* "w3", "c12" or "g1", as on the canvas */
    SlTableFate fate;
    char *reason;  /* a sentence on its fate */
    bool is_guard; /* a column where one of the content's guards stands */
} SlTableLine;

/* Read the fields freely. */
typedef struct {
    int row_count, column_count;
    SlTableLine *rows, *columns;
    bool *cells;
} SlCoverTable;

/* Call it off the main thread. Fails with SL_GEOMETRY_ERROR_TOO_LARGE, and a sentence to show in
 * its place, beyond the limits above. Content without witnesses gives no rows and no columns.
 */
SlCoverTable *sl_cover_table_new(const SlContent *content, SlPictureCache *cache,
                                 GCancellable *cancellable, GError **error);
void sl_cover_table_free(SlCoverTable *table);

static inline bool sl_cover_table_sees(const SlCoverTable *table, int row, int column) {
    return table->cells[row * table->column_count + column];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCoverTable, sl_cover_table_free)
