/* Answers to questions about a scene: what is here, who sees it, and how much is covered.
 * Whatever takes a cancellable may take seconds, so call it off the main thread. */
#pragma once

#include "figure/scene/scene.h"
#include "figure/scene/viewport.h"

/* A guard, witness or candidate. */
typedef struct {
    SlLayer layer;
    int index;            /* in the content's list, or among the derived candidates */
    const SlPoint *point; /* the scene owns it */
} SlMark;

/* The shown mark nearest to `pixel`, within `radius` pixels; of marks in one place, the topmost. */
bool sl_scene_find_mark(const SlScene *scene, const SlViewport *viewport, SlXY pixel, double radius,
                        SlMark *mark);
/* "g3", as on the canvas. The caller frees it. */
char *sl_mark_dup_label(SlLayer layer, int index);
/* "Guard g3". The caller frees it. */
char *sl_mark_dup_title(SlLayer layer, int index);

typedef struct {
    SlShape *shape;
    SlLayer viewers;      /* whose visibility polygons bound the face */
    SlPointList *seen_by; /* those of them that see it */
    bool is_light, is_shadow;
    char *title;       /* such as "Light face" */
    char *explanation; /* who sees it and why it is light or shadow, in plain text */
} SlFaceReport;

/* The face around `point` in the arrangement that the scene shows, or else in that of its viewers.
 * Fails with SL_GEOMETRY_ERROR_POINT_OUTSIDE outside the gallery. */
SlFaceReport *sl_scene_inspect_face(const SlScene *scene, const SlPoint *point,
                                    SlPictureCache *cache, GCancellable *cancellable,
                                    GError **error);
void sl_face_report_free(SlFaceReport *report);

typedef struct {
    int unseen_count; /* regions or stretches of wall; 0 exactly if the target is covered */
    double percent;   /* of the target, rounded down to a tenth: 100 only for a cover */
} SlCoverageReport;

/* Cheap after a scene of this content with unseen regions was made with the same cache. */
bool sl_content_measure_coverage(const SlContent *content, SlPictureCache *cache,
                                 SlCoverageReport *report, GCancellable *cancellable,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlFaceReport, sl_face_report_free)
