/* Validation, repair and triangulation. */
#include "geometry/gallery/mesh.h"
#include "geometry/kernel/rational.h"
#include "support/galleries.h"
#include "support/plain.h"

#define ROOM "F 0 0 10 0 10 10 0 10"

typedef struct {
    const char *name;
    const char *plan;
    const char *summary; /* parts, holes, vertices and area; or the error */
    const char *notice;
} Case;

static const Case cases[] = {
    {"clockwise-and-repeated", "F 0 0 0 4 0 4 4 4 4 0 0 0", "1 0 4 16", NULL},
    {"straight-vertex-stays", "F 0 0 2 0 4 0 4 4", "1 0 4 8", NULL},
    {"hole-touches-wall", ROOM "; H 5 0 3 4 7 4", "1 1 7 92", NULL},
    {"holes-touch", ROOM "; H 2 2 4 2 4 4; H 4 4 6 4 6 6", "1 2 9 96", NULL},
    {"hole-parts-the-floor", ROOM "; H 5 0 6 5 5 10 4 5", "2 0 8 90", NULL},
    {"ring-touches-itself", "F 0 0 5 0 3 4 7 4 5 0 10 0 10 10 0 10", "1 1 7 92", NULL},
    {"island-listed-first", "F 4 4 6 4 5 6; " ROOM "; H 2 2 8 2 8 8 2 8", "2 1 11 66", NULL},
    {"nesting", "N 4 4 6 4 5 6; N 0 0 10 0 10 10 0 10; N 2 2 8 2 8 8 2 8", "2 1 11 66", NULL},
    {"nested-twice-over", "N 0 0 4 0 4 4; N 0 0 4 0 4 4", "1 0 3 8",
     "ring 1 and ring 2 overlap at (0, 0) and were merged"},
    {"cut-leaves-no-trace", "F 0 0 1 0 1 1; C -1 4 1 4 1 6; " ROOM, "1 0 5 100",
     "outer ring 1 and outer ring 2 overlap at (0, 0) and were merged"},
    {"holes-overlap", ROOM "; H 2 2 5 2 5 5 2 5; H 4 4 7 4 7 7 4 7", "1 1 12 83",
     "hole 1 and hole 2 overlap at (4, 4) and were merged"},
    {"hole-in-hole", ROOM "; H 2 2 8 2 8 8 2 8; H 4 4 5 4 5 5", "1 1 8 64",
     "hole 1 and hole 2 overlap at (4, 4) and were merged"},
    {"hole-through-wall", ROOM "; H 8 4 12 4 12 6 8 6", "1 0 8 96",
     "hole 1 overlaps a wall of the outer ring at (10, 4) and was cut out of it"},
    {"hole-along-wall", ROOM "; H 4 0 6 0 5 2", "1 0 7 98",
     "hole 1 overlaps a wall of the outer ring at (4, 0) and was cut out of it"},
    {"bow-tie", "F 0 0 4 4 4 0 0 4",
     "wall 1 crosses wall 3 of the outer ring at (2, 2); move one of their ends", NULL},
    {"crossing-at-vertex", "F 0 0 2 2 4 4 4 0 0 4",
     "wall 2 crosses wall 4 of the outer ring at (2, 2); move one of their ends", NULL},
    {"crossing-counts-repeats", ROOM "; H 1 1 1 1 2 2 2 1 1 2",
     "wall 2 crosses wall 4 of hole 1 at (3/2, 3/2); move one of their ends", NULL},
    {"slit", "F 0 0 4 0 4 4 2 4 2 1 2 4 0 4",
     "wall 4 runs along wall 5 of the outer ring from (2, 1); move one of their ends", NULL},
    {"flat", "F 0 0 1 1 2 2",
     "the outer ring has no area: all its vertices lie on one line; move one of them", NULL},
    {"two-vertices", ROOM "; H 1 1 2 2 1 1",
     "hole 1 has no area: it has fewer than 3 distinct vertices; add more", NULL},
    {"empty-ring", "F",
     "the outer ring has no area: it has fewer than 3 distinct vertices; add more", NULL},
    {"hole-outside", ROOM "; H 1 1 2 1 2 2; H 10 5 12 4 12 6",
     "hole 2 at (10, 5) lies outside the gallery; move it inside or remove it", NULL},
    {"all-hole", ROOM "; H -1 -1 30 -1 -1 30",
     "the holes leave no floor; shrink or remove one of them", NULL},
    {"no-rings", "", "the gallery has no floor; add an outer ring", NULL},
};

static char *summarise(const SlGallery *gallery) {
    mpq_t area;
    mpq_init(area);
    sl_gallery_area(gallery, area);
    g_autofree char *text = sl_rational_to_string(area);
    mpq_clear(area);
    return g_strdup_printf("%d %d %d %s", sl_gallery_get_part_count(gallery),
                           sl_gallery_get_hole_count(gallery),
                           sl_gallery_get_vertices(gallery)->count, text);
}

static void test_case(gconstpointer data) {
    const Case *test = data;
    g_autoptr(SlPlan) plan = test_plan(test->plan);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, &error);
    g_autofree char *summary = gallery != NULL ? summarise(gallery) : g_strdup(error->message);
    g_assert_cmpstr(summary, ==, test->summary);
    g_assert_cmpstr(gallery != NULL ? sl_gallery_get_notices(gallery)[0] : NULL, ==, test->notice);
}

