/* Decides which basins are indoors. */
#pragma once

#include "floor/space/basins.h"

typedef struct {
    double door_width; /* the one that was used */
    bool was_widened;  /* since the first guess enclosed next to nothing */
    bool is_thick;     /* thick walls go round the building, so mere lines enclose no room */
    int closed_count;  /* of the openings to the outside */
} SlEnclosure;

SlEnclosure sl_basins_enclose(SlBasins *basins, bool may_widen);
