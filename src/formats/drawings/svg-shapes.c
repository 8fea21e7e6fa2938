/* SVG's basic shapes. */
#include "formats/drawings/svg.h"

static bool draw_path(SlSketch *sketch, const SlXml *element, G_GNUC_UNUSED const SlPair *viewport,
                      GError **error) {
    const char *data = sl_xml_get(element, "d");
    return !data || sl_text_is(data, "none") || sl_svg_draw_path(sketch, data, error);
}

static bool draw_points(SlSketch *sketch, const SlXml *element,
                        G_GNUC_UNUSED const SlPair *viewport, GError **error) {
    const char *at = sl_xml_get(element, "points");
    g_auto(SlPair) point = sl_pair_zero();
    for (int i = 0; at && (sl_svg_has_number(&at) || *at) && !sl_sketch_has_failed(sketch); i++) {
        if (!sl_svg_take_pair(&at, &point, error))
            return false;
        if (i == 0)
            sl_sketch_move_to(sketch, &point);
        sl_sketch_line_to(sketch, &point);
    }
    if (sl_text_is(element->name, "polygon"))
        sl_sketch_close(sketch);
    return true;
}

static bool draw_line(SlSketch *sketch, const SlXml *element, const SlPair *viewport,
                      GError **error) {
    g_auto(SlPair) start = sl_pair_zero();
    g_auto(SlPair) end = sl_pair_zero();
    if (!sl_svg_read_lengths(element, "x1", "y1", viewport, &start, error) ||
        !sl_svg_read_lengths(element, "x2", "y2", viewport, &end, error))
        return false;
    sl_sketch_move_to(sketch, &start);
    sl_sketch_line_to(sketch, &end);
    return true;
}

/* Either of rx and ry stands for the other if that is absent. */
static bool read_radii(const SlXml *element, const SlPair *viewport, SlPair *radii,
                       GError **error) {
    mpq_set_si(radii->x, -1, 1);
    mpq_set_si(radii->y, -1, 1);
    if (!sl_svg_read_lengths(element, "rx", "ry", viewport, radii, error))
        return false;
    if (mpq_sgn(radii->x) < 0 && mpq_sgn(radii->y) < 0)
        mpq_set_ui(radii->y, 0, 1);
    if (mpq_sgn(radii->x) < 0)
        mpq_set(radii->x, radii->y);
    if (mpq_sgn(radii->y) < 0)
        mpq_set(radii->y, radii->x);
    return true;
}

static bool draw_ellipse(SlSketch *sketch, const SlXml *element, const SlPair *viewport,
                         GError **error) {
    g_auto(SlAffine) ellipse = sl_affine_identity();
    g_auto(SlPair) radii = sl_pair_zero();
    g_auto(SlNumber) diagonal = sl_number_zero(); /* over the root of 2, in a square viewport */
    mpq_add(&diagonal, viewport->x, viewport->y);
    mpq_div_2exp(&diagonal, &diagonal, 1);
    bool is_circle = sl_text_is(element->name, "circle");
    if (!sl_svg_read_lengths(element, "cx", "cy", viewport, &ellipse.origin, error) ||
        !(is_circle ? sl_svg_read_length(element, "r", &diagonal, radii.x, error)
                    : read_radii(element, viewport, &radii, error)))
        return false;
    sl_affine_scale(&ellipse, radii.x, is_circle ? radii.x : radii.y);
    sl_curve_ellipse(sketch, &ellipse);
    return true;
}

/* Corner 0 is at the greatest x and y, and each next one a quarter turn on. */
static void draw_corner(SlSketch *sketch, const SlPair *low, const SlPair *high,
                        const SlPair *radii, int corner) {
    static const int directions[][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}};
    g_auto(SlAffine) ellipse = sl_affine_identity();
    g_auto(SlPair) end = sl_pair_zero();
    mpq_set(ellipse.origin.x, corner == 0 || corner == 3 ? high->x : low->x);
    mpq_set(ellipse.origin.y, corner < 2 ? high->y : low->y);
    sl_affine_scale(&ellipse, radii->x, radii->y);
    for (int i = 0; i < 2; i++) {
        sl_pair_set_rounded(&end, directions[corner + i][0], directions[corner + i][1], 0);
        sl_affine_apply(&ellipse, &end, &end);
        if (i == 0 && corner == 0)
            sl_sketch_move_to(sketch, &end);
        else if (i == 0)
            sl_sketch_line_to(sketch, &end);
        else if (mpq_sgn(radii->x) > 0)
            sl_curve_ellipse_arc_to(sketch, &ellipse, corner * G_PI / 2, G_PI / 2, &end);
    }
}

static void limit_to_half(mpq_ptr radius, mpq_srcptr side) {
    mpq_mul_2exp(radius, radius, 1);
    if (mpq_cmp(radius, side) > 0)
        mpq_set(radius, side);
    mpq_div_2exp(radius, radius, 1);
}

static bool draw_rectangle(SlSketch *sketch, const SlXml *element, const SlPair *viewport,
                           GError **error) {
    g_auto(SlPair) low = sl_pair_zero();
    g_auto(SlPair) high = sl_pair_zero();
    g_auto(SlPair) size = sl_pair_zero();
    g_auto(SlPair) radii = sl_pair_zero();
    if (!sl_svg_read_lengths(element, "x", "y", viewport, &low, error) ||
        !sl_svg_read_lengths(element, "width", "height", viewport, &size, error) ||
        !read_radii(element, viewport, &radii, error))
        return false;
    limit_to_half(radii.x, size.x);
    limit_to_half(radii.y, size.y);
    if (mpq_sgn(radii.x) <= 0 || mpq_sgn(radii.y) <= 0)
        sl_pair_set_rounded(&radii, 0, 0, 0);
    /* These become the centres of the corners. */
    sl_pair_add(&high, &low, &size);
    sl_pair_subtract(&high, &high, &radii);
    sl_pair_add(&low, &low, &radii);
    for (int corner = 0; corner < 4; corner++)
        draw_corner(sketch, &low, &high, &radii, corner);
    sl_sketch_close(sketch);
    return true;
}

SlSvgDraw sl_svg_find_shape(const SlXml *element) {
    static const struct {
        const char *name;
        SlSvgDraw draw;
    } shapes[] = {
        {"path", draw_path},       {"polygon", draw_points}, {"polyline", draw_points},
        {"line", draw_line},       {"rect", draw_rectangle}, {"circle", draw_ellipse},
        {"ellipse", draw_ellipse},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(shapes); i++)
        if (sl_text_is(element->name, shapes[i].name))
            return shapes[i].draw;
    return NULL;
}
