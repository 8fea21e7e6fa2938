#include "solver/weights.h"

#include "geometry/arrangement/arrangement-weight.h"

SlWeights *sl_weights_new(void) {
    SlWeights *weights = g_atomic_rc_box_new0(SlWeights);
    weights->points = sl_point_list_new();
    return weights;
}

SlWeights *sl_weights_ref(const SlWeights *weights) {
    return g_atomic_rc_box_acquire((SlWeights *)weights);
}

static void clear_weights(gpointer data) {
    SlWeights *weights = data;
    sl_point_list_unref(weights->points);
    g_free(weights->units.items);
    g_free(weights->cuts.items);
}

void sl_weights_unref(SlWeights *weights) {
    g_atomic_rc_box_release_full(weights, clear_weights);
}

int sl_weights_add(SlWeights *weights, const SlPoint *point, gint64 units) {
    sl_point_list_add(weights->points, point);
    SL_VECTOR_PUSH(weights->units, units);
    return weights->units.count - 1;
}

gint64 *sl_weights_sum_by_face(const SlWeights *weights, const SlArrangement *arrangement) {
    gint64 *sums = sl_arrangement_weigh_faces(arrangement, weights->units.items);
    for (int c = 0; c < weights->cuts.count; c++) {
        const SlCut *cut = &weights->cuts.items[c];
        g_autofree gint64 *is_member = g_new0(gint64, weights->units.count);
        for (int i = 0; i < cut->size; i++)
            is_member[cut->witnesses[i]] = 1;
        g_autofree gint64 *seen = sl_arrangement_weigh_faces(arrangement, is_member);
        for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++)
            sums[face] += cut->weight * sl_cut_coefficient(cut, (int)seen[face]);
    }
    return sums;
}

int sl_weights_count_fractions(const SlWeights *weights) {
    int count = 0;
    for (int i = 0; i < weights->units.count; i++)
        count += weights->units.items[i] < SL_UNIT - SL_WEIGHT_SLACK;
    return count;
}
