/* Geometry in doubles, for interpreting a drawing. */
#pragma once

#include "base/vector.h"
#include "geometry/kernel/frame.h"

#include <math.h>

typedef struct {
    SlXY from, to;
} SlXYLine;

typedef SL_VECTOR(SlXYLine) SlLineVector;
typedef SL_VECTOR(SlXY) SlXYVector;

static inline void sl_line_vector_clear(SlLineVector *lines) {
    SL_VECTOR_CLEAR(*lines);
}

static inline void sl_xy_vector_clear(SlXYVector *positions) {
    SL_VECTOR_CLEAR(*positions);
}

static inline SlXY sl_xy_minus(SlXY a, SlXY b) {
    return (SlXY){a.x - b.x, a.y - b.y};
}

/* place + distance * direction */
static inline SlXY sl_xy_step(SlXY place, SlXY direction, double distance) {
    return (SlXY){place.x + distance * direction.x, place.y + distance * direction.y};
}

static inline SlXY sl_xy_turn_left(SlXY direction) {
    return (SlXY){-direction.y, direction.x};
}

static inline double sl_xy_dot(SlXY a, SlXY b) {
    return a.x * b.x + a.y * b.y;
}

static inline double sl_xy_cross(SlXY a, SlXY b) {
    return a.x * b.y - a.y * b.x;
}

static inline double sl_xy_distance(SlXY a, SlXY b) {
    const SlXY difference = sl_xy_minus(a, b);
    return sqrt(sl_xy_dot(difference, difference));
}

static inline double sl_line_length(SlXYLine line) {
    return sl_xy_distance(line.from, line.to);
}

/* Of length 1. */
static inline SlXY sl_line_direction(SlXYLine line) {
    const double length = sl_line_length(line);
    return length > 0 ? sl_xy_step((SlXY){0, 0}, sl_xy_minus(line.to, line.from), 1 / length)
                      : (SlXY){1, 0};
}

static inline SlXY sl_line_at(SlXYLine line, double share) {
    return sl_xy_step(line.from, sl_xy_minus(line.to, line.from), share);
}

static inline SlXY sl_line_nearest(SlXYLine line, SlXY place) {
    const SlXY along = sl_xy_minus(line.to, line.from);
    const double square = sl_xy_dot(along, along);
    const double share = square > 0 ? sl_xy_dot(sl_xy_minus(place, line.from), along) / square : 0;
    return sl_line_at(line, CLAMP(share, 0, 1));
}

static inline double sl_line_distance(SlXYLine line, SlXY place) {
    return sl_xy_distance(sl_line_nearest(line, place), place);
}

static inline SlBox sl_line_box(SlXYLine line) {
    SlBox box = {line.from, line.from};
    sl_box_include(&box, line.to);
    return box;
}

/* (0, 0) for an empty one. */
static inline SlXY sl_box_size(SlBox box) {
    return box.min.x <= box.max.x ? sl_xy_minus(box.max, box.min) : (SlXY){0, 0};
}

static inline double sl_box_span(SlBox box) {
    return MAX(sl_box_size(box).x, sl_box_size(box).y);
}

static inline double sl_box_area(SlBox box) {
    return sl_box_size(box).x * sl_box_size(box).y;
}

static inline double sl_box_perimeter(SlBox box) {
    return 2 * (sl_box_size(box).x + sl_box_size(box).y);
}

static inline SlXY sl_box_centre(SlBox box) {
    return sl_line_at((SlXYLine){box.min, box.max}, 0.5);
}

static inline SlBox sl_box_grow(SlBox box, double margin) {
    return (SlBox){{box.min.x - margin, box.min.y - margin},
                   {box.max.x + margin, box.max.y + margin}};
}

static inline SlBox sl_box_join(SlBox a, SlBox b) {
    return (SlBox){{MIN(a.min.x, b.min.x), MIN(a.min.y, b.min.y)},
                   {MAX(a.max.x, b.max.x), MAX(a.max.y, b.max.y)}};
}

static inline bool sl_box_meets(SlBox a, SlBox b) {
    return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline bool sl_box_holds(SlBox outer, SlBox inner) {
    return outer.min.x <= inner.min.x && inner.max.x <= outer.max.x && outer.min.y <= inner.min.y &&
           inner.max.y <= outer.max.y;
}

/* Whether each passes from one side of the other to its other side by more than `margin`. */
bool sl_lines_cross(SlXYLine a, SlXYLine b, double margin);
/* By x, then y, and without repeats. */
void sl_xy_vector_sort_distinct(SlXYVector *positions);
/* Replaces the positions by their convex hull, counter-clockwise. */
void sl_xy_vector_wrap(SlXYVector *positions);
/* Wraps them, and returns the hull's perimeter. Unlike a box's, it is the same however they are
 * turned. */
double sl_xy_vector_wrap_and_measure(SlXYVector *positions);

typedef struct {
    double value, weight;
} SlSample;

typedef SL_VECTOR(SlSample) SlSampleVector;

static inline void sl_sample_vector_clear(SlSampleVector *samples) {
    SL_VECTOR_CLEAR(*samples);
}

/* By value, then weight. */
void sl_samples_sort(SlSampleVector *samples);
/* The value below which this share of the weight lies, or 0 without samples. It sorts them. */
double sl_samples_find_quantile(SlSampleVector *samples, double share);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlLineVector, sl_line_vector_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlXYVector, sl_xy_vector_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSampleVector, sl_sample_vector_clear)
