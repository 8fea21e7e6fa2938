/* Random problems with real guards on small grids, and brute force to hold answers against. */
#pragma once

#include "problem/problem.h"

typedef enum {
    TERM_WALL_GUARDS,
    TERM_VERTEX_GUARDS,
    TERM_NO_GUARDS,
    TERM_IGNORED,
    TERM_WALL_TARGET,
    TERM_INSTALLED,
    TERM_RANGE,
    TERM_COUNT,
} Term;

/* `terms` has a bit for each Term. Zones lie on the grid, so they often run along walls. */
SlProblem *random_problem(GRand *random, int size, unsigned terms);
/* The allowed places among those a third of a unit apart, and a sixth of each wall. */
SlPointList *sample_places(const SlProblem *problem, int size);
/* Points of the target that are in general position. */
SlPointList *sample_targets(const SlProblem *problem, int size);
/* Whether the guard sees the point within `percent` of the range. */
bool slowly_sees(const SlProblem *problem, const SlPoint *guard, const SlPoint *point,
                 double percent);
bool slowly_any_sees(const SlProblem *problem, const SlPointList *guards, const SlPoint *point,
                     double percent);
