/* A drawing for Ipe 7, with a layer per layer and a style sheet of named colours and pens. */
#include "figure/export/backdrop.h"
#include "figure/export/pen-text.h"
#include "figure/export/writers.h"

/* In points, with y up. */
static void append_point(GString *xml, const SlPen *pen, SlXY point) {
    const SlPage *page = ((const SlTextPen *)pen)->page;
    const double unit = sl_page_get_points_per_pixel(page);
    g_string_append_printf(xml, "%s %s", SL_NUMBER(point.x * unit),
                           SL_NUMBER((page->size.y - point.y) * unit));
}

/* Each object names its layer, which is "paper" until the first one begins. */
static GString *begin_object(SlPen *pen, const char *element) {
    SlTextPen *self = (SlTextPen *)pen;
    if (self->layers->len == 0)
        g_ptr_array_add(self->layers, (gpointer) "paper");
    g_string_append_printf(self->body, "<%s", element);
    if (!self->is_clipping)
        g_string_append_printf(self->body, " layer=\"%s\"",
                               (const char *)self->layers->pdata[self->layers->len - 1]);
    return self->body;
}

static void begin_layer(SlPen *pen, const char *name, G_GNUC_UNUSED const char *title,
                        const SlBox *clip) {
    SlTextPen *self = (SlTextPen *)pen;
    g_ptr_array_add(self->layers, (gpointer)name);
    if (!clip)
        return;
    const SlXY corners[] = {
        clip->min, {clip->max.x, clip->min.y}, clip->max, {clip->min.x, clip->max.y}};
    g_string_append(begin_object(pen, "group"), " clip=\"");
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++) {
        append_point(self->body, pen, corners[i]);
        g_string_append(self->body, i == 0 ? " m " : " l ");
    }
    g_string_append(self->body, "h\">\n");
    self->is_clipping = true;
}

static void end_layer(SlPen *pen) {
    SlTextPen *self = (SlTextPen *)pen;
    if (self->is_clipping)
        g_string_append(self->body, "</group>\n");
    self->is_clipping = false;
}

static GString *begin_path(SlPen *pen, SlInk ink, bool is_filled) {
    const SlStyle *style = &pen->styles[ink];
    const char *name = sl_ink_get_name(ink);
    GString *xml = sl_text_pen_dip(pen, ink);
    begin_object(pen, "path");
    if (is_filled && sl_style_has_fill(style))
        g_string_append_printf(xml, " fill=\"%s-fill\" fillrule=\"wind\" opacity=\"%s-fill\"", name,
                               name);
    else
        g_string_append_printf(xml, " opacity=\"%s-line\"", name);
    if (sl_style_has_stroke(style))
        g_string_append_printf(
            xml, " stroke=\"%s-line\" pen=\"%s\" stroke-opacity=\"%s-line\" join=\"1\"", name, name,
            name);
    return g_string_append(xml, ">\n");
}

/* An arc runs counter-clockwise in the coordinates of its matrix, which may mirror. */
static void append_ring(GString *xml, const SlPen *pen, const SlOutline *outline, int ring) {
    const double unit = sl_page_get_points_per_pixel(((const SlTextPen *)pen)->page);
    append_point(xml, pen, *sl_shape_ring(&outline->shape, ring));
    g_string_append(xml, " m\n");
    for (int i = 0, count = sl_path_count_edges(outline, ring); i < count; i++) {
        const SlArc edge = sl_outline_get_edge(outline, ring, i);
        if (edge.sweep != 0) {
            const SlCircle circle = sl_arc_get_circle(edge);
            const double radius = circle.radii.x * unit;
            g_string_append_printf(xml, "%s 0 0 %s ", SL_NUMBER(radius),
                                   SL_NUMBER(edge.sweep > 0 ? -radius : radius));
            append_point(xml, pen, circle.center);
            g_string_append_c(xml, ' ');
        }
        append_point(xml, pen, edge.to);
        g_string_append(xml, edge.sweep != 0 ? " a\n" : " l\n");
    }
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings) {
    GString *xml = begin_path(pen, ink, true);
    for (int ring = 0; ring < rings->shape.ring_ends.count; ring++) {
        append_ring(xml, pen, rings, ring);
        g_string_append(xml, "h\n");
    }
    g_string_append(xml, "</path>\n");
}

static void draw_lines(SlPen *pen, SlInk ink, const SlOutline *lines) {
    for (int line = 0; line < lines->shape.ring_ends.count; line++) {
        GString *xml = begin_path(pen, ink, false);
        append_ring(xml, pen, lines, line);
        g_string_append(xml, "</path>\n");
    }
}

static void draw_disc(SlPen *pen, SlInk ink, SlXY center, double radius) {
    const double points = radius * sl_page_get_points_per_pixel(((SlTextPen *)pen)->page);
    GString *xml = begin_path(pen, ink, true);
    g_string_append_printf(xml, "%s 0 0 %s ", SL_NUMBER(points), SL_NUMBER(points));
    append_point(xml, pen, center);
    g_string_append(xml, " e\n</path>\n");
}

/* Ipe's parser knows the named entities only. */
static char *dup_xml_text(const char *text) {
    GString *xml = g_string_new(text);
    g_string_replace(xml, "&", "&amp;", 0);
    g_string_replace(xml, "<", "&lt;", 0);
    g_string_replace(xml, ">", "&gt;", 0);
    g_string_replace(xml, "\"", "&quot;", 0);
    return g_string_free(xml, FALSE);
}

