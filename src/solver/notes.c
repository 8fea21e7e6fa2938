#include "solver/notes.h"

void sl_notes_hold(const SlNotes *notes) {
    const SlWeights *const weights[] = {notes->cover, notes->packing, notes->cut};
    for (size_t i = 0; i < G_N_ELEMENTS(weights); i++)
        if (weights[i] != NULL)
            sl_weights_ref(weights[i]);
    if (notes->lines != NULL)
        g_bytes_ref(notes->lines);
    if (notes->corners != NULL)
        g_bytes_ref(notes->corners);
}

void sl_notes_clear(SlNotes *notes) {
    g_clear_pointer(&notes->cover, sl_weights_unref);
    g_clear_pointer(&notes->packing, sl_weights_unref);
    g_clear_pointer(&notes->cut, sl_weights_unref);
    g_clear_pointer(&notes->lines, g_bytes_unref);
    g_clear_pointer(&notes->corners, g_bytes_unref);
}

void sl_notes_take_lines(SlNotes *notes, SlShape *lines) {
    g_clear_pointer(&notes->lines, g_bytes_unref);
    notes->lines = g_bytes_new_take(g_steal_pointer(&lines->positions.items),
                                    lines->positions.count * sizeof(SlXY));
    sl_shape_free(lines);
}
