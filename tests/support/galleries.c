#include "support/galleries.h"

#include <string.h>

SlPointList *test_points(const char *text) {
    g_autofree char *stripped = g_strstrip(g_strdup(text));
    g_auto(GStrv) words = g_strsplit(stripped, " ", -1);
    SlPointList *points = sl_point_list_new();
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    for (char **word = words; *word != NULL; word += 2) {
        g_assert_cmpint(mpq_set_str(x, word[0], 10), ==, 0);
        g_assert_cmpint(mpq_set_str(y, word[1], 10), ==, 0);
        mpq_canonicalize(x);
        mpq_canonicalize(y);
        sl_point_list_take(points, sl_point_new(x, y));
    }
    mpq_clears(x, y, NULL);
    return points;
}

SlPoint *test_point(const char *text) {
    g_autoptr(SlPointList) points = test_points(text);
    return sl_point_ref(points->items[0]);
}

SlPlan *test_plan(const char *text) {
    static const char roles[] = "FHCN";
    g_auto(GStrv) rings = g_strsplit(text, "; ", -1);
    SlPlan *plan = sl_plan_new();
    for (char **ring = rings; *ring != NULL; ring++) {
        g_autoptr(SlPointList) points = test_points(*ring + 1);
        sl_plan_add_ring(plan, (SlRingRole)(strchr(roles, **ring) - roles), points, NULL);
    }
    return plan;
}

static SlGallery *make_gallery(const SlPlan *plan) {
    g_autoptr(GError) error = NULL;
    SlGallery *gallery = sl_gallery_new(plan, NULL, &error);
    g_assert_no_error(error);
    return gallery;
}

SlGallery *test_gallery(const char *text) {
    g_autoptr(SlPlan) plan = test_plan(text);
    return make_gallery(plan);
}

static SlPointList *random_ring(GRand *random, int size, int reach, bool may_slant) {
    const int left = g_rand_int_range(random, 0, size);
    const int low = g_rand_int_range(random, 0, size);
    const int right = g_rand_int_range(random, left, MIN(size, left + reach)) + 1;
    const int high = g_rand_int_range(random, low, MIN(size, low + reach)) + 1;
    const int corners[4][2] = {{left, low}, {right, low}, {right, high}, {left, high}};
    const int skipped = may_slant && g_rand_boolean(random) ? g_rand_int_range(random, 0, 4) : -1;
    const bool is_clockwise = g_rand_boolean(random);
    SlPointList *ring = sl_point_list_new();
    for (int i = 0; i < 4; i++) {
        const int *corner = corners[is_clockwise ? 3 - i : i];
        if (i != skipped)
            sl_point_list_take(ring, sl_point_new_integer(corner[0], corner[1]));
    }
    return ring;
}

SlPlan *test_random_plan(GRand *random, int size) {
    SlPlan *plan = sl_plan_new();
    const bool may_slant = g_rand_boolean(random);
    if (g_rand_boolean(random)) {
        g_autofree char *text = g_strdup_printf("0 0 %d 0 %d %d 0 %d", size, size, size, size);
        g_autoptr(SlPointList) square = test_points(text);
        sl_plan_add_ring(plan, SL_RING_FLOOR, square, NULL);
    }
    for (int rings_left = size + g_rand_int_range(random, 0, size); rings_left > 0; rings_left--) {
        const bool adds = rings_left == 1 || g_rand_int_range(random, 0, 2 * size) < rings_left;
        g_autoptr(SlPointList) ring = random_ring(random, size, adds ? size : 2, may_slant);
        sl_plan_add_ring(plan, adds ? SL_RING_FLOOR : SL_RING_CUT, ring, NULL);
    }
    return plan;
}

SlGallery *test_random_gallery(GRand *random, int size) {
    g_autoptr(SlPlan) plan = test_random_plan(random, size);
    return make_gallery(plan);
}

SlPointList *test_random_points(GRand *random, const SlGallery *gallery, int size, int count) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    g_autoptr(GHashTable) known = sl_point_set_new();
    SlPointList *points = sl_point_list_new();
    for (int attempt = 0; attempt < 10 * count && points->count < count; attempt++) {
        g_autoptr(SlPoint) point = NULL;
        if (attempt % 3 == 0) {
            point = sl_point_ref(vertices->items[g_rand_int_range(random, 0, vertices->count)]);
        } else {
            const int x = g_rand_int_range(random, 0, 2 * size + 1);
            const int y = g_rand_int_range(random, 0, 2 * size + 1);
            g_autofree char *text = g_strdup_printf("%d/2 %d/2", x, y);
            point = test_point(text);
        }
        if (sl_gallery_contains(gallery, point) && sl_point_set_add(known, point))
            sl_point_list_add(points, point);
    }
    return points;
}

static void apply_row(mpq_ptr result, mpq_t row[3], const SlPoint *point) {
    mpq_t term;
    mpq_init(term);
    mpq_mul(result, row[0], point->x);
    mpq_mul(term, row[1], point->y);
    mpq_add(result, result, term);
    mpq_add(result, result, row[2]);
    mpq_clear(term);
}

static void choose_map(GRand *random, mpq_t map[2][3]) {
    static const int shifts[] = {0, 0, 70, 1200};
    int tops[2][3];
    do {
        for (int i = 0; i < 6; i++)
            tops[i / 3][i % 3] = g_rand_int_range(random, -9, 10);
    } while (tops[0][0] * tops[1][1] == tops[0][1] * tops[1][0]);

    const int scale = shifts[g_rand_int_range(random, 0, 4)];
    const int distance = shifts[g_rand_int_range(random, 0, 4)];
    const bool shrinks = g_rand_boolean(random);
    for (int row = 0; row < 2; row++) {
        const int bottom = g_rand_int_range(random, 1, 14);
        for (int i = 0; i < 3; i++) {
            mpq_ptr entry = map[row][i];
            mpq_init(entry);
            mpq_set_si(entry, tops[row][i], bottom);
            mpq_canonicalize(entry);
            (shrinks && i < 2 ? mpq_div_2exp : mpq_mul_2exp)(entry, entry,
                                                             i < 2 ? scale : distance);
        }
    }
}

SlGallery *test_map_gallery(GRand *random, const SlGallery *gallery) {
    mpq_t map[2][3], x, y;
    choose_map(random, map);
    mpq_inits(x, y, NULL);
    g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
    g_autoptr(SlPlan) image = sl_plan_new();
    for (int r = 0; r < plan->count; r++) {
        g_autoptr(SlPointList) ring = sl_point_list_new();
        for (int i = 0; i < plan->items[r].points->count; i++) {
            apply_row(x, map[0], plan->items[r].points->items[i]);
            apply_row(y, map[1], plan->items[r].points->items[i]);
            sl_point_list_take(ring, sl_point_new(x, y));
        }
        sl_plan_add_ring(image, plan->items[r].role, ring, NULL);
    }
    mpq_clears(x, y, map[0][0], map[0][1], map[0][2], map[1][0], map[1][1], map[1][2], NULL);
    return make_gallery(image);
}

int test_rounds(int usual) {
    const char *scale = g_getenv("SIGHTLINE_TEST_SCALE");
    return scale == NULL ? usual : usual * (int)g_ascii_strtoll(scale, NULL, 10);
}
