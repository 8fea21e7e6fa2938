#include "sampling.h"

#include "geometry/visibility/view.h"
#include "support/galleries.h"

static void add_random_zones(GRand *random, int size, SlPlan *zones) {
    for (int left = g_rand_int_range(random, 1, 3); left > 0; left--) {
        const int x = g_rand_int_range(random, -1, size);
        const int y = g_rand_int_range(random, -1, size);
        const int right = x + g_rand_int_range(random, 1, size);
        const int top = y + g_rand_int_range(random, 1, size);
        g_autofree char *text =
            g_rand_boolean(random)
                ? g_strdup_printf("%d %d %d %d %d %d %d %d", x, y, right, y, right, top, x, top)
                : g_strdup_printf("%d %d %d %d %d %d", x, y, right, y - 1, right, top);
        g_autoptr(SlPointList) ring = test_points(text);
        sl_plan_add_ring(zones, SL_RING_FLOOR, ring, NULL);
    }
}

SlProblem *random_problem(GRand *random, int size, unsigned terms) {
    g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
    g_autoptr(SlTerms) chosen = sl_terms_new();
    if (terms & 1U << TERM_NO_GUARDS)
        add_random_zones(random, size, chosen->no_guards);
    if (terms & 1U << TERM_IGNORED)
        add_random_zones(random, size, chosen->ignored);
    if (terms & 1U << TERM_INSTALLED) {
        sl_point_list_unref(chosen->installed);
        chosen->installed =
            test_random_points(random, gallery, size, g_rand_int_range(random, 1, 3));
    }
    if (terms & 1U << TERM_RANGE) {
        mpq_set_ui(chosen->range, g_rand_int_range(random, 3, 2 * size), 2);
        mpq_canonicalize(chosen->range);
        if (g_rand_int_range(random, 0, 4) == 0)
            mpq_set_ui(chosen->scale[SL_AXIS_X], 3, 5);
    }
    const SlGuardKind kind = terms & 1U << TERM_VERTEX_GUARDS ? SL_GUARDS_VERTEX
                             : terms & 1U << TERM_WALL_GUARDS ? SL_GUARDS_WALL
                                                              : SL_GUARDS_POINT;
    const SlTarget target = terms & 1U << TERM_WALL_TARGET ? SL_TARGET_WALLS : SL_TARGET_FLOOR;
    return sl_problem_new(gallery, kind, target, chosen, NULL);
}

/* Adds the points (first + i step) / parts of the way along each wall. */
static void add_wall_points(const SlGallery *gallery, int first, int step, int parts,
                            SlPointList *points) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    mpq_t share, value;
    mpq_inits(share, value, NULL);
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const SlPoint *from = vertices->items[ring->vertices[i]];
            const SlPoint *to = vertices->items[ring->vertices[(i + 1) % ring->count]];
            const SlAxis axis = mpq_equal(from->x, to->x) ? SL_AXIS_Y : SL_AXIS_X;
            for (int part = first; part < parts; part += step) {
                mpq_set_ui(share, part, parts);
                mpq_canonicalize(share);
                mpq_sub(value, sl_point_coordinate(to, axis), sl_point_coordinate(from, axis));
                mpq_mul(value, value, share);
                mpq_add(value, value, sl_point_coordinate(from, axis));
                sl_point_list_take(points, sl_point_new_on_line(from, to, axis, value));
            }
        }
    }
    mpq_clears(share, value, NULL);
}

static void add_grid(int size, const int first[2], int step, int parts, SlPointList *points) {
    for (int x = first[0]; x <= size * parts; x += step) {
        for (int y = first[1]; y <= size * parts; y += step) {
            g_autofree char *text = g_strdup_printf("%d/%d %d/%d", x, parts, y, parts);
            sl_point_list_take(points, test_point(text));
        }
    }
}

SlPointList *sample_places(const SlProblem *problem, int size) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    add_grid(size, (int[]){0, 0}, 1, 3, points);
    add_wall_points(problem->gallery, 0, 1, 6, points);
    g_autoptr(GHashTable) known = sl_point_set_new();
    SlPointList *places = sl_point_list_new();
    for (int i = 0; i < points->count; i++)
        if (sl_point_set_add(known, points->items[i]) &&
            sl_problem_allows(problem, points->items[i]))
            sl_point_list_add(places, points->items[i]);
    return places;
}

SlPointList *sample_targets(const SlProblem *problem, int size) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (problem->target == SL_TARGET_WALLS)
        add_wall_points(problem->gallery, 3, 19, 101, points);
    else
        add_grid(size, (int[]){3, 11}, 41, 101, points);
    SlPointList *targets = sl_point_list_new();
    for (int i = 0; i < points->count; i++)
        if (sl_gallery_contains(problem->gallery, points->items[i]) &&
            (problem->ignored == NULL || !sl_gallery_contains(problem->ignored, points->items[i])))
            sl_point_list_add(targets, points->items[i]);
    return targets;
}

static bool is_within(const SlTerms *terms, const SlPoint *a, const SlPoint *b, double percent) {
    mpq_t left, step;
    mpq_inits(left, step, NULL);
    mpq_set_d(left, percent / 100);
    mpq_mul(left, left, terms->range);
    mpq_mul(left, left, left);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        mpq_sub(step, sl_point_coordinate(a, axis), sl_point_coordinate(b, axis));
        mpq_mul(step, step, terms->scale[axis]);
        mpq_mul(step, step, step);
        mpq_sub(left, left, step);
    }
    const bool is_near = mpq_sgn(left) >= 0;
    mpq_clears(left, step, NULL);
    return is_near;
}

bool slowly_sees(const SlProblem *problem, const SlPoint *guard, const SlPoint *point,
                 double percent) {
    if (sl_terms_have_range(problem->terms) && !is_within(problem->terms, guard, point, percent))
        return false;
    /* Views know nothing of terms, and their own tests hold them against plain_sees(). */
    g_autoptr(SlView) view = sl_view_new(problem->gallery, guard);
    return sl_view_contains(view, point);
}

bool slowly_any_sees(const SlProblem *problem, const SlPointList *guards, const SlPoint *point,
                     double percent) {
    for (int i = 0; i < guards->count; i++)
        if (slowly_sees(problem, guards->items[i], point, percent))
            return true;
    return false;
}
