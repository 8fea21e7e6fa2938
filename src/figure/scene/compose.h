/* One function per layer adds that layer's drawings to a scene. The table in layer.c lists them. */
#pragma once

#include "figure/scene/picture.h"
#include "figure/scene/scene-private.h"

/* Called only for a layer that is possible for the subject. Fails as deriving does. */
typedef bool SlSketch(SlScene *scene, const SlDerivation *from, GError **error);
typedef SlSketch *SlSketchFunc;

SlSketchFunc sl_layer_get_sketch(SlLayer layer);

/* compose-gallery.c */
SlSketch sl_sketch_gallery, sl_sketch_triangulation;
/* compose-regions.c */
SlSketch sl_sketch_visibility, sl_sketch_arrangement, sl_sketch_light_faces, sl_sketch_shadow_faces,
    sl_sketch_unseen, sl_sketch_depth;
/* compose-marks.c */
SlSketch sl_sketch_candidates, sl_sketch_witnesses, sl_sketch_guards, sl_sketch_labels;
/* compose-weights.c */
SlSketch sl_sketch_fractional_guards, sl_sketch_fractional_witnesses, sl_sketch_coverage_map,
    sl_sketch_cut;
/* compose-notes.c */
SlSketch sl_sketch_extensions, sl_sketch_pieces, sl_sketch_channels, sl_sketch_colors,
    sl_sketch_area_curve;

/* Adds a layer's main drawing, with the layer's ink and its title in the legend. */
SlShape *sl_scene_add_layer(SlScene *scene, SlLayer layer, SlForm form);
