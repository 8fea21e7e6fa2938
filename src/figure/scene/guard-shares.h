/* How much of the target each guard sees, and how much only it sees. */
#pragma once

#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"

/* The shares are of the target, from 0 to 1. A guard that does not count sees nothing. */
typedef struct {
    double seen;
    double alone;
    /* It alone sees something. This is exact for the plain problem, and for a new guard of a cover;
     * otherwise a share under 1e-10 counts as nothing. */
    bool is_needed;
} SlGuardShare;

/* An SlGuardShare for each of the content's guards, and then for each installed one. Call it off
 * the main thread. Fails if cancelled, or with SL_GEOMETRY_ERROR_TOO_LARGE. The caller owns the
 * array. */
GArray *sl_content_measure_guards(const SlContent *content, SlPictureCache *cache,
                                  GCancellable *cancellable, GError **error);
/* Doubles: the share that the installed and the first 1, 2, ... guards see. NULL if cancelled. */
GArray *sl_content_measure_curve(const SlContent *content, double *installed,
                                 GCancellable *cancellable);
/* The share that one point sees, on an allowed place or not. Call it off the main thread. */
double sl_measure_point_share(const SlProblem *problem, const SlPoint *point);
/* Whether the guards that count and the installed ones see all of the target, exactly. */
bool sl_content_check_cover(const SlContent *content, bool *is_cover, GCancellable *cancellable,
                            GError **error);
