/* Each sight holds one span of a wall. Its rays and its circle are drawn in by the margin, so all
 * of the span is truly seen; with a negative one, all that is seen is in it. A beam has no ray
 * along a wall that it holds. */
#include "problem/share-gauge.h"
#include "problem/share-plane.h"

/* A shorter gap between spans is mostly that margin: it counts, but probes do not hear of it. */
static const double LEAST_GAP = 64 * SL_GAUGE_ERROR;

typedef struct {
    SlXY from, direction;
    double length;
} Wall;

static void narrow(SlSpan *span, int end, double distance, SlXY slope) {
    if (end == 0 ? distance > span->ends[0] : distance < span->ends[1]) {
        span->ends[end] = distance;
        span->slopes[end] = slope;
    }
}

static bool narrow_to_ray(SlSpan *span, Wall wall, SlXY eye, const SlRay *ray, double margin) {
    const double depth = sl_xy_dot(ray->normal, sl_xy_minus(wall.from, eye)) - margin;
    const double rise = sl_xy_dot(ray->normal, wall.direction);
    if ((depth > 0) == (depth + rise * wall.length > 0))
        return depth > 0;
    const double distance = -depth / rise;
    const SlXY lever = sl_xy_minus(sl_xy_along(wall.from, wall.direction, distance), ray->pivot);
    narrow(span, depth > 0, distance,
           sl_xy_times(ray->normal, -sl_xy_length(lever) / (ray->arm * rise)));
    return true;
}

static bool narrow_to_circle(SlSpan *span, Wall wall, SlXY eye, double radius) {
    const SlXY start = sl_xy_minus(wall.from, eye);
    double ends[2];
    if (!sl_xy_cut_circle(start, wall.direction, radius, ends) || ends[0] >= ends[1])
        return false;
    for (int end = 0; end < 2; end++) {
        const SlXY spoke = sl_xy_along(start, wall.direction, ends[end]);
        narrow(span, end, ends[end], sl_xy_times(spoke, 2 / (ends[end] - ends[1 - end])));
    }
    return true;
}

static bool find_span(const SlGauge *self, const SlSight *sight, Wall wall, SlSpan *span) {
    *span = (SlSpan){.ends = {0, wall.length}, .slot = sight->slot};
    for (int r = 0; r < sight->ray_count; r++)
        if (!narrow_to_ray(span, wall, sight->eye, &sight->rays[r], self->margin))
            return false;
    return (isinf(self->radius) ||
            narrow_to_circle(span, wall, sight->eye, self->radius - self->margin)) &&
           span->ends[0] < span->ends[1];
}

static int compare_spans(const void *first, const void *second) {
    const SlSpan *a = first;
    const SlSpan *b = second;
    if (a->ends[0] != b->ends[0])
        return a->ends[0] < b->ends[0] ? -1 : 1;
    return a->slot - b->slot;
}

static void leave_gap(SlGauge *self, Wall wall, const SlSpan *before, const SlSpan *after) {
    const double length = after->ends[0] - before->ends[1];
    self->unseen += MAX(length, 0);
    if (length < LEAST_GAP)
        return;
    sl_gauge_add_slope(self, before->slot, before->slopes[1], 1);
    sl_gauge_add_slope(self, after->slot, after->slopes[0], -1);
    const SlXY ends[] = {sl_xy_along(wall.from, wall.direction, before->ends[1]),
                         sl_xy_along(wall.from, wall.direction, after->ends[0])};
    if (self->probe.on_patch != NULL)
        self->probe.on_patch(&(SlPatch){self->piece, ends, 2, NULL, length}, self->probe.data);
}

void sl_gauge_wall(SlGauge *gauge, SlXY from, SlXY to) {
    const SlXY step = sl_xy_minus(to, from);
    const double length = sl_xy_length(step);
    const Wall wall = {from, sl_xy_times(step, 1 / MAX(length, G_MINDOUBLE)), length};
    gauge->spans.count = 0;
    for (int i = 0; i < gauge->sights.count; i++) {
        SlSpan span;
        if (find_span(gauge, &gauge->sights.items[i], wall, &span))
            SL_VECTOR_PUSH(gauge->spans, span);
    }
    SL_VECTOR_PUSH(gauge->spans, (SlSpan){.ends = {length, length}, .slot = SL_NONE});
    qsort(gauge->spans.items, gauge->spans.count, sizeof(SlSpan), compare_spans);
    const SlSpan start = {.slot = SL_NONE};
    const SlSpan *furthest = &start;
    for (int i = 0; i < gauge->spans.count; i++) {
        const SlSpan *span = &gauge->spans.items[i];
        leave_gap(gauge, wall, furthest, span);
        if (span->ends[1] > furthest->ends[1])
            furthest = span;
    }
    gauge->error += SL_GAUGE_ERROR / 64; /* of the length, whose ends are sites */
    gauge->work += 60 + 50 * (gint64)gauge->sights.count;
}
