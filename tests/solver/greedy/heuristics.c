/* The parts of the greedy heuristics against brute force, and Fisk's bound. */
#include "geometry/arrangement/arrangement.h"
#include "solver/greedy/cells.h"
#include "solver/runs.h"
#include "support/galleries.h"

static double exact_share_seen(const SlGallery *gallery, const SlPointList *guards) {
    g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, guards, NULL, NULL);
    g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
    mpq_t seen, area;
    mpq_inits(seen, area, NULL);
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        sl_arrangement_face_area(arrangement, face, area);
        if (sl_arrangement_get_face(arrangement, face).depth > 0)
            mpq_add(seen, seen, area);
    }
    sl_gallery_area(gallery, area);
    mpq_div(seen, seen, area);
    const double share = mpq_get_d(seen);
    mpq_clears(seen, area, NULL);
    return share;
}

static SlPointList *copy_without(const SlPointList *points, int from, int to) {
    SlPointList *rest = sl_point_list_new();
    for (int i = 0; i < points->count; i++)
        if (i < from || i >= to)
            sl_point_list_add(rest, points->items[i]);
    return rest;
}

static double area_of_cells(const SlCells *cells) {
    double area = 0;
    for (int c = 0; c < cells->cells.count; c++)
        area += cells->cells.items[c].outline.count > 0 ? cells->cells.items[c].area : 0;
    return area;
}

static void test_cells(void) {
    g_autoptr(SlGallery) ell = test_gallery("F 0 0 4 0 4 1 1 1 1 3 0 3");
    g_autoptr(SlCells) coarse = sl_cells_new(ell, SL_EXTEND_EDGES, NULL, NULL);
    g_autoptr(SlCells) fine = sl_cells_new(ell, SL_EXTEND_VISIBILITY, NULL, NULL);
    g_assert_cmpint(coarse->cells.count, ==, 3);
    g_assert_cmpint(fine->cells.count, ==, 5);

    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, 7);
        g_autoptr(SlCells) cells =
            sl_cells_new(gallery, round % 2 ? SL_EXTEND_EDGES : SL_EXTEND_VISIBILITY, NULL, NULL);
        const double whole = area_of_cells(cells);
        g_autoptr(SlPointList) guards = test_random_points(random, gallery, 7, 3);
        g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, guards, NULL, NULL);
        g_auto(SlIntVector) split = {0};
        for (int g = 0; g < views->count; g++)
            sl_cells_split(cells, views->items[g], &split);

        /* After the splits a centre speaks for its whole cell. */
        double seen = 0;
        for (int c = 0; c < cells->cells.count; c++) {
            bool is_seen = false;
            for (int g = 0; g < views->count; g++)
                is_seen |= sl_view_contains(views->items[g], cells->centres.items[c].site.point);
            seen +=
                is_seen && cells->cells.items[c].outline.count > 0 ? cells->cells.items[c].area : 0;
        }
        g_assert_cmpfloat_with_epsilon(area_of_cells(cells), whole, 1e-9);
        g_assert_cmpfloat_with_epsilon(seen / whole, exact_share_seen(gallery, guards), 1e-9);
    }
}

typedef struct {
    const SlGallery *gallery;
    bool has_leftovers;
    int choices;
} Audit;

/* A1, A7 and A8 score by their own candidates, and A3 by area. */
static double score(const Audit *audit, const SlStep *step, const SlPointList *earlier,
                    const SlPoint *point) {
    if (g_str_equal(sl_options_get_name(&step->options, SL_CHOICE_HEURISTIC), "A3")) {
        g_autoptr(SlPointList) guards = sl_point_list_copy(earlier);
        sl_point_list_add(guards, point);
        return exact_share_seen(audit->gallery, guards);
    }
    g_autoptr(SlViewList) views = sl_view_list_new_from_points(audit->gallery, earlier, NULL, NULL);
    g_autoptr(SlView) view = sl_view_new(audit->gallery, point);
    int count = 0;
    for (int t = 0; t < step->candidates->count; t++) {
        bool counts = sl_view_contains(view, step->candidates->items[t]);
        for (int g = 0; g < views->count && counts; g++)
            counts = !sl_view_contains(views->items[g], step->candidates->items[t]);
        count += counts;
    }
    return count;
}

static void audit_choice(const SlStep *step, gpointer data) {
    Audit *audit = data;
    audit->has_leftovers |= step->kind == SL_STEP_LEFTOVERS;
    if (step->kind != SL_STEP_GREEDY_CHOICE || audit->has_leftovers)
        return;
    const int last = step->guards->count - 1;
    g_autoptr(SlPointList) earlier = copy_without(step->guards, last, last + 1);
    const double chosen = score(audit, step, earlier, step->guards->items[last]);
    for (int c = 0; c < step->candidates->count; c++)
        g_assert_cmpfloat(score(audit, step, earlier, step->candidates->items[c]), <=,
                          chosen + 1e-9);
    g_assert_cmpfloat_with_epsilon(step->notes.value,
                                   exact_share_seen(audit->gallery, step->guards), 1e-9);
    audit->choices++;
}

