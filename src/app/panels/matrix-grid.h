/* Paints a set-cover matrix under headers that stay in view, and finds its lines by pixel.
 * The candidates are many and the sidebar is tall, so they run down and the witnesses across. */
#pragma once

#include "figure/scene/cover-table.h"

#include <gtk/gtk.h>

/* Either may be SL_NONE. */
typedef struct {
    int witness;
    int candidate;
} SlMatrixPlace;

typedef struct {
    const SlCoverTable *table;
    double zoom; /* the sizes below, and the scroll, are before it */
    SlXY scroll;
    SlMatrixPlace lit;
} SlMatrixGrid;

enum {
    SL_MATRIX_CELL = 18,
    SL_MATRIX_HEADER = 38,
};

void sl_matrix_grid_paint(const SlMatrixGrid *grid, GtkWidget *widget, cairo_t *cr);
/* A header gives only its own line. */
SlMatrixPlace sl_matrix_grid_find(const SlMatrixGrid *grid, SlXY pixel);
