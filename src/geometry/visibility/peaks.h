/* The allowed place in a triangle that the greatest weight of views sees. It is found exactly, but
 * with a range only roughly.
 *
 * Vertices of the gallery are the exception: views reach a vertex through other triangles too, so
 * what the search counts there may be too little. Whoever needs a bound weighs them apart. */
#pragma once

#include "geometry/visibility/lens.h"
#include "geometry/visibility/scope.h"

/* A convex cell, which may be a segment or a point. It borrows the points of the views.
 * Zero-initialise it. */
typedef struct {
    gint64 weight;
    int piece;              /* of the scope's places */
    SL_VECTOR(SlLine) rays; /* it is the part of the piece that is right of none of these */
    SlCenters centers;      /* and that is in range of these */
} SlPeak;

void sl_peak_clear(SlPeak *peak);
/* The view from a point of the peak with short coordinates: the simplest near its middle, or, if
 * `near` is not NULL, one that is nearly as close to that as can be. */
SlView *sl_peak_dup_view(const SlPeak *peak, const SlScope *scope, const SlXY *near);

/* Working memory for one thread. */
typedef struct SlPeakFinder SlPeakFinder;

/* It borrows the scope. */
SlPeakFinder *sl_peak_finder_new(const SlScope *scope);
void sl_peak_finder_free(SlPeakFinder *finder);
/* Forgets the views, and turns to this triangle: to its places in range of `near`, unless NULL. */
void sl_peak_finder_begin(SlPeakFinder *finder, int triangle, const SlSite *near);
/* Adds a view by all its beams in the triangle. */
void sl_peak_finder_add(SlPeakFinder *finder, const SlSite *viewpoint, const SlBeam *beams,
                        int beam_count, gint64 weight);
/* Replaces `peak` if some place weighs more than `peak->weight`, and returns whether it did. */
bool sl_peak_finder_improve(SlPeakFinder *finder, SlPeak *peak);
/* The work done since the last call, in the unit of base/work.h. */
gint64 sl_peak_finder_take_work(SlPeakFinder *finder);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPeakFinder, sl_peak_finder_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlPeak, sl_peak_clear)
