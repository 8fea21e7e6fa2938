/* A watershed: triangles merge across their longest sides first, unless that would join two spaces
 * that are both large beside the side between them. */
#include "floor/space/basins.h"

#include "base/disjoint-sets.h"

/* A space is large beside a gap if it is this much wider, or this many times as long as the gap. */
static const double WIDER = 1.3;
static const double LONGER = 3;

static bool is_solid(const SlTiling *tiling, int triangle) {
    return sl_tiling_has_coat(tiling, triangle, SL_COAT_SOLID);
}

static SlLineIndex *index_barriers(const SlTiling *tiling) {
    const SlTriangles *triangles = &tiling->triangles;
    g_auto(SlLineVector) lines = {0};
    for (int side = 0; side < triangles->sides.count; side++)
        if (triangles->sides.items[side].twin > side &&
            sl_tiling_get_barrier(tiling, side) != SL_BARRIER_NONE)
            SL_VECTOR_PUSH(lines, sl_side_get_line(triangles, side));
    return sl_line_index_new(lines.items, lines.count);
}

/* The largest disc in a triangle's space is about at its circumcentre, or as near as it can get. */
static SlXY find_roomiest_place(const SlTriangles *triangles, int triangle) {
    int longest = 3 * triangle;
    for (int side = longest + 1; side < 3 * triangle + 3; side++)
        if (sl_line_length(sl_side_get_line(triangles, side)) >
            sl_line_length(sl_side_get_line(triangles, longest)))
            longest = side;
    const SlXYLine base = sl_side_get_line(triangles, longest);
    const SlXY apex = sl_side_get_place(triangles, sl_side_previous(longest));
    const SlXY a = sl_xy_minus(base.from, apex);
    const SlXY b = sl_xy_minus(base.to, apex);
    const double rise = fmax(0, sl_xy_dot(a, b) / (2 * fmax(sl_xy_cross(a, b), 1)));
    const SlXY place =
        sl_xy_step(sl_line_at(base, 0.5), sl_xy_turn_left(sl_xy_minus(base.to, base.from)), rise);
    /* Not on the very side, so that it tells the triangle. */
    return sl_line_at((SlXYLine){place, sl_triangle_get_centre(triangles, triangle)}, 0.01);
}

static SlBasin measure_triangle(const SlTiling *tiling, const SlLineIndex *barriers, int triangle) {
    const SlTriangles *triangles = &tiling->triangles;
    SlBasin basin = {.kind = is_solid(tiling, triangle) ? SL_BASIN_SOLID : SL_BASIN_INDOORS,
                     .area = sl_triangle_get_area(triangles, triangle),
                     .centre = sl_triangle_get_centre(triangles, triangle),
                     .is_area = sl_tiling_has_coat(tiling, triangle, SL_COAT_AREA)};
    if (sl_triangle_touches_box(triangles, triangle))
        return (SlBasin){.kind = SL_BASIN_OPEN_AIR, .area = HUGE_VAL, .width = HUGE_VAL};
    const SlXY places[] = {find_roomiest_place(triangles, triangle), basin.centre};
    for (gsize i = 0; i < G_N_ELEMENTS(places) && basin.kind != SL_BASIN_SOLID; i++) {
        /* The corners lie on ink, which bounds the search. */
        double limit = HUGE_VAL;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++)
            limit = fmin(limit, sl_xy_distance(places[i], sl_side_get_place(triangles, side)));
        if (2 * limit <= basin.width)
            continue;
        const double width = 2 * sl_line_index_find_nearest(barriers, places[i], limit).distance;
        basin.centre = width > basin.width ? places[i] : basin.centre;
        basin.width = fmax(basin.width, width);
    }
    return basin;
}

typedef struct {
    double rank; /* the higher, the sooner it is passed */
    double length;
    int side;
} Passage;

static int compare_passages(const void *first, const void *second) {
    const Passage *a = first;
    const Passage *b = second;
    return a->rank != b->rank ? (a->rank < b->rank) - (a->rank > b->rank) : a->side - b->side;
}

static bool is_between_walls(const SlBasins *basins, int side) {
    const SlTriangles *triangles = &basins->tiling->triangles;
    return basins->is_on_wall[triangles->sides.items[side].origin] &&
           basins->is_on_wall[sl_side_get_end(triangles, side)];
}

/* Longest first. A gap between two walls makes a better outline than one beside furniture, so it
 * comes later. */
static Passage *list_passages(const SlBasins *basins, int *count) {
    const SlTiling *tiling = basins->tiling;
    const SlTriangles *triangles = &tiling->triangles;
    Passage *passages = g_new(Passage, triangles->sides.count / 2 + 1);
    for (int side = 0; side < triangles->sides.count; side++) {
        const int twin = triangles->sides.items[side].twin;
        if (twin < side || is_solid(tiling, side / 3) != is_solid(tiling, twin / 3))
            continue;
        const double length = sl_line_length(sl_side_get_line(triangles, side));
        if (is_solid(tiling, side / 3) || sl_tiling_get_barrier(tiling, side) == SL_BARRIER_NONE)
            passages[(*count)++] =
                (Passage){is_between_walls(basins, side) ? length : 3 * length, length, side};
    }
    qsort(passages, *count, sizeof(Passage), compare_passages);
    return passages;
}

/* Even a short cavity stays apart from the room that it opens into. */
static bool is_large(const SlBasin *basin, double gap, const SlGauge *gauge) {
    return (basin->width >= WIDER * gap && basin->area >= gap * gap) ||
           basin->area >= (gap <= gauge->widest_wall ? 0.9 : LONGER) * gap * gap;
}

