/* The scale of a plan, from its own walls: files state their units wrongly, or not at all. */
#pragma once

#include "floor/line-index.h"

typedef struct {
    double room;        /* the width of a smallish room */
    double wall;        /* the usual width between the two faces of a wall; 0 if they are lines */
    double widest_wall; /* what is narrower is a wall's body or a sliver */
    double hairline;    /* a narrower gap is an accident */
} SlGauge;

/* `pen` is the usual width of the lines, and `size` about that of the drawing. */
SlGauge sl_gauge_measure(const SlLineVector *walls, const SlLineIndex *index, double pen,
                         double size);
/* If a line is one face of a wall that is at most `widest` wide, that width, and else 0. */
double sl_gauge_find_other_face(const SlLineVector *walls, const SlLineIndex *index, int line,
                                double widest);
