#include "app/session/challenger.h"

#include "app/editing/grid.h"
#include "solver/proof/challenge.h"

#include <math.h>

/* A lecturer's hand is less steady than a draughtsman's. */
static const double GUARD_REACH = 16;

void sl_challenger_begin(SlChallenger *challenger, const SlProblem *problem, const SlProof *proof,
                         const SlPointList *cover) {
    sl_challenger_clear(challenger);
    *challenger = (SlChallenger){sl_proof_ref(proof), sl_problem_ref(problem),
                                 sl_challenge_dup_guards(proof, cover), SL_NONE, false};
}

void sl_challenger_clear(SlChallenger *challenger) {
    g_clear_pointer(&challenger->proof, sl_proof_unref);
    g_clear_pointer(&challenger->problem, sl_problem_unref);
    g_clear_pointer(&challenger->guards, sl_point_list_unref);
    challenger->is_dragging = false;
}

static SlProbe probe_at(const SlEditor *editor, SlXY pixel) {
    return (SlProbe){.drawing = editor->drawing, .viewport = &editor->viewport, .pixel = pixel};
}

bool sl_challenger_grab(SlChallenger *challenger, const SlEditor *editor, SlXY pixel) {
    const SlProbe probe = probe_at(editor, pixel);
    challenger->chosen = sl_hit_list(&probe, challenger->guards, GUARD_REACH);
    challenger->is_dragging = challenger->chosen != SL_NONE;
    return challenger->is_dragging;
}

static void put(SlChallenger *challenger, const SlPoint *place) {
    if (!sl_problem_allows(challenger->problem, place))
        return;
    g_autoptr(SlPointList) before = challenger->guards;
    challenger->guards = sl_point_list_new();
    for (int i = 0; i < before->count; i++)
        sl_point_list_add(challenger->guards, i == challenger->chosen ? place : before->items[i]);
}

void sl_challenger_move(SlChallenger *challenger, const SlEditor *editor, SlXY pixel,
                        SlPointerFlags flags) {
    const SlSnapQuery query = {.probe = probe_at(editor, pixel),
                               .snapping = flags & SL_POINTER_NO_SNAP ? 0 : editor->snapping,
                               .soft_grid = true};
    if (challenger->chosen == SL_NONE)
        challenger->chosen = sl_hit_list(&query.probe, challenger->guards, HUGE_VAL);
    g_autoptr(SlPoint) place = sl_snap_to_place(&query, challenger->problem, HUGE_VAL);
    g_auto(SlSnap) snap = sl_snap(&query);
    put(challenger, place ? place : snap.point);
}

void sl_challenger_choose_next(SlChallenger *challenger, int direction) {
    const int count = challenger->guards->count;
    challenger->chosen =
        challenger->chosen == SL_NONE ? 0 : (challenger->chosen + count + direction) % count;
}

void sl_challenger_nudge(SlChallenger *challenger, const SlEditor *editor, int right, int up) {
    challenger->chosen = MAX(challenger->chosen, 0);
    const SlPoint *from = challenger->guards->items[challenger->chosen];
    if (challenger->proof->kind == SL_GUARDS_VERTEX) { /* along the walls, vertex by vertex */
        const SlPointList *vertices = sl_gallery_get_vertices(challenger->problem->gallery);
        int at = 0;
        while (at < vertices->count - 1 && !sl_point_equal(vertices->items[at], from))
            at++;
        const int step = right > 0 || up > 0 ? 1 : vertices->count - 1;
        put(challenger, vertices->items[(at + step) % vertices->count]);
        return;
    }
    const SlGrid grid = sl_grid_for_view(editor->drawing->frame, &editor->viewport, SL_GRID_PIXELS);
    g_autoptr(SlPoint) to = sl_grid_step_from(grid, &editor->viewport, from, right, up);
    const SlXY pixel =
        sl_viewport_to_pixel(&editor->viewport, sl_frame_project(editor->drawing->frame, to));
    g_autoptr(SlPoint) place = sl_snap_to_place(&(SlSnapQuery){.probe = probe_at(editor, pixel)},
                                                challenger->problem, HUGE_VAL);
    put(challenger, place ? place : to);
}
