/* The session's results in words. */
#pragma once

#include "app/session/session.h"

/* Plain text, translated. */
typedef struct {
    char *title;
    char *text;
    bool is_success;
    char *preface; /* on the steps that were passed over, or NULL */
} SlSummary;

void sl_summary_clear(SlSummary *summary);

SlSummary sl_summarise_run(SlSession *session);
/* The user's own points, compared with the run if there is one. */
SlSummary sl_summarise_guards(SlSession *session);
SlSummary sl_summarise_witnesses(SlSession *session);
/* Whichever of these, or the step, is on the canvas. */
SlSummary sl_summarise_canvas(SlSession *session);
/* What the proof of `answer`, which may be NULL, answers: a label for its button. The caller frees
 * it. */
char *sl_describe_question(const SlAnswer *answer);
/* "24 vertices, 2 holes, 84 m²", or "" without a gallery. The caller frees it. */
char *sl_describe_gallery(const SlGallery *gallery, SlAxes axes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSummary, sl_summary_clear)
