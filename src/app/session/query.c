#include "app/session/query.h"

#include "app/editing/grid.h"

#include <glib/gi18n-lib.h>

static const double MARK_REACH = 10;

static SlPoint *dup_point_at(const SlEditor *editor, SlXY pixel) {
    const SlFrame *frame = editor->drawing->frame;
    return sl_grid_round(sl_grid_for_view(frame, &editor->viewport, 0.2), frame,
                         sl_viewport_to_position(&editor->viewport, pixel));
}

void sl_query_hover(SlSession *session) {
    const SlEditor *editor = session->editor;
    /* One more view would be taken for part of a proof. */
    const bool shows_proof = sl_session_shows_run(session) && session->runner->playback.at_proof;
    if (!session->shows_hover || !session->validator->gallery || !editor->has_pointer ||
        shows_proof || sl_tool_draws(editor->tool) || editor->gesture.kind != SL_GESTURE_NONE) {
        sl_inspector_clear(session->hover);
        return;
    }
    const SlPoint *aimed = editor->hover.kind == SL_HIT_POINT
                               ? sl_drawing_get_point(editor->drawing, editor->hover.handle)
                               : editor->snap.point;
    g_autoptr(SlPoint) point = aimed ? sl_point_ref(aimed) : dup_point_at(editor, editor->pointer);
    sl_inspector_glance(session->hover, session->validator->gallery, point);
}

static bool has_faces(const SlScene *scene, SlTool tool) {
    const SlLayerSet face_layers =
        SL_LAYER_BIT(SL_LAYER_ARRANGEMENT) | SL_LAYER_BIT(SL_LAYER_LIGHT_FACES) |
        SL_LAYER_BIT(SL_LAYER_SHADOW_FACES) | SL_LAYER_BIT(SL_LAYER_DEPTH);
    const SlContent *content = sl_scene_get_content(scene);
    return tool == SL_TOOL_INSPECT ? content->guards->count + content->witnesses->count > 0
                                   : (sl_scene_get_layers(scene) & face_layers) != 0;
}

static void inspect(SlSession *session, const SlPoint *point, SlXY pixel, double reach) {
    const SlEditor *editor = session->editor;
    const SlScene *scene = sl_scene_builder_get_current_scene(session->scene_builder);
    if (!scene)
        return;
    const SlGallery *gallery = session->validator->gallery;
    const SlViewport viewport = sl_viewport_reframe(&editor->viewport, editor->drawing->frame,
                                                    sl_gallery_get_frame(gallery));
    SlMark mark;
    if (sl_scene_find_mark(scene, &viewport, pixel, reach, &mark)) {
        /* What is typed in a mark's card must not move the corner under it. */
        if (editor->selection.count > 0 && editor->selection.items[0].path >= SL_PATH_DRAFT) {
            sl_handle_set_clear(&session->editor->selection);
            sl_session_notify(session, SL_CHANGE_SELECTION);
        }
        g_autofree char *title = sl_mark_dup_title(mark.layer, mark.index);
        sl_inspector_ask_point(session->inspector, gallery, mark.point, title, NULL);
    } else if (editor->selection.count == 0 && has_faces(scene, editor->tool)) {
        sl_inspector_ask_face(session->inspector, scene, point, session->cache);
    } else if (editor->tool == SL_TOOL_INSPECT) {
        sl_inspector_ask_point(session->inspector, gallery, point, _("Point"), NULL);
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
