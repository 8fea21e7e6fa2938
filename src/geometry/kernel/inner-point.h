/* An exact point with short coordinates strictly inside any polygon. */
#pragma once

#include "geometry/kernel/point.h"

/* Ring i of the polygon ends before corner ring_ends[i]. The caller owns the result. */
SlPoint *sl_find_inner_point(const SlPointList *corners, const int *ring_ends);
