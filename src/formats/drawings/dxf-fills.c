/* The DXF entities that fill an area: the boundaries of hatches, and solids. */
#include "formats/drawings/dxf.h"

#include <math.h>

/* Group codes within a hatch. */
enum {
    SPLINE_WEIGHT = 42,
    EDGE_TYPE = 72,
    IS_COUNTER_CLOCKWISE = 73,
    HATCH_STYLE = 75, /* the first after the boundaries */
    PATH_FLAGS = 92,
    SPLINE_DEGREE = 94,
    SEED_COUNT = 98,
};

enum {
    PATH_IS_POLYLINE = 2,
    PATH_IS_TEXT_BOX = 8,
};

typedef enum {
    EDGE_LINE = 1,
    EDGE_ARC,
    EDGE_ELLIPSE,
    EDGE_SPLINE,
} EdgeType;

/* Part of a record. */
typedef struct {
    const SlDxfGroup *first, *end;
} Groups;

/* The first group with this code after the first of all, or the end. */
static const SlDxfGroup *find_next(Groups groups, int code) {
    const SlDxfGroup *group = groups.first + 1;
    while (group < groups.end && group->code != code)
        group++;
    return group;
}

static double get_number(Groups groups, int code, double fallback) {
    const SlDxfGroup *group = find_next(groups, code);
    return group < groups.end ? g_ascii_strtod(group->value, NULL) : fallback;
}

static int to_small_int(double value) {
    return (int)fmin(fmax(value, 0), G_MAXINT16);
}

static bool read_point(Groups groups, int code, SlPair *point, GError **error) {
    const SlDxfGroup *group = find_next(groups, code);
    return group == groups.end || sl_dxf_read_next_point(group, point, error);
}

static void go_to(SlSketch *sketch, const SlPair *point, bool is_first) {
    if (is_first)
        sl_sketch_move_to(sketch, point);
    else
        sl_sketch_line_to(sketch, point);
}

static bool draw_line_edge(SlSketch *sketch, Groups edge, bool is_first, GError **error) {
    g_auto(SlPair) start = sl_pair_zero();
    g_auto(SlPair) end = sl_pair_zero();
    if (!read_point(edge, SL_DXF_POINT, &start, error) ||
        !read_point(edge, SL_DXF_SECOND_POINT, &end, error))
        return false;
    go_to(sketch, &start, is_first);
    sl_sketch_line_to(sketch, &end);
    return true;
}

/* The angles of a clockwise arc are measured clockwise too, and those of an ellipse are true
 * angles, not parameters. */
static bool draw_arc_edge(SlSketch *sketch, Groups edge, EdgeType type, bool is_first,
                          GError **error) {
    g_auto(SlAffine) ellipse = sl_affine_identity();
    g_auto(SlNumber) size = sl_number_zero(); /* the radius, or the ratio of the axes */
    const SlDxfGroup *size_group = find_next(edge, SL_DXF_RADIUS);
    if (!read_point(edge, SL_DXF_POINT, &ellipse.origin, error) ||
        !read_point(edge, SL_DXF_SECOND_POINT, &ellipse.x_axis, error) ||
        !sl_dxf_read_number(size_group < edge.end ? size_group : NULL, &size, error))
        return false;
    const double ratio = type == EDGE_ARC ? 1 : fabs(mpq_get_d(&size));
    if (type == EDGE_ARC)
        mpq_set(ellipse.x_axis.x, &size);
    mpq_neg(ellipse.y_axis.x, ellipse.x_axis.y);
    mpq_set(ellipse.y_axis.y, ellipse.x_axis.x);
    if (type == EDGE_ARC)
        mpq_set_ui(&size, 1, 1);
    if (get_number(edge, IS_COUNTER_CLOCKWISE, 1) == 0)
        mpq_neg(&size, &size);
    sl_pair_scale(&ellipse.y_axis, &ellipse.y_axis, &size);

    double ends[] = {sl_to_radians(get_number(edge, SL_DXF_ANGLE, 0)),
                     sl_to_radians(get_number(edge, SL_DXF_END_ANGLE, 0))};
    const bool is_whole = sl_curve_sweep_between(ends[0], ends[1]) == 2 * G_PI;
    g_auto(SlPair) point = sl_pair_zero();
    for (int i = 0; i < 2; i++) {
        ends[i] = is_whole && i == 1 ? ends[0] : atan2(sin(ends[i]), ratio * cos(ends[i]));
        sl_pair_set_rounded(&point, cos(ends[i]), sin(ends[i]), SL_ANGLE_PLACES);
        sl_affine_apply(&ellipse, &point, &point);
        if (i == 0 && is_first)
            sl_sketch_move_to(sketch, &point);
    }
    sl_curve_ellipse_arc_to(sketch, &ellipse, ends[0], sl_curve_sweep_between(ends[0], ends[1]),
                            &point);
    return true;
}

