/* Roughly how much floor is still unseen as guards come, in doubles. For scores and charts only:
 * coverage.h decides whether anything is unseen. Areas are shares of the gallery's. */
#pragma once

#include "geometry/visibility/view.h"

typedef struct SlAreaMeter SlAreaMeter;

SlAreaMeter *sl_area_meter_new(const SlGallery *gallery);
void sl_area_meter_free(SlAreaMeter *meter);
/* The unseen area that this view sees. */
double sl_area_meter_measure(SlAreaMeter *meter, const SlView *view);
/* Counts the view as seen from now on, and returns the area seen so far. */
double sl_area_meter_add(SlAreaMeter *meter, const SlView *view);

/* Doubles: the area that the first 1, 2, ... guards see. One outside the gallery sees nothing. The
 * caller owns the result, which is NULL if cancelled. */
GArray *sl_measure_area_curve(const SlGallery *gallery, const SlPointList *guards,
                              GCancellable *cancellable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlAreaMeter, sl_area_meter_free)
