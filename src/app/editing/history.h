/* Unlimited undo and redo, as a list of drawings that share what did not change. */
#pragma once

#include "app/editing/drawing.h"

/* Zero-initialise it, then push the first drawing. */
typedef struct {
    SL_VECTOR(SlDrawing *) states;
    int current;
} SlHistory;

void sl_history_clear(SlHistory *history);
/* Keeps a reference to `drawing`, and forgets what could have been redone. */
void sl_history_push(SlHistory *history, const SlDrawing *drawing);
/* Undoes (-1) or redoes (+1), if there is anything to. */
bool sl_history_step(SlHistory *history, int direction);
bool sl_history_can_step(const SlHistory *history, int direction);

static inline const SlDrawing *sl_history_get_current(const SlHistory *history) {
    return history->states.items[history->current];
}
