/* The DXF entities that are lines or outlines. */
#include "formats/drawings/dxf.h"

#include <math.h>

enum {
    POLYLINE_CLOSED = 1,
    POLYLINE_MESH = 16 | 64,
    VERTEX_OF_SPLINE_FRAME = 16,
};

/* A polyline so far. Each vertex's bulge is the tangent of a quarter of the next wall's angle. */
typedef struct {
    SlSketch *sketch;
    SlPair first, vertex;
    double bulge;
    bool is_started;
} Polyline;

static void clear_polyline(Polyline *polyline) {
    sl_pair_clear(&polyline->first);
    sl_pair_clear(&polyline->vertex);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Polyline, clear_polyline)

static void extend(Polyline *polyline, const SlPair *vertex) {
    if (!polyline->is_started) {
        sl_pair_set(&polyline->first, vertex);
        sl_sketch_move_to(polyline->sketch, vertex);
    }
    if (polyline->is_started && polyline->bulge != 0)
        sl_curve_arc_to(polyline->sketch, vertex, 4 * atan(polyline->bulge), NULL);
    else
        sl_sketch_line_to(polyline->sketch, vertex);
    polyline->is_started = true;
    polyline->bulge = 0;
}

static void finish(Polyline *polyline, SlDxfRecord entity) {
    if (!polyline->is_started || !(sl_dxf_get_int(entity, SL_DXF_FLAGS, 0) & POLYLINE_CLOSED))
        return;
    if (polyline->bulge != 0)
        extend(polyline, &polyline->first);
    sl_sketch_close(polyline->sketch);
}

/* For records of many points, where each y comes straight after its x. */
static bool read_next_point(const SlDxfGroup *x, SlPair *point, GError **error) {
    if (x[1].code == x->code + SL_DXF_Y_OFFSET)
        return sl_dxf_read_number(x, point->x, error) && sl_dxf_read_number(x + 1, point->y, error);
    sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("y is missing"));
    return sl_text_number_error(x->line, error);
}

static bool draw_light_polyline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(Polyline) polyline = {sketch, sl_pair_zero(), sl_pair_zero(), 0, false};
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++) {
        if (group->code == SL_DXF_BULGE)
            polyline.bulge = g_ascii_strtod(group->value, NULL);
        if (group->code != SL_DXF_POINT || sl_sketch_has_failed(sketch))
            continue;
        if (!read_next_point(group, &polyline.vertex, error))
            return false;
        extend(&polyline, &polyline.vertex);
    }
    finish(&polyline, entity);
    return true;
}

static bool is_no_mesh(SlDxfRecord entity) {
    return !(sl_dxf_get_int(entity, SL_DXF_FLAGS, 0) & POLYLINE_MESH);
}

static bool draw_polyline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(Polyline) polyline = {sketch, sl_pair_zero(), sl_pair_zero(), 0, false};
    for (SlDxfRecord vertex = sl_dxf_next(entity); sl_dxf_is(vertex, "VERTEX");
         vertex = sl_dxf_next(vertex)) {
        if (sl_dxf_get_int(vertex, SL_DXF_FLAGS, 0) & VERTEX_OF_SPLINE_FRAME)
            continue;
        sl_pair_set_rounded(&polyline.vertex, 0, 0, 0);
        if (!sl_dxf_read_point(vertex, SL_DXF_POINT, &polyline.vertex, error))
            return false;
        extend(&polyline, &polyline.vertex);
        polyline.bulge = sl_dxf_get_double(vertex, SL_DXF_BULGE, 0);
    }
    finish(&polyline, entity);
    return true;
}

static bool draw_line(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(SlPair) start = sl_pair_zero();
    g_auto(SlPair) end = sl_pair_zero();
    if (!sl_dxf_read_point(entity, SL_DXF_POINT, &start, error) ||
        !sl_dxf_read_point(entity, SL_DXF_SECOND_POINT, &end, error))
        return false;
    sl_sketch_move_to(sketch, &start);
    sl_sketch_line_to(sketch, &end);
    return true;
}

/* A circle is an arc without angles. */
static bool draw_arc(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(SlAffine) circle = sl_affine_identity();
    g_auto(SlNumber) radius = sl_number_zero();
    if (!sl_dxf_read_point(entity, SL_DXF_POINT, &circle.origin, error) ||
        !sl_dxf_read_number(sl_dxf_find(entity, SL_DXF_RADIUS), &radius, error))
        return false;
    sl_affine_scale(&circle, &radius, &radius);
    double start = sl_to_radians(sl_dxf_get_double(entity, SL_DXF_ANGLE, 0));
    double end = sl_to_radians(sl_dxf_get_double(entity, SL_DXF_END_ANGLE, 0));
    sl_curve_ellipse_arc(sketch, &circle, start, sl_curve_sweep_between(start, end));
    return true;
}

