#include "figure/scene/sight.h"

#include "geometry/visibility/beam.h"

#include <math.h>

/* Of chords, as a share of the range. */
static const double flatness = 2e-5;

static SlRange *dup_range(const SlProblem *problem) {
    const SlTerms *terms = problem->terms;
    if (!sl_terms_have_range(terms))
        return NULL;
    return sl_range_new(sl_gallery_get_frame(problem->gallery), terms->range, terms->scale);
}

SlXY sl_measure_range(const SlProblem *problem) {
    /* The frame is 2 wide, so nothing can tell a longer range from this one. */
    const double longest = 1e9;
    g_autoptr(SlRange) range = dup_range(problem);
    if (!range)
        return (SlXY){0, 0};
    return (SlXY){fmin(1 / range->stretch.x, longest), fmin(1 / range->stretch.y, longest)};
}

SlView *sl_problem_dup_view(const SlProblem *problem, const SlPoint *point) {
    const SlMesh *mesh = sl_gallery_get_mesh(problem->gallery);
    const SlSite site = sl_site_make(mesh->frame, point);
    const SlPlace place = sl_mesh_locate(mesh, &site, SL_NONE);
    g_autoptr(SlRange) range = dup_range(problem);
    return place.kind == SL_PLACE_OUTSIDE
               ? NULL
               : sl_view_new_within(problem->gallery, range, &site, place);
}

static bool is_within(SlCircle circle, SlXY position) {
    const SlXY unit = sl_circle_to_unit(circle, position);
    return unit.x * unit.x + unit.y * unit.y <= 1;
}

/* Shortens a segment to its part in the circle. False if it has none. */
static bool cut_segment(SlCircle circle, SlXY *from, SlXY *to) {
    const SlXY ends[] = {*from, *to};
    const bool is_kept[] = {is_within(circle, *from), is_within(circle, *to)};
    double shares[2];
    if (is_kept[0] && is_kept[1])
        return true;
    if (!sl_circle_cut_line(circle, *from, *to, shares) || shares[0] >= 1 || shares[1] <= 0)
        return false;
    *from = is_kept[0] ? ends[0] : sl_position_between(ends[0], ends[1], shares[0]);
    *to = is_kept[1] ? ends[1] : sl_position_between(ends[0], ends[1], shares[1]);
    return true;
}

/* A corner of a cut view, and the angle for which the circle is followed from it. */
typedef struct {
    SlXY position;
    double sweep;
} Turn;

typedef SL_VECTOR(Turn) Turns;

/* What lies beyond the circle is drawn in onto it. The centre sees all of the polygon, so those
 * parts never overlap. */
static void go_around(Turns *turns, SlCircle circle, SlXY from, SlXY to) {
    if (turns->count == 0)
        SL_VECTOR_PUSH(
            *turns, (Turn){sl_circle_get_position(circle, sl_circle_get_angle(circle, from)), 0});
    SL_VECTOR_LAST(*turns).sweep += sl_circle_measure_sweep(circle, from, to);
}

static void cut_polygon(const SlShape *polygon, SlCircle circle, Turns *turns) {
    for (int i = 0; i < polygon->positions.count; i++) {
        const SlXY start = polygon->positions.items[i];
        const SlXY end = polygon->positions.items[(i + 1) % polygon->positions.count];
        SlXY from = start, to = end;
        if (!cut_segment(circle, &from, &to)) {
            if (is_within(circle, start)) /* on the circle, and leaving it */
                SL_VECTOR_PUSH(*turns, (Turn){start, 0});
            go_around(turns, circle, start, end);
            continue;
        }
        if (!is_within(circle, start))
            go_around(turns, circle, start, from);
        SL_VECTOR_PUSH(*turns, (Turn){from, 0});
        if (!is_within(circle, end))
            SL_VECTOR_PUSH(*turns, (Turn){to, sl_circle_measure_sweep(circle, to, end)});
    }
}

static SlCircle surround(const SlView *view, SlXY radii) {
    return (SlCircle){{view->site.x, view->site.y}, radii};
}

/* The caller clears them. */
static Turns list_turns(const SlView *view, SlCircle circle) {
    const double least_sweep = 1e-9;
    g_autoptr(SlShape) polygon = sl_shape_new();
    sl_view_trace(view, polygon);
    Turns turns = {0};
    cut_polygon(polygon, circle, &turns);
    for (int i = 0; i < turns.count; i++)
        if (turns.items[i].sweep < least_sweep)
            turns.items[i].sweep = 0;
    return turns;
}

void sl_outline_add_view(SlOutline *outline, const SlView *view, SlXY radii) {
    if (radii.x == 0) {
        sl_view_trace(view, &outline->shape);
        return;
    }
    const SlCircle circle = surround(view, radii);
    Turns turns = list_turns(view, circle);
    for (int i = 0; i < turns.count; i++)
        sl_outline_add_arc(outline, circle, turns.items[i].position, turns.items[i].sweep);
    sl_shape_close_ring(&outline->shape);
    SL_VECTOR_CLEAR(turns);
}

void sl_outline_add_windows(SlOutline *outline, const SlView *view, SlXY radii) {
    if (radii.x == 0) {
        sl_view_trace_windows(view, &outline->shape);
        return;
    }
    const SlCircle circle = surround(view, radii);
    g_autoptr(SlShape) windows = sl_shape_new();
    sl_view_trace_windows(view, windows);
    for (int i = 0; i < windows->positions.count; i += 2) {
        SlXY *ends = &windows->positions.items[i];
        if (cut_segment(circle, &ends[0], &ends[1]))
            sl_shape_add_line(&outline->shape, ends[0], ends[1]);
    }
    Turns turns = list_turns(view, circle);
    for (int i = 0; i < turns.count; i++) {
        if (turns.items[i].sweep == 0)
            continue;
        sl_outline_add_arc(outline, circle, turns.items[i].position, turns.items[i].sweep);
        sl_shape_add(&outline->shape, turns.items[(i + 1) % turns.count].position);
        sl_shape_close_ring(&outline->shape);
    }
    SL_VECTOR_CLEAR(turns);
}

void sl_flatten_sight(const SlProblem *problem, const SlOutline *outline, SlShape *shape) {
    sl_outline_flatten(outline, flatness * sl_measure_range(problem).y, shape);
}

void sl_trace_range(const SlProblem *problem, SlXY center, SlShape *shape) {
    const SlCircle circle = {center, sl_measure_range(problem)};
    if (circle.radii.x == 0)
        return;
    g_auto(SlOutline) outline = {0};
    sl_outline_add_arc(&outline, circle, sl_circle_get_position(circle, 0), 2 * G_PI);
    sl_shape_close_ring(&outline.shape);
    sl_flatten_sight(problem, &outline, shape);
}

bool sl_trace_sight(const SlProblem *problem, const SlPoint *point, SlShape *shape) {
    g_autoptr(SlView) view = sl_problem_dup_view(problem, point);
    if (!view)
        return false;
    g_auto(SlOutline) outline = {0};
    sl_outline_add_view(&outline, view, sl_measure_range(problem));
    sl_flatten_sight(problem, &outline, shape);
    return true;
}
