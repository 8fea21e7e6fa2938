/* Finds door swings in an upright scan: a quarter circle, and the leaf along one of its radii. */
#pragma once

#include "floor/pixels/scan.h"

typedef struct {
    SlXY hinge;
    SlXY leaf, doorway; /* the directions from the hinge */
    double radius;
    bool is_clear; /* which of the two is the doorway */
} SlDoor;

typedef SL_VECTOR(SlDoor) SlDoors;

SlDoors sl_doors_find(const SlScan *scan);
/* Takes the arcs and the leaves out of a mask. */
void sl_doors_erase(const SlDoors *doors, SlRaster *mask, double pen);
/* Clears each doorway, through a wall of up to this width. */
void sl_doors_open(const SlDoors *doors, SlRaster *mask, double width);
/* The share of the doors that hang in the walls of this mask; 1 without doors. */
double sl_doors_measure_support(const SlDoors *doors, const SlRaster *walls);

static inline void sl_doors_clear(SlDoors *doors) {
    SL_VECTOR_CLEAR(*doors);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlDoors, sl_doors_clear)
