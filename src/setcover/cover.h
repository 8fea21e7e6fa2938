/* Minimum set cover with a proven bound: reduction, heuristics, then branch and cut. */
#pragma once

#include "base/work.h"
#include "setcover/cover-certificate.h"

#include <gio/gio.h>

#define SL_COVER_ERROR (sl_cover_error_quark())

typedef enum {
    SL_COVER_ERROR_INFEASIBLE,  /* some row is in no column */
    SL_COVER_ERROR_BELOW_BOUND, /* a cover beats `known_bound`, so the caller's proof is wrong */
    SL_COVER_ERROR_GLPK,
} SlCoverError;

GQuark sl_cover_error_quark(void);

/* Remembers solved components between calls, and the cuts of those that change: these help while
 * the rows keep their numbers. Used by one call at a time. */
typedef struct SlCoverCache SlCoverCache;

SlCoverCache *sl_cover_cache_new(void);
void sl_cover_cache_free(SlCoverCache *cache);

/* How far to go for the bound. */
typedef enum {
    SL_PROOF_HEURISTIC, /* no relaxation */
    SL_PROOF_ROOT,      /* the linear relaxation with cuts, and covers rounded from it */
    SL_PROOF_FULL,      /* branch until the bound meets the cover */
} SlProofEffort;

typedef struct {
    int known_bound;            /* the caller has proof that no cover is smaller; 0 by default */
    int enough_bound;           /* stop once the bound reaches this; G_MAXINT by default */
    int enough_count;           /* stop once the cover is this small; 0 by default */
    SlProofEffort proof_effort; /* full by default */
    const int *start;           /* columns to begin with and to keep where that costs nothing */
    int start_count;
    bool lagrangian;            /* on by default */
    bool local_search;          /* on by default */
    gint64 least_search_effort; /* before a component of any size goes to the relaxation; 0 by
                                   default */
    guint32 seed;
    int threads;         /* 1 by default; the result does not depend on it */
    SlCoverCache *cache; /* may be NULL */
    SlWorkMeter meter;
    /* The work that a search through cases may take. One that looks set to exceed it is given up
     * early. G_MAXINT64, the default, is no limit. */
    gint64 branch_allowance;
    /* If not NULL, a zero for each column. They are replaced by a fractional cover, roughly: the
     * relaxation's where that left a gap, and elsewhere the cover. */
    double *values;
    bool wants_certificate; /* changes nothing else */
} SlCoverOptions;

SlCoverOptions sl_cover_options_default(void);

typedef struct {
    int *columns; /* always a checked cover */
    int count;
    int bound; /* proven; equals `count` unless cancelled or stopped early by an option */
    /* If wanted. It proves `bound` where that exceeds `known_bound`, and else perhaps less. */
    SlCoverCertificate *certificate;
} SlCover;

/* Cancellation is no error: the best cover and bound so far come back within 0.1 s, or
 * within 0.3 s on ten million entries. */
SlCover *sl_cover_solve(const SlMatrix *matrix, const SlCoverOptions *options,
                        GCancellable *cancellable, GError **error);
void sl_cover_free(SlCover *cover);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCover, sl_cover_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlCoverCache, sl_cover_cache_free)
