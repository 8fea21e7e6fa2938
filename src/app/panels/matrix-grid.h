/* Paints a set-cover matrix under headers that stay in view, and finds its lines by pixel. */
#pragma once

#include "figure/cover-table.h"

#include <gtk/gtk.h>

/* Either may be SL_NONE. */
typedef struct {
    int row;
    int column;
} SlMatrixPlace;

typedef struct {
    const SlCoverTable *table;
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
