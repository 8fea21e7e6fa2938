/* The witnesses to start from (Tozoni, de Rezende and de Souza 2016, section 4.4). */
#pragma once

#include "geometry/visibility/scope.h"
#include "solver/options.h"

/* A point, which its vector owns, and where it is in the mesh. */
typedef struct {
    SlSite site;
    SlPlace place;
} SlPlacedPoint;

typedef SL_VECTOR(SlPlacedPoint) SlPlacedPoints;

/* Takes over the reference to `point`, which must be in the gallery, probably in `triangle`. */
void sl_placed_points_take(SlPlacedPoints *points, const SlMesh *mesh, SlPoint *point,
                           int triangle);
/* Drops those from `first` on that no new guard must see. */
void sl_placed_points_keep_needed(SlPlacedPoints *points, int first, const SlScope *scope);
void sl_placed_points_clear(SlPlacedPoints *points);

/* Appends distinct points, at least one in each part of the gallery. */
void sl_choose_first_witnesses(const SlGallery *gallery, SlWitnessChoice choice,
                               SlPlacedPoints *witnesses);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlPlacedPoints, sl_placed_points_clear)
