/* Answers one question at a time about a place: what it sees, or who sees the face around it. */
#pragma once

#include "app/editing/change.h"
#include "app/session/worker.h"
#include "figure/scene/inspect.h"

/* Any member may be NULL. */
typedef struct {
    SlGallery *gallery; /* whose frame `area` is in */
    char *title;
    char *text;
    SlPoint *point; /* whose view it is; NULL for a face */
    SlShape *area;
    bool is_forbidden;    /* the point is in the gallery, where real guards may not stand */
    SlPointList *seen_by; /* of a face */
} SlFinding;

/* Read `finding` freely. */
typedef struct {
    SlFinding finding;

    SlChange change;
    SlListener listener;
    SlWorker *worker;
} SlInspector;

/* It tells `change` whenever the finding changes. */
SlInspector *sl_inspector_new(SlListener listener, SlChange change);
void sl_inspector_free(SlInspector *inspector);
void sl_inspector_clear(SlInspector *inspector);

/* Only the area, for the pointer. Earlier requests still arrive, so that it keeps up with it. */
void sl_inspector_glance(SlInspector *inspector, const SlProblem *problem, const SlPoint *point);
/* `remark`, which may be NULL, follows the sentence on how much the point sees. */
void sl_inspector_ask_point(SlInspector *inspector, const SlProblem *problem, const SlPoint *point,
                            const char *title, const char *remark);
void sl_inspector_ask_face(SlInspector *inspector, const SlScene *scene, const SlPoint *point,
                           SlPictureCache *cache);
