/* Geometry done the slow and obvious way in plain GMP, to hold the real thing against. */
#pragma once

#include "geometry/gallery/plan.h"

int plain_orientation(const SlPoint *a, const SlPoint *b, const SlPoint *c);
/* The point where the lines a-b and c-d cross, or NULL if they are parallel. */
SlPoint *plain_crossing(const SlPoint *a, const SlPoint *b, const SlPoint *c, const SlPoint *d);
/* For FLOOR and CUT rings, or a gallery's plan, and a point that is on no wall. */
bool plain_is_floor(const SlPlan *plan, const SlPoint *point);
/* For a gallery's plan, and points of it with coordinates of a few digits. */
bool plain_sees(const SlPlan *plan, const SlPoint *from, const SlPoint *to);
