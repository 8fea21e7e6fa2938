/* Turns the pointer's place into the exact point that the user most likely means. */
#pragma once

#include "app/editing/hit.h"
#include "problem/problem.h"

typedef enum {
    SL_SNAP_GRID = 1 << 0,
    SL_SNAP_VERTICES = 1 << 1, /* and walls */
    SL_SNAP_RIGHT_ANGLES = 1 << 2,
} SlSnapping;

/* The point will be joined to `pivot` by a wall. `far` ends the other wall there, or is NULL. */
typedef struct {
    const SlPoint *pivot;
    const SlPoint *far;
} SlArm;

typedef struct {
    SlProbe probe;
    SlSnapping snapping;
    SlArm arms[2];  /* those in use have a pivot */
    bool soft_grid; /* only grid points close by attract, so that a guard glides */
} SlSnapQuery;

typedef struct {
    SlPoint *point;
    bool is_attached; /* to a vertex or a wall */
    SlXY guides[2];   /* the positions of the pivots that it lines up with */
    int guide_count;
} SlSnap;

SlSnap sl_snap(const SlSnapQuery *query);
void sl_snap_clear(SlSnap *snap);
/* A point exactly on the wall, near the probe. The caller owns it. */
SlPoint *sl_snap_to_wall(const SlSnapQuery *query, SlHandle wall);

enum {
    SL_PLACE_REACH = 24 /* pixels */
};

/* For guards that keep to walls or vertices: the nearest such place of the gallery, if it is within
 * `reach` pixels. Else NULL. The caller owns it. */
SlPoint *sl_snap_to_place(const SlSnapQuery *query, const SlProblem *problem, double reach);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSnap, sl_snap_clear)
