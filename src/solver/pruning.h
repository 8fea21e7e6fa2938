/* Makes a cover minimal: one from which no guard can be spared. */
#pragma once

#include "geometry/gallery/gallery.h"

/* Completes `guards` to a cover if they are none, then drops each guard in turn that the others
 * can do without. The order is kept. Cancellation only makes it cruder, so the result, which the
 * caller owns, is always an exactly checked cover. */
SlPointList *sl_prune_cover(const SlGallery *gallery, const SlPointList *guards,
                            GCancellable *cancellable);
