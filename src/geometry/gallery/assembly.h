/* A plan on its way to a gallery: its rings overlaid, checked, and sorted into floor and void. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "geometry/kernel/overlay.h"

typedef struct {
    int ring;
    int wall; /* counted in the plan's ring, repeated vertices included */
} SlWallSource;

typedef struct {
    const SlPlan *plan;
    SlFrame *frame;
    SlOverlay *overlay;              /* a segment's owner is its ring */
    SL_VECTOR(SlWallSource) sources; /* per segment */
    bool *is_floor;                  /* per face */
    GPtrArray *notices;
    SlFault *fault;
} SlSurvey;

/* The stages, in order. On failure they fill in the fault. */
bool sl_survey_overlay_rings(SlSurvey *survey, GError **error);
bool sl_survey_find_floor(SlSurvey *survey, GError **error);
/* Fills in the gallery's vertices and rings. */
void sl_survey_trace_rings(const SlSurvey *survey, SlGallery *gallery);

/* "the outer ring", "hole 2", or the name that the plan gives. The caller frees it. */
char *sl_survey_dup_ring_name(const SlSurvey *survey, int ring);

static inline int sl_survey_ring_of(const SlSurvey *survey, int segment) {
    return survey->sources.items[segment].ring;
}

/* Whether the half-edge has floor on its left and none on its right. */
static inline bool sl_survey_is_wall(const SlSurvey *survey, int half_edge) {
    return survey->is_floor[sl_overlay_face(survey->overlay, half_edge)] &&
           !survey->is_floor[sl_overlay_face(survey->overlay, half_edge ^ 1)];
}
