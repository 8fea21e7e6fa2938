/* Chooses how to split a node: into the covers that use one of a set of columns, and those that use
 * none. Many columns are nearly alike, so banning a single one would barely move the bound; the
 * sets are the columns that two rows share, as in Ryan and Foster's rule. */
#pragma once

#include "setcover/relaxation.h"

/* What the splits that were tried at a row have done. Zeros at first. */
typedef struct {
    int tries;
    double rise; /* of the estimates, in the mean of the latest tries */
} SlRowRecord;

/* Replaces `set` with columns of the solved relaxation, ascending. Returns false if the node needs
 * no split, because it holds no cover below `limit` but one that the component has now been
 * offered. The weights of the transcript then prove that. `records` has one for each of the
 * component's rows, and leads the search to where splits have paid. */
bool sl_branch_choose(SlComponent *component, const SlRelaxation *relaxation, int limit,
                      SlRowRecord *records, GCancellable *cancellable, SlIntVector *set);
/* A flag for each column of the relaxation, set for those in `set`. The caller frees it. */
bool *sl_branch_flag_columns(const SlRelaxation *relaxation, const SlIntVector *set);
