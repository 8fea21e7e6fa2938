/* Carves the places for guards and the targets out of the mesh, along the edges of zones. */
#pragma once

#include "geometry/visibility/pieces.h"
#include "problem/problem.h"

/* A piece is halved until its box fits `tile`, a width and height in the frame. */
#define SL_NO_TILE ((SlXY){INFINITY, INFINITY})

/* Every allowed place that is no vertex is on one of the pieces. */
SlPieces *sl_carve_places(const SlProblem *problem, SlXY tile);
/* The closure of what the ignored zones leave of the floor or the walls. No two pieces overlap. */
SlPieces *sl_carve_targets(const SlProblem *problem, SlXY tile);
