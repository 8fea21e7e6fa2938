/* Checks what an answer states, trusting only what docs/checker.md lists. */
#pragma once

#include "checker/advice.h"
#include "checker/verdict.h"
#include "problem/problem.h"

/* All is borrowed. Shares are in billionths. */
typedef struct {
    const SlProblem *problem;
    const SlPointList *guards;
    int share;                /* they and the installed guards see at least so much */
    const SlPoint *unseeable; /* a target that no allowed place or installed guard sees, or NULL */
    int wanted_share;         /* no fewer than `lower_bound` new guards see so much */
    int lower_bound;
    const SlPointList *witnesses;
    GBytes *certificate; /* the text of one for these witnesses, or NULL */
    SlAdviceFunc advise; /* may be NULL */
    gint64 unaided_work; /* the entries that the search for a bound reads before it asks that */
} SlStatement;

/* Returns false if it reaches no verdict: when cancelled, or with an SL_CERTIFICATE_ERROR.
 * `reached` is set even then. */
bool sl_check_statement(const SlStatement *statement, SlVerdict *verdict, GCancellable *cancellable,
                        GError **error);
