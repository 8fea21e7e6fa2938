/* Chooses how to split a node: into the covers that use one of a set of columns, and those that use
 * none. Many columns are nearly alike, so banning a single one would barely move the bound; the
 * sets are the columns that two rows share, as in Ryan and Foster's rule. */
#pragma once

#include "setcover/relaxation.h"

/* The caller's, because a GLPK error skips all clean-up on the way out. */
typedef struct {
    SlIntVector columns; /* the chosen set, ascending; empty if the solution is integral */
    GByteArray *basis;
} SlBranch;

/* Needs the relaxation solved, and leaves only its basis as it was. */
void sl_branch_choose(SlBranch *branch, const SlComponent *component, SlRelaxation *relaxation,
                      double cutoff, GCancellable *cancellable);
