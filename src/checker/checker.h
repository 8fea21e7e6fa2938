/* Checks what an answer states, trusting only what docs/checker.md lists. */
#pragma once

#include "checker/ground.h"
#include "checker/verdict.h"

/* Proposes the text of a certificate for this bound, or for the best that holds. NULL on error. */
typedef GBytes *(*SlCertificateSearch)(SlGround *ground, const SlPointList *witnesses, int bound,
                                       GError **error);

/* All is borrowed. Shares are in billionths. */
typedef struct {
    const SlProblem *problem;
    const SlPointList *guards;
    int share;                /* they and the installed guards see at least so much */
    const SlPoint *unseeable; /* a target that no allowed place or installed guard sees, or NULL */
    int wanted_share;         /* no fewer than `lower_bound` new guards see so much */
    int lower_bound;
    const SlPointList *witnesses;
    GBytes *certificate;        /* the text of one for these witnesses, or NULL */
    SlCertificateSearch search; /* asked if the bound needs one and there is none */
} SlStatement;

/* Returns false if it reaches no verdict: when cancelled, with an SL_CERTIFICATE_ERROR, or with the
 * search's. `reached` is set even then. */
bool sl_check_statement(const SlStatement *statement, SlVerdict *verdict, GCancellable *cancellable,
                        GError **error);
