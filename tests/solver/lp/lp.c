/* The linear program: its values, and what its steps claim, checked on the full arrangement. */
#include "solver/candidates.h"
#include "solver/runs.h"
#include "support/galleries.h"

#include <math.h>

static double relaxation_of(const SlGallery *gallery, const char *method, const char *cuts) {
    g_autofree char *options = g_strdup_printf("method=%s cuts=%s", method, cuts);
    g_autoptr(SlAnswer) answer = solve_checked(gallery, options, G_MAXINT);
    return answer->relaxation;
}

static void test_triangle(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("triangle-in-triangle.pol");
    for (int cuts = 0; cuts < sl_choice_get_value_count(SL_CHOICE_CUTS); cuts++) {
        const char *name = sl_choice_get_value(SL_CHOICE_CUTS, cuts)->name;
        const double expected = cuts == SL_CUTS_NONE ? 1.5 : 2;
        g_assert_cmpfloat_with_epsilon(relaxation_of(gallery, "lp", name), expected, 1e-9);
        g_assert_cmpfloat_with_epsilon(relaxation_of(gallery, "ip", name), expected, 1e-9);
    }
}

/* Corridors in a ring of five: a guard sees two at most, and no three of them form a cycle. */
static void test_odd_cycle_needs_edge_cover(void) {
    g_autoptr(SlGallery) ring =
        test_gallery("F 0 100 -95 31 -59 -81 59 -81 95 31; C 0 95 -90 29 -56 -77 56 -77 90 29");
    g_assert_cmpfloat_with_epsilon(relaxation_of(ring, "lp", "none"), 2.5, 1e-9);
    g_assert_cmpfloat_with_epsilon(relaxation_of(ring, "lp", "sc3"), 2.5, 1e-9);
    g_assert_cmpfloat_with_epsilon(relaxation_of(ring, "lp", "ec"), 3, 1e-9);
}

/* Two triangles need 4 guards, and weigh 3 without cuts. */
static void test_fractional_ends_bounded(void) {
    g_autoptr(SlGallery) twins = test_gallery(
        "F 0 0 24 0 12 21; C 10 6 12 19/2 14 6; F 30 0 54 0 42 21; C 40 6 42 19/2 44 6");
    g_autoptr(SlAnswer) plain = solve_checked(twins, "method=lp cuts=none", G_MAXINT);
    g_assert_cmpint(plain->lower_bound, ==, 3);
    g_assert_cmpint(plain->guards->count, ==, 4);
    g_assert_cmpint(find_optimum(twins, "method=lp"), ==, 4);
}

/* Only a single point sees all, so a bound or a cut that overlooked it would say 2. */
static void test_point_kernel(void) {
    g_autoptr(SlGallery) gallery = load_edge_case("point-kernel-sheared.pol");
    g_assert_cmpint(find_optimum(gallery, "method=lp cuts=ec"), ==, 1);
    g_assert_cmpint(find_optimum(gallery, "method=lp cuts=ec steering=stay-primal"), ==, 1);
    g_assert_cmpint(find_optimum(gallery, "method=ip"), ==, 1);
}

static gint64 weigh_at(const SlWeights *weights, const SlViewList *views, const SlPoint *point) {
    gint64 sum = 0;
    for (int i = 0; i < views->count; i++)
        sum += sl_view_contains(views->items[i], point) ? weights->units.items[i] : 0;
    for (int c = 0; c < weights->cuts.count; c++) {
        const SlCut *cut = &weights->cuts.items[c];
        int seen = 0;
        for (int i = 0; i < cut->size; i++)
            seen += sl_view_contains(views->items[cut->witnesses[i]], point);
        sum += cut->weight * sl_cut_coefficient(cut, seen);
    }
    return sum;
}

/* The least weight inside a face and the most at any point. It checks the faces' sums on the way.
 */
static void find_extremes(const SlGallery *gallery, const SlWeights *weights, gint64 *least,
                          gint64 *most) {
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(gallery, weights->points, NULL, NULL);
    g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
    g_autofree gint64 *sums = sl_weights_sum_by_face(weights, arrangement);
    *least = G_MAXINT64;
    *most = 0;
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        g_autoptr(SlPoint) inner = sl_arrangement_dup_inner_point(arrangement, face);
        g_assert_cmpint(sums[face], ==, weigh_at(weights, views, inner));
        *least = MIN(*least, sums[face]);
    }
    g_autoptr(SlPointList) places =
        sl_list_candidates(gallery, arrangement, SL_CANDIDATES_BOUNDARY, NULL);
    for (int i = 0; i < places->count; i++)
        *most = MAX(*most, weigh_at(weights, views, places->items[i]));
}

typedef struct {
    const SlGallery *gallery;
    GCancellable *cancellable;
    int cuts[2]; /* by kind */
} Audit;

static void audit_cut(Audit *audit, const SlStep *step) {
    const SlWeights *shown = step->notes.cut;
    const SlCut *cut = &shown->cuts.items[0];
    g_autoptr(SlViewList) views =
        sl_view_list_new_from_points(audit->gallery, shown->points, NULL, NULL);
    double counted = 0;
    for (int g = 0; g < step->guards->count; g++)
        counted += (double)weigh_at(shown, views, step->guards->items[g]) / SL_UNIT *
                   (double)step->notes.cover->units.items[g] / SL_UNIT;
    g_assert_cmpfloat_with_epsilon(counted, step->notes.value, 1e-6);
    g_assert_cmpfloat(counted, <, sl_cut_demand(cut));
    audit->cuts[cut->kind]++;
    if (cut->kind == SL_CUT_SET_COVER)
        return;
    g_autoptr(SlWeights) ones = sl_weights_new();
    for (int i = 0; i < shown->points->count; i++)
        sl_weights_add(ones, shown->points->items[i], 1);
    gint64 least, most;
    find_extremes(audit->gallery, ones, &least, &most);
    g_assert_cmpint(most, <=, 2);
}

