/* Rings with integer coordinates, on which the generators decide everything exactly. */
#pragma once

#include "base/vector.h"
#include "geometry/gallery/plan.h"

/* Lattice steps to one unit of the gallery, unless a generator says otherwise. */
#define SL_LATTICE_UNIT G_GINT64_CONSTANT(100000)

typedef struct {
    gint64 x, y;
} SlLatticePoint;

/* Closed. */
typedef struct {
    SlLatticePoint low, high;
} SlLatticeBox;

typedef SL_VECTOR(SlLatticePoint) SlLatticeRing;

/* 1 if c lies left of the line from a to b, -1 if right, 0 if on it. */
int sl_lattice_orient(SlLatticePoint a, SlLatticePoint b, SlLatticePoint c);
double sl_lattice_distance(SlLatticePoint a, SlLatticePoint b);
SlLatticePoint sl_lattice_random_point(GRand *random, SlLatticeBox box);
/* Adds the ring with each coordinate divided by `unit`. */
void sl_lattice_add_to_plan(SlPlan *plan, SlRingRole role, const SlLatticeRing *ring, gint64 unit);

static inline SlLatticeBox sl_lattice_box_around(SlLatticePoint a, SlLatticePoint b) {
    return (SlLatticeBox){{MIN(a.x, b.x), MIN(a.y, b.y)}, {MAX(a.x, b.x), MAX(a.y, b.y)}};
}

static inline bool sl_lattice_boxes_meet(SlLatticeBox a, SlLatticeBox b) {
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

static inline void sl_lattice_ring_clear(SlLatticeRing *ring) {
    SL_VECTOR_CLEAR(*ring);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlLatticeRing, sl_lattice_ring_clear)
