/* What a figure is of: a problem, and the points of a step, of an answer or of the user. */
#pragma once

#include "figure/scene/layer.h"
#include "formats/axes.h"
#include "problem/problem.h"
#include "solver/answer.h"
#include "solver/proof/highlights.h"
#include "solver/proof/proof.h"

/* Immutable, reference-counted and cheap to make. Read the fields freely. */
typedef struct {
    const SlProblem *problem;
    const SlGallery *gallery;      /* the problem's */
    const SlPoint *unseeable;      /* as in SlAnswer */
    const SlPointList *witnesses;  /* may be empty */
    const SlPointList *guards;     /* may be empty */
    const SlPointList *candidates; /* NULL where they are derived on demand */
    int first_new_witness;
    int first_new_candidate;
    const SlPointList *earlier_guards; /* guards that are not among these are new; may be NULL */
    SlOptions options;
    /* Each is SL_LAYER_GUARDS, SL_LAYER_WITNESSES or SL_LAYER_CANDIDATES. */
    SlLayer viewers;              /* whose visibility polygons and coverage depth are shown */
    SlLayer overlaid;             /* whose arrangement, light faces and shadow faces are shown */
    SlLayerSet explaining_layers; /* the layers to turn on for it */
    SlLayerSet possible_layers;   /* the layers that can have anything to show */
    const SlStep *step;           /* NULL unless it is of a step */
    const SlAnswer *answer;       /* NULL unless it is of an answer */
    int first_new_corner;         /* of Fisk's colouring */
    int lower_bound;              /* that the witnesses prove, or 0 if they claim none */
    int share;                 /* as in SlAnswer, for a step's best guards; 0 for the user's own */
    bool is_proof;             /* it is about why that bound holds */
    const SlProof *challenged; /* the proof that the guards try to beat, or NULL */
    char *preface;             /* on the steps passed over, to go above the explanation; or NULL */
} SlContent;

SlContent *sl_content_new_for_gallery(const SlGallery *gallery);
/* The problem of a step or an answer is that of its own options and terms, which must be valid for
 * the gallery. `previous` is the step before, which tells what is new, or NULL. */
SlContent *sl_content_new_for_step(const SlGallery *gallery, const SlStep *step,
                                   const SlStep *previous);
SlContent *sl_content_new_for_answer(const SlGallery *gallery, const SlAnswer *answer);
/* The user's own points. Either list may be NULL. Points outside the gallery, and guards that do
 * not count, are marked as stray and see nothing. `viewers` is SL_LAYER_GUARDS or
 * SL_LAYER_WITNESSES. */
SlContent *sl_content_new_for_problem(const SlProblem *problem, const SlPointList *guards,
                                      const SlPointList *witnesses, SlLayer viewers);
/* The same for the plain problem. */
SlContent *sl_content_new_for_points(const SlGallery *gallery, const SlPointList *guards,
                                     const SlPointList *witnesses, SlLayer viewers);
/* "Why not fewer?": the proof of a content whose `possible_layers` have one, such as an answer's.
 * Its scene finds the proof; see sl_scene_get_proof(). */
SlContent *sl_content_new_for_proof(const SlContent *content);
/* The user's guards against a proof, with the witnesses that they miss lit. Its scene is quick. */
SlContent *sl_content_new_for_challenge(const SlGallery *gallery, const SlProof *proof,
                                        const SlPointList *guards);
/* A step or the proof, after a sentence on what was passed over. `steps` holds SlStep. */
SlContent *sl_content_new_for_highlight(const SlGallery *gallery, const GPtrArray *steps,
                                        SlHighlight highlight);
SlContent *sl_content_ref(const SlContent *content);
void sl_content_unref(SlContent *content);

/* Whether a guard here sees anything: in the gallery, and unless the problem is plain, on an
 * allowed place. */
bool sl_content_counts_guard(const SlContent *content, const SlPoint *guard);
/* Whether it is of an answer, or of the last step. */
static inline bool sl_content_is_answer(const SlContent *content) {
    return content->answer || (content->step && content->step->kind == SL_STEP_FINISHED);
}

/* A few words and a few sentences of plain text, for a caption. The caller frees them.
 * sl_scene_dup_explanation() adds the words of a proof. */
char *sl_content_dup_title(const SlContent *content);
char *sl_content_dup_explanation(const SlContent *content);
/* What is asked, in sentences. The caller frees them. */
char *sl_content_dup_task(const SlContent *content, SlAxes axes);
/* What an answer's guards see and what is proven, in sentences. The caller frees them. */
char *sl_content_dup_result(const SlContent *content, bool names_witnesses);

static inline bool sl_content_has_plain_task(const SlContent *content) {
    return sl_problem_is_plain(content->problem) && !sl_options_accept_part(&content->options);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlContent, sl_content_unref)
