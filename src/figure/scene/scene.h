/* The content's chosen layers as plain drawings: what the canvas and every export paint. */
#pragma once

#include "figure/scene/content.h"
#include "figure/scene/picture-cache.h"

/* Immutable, reference-counted, and safe to use from several threads. It holds no colours, so a
 * change of theme or viewport needs no new scene. */
typedef struct SlScene SlScene;

/* May take seconds, unless `layers` has only the gallery, witnesses, guards and labels. Fails only
 * if cancelled: a layer that is too large is left out, with a notice. */
SlScene *sl_scene_new(const SlContent *content, SlLayerSet layers, SlPictureCache *cache,
                      GCancellable *cancellable, GError **error);
SlScene *sl_scene_ref(const SlScene *scene);
void sl_scene_unref(SlScene *scene);

const SlContent *sl_scene_get_content(const SlScene *scene);
/* The layers that were asked for, and the gallery. */
SlLayerSet sl_scene_get_layers(const SlScene *scene);
/* A sentence on what had to be left out, or NULL. */
const char *sl_scene_get_notice(const SlScene *scene);
/* The proof that it shows, or NULL. */
const SlProof *sl_scene_get_proof(const SlScene *scene);
/* The content's explanation, with the words of that proof. The caller frees it. */
char *sl_scene_dup_explanation(const SlScene *scene);
/* The curve is no part of the picture of the gallery; see sl_paint_area_curve(). */
bool sl_scene_has_area_curve(const SlScene *scene);
/* The ink that stands for `layer` in this scene's legend. */
SlInk sl_scene_get_layer_ink(const SlScene *scene, SlLayer layer);

typedef struct {
    SlLayer layer;
    SlInk ink;
    const char *text; /* translated; the scene owns it */
    bool is_detail; /* it tells more than the layer's title, as a shade of the coverage map does */
} SlKeyEntry;

/* An SlKeyEntry for each kind of thing that is drawn, topmost first. The caller owns the array. */
GArray *sl_scene_list_key(const SlScene *scene);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlScene, sl_scene_unref)
