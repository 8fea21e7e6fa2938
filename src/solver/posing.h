/* Poses the problem that options and terms ask for, or says why no run can take it. */
#pragma once

#include "problem/problem.h"
#include "solver/options.h"

/* A range that needs more guards than this is refused. */
enum {
    SL_MOST_GUARDS = 10000
};

/* `terms` may be NULL. It is quick. Fails with G_OPTION_ERROR_BAD_VALUE, and a message that names
 * the option. */
SlProblem *sl_pose_problem(const SlGallery *gallery, const SlTerms *terms, const SlOptions *options,
                           GError **error);