static bool draw_ellipse(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(SlAffine) ellipse = sl_affine_identity();
    g_auto(SlNumber) ratio = sl_number_zero();
    if (!sl_dxf_read_point(entity, SL_DXF_POINT, &ellipse.origin, error) ||
        !sl_dxf_read_point(entity, SL_DXF_SECOND_POINT, &ellipse.x_axis, error) ||
        !sl_dxf_read_number(sl_dxf_find(entity, SL_DXF_AXIS_RATIO), &ratio, error))
        return false;
    if (sl_dxf_get_double(entity, SL_DXF_NORMAL_Z, 1) < 0)
        mpq_neg(&ratio, &ratio);
    mpq_mul(ellipse.y_axis.y, ellipse.x_axis.x, &ratio);
    mpq_mul(ellipse.y_axis.x, ellipse.x_axis.y, &ratio);
    mpq_neg(ellipse.y_axis.x, ellipse.y_axis.x);
    double start = sl_dxf_get_double(entity, SL_DXF_START_PARAMETER, 0);
    double end = sl_dxf_get_double(entity, SL_DXF_END_PARAMETER, 0);
    sl_curve_ellipse_arc(sketch, &ellipse, start, sl_curve_sweep_between(start, end));
    return true;
}

static int count_groups(SlDxfRecord entity, int code) {
    int count = 0;
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++)
        count += group->code == code;
    return count;
}

/* Up to cubic, by control points of equal weight, with the right number of knots. */
static bool is_plain_spline(SlDxfRecord entity) {
    int degree = sl_dxf_get_int(entity, SL_DXF_DEGREE, 3);
    double weight = sl_dxf_get_double(entity, SL_DXF_WEIGHT, 1);
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++)
        if (group->code == SL_DXF_WEIGHT && g_ascii_strtod(group->value, NULL) != weight)
            return false;
    int points = count_groups(entity, SL_DXF_POINT);
    return degree >= 1 && degree <= 3 && points > degree &&
           count_groups(entity, SL_DXF_KNOT) == points + degree + 1;
}

static bool read_knot(const SlDxfGroup *group, GArray *knots, GError **error) {
    SlNumber zero = sl_number_zero();
    g_array_append_val(knots, zero);
    SlNumber *knot = &g_array_index(knots, SlNumber, knots->len - 1);
    if (!sl_dxf_read_number(group, knot, error))
        return false;
    if (knots->len == 1 || mpq_cmp(knot - 1, knot) <= 0)
        return true;
    sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this knot is less than the one before it"));
    return sl_text_number_error(group->line, error);
}

static bool draw_spline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    if (!sl_capacity_check_spline(count_groups(entity, SL_DXF_POINT), error))
        return sl_text_number_error(entity->line, error);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(SlPair));
    g_autoptr(GArray) knots = g_array_new(FALSE, FALSE, sizeof(SlNumber));
    g_array_set_clear_func(points, (GDestroyNotify)sl_pair_clear);
    g_array_set_clear_func(knots, (GDestroyNotify)mpq_clear);
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++) {
        if (group->code == SL_DXF_KNOT && !read_knot(group, knots, error))
            return false;
        if (group->code != SL_DXF_POINT)
            continue;
        SlPair zero = sl_pair_zero();
        g_array_append_val(points, zero);
        if (!read_next_point(group, &g_array_index(points, SlPair, points->len - 1), error))
            return false;
    }
    sl_curve_spline(sketch, &g_array_index(points, SlPair, 0), (int)points->len,
                    &g_array_index(knots, SlNumber, 0), sl_dxf_get_int(entity, SL_DXF_DEGREE, 3));
    return true;
}

const SlDxfEntityKind *sl_dxf_find_kind(SlDxfRecord entity) {
    static const SlDxfEntityKind kinds[] = {
        {"LINE", NULL, draw_line, false},
        {"LWPOLYLINE", NULL, draw_light_polyline, true},
        {"POLYLINE", is_no_mesh, draw_polyline, true},
        {"CIRCLE", NULL, draw_arc, true},
        {"ARC", NULL, draw_arc, true},
        {"ELLIPSE", NULL, draw_ellipse, false},
        {"SPLINE", is_plain_spline, draw_spline, false},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (sl_dxf_is(entity, kinds[i].type))
            return !kinds[i].is_drawable || kinds[i].is_drawable(entity) ? &kinds[i] : NULL;
    return NULL;
}
