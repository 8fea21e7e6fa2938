/* Depth in an arrangement whose views do not all count the same. */
#pragma once

#include "geometry/arrangement/arrangement.h"

/* Per face, the sum of the weights, none negative, of the views that see it. The caller frees it.
 */
gint64 *sl_arrangement_weigh_faces(const SlArrangement *arrangement, const gint64 *view_weights);
