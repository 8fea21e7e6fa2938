/* The map from exact coordinates to doubles near the origin, for filters and for drawing. */
#pragma once

#include "geometry/kernel/point.h"

/* A position in a frame. y points up. */
typedef struct {
    double x, y;
} SlXY;

typedef struct {
    SlXY min, max;
} SlBox;

#define SL_BOX_EMPTY ((SlBox){{G_MAXDOUBLE, G_MAXDOUBLE}, {-G_MAXDOUBLE, -G_MAXDOUBLE}})

static inline void sl_box_include(SlBox *box, SlXY position) {
    box->min = (SlXY){MIN(box->min.x, position.x), MIN(box->min.y, position.y)};
    box->max = (SlXY){MAX(box->max.x, position.x), MAX(box->max.y, position.y)};
}

/* position = (point - origin) / 2^exponent. The points that it was fitted to land in [-1, 1]. */
typedef struct {
    mpq_t origin_x, origin_y;
    long exponent;
    long unit_exponent; /* the origin is a multiple of 2^unit_exponent, which is 1 at usual sizes */
} SlFrame;

/* Immutable and reference-counted. An empty list gives the identity. */
SlFrame *sl_frame_new(const SlPointList *points);
/* The same for the points of an array of SlPointList. */
SlFrame *sl_frame_new_for_lists(const GPtrArray *lists);
SlFrame *sl_frame_ref(const SlFrame *frame);
void sl_frame_unref(SlFrame *frame);

/* Within [-1, 1] each coordinate is off by at most 2^-50. Far points are clamped to +-1e100. */
SlXY sl_frame_project(const SlFrame *frame, const SlPoint *point);
/* A point with short coordinates, each within about `radius` (>= 0) of `position`. */
SlPoint *sl_frame_simple_point(const SlFrame *frame, SlXY position, double radius);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFrame, sl_frame_unref)
