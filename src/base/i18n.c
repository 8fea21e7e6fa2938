#include "base/i18n.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

/* A program in the build tree lies in src/FOLDER, and the catalogues in po. */
static char *find_catalogues(void) {
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (program) {
        g_autofree char *folder = g_path_get_dirname(program);
        g_autofree char *marker = g_build_filename(folder, "..", "..", "meson-info", NULL);
        if (g_file_test(marker, G_FILE_TEST_IS_DIR))
            return g_build_filename(folder, "..", "..", "po", NULL);
    }
    return g_strdup(SL_LOCALEDIR);
}

void sl_i18n_init(void) {
    setlocale(LC_CTYPE, "");
    setlocale(LC_MESSAGES, "");
    g_autofree char *catalogues = find_catalogues();
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
