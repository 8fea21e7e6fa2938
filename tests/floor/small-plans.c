/* One tiny file for each way in which a plan can be misread, and the floor that it must give. */
#include "formats/reading.h"
#include "solver/solve.h"

#include <math.h>

typedef enum {
    FILE_NAME,
    KIND,
    PARTS,
    HOLES,
    AREA,
    OPTIMUM,
    COLUMN_COUNT
} Column;

/* Only a wall without a width leaves the area open. */
static bool has_bare_walls(const char *name) {
    return g_str_has_prefix(name, "single-line") || g_str_has_prefix(name, "rooms-share");
}

static void test_row(gconstpointer data) {
    const char *const *row = data;
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(
        g_test_get_filename(G_TEST_DIST, "plans", "small", row[FILE_NAME], NULL), &error);
    g_assert_no_error(error);
    g_autoptr(SlFloorReading) reading =
        sl_import_read_floor(import, &(SlFloorChoices){0}, NULL, NULL, &error);
    g_assert_no_error(error);
    g_assert_nonnull(reading->gallery);
    g_assert_cmpuint(reading->doubts->len, ==, 0);
    g_assert_cmpint(sl_gallery_get_part_count(reading->gallery), ==,
                    g_ascii_strtoll(row[PARTS], NULL, 10));
    g_assert_cmpint(sl_gallery_get_hole_count(reading->gallery), ==,
                    g_ascii_strtoll(row[HOLES], NULL, 10));
    const double area = g_ascii_strtod(row[AREA], NULL);
    g_assert_cmpfloat(fabs(get_area(reading->gallery) - area), <=,
                      has_bare_walls(row[FILE_NAME]) ? area / 100 : 0);
    const SlOptions options = sl_options_default();
    g_autoptr(SlAnswer) answer = sl_solve(reading->gallery, &options, NULL, NULL, NULL, NULL);
    g_assert_true(sl_answer_is_optimal(answer));
    g_assert_cmpint(answer->guards->count, ==, g_ascii_strtoll(row[OPTIMUM], NULL, 10));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_autofree char *path =
        g_test_build_filename(G_TEST_DIST, "plans", "small", "expected.tsv", NULL);
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(path, &table, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(g_strchomp(table), "\n", -1);
    for (int i = 1; lines[i]; i++) {
        GStrv row = g_strsplit(lines[i], "\t", -1);
        g_assert_cmpuint(g_strv_length(row), >=, COLUMN_COUNT);
        g_autofree char *name = g_strconcat("/floor/small/", row[FILE_NAME], NULL);
        g_test_add_data_func_full(name, row, test_row, (GDestroyNotify)g_strfreev);
    }
    return g_test_run();
}
