/* The layers that show a problem's terms, and the point that makes it infeasible. */
#include "figure/scene/compose.h"

#include "figure/scene/sight.h"

static void trace_zones(const SlGallery *zones, const SlFrame *frame, SlShape *shape) {
    const SlPointList *vertices = sl_gallery_get_vertices(zones);
    for (int r = 0; r < sl_gallery_get_ring_count(zones); r++) {
        const SlRing *ring = sl_gallery_get_ring(zones, r);
        for (int i = 0; i < ring->count; i++)
            sl_shape_add(shape, sl_frame_project(frame, vertices->items[ring->vertices[i]]));
        sl_shape_close_ring(shape);
    }
}

bool sl_compose_ignored(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    trace_zones(from->content->problem->ignored, sl_gallery_get_frame(from->content->gallery),
                sl_scene_add_layer(scene, SL_LAYER_IGNORED, SL_FORM_AREA));
    return true;
}

bool sl_compose_no_guards(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    trace_zones(from->content->problem->no_guards, sl_gallery_get_frame(from->content->gallery),
                sl_scene_add_layer(scene, SL_LAYER_NO_GUARDS, SL_FORM_AREA));
    return true;
}

bool sl_compose_range(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlContent *content = from->content;
    const SlFrame *frame = sl_gallery_get_frame(content->gallery);
    SlShape *circles = sl_scene_add_layer(scene, SL_LAYER_RANGE, SL_FORM_POLYGONS);
    const SlPointList *lists[] = {content->problem->terms->installed, content->guards};
    for (gsize l = 0; l < G_N_ELEMENTS(lists); l++)
        for (int i = 0; i < lists[l]->count; i++)
            sl_trace_range(content->problem, sl_frame_project(frame, lists[l]->items[i]), circles);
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
