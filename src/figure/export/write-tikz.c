/* A TikZ picture that LaTeX can either compile by itself or \input into a document. */
#include "figure/export/backdrop.h"
#include "figure/export/pen-text.h"
#include "figure/export/writers.h"
#include "figure/scene/scene-private.h"

/* LaTeX redefines this macro at \begin{document}. */
static const char if_in_document[] = "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax";

static void append_point(GString *tex, SlXY point) {
    g_string_append_printf(tex, "(%s,%s)", SL_NUMBER(point.x), SL_NUMBER(point.y));
}

static void begin_layer(SlPen *pen, const char *name, G_GNUC_UNUSED const char *title,
                        const SlBox *clip) {
    GString *tex = ((SlTextPen *)pen)->body;
    g_string_append_printf(tex, "\\begin{scope} %% %s\n", name);
    if (!clip)
        return;
    g_string_append(tex, "  \\clip ");
    append_point(tex, clip->min);
    g_string_append(tex, " rectangle ");
    append_point(tex, clip->max);
    g_string_append(tex, ";\n");
}

static void end_layer(SlPen *pen) {
    g_string_append(((SlTextPen *)pen)->body, "\\end{scope}\n");
}

static GString *begin_path(SlPen *pen, SlInk ink) {
    GString *tex = sl_text_pen_dip(pen, ink);
    g_string_append_printf(tex, "  \\path[%s] ", sl_ink_get_name(ink));
    return tex;
}

/* TeX reads a line into a buffer of fixed size, so a long ring is broken into lines. */
static void append_ring(GString *tex, const SlOutline *outline, int ring) {
    const double degrees = 180 / G_PI;
    append_point(tex, *sl_shape_ring(&outline->shape, ring));
    for (int i = 0, count = sl_path_count_edges(outline, ring); i < count; i++) {
        const SlArc edge = sl_outline_get_edge(outline, ring, i);
        g_string_append(tex, i % 4 == 3 ? "\n    " : " ");
        if (edge.sweep == 0) {
            append_point(g_string_append(tex, "-- "), edge.to);
            continue;
        }
        const SlCircle circle = sl_arc_get_circle(edge);
        const double start = sl_circle_get_angle(circle, edge.from) * degrees;
        g_string_append_printf(tex, "arc (%s:%s:%s)", SL_NUMBER(start),
                               SL_NUMBER(start + edge.sweep * degrees), SL_NUMBER(circle.radii.x));
    }
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings) {
    GString *tex = begin_path(pen, ink);
    for (int ring = 0; ring < rings->shape.ring_ends.count; ring++) {
        append_ring(tex, rings, ring);
        g_string_append(tex, ring + 1 < rings->shape.ring_ends.count ? " -- cycle\n    "
                                                                     : " -- cycle;\n");
    }
}

static void draw_lines(SlPen *pen, SlInk ink, const SlOutline *lines) {
    for (int line = 0; line < lines->shape.ring_ends.count; line++) {
        GString *tex = begin_path(pen, ink);
        append_ring(tex, lines, line);
        g_string_append(tex, ";\n");
    }
}

static void draw_disc(SlPen *pen, SlInk ink, SlXY center, double radius) {
    GString *tex = begin_path(pen, ink);
    append_point(tex, center);
    g_string_append_printf(tex, " circle[radius=%s];\n", SL_NUMBER(radius));
}

static void draw_text(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    GString *tex = sl_text_pen_dip(pen, ink);
    g_autofree char *escaped = sl_latex_dup_escaped(text);
    g_string_append_printf(tex, "  \\node[%s] at ", sl_ink_get_name(ink));
    append_point(tex, origin);
    g_string_append_printf(tex, " {%s};\n", escaped);
}

/* TikZ has no images of its own. An inline image of PDF (ISO 32000-1, 8.9.7) keeps the figure one
 * file. Its matrix is in points from the picture's origin, with y up. */
static void draw_image(SlPen *pen, cairo_surface_t *image, SlBox box) {
    const gsize bytes_per_line = 60;
    GString *tex = ((SlTextPen *)pen)->body;
    const double unit = sl_page_get_points_per_pixel(((SlTextPen *)pen)->page);
    g_string_append_printf(tex,
                           "  \\csname pgfsys@invoke\\endcsname{q %s 0 0 %s %s %s cm\n"
                           "    BI /W %d /H %d /BPC 8 /CS /RGB /F [/AHx /Fl] ID",
                           SL_NUMBER((box.max.x - box.min.x) * unit),
                           SL_NUMBER((box.max.y - box.min.y) * unit), SL_NUMBER(box.min.x * unit),
                           SL_NUMBER(-box.max.y * unit), cairo_image_surface_get_width(image),
                           cairo_image_surface_get_height(image));
    g_autoptr(GBytes) deflated = sl_backdrop_deflate(image);
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(deflated, &size);
    for (gsize i = 0; i < size; i++)
        g_string_append_printf(tex, "%s%02X", i % bytes_per_line == 0 ? "\n" : "", bytes[i]);
    g_string_append(tex, "> EI Q}\n");
}

