#include "solver/candidates.h"

SlPointList *sl_list_candidates(const SlGallery *gallery, const SlArrangement *arrangement,
                                SlCandidateChoice choice, GCancellable *cancellable) {
    g_autoptr(SlPointList) found = sl_point_list_copy(sl_gallery_get_vertices(gallery));
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        if (!sl_arrangement_get_face(arrangement, face).is_light)
            continue;
        if (g_cancellable_is_cancelled(cancellable))
            return NULL;
        if (choice == SL_CANDIDATES_BOUNDARY)
            sl_arrangement_list_corners(arrangement, face, found);
        else
            sl_point_list_take(found, sl_arrangement_dup_inner_point(arrangement, face));
    }
    sl_arrangement_list_touch_points(arrangement, found);

    g_autoptr(GHashTable) known = sl_point_set_new();
    SlPointList *candidates = sl_point_list_new();
    for (int i = 0; i < found->count; i++)
        if (sl_point_set_add(known, found->items[i]))
            sl_point_list_add(candidates, found->items[i]);
    return candidates;
}
