/* A straight wall of some thickness, with its doorways, as the wall tool draws it. */
#pragma once

#include "geometry/gallery/plan.h"

/* Names the rings that a document's partitions make, so that they can be told from the others. */
#define SL_PARTITION_RING_NAME "partition"

/* Lengths are in units of the y axis. */
typedef struct {
    double middle; /* as a share of the way from the first end to the second */
    double width;
} SlDoorway;

/* It owns a reference to each member, and nobody changes those. */
typedef struct {
    SlPointList *ends; /* of its middle line: two points */
    double thickness;
    GArray *doorways; /* of SlDoorway, in any order; they may overlap */
} SlPartition;

/* An empty array that clears the partitions put into it. */
GArray *sl_partition_array_new(void);
GArray *sl_doorway_array_new(void);
