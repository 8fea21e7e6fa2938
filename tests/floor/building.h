/* A random building whose floor is known: rooms with doorways, an entrance, windows and pillars. It
 * stands upright at the origin, in metres. */
#pragma once

#include "floor/plane.h"

typedef enum {
    OPENING_DOORWAY,
    OPENING_ENTRANCE,
    OPENING_WINDOW,
} OpeningKind;

/* Along the middle of a wall. */
typedef struct {
    SlXYLine line;
    double width;
    bool is_outer;
    bool is_joined[2]; /* at its start, at its end: it runs into another wall */
} Wall;

typedef struct {
    Wall wall;
    OpeningKind kind;
    SlXY inward; /* the way that a door swings */
} Opening;

typedef SL_VECTOR(SlBox) BoxVector;

typedef struct {
    SL_VECTOR(Wall) walls; /* the pieces between openings */
    SL_VECTOR(Opening) openings;
    BoxVector rooms; /* between the middles of their walls */
    BoxVector pillars;
    SlBox box;
} Building;

/* With about this many rooms. Some lack a corner. */
Building *building_new(GRand *random, int room_count);
void building_free(Building *building);

/* It reaches through the walls that it joins, up to their far face. */
SlBox wall_get_body(const Wall *wall);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Building, building_free)
