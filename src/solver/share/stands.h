/* Turns the search's positions into guards that stand exactly on allowed places. */
#pragma once

#include "base/random.h"
#include "problem/share-meter.h"

/* A position of the meter, and a triangle that holds it or is near. */
typedef struct {
    SlXY at;
    int triangle;
} SlWish;

typedef struct SlStands SlStands;

/* The meter must outlive it, and is charged with its work. */
SlStands *sl_stands_new(SlShareMeter *meter);
void sl_stands_free(SlStands *stands);

/* The view from about the nearest allowed place, or NULL if none is within `limit`. Each of its
 * coordinates is rounded by up to `slack`: to a grid, or more slowly to the simplest fraction. */
SlView *sl_stands_view_near(SlStands *stands, SlWish wish, double limit, double slack);
SlView *sl_stands_view_simply(SlStands *stands, SlWish wish, double slack);
/* A wish for a random allowed place. Returns false if only vertices are allowed. */
bool sl_stands_draw(const SlStands *stands, SlRandom *random, SlWish *wish);

static inline SlWish sl_wish_for(const SlShareMeter *meter, const SlView *view) {
    return (SlWish){sl_share_meter_locate(meter, &view->site), view->place.half_edge / 3};
}

/* Strictly between 0 and 1. */
static inline double sl_random_fraction(SlRandom *random) {
    return (sl_random_below(random, 1 << 30) + 0.5) / (1 << 30);
}

/* A uniform point of a convex polygon or a segment. */
SlXY sl_draw_position(SlRandom *random, const SlXY *corners, int count);
