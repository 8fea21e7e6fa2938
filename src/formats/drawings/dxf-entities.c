/* The DXF entities that are lines or outlines. */
#include "formats/drawings/dxf.h"

#include <math.h>

enum {
    POLYLINE_CLOSED = 1,
    POLYLINE_MESH = 16 | 64,
    VERTEX_OF_SPLINE_FRAME = 16,
    MULTILINE_CLOSED = 2,
    MAX_MULTILINE_ELEMENTS = 16, /* as in AutoCAD */
};

/* Group codes. */
enum {
    MULTILINE_PARAMETER = 41,
    MULTILINE_FLAGS = 71,
    MULTILINE_ELEMENT_COUNT = 73,
    MULTILINE_PARAMETER_COUNT = 74,
};

SlDxfPolyline sl_dxf_polyline_begin(SlSketch *sketch) {
    return (SlDxfPolyline){sketch, sl_pair_zero(), sl_pair_zero(), 0, false};
}

void sl_dxf_polyline_clear(SlDxfPolyline *polyline) {
    sl_pair_clear(&polyline->first);
    sl_pair_clear(&polyline->vertex);
}

static void extend(SlDxfPolyline *polyline, const SlPair *vertex) {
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

bool sl_dxf_polyline_read_vertex(SlDxfPolyline *polyline, const SlDxfGroup *x, GError **error) {
    if (!sl_dxf_read_next_point(x, &polyline->vertex, error))
        return false;
    extend(polyline, &polyline->vertex);
    return true;
}

void sl_dxf_polyline_close(SlDxfPolyline *polyline) {
    if (polyline->is_started && polyline->bulge != 0)
        extend(polyline, &polyline->first);
    sl_sketch_close(polyline->sketch);
}

static bool is_closed(SlDxfRecord entity) {
    return sl_dxf_get_int(entity, SL_DXF_FLAGS, 0) & POLYLINE_CLOSED;
}

/* Arrowheads taper, and count as bare lines. */
double sl_dxf_get_width(SlDxfRecord entity) {
    if (!sl_dxf_is(entity, "LWPOLYLINE") && !sl_dxf_is(entity, "POLYLINE"))
        return 0;
    const double least = fmin(sl_dxf_get_double(entity, SL_DXF_START_WIDTH, 0),
                              sl_dxf_get_double(entity, SL_DXF_END_WIDTH, 0));
    return fmin(fmax(fmax(least, sl_dxf_get_double(entity, SL_DXF_WIDTH, 0)), 0), 1e100);
}

static bool draw_light_polyline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(SlDxfPolyline) polyline = sl_dxf_polyline_begin(sketch);
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++) {
        if (group->code == SL_DXF_BULGE)
            polyline.bulge = g_ascii_strtod(group->value, NULL);
        if (group->code != SL_DXF_POINT || sl_sketch_has_failed(sketch))
            continue;
        if (!sl_dxf_polyline_read_vertex(&polyline, group, error))
            return false;
    }
    if (is_closed(entity))
        sl_dxf_polyline_close(&polyline);
    return true;
}

static bool is_no_mesh(SlDxfRecord entity) {
    return !(sl_dxf_get_int(entity, SL_DXF_FLAGS, 0) & POLYLINE_MESH);
}

static bool draw_polyline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    g_auto(SlDxfPolyline) polyline = sl_dxf_polyline_begin(sketch);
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
    if (is_closed(entity))
        sl_dxf_polyline_close(&polyline);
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

/* Each line of a multiline passes each vertex at a distance along the direction of its mitre. */
static bool draw_multiline_element(SlSketch *sketch, SlDxfRecord entity, int element,
                                   GError **error) {
    g_auto(SlDxfPolyline) polyline = sl_dxf_polyline_begin(sketch);
    g_auto(SlPair) vertex = sl_pair_zero();
    g_auto(SlPair) mitre = sl_pair_zero();
    g_auto(SlNumber) distance = sl_number_zero();
    int current = 0;
    for (const SlDxfGroup *group = entity + 1; group->code != SL_DXF_TYPE; group++) {
        if (group->code == SL_DXF_SECOND_POINT || group->code == SL_DXF_FOURTH_POINT) {
            if (!sl_dxf_read_next_point(
                    group, group->code == SL_DXF_SECOND_POINT ? &vertex : &mitre, error))
                return false;
            current = 0;
        }
        if (group->code != MULTILINE_PARAMETER_COUNT || current++ != element ||
            group[1].code != MULTILINE_PARAMETER)
            continue;
        if (!sl_dxf_read_number(group + 1, &distance, error))
            return false;
        sl_pair_scale(&polyline.vertex, &mitre, &distance);
        sl_pair_add(&polyline.vertex, &polyline.vertex, &vertex);
        extend(&polyline, &polyline.vertex);
    }
    if (sl_dxf_get_int(entity, MULTILINE_FLAGS, 0) & MULTILINE_CLOSED)
        sl_dxf_polyline_close(&polyline);
    return true;
}

static bool draw_multiline(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    const int count =
        MIN(sl_dxf_get_int(entity, MULTILINE_ELEMENT_COUNT, 0), MAX_MULTILINE_ELEMENTS);
    for (int element = 0; element < count; element++)
        if (!draw_multiline_element(sketch, entity, element, error))
            return false;
    return true;
}

const SlDxfEntityKind *sl_dxf_find_kind(SlDxfRecord entity) {
    static const SlDxfEntityKind kinds[] = {
        {"LINE", NULL, draw_line, false, false},
        {"LWPOLYLINE", NULL, draw_light_polyline, true, false},
        {"POLYLINE", is_no_mesh, draw_polyline, true, false},
        {"CIRCLE", NULL, draw_arc, true, false},
        {"ARC", NULL, draw_arc, true, false},
        {"ELLIPSE", NULL, draw_ellipse, false, false},
        {"SPLINE", sl_dxf_is_drawable_spline, sl_dxf_draw_spline_entity, false, false},
        {"MLINE", NULL, draw_multiline, false, false},
        {"HATCH", NULL, sl_dxf_draw_hatch, true, true},
        {"SOLID", NULL, sl_dxf_draw_solid, true, true},
        {"TRACE", NULL, sl_dxf_draw_solid, true, true},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (sl_dxf_is(entity, kinds[i].type))
            return !kinds[i].is_drawable || kinds[i].is_drawable(entity) ? &kinds[i] : NULL;
    return NULL;
}
