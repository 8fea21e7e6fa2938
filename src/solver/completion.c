#include "solver/completion.h"

#include "solver/filling.h"

/* Every corner sees the whole triangle; this one sees most of what else is unseen. */
static SlView *choose_corner(SlCoverage *coverage, int triangle) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    SlView *best = NULL;
    int best_count = 0;
    for (int h = 3 * triangle; h < 3 * triangle + 3; h++) {
        g_autoptr(SlView) view = sl_view_new_at(guards->gallery, sl_mesh_origin(guards->mesh, h),
                                                (SlPlace){SL_PLACE_VERTEX, h});
        const int count = sl_rate_view(coverage, view);
        sl_coverage_count_work(coverage, sl_view_work(view));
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
    const SlPieces *targets = sl_coverage_get_scope(coverage)->targets;
    for (int t = 0; t < mesh->triangle_count; t++) {
        is_seen[t] = true;
        for (int piece = sl_pieces_first(targets, t); piece < sl_pieces_end(targets, t); piece++)
            is_seen[t] &= sl_coverage_is_known_seen(coverage, piece);
    }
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

static SlPointList *complete_at_vertices(SlCoverage *coverage, int limit, GCancellable *hurry) {
    const SlScope *scope = sl_coverage_get_scope(coverage);
    SlPointList *cover = sl_coverage_list_guards(coverage);
    for (int piece = 0; piece < sl_scope_count_targets(scope) && cover->count <= limit; piece++) {
        if (sl_coverage_is_known_seen(coverage, piece))
            continue;
        if (g_cancellable_is_cancelled(hurry)) {
            complete_blindly(coverage, cover);
            break;
        }
        if (sl_coverage_is_piece_seen(coverage, piece))
            continue;
        g_autoptr(SlView) view = choose_corner(coverage, sl_pieces_triangle(scope->targets, piece));
        sl_coverage_add(coverage, view);
        sl_point_list_add(cover, view->site.point);
    }
    return cover;
}

static SlPointList *complete_anywhere(SlCoverage *coverage, int limit, GCancellable *hurry) {
    g_autoptr(SlPointList) guards = sl_coverage_list_guards(coverage);
    return sl_fill_gaps(coverage, limit - guards->count, hurry, NULL)
               ? sl_coverage_list_guards(coverage)
               : NULL;
}

SlPointList *sl_complete_cover(SlCoverage *coverage, int limit, GCancellable *hurry) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    const int first_added = guards->views.count;
    g_autoptr(SlPointList) cover = sl_scope_trusts_vertices(sl_coverage_get_scope(coverage))
                                       ? complete_at_vertices(coverage, limit, hurry)
                                       : complete_anywhere(coverage, limit, hurry);
    for (int i = guards->views.count - 1; i >= first_added && !g_cancellable_is_cancelled(hurry);
         i--)
        sl_coverage_remove(coverage, i);
    return cover != NULL && cover->count <= limit ? g_steal_pointer(&cover) : NULL;
}

SlPointList *sl_make_greedy_cover(const SlScope *scope, GCancellable *hurry) {
    g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
    return sl_complete_cover(coverage, G_MAXINT, hurry);
}
