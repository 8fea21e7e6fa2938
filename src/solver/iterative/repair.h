/* Carries a cover over to a gallery that has been edited. */
#pragma once

#include "geometry/visibility/scope.h"

/* An exactly checked cover that keeps as many of `guards` in place as it easily can. They may be
 * any points: one that is not on an allowed place goes to the nearest allowed
 * vertex. Guards move a little to see what they miss, and only if that fails are more added; those
 * that can be spared are dropped. It takes milliseconds, and cancellation only makes it cruder. The
 * caller owns the result, which is NULL only if sl_complete_cover() fails. */
SlPointList *sl_repair_cover(const SlScope *scope, const SlPointList *guards,
                             GCancellable *cancellable);
