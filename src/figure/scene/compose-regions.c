/* The layers that come from visibility polygons and their arrangement. */
#include "figure/scene/compose.h"

#include "figure/scene/faces.h"
#include "figure/scene/sight.h"

#include <glib/gi18n-lib.h>

enum {
    DEPTH_LEVELS = SL_INK_DEPTH_5 - SL_INK_DEPTH_1 + 1
};

bool sl_compose_visibility(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlContent *content = from->content;
    g_autoptr(SlPicture) seen = sl_derive_views(from, content->viewers, error);
    if (!seen)
        return false;
    const int count = seen->views->count;
    const int first_installed =
        count -
        (content->viewers == SL_LAYER_GUARDS ? content->problem->terms->installed->count : 0);
    const int first_new =
        content->viewers == SL_LAYER_WITNESSES ? content->first_new_witness : count;
    SlOutline *installed = &sl_scene_add_drawing(scene, SL_LAYER_VISIBILITY, SL_INK_INSTALLED_VIEW,
                                                 SL_FORM_POLYGONS, _("Seen by an installed guard"))
                                ->outline;
    SlOutline *known = sl_scene_add_curved_layer(scene, SL_LAYER_VISIBILITY, SL_FORM_POLYGONS);
    SlOutline *fresh = &sl_scene_add_drawing(scene, SL_LAYER_VISIBILITY, SL_INK_NEW_VIEW,
                                             SL_FORM_POLYGONS, _("Seen by a new witness"))
                            ->outline;
    const SlXY radii = sl_measure_range(content->problem);
    for (int i = 0; i < count; i++) {
        SlOutline *own = i < first_new ? known : fresh;
        sl_outline_add_view(i < first_installed ? own : installed, seen->views->items[i], radii);
    }
    return true;
}

/* The arrangement's edges are the walls, windows and arcs, so it need not be built to be drawn. */
bool sl_compose_arrangement(SlScene *scene, const SlDerivation *from, GError **error) {
    g_autoptr(SlPicture) seen = sl_derive_views(from, from->content->overlaid, error);
    if (!seen)
        return false;
    SlOutline *windows = sl_scene_add_curved_layer(scene, SL_LAYER_ARRANGEMENT, SL_FORM_LINES);
    const SlXY radii = sl_measure_range(from->content->problem);
    for (int i = 0; i < seen->views->count; i++)
        sl_outline_add_windows(windows, seen->views->items[i], radii);
    return true;
}

/* A layer of the faces of one kind, and how it shows those that are stretches of wall. */
typedef struct {
    SlLayer layer;
    bool (*belongs)(SlMosaicFace face);
    SlInk wall_ink;
    const char *wall_legend;
} FaceKind;

static bool compose_faces(SlScene *scene, const SlDerivation *from, SlLayer who, FaceKind kind,
                          GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_faces(from, who, error);
    if (!overlay)
        return false;
    SlOutline *areas = &sl_scene_add_drawing(scene, kind.layer, sl_layer_get_ink(kind.layer),
                                             SL_FORM_AREA, _(sl_layer_get_label(kind.layer)->title))
                            ->outline;
    SlOutline *walls =
        &sl_scene_add_drawing(scene, kind.layer, kind.wall_ink, SL_FORM_LINES, kind.wall_legend)
             ->outline;
    for (int index = 0; index < sl_faces_get_count(overlay); index++) {
        const SlMosaicFace face = sl_faces_get(overlay, index);
        if (kind.belongs(face))
            sl_faces_trace(overlay, index, face.is_stretch ? walls : areas);
    }
    return true;
}

static bool is_light(SlMosaicFace face) {
    return face.is_light;
}

static bool is_shadow(SlMosaicFace face) {
    return face.is_shadow;
}

bool sl_compose_light_faces(SlScene *scene, const SlDerivation *from, GError **error) {
    const FaceKind kind = {SL_LAYER_LIGHT_FACES, is_light, SL_INK_LIGHT_WALL,
                           _("Light stretches of wall")};
    return compose_faces(scene, from, from->content->overlaid, kind, error);
}

bool sl_compose_shadow_faces(SlScene *scene, const SlDerivation *from, GError **error) {
    const FaceKind kind = {SL_LAYER_SHADOW_FACES, is_shadow, SL_INK_SHADOW_WALL,
                           _("Shadow stretches of wall")};
    return compose_faces(scene, from, from->content->overlaid, kind, error);
}

bool sl_compose_unseen(SlScene *scene, const SlDerivation *from, GError **error) {
    const FaceKind kind = {SL_LAYER_UNSEEN, sl_mosaic_face_is_unseen, SL_INK_UNSEEN_WALL,
                           _("Unseen walls")};
    return compose_faces(scene, from, SL_LAYER_GUARDS, kind, error);
}

static char *name_depths(int least, int most) {
    if (least < most)
        return g_strdup_printf(_("Seen %d to %d times"), least, most);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Seen %d time", "Seen %d times", least),
                           least);
}

bool sl_compose_depth(SlScene *scene, const SlDerivation *from, GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_faces(from, from->content->viewers, error);
    if (!overlay)
        return false;
    const int face_count = sl_faces_get_count(overlay);
    int deepest = 1;
    for (int face = 0; face < face_count; face++)
        deepest = MAX(deepest, sl_faces_get(overlay, face).depth);

    const int per_level = (deepest + DEPTH_LEVELS - 1) / DEPTH_LEVELS;
    SlOutline *levels[DEPTH_LEVELS];
    for (int level = 0; level < DEPTH_LEVELS; level++) {
        g_autofree char *legend =
            name_depths(level * per_level + 1, MIN((level + 1) * per_level, deepest));
        levels[level] = &sl_scene_add_drawing(scene, SL_LAYER_DEPTH, SL_INK_DEPTH_1 + level,
                                              SL_FORM_AREA, legend)
                             ->outline;
    }
    for (int face = 0; face < face_count && !g_cancellable_is_cancelled(from->cancellable);
         face++) {
        const SlMosaicFace grade = sl_faces_get(overlay, face);
        if (grade.depth > 0 && !grade.is_stretch)
            sl_faces_trace(overlay, face, levels[(grade.depth - 1) / per_level]);
    }
    return true;
}
