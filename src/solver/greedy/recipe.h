/* The heuristics A1 to A13 as choices among shared parts. */
#pragma once

#include "solver/greedy/cells.h"

typedef enum {
    SL_POINTS_VERTICES = 1 << 0,
    SL_POINTS_CENTRES = 1 << 1, /* of the cells */
    SL_POINTS_BOTH = SL_POINTS_VERTICES | SL_POINTS_CENTRES,
} SlPointKinds;

/* What a candidate gets for each target that it sees and no guard does. */
typedef enum {
    SL_SCORE_COUNT,
    SL_SCORE_CELL_AREA,
    SL_SCORE_WALL_LENGTH,
    SL_SCORE_WALL_SHARE,
    SL_SCORE_UNSEEN_AREA, /* it needs no targets */
} SlScore;

typedef struct {
    SlExtensionKind extensions;
    SlPointKinds candidates;
    SlPointKinds targets;
    SlScore score;
    bool refines; /* each guard's windows split the cells */
} SlRecipe;
