/* The layers that show a problem's terms, and the point that makes it infeasible. */
#include "figure/scene/compose.h"

#include "figure/scene/sight.h"

#include <glib/gi18n-lib.h>

/* What the zones take of the floor or of the walls. */
static bool trace_zones(const SlDerivation *from, SlLayer zones, SlTarget part, SlOutline *outline,
                        GError **error) {
    g_autoptr(SlPicture) rest = sl_derive_zones(from, zones, part, error);
    if (!rest)
        return false;
    const bool of_walls = part == SL_TARGET_WALLS;
    for (int index = 0; index < sl_mosaic_get_face_count(rest->mosaic); index++) {
        const SlMosaicFace face = sl_mosaic_get_face(rest->mosaic, index);
        if (!face.is_in_domain && face.is_stretch == of_walls)
            sl_mosaic_trace_face(rest->mosaic, index, outline);
    }
    return true;
}

bool sl_compose_ignored(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlLayer layer = SL_LAYER_IGNORED;
    if (!trace_zones(from, layer, SL_TARGET_FLOOR,
                     sl_scene_add_curved_layer(scene, layer, SL_FORM_AREA), error))
        return false;
    if (from->content->problem->target == SL_TARGET_FLOOR)
        return true;
    SlSceneDrawing *walls =
        sl_scene_add_drawing(scene, layer, SL_INK_IGNORED_WALL, SL_FORM_LINES, _("Ignored walls"));
    return trace_zones(from, layer, SL_TARGET_WALLS, &walls->outline, error);
}

bool sl_compose_no_guards(SlScene *scene, const SlDerivation *from, GError **error) {
    return trace_zones(from, SL_LAYER_NO_GUARDS, SL_TARGET_FLOOR,
                       sl_scene_add_curved_layer(scene, SL_LAYER_NO_GUARDS, SL_FORM_AREA), error);
}

bool sl_compose_range(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlFrame *frame = sl_gallery_get_frame(from->content->gallery);
    g_autoptr(SlPointList) guards = sl_derive_points(from, SL_LAYER_GUARDS, error);
    SlOutline *circles = sl_scene_add_curved_layer(scene, SL_LAYER_RANGE, SL_FORM_LINES);
    SlCircle circle = {.radii = sl_measure_range(from->content->problem)};
    for (int i = 0; i < guards->count; i++) {
        circle.center = sl_frame_project(frame, guards->items[i]);
        const SlXY start = sl_circle_get_position(circle, 0);
        sl_outline_add_arc(circles, circle, start, 2 * G_PI);
        sl_shape_add(&circles->shape, start);
        sl_shape_close_ring(&circles->shape);
    }
    return true;
}

bool sl_compose_installed(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlPointList *installed = from->content->problem->terms->installed;
    SlShape *marks = sl_scene_add_layer(scene, SL_LAYER_INSTALLED, SL_FORM_MARKS);
    for (int i = 0; i < installed->count; i++)
        sl_shape_add(marks, sl_frame_project(sl_gallery_get_frame(from->content->gallery),
                                             installed->items[i]));
    scene->points[SL_LAYER_INSTALLED] = sl_point_list_ref(installed);
    return true;
}

bool sl_compose_unseeable(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    sl_shape_add(
        sl_scene_add_layer(scene, SL_LAYER_UNSEEABLE, SL_FORM_MARKS),
        sl_frame_project(sl_gallery_get_frame(from->content->gallery), from->content->unseeable));
    return true;
}
