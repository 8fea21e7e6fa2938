/* The layer that shows why fewer guards cannot do. */
#include "figure/scene/compose.h"

#include "figure/scene/sight.h"
#include "solver/proof/challenge.h"
#include "solver/proof/proof-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static SlXY locate(const SlContent *content, const SlProof *proof, int witness) {
    return sl_frame_project(sl_gallery_get_frame(content->gallery),
                            proof->witnesses->items[witness]);
}

/* The hue whose nearest use so far is farthest from the group. */
static int choose_hue(const SlXY *positions, const int *hues, const SlProofGroup *group) {
    double distances[SL_PROOF_HUE_COUNT];
    for (int hue = 0; hue < SL_PROOF_HUE_COUNT; hue++)
        distances[hue] = INFINITY;
    for (int other = 0; other < group->first; other++)
        for (int own = group->first; own < group->first + group->count; own++)
            distances[hues[other]] =
                fmin(distances[hues[other]], hypot(positions[own].x - positions[other].x,
                                                   positions[own].y - positions[other].y));
    int best = 0;
    for (int hue = 1; hue < SL_PROOF_HUE_COUNT; hue++)
        best = distances[hue] > distances[best] ? hue : best;
    return best;
}

/* A hue for each witness: its group's, or its own if there is just one small group. */
static int *choose_hues(const SlProof *proof, const SlXY *positions) {
    int *hues = g_new0(int, proof->witnesses->count);
    const bool is_one_by_one =
        proof->groups.count == 1 && proof->witnesses->count <= SL_PROOF_HUE_COUNT;
    for (int g = 0; g < proof->groups.count; g++) {
        const SlProofGroup *group = &proof->groups.items[g];
        const int hue = choose_hue(positions, hues, group);
        for (int i = group->first; i < group->first + group->count; i++)
            hues[i] = is_one_by_one ? i : hue;
    }
    return hues;
}

static SlOutline *add(SlScene *scene, SlInk ink, SlForm form, const char *legend) {
    return &sl_scene_add_drawing(scene, SL_LAYER_PROOF, ink, form, legend)->outline;
}

/* In a challenge, only the witnesses that the guards miss keep the colour of their views. */
static bool *find_lit(const SlContent *content, const SlProof *proof) {
    bool *is_lit = g_new0(bool, proof->witnesses->count);
    g_auto(SlIntVector) missed = {0};
    g_autoptr(SlPointList) nobody = sl_point_list_new();
    sl_challenge_find_missed(proof, content->challenged ? content->guards : nobody, &missed);
    for (int i = 0; i < missed.count; i++)
        is_lit[missed.items[i]] = true;
    return is_lit;
}

static void add_views(SlScene *scene, const int *hues, const bool *is_lit) {
    const SlViewList *views = scene->proof->views;
    SlOutline *served =
        add(scene, SL_INK_SERVED_VIEW, SL_FORM_POLYGONS, _("View with a guard in it"));
    SlOutline *shapes[SL_PROOF_HUE_COUNT];
    for (int hue = 0; hue < SL_PROOF_HUE_COUNT; hue++)
        shapes[hue] = add(scene, SL_INK_PROOF_VIEW + hue, SL_FORM_POLYGONS, NULL);
    const SlXY radii = sl_measure_range(scene->content->problem);
    for (int i = 0; i < views->count; i++)
        sl_outline_add_view(is_lit[i] ? shapes[hues[i]] : served, views->items[i], radii);
}

static void add_marks(SlScene *scene, const SlShape *places, const int *hues, const bool *is_lit) {
    SlOutline *halos = add(scene, SL_INK_MISSED_WITNESS, SL_FORM_MARKS, NULL);
    SlOutline *shapes[SL_PROOF_HUE_COUNT];
    for (int hue = 0; hue < SL_PROOF_HUE_COUNT; hue++)
        shapes[hue] = add(scene, SL_INK_PROOF_WITNESS + hue, SL_FORM_MARKS,
                          hue == 0 ? _("Views of the proof’s witnesses") : NULL);
    for (int i = 0; i < places->positions.count; i++) {
        sl_shape_add(&shapes[hues[i]]->shape, places->positions.items[i]);
        if (scene->content->challenged && is_lit[i])
            sl_shape_add(&halos->shape, places->positions.items[i]);
    }
}

/* The words name the groups by these letters, so they belong to this layer and not to `labels`. */
static void add_letters(SlScene *scene, const SlShape *places) {
    const SlProof *proof = scene->proof;
    SlSceneDrawing *letters =
        sl_scene_add_drawing(scene, SL_LAYER_PROOF, SL_INK_PROOF_LABEL, SL_FORM_LABELS, NULL);
    letters->texts = g_ptr_array_new_with_free_func(g_free);
    for (int g = 0; g < proof->groups.count; g++) {
        const SlProofGroup *group = &proof->groups.items[g];
        for (int i = group->first; i < group->first + group->count; i++) {
            g_autofree char *label = sl_proof_dup_label(proof, g, i);
            if (!*label)
                continue;
            sl_shape_add(letters->shape, places->positions.items[i]);
            g_ptr_array_add(letters->texts, g_steal_pointer(&label));
        }
    }
    letters->vital_count = (int)letters->texts->len;
}

bool sl_compose_proof(SlScene *scene, const SlDerivation *from, GError **error) {
    scene->proof = sl_derive_proof(from, error);
    if (!scene->proof)
        return false;
    g_autoptr(SlShape) places = sl_shape_new();
    for (int i = 0; i < scene->proof->witnesses->count; i++)
        sl_shape_add(places, locate(from->content, scene->proof, i));
    g_autofree int *hues = choose_hues(scene->proof, places->positions.items);
    g_autofree bool *is_lit = find_lit(from->content, scene->proof);
    add_views(scene, hues, is_lit);
    add_marks(scene, places, hues, is_lit);
    add_letters(scene, places);
    return true;
}
