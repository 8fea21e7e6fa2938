/* Why fewer guards cannot do: few witnesses, in groups that a person can check one by one. */
#pragma once

#include "base/work.h"
#include "geometry/visibility/view.h"
#include "problem/problem.h"
#include "solver/answer.h"

/* Why a group needs its guards, simplest first. */
typedef enum {
    SL_ARGUMENT_ALONE,    /* one witness, which needs a guard */
    SL_ARGUMENT_COUNTING, /* no guard sees more than `capacity` of the witnesses */
    SL_ARGUMENT_WEIGHTS,  /* no guard sees a weight of more than `capacity` */
    SL_ARGUMENT_SEARCH,   /* only a search through cases shows it */
} SlArgument;

/* No guard sees witnesses of two groups, so what the groups need adds up. */
typedef struct {
    int first, count; /* its witnesses, in the proof's list */
    int guards;       /* that it needs */
    SlArgument argument;
    int total, capacity; /* unless it is a search: total > (guards - 1) * capacity */
} SlProofGroup;

/* Immutable and reference-counted. Read the fields freely. */
typedef struct {
    SlProblem *problem;
    SlGuardKind kind; /* the problem's */
    int bound;        /* the sum of what the groups need */
    SlPointList *witnesses;
    SlViewList *views;              /* per witness */
    SlIntVector weights;            /* per witness; 1 unless its group argues by weights */
    SL_VECTOR(SlProofGroup) groups; /* simplest first */
    bool is_minimal;                /* it is shown that no witness can be spared */
} SlProof;

/* It borrows its members. */
typedef struct {
    const SlPointList *witnesses; /* those that no new guard must or can see are ignored */
    int bound;                    /* that they are known to prove */
    SlGuardKind kind;
    SlTarget target;
    const SlTerms *terms; /* valid for the gallery, or NULL */
    /* With a cover, the proof may take other witnesses that make it simpler. May be NULL. */
    const SlPointList *cover;
    gint64 budget; /* of work, as in base/work.h */
} SlProofRequest;

#define SL_PROOF_BUDGET (4000 * SL_WORK_MILLISECOND)

/* With SL_PROOF_BUDGET. */
SlProofRequest sl_proof_request_for_answer(const SlAnswer *answer);

/* The same request always gives the same proof. When the budget is spent, the rest stays as it is.
 * A bound that a short search refutes is lowered, but verify one from a file first. Fails only if
 * cancelled, or for terms that do not suit the gallery. */
SlProof *sl_proof_new(const SlGallery *gallery, const SlProofRequest *request,
                      GCancellable *cancellable, GError **error);
SlProof *sl_proof_ref(const SlProof *proof);
void sl_proof_unref(SlProof *proof);

/* That of the hardest group. */
static inline SlArgument sl_proof_get_argument(const SlProof *proof) {
    return proof->groups.count > 0 ? SL_VECTOR_LAST(proof->groups).argument : SL_ARGUMENT_ALONE;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlProof, sl_proof_unref)
