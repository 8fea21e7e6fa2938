/* Measures what a changing set of views leaves unseen of a target, in doubles with a bound on
 * their error. Only the pieces that a change touches are measured again.
 *
 * Positions are the frame's, with one axis shrunk so that a range is a circle. Sizes are areas
 * there, or lengths if the target is the walls. */
#pragma once

#include "geometry/visibility/beam-index.h"
#include "geometry/visibility/scope.h"
#include "problem/problem.h"

/* A convex polygon, or a segment of a wall. */
typedef struct {
    int triangle;
    int first, count; /* in the meter's `corners` */
    SlBox box;
    double size;
    double unseen;
    double error; /* at least size - unseen - error is truly seen */
    bool is_stale;
} SlMeterPiece;

/* What is unseen of a convex polygon or segment: all of it, or what is out of range of `eye`. */
typedef struct {
    int piece;
    const SlXY *corners;
    int count;
    const SlXY *eye; /* may be NULL */
    double size;
} SlPatch;

/* What else to find out about the pieces that are measured. Either may be NULL. */
typedef struct {
    SlXY *slopes; /* per slot, adds the gradient of the seen size by the viewpoint's position */
    void (*on_patch)(const SlPatch *patch, gpointer data);
    gpointer data;
} SlProbe;

typedef struct SlGauge SlGauge;

/* Read the fields freely. */
typedef struct {
    const SlScope *scope;
    SlXY aspect;   /* turns the frame's positions into the meter's; the larger factor is 1 */
    double radius; /* of the range, or infinite */
    SL_VECTOR(SlMeterPiece) pieces;
    int *starts; /* per triangle its first piece, and one more */
    SL_VECTOR(SlXY) corners;
    double whole, whole_error;
    SL_VECTOR(SlView *) views; /* per slot; may be NULL */
    gint64 work;               /* so far, in the unit of base/work.h */

    double unseen;
    SlIndexedBeams *beams; /* per triangle; an installed guard's `view` is -1 - its number */
    SlIntVector stale;
    SlGauge *gauge;
} SlShareMeter;

/* `scope` is the problem's, and must outlive the meter. */
SlShareMeter *sl_share_meter_new(const SlProblem *problem, const SlScope *scope,
                                 bool counts_installed);
void sl_share_meter_free(SlShareMeter *meter);

/* Replaces the view in a slot, which is any number from 0. `view` may be NULL. */
void sl_share_meter_put(SlShareMeter *meter, int slot, const SlView *view);
/* Has the next measuring visit every piece that is not wholly seen. */
void sl_share_meter_touch_unseen(SlShareMeter *meter);
/* The unseen size. The probe, which may be NULL, hears of all that is unseen near the views put
 * since the last call. */
double sl_share_meter_measure(SlShareMeter *meter, const SlProbe *probe);
/* As sl_prove_share(). */
int sl_share_meter_prove(SlShareMeter *meter);
/* True only if what is seen is at least SL_SHARE_STEP below so many billionths. */
bool sl_share_meter_falls_short(SlShareMeter *meter, int share);

static inline SlXY sl_share_meter_locate(const SlShareMeter *meter, const SlSite *site) {
    return (SlXY){site->x * meter->aspect.x, site->y * meter->aspect.y};
}

/* The rough share that is seen if this size is not. */
static inline double sl_share_meter_to_share(const SlShareMeter *meter, double unseen) {
    return meter->whole > 0 ? CLAMP(1 - unseen / meter->whole, 0, 1) : 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlShareMeter, sl_share_meter_free)
