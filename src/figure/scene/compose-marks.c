/* The layers of points, and their labels. */
#include "figure/scene/compose.h"

#include "figure/scene/inspect.h"

#include <glib/gi18n-lib.h>

/* Sorts one layer's points into its drawings. */
typedef struct {
    const SlContent *content;
    SlShape *known, *halos, *fresh, *stray, *barred;
} Marks;

static SlShape *add_marks(SlScene *scene, SlLayer layer, SlInk ink, const char *legend) {
    return sl_scene_add_drawing(scene, layer, ink, SL_FORM_MARKS, legend)->shape;
}

static Marks begin_marks(SlScene *scene, SlLayer layer, const SlPointList *points, SlInk new_ink,
                         const char *new_legend) {
    scene->points[layer] = sl_point_list_ref(points);
    Marks marks = {.content = scene->content};
    marks.halos = add_marks(scene, layer, SL_INK_HALO, NULL);
    marks.known = sl_scene_add_layer(scene, layer, SL_FORM_MARKS);
    marks.fresh = add_marks(scene, layer, new_ink, new_legend);
    marks.stray = add_marks(scene, layer, SL_INK_STRAY, _("Outside the gallery"));
    if (layer == SL_LAYER_GUARDS)
        marks.barred = add_marks(scene, layer, SL_INK_STRAY, _("Not on an allowed place"));
    return marks;
}

static void place_mark(const Marks *marks, const SlPoint *point, bool is_new) {
    const SlGallery *gallery = marks->content->gallery;
    const SlXY position = sl_frame_project(sl_gallery_get_frame(gallery), point);
    /* A step's points come from the solver, so they are inside. */
    if (!marks->content->step && !sl_gallery_contains(gallery, point)) {
        sl_shape_add(marks->stray, position);
    } else if (marks->barred && !sl_content_counts_guard(marks->content, point)) {
        sl_shape_add(marks->barred, position);
    } else if (is_new) {
        sl_shape_add(marks->halos, position);
        sl_shape_add(marks->fresh, position);
    } else {
        sl_shape_add(marks->known, position);
    }
}

bool sl_compose_witnesses(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlPointList *witnesses = from->content->witnesses;
    const Marks marks =
        begin_marks(scene, SL_LAYER_WITNESSES, witnesses, SL_INK_NEW_WITNESS, _("New witnesses"));
    for (int i = 0; i < witnesses->count; i++)
        place_mark(&marks, witnesses->items[i], i >= from->content->first_new_witness);
    return true;
}

bool sl_compose_guards(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlPointList *guards = from->content->guards;
    const SlPointList *earlier = from->content->earlier_guards;
    g_autoptr(GHashTable) known = sl_point_set_new();
    for (int i = 0; earlier && i < earlier->count; i++)
        g_hash_table_add(known, sl_point_ref(earlier->items[i]));
    /* Beside installed guards, all the others are called new. */
    const bool has_installed = from->content->problem->terms->installed->count > 0;
    const Marks marks =
        begin_marks(scene, SL_LAYER_GUARDS, guards, SL_INK_NEW_GUARD,
                    has_installed ? _("Guards placed in this step") : _("New guards"));
    for (int i = 0; i < guards->count; i++)
        place_mark(&marks, guards->items[i],
                   earlier && !g_hash_table_contains(known, guards->items[i]));
    return true;
}

static void add_positions(SlShape *shape, const SlGallery *gallery, const SlPointList *points) {
    for (int i = 0; i < points->count; i++)
        sl_shape_add(shape, sl_frame_project(sl_gallery_get_frame(gallery), points->items[i]));
}

bool sl_compose_candidates(SlScene *scene, const SlDerivation *from, GError **error) {
    SlPointList *candidates = sl_derive_points(from, SL_LAYER_CANDIDATES, error);
    if (!candidates)
        return false;
    scene->points[SL_LAYER_CANDIDATES] = candidates;
    SlShape *halos =
        add_marks(scene, SL_LAYER_CANDIDATES, SL_INK_CANDIDATE_HALO, _("New candidates"));
    for (int i = from->content->first_new_candidate; i < candidates->count; i++)
        sl_shape_add(halos, sl_frame_project(sl_gallery_get_frame(from->content->gallery),
                                             candidates->items[i]));
    add_positions(sl_scene_add_layer(scene, SL_LAYER_CANDIDATES, SL_FORM_MARKS),
                  from->content->gallery, candidates);
    return true;
}

static void add_labels(SlSceneDrawing *labels, const SlGallery *gallery, SlLayer layer,
                       const SlPointList *points) {
    add_positions(labels->shape, gallery, points);
    for (int i = 0; i < points->count; i++)
        g_ptr_array_add(labels->texts, sl_mark_dup_label(layer, i));
}

/* Names the marks that are shown, or else the vertices. The first labels get the room. */
bool sl_compose_labels(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlGallery *gallery = from->content->gallery;
    SlSceneDrawing *labels =
        sl_scene_add_drawing(scene, SL_LAYER_LABELS, SL_INK_LABEL, SL_FORM_LABELS, NULL);
    labels->texts = g_ptr_array_new_with_free_func(g_free);
    for (int layer = SL_LAYER_COUNT - 1; layer >= 0; layer--)
        if (scene->points[layer])
            add_labels(labels, gallery, layer, scene->points[layer]);
    for (SlLayer layer = SL_LAYER_INSTALLED; layer <= SL_LAYER_GUARDS; layer++)
        labels->vital_count += scene->points[layer] ? scene->points[layer]->count : 0;
    if (labels->texts->len == 0)
        add_labels(labels, gallery, SL_LAYER_GALLERY, sl_gallery_get_vertices(gallery));
    return true;
}
