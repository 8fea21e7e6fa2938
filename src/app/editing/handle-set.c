#include "app/editing/handle-set.h"

#include <string.h>

void sl_handle_set_clear(SlHandleSet *set) {
    SL_VECTOR_CLEAR(*set);
}

/* Finds where `handle` stands or would stand, and says which. */
static bool locate(const SlHandleSet *set, SlHandle handle, int *place) {
    int low = 0;
    int high = set->count;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        const SlHandle item = set->items[middle];
        if (item.path < handle.path || (item.path == handle.path && item.index < handle.index))
            low = middle + 1;
        else
            high = middle;
    }
    *place = low;
    return low < set->count && set->items[low].path == handle.path &&
           set->items[low].index == handle.index;
}

bool sl_handle_set_has(const SlHandleSet *set, SlHandle handle) {
    int place = 0;
    return locate(set, handle, &place);
}

void sl_handle_set_add(SlHandleSet *set, SlHandle handle) {
    int place = 0;
    if (locate(set, handle, &place))
        return;
    SL_VECTOR_PUSH(*set, handle);
    memmove(set->items + place + 1, set->items + place, (set->count - 1 - place) * sizeof handle);
    set->items[place] = handle;
}

void sl_handle_set_remove(SlHandleSet *set, SlHandle handle) {
    int place = 0;
    if (!locate(set, handle, &place))
        return;
    set->count--;
    memmove(set->items + place, set->items + place + 1, (set->count - place) * sizeof handle);
}

void sl_handle_set_add_path(SlHandleSet *set, const SlDrawing *drawing, int path) {
    for (int i = 0; i < sl_drawing_count(drawing, path); i++)
        sl_handle_set_add(set, (SlHandle){path, i});
}
