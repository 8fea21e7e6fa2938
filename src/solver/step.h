/* One moment of a run. Pictures are derived from its points, so steps cost the solver little. */
#pragma once

#include "solver/answer.h"

typedef enum {
    SL_STEP_FIRST_WITNESSES, /* the starting witnesses are chosen */
    SL_STEP_VISIBILITY,      /* the witnesses' visibility polygons are known */
    SL_STEP_ARRANGEMENT,     /* they are overlaid, which gives the light faces */
    SL_STEP_CANDIDATES,      /* the places worth a guard are chosen */
    SL_STEP_LOWER_BOUND,     /* `guards` is a smallest set that sees the witnesses */
    SL_STEP_UNSEEN,          /* `guards` leaves `unseen_count` regions unseen */
    SL_STEP_NEW_WITNESSES,   /* witnesses are added where `guards` sees nothing */
    SL_STEP_FIXED_COVER,  /* `guards` is a smallest set of `candidates` that sees the witnesses */
    SL_STEP_UPPER_BOUND,  /* `guards` covers the gallery */
    SL_STEP_SHADOW_FACES, /* a witness stands in each shadow face of the candidates' overlay */
    SL_STEP_FINISHED,     /* the answer: always the last step */
} SlStepKind;

/* Immutable and reference-counted. Steps share lists and points. */
typedef struct {
    SlStepKind kind;
    SlOptions options;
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
} SlStep;

/* A copy of `draft` with references of its own to the lists. */
SlStep *sl_step_new(const SlStep *draft);
/* The last step of the run that gave this answer. */
SlStep *sl_step_new_from_answer(const SlAnswer *answer);
SlStep *sl_step_ref(const SlStep *step);
void sl_step_unref(SlStep *step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlStep, sl_step_unref)
