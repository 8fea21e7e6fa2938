/* Checks guards and witnesses, whoever placed them. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "solver/answer.h"

typedef enum {
    SL_VERDICT_ACCEPTED,
    SL_VERDICT_GUARD_OUTSIDE,    /* `place` is that guard */
    SL_VERDICT_GUARD_OFF_VERTEX, /* `place` is that guard, in an answer for vertex guards */
    SL_VERDICT_UNSEEN,           /* no guard sees `place` */
    SL_VERDICT_WITNESS_OUTSIDE,  /* `place` is that witness */
    SL_VERDICT_BOUND_UNPROVEN, /* `guards_needed` guards, fewer than the bound, see the witnesses */
} SlVerdictKind;

typedef struct {
    SlVerdictKind kind;
    SlPoint *place;
    int guards_needed;
} SlVerdict;

void sl_verdict_clear(SlVerdict *verdict);

/* Checks the cover, then the bound; a bound of 0 or 1 needs no witness. Returns false only if it
 * reaches no verdict, as when cancelled. */
bool sl_verify(const SlGallery *gallery, const SlAnswer *answer, SlVerdict *verdict,
               GCancellable *cancellable, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlVerdict, sl_verdict_clear)
