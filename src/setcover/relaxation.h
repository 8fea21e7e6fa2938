/* The linear relaxation of a cover, with cuts. Coordinate descent proposes multipliers, and the
 * bound is computed from them in integers, so no rounding error can make it wrong. */
#pragma once

#include "base/work.h"
#include "setcover/component.h"
#include "setcover/inequality.h"

#include <gio/gio.h>

enum {
    SL_WORKING_COLUMNS_PER_ROW = 4 /* up to which the descent takes all that look promising */
};

typedef struct {
    SlInequality *inequality;
    double multiplier; /* as the descent left it */
} SlRelaxedRow;

typedef struct {
    int origin;      /* its number in the component */
    bool is_working; /* whether the descent looks at it */
} SlRelaxedColumn;

typedef struct {
    int column_count;
    SlRelaxedColumn *columns;
    double *values;
    SL_VECTOR(SlRelaxedRow) rows; /* the matrix's own come first, then the branches', then cuts */
    int first_cut;
    double estimate; /* of the optimum; unproven */
    /* In units of 1 / SL_UNIT. A cover that uses a column exceeds `bound` by at least its cost. */
    gint64 *costs;
    gint64 bound;
    SlWorkMeter meter;
    GRand *random;
    int threads; /* 1 at first */
    /* Borrowed, and NULL at first. It notes the cuts, and its weights are those of the last solve.
     */
    SlTranscript *transcript;
} SlRelaxation;

/* Starts from the component's cover. Borrows `random`. */
void sl_relaxation_init(SlRelaxation *relaxation, const SlComponent *component, GRand *random,
                        SlWorkMeter meter);
/* A copy without the columns whose flag is set. `is_banned` may be NULL. */
SlRelaxation sl_relaxation_copy(const SlRelaxation *relaxation, const bool *is_banned);
void sl_relaxation_clear(SlRelaxation *relaxation);
/* Deletes the columns whose flag is set, which renumbers the others. */
void sl_relaxation_ban(SlRelaxation *relaxation, const bool *is_banned);
gint64 sl_relaxation_count_terms(const SlRelaxation *relaxation);
/* As many as pay for jobs that each go through its terms several times. */
int sl_relaxation_count_threads(const SlRelaxation *relaxation);

/* Takes over `cut`. */
void sl_relaxation_add_cut(SlRelaxation *relaxation, SlInequality *cut);
/* Adds a row, which stays: at least one of these columns, ascending, is chosen. `number` is that of
 * its branch in the transcript. */
void sl_relaxation_require(SlRelaxation *relaxation, const SlIntVector *columns, int number);
/* Deletes the cuts that add next to nothing to the bound. */
void sl_relaxation_drop_idle(SlRelaxation *relaxation);

/* Improves the solution until the bound rounds up to `limit`, or as far as it is likely to go, for
 * at most so many sweeps. The bound and the costs hold in every case. */
void sl_relaxation_solve(SlRelaxation *relaxation, int limit, int most_sweeps,
                         GCancellable *cancellable);
/* Improves only the values and the estimate, a little. It leaves `random` alone. */
void sl_relaxation_probe(SlRelaxation *relaxation, guint32 seed);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlRelaxation, sl_relaxation_clear)
