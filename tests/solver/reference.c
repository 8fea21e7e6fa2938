/* The known optima of the field's benchmark, where that is at hand. */
#include "runs.h"

#include <string.h>

static void check_rows(const char *options, const char *name_part) {
    const char *shared = g_getenv("SIGHTLINE_SHARED");
    g_autofree char *path =
        g_build_filename(shared ? shared : "", "galleries", "reference.tsv", NULL);
    g_autofree char *table = NULL;
    if (!g_file_get_contents(path, &table, NULL, NULL)) {
        g_test_skip("the benchmark's galleries are absent");
        return;
    }
    g_auto(GStrv) rows = g_strsplit(table, "\n", -1);
    int checked = 0;
    for (char **row = rows + 1; *row != NULL; row++) {
        g_auto(GStrv) fields = g_strsplit(*row, "\t", -1);
        if (g_strv_length(fields) < 2 || fields[1][0] == '\0' || !strstr(fields[0], name_part))
            continue;
        g_autofree char *file = g_build_filename(shared, "galleries", fields[0], NULL);
        g_autoptr(SlGallery) gallery = load_gallery(file);
        g_test_message("%s", fields[0]);
        g_assert_cmpint(find_optimum(gallery, options), ==, g_ascii_strtoll(fields[1], NULL, 10));
        checked++;
    }
    g_assert_cmpint(checked, >, 0);
}

static void test_iterative(void) {
    check_rows("", ".pol");
}

static void test_textbook(void) {
    check_rows("method=textbook", "-100-1.pol");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reference/iterative", test_iterative);
    g_test_add_func("/reference/textbook", test_textbook);
    return g_test_run();
}
