/* The exact predicates. Each tries doubles with a proven error bound, then asks whether the
 * answer is zero by construction, and only then computes with integers (exact.h).
 *
 * Every position lies in [-1, 1], so the bounds are absolute and underflow cannot harm them. */
#pragma once

#include "geometry/kernel/frame.h"

#include <math.h>

/* How far a site's coordinates may be off; see sl_frame_project(). The bounds below call it d. */
#define SL_SITE_ERROR 0x1p-50

/* A point with its position in the frame. None of these three types owns its points. */
typedef struct {
    double x, y;
    const SlPoint *point;
} SlSite;

/* The directed line through two distinct sites. */
typedef struct {
    double x, y;
    double dx, dy; /* each off by at most 2.25 d */
    double norm;   /* |dx| + |dy| + 5 d, so at least the true value */
    const SlPoint *from, *to;
} SlLine;

/* A site, or the crossing of two lines, which it remembers instead of exact coordinates. */
typedef struct {
    double x, y;
    double error;
    const SlPoint *points[4]; /* a site and NULL, or the ends of both lines */
} SlCorner;

static inline SlSite sl_site_make(const SlFrame *frame, const SlPoint *point) {
    const SlXY position = sl_frame_project(frame, point);
    return (SlSite){position.x, position.y, point};
}

static inline SlLine sl_line_through(const SlSite *from, const SlSite *to) {
    const double dx = to->x - from->x;
    const double dy = to->y - from->y;
    return (SlLine){
        from->x, from->y, dx, dy, fabs(dx) + fabs(dy) + 5 * SL_SITE_ERROR, from->point, to->point,
    };
}

static inline SlCorner sl_corner_at(const SlSite *site) {
    return (SlCorner){site->x, site->y, SL_SITE_ERROR, {site->point, NULL, NULL, NULL}};
}

static inline bool sl_corner_is_site(const SlCorner *corner) {
    return corner->points[1] == NULL;
}

/* The lines must cross in one point, inside the frame. */
SlCorner sl_corner_crossing(const SlLine *a, const SlLine *b);
/* The corner's exact coordinates. The caller owns them. */
SlPoint *sl_corner_dup_point(const SlCorner *corner);
/* The position, made accurate if the lines are nearly parallel. */
SlXY sl_corner_position(const SlCorner *corner, const SlFrame *frame);

/* The later tiers of the inline predicates below. */
int sl_side_carefully(const SlLine *line, const SlCorner *corner);
int sl_orientation_carefully(const SlSite *a, const SlSite *b, const SlSite *c);
int sl_corner_compare_carefully(const SlCorner *a, const SlCorner *b);

/* Twice the signed area between the line's two sites and (x, y), roughly. */
static inline double sl_line_value(const SlLine *line, double x, double y) {
    return line->dx * (y - line->y) - line->dy * (x - line->x);
}

/* 1 if the corner is left of the line, -1 if right, 0 if on it. */
static inline int sl_side(const SlLine *line, const SlCorner *corner) {
    const double value = sl_line_value(line, corner->x, corner->y);
    /* The bound of sl_side_carefully(), with every distance at its largest. */
    const double bound = line->norm * corner->error + 21 * SL_SITE_ERROR;
    if (G_LIKELY(fabs(value) > bound))
        return value > 0 ? 1 : -1;
    return sl_side_carefully(line, corner);
}

/* 1 if a, b, c turn left, -1 if right, 0 if they are on one line. */
static inline int sl_orientation(const SlSite *a, const SlSite *b, const SlSite *c) {
    const double value = (b->x - a->x) * (c->y - a->y) - (b->y - a->y) * (c->x - a->x);
    if (G_LIKELY(fabs(value) > 26 * SL_SITE_ERROR))
        return value > 0 ? 1 : -1;
    return sl_orientation_carefully(a, b, c);
}

/* Orders by x, then y. Returns -1, 0 or 1. */
static inline int sl_corner_compare(const SlCorner *a, const SlCorner *b) {
    const double difference = a->x - b->x;
    if (G_LIKELY(fabs(difference) > 2 * (a->error + b->error)))
        return difference > 0 ? 1 : -1;
    return sl_corner_compare_carefully(a, b);
}

/* 1 if b's direction is a left turn from a's, -1 if a right turn, 0 if they are parallel. */
int sl_turn(const SlLine *a, const SlLine *b);
