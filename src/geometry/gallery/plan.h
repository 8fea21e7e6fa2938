/* Rings as a file or a drawing gives them, unchecked: what a gallery is made from. */
#pragma once

#include "geometry/kernel/point.h"

typedef enum {
    SL_RING_FLOOR,  /* adds floor, also where earlier rings cut it away */
    SL_RING_HOLE,   /* cuts into the latest FLOOR ring only, and must overlap it */
    SL_RING_CUT,    /* cuts away whatever floor the earlier rings made */
    SL_RING_NESTED, /* a hole if an odd number of rings contain it; not mixed with other roles */
} SlRingRole;

typedef struct {
    SlRingRole role;
    SlPointList *points; /* in either direction; repeated and closing vertices do no harm */
    char *name;          /* what messages call it, or NULL for "hole 2" and the like */
} SlPlanRing;

typedef struct {
    SlPlanRing *items;
    int count;
    int capacity;
} SlPlan;

SlPlan *sl_plan_new(void);
/* A new plan that shares the point lists. */
SlPlan *sl_plan_copy(const SlPlan *plan);
void sl_plan_free(SlPlan *plan);
/* Keeps a reference to `points` and a copy of `name`, which may be NULL. */
void sl_plan_add_ring(SlPlan *plan, SlRingRole role, const SlPointList *points, const char *name);
/* A new array that borrows each ring's SlPointList. */
GPtrArray *sl_plan_list_rings(const SlPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPlan, sl_plan_free)
