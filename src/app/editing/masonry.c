/* Each body ends square through its exact end point, and each joint shares those very edges. So
 * rounding moves a face a little, but never opens a slit that a guard could see through. */
#include "app/editing/masonry.h"

#include "app/editing/segment.h"
#include "formats/text/number.h"
#include "geometry/kernel/rational.h"

#include <math.h>

/* In half thicknesses: a longer mitre is bevelled, and a shallower junction left as it is. */
static const double longest_mitre = 4;

/* A partition, seen from one of its ends. */
typedef struct {
    SlSegment line;
    double length;
    SlXY along; /* of length 1, as it is drawn */
    double half_thickness;
    double x_scale;
} Run;

static bool find_run(const SlDrawing *drawing, SlHandle end, Run *run) {
    const SlSegment line = sl_drawing_get_wall(drawing, end);
    const SlXY vector = sl_segment_get_vector(line, drawing->axes.x_scale);
    const double length = hypot(vector.x, vector.y);
    *run = (Run){line, length, (SlXY){vector.x / length, vector.y / length},
                 drawing->paths.items[end.path]->thickness / 2, drawing->axes.x_scale};
    return isnormal(length) && isnormal(run->half_thickness / length);
}

/* The simplest fraction within that share of the value, so that a typed 0.1 is 1/10. */
static void simplify(mpq_ptr result, double value, double tolerance) {
    g_auto(SlNumber) low = sl_number_zero();
    g_auto(SlNumber) high = sl_number_zero();
    mpq_set_d(&low, value - fabs(value) * tolerance);
    mpq_set_d(&high, value + fabs(value) * tolerance);
    sl_rational_simplest(result, &low, &high);
}

/* Moves a point of the middle line to the left (+1) or the right (-1) face. */
static SlPoint *dup_on_face(const Run *run, const SlPoint *point, int side) {
    const double tolerance = run->along.x == 0 || run->along.y == 0 ? 1e-9 : 1e-4;
    g_auto(SlNumber) x = sl_number_zero();
    g_auto(SlNumber) y = sl_number_zero();
    simplify(&x, -side * run->along.y * run->half_thickness / run->x_scale, tolerance);
    simplify(&y, side * run->along.x * run->half_thickness, tolerance);
    mpq_add(&x, &x, point->x);
    mpq_add(&y, &y, point->y);
    return sl_point_new(&x, &y);
}

static void add_stretch(SlPlan *plan, const Run *run, double from, double to) {
    const double shares[] = {from, to, to, from};
    g_autoptr(SlPointList) ring = sl_point_list_new();
    g_auto(SlNumber) share = sl_number_zero();
    for (int i = 0; i < 4; i++) {
        simplify(&share, shares[i], 1e-10);
        g_autoptr(SlPoint) middle = sl_segment_dup_point(run->line, &share);
        sl_point_list_take(ring, dup_on_face(run, middle, i < 2 ? -1 : 1));
    }
    sl_plan_add_ring(plan, SL_RING_CUT, ring, SL_PARTITION_RING_NAME);
}

static double cross(SlXY a, SlXY b) {
    return a.x * b.y - a.y * b.x;
}

static double dot(SlXY a, SlXY b) {
    return a.x * b.x + a.y * b.y;
}

