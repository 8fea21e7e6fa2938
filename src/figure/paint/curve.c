/* The chart of the share seen against the number of guards. */
#include "figure/paint/render.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    MOST_DOTS = 40
};

/* `anchor` is 0 for the text's left end and 1 for its right, by an estimate of its width. */
static void write_at(SlPen *pen, SlXY place, double anchor, const char *text) {
    const double width = 0.62 * pen->styles[SL_INK_NOTE].size * (double)g_utf8_strlen(text, -1);
    pen->funcs->text(pen, SL_INK_NOTE, (SlXY){place.x - anchor * width, place.y}, text);
}

static void draw_grid(SlPen *pen, SlBox plot, int guard_count) {
    const double size = pen->styles[SL_INK_NOTE].size;
    g_autoptr(SlShape) grid = sl_shape_new();
    for (int percent = 0; percent <= 100; percent += 50) {
        const double y = plot.max.y - (plot.max.y - plot.min.y) * percent / 100;
        g_autofree char *label = g_strdup_printf("%d", percent);
        sl_shape_add_line(grid, (SlXY){plot.min.x, y}, (SlXY){plot.max.x, y});
        write_at(pen, (SlXY){plot.min.x - 0.5 * size, y + 0.35 * size}, 1, label);
    }
    const int stride = (guard_count + 4) / 5;
    for (int guards = 0; guards <= guard_count; guards += stride) {
        const double x = plot.min.x + (plot.max.x - plot.min.x) * guards / guard_count;
        g_autofree char *label = g_strdup_printf("%d", guards);
        sl_shape_add_line(grid, (SlXY){x, plot.min.y}, (SlXY){x, plot.max.y});
        write_at(pen, (SlXY){x, plot.max.y + 1.3 * size}, 0.5, label);
    }
    sl_pen_draw_lines(pen, SL_INK_CURVE_GRID, grid);
}

void sl_render_curve(SlPen *pen, const SlScene *scene, SlBox box) {
    const GArray *shares = scene->area_curve;
    const double size = pen->styles[SL_INK_NOTE].size;
    const SlBox plot = {{box.min.x + 2.6 * size, box.min.y + 2 * size},
                        {box.max.x - 1.2 * size, box.max.y - 1.7 * size}};
    const int count = (int)shares->len;
    write_at(pen, (SlXY){box.min.x, box.min.y + size}, 0,
             scene->content->problem->terms->installed->count > 0
                 ? _("Percent seen, by number of new guards")
                 : _("Percent seen, by number of guards"));
    draw_grid(pen, plot, count);

    g_autoptr(SlShape) curve = sl_shape_new();
    for (int guards = 0; guards <= count; guards++) {
        const double share =
            guards > 0 ? g_array_index(shares, double, guards - 1) : scene->installed_share;
        sl_shape_add(curve, (SlXY){plot.min.x + (plot.max.x - plot.min.x) * guards / count,
                                   plot.max.y - (plot.max.y - plot.min.y) * share});
    }
    sl_shape_close_ring(curve);
    sl_pen_draw_lines(pen, SL_INK_CURVE, curve);
    for (int guards = 1; count <= MOST_DOTS && guards <= count; guards++)
        pen->funcs->disc(pen, SL_INK_CURVE_DOT, curve->positions.items[guards],
                         pen->styles[SL_INK_CURVE_DOT].size);
}
