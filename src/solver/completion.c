#include "solver/completion.h"

static int count_unseen_triangles(const SlCoverage *coverage, const SlView *view) {
    int count = 0;
    for (int i = 0; i < view->beam_count; i++) {
        const SlBeam beam = view->beams[i];
        if (!sl_coverage_is_known_seen(coverage, beam.triangle))
            count += sl_beam_is_whole(beam.right, beam.left) ? 2 : 1;
    }
    return count;
}

/* Every corner sees the whole triangle; this one sees most of what else is unseen. */
static SlView *choose_corner(const SlCoverage *coverage, int triangle) {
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

static int count_open_spokes(const SlMesh *mesh, const bool *is_seen, int vertex) {
    int count = 0;
    for (int s = mesh->spoke_starts[vertex]; s < mesh->spoke_starts[vertex + 1]; s++)
        count += !is_seen[mesh->spokes[s] / 3];
    return count;
}

/* Without any geometry, and so in linear time: a vertex sees the triangles around it. */
static void complete_blindly(const SlCoverage *coverage, SlPointList *cover) {
    const SlMesh *mesh = sl_coverage_get_guards(coverage)->mesh;
    g_autofree bool *is_seen = g_new0(bool, mesh->triangle_count);
    for (int triangle = 0; triangle < mesh->triangle_count; triangle++)
        is_seen[triangle] = sl_coverage_is_known_seen(coverage, triangle);
    for (int wanted = 8; wanted > 0; wanted--) {
        for (int vertex = 0; vertex < mesh->vertex_count; vertex++) {
            if (count_open_spokes(mesh, is_seen, vertex) < wanted)
                continue;
            sl_point_list_add(cover, mesh->sites[vertex].point);
            for (int s = mesh->spoke_starts[vertex]; s < mesh->spoke_starts[vertex + 1]; s++)
                is_seen[mesh->spokes[s] / 3] = true;
        }
    }
}

SlPointList *sl_complete_cover(SlCoverage *coverage, int limit, GCancellable *hurry) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    const int first_added = guards->views.count;
    g_autoptr(SlPointList) cover = sl_point_list_new();
    for (int i = 0; i < first_added; i++)
        if (guards->views.items[i] != NULL)
            sl_point_list_add(cover, guards->views.items[i]->site.point);

    for (int t = 0; t < guards->mesh->triangle_count && cover->count <= limit; t++) {
        if (sl_coverage_is_known_seen(coverage, t))
            continue;
        if (g_cancellable_is_cancelled(hurry)) {
            complete_blindly(coverage, cover);
            break;
        }
        if (sl_coverage_is_triangle_seen(coverage, t))
            continue;
        g_autoptr(SlView) view = choose_corner(coverage, t);
        sl_coverage_add(coverage, view);
        sl_point_list_add(cover, view->site.point);
    }
    for (int i = guards->views.count - 1; i >= first_added && !g_cancellable_is_cancelled(hurry);
         i--)
        sl_coverage_remove(coverage, i);
    return cover->count <= limit ? g_steal_pointer(&cover) : NULL;
}
