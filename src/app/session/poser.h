/* Poses the problem of a gallery, its terms and the options, or says in plain words why not. */
#pragma once

#include "app/session/complaint.h"
#include "solver/posing.h"

/* What the user must change. */
typedef enum {
    SL_REFUSAL_NONE,
    SL_REFUSAL_DRAWING, /* a zone or an installed guard */
    SL_REFUSAL_RANGE,
    SL_REFUSAL_METHOD,
    SL_REFUSAL_OPTIONS, /* the method's own */
} SlRefusal;

/* Zero-initialise it. Read the first group of fields freely. */
typedef struct {
    /* NULL without a gallery, or if the terms are not valid for it. A problem that no run can take
     * is still one to show and to try own guards on. */
    SlProblem *problem;
    SlRefusal refusal;
    SlComplaint complaint; /* of the refusal */
    SlTerms *terms;        /* the last ones asked about */

    SlGallery *gallery;
    SlOptions options;
} SlPoser;

void sl_poser_clear(SlPoser *poser);
/* Poses it again if anything differs from the last call, and says whether it did. `gallery` is that
 * of the drawing, or NULL. */
bool sl_poser_update(SlPoser *poser, const SlGallery *gallery, const SlDrawing *drawing,
                     const SlOptions *options);

/* Whether both ask for the same guards, target, share and budget. */
bool sl_options_pose_same(const SlOptions *a, const SlOptions *b);
/* Whether they also ask for the same method and choices. */
bool sl_options_run_same(const SlOptions *a, const SlOptions *b);
/* What is asked beyond the problem of the papers, such as "a range, a budget"; or NULL. The caller
 * frees it. */
char *sl_list_real_options(const SlOptions *options, const SlTerms *terms);
