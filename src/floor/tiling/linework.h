/* Ink as straight lines that may cross, each with what it does to the floor. Lengths are steps of a
 * grid, to which the tiling rounds everything. */
#pragma once

#include "floor/plane.h"

/* Of lines that coincide, the last in this order counts. */
typedef enum {
    SL_BARRIER_NONE,
    SL_BARRIER_FAINT, /* this and the next two can close the outline, but block nothing inside it */
    SL_BARRIER_GATE,  /* not drawn: the way on which a wall would go on across an opening */
    SL_BARRIER_DOOR,
    SL_BARRIER_ROOM, /* the outline of a room; from here on they are walls */
    SL_BARRIER_LINE, /* among thick walls, it may be the edge of a terrace */
    SL_BARRIER_WALL, /* a wall for certain, however thin */
} SlBarrier;

static inline bool sl_barrier_is_wall(SlBarrier barrier) {
    return barrier >= SL_BARRIER_ROOM;
}

/* A place has a coat where the lines around it add up to more than zero for that coat. */
typedef enum {
    SL_COAT_SOLID,
    SL_COAT_AREA,    /* said or painted to be floor */
    SL_COAT_OPENING, /* takes away the walls under it */
    SL_COAT_COUNT,
} SlCoat;

typedef struct {
    SlBarrier barrier;
    float width;
    int gains[SL_COAT_COUNT]; /* from its right side to its left */
} SlLineTraits;

/* Zero-initialise it. */
typedef struct {
    SlLineVector lines;
    SL_VECTOR(SlLineTraits) traits;
    SlXYVector stops; /* further places at which the lines through them are cut */
} SlLinework;

SlXY sl_round_to_grid(SlXY place);

void sl_linework_clear(SlLinework *linework);
void sl_linework_add(SlLinework *linework, SlXYLine line, SlLineTraits traits);
/* A rectangle with the coat inside, reaching `width` / 2 to each side of the line. */
void sl_linework_add_bar(SlLinework *linework, SlXYLine line, double width, SlCoat coat,
                         SlBarrier barrier);

typedef struct {
    SlXYLine line;
    double width;
    bool reaches_on[2]; /* this end goes on by half the width even if no stroke meets it */
} SlStroke;

typedef SL_VECTOR(SlStroke) SlStrokeVector;

/* Solid bars, mitred where their ends meet. */
void sl_linework_add_strokes(SlLinework *linework, const SlStrokeVector *strokes);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlLinework, sl_linework_clear)
