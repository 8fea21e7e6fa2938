/* Turns positions into pixels and cuts away what lies outside a window. Cairo, and the readers of
 * our exports, draw edges wrongly once their ends are some 100,000 pixels away. */
#pragma once

#include "figure/mosaic/arc-outline.h"
#include "figure/scene/viewport.h"

/* Set `viewport` and `window`, and zero the rest. */
typedef struct {
    const SlViewport *viewport;
    SlBox window;     /* in pixels */
    SlOutline pixels; /* the results, appended as rings; its arcs are round */
    SlOutline scratch[2];
} SlClipper;

void sl_clipper_clear(SlClipper *clipper);
/* Appends at most one ring. Where it is cut, it runs along the window's edge. */
void sl_clip_polygon(SlClipper *clipper, const SlXY *positions, int count);
/* Appends each piece of an open line as a ring. */
void sl_clip_line(SlClipper *clipper, const SlXY *positions, int count);
/* Either of those for a ring that may have arcs. They stay arcs where they are in the window. */
void sl_clip_ring(SlClipper *clipper, const SlOutline *outline, int ring, bool is_closed);

static inline SlBox sl_box_grow(SlBox box, double by) {
    return (SlBox){{box.min.x - by, box.min.y - by}, {box.max.x + by, box.max.y + by}};
}

/* Its `min` exceeds its `max` if they do not meet. */
static inline SlBox sl_box_intersect(SlBox a, SlBox b) {
    return (SlBox){{MAX(a.min.x, b.min.x), MAX(a.min.y, b.min.y)},
                   {MIN(a.max.x, b.max.x), MIN(a.max.y, b.max.y)}};
}

static inline bool sl_box_contains(SlBox box, SlXY xy) {
    return xy.x >= box.min.x && xy.x <= box.max.x && xy.y >= box.min.y && xy.y <= box.max.y;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlClipper, sl_clipper_clear)
