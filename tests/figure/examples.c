/* Holds each example to what its sentence claims. */
#include "fixtures.h"

#include "figure/examples.h"
#include "geometry/visibility/view.h"
#include "solver/solve.h"

typedef struct {
    const char *name;
    int vertices;
    int point_guards;
    int vertex_guards;
} Claim;

static const Claim claims[] = {
    {"museum", 87, 6, 7},    {"first-steps", 12, 3, 3},       {"flat", 34, 5, 5},
    {"comb", 15, 5, 5},      {"right-angled-comb", 20, 5, 5}, {"spikes", 28, 1, 4},
    {"walls-seen", 8, 2, 2}, {"point-kernel", 20, 1, 2},      {"fractional-triangle", 6, 2, 2},
    {"spiral", 18, 4, 4},    {"snowflake", 192, 6, 6},
};

static SlAnswer *solve(const SlGallery *gallery, SlGuardKind kind) {
    SlOptions options = sl_options_default();
    options.choices[SL_CHOICE_GUARDS] = (int)kind;
    SlAnswer *answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
    g_assert_true(sl_answer_is_optimal(answer));
    return answer;
}

static void test_optimum(gconstpointer data) {
    const Claim *claim = data;
    g_autoptr(SlGallery) gallery = example_gallery(claim->name);
    g_assert_cmpint(sl_gallery_get_vertices(gallery)->count, ==, claim->vertices);
    g_autoptr(SlAnswer) anywhere = solve(gallery, SL_GUARDS_POINT);
    g_assert_cmpint(anywhere->guards->count, ==, claim->point_guards);
    g_autoptr(SlAnswer) at_vertices = solve(gallery, SL_GUARDS_VERTEX);
    g_assert_cmpint(at_vertices->guards->count, ==, claim->vertex_guards);
}

static void test_index(void) {
    for (int i = 0; i < sl_example_get_count(); i++) {
        const SlExample *example = sl_example_get(i);
        g_autoptr(SlDocument) document = example_document(example->name);
        g_assert_cmpstr(document->title, ==, example->title);
        g_assert_cmpstr(document->description, ==, example->summary);
        g_autoptr(SlGallery) gallery = example_gallery(example->name);
        g_assert_null(sl_gallery_get_notices(gallery)[0]);
    }
}

static void test_first_steps(void) {
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "textbook");
    guint first = 0;
    while (((const SlStep *)steps->pdata[first])->kind != SL_STEP_LOWER_BOUND)
        first++;
    g_assert_cmpint(((const SlStep *)steps->pdata[first])->guards->count, ==, 2);
    g_assert_cmpuint(steps->len, <, 30);
}

/* Every second vertex has a guard, who sees both walls that end there. */
static void test_walls_seen(void) {
    g_autoptr(SlDocument) document = example_document("walls-seen");
    g_autoptr(SlGallery) gallery = example_gallery("walls-seen");
    g_autoptr(SlPoint) middle = sl_point_new_integer(0, 0);
    g_autoptr(SlView) from_middle = sl_view_new(gallery, middle);
    g_assert_cmpint(document->guards->count, ==, 4);
    for (int i = 0; i < 4; i++) {
        const SlPoint *guard = document->guards->items[i];
        g_assert_true(sl_point_equal(guard, document->plan->items[0].points->items[2 * i + 1]));
        g_assert_false(sl_view_contains(from_middle, guard));
    }
}

static void test_point_kernel(void) {
    g_autoptr(SlGallery) gallery = example_gallery("point-kernel");
    g_autoptr(SlAnswer) answer = solve(gallery, SL_GUARDS_POINT);
    g_autofree char *place = sl_point_to_string(answer->guards->items[0]);
    g_assert_cmpstr(place, ==, "(0, 0)");
}

/* Half guards in the corners suffice if two of the corners see each place. */
static void test_fractional_triangle(void) {
    g_autoptr(SlGallery) gallery = example_gallery("fractional-triangle");
    g_autoptr(SlScene) scene =
        scene_of_guards(gallery, "0 0 24 0 12 21", LAYER(DEPTH) | LAYER(UNSEEN));
    g_assert_cmpint(count_inked(scene, SL_INK_UNSEEN), ==, 0);
    g_assert_cmpint(count_inked(scene, SL_INK_DEPTH_1), ==, 0);
    g_assert_cmpint(count_inked(scene, SL_INK_DEPTH_2), >, 0);
}

static void stop_at_three_and_four(const SlStep *step, gpointer cancellable) {
    if (step->lower_bound == 3 && step->upper_bound == 4)
        g_cancellable_cancel(cancellable);
}

static void test_irrational_guards(void) {
    g_autoptr(SlGallery) gallery = example_gallery("irrational-guards");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    const SlOptions options = sl_options_default();
    g_autoptr(SlAnswer) answer =
        sl_solve(gallery, &options, stop_at_three_and_four, cancellable, cancellable, NULL);
    g_assert_cmpint(answer->lower_bound, ==, 3);
    g_assert_cmpint(answer->guards->count, ==, 4);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(claims); i++) {
        g_autofree char *path = g_strconcat("/examples/optimum/", claims[i].name, NULL);
        g_test_add_data_func(path, &claims[i], test_optimum);
    }
    g_test_add_func("/examples/index", test_index);
    g_test_add_func("/examples/first-steps", test_first_steps);
    g_test_add_func("/examples/walls-seen", test_walls_seen);
    g_test_add_func("/examples/point-kernel", test_point_kernel);
    g_test_add_func("/examples/fractional-triangle", test_fractional_triangle);
    g_test_add_func("/examples/irrational-guards", test_irrational_guards);
    return g_test_run();
}
