#include "figure/paint/pen-cairo.h"

#include "figure/paint/paint.h"

PangoLayout *sl_text_layout_new(void) {
    /* The default font map is the calling thread's own. */
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    return layout;
}

void sl_text_layout_set(PangoLayout *layout, const SlStyle *style, const char *text) {
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font, "sans-serif");
    pango_font_description_set_absolute_size(font, style->size * PANGO_SCALE);
    pango_font_description_set_weight(font,
                                      style->is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_font_description_free(font);
    pango_layout_set_text(layout, text, -1);
}

static cairo_t *get_cairo(SlPen *pen) {
    return ((SlCairoPen *)pen)->cr;
}

static void add_arc(cairo_t *cr, SlArc arc) {
    const SlCircle circle = sl_arc_get_circle(arc);
    const double start = sl_circle_get_angle(circle, arc.from);
    (arc.sweep > 0 ? cairo_arc : cairo_arc_negative)(cr, circle.center.x, circle.center.y,
                                                     circle.radii.x, start, start + arc.sweep);
}

static void add_ring(cairo_t *cr, const SlOutline *rings, int ring, bool closed) {
    const int first = sl_shape_ring_start(&rings->shape, ring);
    const SlXY *corners = sl_shape_ring(&rings->shape, ring);
    cairo_new_sub_path(cr);
    for (int i = 0; i < sl_shape_ring_size(&rings->shape, ring); i++) {
        if (sl_outline_get_sweep(rings, first + i) != 0)
            add_arc(cr, sl_outline_get_edge(rings, ring, i));
        else
            cairo_line_to(cr, corners[i].x, corners[i].y);
    }
    if (closed)
        cairo_close_path(cr);
}

void sl_cairo_add_rings(cairo_t *cr, const SlOutline *rings, bool closed) {
    for (int ring = 0; ring < rings->shape.ring_ends.count; ring++)
        add_ring(cr, rings, ring, closed);
}

static void stroke_path(cairo_t *cr, const SlStyle *style) {
    if (sl_style_has_stroke(style)) {
        sl_paint_set_color(cr, style->stroke);
        cairo_set_line_width(cr, style->line_width);
        cairo_stroke_preserve(cr);
    }
    cairo_new_path(cr);
}

static void paint_path(cairo_t *cr, const SlStyle *style) {
    if (sl_style_has_fill(style)) {
        sl_paint_set_color(cr, style->fill);
        cairo_fill_preserve(cr);
    }
    stroke_path(cr, style);
}

static void begin_layer(SlPen *pen, G_GNUC_UNUSED const char *name, G_GNUC_UNUSED const char *title,
                        const SlBox *clip) {
    cairo_t *cr = get_cairo(pen);
    cairo_save(cr);
    if (clip) {
        cairo_rectangle(cr, clip->min.x, clip->min.y, clip->max.x - clip->min.x,
                        clip->max.y - clip->min.y);
        cairo_clip(cr);
    }
}

static void end_layer(SlPen *pen) {
    cairo_restore(get_cairo(pen));
}

static void draw_area(SlPen *pen, SlInk ink, const SlOutline *rings) {
    sl_cairo_add_rings(get_cairo(pen), rings, true);
    paint_path(get_cairo(pen), &pen->styles[ink]);
}

/* One stroke each, so that lines deepen where they pile up. */
static void draw_lines(SlPen *pen, SlInk ink, const SlOutline *lines) {
    cairo_t *cr = get_cairo(pen);
    for (int line = 0; line < lines->shape.ring_ends.count; line++) {
        add_ring(cr, lines, line, false);
        stroke_path(cr, &pen->styles[ink]);
    }
}

static void draw_disc(SlPen *pen, SlInk ink, SlXY center, double radius) {
    cairo_arc(get_cairo(pen), center.x, center.y, radius, 0, 2 * G_PI);
    cairo_close_path(get_cairo(pen));
    paint_path(get_cairo(pen), &pen->styles[ink]);
}

static void draw_text(SlPen *pen, SlInk ink, SlXY origin, const char *text) {
    SlCairoPen *self = (SlCairoPen *)pen;
    const SlStyle *style = &pen->styles[ink];
    if (!self->layout)
        self->layout = sl_text_layout_new();
    sl_text_layout_set(self->layout, style, text);
    PangoLayoutLine *line = pango_layout_get_line_readonly(self->layout, 0);
    if (sl_style_has_stroke(style)) {
        cairo_move_to(self->cr, origin.x, origin.y);
        pango_cairo_layout_line_path(self->cr, line);
        cairo_set_line_join(self->cr, CAIRO_LINE_JOIN_ROUND);
        stroke_path(self->cr, style);
        cairo_set_line_join(self->cr, CAIRO_LINE_JOIN_MITER);
    }
    cairo_move_to(self->cr, origin.x, origin.y);
    sl_paint_set_color(self->cr, style->fill);
    pango_cairo_show_layout_line(self->cr, line);
    cairo_new_path(self->cr);
}

static void draw_image(SlPen *pen, cairo_surface_t *image, SlBox box) {
    cairo_t *cr = get_cairo(pen);
    const SlXY size = {box.max.x - box.min.x, box.max.y - box.min.y};
    cairo_save(cr);
    cairo_rectangle(cr, box.min.x, box.min.y, size.x, size.y);
    cairo_translate(cr, box.min.x, box.min.y);
    cairo_scale(cr, size.x / cairo_image_surface_get_width(image),
                size.y / cairo_image_surface_get_height(image));
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_pattern_set_extend(cairo_get_source(cr), CAIRO_EXTEND_PAD);
    cairo_fill(cr);
    cairo_restore(cr);
}

void sl_cairo_pen_init(SlCairoPen *pen, cairo_t *cr) {
    static const SlPenFuncs funcs = {begin_layer, end_layer, draw_area, draw_lines,
                                     draw_disc,   draw_text, draw_image};
    *pen = (SlCairoPen){.pen.funcs = &funcs, .cr = cr};
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_BUTT);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_MITER);
    cairo_set_miter_limit(cr, SL_MITER_LIMIT);
    cairo_set_dash(cr, NULL, 0, 0);
}

void sl_cairo_pen_clear(SlCairoPen *pen) {
    g_clear_object(&pen->layout);
    cairo_restore(pen->cr);
}
