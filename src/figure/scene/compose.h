/* One function per layer adds that layer's drawings to a scene. The table in layer.c lists them. */
#pragma once

#include "figure/scene/picture.h"
#include "figure/scene/scene-private.h"

/* Called only for a layer that is possible for the content. Fails as deriving does. */
typedef bool SlSketch(SlScene *scene, const SlDerivation *from, GError **error);
typedef SlSketch *SlComposeFunc;

SlComposeFunc sl_layer_get_composer(SlLayer layer);

/* compose-gallery.c */
SlSketch sl_compose_gallery, sl_compose_triangulation;
/* compose-regions.c */
SlSketch sl_compose_visibility, sl_compose_arrangement, sl_compose_light_faces,
    sl_compose_shadow_faces, sl_compose_unseen, sl_compose_depth;
/* compose-marks.c */
SlSketch sl_compose_candidates, sl_compose_witnesses, sl_compose_guards, sl_compose_labels;
/* compose-terms.c */
SlSketch sl_compose_ignored, sl_compose_no_guards, sl_compose_range, sl_compose_installed,
    sl_compose_unseeable;
/* compose-proof.c */
SlSketch sl_compose_proof;
/* compose-weights.c */
SlSketch sl_compose_fractional_guards, sl_compose_fractional_witnesses, sl_compose_coverage_map,
    sl_compose_cut;
/* compose-notes.c */
SlSketch sl_compose_extensions, sl_compose_pieces, sl_compose_channels, sl_compose_colors,
    sl_compose_area_curve;

/* Adds a layer's main drawing, with the layer's ink and its title in the legend. */
SlShape *sl_scene_add_layer(SlScene *scene, SlLayer layer, SlForm form);
SlOutline *sl_scene_add_curved_layer(SlScene *scene, SlLayer layer, SlForm form);