static void test_fault(void) {
    g_autoptr(SlPlan) plan = test_plan(ROOM "; H 1 1 3 3 3 1 1 3");
    g_autoptr(SlPoint) place = test_point("2 2");
    g_auto(SlFault) fault = {0};
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_gallery_new(plan, &fault, &error));
    g_assert_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_WALLS_CROSS);
    g_assert_cmpint(fault.ring, ==, 1);
    g_assert_cmpint(fault.walls[0], ==, 0);
    g_assert_cmpint(fault.walls[1], ==, 2);
    g_assert_true(sl_point_equal(fault.place, place));
}

static void assert_triangles_tile(const SlGallery *gallery) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    mpq_t sum, area;
    mpq_inits(sum, area, NULL);
    int walls = 0;
    for (int t = 0; t < mesh->triangle_count; t++) {
        g_autoptr(SlPointList) corners = sl_point_list_new();
        for (int h = 3 * t; h < 3 * t + 3; h++) {
            sl_point_list_add(corners, sl_mesh_origin(mesh, h)->point);
            const int twin = mesh->twins[h];
            walls += twin == SL_NONE;
            g_assert_true(
                twin == SL_NONE ||
                (mesh->twins[twin] == h && sl_mesh_origin(mesh, twin) == sl_mesh_target(mesh, h)));
        }
        g_assert_cmpint(plain_orientation(corners->items[0], corners->items[1], corners->items[2]),
                        ==, 1);
        sl_point_list_add_area(corners, sum);
    }
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++)
        walls -= sl_gallery_get_ring(gallery, r)->count;
    g_assert_cmpint(walls, ==, 0);
    sl_gallery_area(gallery, area);
    g_assert_true(mpq_equal(sum, area));
    mpq_clears(sum, area, NULL);
}

static void assert_same_rings(const SlPlan *a, const SlPlan *b) {
    g_assert_cmpint(a->count, ==, b->count);
    for (int r = 0; r < a->count; r++) {
        g_assert_cmpint(a->items[r].role, ==, b->items[r].role);
        g_assert_cmpint(a->items[r].points->count, ==, b->items[r].points->count);
        for (int i = 0; i < a->items[r].points->count; i++)
            g_assert_true(
                sl_point_equal(a->items[r].points->items[i], b->items[r].points->items[i]));
    }
}

static void test_random_plans(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(300); round++) {
        const int size = g_rand_int_range(random, 2, 10);
        g_autoptr(SlPlan) plan = test_random_plan(random, size);
        g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
        g_assert_nonnull(gallery);
        assert_triangles_tile(gallery);
        for (int probe = 0; probe < 20; probe++) {
            const int x = g_rand_int_range(random, 0, 1009 * size);
            const int y = g_rand_int_range(random, 0, 1013 * size);
            g_autofree char *text = g_strdup_printf("%d/2018 %d/2026", 2 * x + 1, 2 * y + 1);
            g_autoptr(SlPoint) point = test_point(text);
            if (mpz_cmp_ui(mpq_denref(point->x), 2) > 0 && mpz_cmp_ui(mpq_denref(point->y), 2) > 0)
                g_assert_cmpint(sl_gallery_contains(gallery, point), ==,
                                plain_is_floor(plan, point));
        }

        g_autoptr(SlPlan) clean = sl_gallery_to_plan(gallery);
        g_autoptr(SlGallery) again = sl_gallery_new(clean, NULL, NULL);
        g_assert_null(sl_gallery_get_notices(again)[0]);
        g_autoptr(SlPlan) cleaner = sl_gallery_to_plan(again);
        assert_same_rings(clean, cleaner);
    }
}

static bool has_proper_crossing(const SlPointList *ring) {
    SlPoint *const *p = ring->items;
    for (int i = 0; i < ring->count; i++) {
        for (int j = 0; j < i; j++) {
            const SlPoint *end = p[(i + 1) % ring->count];
            if (plain_orientation(p[i], end, p[j]) * plain_orientation(p[i], end, p[j + 1]) < 0 &&
                plain_orientation(p[j], p[j + 1], p[i]) * plain_orientation(p[j], p[j + 1], end) <
                    0)
                return true;
        }
    }
    return false;
}

/* Whatever is accepted has no crossing, and its signed area is its area. */
static void test_random_rings(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    mpq_t area, signed_area;
    mpq_inits(area, signed_area, NULL);
    int accepted = 0;
    for (int round = 0; round < test_rounds(5000); round++) {
        g_autoptr(SlPointList) ring = sl_point_list_new();
        for (int count = g_rand_int_range(random, 3, 9); count > 0; count--) {
            const int x = g_rand_int_range(random, 0, 4);
            sl_point_list_take(ring, sl_point_new_integer(x, g_rand_int_range(random, 0, 4)));
        }
        g_autoptr(SlPlan) plan = sl_plan_new();
        sl_plan_add_ring(plan, SL_RING_FLOOR, ring, NULL);
        g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
        if (gallery == NULL)
            continue;
        accepted++;
        g_assert_false(has_proper_crossing(ring));
        sl_gallery_area(gallery, area);
        mpq_set_ui(signed_area, 0, 1);
        sl_point_list_add_area(ring, signed_area);
        mpq_abs(signed_area, signed_area);
        g_assert_true(mpq_equal(area, signed_area));
        assert_triangles_tile(gallery);
    }
    g_assert_cmpint(accepted, >, 1000);
    mpq_clears(area, signed_area, NULL);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/gallery/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/gallery/fault-marks-the-place", test_fault);
    g_test_add_func("/gallery/random-plans", test_random_plans);
    g_test_add_func("/gallery/random-rings", test_random_rings);
    return g_test_run();
}