static void append_colors(GString *tex, const char *name, const SlStyle *style) {
    if (sl_style_has_fill(style))
        g_string_append_printf(tex, "\\definecolor{%s-fill}{HTML}{%s}%%\n", name,
                               SL_HEX(style->fill));
    if (sl_style_has_stroke(style))
        g_string_append_printf(tex, "\\definecolor{%s-line}{HTML}{%s}%%\n", name,
                               SL_HEX(style->stroke));
}

static void append_style(GString *tex, const char *name, const SlStyle *style, double unit) {
    g_string_append_printf(tex, "  %s/.style={", name);
    if (sl_style_is_text(style)) {
        /* TikZ cannot outline text, so a patch behind it keeps it legible. */
        if (sl_style_has_stroke(style))
            g_string_append_printf(tex, "fill=%s-line, fill opacity=0.75, text opacity=1, ", name);
        g_string_append_printf(tex,
                               "anchor=base west, inner sep=0, text=%s-fill, "
                               "font=\\fontsize{%sbp}{0}\\sffamily%s},\n",
                               name, SL_NUMBER(style->size * unit),
                               style->is_bold ? "\\bfseries" : "");
        return;
    }
    if (sl_style_has_fill(style))
        g_string_append_printf(tex, "fill=%s-fill, fill opacity=%s%s", name,
                               SL_NUMBER(style->fill.alpha),
                               sl_style_has_stroke(style) ? ", " : "");
    if (sl_style_has_stroke(style))
        g_string_append_printf(tex, "draw=%s-line, draw opacity=%s, line width=%sbp", name,
                               SL_NUMBER(style->stroke.alpha), SL_NUMBER(style->line_width * unit));
    g_string_append(tex, "},\n");
}

static void append_preamble(GString *tex, const SlPage *page, double unit) {
    g_string_append_printf(
        tex,
        "%% %s\n"
        "%% Compile this file by itself, or \\input it into a document that loads tikz.\n"
        "%s\\def\\SightlineEnd{}\\else\n"
        "  \\documentclass{article}\n"
        "  \\usepackage[paperwidth=%sbp, paperheight=%sbp, margin=0bp]{geometry}\n"
        "  \\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n"
        "  \\usepackage{tikz}\n"
        "  \\pagestyle{empty}\\setlength\\parindent{0pt}\\setlength\\topskip{0pt}\n"
        "  \\def\\SightlineEnd{\\end{document}}\n"
        "  \\begin{document}\n"
        "\\fi\n"
        "\\begingroup\n%s%%\n",
        page->title, if_in_document, SL_NUMBER(page->size.x * unit + 0.05),
        SL_NUMBER(page->size.y * unit + 0.05), sl_latex_definitions);
}

GBytes *sl_write_tikz(const SlPage *page, G_GNUC_UNUSED const SlExportOptions *options,
                      GError **error) {
    static const SlPenFuncs funcs = {begin_layer, end_layer, draw_area, draw_lines,
                                     draw_disc,   draw_text, draw_image};
    const double longest_in_tex = 16000;
    const double unit = sl_page_get_points_per_pixel(page);
    const double radius =
        sl_terms_have_range(page->scene->content->problem->terms) ? SL_LONGEST_RADIUS : 0;
    if (MAX(MAX(page->size.x, page->size.y), radius) * unit > longest_in_tex)
        return sl_page_fail_too_large(page, 1, error);
    g_auto(SlTextPen) pen;
    sl_text_pen_draw(&pen, &funcs, page);

    GString *tex = g_string_new(NULL);
    append_preamble(tex, page, unit);
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++)
        if (pen.uses[ink])
            append_colors(tex, sl_ink_get_name(ink), &pen.pen.styles[ink]);
    char exact_unit[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(exact_unit, sizeof exact_unit, "%.5f", unit);
    g_string_append_printf(tex, "\\begin{tikzpicture}[x=%sbp, y=-%sbp, miter limit=%d,\n",
                           exact_unit, exact_unit, SL_MITER_LIMIT);
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++)
        if (pen.uses[ink])
            append_style(tex, sl_ink_get_name(ink), &pen.pen.styles[ink], unit);
    g_string_append(tex, "]\n\\useasboundingbox (0,0) rectangle ");
    append_point(tex, page->size);
    g_string_append_printf(tex, ";\n%s\\end{tikzpicture}%%\n\\endgroup\\SightlineEnd\n",
                           pen.body->str);
    return g_string_free_to_bytes(tex);
}