static void test_takes_the_highest_score(void) {
    static const char *const heuristics[] = {"A1", "A3", "A7", "A8", "A11"};
    for (int round = 0; round < test_rounds(5); round++) {
        const char *heuristic = heuristics[round % G_N_ELEMENTS(heuristics)];
        g_autofree char *text = g_strconcat("method=greedy heuristic=", heuristic, NULL);
        g_autoptr(SlGallery) gallery = generate_gallery("simple-holes", 24, round);
        const SlOptions options = parse_options(text);
        Audit audit = {.gallery = gallery};
        g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, audit_choice, &audit, NULL, NULL);
        g_assert_cmpint(audit.choices, >, 1);
    }
}

static void test_minimal_with_true_curve(void) {
    g_autoptr(SlGallery) gallery = generate_gallery("ortho-holes", 50, 4);
    for (int heuristic = 1; heuristic <= SL_HEURISTIC_COUNT; heuristic++) {
        g_autofree char *text = g_strdup_printf("method=greedy heuristic=A%d", heuristic);
        g_autoptr(SlAnswer) answer = solve_checked(gallery, text, G_MAXINT);
        g_assert_cmpuint(answer->area_curve->len, ==, answer->guards->count);
        for (int g = 0; g < answer->guards->count; g++) {
            g_autoptr(SlPointList) others = copy_without(answer->guards, g, g + 1);
            g_autoptr(SlPointList) first = copy_without(answer->guards, g + 1, G_MAXINT);
            g_assert_cmpfloat(exact_share_seen(gallery, others), <, 1);
            g_assert_cmpfloat_with_epsilon(g_array_index(answer->area_curve, double, g),
                                           exact_share_seen(gallery, first), 1e-9);
        }
    }
}

static int independent_bound(const SlGallery *gallery, const char *points) {
    g_autofree char *text = g_strconcat("method=greedy independent=", points, NULL);
    g_autoptr(SlAnswer) answer = solve_checked(gallery, text, G_MAXINT);
    g_assert_cmpint(MAX(answer->witnesses->count, 1), ==, answer->lower_bound);
    return answer->lower_bound;
}

static void test_independent_witnesses(void) {
    g_autoptr(SlGallery) comb = load_edge_case("comb-5.pol");
    g_autoptr(SlGallery) pillar = test_gallery("F 0 0 9 0 9 9 0 9; C 3 3 6 3 6 6 3 6");
    g_autoptr(SlGallery) touching = load_edge_case("point-kernel.pol");
    g_assert_cmpint(independent_bound(comb, "I1"), ==, 5);
    g_assert_cmpint(independent_bound(comb, "I2"), ==, 1);
    g_assert_cmpint(independent_bound(pillar, "I1"), ==, 1);
    g_assert_cmpint(independent_bound(pillar, "I2"), ==, 2);
    g_assert_cmpint(independent_bound(pillar, "I3"), ==, 2);
    g_assert_cmpint(independent_bound(touching, "I3"), ==, 1);
}

static void note_channels(const SlStep *step, gpointer channels) {
    if (step->kind == SL_STEP_CHANNELS)
        *(int *)channels = step->notes.count;
}

static void test_fisk(void) {
    g_autoptr(SlGallery) comb = load_edge_case("comb-5.pol");
    g_autoptr(SlAnswer) tight = solve_checked(comb, "method=fisk", G_MAXINT);
    g_assert_cmpint(tight->guards->count, ==, 5);

    const SlOptions options = parse_options("method=fisk");
    for (int round = 0; round < test_rounds(40); round++) {
        g_autoptr(SlGallery) gallery =
            generate_gallery(round % 2 ? "simple-holes" : "simple", 20 + 3 * round, round);
        const int holes = sl_gallery_get_hole_count(gallery);
        int channels = 0;
        g_autoptr(SlAnswer) answer =
            sl_solve(gallery, &options, note_channels, &channels, NULL, NULL);
        assert_verified(gallery, answer);
        g_assert_cmpint(channels, ==, holes);
        g_assert_cmpint(answer->guards->count, <=,
                        (sl_gallery_get_vertices(gallery)->count + 2 * holes) / 3);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/greedy/cells", test_cells);
    g_test_add_func("/greedy/takes-the-highest-score", test_takes_the_highest_score);
    g_test_add_func("/greedy/minimal-with-true-curve", test_minimal_with_true_curve);
    g_test_add_func("/greedy/independent-witnesses", test_independent_witnesses);
    g_test_add_func("/fisk/bound", test_fisk);
    return g_test_run();
}
