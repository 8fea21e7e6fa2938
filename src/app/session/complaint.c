#include "app/session/complaint.h"

#include "app/editing/drawing-plan.h"

void sl_complaint_clear(SlComplaint *complaint) {
    g_clear_pointer(&complaint->text, g_free);
    g_clear_pointer(&complaint->walls, sl_shape_free);
    g_clear_pointer(&complaint->place, sl_point_unref);
}

void sl_complaint_mark_fault(SlComplaint *complaint, const SlDrawing *drawing, SlZoneKind zone,
                             const SlFault *fault) {
    complaint->walls = sl_shape_new();
    complaint->place = fault->place ? sl_point_ref(fault->place) : NULL;
    const int path = sl_drawing_find_path(drawing, zone, fault->ring);
    if (path == SL_NONE)
        return;
    for (SlHandle at = {path, 0}; at.index < sl_drawing_count(drawing, path); at.index++) {
        if (fault->walls[0] != SL_NONE && at.index != fault->walls[0] &&
            at.index != fault->walls[1])
            continue;
        sl_shape_add_line(complaint->walls, sl_drawing_get_position(drawing, at),
                          sl_drawing_get_position(drawing, sl_drawing_neighbour(drawing, at, 1)));
    }
}

char *sl_text_dup_capitalised(const char *message) {
    GString *text = g_string_new(g_utf8_next_char(message));
    g_string_prepend_unichar(text, g_unichar_totitle(g_utf8_get_char(message)));
    return g_string_free(text, FALSE);
}
