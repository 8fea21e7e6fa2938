/* Measures one piece of the target against the beams in its triangle, for the share meter. */
#pragma once

#include "problem/share-meter.h"

/* No computed corner is further than this on the wrong side of a true ray, circle or edge. A ray's
 * direction is off by under 2^-40 (see make_ray()) and positions are under 3 apart, which leaves
 * over 2^-38 for the gauges' tolerance of 2^-40 and for roundings of 2^-51 a cut. */
#define SL_GAUGE_ERROR 0x1p-37

/* A side of a beam. */
typedef struct {
    SlXY normal; /* of length 1, into the beam */
    SlXY pivot;  /* the vertex that it passes */
    double arm;  /* from the eye to the pivot */
} SlRay;

typedef struct {
    int slot; /* negative for an installed guard */
    SlXY eye;
    int ray_count;
    SlRay rays[2];
} SlSight;

/* A corner, and the ray that the edge from it lies on: 2 * sight + ray, or SL_NONE. */
typedef struct {
    SlXY at;
    int ray;
} SlGaugeCorner;

/* The part of a wall that a sight holds, by distance from the wall's start. */
typedef struct {
    double ends[2];
    SlXY slopes[2]; /* of each end, by the eye's position */
    int slot;
} SlSpan;

struct SlGauge {
    /* Given. */
    double radius;
    double margin; /* by which sight on walls is drawn in: SL_GAUGE_ERROR, or minus that */
    int piece;
    SL_VECTOR(SlSight) sights;
    SlProbe probe;
    /* Added to. */
    double unseen, error;
    gint64 work;
    /* Scratch. */
    SL_VECTOR(SlGaugeCorner) corners;
    SlIntVector chosen;
    SL_VECTOR(SlXY) outline;
    SL_VECTOR(SlSpan) spans;
};

void sl_gauge_floor(SlGauge *gauge, const SlXY *corners, int count);
void sl_gauge_wall(SlGauge *gauge, SlXY from, SlXY to);

static inline void sl_gauge_add_slope(const SlGauge *gauge, int slot, SlXY slope, double factor) {
    if (gauge->probe.slopes == NULL || slot < 0)
        return;
    gauge->probe.slopes[slot].x += factor * slope.x;
    gauge->probe.slopes[slot].y += factor * slope.y;
}