static void audit_step(const SlStep *step, gpointer data) {
    Audit *audit = data;
    gint64 least, most;
    if (step->kind == SL_STEP_CUT) {
        audit_cut(audit, step);
    } else if (step->kind == SL_STEP_PRIMAL_SEPARATION) {
        find_extremes(audit->gallery, step->notes.cover, &least, &most);
        g_assert_cmpint(step->notes.count > 0, ==, least < SL_UNIT - SL_WEIGHT_SLACK);
    } else if (step->kind == SL_STEP_DUAL_SEPARATION) {
        find_extremes(audit->gallery, step->notes.packing, &least, &most);
        g_assert_cmpint(step->notes.count > 0, ==, most > SL_UNIT + SL_WEIGHT_SLACK);
    } else if (step->kind == SL_STEP_PACKING_BOUND) {
        g_assert_cmpint(step->lower_bound, ==, (int)ceil(step->notes.value - 1e-6));
    }
    if (step->iteration > 60)
        g_cancellable_cancel(audit->cancellable);
}

static void test_steps_are_true(void) {
    static const char *const variants[] = {
        "method=lp cuts=ec steering=stay-primal",
        "method=lp cuts=sc4 steering=primal",
        "method=ip",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(12);
    Audit audit = {0};
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlGallery) gallery = round % 2 == 0 ? test_random_gallery(random, 8)
                                                      : generate_gallery("simple-holes", 30, round);
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        const SlOptions options = parse_options(variants[round % G_N_ELEMENTS(variants)]);
        audit.gallery = gallery;
        audit.cancellable = cancellable;
        g_autoptr(SlAnswer) answer =
            sl_solve(gallery, &options, audit_step, &audit, cancellable, NULL);
        assert_verified(gallery, answer);
    }
    g_assert_cmpint(audit.cuts[SL_CUT_SET_COVER], >, 0);
    g_assert_cmpint(audit.cuts[SL_CUT_EDGE_COVER], >, 0);
}

typedef struct {
    GCancellable *cancellable;
    int count;
} FirstBatch;

static void note_first_batch(const SlStep *step, gpointer data) {
    FirstBatch *batch = data;
    if (step->kind != SL_STEP_PRIMAL_SEPARATION && step->kind != SL_STEP_DUAL_SEPARATION)
        return;
    batch->count = step->notes.count;
    g_cancellable_cancel(batch->cancellable);
}

/* Each separator of a side meets the same first solution. */
static int count_first_batch(const SlGallery *gallery, const char *side, const char *separator) {
    g_autofree char *text = g_strdup_printf(
        "method=lp start-witnesses=other steering=%s %s-separator=%s", side, side, separator);
    const SlOptions options = parse_options(text);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    FirstBatch batch = {cancellable, 0};
    g_autoptr(SlAnswer) answer =
        sl_solve(gallery, &options, note_first_batch, &batch, cancellable, NULL);
    return batch.count;
}

static void test_separators(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 300, 1);
    for (int is_dual = 0; is_dual <= 1; is_dual++) {
        const char *side = is_dual ? "dual" : "primal";
        const int greedy = count_first_batch(gallery, side, "greedy");
        g_assert_cmpint(count_first_batch(gallery, side, "max-violated"), ==, 1);
        g_assert_cmpint(greedy, >, 1);
        g_assert_cmpint(count_first_batch(gallery, side, "bulk"), >, greedy);
    }
    g_assert_cmpint(count_first_batch(gallery, "primal", "edge-bulk"), >,
                    count_first_batch(gallery, "primal", "bulk"));
}

static void note_start(const SlStep *step, gpointer data) {
    int *counts = data;
    if (step->kind == SL_STEP_PROGRAM) {
        counts[0] = step->candidates->count;
        counts[1] = step->witnesses->count;
    }
}

static void test_starts(void) {
    static const struct {
        const char *options;
        int candidates, witnesses;
    } starts[] = {
        {"method=lp", 1, 2},
        {"method=lp start-guards=all start-witnesses=other", 6, 3},
        {"method=lp start-guards=other start-witnesses=all", 3, 6},
        {"method=lp start-guards=one start-witnesses=one", 1, 1},
        {"method=lp steering=primal-only guards=vertex", 6, 2},
    };
    g_autoptr(SlGallery) ell = test_gallery("F 0 0 2 0 2 1 1 1 1 2 0 2");
    for (size_t i = 0; i < G_N_ELEMENTS(starts); i++) {
        const SlOptions options = parse_options(starts[i].options);
        int counts[2] = {0, 0};
        g_autoptr(SlAnswer) answer = sl_solve(ell, &options, note_start, counts, NULL, NULL);
        g_assert_cmpint(counts[0], ==, starts[i].candidates);
        g_assert_cmpint(counts[1], ==, starts[i].witnesses);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lp/triangle", test_triangle);
    g_test_add_func("/lp/odd-cycle-needs-edge-cover", test_odd_cycle_needs_edge_cover);
    g_test_add_func("/lp/fractional-ends-bounded", test_fractional_ends_bounded);
    g_test_add_func("/lp/point-kernel", test_point_kernel);
    g_test_add_func("/lp/steps-are-true", test_steps_are_true);
    g_test_add_func("/lp/separators", test_separators);
    g_test_add_func("/lp/starts", test_starts);
    return g_test_run();
}
