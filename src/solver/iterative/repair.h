/* Carries a cover over to a gallery that has been edited. */
#pragma once

#include "geometry/gallery/gallery.h"
#include "solver/options.h"

/* An exactly checked cover that keeps as many of `guards` in place as it easily can. They may be
 * any points: one that is outside, or off the vertices where it must not be, goes to the nearest
 * vertex. Guards move a little to see what they miss, and only if that fails are more added; those
 * that can be spared are dropped. It takes milliseconds, and cancellation only makes it cruder. The
 * caller owns the result. */
SlPointList *sl_repair_cover(const SlGallery *gallery, SlGuardKind kind, const SlPointList *guards,
                             GCancellable *cancellable);
