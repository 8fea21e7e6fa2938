/* Marks, faces, coverage and the set-cover table. */
#include "figure/fixtures.h"

#include "figure/scene/cover-table.h"
#include "figure/scene/inspect.h"
#include "geometry/visibility/view.h"

static const char corner_room[] = "F 0 0 10 0 10 4 4 4 4 10 0 10";

static void test_find_mark(void) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlPointList) guards = test_points("1 1 9 1");
    g_autoptr(SlPointList) witnesses = test_points("9 1 1 9");
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, guards, witnesses, SL_LAYER_GUARDS);
    const SlViewport view =
        sl_viewport_fit(sl_gallery_get_box(gallery), SL_AXES_DEFAULT, 100, 100, 0);
    g_autoptr(SlScene) both = scene_of(content, LAYER(GUARDS) | LAYER(WITNESSES));
    SlMark mark;
    g_assert_true(sl_scene_find_mark(both, &view, (SlXY){92, 88}, 5, &mark));
    g_autofree char *title = sl_mark_dup_title(mark.layer, mark.index);
    g_assert_cmpstr(title, ==, "Guard g2");
    g_assert_true(mark.point == guards->items[1]);
    g_assert_false(sl_scene_find_mark(both, &view, (SlXY){96, 90}, 5, &mark));
    g_autoptr(SlScene) one = scene_of(content, LAYER(WITNESSES));
    g_assert_true(sl_scene_find_mark(one, &view, (SlXY){92, 88}, 5, &mark));
    g_assert_true(mark.point == witnesses->items[0]);
}

static void check_face(const SlScene *scene, long x, long y, const char *title, const char *who) {
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(0);
    g_autoptr(SlPoint) point = sl_point_new_integer(x, y);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlFaceReport) report = sl_scene_inspect_face(scene, point, cache, NULL, &error);
    if (!title) {
        g_assert_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_POINT_OUTSIDE);
        return;
    }
    g_assert_cmpstr(report->title, ==, title);
    g_assert_true(g_str_has_prefix(report->explanation, who));
    g_assert_cmpint(report->shape->ring_ends.count, ==, 1);
}

static void test_faces(void) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlScene) two = scene_of_guards(gallery, "10 4 20 20 4 10", LAYER(ARRANGEMENT));
    check_face(two, 1, 1, "Light face", "2 guards see this face: g1, g3.");
    check_face(two, 8, 1, "Shadow face", "1 guard sees this face: g1.");
    check_face(two, 8, 8, NULL, NULL);
    g_autoptr(SlScene) nested = scene_of_guards(gallery, "10 4 10 0", LAYER(ARRANGEMENT));
    check_face(nested, 1, 5, "Face", "1 guard sees this face: g2.");
    check_face(nested, 3, 9, "Unseen region", "No guard sees this face.");
}

static void check_coverage(const char *guards_text, int unseen_count, double percent) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlScene) scene = scene_of_guards(gallery, guards_text, 0);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(0);
    SlCoverageReport report;
    g_assert_true(sl_content_measure_coverage(scene->content, cache, &report, NULL, NULL));
    g_assert_cmpint(report.unseen_count, ==, unseen_count);
    g_assert_cmpfloat(report.percent, ==, percent);
}

static void test_coverage(void) {
    check_coverage("", 1, 0);
    check_coverage("10 4", 1, 62.5);
    check_coverage("4 4", 0, 100);
    check_coverage("4000000000000000000000000000001/1000000000000000000000000000000 0", 1, 99.9);
}

static SlCoverTable *make_table(const SlGallery *gallery, const SlPointList *witnesses,
                                GError **error) {
    g_autoptr(SlPointList) guards = test_points("1 1");
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, guards, witnesses, SL_LAYER_WITNESSES);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    return sl_cover_table_new(content, cache, NULL, error);
}

static void test_table(void) {
    g_autoptr(SlGallery) gallery = test_gallery(corner_room);
    g_autoptr(SlPointList) witnesses = test_points("10 4 30 30 4 10 0 0");
    g_autoptr(SlCoverTable) table = make_table(gallery, witnesses, NULL);
    g_assert_cmpint(table->row_count, ==, 3);
    g_assert_cmpstr(table->rows[1].label, ==, "w3");
    for (int column = 0; column < table->column_count; column++) {
        const SlTableLine *line = &table->columns[column];
        g_autoptr(SlView) view = sl_view_new(gallery, line->point);
        for (int row = 0; row < table->row_count; row++)
            g_assert_true(sl_cover_table_sees(table, row, column) ==
                          sl_view_contains(view, table->rows[row].point));
        /* The guard sees everything, so it alone is left. */
        g_assert_cmpint(line->fate, ==, line->is_guard ? SL_TABLE_FORCED : SL_TABLE_STRUCK);
        g_assert_true(g_str_has_prefix(line->reason, line->is_guard ? "Chosen" : "Struck out"));
    }
    for (int row = 0; row < table->row_count; row++)
        g_assert_cmpint(table->rows[row].fate, ==, SL_TABLE_STRUCK);
}

static void test_table_limit(void) {
    g_autoptr(SlGallery) gallery = example_gallery("snowflake");
    g_autoptr(GError) error = NULL;
    g_assert_null(make_table(gallery, sl_gallery_get_vertices(gallery), &error));
    g_assert_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/inspect/find-mark", test_find_mark);
    g_test_add_func("/inspect/faces", test_faces);
    g_test_add_func("/inspect/coverage", test_coverage);
    g_test_add_func("/inspect/table", test_table);
    g_test_add_func("/inspect/table-limit", test_table_limit);
    return g_test_run();
}
