#include "figure/paint/bounds-history.h"

#include "figure/paint/paint.h"
#include "figure/paint/pen-cairo.h"
#include "formats/text/file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static const SlXY file_size = {720, 420};

typedef struct {
    cairo_t *cr;
    const SlTheme *theme;
    PangoLayout *layout;
    SlChartRange range;
    SlBox plot;
} Chart;

/* Okabe and Ito's, but for the yellow. */
SlColor sl_bounds_history_get_color(int index, SlPalette palette) {
    static const guint32 light[] = {0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7,
                                    0xe69f00, 0x56b4e9, 0x333333};
    static const guint32 dark[] = {0xff7a33, 0x4d9fe0, 0x3fd6a8, 0xf09ccd,
                                   0xf5c242, 0xb5e3fc, 0xdddddd};
    const guint32 rgb = (palette == SL_PALETTE_DARK ? dark : light)[index % G_N_ELEMENTS(light)];
    return (SlColor){(rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0, 1};
}

/* Centred on `place` vertically; `anchor` is 0 for its left end and 1 for its right. */
static double write_text(const Chart *self, SlXY place, double anchor, const char *text) {
    const SlStyle style = sl_theme_get_style(self->theme, SL_INK_NOTE);
    int width, height;
    sl_text_layout_set(self->layout, &style, text);
    pango_layout_get_pixel_size(self->layout, &width, &height);
    sl_paint_set_color(self->cr, style.fill);
    cairo_move_to(self->cr, place.x - anchor * width, place.y - height / 2.0);
    pango_cairo_show_layout(self->cr, self->layout);
    cairo_new_path(self->cr);
    return width;
}

static double x_of(const Chart *self, double seconds) {
    return self->plot.min.x +
           sl_chart_range_across(&self->range, seconds) * (self->plot.max.x - self->plot.min.x);
}

static double y_of(const Chart *self, int guards) {
    return self->plot.max.y -
           sl_chart_range_up(&self->range, guards) * (self->plot.max.y - self->plot.min.y);
}

/* Returns its lower edge. */
static double paint_legend(const Chart *self, const SlBoundsHistory *histories, int count,
                           double width) {
    SlXY at = {self->plot.min.x, 12};
    write_text(self, at, 0, _("Guards over time: upper bounds solid, lower bounds dashed"));
    at.y += 20;
    for (int t = 0; t < count; t++) {
        if (histories[t].moments.count == 0)
            continue;
        if (at.x > self->plot.min.x && at.x + 20 + 7.0 * (double)strlen(histories[t].name) > width)
            at = (SlXY){self->plot.min.x, at.y + 18};
        sl_paint_set_color(self->cr, sl_bounds_history_get_color(t, self->theme->palette));
        cairo_arc(self->cr, at.x + 5, at.y, 4.5, 0, 2 * G_PI);
        cairo_fill(self->cr);
        at.x += 28 + write_text(self, (SlXY){at.x + 14, at.y}, 0, histories[t].name);
    }
    return at.y + 18;
}

static void paint_grid_line(const Chart *self, SlXY from, SlXY to) {
    sl_paint_set_color(self->cr, sl_theme_get_style(self->theme, SL_INK_CURVE_GRID).stroke);
    cairo_move_to(self->cr, from.x, from.y);
    cairo_line_to(self->cr, to.x, to.y);
    cairo_stroke(self->cr);
}

static void paint_axes(const Chart *self) {
    const SlBox plot = self->plot;
    cairo_set_line_width(self->cr, 1);
    for (int guards = self->range.low; guards <= self->range.high; guards += self->range.stride) {
        g_autofree char *label = g_strdup_printf("%d", guards);
        const double y = y_of(self, guards);
        paint_grid_line(self, (SlXY){plot.min.x, y}, (SlXY){plot.max.x, y});
        write_text(self, (SlXY){plot.min.x - 8, y}, 1, label);
    }
    for (int decade = self->range.first_decade; decade <= self->range.last_decade; decade++) {
        g_autofree char *label = sl_decade_to_string(decade);
        const double x = x_of(self, pow(10, decade));
        paint_grid_line(self, (SlXY){x, plot.min.y}, (SlXY){x, plot.max.y});
        write_text(self, (SlXY){x, plot.max.y + 14}, 0.5, label);
    }
}

/* A staircase, which ends in a disc for the upper bound and a ring for the lower. */
static void paint_bound(const Chart *self, const SlBoundsHistory *history, bool upper) {
    static const double dashes[] = {5, 3};
    int bound = 0;
    for (int i = 0; i < history->moments.count; i++) {
        const double x = x_of(self, history->moments.items[i].seconds);
        if (bound > 0)
            cairo_line_to(self->cr, x, y_of(self, bound));
        bound = sl_bounds_history_get_bound(history, i, upper);
        if (bound > 0)
            cairo_line_to(self->cr, x, y_of(self, bound));
    }
    if (bound == 0)
        return;
    const SlXY end = {x_of(self, history->seconds), y_of(self, bound)};
    cairo_line_to(self->cr, end.x, end.y);
    cairo_set_dash(self->cr, dashes, upper ? 0 : 2, 0);
    cairo_stroke(self->cr);
    cairo_set_dash(self->cr, NULL, 0, 0);
    cairo_arc(self->cr, end.x, end.y, upper ? 4 : 4.5, 0, 2 * G_PI);
    (upper ? cairo_fill : cairo_stroke)(self->cr);
}

void sl_bounds_chart_paint(cairo_t *cr, const SlBoundsHistory *histories, int count, SlXY size,
                           const SlTheme *theme) {
    g_autoptr(PangoLayout) layout = sl_text_layout_new();
    Chart chart = {cr,
                   theme,
                   layout,
                   sl_chart_range_fit(histories, count),
                   {{48, 0}, {size.x - 28, size.y - 30}}};
    cairo_save(cr);
    chart.plot.min.y = paint_legend(&chart, histories, count, size.x);
    paint_axes(&chart);
    cairo_set_line_width(cr, 2);
    for (int t = 0; t < count; t++) {
        sl_paint_set_color(cr, sl_bounds_history_get_color(t, theme->palette));
        paint_bound(&chart, &histories[t], false);
        paint_bound(&chart, &histories[t], true);
    }
    cairo_restore(cr);
}

static bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(path, '.');
    return dot && g_ascii_strcasecmp(dot + 1, extension) == 0;
}

