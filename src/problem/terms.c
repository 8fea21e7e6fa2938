#include "problem/terms.h"

SlTerms *sl_terms_new(void) {
    return sl_terms_copy(NULL);
}

SlTerms *sl_terms_copy(const SlTerms *terms) {
    SlTerms *copy = g_atomic_rc_box_new0(SlTerms);
    copy->no_guards = terms != NULL ? sl_plan_copy(terms->no_guards) : sl_plan_new();
    copy->ignored = terms != NULL ? sl_plan_copy(terms->ignored) : sl_plan_new();
    copy->installed = terms != NULL ? sl_point_list_copy(terms->installed) : sl_point_list_new();
    mpq_inits(copy->range, copy->scale[SL_AXIS_X], copy->scale[SL_AXIS_Y], NULL);
    if (terms != NULL)
        mpq_set(copy->range, terms->range);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        if (terms != NULL)
            mpq_set(copy->scale[axis], terms->scale[axis]);
        else
            mpq_set_ui(copy->scale[axis], 1, 1);
    }
    return copy;
}

SlTerms *sl_terms_ref(const SlTerms *terms) {
    return g_atomic_rc_box_acquire((SlTerms *)terms);
}

static void clear_terms(gpointer data) {
    SlTerms *terms = data;
    sl_plan_free(terms->no_guards);
    sl_plan_free(terms->ignored);
    sl_point_list_unref(terms->installed);
    mpq_clears(terms->range, terms->scale[SL_AXIS_X], terms->scale[SL_AXIS_Y], NULL);
}

void sl_terms_unref(SlTerms *terms) {
    g_atomic_rc_box_release_full(terms, clear_terms);
}

bool sl_terms_are_plain(const SlTerms *terms) {
    return terms == NULL || (terms->no_guards->count == 0 && terms->ignored->count == 0 &&
                             terms->installed->count == 0 && !sl_terms_have_range(terms));
}

static bool are_same_points(const SlPointList *a, const SlPointList *b) {
    bool are_same = a->count == b->count;
    for (int i = 0; are_same && i < a->count; i++)
        are_same = sl_point_equal(a->items[i], b->items[i]);
    return are_same;
}

static bool are_same_zones(const SlPlan *a, const SlPlan *b) {
    bool are_same = a->count == b->count;
    for (int i = 0; are_same && i < a->count; i++)
        are_same = a->items[i].role == b->items[i].role &&
                   are_same_points(a->items[i].points, b->items[i].points);
    return are_same;
}

bool sl_terms_equal(const SlTerms *a, const SlTerms *b) {
    if (sl_terms_are_plain(a) || sl_terms_are_plain(b))
        return sl_terms_are_plain(a) && sl_terms_are_plain(b);
    return are_same_zones(a->no_guards, b->no_guards) && are_same_zones(a->ignored, b->ignored) &&
           are_same_points(a->installed, b->installed) && mpq_equal(a->range, b->range) &&
           mpq_equal(a->scale[SL_AXIS_X], b->scale[SL_AXIS_X]) &&
           mpq_equal(a->scale[SL_AXIS_Y], b->scale[SL_AXIS_Y]);
}