static bool draw_edges(SlSketch *sketch, Groups path, GError **error) {
    bool is_first = true;
    for (Groups edge = {find_next(path, EDGE_TYPE), path.end}; edge.first < path.end;
         is_first = false) {
        edge.end = find_next((Groups){edge.first, path.end}, EDGE_TYPE);
        const EdgeType type = to_small_int(g_ascii_strtod(edge.first->value, NULL));
        if ((type == EDGE_LINE && !draw_line_edge(sketch, edge, is_first, error)) ||
            ((type == EDGE_ARC || type == EDGE_ELLIPSE) &&
             !draw_arc_edge(sketch, edge, type, is_first, error)) ||
            (type == EDGE_SPLINE &&
             !sl_dxf_draw_spline(sketch, edge.first, edge.end,
                                 to_small_int(get_number(edge, SPLINE_DEGREE, 3)), SPLINE_WEIGHT,
                                 !is_first, error)))
            return false;
        edge.first = edge.end;
    }
    sl_sketch_close(sketch);
    return true;
}

static bool draw_vertices(SlSketch *sketch, Groups path, GError **error) {
    g_auto(SlDxfPolyline) polyline = sl_dxf_polyline_begin(sketch);
    for (const SlDxfGroup *group = path.first; group < path.end; group++) {
        if (group->code == SL_DXF_BULGE)
            polyline.bulge = g_ascii_strtod(group->value, NULL);
        if (group->code == SL_DXF_POINT && !sl_dxf_polyline_read_vertex(&polyline, group, error))
            return false;
    }
    sl_dxf_polyline_close(&polyline);
    return true;
}

bool sl_dxf_draw_hatch(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    Groups all = {entity, sl_dxf_next(entity)};
    all.end = MIN(find_next(all, HATCH_STYLE), find_next(all, SEED_COUNT));
    for (Groups path = {find_next(all, PATH_FLAGS), all.end};
         path.first < all.end && !sl_sketch_has_failed(sketch); path.first = path.end) {
        path.end = find_next((Groups){path.first, all.end}, PATH_FLAGS);
        const int flags = to_small_int(g_ascii_strtod(path.first->value, NULL));
        if (!(flags & PATH_IS_TEXT_BOX) &&
            !(flags & PATH_IS_POLYLINE ? draw_vertices : draw_edges)(sketch, path, error))
            return false;
    }
    return true;
}

/* Its corners come in a zigzag, and a triangle may lack the fourth. */
bool sl_dxf_draw_solid(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    static const int CORNERS[] = {SL_DXF_POINT, SL_DXF_SECOND_POINT, SL_DXF_FOURTH_POINT,
                                  SL_DXF_THIRD_POINT};
    g_auto(SlPair) corner = sl_pair_zero();
    for (gsize i = 0; i < G_N_ELEMENTS(CORNERS); i++) {
        if (!sl_dxf_read_point(entity, CORNERS[i], &corner, error))
            return false;
        go_to(sketch, &corner, i == 0);
    }
    sl_sketch_close(sketch);
    return true;
}
