/* What a figure is of: a gallery, and the points of a step, of an answer or of the user. */
#pragma once

#include "figure/scene/layer.h"
#include "geometry/gallery/gallery.h"
#include "solver/answer.h"
#include "solver/step.h"

/* Immutable, reference-counted and cheap to make. Read the fields freely. */
typedef struct {
    const SlGallery *gallery;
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
} SlContent;

SlContent *sl_content_new_for_gallery(const SlGallery *gallery);
/* `previous` is the step before, which tells what is new, or NULL. */
SlContent *sl_content_new_for_step(const SlGallery *gallery, const SlStep *step,
                                   const SlStep *previous);
SlContent *sl_content_new_for_answer(const SlGallery *gallery, const SlAnswer *answer);
/* The user's own points. Either list may be NULL. Points outside the gallery are marked as stray
 * and see nothing. `viewers` is SL_LAYER_GUARDS or SL_LAYER_WITNESSES. */
SlContent *sl_content_new_for_points(const SlGallery *gallery, const SlPointList *guards,
                                     const SlPointList *witnesses, SlLayer viewers);
SlContent *sl_content_ref(const SlContent *content);
void sl_content_unref(SlContent *content);

/* A few words and a few sentences of plain text, for a caption. The caller frees them. */
char *sl_content_dup_title(const SlContent *content);
char *sl_content_dup_explanation(const SlContent *content);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlContent, sl_content_unref)
