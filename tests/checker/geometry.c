/* The checker's predicate, triangles, sight and discs, against slow and obvious code. */
#include "checker/eyesight.h"
#include "support/galleries.h"
#include "support/plain.h"

enum {
    SIZE = 6
};

/* A point of the line 7 y = 3 x + 1 over a long denominator, or one that is a hair off it. */
static SlPoint *new_point_near_line(GRand *random, int bits) {
    mpz_t x, y, w;
    mpz_inits(x, y, w, NULL);
    mpz_ui_pow_ui(w, 3, g_rand_int_range(random, 0, bits));
    mpz_ui_pow_ui(x, 5, g_rand_int_range(random, 0, bits));
    mpz_add_ui(x, x, g_rand_int(random));
    mpz_mul_ui(y, x, 3);
    mpz_add(y, y, w);
    mpz_add_ui(y, y, g_rand_int_range(random, 0, 4) == 0);
    mpz_mul_ui(x, x, 7);
    mpz_mul_ui(w, w, 7);
    SlPoint *point = sl_point_new_homogeneous(x, y, w);
    mpz_clears(x, y, w, NULL);
    return point;
}

static void test_sides(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int counts[3] = {0};
    for (int round = 0; round < test_rounds(6000); round++) {
        const int bits = (int[]){5, 30, 900}[round % 3];
        g_auto(SlTriplePool) pool = {0};
        g_autoptr(SlPointList) points = sl_point_list_new();
        const SlTriple *triples[3];
        for (int i = 0; i < 3; i++) {
            sl_point_list_take(points, new_point_near_line(random, bits));
            triples[i] = sl_triple_from_point(&pool, points->items[i]);
        }
        const int side = sl_triple_side(sl_triple_join(&pool, triples[0], triples[1]), triples[2]);
        g_assert_cmpint(side, ==,
                        plain_orientation(points->items[0], points->items[1], points->items[2]));
        counts[side + 1]++;
    }
    g_assert_cmpint(MIN(counts[0], MIN(counts[1], counts[2])), >, 500);
}

static void test_triangles(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < test_rounds(300); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, SIZE);
        g_autoptr(SlGallery) image = test_map_gallery(random, gallery);
        g_autoptr(SlTriangulation) of_image = sl_triangulation_new(image);
        g_autoptr(SlTriangulation) floor = sl_triangulation_new(gallery);
        g_assert_nonnull(of_image);
        g_assert_nonnull(floor);
        for (int i = 0; i < (SIZE + 1) * (SIZE + 1); i++) {
            g_autoptr(SlPoint) point = sl_point_new_integer(i % (SIZE + 1), i / (SIZE + 1));
            g_assert_cmpint(sl_triangulation_locate(floor, point, NULL) != SL_WHERE_OUTSIDE, ==,
                            sl_gallery_contains(gallery, point));
        }
    }
}

static void test_sight(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(60); round++) {
        g_autoptr(SlGallery) gallery = test_random_gallery(random, SIZE);
        g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
        g_autoptr(SlProblem) problem =
            sl_problem_new(gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
        g_autoptr(SlGround) ground = sl_ground_new(problem, NULL);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, SIZE, 10);
        g_autoptr(SlEyesight) sight = sl_eyesight_new(ground, points);
        for (int p = 0; p < points->count; p++) {
            g_auto(SlIntVector) eyes = sl_eyesight_list_eyes(sight, points->items[p]);
            g_auto(SlIntVector) expected = {0};
            for (int e = 0; e < points->count; e++)
                if (e == p || plain_sees(plan, points->items[e], points->items[p]))
                    SL_VECTOR_PUSH(expected, e);
            g_assert_cmpmem(eyes.items, eyes.count * sizeof(int), expected.items,
                            expected.count * sizeof(int));
        }
    }
}

#define HAIR "000000000000000000000000000000"

/* The disc has radius 5 around the origin. */
static void test_discs(void) {
    static const struct {
        const char *corners;
        bool meets;
    } cases[] = {
        {"3 4", true},
        {"3 4" HAIR "1/1" HAIR "0", false},
        {"-1 7 7 1", true},
        {"-1 7 7 1" HAIR "1/1" HAIR "0", false},
        {"9 9 3 4", true},
        {"6 0 9 0", false},
        {"-90 -90 90 -90 0 90", true},
        {"4 4 9 4 4 9", false},
    };
    g_autoptr(SlTerms) terms = sl_terms_new();
    mpq_set_ui(terms->range, 5, 1);
    SlDisc *disc = sl_disc_new(terms);
    g_auto(SlTriplePool) pool = {0};
    g_autoptr(SlPoint) origin = sl_point_new_integer(0, 0);
    const SlTriple *centre = sl_triple_from_point(&pool, origin);
    for (size_t c = 0; c < G_N_ELEMENTS(cases); c++) {
        g_autoptr(SlPointList) points = test_points(cases[c].corners);
        SlConvexCorner corners[3] = {0};
        for (int i = 0; i < points->count; i++) {
            corners[i].point = sl_triple_from_point(&pool, points->items[i]);
            corners[i].edge =
                sl_triple_join(&pool, corners[i].point,
                               sl_triple_from_point(&pool, points->items[(i + 1) % points->count]));
        }
        g_autofree SlConvex *convex = sl_convex_new(corners, points->count);
        g_assert_cmpint(sl_disc_meets(disc, centre, convex), ==, cases[c].meets);
        if (points->count == 1)
            g_assert_cmpint(sl_disc_holds(disc, centre, corners[0].point), ==, cases[c].meets);
    }
    sl_disc_free(disc);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/checker/sides", test_sides);
    g_test_add_func("/checker/triangles", test_triangles);
    g_test_add_func("/checker/sight", test_sight);
    g_test_add_func("/checker/discs", test_discs);
    return g_test_run();
}
