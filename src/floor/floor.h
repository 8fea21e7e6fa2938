/* Finds the floor in a plan: what its ink encloses and leaves free. This is interpretation, with
 * the tolerances that docs/plans.md states. Its result is exact rings. */
#pragma once

#include "floor/doubt.h"
#include "floor/sheet.h"
#include "geometry/gallery/plan.h"
#include "geometry/kernel/shape.h"

#include <gio/gio.h>

/* Makes the region around a place floor, or not. */
typedef struct {
    SlXY place;
    bool is_floor;
} SlClick;

/* A wall that the user adds, to close an opening. Its ends reach on to the nearest ink. */
typedef struct {
    SlXY from, to;
} SlClosing;

/* What the user says about a plan. Zero-initialise it; it owns nothing. Places are in the sheet's
 * coordinates, and lengths in units of its y axis. */
typedef struct {
    double wall_width; /* 0 to have it guessed, like the next */
    double door_width;
    const SlClick *clicks; /* of several in one region, the last counts */
    int click_count;
    bool only_clicked; /* no other region is floor, and a click outside every region is an error */
    const SlClosing *closings;
    int closing_count;
} SlFloorHints;

typedef struct {
    double x_scale;         /* x is this much longer than y */
    double metres_per_unit; /* of y; 0 if it is not known */
    double told_per_unit;   /* sentences and options give lengths times this */
} SlFloorAxes;

/* Enclosed, free and connected. Wall bodies and furniture are regions too, but no floor. */
typedef struct {
    SlShape outline; /* borrowed; in the sheet's coordinates, with holes; fill it by the even-odd
                        rule */
    bool is_floor;
} SlRegion;

typedef struct SlFloorMap SlFloorMap;

/* Not changed once it is made, so any thread may use it. */
typedef struct {
    SlPlan *rings; /* of the floor; empty if no region is floor */
    SL_VECTOR(SlRegion) regions;
    double wall_width; /* as given or guessed */
    double door_width;
    double room_width;  /* of a smallish room */
    GPtrArray *notices; /* sentences on what was guessed and left out */
    GPtrArray *doubts;  /* of SlDoubt */
    SlFloorMap *map;    /* private: all that does not depend on the clicks */
} SlFloor;

/* `counts` has a flag for each entity. `previous`, which may be
 * NULL, must be of the same sheet; if only the clicks differ, most of its work is used again. */
SlFloor *sl_floor_find(const SlSheet *sheet, const bool *counts, SlFloorAxes axes,
                       const SlFloorHints *hints, const SlFloor *previous,
                       GCancellable *cancellable, GError **error);
void sl_floor_free(SlFloor *floor);
/* The index of the region around a place, or SL_NONE. */
int sl_floor_find_region(const SlFloor *floor, SlXY place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFloor, sl_floor_free)