/* The wedge that two square ends leave open on the outside of their corner. */
static void add_joint(SlPlan *plan, const Run *a, const Run *b) {
    const double turn = cross(a->along, b->along);
    const int side = turn > 0 ? -1 : 1;
    g_autoptr(SlPointList) ring = sl_point_list_new();
    sl_point_list_take(ring, dup_on_face(b, b->line.from, -side));
    sl_point_list_add(ring, a->line.from);
    sl_point_list_take(ring, dup_on_face(a, a->line.from, side));
    /* How far each outer face must go on beyond its end to meet the other. */
    const double cosine = dot(a->along, b->along);
    const double beyond_a = (b->half_thickness + a->half_thickness * cosine) / fabs(turn);
    const double beyond_b = (a->half_thickness + b->half_thickness * cosine) / fabs(turn);
    const double half = fmax(a->half_thickness, b->half_thickness);
    if (fmin(beyond_a, beyond_b) > 0.01 * half && fmax(beyond_a, beyond_b) < longest_mitre * half) {
        g_autoptr(SlPoint) far_a = dup_on_face(a, a->line.to, side);
        g_autoptr(SlPoint) far_b = dup_on_face(b, b->line.to, -side);
        g_auto(SlNumber) share = sl_number_zero();
        SlPoint *tip = sl_segment_dup_crossing((SlSegment){ring->items[2], far_a},
                                               (SlSegment){ring->items[0], far_b}, &share);
        if (tip)
            sl_point_list_take(ring, tip);
    }
    g_auto(SlNumber) area = sl_number_zero();
    sl_point_list_add_area(ring, &area);
    if (mpq_sgn(&area) != 0)
        sl_plan_add_ring(plan, SL_RING_CUT, ring, SL_PARTITION_RING_NAME);
}

/* Adds the joints at one end. Returns the share by which the body must go on there, so that all of
 * its end lies beyond a ring's wall that it meets. */
static double join_end(const SlDrawing *drawing, SlHandle end, SlPlan *plan) {
    Run run;
    Run other;
    find_run(drawing, end, &run);
    g_autoptr(GArray) walls = sl_drawing_list_walls_at(drawing, run.line.from, end.path);
    double overlap = 0;
    bool meets_partition = false;
    for (guint i = 0; i < walls->len; i++) {
        SlHandle wall = g_array_index(walls, SlHandle, i);
        if (sl_drawing_is_partition(drawing, wall.path)) {
            meets_partition = true;
            wall.index = !sl_point_equal(sl_drawing_get_point(drawing, wall), run.line.from);
            if (wall.path > end.path && find_run(drawing, wall, &other) &&
                sl_point_equal(other.line.from, run.line.from))
                add_joint(plan, &run, &other);
            continue;
        }
        const SlXY way = sl_segment_get_vector(sl_drawing_get_wall(drawing, wall), run.x_scale);
        const double slant = fabs(dot(run.along, way) / cross(run.along, way));
        if (slant < longest_mitre)
            overlap = fmax(overlap, slant + 0.1);
    }
    return meets_partition ? 0 : overlap * run.half_thickness / run.length;
}

SlXY sl_doorway_get_span(SlDoorway doorway, double length) {
    const double half = fmin(doorway.width / length / 2, 0.5);
    const double middle = CLAMP(doorway.middle, half, 1 - half);
    return (SlXY){middle - half, middle + half};
}

static int compare_spans(const void *a, const void *b) {
    const double difference = ((const SlXY *)a)->x - ((const SlXY *)b)->x;
    return (difference > 0) - (difference < 0);
}

static void add_partition(const SlDrawing *drawing, int path, SlPlan *plan) {
    /* Doorways closer than this share, to each other or to an end, leave no post between. */
    const double least_stretch = 1e-6;
    Run run;
    if (!find_run(drawing, (SlHandle){path, 0}, &run))
        return;
    const GArray *doorways = drawing->paths.items[path]->doorways;
    g_autofree SlXY *spans = g_new(SlXY, doorways->len + 1);
    for (guint i = 0; i < doorways->len; i++)
        spans[i] = sl_doorway_get_span(g_array_index(doorways, SlDoorway, i), run.length);
    qsort(spans, doorways->len, sizeof *spans, compare_spans);
    double from = -join_end(drawing, (SlHandle){path, 0}, plan);
    const double end = 1 + join_end(drawing, (SlHandle){path, 1}, plan);
    spans[doorways->len] = (SlXY){end, end};
    for (guint i = 0; i <= doorways->len; i++) {
        if (fmin(spans[i].x, 1) - fmax(from, 0) > least_stretch)
            add_stretch(plan, &run, from, spans[i].x);
        from = fmax(from, spans[i].y);
    }
}

void sl_masonry_add_rings(const SlDrawing *drawing, SlPlan *plan) {
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++)
        if (sl_drawing_is_partition(drawing, path))
            add_partition(drawing, path, plan);
}
