/* The terms on which real guards work: where they may stand, what they must see, and how far. */
#pragma once

#include "geometry/gallery/plan.h"

typedef enum {
    SL_GUARDS_POINT,
    SL_GUARDS_VERTEX,
    SL_GUARDS_WALL,
} SlGuardKind;

/* What must be seen. */
typedef enum {
    SL_TARGET_FLOOR,
    SL_TARGET_WALLS,
} SlTarget;

/* Shares of the target's area or length are counted in billionths. */
enum {
    SL_WHOLE_SHARE = 1000000000
};

/* As a user or a file gives them, unchecked. Reference-counted, and not changed once shared. Each
 * plan stands for the closed region that it would make as a gallery, so zones that overlap or share
 * an edge are one zone. */
typedef struct {
    SlPlan *no_guards;      /* no guard may stand strictly inside */
    SlPlan *ignored;        /* need not be seen, walls along its edges included; blocks nothing */
    SlPointList *installed; /* guards that are there already, wherever they stand */
    mpq_t range;            /* of every guard, a closed circle; 0 for no limit */
    /* Per axis, the length of one unit in the unit of the range: 1, or the metres in a degree. */
    mpq_t scale[2];
} SlTerms;

/* Empty plans and list, no range, and a scale of 1. */
SlTerms *sl_terms_new(void);
/* A copy to change. It shares the rings' points. NULL gives sl_terms_new(). */
SlTerms *sl_terms_copy(const SlTerms *terms);
SlTerms *sl_terms_ref(const SlTerms *terms);
void sl_terms_unref(SlTerms *terms);

/* Whether they have no zone, installed guard or range. So has NULL. */
bool sl_terms_are_plain(const SlTerms *terms);
/* Either may be NULL. */
bool sl_terms_equal(const SlTerms *a, const SlTerms *b);

static inline bool sl_terms_have_range(const SlTerms *terms) {
    return mpq_sgn(terms->range) > 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlTerms, sl_terms_unref)
