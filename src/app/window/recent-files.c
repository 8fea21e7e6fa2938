#include "app/window/recent-files.h"

#include "app/window/private.h"

static const int MAX_RECENT_FILES = 8;

void sl_remember_file(SlWindow *window, const char *path) {
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    if (!uri)
        return;
    g_auto(GStrv) before = g_settings_get_strv(window->settings, "recent-files");
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, uri);
    for (int i = 0, count = 1; before[i] && count < MAX_RECENT_FILES; i++) {
        if (!g_str_equal(before[i], uri)) {
            g_strv_builder_add(builder, before[i]);
            count++;
        }
    }
    g_auto(GStrv) after = g_strv_builder_end(builder);
    g_settings_set_strv(window->settings, "recent-files", (const char *const *)after);
}
