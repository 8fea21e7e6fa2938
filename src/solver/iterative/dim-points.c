#include "solver/iterative/dim-points.h"

/* A shorter part of a wall may be an artefact of rounding. */
static const double SHORTEST_SHARE = 1e-7;

/* Where along a wall, from 0 to 1, a guard's value comes or goes. */
typedef struct {
    double share;
    double change;
} Event;

typedef SL_VECTOR(Event) Events;

typedef struct {
    int wall;
    double share;
    int bits; /* to which the share may be rounded */
    double depth;
} DimPoint;

static double find_share(const SlView *view, int wall, int ray) {
    const SlMesh *mesh = view->mesh;
    if (ray == mesh->origins[wall])
        return 0;
    if (ray == mesh->origins[sl_mesh_next(wall)])
        return 1;
    const SlLine sight = sl_line_through(&view->site, &mesh->sites[ray]);
    const SlSite *from = sl_mesh_origin(mesh, wall);
    const SlSite *to = sl_mesh_target(mesh, wall);
    const double before = sl_line_value(&sight, from->x, from->y);
    const double after = sl_line_value(&sight, to->x, to->y);
    return before != after ? CLAMP(before / (before - after), 0, 1) : 0;
}

static void add_stretch(Events *events, double *start_depth, double from, double to, double value) {
    if (from > 0)
        SL_VECTOR_PUSH(*events, (Event){from, value});
    else
        *start_depth += value;
    if (to < 1)
        SL_VECTOR_PUSH(*events, (Event){to, -value});
}

static void add_guard(const SlView *view, double value, Events *events, double *start_depths) {
    const SlMesh *mesh = view->mesh;
    for (int i = 0; i < view->stretch_count; i++) {
        const SlStretch *stretch = &view->stretches[i];
        if (stretch->wall != SL_NONE)
            add_stretch(&events[stretch->wall], &start_depths[stretch->wall],
                        find_share(view, stretch->wall, stretch->right),
                        find_share(view, stretch->wall, stretch->left), value);
    }
    /* The walls that it stands on are no stretches. Others along its line may be missed, which
     * proposes a needless witness at worst. */
    if (view->place.kind == SL_PLACE_EDGE)
        start_depths[view->place.half_edge] += value;
    if (view->place.kind != SL_PLACE_VERTEX)
        return;
    const int vertex = mesh->origins[view->place.half_edge];
    for (int s = mesh->spoke_starts[vertex]; s < mesh->spoke_starts[vertex + 1]; s++) {
        start_depths[mesh->spokes[s]] += value;
        start_depths[sl_mesh_previous(mesh->spokes[s])] += value;
    }
}

static int compare_events(const void *first, const void *second) {
    const Event *a = first, *b = second;
    return a->share != b->share ? (a->share > b->share) - (a->share < b->share)
                                : (a->change > b->change) - (a->change < b->change);
}

static DimPoint find_dimmest(int wall, Events *events, double depth) {
    SL_VECTOR_PUSH(*events, (Event){1, 0});
    qsort(events->items, events->count, sizeof(Event), compare_events);
    DimPoint dimmest = {wall, 0.5, 1, G_MAXDOUBLE};
    double from = 0;
    for (int i = 0; i < events->count; i++) {
        const double to = events->items[i].share;
        /* Next to a vertex, the nearer the harder to see. */
        const double lean = from == 0 && to < 1 ? 1.0 / 64 : to == 1 && from > 0 ? 63.0 / 64 : 0.5;
        if (to - from > SHORTEST_SHARE && depth < dimmest.depth)
            dimmest = (DimPoint){wall, from + lean * (to - from), 7 - ilogb(to - from), depth};
        depth += events->items[i].change;
        from = to;
    }
    return dimmest;
}

static int compare_depths(const void *first, const void *second) {
    const DimPoint *a = first, *b = second;
    return a->depth != b->depth ? (a->depth > b->depth) - (a->depth < b->depth) : a->wall - b->wall;
}

/* Exactly on the wall, and strictly between its ends. */
static SlPoint *dup_wall_point(const SlMesh *mesh, DimPoint dim) {
    const SlPoint *from = sl_mesh_origin(mesh, dim.wall)->point;
    const SlPoint *to = sl_mesh_target(mesh, dim.wall)->point;
    const SlAxis axis = mpq_equal(from->x, to->x) ? SL_AXIS_Y : SL_AXIS_X;
    mpq_t share, value;
    mpq_inits(share, value, NULL);
    mpq_set_d(share, ldexp(CLAMP(round(ldexp(dim.share, dim.bits)), 1, ldexp(1, dim.bits) - 1),
                           -dim.bits));
    mpq_sub(value, sl_point_coordinate(to, axis), sl_point_coordinate(from, axis));
    mpq_mul(value, value, share);
    mpq_add(value, value, sl_point_coordinate(from, axis));
    SlPoint *point = sl_point_new_on_line(from, to, axis, value);
    mpq_clears(share, value, NULL);
    return point;
}

gint64 sl_find_dim_points(const SlScope *scope, const SlViewList *guards, const double *values,
                          double limit, int most, SlPlacedPoints *points) {
    if (scope->range != NULL)
        return 0;
    const SlMesh *mesh = scope->mesh;
    const int half_edge_count = 3 * mesh->triangle_count;
    g_autofree Events *events = g_new0(Events, half_edge_count);
    g_autofree double *start_depths = g_new0(double, half_edge_count);
    g_autofree DimPoint *dim = g_new(DimPoint, half_edge_count);
    gint64 work = 0;
    for (int g = 0; g < guards->count; g++) {
        add_guard(guards->items[g], values[g], events, start_depths);
        work += 80 * (gint64)guards->items[g]->stretch_count;
    }
    int count = 0;
    for (int wall = 0; wall < half_edge_count; wall++) {
        if (mesh->twins[wall] != SL_NONE)
            continue;
        dim[count] = find_dimmest(wall, &events[wall], start_depths[wall]);
        count += dim[count].depth < limit;
        g_free(events[wall].items);
    }
    qsort(dim, count, sizeof *dim, compare_depths);
    const int end = points->count + most;
    for (int i = 0; i < count && points->count < end; i++) {
        SL_VECTOR_PUSH(*points,
                       (SlPlacedPoint){sl_site_make(mesh->frame, dup_wall_point(mesh, dim[i])),
                                       {SL_PLACE_EDGE, dim[i].wall}});
        sl_placed_points_keep_needed(points, points->count - 1, scope);
    }
    return work + 50 * (gint64)half_edge_count;
}
