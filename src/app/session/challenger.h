/* The student's attempt to beat a proof with one guard too few. Those guards are no part of the
 * document. */
#pragma once

#include "app/editing/pointer.h"
#include "solver/proof/proof.h"

/* Zero-initialise it. Read the fields freely. */
typedef struct {
    SlProof *proof; /* NULL unless a challenge is on */
    SlProblem *problem;
    SlPointList *guards; /* replaced by each move */
    int chosen;          /* the guard that was taken last, or SL_NONE */
    bool is_dragging;
} SlChallenger;

void sl_challenger_begin(SlChallenger *challenger, const SlProblem *problem, const SlProof *proof,
                         const SlPointList *cover);
void sl_challenger_clear(SlChallenger *challenger);

/* Pixels are those of the editor's viewport. Takes hold of the guard there, if there is one. */
bool sl_challenger_grab(SlChallenger *challenger, const SlEditor *editor, SlXY pixel);
/* Moves the chosen guard, or else the nearest one, unless no guard may stand there. */
void sl_challenger_move(SlChallenger *challenger, const SlEditor *editor, SlXY pixel,
                        SlPointerFlags flags);
/* For the keyboard: chooses the next (+1) or previous (-1) guard, and moves it by cells. */
void sl_challenger_choose_next(SlChallenger *challenger, int direction);
void sl_challenger_nudge(SlChallenger *challenger, const SlEditor *editor, int right, int up);
