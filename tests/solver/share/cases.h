/* Small problems written out, and runs on them with a share or a budget. */
#pragma once

#include "problem/problem.h"
#include "solver/solve.h"

#define ROOM "F 0 0 6 0 6 8 0 8"
#define CORRIDOR "F 0 0 90 0 90 2 0 2"

/* Plans and points as in support/galleries.h, and fractions. All but the floor may be NULL. */
typedef struct {
    const char *floor, *range, *no_guards, *ignored, *installed, *x_scale;
    SlGuardKind kind;
    SlTarget target;
} Case;

SlProblem *pose_case(Case written);
/* `percent` and `most` may be 0. */
SlOptions ask(const SlProblem *problem, double percent, int most);
/* An answer that the checker has accepted. */
SlAnswer *solve_part(const SlProblem *problem, double percent, int most);
int prove_share(const SlProblem *problem, const SlPointList *guards);
