/* The filtered predicates against plain GMP, on points that are collinear or all but. */
#include "geometry/kernel/kernel.h"
#include "geometry/kernel/exact.h"
#include "geometry/kernel/rational.h"
#include "support/galleries.h"
#include "support/plain.h"

enum {
    POINT_COUNT = 10
};

typedef struct {
    SlPointList *points;
    SlFrame *frame;
    SlSite sites[POINT_COUNT];
} Cloud;

static int pick(GRand *random, const int *values, int count) {
    return values[g_rand_int_range(random, 0, count)];
}

/* Grid points in thirds, some nudged by a power of two, then scaled and moved. */
static SlPoint *random_point(GRand *random, int nudge, int scale, int distance) {
    mpq_t coordinates[2], term;
    mpq_inits(coordinates[0], coordinates[1], term, NULL);
    for (int axis = 0; axis < 2; axis++) {
        mpq_ptr value = coordinates[axis];
        mpq_set_si(value, g_rand_int_range(random, 0, 4), 3);
        mpq_canonicalize(value);
        mpq_set_si(term, nudge == 0 ? 0 : g_rand_int_range(random, -1, 2), 1);
        sl_rational_shift(term, term, -nudge);
        mpq_add(value, value, term);
        mpq_set_si(term, 1, 1);
        sl_rational_shift(term, term, distance);
        mpq_add(value, value, term);
        sl_rational_shift(value, value, scale);
    }
    SlPoint *point = sl_point_new(coordinates[0], coordinates[1]);
    mpq_clears(coordinates[0], coordinates[1], term, NULL);
    return point;
}

static Cloud random_cloud(GRand *random) {
    const int nudge = pick(random, (int[]){0, 0, 1030, g_rand_int_range(random, 10, 70)}, 4);
    const int scale =
        pick(random, (int[]){0, 0, -1100, 1100, g_rand_int_range(random, -40, 40)}, 5);
    const int distance = pick(random, (int[]){0, 0, g_rand_int_range(random, 10, 70)}, 3);
    Cloud cloud = {.points = sl_point_list_new()};
    g_autoptr(GHashTable) known = sl_point_set_new();
    while (cloud.points->count < POINT_COUNT) {
        g_autoptr(SlPoint) point = random_point(random, nudge, scale, distance);
        if (sl_point_set_add(known, point))
            sl_point_list_add(cloud.points, point);
    }
    cloud.frame = sl_frame_new(cloud.points);
    for (int i = 0; i < POINT_COUNT; i++)
        cloud.sites[i] = sl_site_make(cloud.frame, cloud.points->items[i]);
    return cloud;
}

static void clear_cloud(Cloud *cloud) {
    sl_point_list_unref(cloud->points);
    sl_frame_unref(cloud->frame);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Cloud, clear_cloud)

static SlLine random_line(GRand *random, const Cloud *cloud) {
    const int from = g_rand_int_range(random, 0, POINT_COUNT);
    const int to = (from + g_rand_int_range(random, 1, POINT_COUNT)) % POINT_COUNT;
    return sl_line_through(&cloud->sites[from], &cloud->sites[to]);
}

/* A crossing if two random lines have one inside the frame, else a site. */
static SlCorner random_corner(GRand *random, const Cloud *cloud, SlPoint **exact) {
    const SlLine a = random_line(random, cloud);
    const SlLine b = random_line(random, cloud);
    g_autoptr(SlPoint) crossing = plain_crossing(a.from, a.to, b.from, b.to);
    g_assert_cmpint(sl_turn(&a, &b) == 0, ==, crossing == NULL);
    g_assert_cmpint(sl_turn(&a, &b), ==, -sl_turn(&b, &a));
    const SlXY position =
        crossing != NULL ? sl_frame_project(cloud->frame, crossing) : (SlXY){1, 1};
    if (fabs(position.x) > 0.9 || fabs(position.y) > 0.9) {
        const SlSite *site = &cloud->sites[g_rand_int_range(random, 0, POINT_COUNT)];
        *exact = sl_point_ref(site->point);
        return sl_corner_at(site);
    }
    const SlCorner corner = sl_corner_crossing(&a, &b);
    g_assert_cmpfloat(fabs(corner.x - position.x), <=, corner.error + SL_SITE_ERROR);
    g_assert_cmpfloat(fabs(corner.y - position.y), <=, corner.error + SL_SITE_ERROR);
    *exact = sl_corner_dup_point(&corner);
    g_assert_true(sl_point_equal(*exact, crossing));
    return corner;
}

static void test_predicates(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    const SlExactCounts before = sl_exact_get_counts();
    for (int round = 0; round < test_rounds(300); round++) {
        g_auto(Cloud) cloud = random_cloud(random);
        for (int query = 0; query < 40; query++) {
            g_autoptr(SlPoint) p = NULL;
            g_autoptr(SlPoint) q = NULL;
            const SlCorner a = random_corner(random, &cloud, &p);
            const SlCorner b = random_corner(random, &cloud, &q);
            const SlLine line = random_line(random, &cloud);
            g_assert_cmpint(sl_corner_compare(&a, &b), ==, sl_point_compare(p, q));
            g_assert_cmpint(sl_side(&line, &a), ==, plain_orientation(line.from, line.to, p));

            const SlSite *s[3];
            for (int i = 0; i < 3; i++)
                s[i] = &cloud.sites[g_rand_int_range(random, 0, POINT_COUNT)];
            const int expected = plain_orientation(s[0]->point, s[1]->point, s[2]->point);
            g_assert_cmpint(sl_orientation(s[0], s[1], s[2]), ==, expected);
            const SlLine first = sl_line_through(s[0], s[1]);
            const SlLine second = sl_line_through(s[0], s[2]);
            g_assert_cmpint(sl_turn(&first, &second), ==, expected);
        }
    }
    const SlExactCounts after = sl_exact_get_counts();
    g_assert_cmpuint(after.in_128_bits - before.in_128_bits, >, 500);
    g_assert_cmpuint(after.in_gmp - before.in_gmp, >, 500);
}

/* Points in general position, however far off or small, must not need integers at all. */
static void test_filter_suffices(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(SlGallery) pentagon = test_gallery("F 0 0 5 0 7 3 3 6 -1 3");
    for (int round = 0; round < 50; round++) {
        g_autoptr(SlGallery) gallery = test_map_gallery(random, pentagon);
        SlSite sites[5];
        for (int i = 0; i < 5; i++)
            sites[i] = sl_site_make(sl_gallery_get_frame(gallery),
                                    sl_gallery_get_vertices(gallery)->items[i]);
        const SlExactCounts before = sl_exact_get_counts();
        const SlLine a = sl_line_through(&sites[0], &sites[2]);
        const SlLine b = sl_line_through(&sites[1], &sites[3]);
        const SlLine c = sl_line_through(&sites[1], &sites[4]);
        const SlCorner corner = sl_corner_crossing(&a, &b);
        g_assert_cmpint(sl_side(&a, &corner), ==, 0);
        g_assert_cmpint(sl_side(&c, &corner), ==, -sl_orientation(&sites[0], &sites[1], &sites[2]));
        const SlExactCounts after = sl_exact_get_counts();
        g_assert_cmpuint(after.in_128_bits + after.in_gmp, ==, before.in_128_bits + before.in_gmp);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/kernel/predicates-match-gmp", test_predicates);
    g_test_add_func("/kernel/filter-suffices-at-any-scale", test_filter_suffices);
    return g_test_run();
}
