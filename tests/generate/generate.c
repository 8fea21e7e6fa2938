#include "generate/generate.h"

static SlGallery *generate(const SlGalleryClass *kind, int vertices, int holes, guint32 seed) {
    g_autoptr(GError) error = NULL;
    SlGallery *gallery = sl_generate(kind, vertices, holes, seed, &error);
    g_assert_no_error(error);
    g_assert_cmpint(sl_gallery_get_part_count(gallery), ==, 1);
    return gallery;
}

static bool is_orthogonal(const SlGalleryClass *kind) {
    return g_str_has_prefix(kind->name, "ortho") || g_str_equal(kind->name, "koch");
}

static int vertex_step(const SlGalleryClass *kind) {
    if (is_orthogonal(kind))
        return g_str_equal(kind->name, "koch") ? 4 : 2;
    return g_str_equal(kind->name, "comb") ? 3 : 1;
}

static void assert_right_angles(const SlGallery *gallery) {
    SlPoint *const *points = sl_gallery_get_vertices(gallery)->items;
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            const SlPoint *a = points[ring->vertices[i]];
            const SlPoint *b = points[ring->vertices[(i + 1) % ring->count]];
            const SlPoint *c = points[ring->vertices[(i + 2) % ring->count]];
            g_assert_true((mpq_equal(a->x, b->x) && mpq_equal(b->y, c->y)) ||
                          (mpq_equal(a->y, b->y) && mpq_equal(b->x, c->x)));
        }
    }
}

static void check_gallery(const SlGalleryClass *kind, int vertices, int holes, guint32 seed) {
    g_autoptr(SlGallery) gallery = generate(kind, vertices, holes, seed);
    const int count = sl_gallery_get_vertices(gallery)->count;
    if (g_str_equal(kind->name, "spike")) {
        g_assert_cmpint(ABS(count - vertices), <=, 10 + vertices / 10);
        return;
    }
    if (g_str_equal(kind->name, "pillars"))
        g_assert_cmpint(count, ==, holes > 0 ? vertices - (vertices - 4) % holes : 4);
    else
        g_assert_cmpint(count, ==, vertices - vertices % vertex_step(kind));
    g_assert_cmpint(sl_gallery_get_hole_count(gallery), ==, holes);
    g_assert_null(sl_gallery_get_notices(gallery)[0]);
    if (is_orthogonal(kind))
        assert_right_angles(gallery);
}

static void test_small(gconstpointer data) {
    const SlGalleryClass *kind = data;
    for (int vertices = kind->min_vertices; vertices <= 120; vertices++) {
        const int most = sl_gallery_class_get_max_holes(kind, vertices);
        check_gallery(kind, vertices, sl_gallery_class_get_usual_holes(kind, vertices), vertices);
        check_gallery(kind, vertices, MIN(vertices % 3, most), vertices + 1000);
        check_gallery(kind, vertices, most, vertices + 2000);
    }
}

static void test_large(gconstpointer data) {
    check_gallery(data, 3000, sl_gallery_class_get_usual_holes(data, 3000), 1);
}

static bool have_same_vertices(const SlGallery *first, const SlGallery *second) {
    const SlPointList *a = sl_gallery_get_vertices(first);
    const SlPointList *b = sl_gallery_get_vertices(second);
    bool same = a->count == b->count;
    for (int i = 0; same && i < a->count; i++)
        same = sl_point_equal(a->items[i], b->items[i]);
    return same;
}

static void test_seed(gconstpointer data) {
    const int holes = sl_gallery_class_get_usual_holes(data, 100);
    g_autoptr(SlGallery) first = generate(data, 100, holes, 7);
    g_autoptr(SlGallery) again = generate(data, 100, holes, 7);
    g_autoptr(SlGallery) other = generate(data, 100, holes, 8);
    g_assert_true(have_same_vertices(first, again));
    g_assert_false(have_same_vertices(first, other));
}

static void test_bad_counts(gconstpointer data) {
    const SlGalleryClass *kind = data;
    const int counts[][2] = {{kind->min_vertices - 1, 0},
                             {SL_GENERATE_MAX_VERTICES + 1, 0},
                             {100, -1},
                             {100, sl_gallery_class_get_max_holes(kind, 100) + 1}};
    for (gsize i = 0; i < G_N_ELEMENTS(counts); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(sl_generate(kind, counts[i][0], counts[i][1], 0, &error));
        g_assert_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE);
    }
}

/* Sixteen square pillars in rows and columns stand on 8 lines each way, and the walls on 2 more. */
static void test_regular_pillars(void) {
    g_autoptr(SlGallery) gallery = generate(sl_gallery_class_find("pillars", NULL), 68, 16, 0);
    assert_right_angles(gallery);
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    int lines = 0;
    for (int i = 0; i < vertices->count; i++) {
        int first = 0;
        while (!mpq_equal(vertices->items[first]->x, vertices->items[i]->x))
            first++;
        lines += first == i;
    }
    g_assert_cmpint(lines, ==, 10);
}

static void test_names(void) {
    static const char *const names[] = {"simple",      "ortho", "koch",    "spike", "simple-holes",
                                        "ortho-holes", "comb",  "pillars", "cheese"};
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_gallery_class_find("round", &error));
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_assert_cmpstr(sl_gallery_class_find(names[i], NULL)->name, ==, names[i]);
        g_assert_nonnull(g_strrstr(error->message, names[i]));
    }
}

static void add_for_each_class(const char *topic, GTestDataFunc test) {
    for (int i = 0; i < sl_gallery_class_get_count(); i++) {
        const SlGalleryClass *kind = sl_gallery_class_get(i);
        g_autofree char *path = g_strdup_printf("/generate/%s/%s", kind->name, topic);
        g_test_add_data_func(path, kind, test);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    add_for_each_class("small", test_small);
    add_for_each_class("large", test_large);
    add_for_each_class("seed", test_seed);
    add_for_each_class("bad-counts", test_bad_counts);
    g_test_add_func("/generate/regular-pillars", test_regular_pillars);
    g_test_add_func("/generate/names", test_names);
    return g_test_run();
}
