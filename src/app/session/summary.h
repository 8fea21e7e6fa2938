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

/* Copies both, which may be NULL. */
SlSummary sl_summary_make(const char *title, const char *text);
/* Appends a sentence to the text. */
G_GNUC_PRINTF(2, 3) void sl_summary_add(SlSummary *summary, const char *format, ...);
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
/* "95.3%" for billionths: rounded down to a tenth, but not below a share that was `asked` for and
 * is met. The caller frees these two. */
char *sl_describe_share(int share, int asked);
/* "7 guards see 95.3%". */
char *sl_describe_seeing(int guards, int installed, const char *share);
/* "24 vertices, 2 holes, 84 m²", or "" without a gallery. The caller frees it. */
char *sl_describe_gallery(const SlGallery *gallery, SlAxes axes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSummary, sl_summary_clear)
