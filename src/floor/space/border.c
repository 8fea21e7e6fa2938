#include "floor/space/border.h"

#include "base/disjoint-sets.h"
#include "floor/tiling/straighten.h"

/* A stretch of one line of the linework, or of no line where it closes a hairline gap. */
typedef struct {
    int line;
    double from, to; /* along it */
    SlStroke stroke;
} Stretch;

typedef SL_VECTOR(Stretch) StretchVector;

static int compare_stretches(const void *first, const void *second) {
    const Stretch *a = first;
    const Stretch *b = second;
    return a->line != b->line ? a->line - b->line : (a->from > b->from) - (a->from < b->from);
}

/* Rounding has bent the side a little, so it is laid back on its line. */
static Stretch make_stretch(const SlBasins *basins, int side, double width,
                            const bool *is_on_border) {
    const SlTriangles *triangles = &basins->tiling->triangles;
    const int edge = triangles->sides.items[side].edge;
    Stretch stretch = {.line = SL_NONE,
                       .stroke = {sl_side_get_line(triangles, side), width, {true, true}}};
    if (edge == SL_NONE)
        return stretch;
    stretch.line = basins->tiling->edges.items[edge].line;
    const SlXYLine line = basins->walls->linework.lines.items[stretch.line];
    const SlXY along = sl_line_direction(line);
    if (sl_xy_dot(along, sl_line_direction(stretch.stroke.line)) < 0)
        side = triangles->sides.items[side].twin;
    const SlXYLine own = sl_side_get_line(triangles, side);
    stretch.from = sl_xy_dot(along, sl_xy_minus(own.from, line.from));
    stretch.to = sl_xy_dot(along, sl_xy_minus(own.to, line.from));
    stretch.stroke.line = (SlXYLine){sl_xy_step(line.from, along, stretch.from),
                                     sl_xy_step(line.from, along, stretch.to)};
    stretch.stroke.reaches_on[0] = is_on_border[triangles->sides.items[side].origin];
    stretch.stroke.reaches_on[1] = is_on_border[sl_side_get_end(triangles, side)];
    return stretch;
}

static void join_stretches(StretchVector *stretches, SlStrokeVector *strokes) {
    if (stretches->count > 1)
        qsort(stretches->items, stretches->count, sizeof(Stretch), compare_stretches);
    for (int i = 0; i < stretches->count; i++) {
        const Stretch *next = &stretches->items[i];
        const Stretch *last = i > 0 ? next - 1 : NULL;
        if (last && next->line != SL_NONE && next->line == last->line &&
            next->from < last->to + 2 && next->stroke.width == last->stroke.width) {
            SL_VECTOR_LAST(*strokes).line.to = next->stroke.line.to;
            SL_VECTOR_LAST(*strokes).reaches_on[1] = next->stroke.reaches_on[1];
        } else {
            SL_VECTOR_PUSH(*strokes, next->stroke);
        }
    }
}

/* Walls with floor on both sides, and strokes that have a width of their own on either. */
static bool list_thin_walls(const SlBasins *basins, const int *labels, SlStrokeVector *strokes) {
    const SlTiling *tiling = basins->tiling;
    const SlTriangles *triangles = &tiling->triangles;
    const SlWalls *walls = basins->walls;
    g_autofree bool *is_on_border = g_new0(bool, triangles->vertices.count);
    g_autofree int *degrees = g_new0(int, triangles->vertices.count);
    for (int side = 0; side < triangles->sides.count; side++) {
        const SlSide *own = &triangles->sides.items[side];
        is_on_border[own->origin] |= labels[side / 3] == SL_NONE;
        degrees[own->origin] +=
            own->twin != SL_NONE && sl_barrier_is_wall(sl_basins_get_barrier(basins, side));
    }
    StretchVector stretches = {0};
    bool has_bare_lines = false;
    for (int side = 0; side < triangles->sides.count; side++) {
        const SlSide *own = &triangles->sides.items[side];
        const int sides_on_floor =
            own->twin > side ? (labels[side / 3] != SL_NONE) + (labels[own->twin / 3] != SL_NONE)
                             : 0;
        if (sides_on_floor == 0 || !sl_barrier_is_wall(sl_basins_get_barrier(basins, side)))
            continue;
        const int end = sl_side_get_end(triangles, side);
        const bool dangles = (degrees[own->origin] == 1 && !is_on_border[own->origin]) ||
                             (degrees[end] == 1 && !is_on_border[end]);
        const bool overshoots =
            dangles && sl_line_length(sl_side_get_line(triangles, side)) <= walls->gauge.hairline;
        if (overshoots)
            continue;
        const double width =
            own->edge != SL_NONE ? (double)tiling->edges.items[own->edge].traits.width : 0;
        const bool is_bare = width < walls->line_width;
        has_bare_lines |= is_bare && sides_on_floor == 2;
        if (sides_on_floor == 2 || width >= walls->gauge.room / 200)
            SL_VECTOR_PUSH(stretches,
                           make_stretch(basins, side,
                                        is_bare && sides_on_floor == 2 ? walls->line_width : width,
                                        is_on_border));
    }
    join_stretches(&stretches, strokes);
    SL_VECTOR_CLEAR(stretches);
    return has_bare_lines;
}

/* Gives each connected part of the labelled triangles a number of its own, and crumbs none. Returns
 * how many there are. */
