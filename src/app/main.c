#include "app/application.h"
#include "base/i18n.h"

#include <signal.h>

int main(int argc, char **argv) {
    sl_i18n_init();
    /* A file over the user's quota is a failed save to report, not a reason to lose the work. */
    signal(SIGXFSZ, SIG_IGN);
    g_set_application_name("Sightline");
    /* In the build tree, the schema is compiled beside the program. */
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(program ? program : argv[0]);
    g_autoptr(GError) error = NULL;
    g_autoptr(SlApplication) application = sl_application_new(folder, &error);
    if (!application) {
        g_printerr("sightline: %s\n", error->message);
        return 3;
    }
    return g_application_run(G_APPLICATION(application), argc, argv);
}
