/* The layers of the linear program: fractional points, the weight that sees each place, and cuts.
 */
#include "figure/scene/compose.h"

#include <glib/gi18n-lib.h>

static void compose_fractions(SlScene *scene, SlLayer layer, const SlWeights *weights, SlInk rim) {
    const SlFrame *frame = sl_gallery_get_frame(scene->content->gallery);
    SlShape *of_cuts = sl_scene_add_drawing(scene, layer, SL_INK_CUT_WITNESS, SL_FORM_MARKS,
                                            _("Witnesses that weigh through a cut"))
                           ->shape;
    SlShape *discs = sl_scene_add_drawing(scene, layer, rim, SL_FORM_MARKS, NULL)->shape;
    SlShape *fillings = sl_scene_add_layer(scene, layer, SL_FORM_MARKS);
    double *shares = SL_VECTOR_LAST(scene->drawings)->shares = g_new(double, weights->units.count);
    for (int i = 0; i < weights->units.count; i++) {
        const SlXY position = sl_frame_project(frame, weights->points->items[i]);
        if (weights->units.items[i] == 0) {
            sl_shape_add(of_cuts, position);
            continue;
        }
        shares[fillings->positions.count] = (double)weights->units.items[i] / (double)SL_UNIT;
        sl_shape_add(discs, position);
        sl_shape_add(fillings, position);
    }
}

bool sl_compose_fractional_guards(SlScene *scene, const SlDerivation *from,
                                  G_GNUC_UNUSED GError **error) {
    compose_fractions(scene, SL_LAYER_FRACTIONAL_GUARDS, from->content->step->notes.cover,
                      SL_INK_GUARD_RIM);
    return true;
}

bool sl_compose_fractional_witnesses(SlScene *scene, const SlDerivation *from,
                                     G_GNUC_UNUSED GError **error) {
    compose_fractions(scene, SL_LAYER_FRACTIONAL_WITNESSES, from->content->step->notes.packing,
                      SL_INK_WITNESS_RIM);
    return true;
}

/* Sorts the faces into three inks from `first_ink` on: weight below 1, at 1, and above. */
static bool compose_sums(SlScene *scene, const SlDerivation *from, SlLayer who,
                         const SlWeights *weights, SlLayer layer, SlInk first_ink,
                         const char *const legends[3], GError **error) {
    g_autoptr(SlPicture) overlay = sl_derive_arrangement(from, who, error);
    if (!overlay)
        return false;
    SlShape *regions[3];
    for (int i = 0; i < 3; i++)
        regions[i] =
            sl_scene_add_drawing(scene, layer, first_ink + i, SL_FORM_AREA, legends[i])->shape;
    g_autofree gint64 *sums = sl_weights_sum_by_face(weights, overlay->arrangement);
    for (int face = 0; face < sl_arrangement_get_face_count(overlay->arrangement); face++) {
        const int level =
            (sums[face] >= SL_UNIT - SL_WEIGHT_SLACK) + (sums[face] > SL_UNIT + SL_WEIGHT_SLACK);
        sl_arrangement_trace_face(overlay->arrangement, face, regions[level]);
    }
    return true;
}

bool sl_compose_coverage_map(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlNotes *notes = &from->content->step->notes;
    const bool is_dual = from->content->viewers == SL_LAYER_WITNESSES && notes->packing;
    const char *const of_guards[] = {_("Seen by less than 1 guard"), _("Seen by exactly 1 guard"),
                                     _("Seen by more than 1 guard")};
    const char *const of_witnesses[] = {_("Sees a weight below 1"), _("Sees a weight of 1"),
                                        _("Sees a weight above 1")};
    return compose_sums(scene, from,
                        is_dual ? SL_LAYER_FRACTIONAL_WITNESSES : SL_LAYER_FRACTIONAL_GUARDS,
                        is_dual ? notes->packing : notes->cover, SL_LAYER_COVERAGE_MAP,
                        SL_INK_BELOW_ONE, is_dual ? of_witnesses : of_guards, error);
}

/* The cut has weight 1, so the weight that sees a face is its coefficient. */
bool sl_compose_cut(SlScene *scene, const SlDerivation *from, GError **error) {
    const SlWeights *cut = from->content->step->notes.cut;
    const char *const legends[] = {_("J0: sees none"), _("J1: sees some"), _("J2: sees all")};
    if (!compose_sums(scene, from, SL_LAYER_CUT, cut, SL_LAYER_CUT, SL_INK_CUT_J0, legends, error))
        return false;
    SlShape *marks = sl_scene_add_drawing(scene, SL_LAYER_CUT, SL_INK_CUT_WITNESS, SL_FORM_MARKS,
                                          _("Witnesses of the cut"))
                         ->shape;
    for (int i = 0; i < cut->points->count; i++)
        sl_shape_add(marks, sl_frame_project(sl_gallery_get_frame(from->content->gallery),
                                             cut->points->items[i]));
    return true;
}
