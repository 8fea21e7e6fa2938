#include "solver/completion.h"

static int count_unseen_triangles(SlCoverage *coverage, const SlView *view) {
    int count = 0;
    for (int i = 0; i < view->beam_count; i++) {
        const SlBeam beam = view->beams[i];
        if (!sl_coverage_is_triangle_seen(coverage, beam.triangle))
            count += sl_beam_is_whole(beam.right, beam.left) ? 2 : 1;
    }
    return count;
}

/* Every corner sees the whole triangle; this one sees most of what else is unseen. */
static SlView *choose_corner(SlCoverage *coverage, int triangle) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    SlView *best = NULL;
    int best_count = 0;
    for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
        g_autoptr(SlView) view = sl_view_new_at(guards->gallery, sl_mesh_origin(guards->mesh, h),
                                                (SlPlace){SL_PLACE_VERTEX, h});
        const int count = count_unseen_triangles(coverage, view);
        if (count > best_count) {
            g_clear_pointer(&best, sl_view_unref);
            best = g_steal_pointer(&view);
            best_count = count;
        }
    }
    return best;
}

SlPointList *sl_complete_cover(SlCoverage *coverage, int limit) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    const int first_added = guards->views.count;
    g_autoptr(SlPointList) cover = sl_point_list_new();
    for (int i = 0; i < first_added; i++)
        if (guards->views.items[i] != NULL)
            sl_point_list_add(cover, guards->views.items[i]->site.point);

    bool fits = cover->count <= limit;
    for (int triangle = 0; triangle < guards->mesh->triangle_count && fits; triangle++) {
        if (sl_coverage_is_triangle_seen(coverage, triangle))
            continue;
        fits = cover->count < limit;
        if (fits) {
            g_autoptr(SlView) view = choose_corner(coverage, triangle);
            sl_coverage_add(coverage, view);
            sl_point_list_add(cover, view->site.point);
        }
    }
    for (int i = first_added; i < guards->views.count; i++)
        sl_coverage_remove(coverage, i);
    return fits ? g_steal_pointer(&cover) : NULL;
}
