/* Scenes of random problems, held against brute force at sampled points. */
#include "figure/fixtures.h"

#include "../../solver/sampling.h"
#include "figure/scene/inspect.h"

#include <math.h>

enum {
    SIZE = 5
};

/* In percent of the range: more than a mosaic's polygons are off. */
static const double slack = 0.1;

static double measure_distance(SlXY at, SlXY from, SlXY to) {
    const SlXY step = {to.x - from.x, to.y - from.y};
    const double along = ((at.x - from.x) * step.x + (at.y - from.y) * step.y) /
                         fmax(step.x * step.x + step.y * step.y, 1e-300);
    const SlXY foot = sl_position_between(from, to, CLAMP(along, 0, 1));
    return hypot(at.x - foot.x, at.y - foot.y);
}

/* What a scene draws in one ink, with chords for arcs. */
static SlShape *flatten(const SlScene *scene, SlInk ink) {
    SlShape *shape = sl_shape_new();
    for (int i = 0; i < scene->drawings.count; i++)
        if (scene->drawings.items[i]->ink == ink)
            sl_outline_flatten(&scene->drawings.items[i]->outline, 1e-5, shape);
    return shape;
}

static bool is_on_edge(const SlShape *shape, SlXY at, bool is_closed) {
    for (int ring = 0; ring < shape->ring_ends.count; ring++) {
        const SlXY *corners = sl_shape_ring(shape, ring);
        const int count = sl_shape_ring_size(shape, ring);
        for (int i = 0; i < count - !is_closed; i++)
            if (measure_distance(at, corners[i], corners[(i + 1) % count]) < 1e-9)
                return true;
    }
    return false;
}

static int count_enclosing(const SlShape *shape, SlXY at) {
    int count = 0;
    for (int ring = 0; ring < shape->ring_ends.count; ring++)
        count +=
            sl_positions_enclose(sl_shape_ring(shape, ring), sl_shape_ring_size(shape, ring), at);
    return count;
}

static int count_seers(const SlProblem *problem, const SlPointList *guards, const SlPoint *point,
                       double percent) {
    int count = 0;
    for (int i = 0; i < guards->count; i++)
        count += slowly_sees(problem, guards->items[i], point, percent);
    return count;
}

static SlXY locate(const SlProblem *problem, const SlPoint *point) {
    return sl_frame_project(sl_gallery_get_frame(problem->gallery), point);
}

static SlProblem *next_problem(GRand *random) {
    return random_problem(random, SIZE, g_rand_int_range(random, 1, 1 << TERM_COUNT));
}

static SlPointList *choose(GRand *random, const SlPointList *points, int count) {
    SlPointList *chosen = sl_point_list_new();
    for (int i = 0; i < count && points->count > 0; i++)
        sl_point_list_add(chosen, points->items[g_rand_int_range(random, 0, points->count)]);
    return chosen;
}

/* Counts the samples that were found unseen and seen. */
static void check_unseen(const SlScene *scene, const SlPointList *all_guards, int counts[2]) {
    const SlProblem *problem = scene->content->problem;
    const bool is_walls = problem->target == SL_TARGET_WALLS;
    g_autoptr(SlShape) unseen = flatten(scene, is_walls ? SL_INK_UNSEEN_WALL : SL_INK_UNSEEN);
    g_autoptr(SlShape) views = flatten(scene, SL_INK_GUARD_VIEW);
    g_autoptr(SlShape) installed = flatten(scene, SL_INK_INSTALLED_VIEW);
    g_autoptr(SlPointList) targets = sample_targets(problem, SIZE);
    g_assert_cmpint(count_inked(scene, is_walls ? SL_INK_UNSEEN : SL_INK_UNSEEN_WALL), ==, 0);
    for (int i = 0; i < targets->count; i++) {
        const SlXY at = locate(problem, targets->items[i]);
        const int seers = count_seers(problem, all_guards, targets->items[i], 100 - slack);
        if (seers != count_seers(problem, all_guards, targets->items[i], 100 + slack) ||
            (!is_walls && (is_on_edge(views, at, true) || is_on_edge(installed, at, true) ||
                           is_on_edge(unseen, at, true))))
            continue;
        g_assert_cmpint(is_walls ? is_on_edge(unseen, at, false) : count_enclosing(unseen, at) % 2,
                        ==, seers == 0);
        if (!is_walls)
            g_assert_cmpint(count_enclosing(views, at) + count_enclosing(installed, at), ==, seers);
        counts[seers > 0]++;
    }
}

static void check_zones(const SlScene *scene, const SlGallery *zones, SlInk ink) {
    const SlProblem *problem = scene->content->problem;
    g_autoptr(SlProblem) plain =
        sl_problem_new(problem->gallery, SL_GUARDS_POINT, SL_TARGET_FLOOR, NULL, NULL);
    g_autoptr(SlPointList) floor = sample_targets(plain, SIZE);
    g_autoptr(SlShape) drawn = flatten(scene, ink);
    g_autoptr(SlShape) unseen = flatten(scene, SL_INK_UNSEEN);
    for (int i = 0; i < floor->count; i++) {
        const SlXY at = locate(problem, floor->items[i]);
        const bool is_enclosed = sl_zones_enclose(zones, floor->items[i]);
        if (is_on_edge(drawn, at, true))
            continue;
        g_assert_cmpint(count_enclosing(drawn, at) % 2, ==, is_enclosed);
        if (is_enclosed && ink == SL_INK_IGNORED_ZONE)
            g_assert_cmpint(count_enclosing(unseen, at) % 2, ==, 0);
    }
}

