/* Makes a cover minimal: one from which no guard can be spared. */
#pragma once

#include "geometry/visibility/scope.h"

/* Completes `guards` to a cover if they are none, then drops each guard in turn that the others
 * can do without. The order is kept. Cancellation only makes it cruder, so the result, which the
 * caller owns, is an exactly checked cover. It is NULL only if sl_complete_cover() fails. */
SlPointList *sl_prune_cover(const SlScope *scope, const SlPointList *guards,
                            GCancellable *cancellable);
/* The same for guards that are known to cover, which never fails. */
SlPointList *sl_drop_spare_guards(const SlScope *scope, const SlPointList *cover,
                                  GCancellable *cancellable);
