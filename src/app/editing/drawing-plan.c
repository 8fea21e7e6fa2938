#include "app/editing/drawing-plan.h"

#include "app/editing/masonry.h"

SlPlan *sl_drawing_to_plan(const SlDrawing *drawing) {
    SlPlan *plan = sl_plan_new();
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++)
        if (!sl_drawing_is_partition(drawing, i) && !sl_drawing_is_zone(drawing, i))
            sl_plan_add_ring(plan, drawing->paths.items[i]->role, drawing->paths.items[i]->points,
                             NULL);
    sl_masonry_add_rings(drawing, plan);
    return plan;
}

int sl_drawing_find_path(const SlDrawing *drawing, SlZoneKind zone, int ring) {
    for (int path = SL_PATH_FIRST_RING; path < drawing->paths.count; path++)
        if (!sl_drawing_is_partition(drawing, path) && drawing->paths.items[path]->zone == zone &&
            ring-- == 0)
            return path;
    return SL_NONE;
}

SlDocument *sl_drawing_to_document(const SlDrawing *drawing) {
    SlDocument *document = sl_document_new();
    SlPointList **const loose[SL_PATH_FIRST_RING] = {[SL_PATH_GUARDS] = &document->guards,
                                                     [SL_PATH_WITNESSES] = &document->witnesses,
                                                     [SL_PATH_DRAFT] = &document->open_ring};
    for (int i = 0; i < SL_PATH_FIRST_RING; i++) {
        if (!loose[i])
            continue;
        sl_point_list_unref(*loose[i]);
        *loose[i] = sl_point_list_ref(sl_drawing_get_points(drawing, i));
    }
    sl_terms_unref(document->terms);
    document->terms = sl_terms_ref(drawing->terms);
    sl_plan_free(document->plan);
    document->plan = sl_drawing_to_plan(drawing);
    document->underlay = sl_underlay_copy(&drawing->underlay);
    document->axes = drawing->axes;
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        const SlPath *path = drawing->paths.items[i];
        if (!sl_drawing_is_partition(drawing, i))
            continue;
        const SlPartition partition = {sl_point_list_ref(path->points), path->thickness,
                                       g_array_ref(path->doorways)};
        g_array_append_val(document->partitions, partition);
    }
    return document;
}
