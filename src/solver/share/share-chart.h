/* The share that good guards see, for each number of them: a chart from which to pick one. */
#pragma once

#include "problem/problem.h"

#include <gio/gio.h>

/* Immutable and reference-counted. Read the fields freely. */
typedef struct {
    double installed; /* the rough share, from 0 to 1, that the installed guards see alone */
    GArray *curve;    /* doubles, ascending: the same with 1, 2, ... new guards */
    GPtrArray
        *stages; /* ever longer SlPointList; a count's guards begin the first that has enough */
} SlShareChart;

/* Goes on until 99.9% is seen, more guards add next to nothing, or there are `most_guards`, unless
 * that is 0. It takes about a second on a large map, where a run with that budget sees more. NULL
 * if cancelled. */
SlShareChart *sl_share_chart_new(const SlProblem *problem, int most_guards,
                                 GCancellable *cancellable);
SlShareChart *sl_share_chart_ref(const SlShareChart *chart);
void sl_share_chart_unref(SlShareChart *chart);

/* The guards that see curve[count - 1], on allowed places. A run with them as its old guards and a
 * budget of `count` starts from there. The caller owns the list. */
SlPointList *sl_share_chart_dup_guards(const SlShareChart *chart, int count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlShareChart, sl_share_chart_unref)
