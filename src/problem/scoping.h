/* Works out a problem's scope. */
#pragma once

#include "geometry/visibility/scope.h"
#include "problem/problem.h"

/* The caller owns it. */
SlScope *sl_problem_dup_scope(const SlProblem *problem);
/* Roughly the fewest guards whose circles alone could hold the targets; 0 without a range. */
double sl_problem_count_circles(const SlProblem *problem);
