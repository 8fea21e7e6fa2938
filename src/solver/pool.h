/* Witnesses, and the maximal sets of them that one guard can see, kept up as witnesses come. */
#pragma once

#include "base/work.h"
#include "geometry/visibility/spots.h"
#include "setcover/matrix.h"
#include "solver/options.h"

/* The entries that a matrix may have. With the copies that set cover makes, that is about 1 GB. */
enum {
    SL_ENTRY_BUDGET = 40000000
};

void sl_set_budget_error(GError **error);

typedef struct SlPool SlPool;

/* Witnesses must have the scope's range. One that no allowed place sees is in no column. */
SlPool *sl_pool_new(const SlScope *scope);
void sl_pool_free(SlPool *pool);
const SlBeamIndex *sl_pool_get_witnesses(const SlPool *pool);
void sl_pool_add_witness(SlPool *pool, const SlView *witness);
/* One unless set. The result does not depend on it. */
void sl_pool_set_threads(SlPool *pool, int threads);
/* Replaces SL_ENTRY_BUDGET, and has updates report their work. */
void sl_pool_set_budget(SlPool *pool, int most_entries, SlWorkMeter meter);

/* Takes the new witnesses into account, which renumbers the columns. After a failure the pool
 * is fit only to be freed. */
bool sl_pool_update(SlPool *pool, GCancellable *cancellable, GError **error);
/* A row per witness and a column per set. */
const SlMatrix *sl_pool_get_matrix(const SlPool *pool);
/* The view of a guard that sees the column's witnesses. */
SlView *sl_pool_dup_guard(const SlPool *pool, int column, SlStance stance);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPool, sl_pool_free)
