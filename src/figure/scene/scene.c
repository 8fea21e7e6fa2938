#include "figure/scene/scene.h"

#include "figure/scene/compose.h"

#include <glib/gi18n-lib.h>
#include <math.h>

SlSceneDrawing *sl_scene_add_drawing(SlScene *scene, SlLayer layer, SlInk ink, SlForm form,
                                     const char *legend) {
    SlSceneDrawing *drawing = g_new(SlSceneDrawing, 1);
    *drawing = (SlSceneDrawing){.layer = layer,
                                .ink = ink,
                                .form = form,
                                .shape = &drawing->outline.shape,
                                .legend = g_strdup(legend)};
    SL_VECTOR_PUSH(scene->drawings, drawing);
    return drawing;
}

SlOutline *sl_scene_add_curved_layer(SlScene *scene, SlLayer layer, SlForm form) {
    const char *title = _(sl_layer_get_label(layer)->title);
    return &sl_scene_add_drawing(scene, layer, sl_scene_get_layer_ink(scene, layer), form, title)
                ->outline;
}

SlShape *sl_scene_add_layer(SlScene *scene, SlLayer layer, SlForm form) {
    return &sl_scene_add_curved_layer(scene, layer, form)->shape;
}

static void measure(SlSceneDrawing *drawing) {
    for (int ring = 0; ring < drawing->shape->ring_ends.count; ring++) {
        const SlXY *corners = sl_shape_ring(drawing->shape, ring);
        const int count = sl_shape_ring_size(drawing->shape, ring);
        const int edges = drawing->form == SL_FORM_LINES ? count - 1 : count;
        for (int i = 0; i < edges; i++) {
            const SlXY a = corners[i];
            const SlXY b = corners[i + 1 < count ? i + 1 : 0];
            drawing->length += sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
        }
        drawing->area += sl_positions_area(corners, count);
    }
}

/* Fails only if cancelled. */
static bool compose_layers(SlScene *scene, const SlDerivation *from, GError **error) {
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++) {
        if (!sl_layer_set_has(scene->layers & scene->content->possible_layers, layer))
            continue;
        g_autoptr(GError) failure = NULL;
        const bool composed = sl_layer_get_composer(layer)(scene, from, &failure);
        if (g_cancellable_set_error_if_cancelled(from->cancellable, error))
            return false;
        if (!composed && !scene->notice)
            scene->notice = g_strdup_printf(_("The layer “%s” is too large to show."),
                                            _(sl_layer_get_label(layer)->title));
    }
    return true;
}

SlScene *sl_scene_new(const SlContent *content, SlLayerSet layers, SlPictureCache *cache,
                      GCancellable *cancellable, GError **error) {
    g_autoptr(SlScene) scene = g_atomic_rc_box_new0(SlScene);
    scene->content = sl_content_ref(content);
    scene->layers = (layers & SL_ALL_LAYERS) | SL_LAYER_BIT(SL_LAYER_GALLERY);
    if (!compose_layers(scene, &(SlDerivation){content, cache, cancellable}, error))
        return NULL;
    for (int i = 0; i < scene->drawings.count; i++) {
        SlSceneDrawing *drawing = scene->drawings.items[i];
        measure(drawing);
        if (drawing->ink == SL_INK_FLOOR)
            scene->floor_area = drawing->area;
    }
    return g_steal_pointer(&scene);
}

SlScene *sl_scene_ref(const SlScene *scene) {
    return g_atomic_rc_box_acquire((SlScene *)scene);
}

static void scene_clear(gpointer data) {
    SlScene *scene = data;
    for (int i = 0; i < scene->drawings.count; i++) {
        SlSceneDrawing *drawing = scene->drawings.items[i];
        sl_outline_clear(&drawing->outline);
        g_clear_pointer(&drawing->texts, g_ptr_array_unref);
        g_free(drawing->shares);
        g_free(drawing->legend);
        g_free(drawing);
    }
    SL_VECTOR_CLEAR(scene->drawings);
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++)
        g_clear_pointer(&scene->points[layer], sl_point_list_unref);
    g_clear_pointer(&scene->area_curve, g_array_unref);
    g_clear_pointer(&scene->proof, sl_proof_unref);
    g_free(scene->notice);
    sl_content_unref(scene->content);
}

void sl_scene_unref(SlScene *scene) {
    g_atomic_rc_box_release_full(scene, scene_clear);
}

const SlContent *sl_scene_get_content(const SlScene *scene) {
    return scene->content;
}

SlLayerSet sl_scene_get_layers(const SlScene *scene) {
    return scene->layers;
}

const char *sl_scene_get_notice(const SlScene *scene) {
    return scene->notice;
}

const SlProof *sl_scene_get_proof(const SlScene *scene) {
    return scene->proof;
}

bool sl_scene_has_area_curve(const SlScene *scene) {
    return scene->area_curve != NULL;
}

SlInk sl_scene_get_layer_ink(const SlScene *scene, SlLayer layer) {
    if (layer == SL_LAYER_VISIBILITY && scene->content->viewers == SL_LAYER_WITNESSES)
        return SL_INK_WITNESS_VIEW;
    if (layer == SL_LAYER_UNSEEN && scene->content->problem->target == SL_TARGET_WALLS)
        return SL_INK_UNSEEN_WALL;
    return sl_layer_get_ink(layer);
}
