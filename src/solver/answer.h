/* The result of a run: a cover, and the witnesses that prove its lower bound. */
#pragma once

#include "geometry/kernel/point.h"
#include "setcover/cover-certificate.h"
#include "solver/options.h"

typedef enum {
    SL_PHASE_TRIANGULATION,
    SL_PHASE_VISIBILITY,
    SL_PHASE_CANDIDATES,
    SL_PHASE_SET_COVER,
    SL_PHASE_COVERAGE,
    SL_PHASE_COUNT,
} SlPhase;

/* The phase's key in JSON, such as "set_cover". */
const char *sl_phase_get_name(SlPhase phase);

typedef enum {
    SL_ANSWER_OPTIMAL,    /* the guards do what was asked, and no fewer can */
    SL_ANSWER_BOUNDED,    /* they do what was asked */
    SL_ANSWER_PARTIAL,    /* they see less: the budget ran out, or no cover was found */
    SL_ANSWER_INFEASIBLE, /* no allowed place sees `unseeable`; the guards are for the rest */
} SlAnswerStatus;

/* Its name in JSON, such as "optimal". */
const char *sl_answer_status_get_name(SlAnswerStatus status);

/* Installed guards are in neither `guards` nor a bound. */
typedef struct {
    SlPointList *guards;    /* their count is the upper bound */
    SlPointList *witnesses; /* no fewer than `lower_bound` guards of the chosen kind see them all */
    int lower_bound;
    SlCoverCertificate *certificate; /* NULL unless it was wanted and the bound exceeds 1 */
    SlOptions options;
    SlTerms *terms; /* never NULL */
    /* A proven lower estimate of what all guards see, in billionths. It is SL_WHOLE_SHARE only for
     * an exactly checked cover. */
    int share;
    SlPoint *
        unseeable; /* a target that neither an installed guard nor an allowed place sees, or NULL */
    double relaxation;  /* the last value of the linear program, or 0 if there was none */
    GArray *area_curve; /* doubles: the share of the area that the first 1, 2, ... guards see; or
                           NULL */
    int iterations;
    double seconds;
    double phase_seconds[SL_PHASE_COUNT];
    bool hit_memory_budget; /* the run ended because going on would have taken over about 1 GB */
} SlAnswer;

/* Reference-counted, with empty lists and default options. Not changed once it is shared. */
SlAnswer *sl_answer_new(void);
SlAnswer *sl_answer_ref(const SlAnswer *answer);
void sl_answer_unref(SlAnswer *answer);

SlAnswerStatus sl_answer_get_status(const SlAnswer *answer);

static inline bool sl_answer_is_optimal(const SlAnswer *answer) {
    return sl_answer_get_status(answer) == SL_ANSWER_OPTIMAL;
}

/* Whether the bounds are further apart than the options ask, although the method goes on until
 * they are not. */
bool sl_answer_was_cut_short(const SlAnswer *answer);
/* The status, or "out of memory", translated. */
const char *sl_answer_describe_result(const SlAnswer *answer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlAnswer, sl_answer_unref)
