#include "figure/export/pen-html.h"

#include "figure/export/pen-text.h"
#include "figure/export/writers.h"
#include "figure/paint/render.h"

#include <math.h>

/* A tenth of a pixel is finer than a screen shows, and saves a quarter of the page. */
#define GRAIN 0.1
#define PIXELS(value) SL_NUMBER(round((value) / GRAIN) * GRAIN)

static void close_group(SlHtmlPen *self) {
    if (self->open_ink != SL_INK_COUNT)
        g_string_append(self->markup, "</g>");
    self->open_ink = SL_INK_COUNT;
}

static void append_paint(GString *markup, const char *property, SlColor color) {
    if (color.alpha == 0)
        g_string_append_printf(markup, " %s=\"none\"", property);
    else
        g_string_append_printf(markup, " %s=\"#%s\" %s-opacity=\"%s\"", property, SL_HEX(color),
                               property, SL_NUMBER(color.alpha));
}

/* Opens a group in this ink, unless it is open already. */
static GString *dip(SlPen *pen, SlInk ink) {
    SlHtmlPen *self = (SlHtmlPen *)pen;
    if (self->open_ink == ink)
        return self->markup;
    close_group(self);
    self->open_ink = ink;
    const SlStyle *style = &pen->styles[ink];
    g_string_append_printf(self->markup, "<g class=\"%s\"", sl_ink_get_name(ink));
    append_paint(self->markup, "fill", style->fill);
    append_paint(self->markup, "stroke", style->stroke);
    g_string_append_printf(self->markup, " stroke-width=\"%s\"", SL_NUMBER(style->line_width));
    if (sl_style_is_text(style))
        g_string_append_printf(self->markup,
                               " font-size=\"%s\" font-weight=\"%s\" paint-order=\"stroke\""
                               " stroke-linejoin=\"round\"",
                               SL_NUMBER(style->size), style->is_bold ? "bold" : "normal");
    return g_string_append_c(self->markup, '>');
}

static void append_path(GString *markup, const SlOutline *outline, const char *ending) {
    g_string_append(markup, "<path d=\"");
    for (int ring = 0; ring < outline->shape.ring_ends.count; ring++) {
        sl_svg_append_ring(markup, outline, ring, GRAIN);
        g_string_append(markup, ending);
    }
    g_string_append(markup, "\"/>");
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings) {
    append_path(dip(pen, ink), rings, "Z");
}

static void draw_lines(SlPen *pen, SlInk ink, const SlOutline *lines) {
    append_path(dip(pen, ink), lines, "");
}

static void draw_disc(SlPen *pen, SlInk ink, SlXY center, double radius) {
    g_string_append_printf(dip(pen, ink), "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>",
                           PIXELS(center.x), PIXELS(center.y), PIXELS(radius));
}

static void draw_text(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append_printf(dip(pen, ink), "<text x=\"%s\" y=\"%s\">%s</text>", PIXELS(origin.x),
                           PIXELS(origin.y), escaped);
}

static void draw_image(SlPen *pen, cairo_surface_t *image, SlBox box) {
    sl_svg_append_image(((SlHtmlPen *)pen)->markup, image, box);
}

static void begin_layer(G_GNUC_UNUSED SlPen *pen, G_GNUC_UNUSED const char *name,
                        G_GNUC_UNUSED const char *title, G_GNUC_UNUSED const SlBox *clip) {}

static void end_layer(SlPen *pen) {
    close_group((SlHtmlPen *)pen);
}

void sl_html_pen_init(SlHtmlPen *pen, const SlTheme *theme) {
    static const SlPenFuncs funcs = {begin_layer, end_layer, draw_area, draw_lines,
                                     draw_disc,   draw_text, draw_image};
    *pen = (SlHtmlPen){.pen.funcs = &funcs, .markup = g_string_new(NULL), .open_ink = SL_INK_COUNT};
    sl_pen_use_theme(&pen->pen, theme);
}

void sl_html_pen_clear(SlHtmlPen *pen) {
    g_string_free(pen->markup, TRUE);
}

char *sl_html_pen_take(SlHtmlPen *pen) {
    close_group(pen);
    char *markup = g_strdup(pen->markup->str);
    g_string_truncate(pen->markup, 0);
    return markup;
}
