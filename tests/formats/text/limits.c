/* Files beyond the limits are refused, with the cause and the line. */
#include "formats/reading.h"
#include "formats/text/capacity.h"

#include <glib/gstdio.h>
#include <unistd.h>

/* head, then `count` times the body with its number and the next for %1 and %2, then tail. */
static void assert_too_large(const char *head, const char *body, int count, const char *tail,
                             const char *cause) {
    g_autoptr(GString) text = g_string_new(head);
    for (int i = 0; i < count; i++) {
        for (const char *at = body; *at; at++) {
            if (*at == '%')
                g_string_append_printf(text, "%d", i + *++at - '1');
            else
                g_string_append_c(text, *at);
        }
    }
    g_autoptr(GError) error = NULL;
    g_assert_null(read_text(g_string_append(text, tail)->str, &error));
    assert_contains(error->message, "plan: line ");
    assert_contains(error->message, cause);
    g_assert_error(error, SL_FORMAT_ERROR, SL_FORMAT_ERROR_TOO_LARGE);
}

static void test_limits(void) {
#define BLOCKS "0\nSECTION\n2\nBLOCKS\n"
#define PLACE "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n0\nINSERT\n2\n0\n"
    assert_too_large("99999999999999999999 0 0", "", 0, "", "more vertices");
    assert_too_large("POLYGON((", "0 0,", SL_MAX_VERTICES + 1, "", "more vertices");
    assert_too_large("[", "[0,0],", SL_MAX_VERTICES + 1, "", "more vertices");
    assert_too_large("", "[", 100000, "", "nested deeper");
    assert_too_large("", "GEOMETRYCOLLECTION(", 10000, "", "nested deeper");
    assert_too_large("<svg>", "<g>", 10000, "", "nested deeper");
    assert_too_large("<svg>", "<use id='%1' href='#%2'/>", 10000, "</svg>", "nested deeper");
    assert_too_large("<svg>", "<g id='%1'><use href='#%2'/><use href='#%2'/></g>", 40, "</svg>",
                     "more elements");
    assert_too_large("<svg><g transform='", "scale(1e2000)", 100, "'/></svg>", "digits");
    assert_too_large("<!DOCTYPE svg [", "<!ENTITY e%1 '&e%2;&e%2;'>", 40,
                     "<!ENTITY e40 'text'>]><svg>&e0;</svg>", "entities expand");
    assert_too_large(BLOCKS, "0\nBLOCK\n2\n%1\n0\nINSERT\n2\n%2\n0\nINSERT\n2\n%2\n", 40,
                     PLACE "0\nENDSEC\n", "more elements");
    assert_too_large(BLOCKS "0\nBLOCK\n2\n0\n0\nCIRCLE\n40\n1\n", "", 0,
                     PLACE "70\n300\n71\n300\n0\nENDSEC\n", "more vertices");
    CHECK(check_errors,
          {"<svg>\n<g id='a'><use href='#a'/></g></svg>",
           "line 2: this element holds a copy of itself"},
          {BLOCKS "0\nBLOCK\n2\n0\n0\nINSERT\n2\n0\n" PLACE "0\nENDSEC\n",
           "line 6: this block holds a copy of itself"});
}

/* Each file ends in a fault, which a reader would come to first if it counted too little. */
static void test_floods(void) {
#define ENTITIES "0\nSECTION\n2\nENTITIES\n"
#define BAD_SPLINE "0\nSPLINE\n71\n1\n40\n1\n40\n0\n40\n0\n40\n0\n10\n0\n10\n0\n0\nENDSEC\n"
    assert_too_large("200000", " 1e2000 1e-2000\n", 200000, "?", "more memory");
    assert_too_large("3 0 0 9 0 0 9 2\n3 ? 0 0 0 0 0\n1999999", " 0 0", 2000100, "",
                     "more vertices");
    assert_too_large("POLYGON((? 0))", "POLYGON((0 0,1 0,0 1))\n", 670000, "", "more vertices");
    assert_too_large("[[?", "{\"y\":0,\"X\":0},", SL_MAX_VERTICES + 1, "", "more vertices");
    assert_too_large("<svg></g>", "<g/>", SL_MAX_ELEMENTS, "", "more elements");
    assert_too_large("<svg><path d='M0 0", "a9 9 0 1 1 1 0", 65000, "?'/></svg>", "more vertices");
    assert_too_large("<svg><path d='M0 0", "c9 9 -9 9 1 0", 100000, "?'/></svg>", "more vertices");
    assert_too_large("<svg><path transform='scale(1e2000)' d='M0 0", "h1v1", 90000, "?'/></svg>",
                     "more memory");
    assert_too_large(ENTITIES, "0\nARC\n40\n1\n51\n359\n", 65000, BAD_SPLINE, "more vertices");
    assert_too_large("<ipe><page><path>0 0 m ", "9 0 9 9 0 9 0 0 c ", 70000,
                     "?</path></page></ipe>", "more vertices");
    assert_too_large("<ipe><page><path>", "0 0 ", SL_MAX_SPLINE_POINTS + 1, "?</path></page></ipe>",
                     "more control points");
}

/* Colours and hashes are no numbers, however many there are. */
static void test_no_exponents(void) {
    g_autoptr(GString) text = g_string_new("3 0 0 4 0 0 2 #");
    for (int i = 0; i < 400000; i++)
        g_string_append(text, "1e2000f");
    CHECK(check_plans, {text->str, "F 0 0 4 0 0 2"});
}

static void test_file_size(void) {
    g_autofree char *path = NULL;
    int file = g_file_open_tmp(NULL, &path, NULL);
    g_assert_cmpint(ftruncate(file, SL_MAX_FILE_BYTES + 1), ==, 0);
    close(file);
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_import_read_file(path, &error));
    g_remove(path);
    assert_contains(error->message, "larger than the limit of 256 MB");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/counts-and-depths", test_limits);
    g_test_add_func("/limits/floods", test_floods);
    g_test_add_func("/limits/no-exponents", test_no_exponents);
    g_test_add_func("/limits/file-size", test_file_size);
    return g_test_run();
}
