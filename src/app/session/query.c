#include "app/session/query.h"

#include "app/editing/grid.h"

#include <glib/gi18n-lib.h>

static const double MARK_REACH = 10;

static SlPoint *dup_point_at(const SlEditor *editor, SlXY pixel) {
    const SlFrame *frame = editor->drawing->frame;
    return sl_grid_round(sl_grid_for_view(frame, &editor->viewport, 0.2), frame,
                         sl_viewport_to_position(&editor->viewport, pixel));
}

/* Where guards keep to the walls, the pointer stands for the place near it. */
static SlPoint *dup_guard_at(const SlEditor *editor, SlXY pixel) {
    const SlSnapQuery query = {.probe = {editor->drawing, &editor->viewport, pixel, NULL}};
    SlPoint *place = sl_problem_is_plain(editor->problem)
                         ? NULL
                         : sl_snap_to_place(&query, editor->problem, SL_PLACE_REACH);
    return place ? place : dup_point_at(editor, pixel);
}

void sl_query_hover(SlSession *session) {
    const SlEditor *editor = session->editor;
    /* One more view would be taken for part of a proof. */
    const bool shows_proof = sl_session_shows_run(session) && session->runner->playback.at_proof;
    if (!session->shows_hover || !editor->problem || !editor->has_pointer ||
        editor->hovers_circle || shows_proof || sl_tool_draws(editor->tool) ||
        editor->gesture.kind != SL_GESTURE_NONE) {
        sl_inspector_clear(session->hover);
        return;
    }
    const SlPoint *aimed = editor->hover.kind == SL_HIT_POINT
                               ? sl_drawing_get_point(editor->drawing, editor->hover.handle)
                               : editor->snap.point;
    g_autoptr(SlPoint) point = aimed ? sl_point_ref(aimed) : dup_guard_at(editor, editor->pointer);
    sl_inspector_glance(session->hover, editor->problem, point);
}

static bool has_faces(const SlScene *scene, SlTool tool) {
    const SlLayerSet face_layers =
        SL_LAYER_BIT(SL_LAYER_ARRANGEMENT) | SL_LAYER_BIT(SL_LAYER_LIGHT_FACES) |
        SL_LAYER_BIT(SL_LAYER_SHADOW_FACES) | SL_LAYER_BIT(SL_LAYER_DEPTH);
    const SlContent *content = sl_scene_get_content(scene);
    return tool == SL_TOOL_INSPECT ? content->guards->count + content->witnesses->count > 0
                                   : (sl_scene_get_layers(scene) & face_layers) != 0;
}

const char *sl_explain_forbidden(const SlProblem *problem, const SlPoint *point) {
    if (sl_zones_enclose(problem->no_guards, point))
        return _("No guard may stand here, inside a no-guard zone.");
    return problem->kind == SL_GUARDS_WALL ? _("No guard may stand here, away from the walls.")
                                           : _("No guard may stand here, away from the vertices.");
}

static const char *remark_on_place(const SlProblem *problem, const SlPoint *point) {
    return sl_problem_is_plain(problem) || !sl_gallery_contains(problem->gallery, point) ||
                   sl_problem_allows(problem, point)
               ? NULL
               : sl_explain_forbidden(problem, point);
}

static void inspect(SlSession *session, const SlPoint *point, SlXY pixel, double reach) {
    const SlEditor *editor = session->editor;
    const SlScene *scene = sl_scene_builder_get_current_scene(session->scene_builder);
    if (!scene)
        return;
    const SlProblem *problem = sl_scene_get_content(scene)->problem;
    const SlViewport viewport = sl_viewport_reframe(&editor->viewport, editor->drawing->frame,
                                                    sl_gallery_get_frame(problem->gallery));
    SlMark mark;
    if (sl_scene_find_mark(scene, &viewport, pixel, reach, &mark)) {
        /* What is typed in a mark's card must not move the corner under it. */
        if (editor->selection.count > 0 && editor->selection.items[0].path >= SL_PATH_DRAFT) {
            sl_handle_set_clear(&session->editor->selection);
            sl_session_notify(session, SL_CHANGE_SELECTION);
        }
        g_autofree char *title = sl_mark_dup_title(mark.layer, mark.index);
        sl_inspector_ask_point(session->inspector, problem, mark.point, title,
                               mark.layer == SL_LAYER_GUARDS ? remark_on_place(problem, mark.point)
                                                             : NULL);
    } else if (editor->selection.count == 0 && has_faces(scene, editor->tool)) {
        sl_inspector_ask_face(session->inspector, scene, point, session->cache);
    } else if (editor->tool == SL_TOOL_INSPECT) {
        sl_inspector_ask_point(session->inspector, problem, point, _("Point"),
                               remark_on_place(problem, point));
    } else {
        sl_inspector_clear(session->inspector);
    }
}

void sl_query_pixel(SlSession *session, SlXY pixel) {
    g_autoptr(SlPoint) point = dup_point_at(session->editor, pixel);
    inspect(session, point, pixel, MARK_REACH);
}

void sl_query_point(SlSession *session, const SlPoint *point) {
    const SlEditor *editor = session->editor;
    const SlXY position = sl_frame_project(editor->drawing->frame, point);
    inspect(session, point, sl_viewport_to_pixel(&editor->viewport, position), 1);
}

int sl_query_find_offered(const SlSession *session) {
    const SlPointList *offered = session->editor->offered;
    const SlPoint *point = session->inspector->finding.point;
    for (int i = 0; offered && point && i < offered->count; i++)
        if (sl_point_equal(offered->items[i], point))
            return i;
    return SL_NONE;
}
