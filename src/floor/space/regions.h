/* Joins basins into the regions that a click can change, and guesses which of them are floor. */
#pragma once

#include "floor/space/enclosure.h"

typedef enum {
    SL_VERDICT_FLOOR,
    SL_VERDICT_BODY,     /* of a wall, or a sliver */
    SL_VERDICT_OBSTACLE, /* closed, and standing in a room */
    SL_VERDICT_OUTDOORS,
} SlVerdict;

typedef struct {
    SlVerdict verdict;
    double area, width;
    SlXY centre;
    double perimeter;
    double walled;  /* the part of that along walls */
    double painted; /* along the outlines of rooms */
    double lined;   /* along mere lines with free space behind them */
    /* Half the length of the lines that have it on one side and free space on the other. */
    double bare, faint;
    int host; /* the one region around it, or SL_NONE */
} SlRegionFacts;

/* Zero-initialise it. */
typedef struct {
    int *labels; /* the region of each triangle; SL_NONE in the open air */
    SL_VECTOR(SlRegionFacts) facts;
} SlRegions;

void sl_regions_init(SlRegions *regions, const SlBasins *basins);
void sl_regions_clear(SlRegions *regions);
