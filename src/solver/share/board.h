/* Candidates against weighted samples: the finite problem on which guards are added and swapped. */
#pragma once

#include "solver/share/samples.h"

typedef struct {
    SlView *view;
    guint32 eras; /* in which it was a guard */
} SlCandidate;

/* Lists of numbers, one after another. */
typedef struct {
    SlIntVector starts; /* per list, and one more */
    SlIntVector items;
} SlLists;

/* Read the fields freely. */
typedef struct {
    SlSamples *samples;
    SL_VECTOR(SlCandidate) candidates; /* the crew's guards come first */
    SlLists seen;                      /* per candidate, its samples */
    SlLists seers;                     /* per sample, its candidates */
    SL_VECTOR(double) weights;         /* per sample */
    int round;
    double thinning; /* 1, or less where views overlap so much that the lists would be too long */
} SlBoard;

/* For a crew that has no guards yet. */
SlBoard *sl_board_new(SlCrew *crew);
void sl_board_free(SlBoard *board);

/* Draws new samples and candidates for about `count` guards, around the crew. Its guards of the
 * last rounds stay candidates. Returns false if stopped, which leaves the board unusable. */
bool sl_board_renew(SlBoard *board, SlCrew *crew, int count);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlBoard, sl_board_free)
