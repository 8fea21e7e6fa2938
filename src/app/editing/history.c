#include "app/editing/history.h"

static void truncate_to(SlHistory *history, int count) {
    while (history->states.count > count)
        sl_drawing_unref(SL_VECTOR_POP(history->states));
}

void sl_history_clear(SlHistory *history) {
    truncate_to(history, 0);
    SL_VECTOR_CLEAR(history->states);
    history->current = 0;
}

void sl_history_push(SlHistory *history, const SlDrawing *drawing) {
    SlDrawing *kept = sl_drawing_ref(drawing);
    truncate_to(history, history->current + 1);
    history->current = history->states.count;
    SL_VECTOR_PUSH(history->states, kept);
}

bool sl_history_can_step(const SlHistory *history, int direction) {
    const int target = history->current + direction;
    return target >= 0 && target < history->states.count;
}

bool sl_history_step(SlHistory *history, int direction) {
    if (!sl_history_can_step(history, direction))
        return false;
    history->current += direction;
    return true;
}
