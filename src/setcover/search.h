/* Local search for a cover of a given size. It proves nothing when it fails. */
#pragma once

#include "setcover/matrix.h"

#include <gio/gio.h>

typedef struct {
    const int *start; /* columns to begin with and to keep where possible; they need not cover */
    int start_count;
    int target;    /* the most columns that the cover may have */
    gint64 effort; /* the matrix entries that it may visit: some 300,000 in a millisecond */
    guint32 seed;
    const SlMatrix *transpose; /* may be NULL; saves making it again */
} SlSearchOptions;

/* Whether it met the target. Either way `cover` is replaced by the smallest cover that it met,
 * ascending, which is empty if some row is in no column. */
bool sl_cover_search(const SlMatrix *matrix, const SlSearchOptions *options,
                     GCancellable *cancellable, SlIntVector *cover);
