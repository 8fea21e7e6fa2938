#include "app/panels/matrix-grid.h"

#include "app/panels/panel.h"
#include "figure/paint/paint.h"

#include <math.h>

static const double CELL = SL_MATRIX_CELL;
static const double HEADER = SL_MATRIX_HEADER;

/* The witnesses or the candidates. "Along" runs with a line, "across" from one to the next. */
typedef struct {
    const SlTableLine *lines;
    int count;
    int lit;
    bool is_upright;
    double scroll;
    double room;   /* across */
    double length; /* along, as far as there are cells in view */
} Axis;

static double start_of(const Axis *axis, int index) {
    return HEADER + index * CELL - round(axis->scroll);
}

static bool is_in_view(const Axis *axis, int index) {
    return start_of(axis, index) > HEADER - CELL && start_of(axis, index) < axis->room;
}

static void add_box(cairo_t *cr, const Axis *axis, double across, double breadth, double along,
                    double length) {
    if (axis->is_upright)
        cairo_rectangle(cr, across, along, breadth, length);
    else
        cairo_rectangle(cr, along, across, length, breadth);
}

static void paint_label(GtkWidget *widget, cairo_t *cr, const Axis *axis, int index) {
    const SlTableLine *line = &axis->lines[index];
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, line->label);
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_size_new_absolute(11 * PANGO_SCALE));
    pango_attr_list_insert(attributes, pango_attr_strikethrough_new(line->fate == SL_TABLE_STRUCK));
    if (line->is_guard || line->fate == SL_TABLE_FORCED)
        pango_attr_list_insert(attributes, pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    pango_layout_set_attributes(layout, attributes);
    int width = 0;
    int height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    const double across = start_of(axis, index) + (CELL - height) / 2;
    sl_widget_use_color(widget, cr, line->fate == SL_TABLE_STRUCK ? 0.5 : 1);
    cairo_save(cr);
    cairo_translate(cr, axis->is_upright ? across : HEADER - 5 - width,
                    axis->is_upright ? HEADER - 5 : across);
    cairo_rotate(cr, axis->is_upright ? -G_PI_2 : 0);
    cairo_move_to(cr, 0, 0);
    pango_cairo_show_layout(cr, layout);
    cairo_restore(cr);
}

static void paint_line(GtkWidget *widget, cairo_t *cr, const Axis *axis, int index) {
    const SlTableLine *line = &axis->lines[index];
    const double start = start_of(axis, index);
    if (line->is_guard) {
        const SlTheme theme = sl_app_theme();
        SlColor color = sl_theme_get_style(&theme, SL_INK_GUARD).fill;
        color.alpha = 0.22;
        sl_paint_set_color(cr, color);
        add_box(cr, axis, start + 1, CELL - 2, 0, axis->length);
        cairo_fill(cr);
    }
    if (line->fate == SL_TABLE_STRUCK) {
        sl_widget_use_color(widget, cr, 0.22);
        add_box(cr, axis, start + CELL / 2 - 1, 1, HEADER, axis->length - HEADER);
        cairo_fill(cr);
    }
    if (index == axis->lit) {
        add_box(cr, axis, start + 1, CELL - 2, 1, axis->length - 2);
        sl_widget_use_named_color(widget, cr, "accent_color", 0.15);
        cairo_fill_preserve(cr);
        sl_widget_use_named_color(widget, cr, "accent_color", 1);
        cairo_stroke(cr);
    }
    paint_label(widget, cr, axis, index);
}

static void paint_axis(GtkWidget *widget, cairo_t *cr, const Axis *axis) {
    cairo_save(cr);
    add_box(cr, axis, HEADER, axis->room - HEADER, 0, axis->length);
    cairo_clip(cr);
    for (int i = 0; i < axis->count; i++)
        if (is_in_view(axis, i))
            paint_line(widget, cr, axis, i);
    sl_widget_use_color(widget, cr, 0.25);
    add_box(cr, axis, HEADER, start_of(axis, axis->count) - HEADER, HEADER - 1, 1);
    cairo_fill(cr);
    cairo_restore(cr);
}

static void paint_dots(GtkWidget *widget, cairo_t *cr, const SlCoverTable *table,
                       const Axis *witnesses, const Axis *candidates) {
    cairo_rectangle(cr, HEADER, HEADER, witnesses->room, candidates->room);
    cairo_clip(cr);
    for (int c = 0; c < candidates->count; c++) {
        for (int w = 0; w < witnesses->count && is_in_view(candidates, c); w++) {
            if (!is_in_view(witnesses, w) || !sl_cover_table_sees(table, w, c))
                continue;
            const bool is_struck = witnesses->lines[w].fate == SL_TABLE_STRUCK ||
                                   candidates->lines[c].fate == SL_TABLE_STRUCK;
            sl_widget_use_color(widget, cr, is_struck ? 0.4 : 1);
            cairo_arc(cr, start_of(witnesses, w) + CELL / 2 - 0.5,
                      start_of(candidates, c) + CELL / 2 - 0.5, is_struck ? 4 : 5, 0, 2 * G_PI);
            cairo_fill(cr);
        }
    }
}

void sl_matrix_grid_paint(const SlMatrixGrid *grid, GtkWidget *widget, cairo_t *cr) {
    const SlCoverTable *table = grid->table;
    Axis witnesses = {table->rows,
                      table->row_count,
                      grid->lit.witness,
                      true,
                      grid->scroll.x,
                      gtk_widget_get_width(widget) / grid->zoom,
                      0};
    Axis candidates = {table->columns,
                       table->column_count,
                       grid->lit.candidate,
                       false,
                       grid->scroll.y,
                       gtk_widget_get_height(widget) / grid->zoom,
                       0};
    witnesses.length = MIN(candidates.room, start_of(&candidates, candidates.count));
    candidates.length = MIN(witnesses.room, start_of(&witnesses, witnesses.count));
    cairo_scale(cr, grid->zoom, grid->zoom);
    paint_axis(widget, cr, &candidates);
    paint_axis(widget, cr, &witnesses);
    paint_dots(widget, cr, table, &witnesses, &candidates);
}

static int find_line(double pixel, double scroll, int count) {
    const int index = (int)floor((pixel + scroll - HEADER) / CELL);
    return pixel >= HEADER && index < count ? index : SL_NONE;
}

SlMatrixPlace sl_matrix_grid_find(const SlMatrixGrid *grid, SlXY pixel) {
    return (SlMatrixPlace){
        find_line(pixel.x / grid->zoom, grid->scroll.x, grid->table->row_count),
        find_line(pixel.y / grid->zoom, grid->scroll.y, grid->table->column_count)};
}
