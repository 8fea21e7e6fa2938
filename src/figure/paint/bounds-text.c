#include "figure/paint/bounds-history.h"

#include <math.h>
#include <string.h>

enum {
    COLUMNS = 64,
    MOST_ROWS = 17,
    MARGIN = 7, /* for the number of guards and the axis */
};

typedef struct {
    SlChartRange range;
    int last_row;
    char cells[MOST_ROWS][COLUMNS + 1];
} Grid;

static int column_of(const Grid *grid, double seconds) {
    return (int)lround(sl_chart_range_across(&grid->range, seconds) * (COLUMNS - 1));
}

static int row_of(const Grid *grid, int guards) {
    return (int)lround(sl_chart_range_up(&grid->range, guards) * grid->last_row);
}

/* A letter where the bound changes and where the run ends, and dots in between. */
static void plot(Grid *grid, const SlBoundsHistory *history, bool upper, char letter) {
    for (int i = 0; i < history->moments.count; i++) {
        const int bound = sl_bounds_history_get_bound(history, i, upper);
        if (bound == 0)
            continue;
        const bool is_last = i + 1 == history->moments.count;
        char *row = grid->cells[row_of(grid, bound)];
        const int from = column_of(grid, history->moments.items[i].seconds);
        const int to =
            column_of(grid, is_last ? history->seconds : history->moments.items[i + 1].seconds);
        for (int column = from; column <= to; column++)
            row[column] = row[column] == ' ' ? '.' : row[column];
        if (i == 0 || bound != sl_bounds_history_get_bound(history, i - 1, upper))
            row[from] = letter;
        if (is_last)
            row[to] = letter;
    }
}

static void append_time_axis(GString *text, const Grid *grid) {
    g_autoptr(GString) labels = g_string_new(NULL);
    char axis[COLUMNS + 1] = {0};
    memset(axis, '-', COLUMNS);
    for (int decade = grid->range.first_decade; decade <= grid->range.last_decade; decade++) {
        const int column = column_of(grid, pow(10, decade));
        g_autofree char *label = sl_decade_to_string(decade);
        axis[column] = '+';
        g_string_append_printf(labels, "%*s",
                               MARGIN + column + (int)(strlen(label) + 1) / 2 - (int)labels->len,
                               label);
    }
    g_string_append_printf(text, "%*s%s\n%s\n", MARGIN, "", axis, labels->str);
}

char *sl_bounds_chart_to_text(const SlBoundsHistory *histories, int count) {
    Grid grid = {.range = sl_chart_range_fit(histories, count)};
    const int strides = (grid.range.high - grid.range.low) / grid.range.stride;
    const int rows_per_stride = MIN(grid.range.stride, (MOST_ROWS - 1) / strides);
    grid.last_row = strides * rows_per_stride;
    for (int row = 0; row <= grid.last_row; row++)
        memset(grid.cells[row], ' ', COLUMNS);
    for (int upper = 0; upper <= 1; upper++)
        for (int t = 0; t < count; t++)
            plot(&grid, &histories[t], upper, (char)((upper ? 'A' : 'a') + t));

    GString *text = g_string_new(NULL);
    for (int row = grid.last_row; row >= 0; row--) {
        if (row % rows_per_stride == 0)
            g_string_append_printf(text, "%*d +", MARGIN - 2,
                                   grid.range.low + row / rows_per_stride * grid.range.stride);
        else
            g_string_append_printf(text, "%*s", MARGIN, "|");
        g_string_append_printf(text, "%s\n", g_strchomp(grid.cells[row]));
    }
    append_time_axis(text, &grid);
    return g_string_free(text, FALSE);
}
