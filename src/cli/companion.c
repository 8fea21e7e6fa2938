#include "cli/companion.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <unistd.h>

static void try_folder(const char *base, const char *folder, char **argv) {
    g_autofree char *path = g_build_filename(base, folder, SL_COMPANION_NAME, NULL);
    execv(path, argv);
}

SlExit sl_companion_run(char **argv) {
    g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
    if (self) {
        g_autofree char *folder = g_path_get_dirname(self);
        try_folder(folder, ".", argv);                      /* in the build tree */
        try_folder(folder, SL_COMPANION_FROM_BINDIR, argv); /* installed, and perhaps moved */
    }
    try_folder(SL_COMPANION_DIR, ".", argv);
    sl_cli_complain(_("cannot start %s from %s: %s"), SL_COMPANION_NAME, SL_COMPANION_DIR,
                    g_strerror(errno));
    return SL_EXIT_FAILURE;
}