bool sl_bounds_chart_check_path(const char *path, GError **error) {
    if (has_extension(path, "svg") || has_extension(path, "png") || has_extension(path, "pdf"))
        return true;
    g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                        _("the chart’s name must end in .svg, .png or .pdf"));
    return false;
}

bool sl_bounds_chart_save(const SlBoundsHistory *histories, int count, const char *path,
                          GError **error) {
    const SlTheme theme = sl_theme_default(SL_PALETTE_LIGHT);
    const bool is_image = has_extension(path, "png");
    const int density = is_image ? 2 : 1;
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *surface =
        is_image ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, density * (int)file_size.x,
                                              density * (int)file_size.y)
                 : (has_extension(path, "pdf") ? cairo_pdf_surface_create_for_stream
                                               : cairo_svg_surface_create_for_stream)(
                       sl_cairo_append_bytes, bytes, file_size.x, file_size.y);
    cairo_t *cr = cairo_create(surface);
    cairo_scale(cr, density, density);
    sl_paint_set_color(cr, sl_theme_get_style(&theme, SL_INK_PAPER).fill);
    cairo_paint(cr);
    sl_bounds_chart_paint(cr, histories, count, file_size, &theme);
    cairo_status_t status = cairo_status(cr);
    if (is_image && status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_write_to_png_stream(surface, sl_cairo_append_bytes, bytes);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    g_autoptr(GBytes) contents = g_byte_array_free_to_bytes(bytes);
    return sl_cairo_check_status(status, error) && sl_file_write(path, contents, error);
}
