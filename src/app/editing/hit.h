/* What of a drawing lies under the pointer. */
#pragma once

#include "app/editing/handle-set.h"
#include "figure/scene/viewport.h"

enum {
    SL_POINT_REACH = 9 /* pixels */
};

typedef enum {
    SL_HIT_NOTHING,
    SL_HIT_POINT,
    SL_HIT_WALL,
    SL_HIT_RING, /* its inside; the handle is its nearest vertex */
} SlHitKind;

typedef struct {
    SlHitKind kind;
    SlHandle handle;
} SlHit;

typedef struct {
    const SlDrawing *drawing;
    const SlViewport *viewport;
    SlXY pixel;
    const SlHandleSet *ignored; /* with the walls that end at them; may be NULL */
} SlProbe;

/* The nearest point within reach, of the paths from `first` up to but not including `end`. */
SlHit sl_hit_point(const SlProbe *probe, int first, int end);
/* The index of the nearest of `points` within `reach` pixels, or SL_NONE. */
int sl_hit_list(const SlProbe *probe, const SlPointList *points, double reach);
/* A ring's wall, or the middle line of a partition whose body is in reach. */
SlHit sl_hit_wall(const SlProbe *probe);
SlHit sl_hit_partition(const SlProbe *probe);
/* A guard or witness of the paths from `first` on, else a vertex, else a wall, else the inside of a
 * hole, a zone or a floor. */
SlHit sl_hit_anything(const SlProbe *probe, int first);
/* Adds the points that make up what was hit. */
void sl_hit_select(SlHit hit, const SlDrawing *drawing, SlHandleSet *selection);

/* The t for which a + t (b - a) is nearest to `pixel`, and the distance there. */
double sl_project_on_line(SlXY pixel, SlXY a, SlXY b, double *distance);
