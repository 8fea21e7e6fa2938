/* The layers that come from visibility polygons and their arrangement. */
#include "figure/scene/compose.h"

#include <glib/gi18n-lib.h>

enum {
    DEPTH_LEVELS = SL_INK_DEPTH_5 - SL_INK_DEPTH_1 + 1
};

bool sl_compose_visibility(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlContent *content = from->content;
    g_autoptr(SlPicture) seen = sl_derive_views(from, content->viewers, error);
    if (!seen)
        return false;
    SlShape *known = sl_scene_add_layer(scene, SL_LAYER_VISIBILITY, SL_FORM_POLYGONS);
    SlShape *fresh = sl_scene_add_drawing(scene, SL_LAYER_VISIBILITY, SL_INK_NEW_VIEW,
                                          SL_FORM_POLYGONS, _("Seen by a new witness"))
                         ->shape;
    const int first_new =
        content->viewers == SL_LAYER_WITNESSES ? content->first_new_witness : seen->views->count;
    for (int i = 0; i < seen->views->count; i++)
        sl_view_trace(seen->views->items[i], i < first_new ? known : fresh);
    return true;
}

/* The arrangement's edges are the walls and the windows, so it need not be built to be drawn. */
bool sl_compose_arrangement(SlScene *scene, const SlDerivation *from, GError **error) {
    g_autoptr(SlPicture) seen = sl_derive_views(from, from->content->overlaid, error);
    if (!seen)
        return false;
    SlShape *windows = sl_scene_add_layer(scene, SL_LAYER_ARRANGEMENT, SL_FORM_LINES);
    for (int i = 0; i < seen->views->count; i++)
        sl_view_trace_windows(seen->views->items[i], windows);
    return true;
}

static bool compose_faces(SlScene *scene, const SlDerivation *from, SlLayer layer, SlLayer who,
                          bool (*belongs)(SlFace face), GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_arrangement(from, who, error);
    if (!overlay)
        return false;
    SlShape *faces = sl_scene_add_layer(scene, layer, SL_FORM_AREA);
    for (int face = 0; face < sl_arrangement_get_face_count(overlay->arrangement); face++)
        if (belongs(sl_arrangement_get_face(overlay->arrangement, face)))
            sl_arrangement_trace_face(overlay->arrangement, face, faces);
    return true;
}

static bool is_light(SlFace face) {
    return face.is_light;
}

static bool is_shadow(SlFace face) {
    return face.is_shadow;
}

static bool is_unseen(SlFace face) {
    return face.depth == 0;
}

bool sl_compose_light_faces(SlScene *scene, const SlDerivation *from, GError **error) {
    return compose_faces(scene, from, SL_LAYER_LIGHT_FACES, from->content->overlaid, is_light,
                         error);
}

bool sl_compose_shadow_faces(SlScene *scene, const SlDerivation *from, GError **error) {
    return compose_faces(scene, from, SL_LAYER_SHADOW_FACES, from->content->overlaid, is_shadow,
                         error);
}

bool sl_compose_unseen(SlScene *scene, const SlDerivation *from, GError **error) {
    return compose_faces(scene, from, SL_LAYER_UNSEEN, SL_LAYER_GUARDS, is_unseen, error);
}

static char *name_depths(int least, int most) {
    if (least < most)
        return g_strdup_printf(_("Seen %d to %d times"), least, most);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Seen %d time", "Seen %d times", least),
                           least);
}

bool sl_compose_depth(SlScene *scene, const SlDerivation *from, GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_arrangement(from, from->content->viewers, error);
    if (!overlay)
        return false;
    const SlArrangement *arrangement = overlay->arrangement;
    const int face_count = sl_arrangement_get_face_count(arrangement);
    int deepest = 1;
    for (int face = 0; face < face_count; face++)
        deepest = MAX(deepest, sl_arrangement_get_face(arrangement, face).depth);

    const int per_level = (deepest + DEPTH_LEVELS - 1) / DEPTH_LEVELS;
    SlShape *levels[DEPTH_LEVELS];
    for (int level = 0; level < DEPTH_LEVELS; level++) {
        g_autofree char *legend =
            name_depths(level * per_level + 1, MIN((level + 1) * per_level, deepest));
        levels[level] = sl_scene_add_drawing(scene, SL_LAYER_DEPTH, SL_INK_DEPTH_1 + level,
                                             SL_FORM_AREA, legend)
                            ->shape;
    }
    for (int face = 0; face < face_count && !g_cancellable_is_cancelled(from->cancellable);
         face++) {
        const int depth = sl_arrangement_get_face(arrangement, face).depth;
        if (depth > 0)
            sl_arrangement_trace_face(arrangement, face, levels[(depth - 1) / per_level]);
    }
    return true;
}
