/* SVG made to be edited: Inkscape layers, real circles and text, and one style sheet. */
#include "figure/export/pen-text.h"
#include "figure/export/writers.h"
#include "figure/paint/pen-cairo.h"

#include <math.h>

static void append_box(GString *svg, SlBox box) {
    g_string_append_printf(svg, "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"/>",
                           SL_NUMBER(box.min.x), SL_NUMBER(box.min.y),
                           SL_NUMBER(box.max.x - box.min.x), SL_NUMBER(box.max.y - box.min.y));
}

static void begin_layer(SlPen *pen, const char *name, const char *title, const SlBox *clip) {
    g_autofree char *label = g_markup_escape_text(title, -1);
    g_string_append_printf(((SlTextPen *)pen)->body,
                           "<g id=\"%s\" inkscape:groupmode=\"layer\" inkscape:label=\"%s\"%s>\n",
                           name, label, clip ? " clip-path=\"url(#view)\"" : "");
}

static void end_layer(SlPen *pen) {
    g_string_append(((SlTextPen *)pen)->body, "</g>\n");
}

static void append_pair(GString *svg, SlXY pair, double grain) {
    g_string_append_printf(svg, "%s %s", SL_NUMBER(round(pair.x / grain) * grain),
                           SL_NUMBER(round(pair.y / grain) * grain));
}

void sl_svg_append_ring(GString *svg, const SlOutline *outline, int ring, double grain) {
    append_pair(g_string_append_c(svg, 'M'), *sl_shape_ring(&outline->shape, ring), grain);
    for (int i = 0, count = sl_path_count_edges(outline, ring); i < count; i++) {
        const SlArc edge = sl_outline_get_edge(outline, ring, i);
        g_string_append_c(svg, edge.sweep != 0 ? 'A' : 'L');
        if (edge.sweep != 0) {
            append_pair(svg, sl_arc_get_circle(edge).radii, grain);
            g_string_append_printf(svg, " 0 0 %d ", edge.sweep > 0);
        }
        append_pair(svg, edge.to, grain);
    }
}

static void append_ring(GString *svg, const SlOutline *outline, int ring) {
    sl_svg_append_ring(svg, outline, ring, 0.001);
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings) {
    GString *svg = sl_text_pen_dip(pen, ink);
    g_string_append_printf(svg, "  <path class=\"%s\" d=\"", sl_ink_get_name(ink));
    for (int ring = 0; ring < rings->shape.ring_ends.count; ring++) {
        append_ring(svg, rings, ring);
        g_string_append_c(svg, 'Z');
    }
    g_string_append(svg, "\"/>\n");
}

static void draw_lines(SlPen *pen, SlInk ink, const SlOutline *lines) {
    GString *svg = sl_text_pen_dip(pen, ink);
    g_string_append_printf(svg, "  <g class=\"%s\">\n", sl_ink_get_name(ink));
    for (int line = 0; line < lines->shape.ring_ends.count; line++) {
        g_string_append(svg, "    <path d=\"");
        append_ring(svg, lines, line);
        g_string_append(svg, "\"/>\n");
    }
    g_string_append(svg, "  </g>\n");
}

static void draw_disc(SlPen *pen, SlInk ink, SlXY center, double radius) {
    g_string_append_printf(
        sl_text_pen_dip(pen, ink), "  <circle class=\"%s\" cx=\"%s\" cy=\"%s\" r=\"%s\"/>\n",
        sl_ink_get_name(ink), SL_NUMBER(center.x), SL_NUMBER(center.y), SL_NUMBER(radius));
}

static void draw_text(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    g_string_append_printf(sl_text_pen_dip(pen, ink),
                           "  <text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>\n",
                           sl_ink_get_name(ink), SL_NUMBER(origin.x), SL_NUMBER(origin.y), escaped);
}

void sl_svg_append_image(GString *svg, cairo_surface_t *image, SlBox box) {
    g_autoptr(GByteArray) png = g_byte_array_new();
    cairo_surface_write_to_png_stream(image, sl_cairo_append_bytes, png);
    g_autofree char *base64 = g_base64_encode(png->data, png->len);
    g_string_append_printf(svg,
                           "  <image x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" "
                           "preserveAspectRatio=\"none\" href=\"data:image/png;base64,%s\"/>\n",
                           SL_NUMBER(box.min.x), SL_NUMBER(box.min.y),
                           SL_NUMBER(box.max.x - box.min.x), SL_NUMBER(box.max.y - box.min.y),
                           base64);
}

static void draw_image(SlPen *pen, cairo_surface_t *image, SlBox box) {
    sl_svg_append_image(((SlTextPen *)pen)->body, image, box);
}

static void append_paint(GString *css, const char *property, SlColor color) {
    if (color.alpha == 0)
        g_string_append_printf(css, " %s: none;", property);
    else
        g_string_append_printf(css, " %s: #%s;", property, SL_HEX(color));
    if (color.alpha > 0 && color.alpha < 1)
        g_string_append_printf(css, " %s-opacity: %s;", property, SL_NUMBER(color.alpha));
}

static void append_style(GString *css, SlInk ink, const SlStyle *style) {
    g_string_append_printf(css, "  .%s {", sl_ink_get_name(ink));
    append_paint(css, "fill", style->fill);
    append_paint(css, "stroke", style->stroke);
    if (sl_style_has_stroke(style))
        g_string_append_printf(css, " stroke-width: %s;", SL_NUMBER(style->line_width));
    if (sl_style_is_text(style))
        g_string_append_printf(css, " font-size: %spx;%s", SL_NUMBER(style->size),
                               style->is_bold ? " font-weight: bold;" : "");
    g_string_append(css, " }\n");
}

GBytes *sl_write_svg(const SlPage *page, G_GNUC_UNUSED const SlExportOptions *options,
                     G_GNUC_UNUSED GError **error) {
    static const SlPenFuncs funcs = {begin_layer, end_layer, draw_area, draw_lines,
                                     draw_disc,   draw_text, draw_image};
    g_auto(SlTextPen) pen;
    sl_text_pen_draw(&pen, &funcs, page);

    GString *svg = g_string_new("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    g_string_append_printf(svg,
                           "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                           "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"\n"
                           "     width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\">\n",
                           SL_NUMBER(page->size.x * page->magnification),
                           SL_NUMBER(page->size.y * page->magnification), SL_NUMBER(page->size.x),
                           SL_NUMBER(page->size.y));
    g_autofree char *title = g_markup_escape_text(page->title, -1);
    if (*title)
        g_string_append_printf(svg, "<title>%s</title>\n", title);
    g_string_append_printf(
        svg,
        "<style>\n  path { stroke-miterlimit: %d; }\n"
        "  text { font-family: sans-serif; paint-order: stroke; stroke-linejoin: round; }\n",
        SL_MITER_LIMIT);
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++)
        if (pen.uses[ink])
            append_style(svg, ink, &pen.pen.styles[ink]);
    g_string_append(svg, "</style>\n");
    if (page->is_cropped) {
        g_string_append(svg, "<defs><clipPath id=\"view\">");
        append_box(svg, page->picture);
        g_string_append(svg, "</clipPath></defs>\n");
    }
    g_string_append_printf(svg, "%s</svg>\n", pen.body->str);
    return g_string_free_to_bytes(svg);
}
