/* The per-triangle fast paths, spots and gaps, against the full arrangement. */
#include "geometry/arrangement/arrangement.h"
#include "geometry/visibility/coverage.h"
#include "geometry/visibility/footprint.h"
#include "geometry/visibility/spots.h"
#include "support/galleries.h"

typedef struct {
    const SlViewList *views;
    const SlScope *scope;
    const SlBeamIndex *index;
    SlIntVector sets; /* as bits */
} Found;

static int seers_of(const SlViewList *views, const SlPoint *point) {
    int set = 0;
    for (int v = 0; v < views->count; v++)
        set |= sl_view_contains(views->items[v], point) << v;
    return set;
}

static int as_bits(const int *numbers, int count) {
    int set = 0;
    for (int i = 0; i < count; i++)
        set |= 1 << numbers[i];
    return set;
}

static void check_spot(const SlSpot *spot, gpointer data) {
    Found *found = data;
    const int set = as_bits(spot->seers.items, spot->seers.count);
    g_autoptr(SlView) guard =
        sl_spot_dup_view(found->scope, found->index, spot, (SlStance)(found->sets.count % 2));
    g_assert_cmpint(seers_of(found->views, sl_view_get_point(guard)) & set, ==, set);
    SL_VECTOR_PUSH(found->sets, set);
}

static bool is_dominated(const SlIntVector *sets, int set) {
    for (int i = 0; i < sets->count; i++)
        if ((sets->items[i] & set) == set)
            return true;
    return false;
}

/* Adds the views in batches, searching after each. */
static SlIntVector find_sets(GRand *random, const SlGallery *gallery, const SlViewList *views) {
    g_autoptr(SlBeamIndex) index = sl_beam_index_new(gallery);
    g_autoptr(SlScope) scope = sl_scope_new(gallery);
    g_autoptr(SlSpotFinder) finder = sl_spot_finder_new(scope, index, NULL);
    Found found = {views, scope, index, {0}};
    while (index->views.count < views->count) {
        const int first_new = index->views.count;
        const int end = g_rand_int_range(random, first_new, views->count) + 1;
        for (int v = first_new; v < end; v++)
            sl_beam_index_add(index, views->items[v]);
        for (int t = 0; t < index->mesh->triangle_count; t++)
            sl_spot_finder_search(finder, t, first_new, check_spot, &found);
    }
    for (int v = 0; v < index->mesh->vertex_count; v++) {
        const int set = as_bits(index->vertex_seers[v].items, index->vertex_seers[v].count);
        g_assert_cmpint(set, ==, seers_of(views, index->mesh->sites[v].point));
        SL_VECTOR_PUSH(found.sets, set);
    }
    return found.sets;
}

/* The arrangement's vertices hold every maximal set. */
static void test_spots(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < test_rounds(300); round++) {
        const int size = g_rand_int_range(random, 3, 9);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, size, 2 + round % 12);
        g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, points, NULL, NULL);
        g_auto(SlIntVector) sets = find_sets(random, gallery, views);

        g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
        g_autoptr(SlPointList) corners = sl_point_list_new();
        for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++)
            sl_arrangement_list_corners(arrangement, face, corners);
        g_autoptr(GHashTable) known = sl_point_set_new();
        for (int i = 0; i < corners->count; i++)
            if (sl_point_set_add(known, corners->items[i]))
                g_assert_true(is_dominated(&sets, seers_of(views, corners->items[i])));
    }
}

