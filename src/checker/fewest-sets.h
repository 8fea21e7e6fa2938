/* The checker's own search for a set cover, for answers that come without a certificate. */
#pragma once

#include "checker/family.h"

#include <gio/gio.h>

/* The fewest sets that hold all that the family holds, or `enough` if that is less. SL_NONE if it
 * is cancelled, or has read more entries than `most_work`. */
int sl_count_fewest_sets(const SlFamily *sets, int enough, gint64 most_work,
                         GCancellable *cancellable);