/* Ipe 7.2 crashes on saving a PDF whose title has a character beyond 16 bits. */
static char *dup_xml_title(const char *title) {
    g_autoptr(GString) safe = g_string_new(NULL);
    for (const char *at = title; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(safe, MIN(g_utf8_get_char(at), 0xfffd));
    return dup_xml_text(safe->str);
}

static void draw_text(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    const char *name = sl_ink_get_name(ink);
    g_autofree char *latex = sl_latex_dup_escaped(text);
    g_autofree char *escaped = dup_xml_text(latex);
    GString *xml = sl_text_pen_dip(pen, ink);
    g_string_append(begin_object(pen, "text"), " pos=\"");
    append_point(xml, pen, origin);
    g_string_append_printf(xml,
                           "\" transformations=\"translations\" type=\"label\" valign=\"baseline\" "
                           "stroke=\"%s-fill\" size=\"%s\">%s</text>\n",
                           name, name, escaped);
}

/* It refers to the bitmap that append_bitmap() puts before the page. */
static void draw_image(SlPen *pen, G_GNUC_UNUSED cairo_surface_t *image, SlBox box) {
    GString *xml = g_string_append(begin_object(pen, "image"), " bitmap=\"1\" rect=\"");
    append_point(xml, pen, (SlXY){box.min.x, box.max.y});
    append_point(g_string_append_c(xml, ' '), pen, (SlXY){box.max.x, box.min.y});
    g_string_append(xml, "\"/>\n");
}

static void append_bitmap(GString *xml, cairo_surface_t *image) {
    g_autoptr(GBytes) deflated = sl_backdrop_deflate(image);
    const gsize size = g_bytes_get_size(deflated);
    g_autofree char *base64 = g_base64_encode(g_bytes_get_data(deflated, NULL), size);
    g_string_append_printf(xml,
                           "<bitmap id=\"1\" width=\"%d\" height=\"%d\" length=\"%zu\" "
                           "ColorSpace=\"DeviceRGB\" BitsPerComponent=\"8\" "
                           "Filter=\"FlateDecode\" encoding=\"base64\">\n%s\n</bitmap>\n",
                           cairo_image_surface_get_width(image),
                           cairo_image_surface_get_height(image), size, base64);
}

static void append_color(GString *xml, const char *name, const char *part, SlColor color) {
    g_string_append_printf(xml,
                           "<color name=\"%s-%s\" value=\"%s %s %s\"/>\n"
                           "<opacity name=\"%s-%s\" value=\"%s\"/>\n",
                           name, part, SL_NUMBER(color.red), SL_NUMBER(color.green),
                           SL_NUMBER(color.blue), name, part, SL_NUMBER(color.alpha));
}

static void append_style(GString *xml, const char *name, const SlStyle *style, double unit) {
    if (sl_style_has_fill(style))
        append_color(xml, name, "fill", style->fill);
    if (sl_style_is_text(style)) {
        g_string_append_printf(
            xml, "<textsize name=\"%s\" value=\"\\fontsize{%sbp}{0}\\sffamily%s\"/>\n", name,
            SL_NUMBER(style->size * unit), style->is_bold ? "\\bfseries" : "");
    } else if (sl_style_has_stroke(style)) {
        append_color(xml, name, "line", style->stroke);
        g_string_append_printf(xml, "<pen name=\"%s\" value=\"%s\"/>\n", name,
                               SL_NUMBER(style->line_width * unit));
    }
}

GBytes *sl_write_ipe(const SlPage *page, G_GNUC_UNUSED const SlExportOptions *options,
                     G_GNUC_UNUSED GError **error) {
    static const SlPenFuncs funcs = {begin_layer, end_layer, draw_area, draw_lines,
                                     draw_disc,   draw_text, draw_image};
    g_auto(SlTextPen) pen;
    sl_text_pen_draw(&pen, &funcs, page);

    const double unit = sl_page_get_points_per_pixel(page);
    g_autofree char *title = dup_xml_title(page->title);
    g_autofree char *size =
        g_strjoin(" ", SL_NUMBER(page->size.x * unit), SL_NUMBER(page->size.y * unit), NULL);
    GString *xml = g_string_new(NULL);
    g_string_append_printf(
        xml,
        "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
        "<ipe version=\"70218\" creator=\"Sightline\">\n<info title=\"%s\"/>\n"
        "<preamble>\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n%s</preamble>\n"
        "<ipestyle name=\"sightline\">\n<layout paper=\"%s\" origin=\"0 0\" frame=\"%s\"/>\n",
        title, sl_latex_definitions, size, size);
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++)
        if (pen.uses[ink])
            append_style(xml, sl_ink_get_name(ink), &pen.pen.styles[ink], unit);
    g_string_append(xml, "</ipestyle>\n");
    if (page->backdrop)
        append_bitmap(xml, page->backdrop);
    g_string_append(xml, "<page>\n");
    for (guint i = 0; i < pen.layers->len; i++)
        g_string_append_printf(xml, "<layer name=\"%s\"/>\n", (const char *)pen.layers->pdata[i]);
    g_ptr_array_add(pen.layers, NULL);
    g_autofree char *names = g_strjoinv(" ", (char **)pen.layers->pdata);
    g_string_append_printf(xml, "<view layers=\"%s\" active=\"gallery\"/>\n%s</page>\n</ipe>\n",
                           names, pen.body->str);
    return g_string_free_to_bytes(xml);
}
