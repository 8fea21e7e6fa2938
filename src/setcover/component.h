/* The independent parts of a reduced matrix, each with its best cover and bound so far. */
#pragma once

#include "setcover/reduce.h"
#include "setcover/transcript.h"

typedef struct {
    SlMatrix *matrix;
    SlMatrix *transpose;
    const SlReduction *reduction;
    SlIntVector row_origins;
    SlIntVector origins; /* each column's index in the whole matrix */
    SlIntVector start;   /* the columns that stand in for the caller's */
    SlIntVector cover;
    double *values;           /* of the columns in the root's relaxation, or NULL */
    GPtrArray *derivations;   /* of the cuts to begin a relaxation with */
    int bound;                /* proven from this component alone */
    SlTranscript *transcript; /* of the bound's proof; NULL unless a certificate is wanted */
    guint spent_stages; /* a bit for each stage that has run its course without closing the gap */
} SlComponent;

/* Splits the kept rows and columns into an array that owns its SlComponents, smallest first, which
 * borrow `reduction`. Rows keep their order and columns are sorted by content, so that equal parts
 * give equal matrices. */
GPtrArray *sl_components_new(const SlMatrix *matrix, const SlReduction *reduction, const int *start,
                             int start_count);
/* The component's row that is, or dominates, `row` of the whole matrix; else SL_NONE. */
int sl_component_find_row(const SlComponent *component, int row);
/* If `columns` are a cover, takes over those parts of it that beat the component's own. */
void sl_component_offer(SlComponent *component, const int *columns, int count);
/* An empty transcript for a new proof, or NULL if the component keeps none. */
SlTranscript *sl_component_new_transcript(const SlComponent *component);
/* If `bound` is higher than the component's, takes it and a copy of its finished proof. */
void sl_component_raise_bound(SlComponent *component, int bound, const SlTranscript *transcript);
/* The same for a proof that a close with the transcript's weights would finish. */
void sl_component_close_bound(SlComponent *component, int bound, SlTranscript *transcript);

/* When work on a component may stop although its own cover and bound have not met. */
typedef struct {
    int count; /* a cover this small is enough */
    int bound; /* a bound this high is enough */
} SlGoal;

static inline bool sl_component_is_done(const SlComponent *component, SlGoal goal) {
    return component->cover.count <= MAX(component->bound, goal.count) ||
           component->bound >= goal.bound;
}
