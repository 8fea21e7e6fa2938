/* Rings whose edges are straight, or arcs of the range's circle. For drawing only. */
#pragma once

#include "geometry/kernel/shape.h"

/* Zero-initialise it. Straight edges may be added to `shape` directly. */
typedef struct {
    SlShape shape;
    /* Per position, the angle through which the edge from it turns: at most a quarter turn, and
     * positive from the x axis towards the y axis. Where the list has ended, edges are straight. */
    SL_VECTOR(double) sweeps;
    double aspect; /* of the arcs' circles, width over height; only set with the first arc */
} SlOutline;

typedef struct {
    SlXY from, to;
    double sweep;
} SlArc;

/* An ellipse in the frame. */
typedef struct {
    SlXY center, radii;
} SlCircle;

void sl_outline_clear(SlOutline *outline);
void sl_outline_empty(SlOutline *outline);
/* Adds a position, from which an edge with this sweep leaves. */
void sl_outline_add(SlOutline *outline, SlXY position, double sweep);
/* Adds a position on or near the circle, from which the outline follows it for any angle. */
void sl_outline_add_arc(SlOutline *outline, SlCircle circle, SlXY from, double sweep);
/* Appends the closed rings with chords in place of arcs, off by at most `tolerance`. */
void sl_outline_flatten(const SlOutline *outline, double tolerance, SlShape *shape);

static inline double sl_outline_get_sweep(const SlOutline *outline, int position) {
    return position < outline->sweeps.count ? outline->sweeps.items[position] : 0;
}

/* The edge from a corner of a ring to the next. */
SlArc sl_outline_get_edge(const SlOutline *outline, int ring, int corner);

/* From the middle of the chord to that of the arc. A negative `aspect` mirrors. */
SlXY sl_arc_get_bulge(SlArc arc, double aspect);
void sl_arc_halve(SlArc arc, double aspect, SlArc halves[2]);
/* For a round arc whose sweep is not 0. */
SlCircle sl_arc_get_circle(SlArc arc);

/* To and from the coordinates in which the circle is the unit circle. */
static inline SlXY sl_circle_to_unit(SlCircle circle, SlXY position) {
    return (SlXY){(position.x - circle.center.x) / circle.radii.x,
                  (position.y - circle.center.y) / circle.radii.y};
}

static inline SlXY sl_circle_from_unit(SlCircle circle, SlXY unit) {
    return (SlXY){circle.center.x + unit.x * circle.radii.x,
                  circle.center.y + unit.y * circle.radii.y};
}

double sl_circle_get_angle(SlCircle circle, SlXY position);
SlXY sl_circle_get_position(SlCircle circle, double angle);
/* The angle between two positions as seen from the centre, within half a turn either way. */
double sl_circle_measure_sweep(SlCircle circle, SlXY from, SlXY to);
/* Where the line through two positions enters and leaves, with `from` as 0 and `to` as 1. */
bool sl_circle_cut_line(SlCircle circle, SlXY from, SlXY to, double shares[2]);

static inline SlXY sl_position_between(SlXY from, SlXY to, double share) {
    return (SlXY){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlOutline, sl_outline_clear)