static SlBasin merge(const SlBasin *a, const SlBasin *b) {
    SlBasin both = a->width >= b->width ? *a : *b;
    both.area = a->area + b->area;
    return both;
}

static void flood(SlBasins *basins) {
    const SlTiling *tiling = basins->tiling;
    const int count = sl_triangles_get_count(&tiling->triangles);
    g_assert(count >= 0);
    g_autoptr(SlLineIndex) barriers = index_barriers(tiling);
    g_autofree SlBasin *parts = g_new0(SlBasin, count);
    g_auto(SlIntVector) sets = sl_sets_new(count);
    for (int i = 0; i < count; i++)
        parts[i] = measure_triangle(tiling, barriers, i);
    int passage_count = 0;
    g_autofree Passage *passages = list_passages(basins, &passage_count);
    for (const Passage *passage = passages; passage < passages + passage_count; passage++) {
        const int a = sl_sets_find(&sets, passage->side / 3);
        const int b = sl_sets_find(&sets, sl_side_get_neighbour(&tiling->triangles, passage->side));
        const bool is_one = parts[a].kind == parts[b].kind && parts[a].kind != SL_BASIN_INDOORS;
        if (a == b || (!is_one && is_large(&parts[a], passage->length, &basins->walls->gauge) &&
                       is_large(&parts[b], passage->length, &basins->walls->gauge)))
            continue;
        sl_sets_join(&sets, a, b);
        parts[MIN(a, b)] = merge(&parts[a], &parts[b]);
    }
    basins->labels = g_new(int, count);
    for (int i = 0; i < count; i++) {
        const int first = sl_sets_find(&sets, i);
        basins->labels[i] = first == i ? basins->basins.count : basins->labels[first];
        if (first == i)
            SL_VECTOR_PUSH(basins->basins, parts[i]);
    }
}

/* A cavity is narrow and lies between walls. A threshold is as narrow, but lies between doors. */
static void find_cavities(SlBasins *basins) {
    const double widest = basins->walls->gauge.widest_wall;
    g_autofree double *continued = g_new0(double, basins->basins.count);
    g_autofree double *walled = g_new0(double, basins->basins.count);
    for (int i = 0; i < basins->shores.count; i++) {
        const SlShore shore = sl_basins_get_shore(basins, i);
        basins->basins.items[shore.own].perimeter += shore.length;
        const bool leads_on = sl_shore_is_gap(shore) && shore.length <= widest &&
                              (shore.barrier == SL_BARRIER_NONE ||
                               basins->basins.items[shore.other].width <= 1.5 * widest);
        walled[shore.own] += sl_shore_is_wall(shore) ? shore.length : 0;
        continued[shore.own] += leads_on ? shore.length : 0;
    }
    for (int i = 0; i < basins->basins.count; i++) {
        SlBasin *basin = &basins->basins.items[i];
        if (basin->kind == SL_BASIN_INDOORS && basin->width <= 1.5 * widest &&
            2 * basin->area <= widest * basin->perimeter && walled[i] >= 0.4 * basin->perimeter &&
            walled[i] + continued[i] >= 0.75 * basin->perimeter &&
            !(basin->is_area && basins->walls->is_tagged && basin->width > widest / 4))
            basin->kind = SL_BASIN_CAVITY;
    }
}

static SlShore make_shore(const SlBasins *basins, int side) {
    const SlTriangles *triangles = &basins->tiling->triangles;
    SlShore shore = {.side = side,
                     .own = basins->labels[side / 3],
                     .other = basins->labels[sl_side_get_neighbour(triangles, side)],
                     .length = sl_line_length(sl_side_get_line(triangles, side)),
                     .barrier = sl_basins_get_barrier(basins, side)};
    const int edge = triangles->sides.items[side].edge;
    shore.line = edge == SL_NONE ? SL_NONE : basins->tiling->edges.items[edge].line;
    return shore;
}

void sl_basins_init(SlBasins *basins, const SlTiling *tiling, const SlWalls *walls) {
    basins->tiling = tiling;
    basins->walls = walls;
    basins->is_on_wall = g_new0(bool, tiling->triangles.vertices.count);
    for (int side = 0; side < tiling->triangles.sides.count; side++)
        basins->is_on_wall[tiling->triangles.sides.items[side].origin] |=
            is_solid(tiling, side / 3) || sl_barrier_is_wall(sl_tiling_get_barrier(tiling, side));
    flood(basins);
    for (int side = 0; side < tiling->triangles.sides.count; side++) {
        const int other = sl_side_get_neighbour(&tiling->triangles, side);
        if (other != SL_NONE && basins->labels[other] != basins->labels[side / 3])
            SL_VECTOR_PUSH(basins->shores, make_shore(basins, side));
    }
    find_cavities(basins);
}

void sl_basins_clear(SlBasins *basins) {
    g_clear_pointer(&basins->labels, g_free);
    g_clear_pointer(&basins->is_on_wall, g_free);
    SL_VECTOR_CLEAR(basins->basins);
    SL_VECTOR_CLEAR(basins->shores);
}

SlBarrier sl_basins_get_barrier(const SlBasins *basins, int side) {
    const SlTriangles *triangles = &basins->tiling->triangles;
    const SlBarrier barrier = sl_tiling_get_barrier(basins->tiling, side);
    const bool is_hairline =
        barrier == SL_BARRIER_NONE &&
        basins->labels[side / 3] != basins->labels[sl_side_get_neighbour(triangles, side)] &&
        is_between_walls(basins, side) &&
        sl_line_length(sl_side_get_line(triangles, side)) <= basins->walls->gauge.hairline;
    return is_hairline ? SL_BARRIER_WALL : barrier;
}
