#include "geometry/kernel/kernel.h"

#include "geometry/kernel/exact.h"

static const double D = SL_SITE_ERROR;

/* The error of sl_line_value() at a position that is off by e. With p = position - start, each
 * coordinate of p is off by e + 1.25 d, which costs norm * (e + 1.25 d); the direction's error
 * costs 2.25 d |p|; rounding costs 0.5 d * norm. The rest covers rounding in the bound itself,
 * as does the 1% by which crossings overstate their error. */
static double value_error(const SlLine *line, double x, double y, double error) {
    return line->norm * (error + 2 * D) + 3 * D * (fabs(x - line->x) + fabs(y - line->y));
}

static double turn_value(const SlLine *a, const SlLine *b) {
    return a->dx * b->dy - a->dy * b->dx;
}

/* Each direction's error of 2.25 d meets the other's norm; rounding adds under 0.5 d of each. */
static double turn_error(const SlLine *a, const SlLine *b) {
    return 3 * D * (a->norm + b->norm);
}

static bool joins(const SlLine *line, const SlPoint *a, const SlPoint *b) {
    return (line->from == a && line->to == b) || (line->from == b && line->to == a);
}

SlCorner sl_corner_crossing(const SlLine *a, const SlLine *b) {
    /* Where nothing better is known, the corner is anywhere in the frame. */
    SlCorner corner = {0, 0, 2, {a->from, a->to, b->from, b->to}};
    const SlLine *along = a->norm >= b->norm ? a : b;
    const SlLine *across = along == a ? b : a;

    const double turn = turn_value(along, across);
    const double turn_slack = turn_error(along, across);
    if (fabs(turn) <= 2 * turn_slack)
        return corner;

    const double t = sl_line_value(across, along->x, along->y) / turn;
    const double t_error = (value_error(across, along->x, along->y, D) + fabs(t) * turn_slack) /
                           (fabs(turn) - turn_slack);
    const double error = 1.01 * (along->norm * t_error + 4 * D * fabs(t) + 2 * D);
    if (error < 1) {
        const double x = along->x + t * along->dx;
        const double y = along->y + t * along->dy;
        corner.x = CLAMP(x, -1, 1);
        corner.y = CLAMP(y, -1, 1);
        corner.error = error;
    }
    return corner;
}

SlPoint *sl_corner_dup_point(const SlCorner *corner) {
    return sl_corner_is_site(corner) ? sl_point_ref(corner->points[0])
                                     : sl_exact_crossing(corner->points);
}

SlXY sl_corner_position(const SlCorner *corner, const SlFrame *frame) {
    if (corner->error < 1e-11)
        return (SlXY){corner->x, corner->y};
    g_autoptr(SlPoint) point = sl_corner_dup_point(corner);
    return sl_frame_project(frame, point);
}

static bool is_on_by_construction(const SlLine *line, const SlCorner *corner) {
    const SlPoint *const *points = corner->points;
    if (sl_corner_is_site(corner))
        return points[0] == line->from || points[0] == line->to;
    return joins(line, points[0], points[1]) || joins(line, points[2], points[3]);
}

int sl_side_carefully(const SlLine *line, const SlCorner *corner) {
    if (is_on_by_construction(line, corner))
        return 0;
    const double value = sl_line_value(line, corner->x, corner->y);
    if (fabs(value) > value_error(line, corner->x, corner->y, corner->error))
        return value > 0 ? 1 : -1;
    return sl_exact_side(line->from, line->to, corner->points);
}

int sl_orientation_carefully(const SlSite *a, const SlSite *b, const SlSite *c) {
    if (a->point == b->point)
        return 0;
    const SlLine line = sl_line_through(a, b);
    const SlCorner corner = sl_corner_at(c);
    return sl_side_carefully(&line, &corner);
}

int sl_corner_compare_carefully(const SlCorner *a, const SlCorner *b) {
    const SlPoint *const *p = a->points;
    const SlPoint *const *q = b->points;
    if (p[0] == q[0] && p[1] == q[1] && p[2] == q[2] && p[3] == q[3])
        return 0;
    if (sl_corner_is_site(a) && sl_corner_is_site(b))
        return sl_point_compare(p[0], q[0]);
    return sl_exact_compare(p, q);
}

int sl_turn(const SlLine *a, const SlLine *b) {
    const double value = turn_value(a, b);
    if (fabs(value) > turn_error(a, b))
        return value > 0 ? 1 : -1;
    if (joins(a, b->from, b->to))
        return 0;
    const SlPoint *const ends[] = {a->from, a->to, b->from, b->to};
    return sl_exact_turn(ends);
}