static int number_parts(const SlTriangles *triangles, int *labels, double least_area) {
    const int count = sl_triangles_get_count(triangles);
    g_auto(SlIntVector) sets = sl_sets_new(count);
    for (int side = 0; side < triangles->sides.count; side++) {
        const int other = sl_side_get_neighbour(triangles, side);
        if (other != SL_NONE && labels[side / 3] != SL_NONE && labels[other] != SL_NONE)
            sl_sets_join(&sets, side / 3, other);
    }
    g_autofree double *areas = g_new0(double, count);
    for (int i = 0; i < count; i++)
        areas[sl_sets_find(&sets, i)] += sl_triangle_get_area(triangles, i);
    int part_count = 0;
    for (int i = 0; i < count; i++) {
        const int first = sl_sets_find(&sets, i);
        if (labels[i] != SL_NONE)
            labels[i] = areas[first] < least_area ? SL_NONE
                        : first == i              ? part_count++
                                                  : labels[first];
    }
    return part_count;
}

static double measure_ring(const SlShape *shape, int ring) {
    return sl_positions_area(sl_shape_ring(shape, ring), sl_shape_ring_size(shape, ring));
}

static double measure_outline(const SlShape *shape) {
    double area = 0;
    for (int ring = 0; ring < shape->ring_ends.count; ring++)
        area = fmax(area, measure_ring(shape, ring));
    return area;
}

static void add_rings(SlPlan *plan, const SlGridMap *map, const SlShape *shape, SlRingRole role) {
    for (int ring = 0; ring < shape->ring_ends.count; ring++) {
        if ((measure_ring(shape, ring) > 0) != (role == SL_RING_FLOOR))
            continue;
        g_autoptr(SlPointList) points = sl_point_list_new();
        for (int i = 0; i < sl_shape_ring_size(shape, ring); i++)
            sl_point_list_take(points, sl_grid_map_dup_point(map, sl_shape_ring(shape, ring)[i]));
        sl_plan_add_ring(plan, role, points, NULL);
    }
}

static SlPlan *make_plan(const SlTiling *tiling, int *labels, const SlWalls *walls) {
    const double crumb = fmin(4 * walls->line_width, walls->gauge.room / 40);
    const int count = number_parts(&tiling->triangles, labels, crumb * crumb);
    g_autofree SlShape *parts = g_new0(SlShape, count + 1);
    sl_tiling_trace(tiling, labels, parts);
    sl_straighten(parts, count, fmax(fmax(2.5, walls->gauge.room / 1000), walls->resolution / 4));
    /* A part in another's hole must come after that. */
    g_auto(SlSampleVector) order = {0};
    for (int i = 0; i < count; i++)
        SL_VECTOR_PUSH(order, (SlSample){-measure_outline(&parts[i]), i});
    sl_samples_sort(&order);
    SlPlan *plan = sl_plan_new();
    for (int i = 0; i < count; i++) {
        SlShape *part = &parts[(int)order.items[i].weight];
        add_rings(plan, &walls->map, part, SL_RING_FLOOR);
        add_rings(plan, &walls->map, part, SL_RING_HOLE);
        sl_shape_clear(part);
    }
    return plan;
}

static void add_floor(SlLinework *linework, const SlTiling *tiling, const int *labels) {
    SlShape floor = {0};
    sl_tiling_trace(tiling, labels, &floor);
    sl_straighten(&floor, 1, 1.5);
    for (int ring = 0; ring < floor.ring_ends.count; ring++) {
        const SlXY *corners = sl_shape_ring(&floor, ring);
        for (int i = 0, count = sl_shape_ring_size(&floor, ring); i < count; i++)
            sl_linework_add(linework, (SlXYLine){corners[i], corners[(i + 1) % count]},
                            (SlLineTraits){.gains[SL_COAT_AREA] = 1});
    }
    sl_shape_clear(&floor);
}

SlPlan *sl_trace_floor(const SlBasins *basins, const SlRegions *regions, const bool *is_floor,
                       bool *has_thin_walls, GCancellable *cancellable, GError **error) {
    const SlTiling *tiling = basins->tiling;
    g_autofree int *labels = g_new0(int, sl_triangles_get_count(&tiling->triangles));
    for (int i = 0; i < sl_triangles_get_count(&tiling->triangles); i++)
        labels[i] = regions->labels[i] != SL_NONE && is_floor[regions->labels[i]] ? 0 : SL_NONE;
    SlStrokeVector strokes = {0};
    *has_thin_walls = list_thin_walls(basins, labels, &strokes);
    if (strokes.count == 0)
        return make_plan(tiling, labels, basins->walls);

    g_auto(SlLinework) linework = {0};
    add_floor(&linework, tiling, labels);
    sl_linework_add_strokes(&linework, &strokes);
    SL_VECTOR_CLEAR(strokes);
    g_auto(SlTiling) thickened = {0};
    if (!sl_tiling_init(&thickened, &linework, cancellable, error))
        return NULL;
    g_autofree int *rest = g_new(int, sl_triangles_get_count(&thickened.triangles));
    for (int i = 0; i < sl_triangles_get_count(&thickened.triangles); i++)
        rest[i] = thickened.coats[i] == 1 << SL_COAT_AREA ? 0 : SL_NONE;
    return make_plan(&thickened, rest, basins->walls);
}