static void assert_gaps_match(SlCoverage *coverage, const SlGallery *gallery) {
    const SlBeamIndex *guards = sl_coverage_get_guards(coverage);
    g_autoptr(SlViewList) views = sl_view_list_new();
    for (int i = 0; i < guards->views.count; i++)
        if (guards->views.items[i] != NULL)
            sl_view_list_take(views, sl_view_ref(guards->views.items[i]));
    const SlGaps *gaps = sl_coverage_get_gaps(coverage);
    mpq_t unseen, area;
    mpq_inits(unseen, area, NULL);
    for (int g = 0; g < gaps->count; g++) {
        const SlGap *gap = &gaps->items[g];
        g_autoptr(SlPointList) ring = sl_point_list_new();
        for (int i = 0; i < gap->corner_count; i++)
            sl_point_list_take(ring, sl_corner_dup_point(&gap->corners[i].corner));
        sl_point_list_add_area(ring, unseen);
        g_autoptr(SlPoint) inner =
            sl_cell_dup_inner_point(gap->corners, gap->corner_count, guards->mesh->frame);
        g_assert_cmpint(seers_of(views, inner), ==, 0);
    }

    g_autoptr(SlArrangement) arrangement = sl_arrangement_new(gallery, views, NULL, NULL);
    int regions = 0;
    for (int face = 0; face < sl_arrangement_get_face_count(arrangement); face++) {
        if (sl_arrangement_get_face(arrangement, face).depth > 0)
            continue;
        regions++;
        sl_arrangement_face_area(arrangement, face, area);
        mpq_sub(unseen, unseen, area);
    }
    g_assert_cmpint(gaps->region_count, ==, regions);
    g_assert_cmpint(mpq_sgn(unseen), ==, 0);
    mpq_clears(unseen, area, NULL);
}

static void test_gaps(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < test_rounds(100); round++) {
        const int size = g_rand_int_range(random, 3, 9);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, size, 8);
        g_autoptr(SlScope) scope = sl_scope_new(gallery);
        g_autoptr(SlCoverage) coverage = sl_coverage_new(scope);
        for (int i = 0; i < points->count; i++) {
            g_autoptr(SlView) view = sl_view_new(gallery, points->items[i]);
            sl_coverage_add(coverage, view);
            const int other = g_rand_int_range(random, 0, 2 * i + 1);
            if (other < i && sl_coverage_get_guards(coverage)->views.items[other] != NULL)
                sl_coverage_remove(coverage, other);
            assert_gaps_match(coverage, gallery);
        }
    }
}

static gint64 weigh_set(int set) {
    gint64 weight = 0;
    for (int v = 0; set >> v != 0; v++)
        weight += (set >> v & 1) * (1 + v * v % 5);
    return weight;
}

/* The heaviest set is at a vertex of the gallery or on a peak, and a peak's guards see its weight.
 */
static void test_peaks(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < test_rounds(300); round++) {
        const int size = g_rand_int_range(random, 3, 9);
        g_autoptr(SlGallery) gallery = test_random_gallery(random, size);
        const SlMesh *mesh = sl_gallery_get_mesh(gallery);
        g_autoptr(SlPointList) points = test_random_points(random, gallery, size, 2 + round % 12);
        g_autoptr(SlViewList) views = sl_view_list_new_from_points(gallery, points, NULL, NULL);
        g_autoptr(SlScope) scope = sl_scope_new(gallery);
        g_autoptr(SlPeakFinder) finder = sl_peak_finder_new(scope);
        gint64 found = 0;
        for (int t = 0; t < mesh->triangle_count; t++) {
            sl_peak_finder_begin(finder, t, NULL);
            for (int v = 0; v < views->count; v++) {
                SlFootprint *footprint = sl_footprint_new(views->items[v]);
                const int index = sl_footprint_find(footprint, t);
                if (index != SL_NONE)
                    sl_footprint_weigh(footprint, index, weigh_set(1 << v), finder);
                sl_footprint_free(footprint);
            }
            g_auto(SlPeak) peak = {0};
            if (!sl_peak_finder_improve(finder, &peak))
                continue;
            g_autoptr(SlView) guard =
                sl_peak_dup_view(&peak, scope, t % 2 == 0 ? NULL : &(SlXY){0, 0});
            g_assert_cmpint(weigh_set(seers_of(views, sl_view_get_point(guard))), >=, peak.weight);
            found = MAX(found, peak.weight);
        }
        for (int v = 0; v < mesh->vertex_count; v++)
            found = MAX(found, weigh_set(seers_of(views, mesh->sites[v].point)));
        g_auto(SlIntVector) sets = find_sets(random, gallery, views);
        gint64 heaviest = 0;
        for (int i = 0; i < sets.count; i++)
            heaviest = MAX(heaviest, weigh_set(sets.items[i]));
        g_assert_cmpint(found, ==, heaviest);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/cells/spots-hold-every-maximal-set", test_spots);
    g_test_add_func("/cells/gaps-are-the-unseen-regions", test_gaps);
    g_test_add_func("/cells/peaks", test_peaks);
    return g_test_run();
}
