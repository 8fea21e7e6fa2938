/* One moment of a run. Pictures are derived from its points, so steps cost the solver little. */
#pragma once

#include "solver/answer.h"
#include "solver/notes.h"

typedef enum {
    SL_STEP_FIRST_WITNESSES, /* the starting witnesses are chosen */
    SL_STEP_VISIBILITY,      /* the witnesses' visibility polygons are known */
    SL_STEP_ARRANGEMENT,     /* they are overlaid, which gives the light faces */
    SL_STEP_CANDIDATES,      /* the places worth a guard are chosen */
    SL_STEP_LOWER_BOUND, /* `guards` sees the witnesses, and is a smallest such set if it meets the
                            bound */
    SL_STEP_UNSEEN,      /* `guards` leaves `unseen_count` regions unseen */
    SL_STEP_NEW_WITNESSES, /* witnesses are added where `guards` sees nothing, after `count` trial
                              witnesses have gone */
    SL_STEP_FIXED_COVER,   /* `guards` is a smallest set of `candidates` that sees the witnesses */
    SL_STEP_UPPER_BOUND,   /* `guards` covers the gallery */
    SL_STEP_SHADOW_FACES,  /* a witness stands in each shadow face of the candidates' overlay */

    SL_STEP_PROGRAM,           /* the linear program has its first `candidates` and witnesses */
    SL_STEP_RELAXATION,        /* it is solved: the fractional guards weigh `value` */
    SL_STEP_PRIMAL_SEPARATION, /* `count` witnesses are added where they weigh less than 1 */
    SL_STEP_DUAL_SEPARATION, /* the last `count` candidates are added where the packing exceeds 1 */
    SL_STEP_CUT, /* `count` cuts are added; the fractional guards give the one shown `value` */
    SL_STEP_PACKING_BOUND, /* the packing, scaled to fit everywhere, weighs `value` */
    SL_STEP_ROUNDING,      /* `guards` is a cover made from fractional guards of weight `value` */

    SL_STEP_EXTENSIONS,        /* `lines` cut the gallery into `count` cells */
    SL_STEP_GREEDY_CANDIDATES, /* the candidates are listed */
    SL_STEP_GREEDY_CHOICE, /* the best one joins `guards`, which see the share `value` of the area
                            */
    SL_STEP_RANDOM_CHOICE, /* the same for one drawn at random */
    SL_STEP_DOUBLING,      /* `count` candidates see the one witness, and double their chances */
    SL_STEP_REFINEMENT,    /* the last guard's windows give `count` new candidates */
    SL_STEP_LEFTOVERS,     /* no candidate scores, so `witnesses` mark what is still unseen */
    SL_STEP_PARTITION,     /* `lines` part star-shaped pieces, with a guard in each */
    SL_STEP_PRUNING,       /* `count` redundant guards are gone */
    SL_STEP_INDEPENDENT,   /* no guard can see two of `witnesses`, chosen from `count` points */

    SL_STEP_TRIANGULATION,  /* there are `count` triangles */
    SL_STEP_CHANNELS,       /* `count` of their diagonals, the `lines`, are cut open */
    SL_STEP_COLORING,       /* the first `count` corners have their colours */
    SL_STEP_SMALLEST_CLASS, /* `guards` has the rarest colour of the `count` corners */

    /* With a share or a budget. In all four, `guards` see roughly the share `value`. */
    SL_STEP_SHARE_SAMPLES, /* `count` samples and the `candidates` are drawn */
    SL_STEP_SHARE_SWAPS,   /* `guards` are chosen among the candidates */
    SL_STEP_SHARE_SLIDES,  /* they have slid to where they see more */
    SL_STEP_SHARE_BEST,    /* they are the best so far */

    SL_STEP_FINISHED, /* the answer: always the last step */
} SlStepKind;

/* Immutable and reference-counted. Steps share lists and points. */
typedef struct {
    SlStepKind kind;
    SlOptions options;
    const SlTerms *terms;     /* may be NULL */
    const SlPoint *unseeable; /* as in SlAnswer */
    /* At most so many billionths are unseen by the guards that make the upper bound. */
    int unseen_share;
    int iteration; /* from 1 */
    int lower_bound;
    int upper_bound;
    double seconds;
    const SlPointList *witnesses;
    int first_new_witness; /* the witnesses from here on were not in the step before */
    /* NULL where the method never lists them: sl_list_candidates() derives them. */
    const SlPointList *candidates;
    const SlPointList *guards; /* may be empty */
    int unseen_count;
    int line; /* of the pseudo-code */
    SlNotes notes;
} SlStep;

/* A copy of `draft` with references of its own to the lists. */
SlStep *sl_step_new(const SlStep *draft);
SlStep *sl_step_ref(const SlStep *step);
void sl_step_unref(SlStep *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlStep, sl_step_unref)
