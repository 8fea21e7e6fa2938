/* A gallery with checked terms: all that decides which guards are a cover. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "problem/terms.h"

/* Immutable and reference-counted. Read the fields freely. */
typedef struct {
    SlGallery *gallery;
    SlGuardKind kind;
    SlTarget target;
    SlTerms *terms;       /* never NULL */
    SlGallery *no_guards; /* the terms' zones, or NULL where there are none */
    SlGallery *ignored;
} SlProblem;

/* `terms` may be NULL. Fails with G_OPTION_ERROR_BAD_VALUE and a message that names the option if a
 * zone is no valid polygon, an installed guard is outside, or the range is under a millionth of the
 * gallery's size. */
SlProblem *sl_problem_new(const SlGallery *gallery, SlGuardKind kind, SlTarget target,
                          const SlTerms *terms, GError **error);
SlProblem *sl_problem_ref(const SlProblem *problem);
void sl_problem_unref(SlProblem *problem);

/* Whether it is the problem of the papers: guards anywhere or at vertices see all of the floor. */
bool sl_problem_is_plain(const SlProblem *problem);
/* Whether a new guard may stand at the point. */
bool sl_problem_allows(const SlProblem *problem, const SlPoint *point);
/* Whether the point is strictly inside the zones, which may be NULL. */
bool sl_zones_enclose(const SlGallery *zones, const SlPoint *point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlProblem, sl_problem_unref)