static void test_views_zones_and_unseen(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    int counts[2] = {0};
    for (int round = 0; round < test_rounds(80); round++) {
        g_autoptr(SlProblem) problem = next_problem(random);
        g_autoptr(SlPointList) places = sample_places(problem, SIZE);
        g_autoptr(SlPointList) guards = choose(random, places, g_rand_int_range(random, 1, 5));
        if (guards->count == 0)
            continue;
        g_autoptr(SlContent) content =
            sl_content_new_for_problem(problem, guards, NULL, SL_LAYER_GUARDS);
        g_autoptr(SlScene) scene = scene_of(content, SL_ALL_LAYERS);
        g_autoptr(SlPointList) all_guards = sl_point_list_copy(guards);
        for (int i = 0; i < problem->terms->installed->count; i++)
            sl_point_list_add(all_guards, problem->terms->installed->items[i]);
        check_unseen(scene, all_guards, counts);
        check_zones(scene, problem->ignored, SL_INK_IGNORED_ZONE);
        check_zones(scene, problem->no_guards, SL_INK_NO_GUARD_ZONE);
    }
    g_assert_cmpint(MIN(counts[0], counts[1]), >, 200);
}

static unsigned list_seen(const SlProblem *problem, const SlPoint *place,
                          const SlPointList *witnesses, double percent) {
    unsigned seen = 0;
    for (int i = 0; i < witnesses->count; i++)
        seen |= (unsigned)slowly_sees(problem, witnesses->items[i], place, percent) << i;
    return seen;
}

/* They are allowed, and no allowed place sees more witnesses than one of them. */
static void test_candidates(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    int checked = 0;
    for (int round = 0; round < test_rounds(80); round++) {
        g_autoptr(SlProblem) problem = next_problem(random);
        g_autoptr(SlPointList) witnesses = test_random_points(random, problem->gallery, SIZE, 6);
        g_autoptr(SlContent) content =
            sl_content_new_for_problem(problem, NULL, witnesses, SL_LAYER_WITNESSES);
        g_autoptr(SlScene) scene = scene_of(content, SL_ALL_LAYERS);
        const SlPointList *candidates = scene->points[SL_LAYER_CANDIDATES];
        g_autofree unsigned *sets = g_new0(unsigned, candidates->count + 1);
        for (int c = 0; c < candidates->count; c++) {
            g_assert_true(sl_problem_allows(problem, candidates->items[c]));
            sets[c] = list_seen(problem, candidates->items[c], witnesses, 100 + slack);
        }
        g_autoptr(SlPointList) places = sample_places(problem, SIZE);
        for (int p = 0; p < places->count; p++, checked++) {
            const unsigned seen = list_seen(problem, places->items[p], witnesses, 100);
            bool is_matched = seen == 0;
            for (int c = 0; c < candidates->count; c++)
                is_matched |= (seen & ~sets[c]) == 0;
            g_assert_true(is_matched);
        }
    }
    g_assert_cmpint(checked, >, 1000);
}

static void test_inspected_faces(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    int checked = 0;
    for (int round = 0; round < test_rounds(20); round++) {
        g_autoptr(SlProblem) problem =
            random_problem(random, SIZE, 1U << TERM_RANGE | 1U << TERM_NO_GUARDS);
        g_autoptr(SlPointList) witnesses = test_random_points(random, problem->gallery, SIZE, 4);
        g_autoptr(SlContent) content =
            sl_content_new_for_problem(problem, NULL, witnesses, SL_LAYER_WITNESSES);
        g_autoptr(SlScene) scene = scene_of(content, LAYER(ARRANGEMENT));
        g_autoptr(SlPointList) floor = sample_targets(problem, SIZE);
        g_autoptr(SlPointList) points = choose(random, floor, 4);
        for (int i = 0; i < points->count; i++) {
            g_autoptr(SlFaceReport) face =
                sl_scene_inspect_face(scene, points->items[i], cache, NULL, NULL);
            const SlXY at = locate(problem, points->items[i]);
            const int seers = count_seers(problem, witnesses, points->items[i], 100 - slack);
            if (seers != count_seers(problem, witnesses, points->items[i], 100 + slack) ||
                is_on_edge(face->shape, at, true))
                continue;
            g_assert_cmpint(count_enclosing(face->shape, at) % 2, ==, 1);
            g_assert_cmpint(face->seen_by->count, ==, seers);
            g_assert_true(!face->is_light || sl_problem_allows(problem, points->items[i]));
            checked++;
        }
    }
    g_assert_cmpint(checked, >, 40);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sampled/views-zones-and-unseen", test_views_zones_and_unseen);
    g_test_add_func("/sampled/candidates", test_candidates);
    g_test_add_func("/sampled/inspected-faces", test_inspected_faces);
    return g_test_run();
}
