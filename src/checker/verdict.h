/* What the checker finds. */
#pragma once

#include "geometry/kernel/point.h"

/* Where a verdict has a `place`, it is the guard, witness or point in question. */
typedef enum {
    SL_VERDICT_ACCEPTED,
    SL_VERDICT_GUARD_OUTSIDE,
    SL_VERDICT_GUARD_OFF_VERTEX,
    SL_VERDICT_GUARD_OFF_WALL,
    SL_VERDICT_GUARD_IN_ZONE,
    SL_VERDICT_UNSEEN,
    SL_VERDICT_SHARE_UNPROVEN, /* only the share `proven` is */
    SL_VERDICT_UNSEEABLE_NOT_TARGET,
    SL_VERDICT_UNSEEABLE_SEEN,
    SL_VERDICT_WITNESS_OUTSIDE,
    SL_VERDICT_WITNESS_NOT_TARGET,
    SL_VERDICT_WITNESS_SEEN,      /* by an installed guard */
    SL_VERDICT_WITNESS_UNSEEABLE, /* so that it would prove any bound */
    SL_VERDICT_BOUND_UNPROVEN,    /* only the bound `proven` is */
    SL_VERDICT_CERTIFICATE_WEAK,  /* it states only the bound `proven` */
    /* One guard sees `proven` witnesses, `place` among them, that none of its sets holds. */
    SL_VERDICT_CERTIFICATE_INCOMPLETE,
    SL_VERDICT_SEARCH_FAULTY, /* the certificate that was found for the answer does not hold */
} SlVerdictKind;

/* In this order. */
typedef enum {
    SL_CHECK_GUARDS, /* where they stand */
    SL_CHECK_COVER,  /* what they see, and the unseeable point */
    SL_CHECK_BOUND,
    SL_CHECK_COUNT,
} SlCheck;

typedef struct {
    SlVerdictKind kind;
    SlPoint *place;
    int proven;
    SlCheck reached;   /* the checks before this one were passed */
    bool has_searched; /* for the lower bound, which a certificate would have spared it */
} SlVerdict;

static inline void sl_verdict_clear(SlVerdict *verdict) {
    g_clear_pointer(&verdict->place, sl_point_unref);
}

/* Each check returns whether it was passed, and so this returns false. `place` may be NULL. */
static inline bool sl_reject(SlVerdict *verdict, SlVerdictKind kind, const SlPoint *place,
                             int proven) {
    verdict->kind = kind;
    verdict->place = place != NULL ? sl_point_ref(place) : NULL;
    verdict->proven = proven;
    return false;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlVerdict, sl_verdict_clear)
