/* Shrinks a matrix without changing its optimum, until no rule applies any more. */
#pragma once

#include "setcover/matrix.h"

#include <gio/gio.h>

typedef enum {
    SL_FATE_KEPT,
    /* A row that is covered whenever some other row is; a column whose remaining rows all lie in
     * some other column, or that has none left. */
    SL_FATE_DOMINATED,
    /* A column that is some row's last; a row that such a column holds. */
    SL_FATE_FORCED,
} SlFate;

/* The forced columns and a smallest cover of the kept rows by the kept columns are together a
 * smallest cover of the matrix. A row that is in no column stays kept. */
typedef struct {
    int row_count;
    SlFate *row_fates;
    SlFate *column_fates;
    /* What struck each out, which may itself have been struck out later: the dominating row or the
     * forced column for a row; the dominating column or the forcing row for a column. SL_NONE for
     * those kept and for columns with no row left. */
    int *row_causes;
    int *column_causes;
} SlReduction;

/* Of equal columns one in `preferred` stays, else the first. If cancelled, stops early with a
 * result that is valid all the same. */
SlReduction *sl_reduction_new(const SlMatrix *matrix, const int *preferred, int preferred_count,
                              GCancellable *cancellable);
void sl_reduction_free(SlReduction *reduction);
/* The kept or forced column that stands in for `column`, or SL_NONE if none need. */
int sl_reduction_find_heir(const SlReduction *reduction, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlReduction, sl_reduction_free)
