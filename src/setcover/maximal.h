/* The columns of a matrix that no other column contains. */
#pragma once

#include "setcover/matrix.h"

#include <gio/gio.h>

/* Appends their indices to `maximal`, ascending. Of equal columns the first counts, and an empty
 * column never does. If cancelled, it soon stops checking and lists the rest as they are.
 * Returns the work, which may grow with the square of the columns. */
gint64 sl_matrix_find_maximal(const SlMatrix *matrix, GCancellable *cancellable,
                              SlIntVector *maximal);
