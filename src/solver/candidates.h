/* The guard positions that an arrangement of witnesses makes worth trying. */
#pragma once

#include "geometry/arrangement/arrangement.h"
#include "solver/options.h"

/* The gallery's vertices, the corners or a centre of each light face, and the points where
 * visibility polygons only touch. Any point sees no more witnesses than one of these. NULL if
 * cancelled. */
SlPointList *sl_list_candidates(const SlGallery *gallery, const SlArrangement *arrangement,
                                SlCandidateChoice choice, GCancellable *cancellable);
