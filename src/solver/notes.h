/* What a step shows beyond its witnesses, candidates and guards. SlStepKind says what each kind of
 * step means by the members; those that it does not use may be left over from an earlier step. */
#pragma once

#include "geometry/kernel/shape.h"
#include "solver/weights.h"

enum {
    SL_COLOR_COUNT = 3
};

typedef struct {
    SlXY position;
    int color;
    int triangle; /* of the mesh, in which it gets its colour */
} SlColoredCorner;

/* Each pointer may be NULL, and holds a reference. */
typedef struct {
    double value;
    int count;
    SlWeights *cover;   /* fractional guards */
    SlWeights *packing; /* fractional witnesses and cuts: the dual solution */
    SlWeights *cut;     /* a single cut of weight 1 */
    GBytes *lines;      /* pairs of SlXY */
    GBytes *corners;    /* SlColoredCorner */
} SlNotes;

/* Takes references for a copy made by assignment. */
void sl_notes_hold(const SlNotes *notes);
void sl_notes_clear(SlNotes *notes);
/* Takes the positions of `lines`, whose rings have two each, and frees the rest of it. */
void sl_notes_take_lines(SlNotes *notes, SlShape *lines);
