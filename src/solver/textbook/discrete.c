#include "solver/textbook/discrete.h"

#include "solver/first-witnesses.h"
#include "solver/pool.h"

void sl_discrete_choose_witnesses(SlRun *run) {
    g_auto(SlPlacedPoints) chosen = {0};
    sl_choose_first_witnesses(run->gallery, run->options.choices[SL_CHOICE_WITNESSES], &chosen);
    for (int i = 0; i < chosen.count; i++)
        sl_point_list_add(run->witnesses, chosen.items[i].site.point);
}

SlArrangement *sl_discrete_arrange(SlRun *run, const SlPointList *points, SlPhase phase,
                                   GError **error) {
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(run->gallery, points, run->cancellable, error);
    sl_run_enter(run, phase);
    return views == NULL ? NULL : sl_arrangement_new(run->gallery, views, run->cancellable, error);
}

/* A row per witness and a column per candidate. */
static SlMatrix *build_matrix(SlRun *run, GError **error) {
    g_autoptr(SlBeamIndex) index = sl_beam_index_new(run->gallery);
    for (int w = 0; w < run->witnesses->count; w++) {
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return NULL;
        g_autoptr(SlView) view = sl_view_new(run->gallery, run->witnesses->items[w]);
        sl_beam_index_add(index, view);
    }
    g_autoptr(SlMatrix) matrix = sl_matrix_new(run->witnesses->count);
    g_auto(SlIntVector) seers = {0};
    for (int c = 0, triangle = SL_NONE; c < run->candidates->count; c++) {
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return NULL;
        const SlSite site = sl_site_make(index->mesh->frame, run->candidates->items[c]);
        const SlPlace place = sl_mesh_locate(index->mesh, &site, triangle);
        triangle = place.half_edge / 3;
        sl_beam_index_find_seers(index, &site, place, &seers);
        sl_matrix_add_column(matrix, seers.items, seers.count);
        if (sl_matrix_entry_count(matrix) > SL_ENTRY_BUDGET) {
            sl_set_budget_error(error);
            return NULL;
        }
    }
    return g_steal_pointer(&matrix);
}

bool sl_discrete_cover(SlRun *run, int known_bound, int enough_bound, int *bound, GError **error) {
    sl_run_enter(run, SL_PHASE_VISIBILITY);
    g_autoptr(SlMatrix) matrix = build_matrix(run, error);
    if (matrix == NULL)
        return false;

    sl_run_enter(run, SL_PHASE_SET_COVER);
    SlCoverOptions options = sl_run_cover_options(run);
    options.known_bound = known_bound;
    options.enough_bound = enough_bound;
    options.local_search = false; /* as in Algorithm 4 */
    g_autoptr(SlCover) cover = sl_cover_solve(matrix, &options, run->cancellable, error);
    if (cover == NULL)
        return false;

    sl_run_replace(&run->guards, sl_point_list_new());
    for (int i = 0; i < cover->count; i++)
        sl_point_list_add(run->guards, run->candidates->items[cover->columns[i]]);
    *bound = cover->bound;
    return true;
}

bool sl_discrete_raise_bound(SlRun *run, GError **error) {
    int bound = 0;
    if (!sl_discrete_cover(run, run->lower_bound, G_MAXINT, &bound, error))
        return false;
    sl_run_raise_bound(run, bound);
    return !g_cancellable_set_error_if_cancelled(run->cancellable, error);
}

/* The ends of an unseen stretch are built from guards that were built from witnesses, so their
 * digits would multiply with each iteration. Past this length only the middle is used. */
static int longest_wall_point(const SlGallery *gallery) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    int bits = 0;
    for (int v = 0; v < vertices->count; v++)
        bits = MAX(bits, vertices->items[v]->bits);
    return 4 * bits + 1024;
}

bool sl_discrete_find_unseen(SlRun *run, SlPointList *inner, SlPointList *on_walls,
                             GError **error) {
    g_autoptr(SlArrangement) seen = sl_discrete_arrange(run, run->guards, SL_PHASE_COVERAGE, error);
    if (seen == NULL)
        return false;
    g_autoptr(SlPointList) stretches = sl_point_list_new();
    run->unseen_count = 0;
    for (int face = 0; face < sl_arrangement_get_face_count(seen); face++) {
        if (sl_arrangement_get_face(seen, face).depth > 0)
            continue;
        if (g_cancellable_set_error_if_cancelled(run->cancellable, error))
            return false;
        run->unseen_count++;
        sl_point_list_take(inner, sl_arrangement_dup_inner_point(seen, face));
        if (on_walls != NULL)
            sl_arrangement_list_wall_points(seen, face, stretches);
    }
    const int longest = longest_wall_point(run->gallery);
    for (int i = 0; on_walls != NULL && i < stretches->count; i++)
        if (i % 3 == 1 || stretches->items[i]->bits <= longest)
            sl_point_list_add(on_walls, stretches->items[i]);
    return true;
}

void sl_discrete_add_witnesses(SlRun *run, const SlPointList *points) {
    g_autoptr(GHashTable) known = sl_point_set_new();
    for (int w = 0; w < run->witnesses->count; w++)
        sl_point_set_add(known, run->witnesses->items[w]);
    for (int i = 0; i < points->count; i++)
        if (sl_point_set_add(known, points->items[i]))
            sl_point_list_add(run->witnesses, points->items[i]);
}
