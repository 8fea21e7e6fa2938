#include "app/transfer/terms-loading.h"

#include "app/editing/edit.h"
#include "app/window/command-job.h"
#include "app/window/messages.h"
#include "app/window/private.h"
#include "formats/terms-files.h"

#include <glib/gi18n-lib.h>

static void tell(SlWindow *window, const char *news, GPtrArray *notices) {
    if (notices->len > 0)
        sl_window_set_notices(window, notices);
    sl_window_show_toast(window, news);
}

static bool read_zones(SlCommandJob *job, GError **error) {
    job->zones = sl_plan_new();
    return sl_zones_read_file(job->path, job->zones, job->notices, error);
}

static void add_zones(SlWindow *window, const SlCommandJob *job) {
    SlEditor *editor = window->session->editor;
    if (!window->has_document)
        return;
    sl_editor_abort_gesture(editor);
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    sl_drawing_add_zones(edited, job->zone, job->zones);
    const int count = sl_drawing_count_zones(edited, job->zone) -
                      sl_drawing_count_zones(editor->drawing, job->zone);
    sl_editor_commit(editor, edited);
    const SlGallery *gallery = window->session->validator->gallery;
    g_autofree char *news =
        gallery && sl_zones_miss_gallery(job->zones, gallery)
            ? g_strdup(_("The zones miss the gallery. Check their coordinates."))
            : g_strdup_printf(ngettext("Added %d zone", "Added %d zones", count), count);
    tell(window, news, job->notices);
}

static void on_zones_chosen(SlWindow *window, const char *path, GtkFileChooser *chooser) {
    if (path)
        sl_command_job_start(
            window,
            (SlCommandJob){read_zones, add_zones, _("The Zones Could Not Be Loaded"),
                           .path = g_strdup(path),
                           .zone = GPOINTER_TO_INT(g_object_get_data(G_OBJECT(chooser), "zone"))});
}

void sl_terms_choose_zones(SlWindow *window, SlZoneKind zone) {
    GtkFileChooser *chooser = sl_chooser_new(
        window, zone == SL_ZONE_NO_GUARDS ? _("Load No-Guard Zones") : _("Load Ignored Zones"),
        GTK_FILE_CHOOSER_ACTION_OPEN);
    g_object_set_data(G_OBJECT(chooser), "zone", GINT_TO_POINTER(zone));
    sl_chooser_show(window, chooser, on_zones_chosen);
}

static bool read_guards(SlCommandJob *job, GError **error) {
    job->points = sl_point_list_new();
    return sl_guards_read_file(job->path, job->points, job->notices, error);
}

static void add_guards(SlWindow *window, const SlCommandJob *job) {
    SlEditor *editor = window->session->editor;
    if (!window->has_document)
        return;
    sl_editor_abort_gesture(editor);
    g_autoptr(SlDrawing) edited =
        sl_edit_add_guards(editor->drawing, SL_PATH_INSTALLED, job->points);
    const int count = sl_drawing_count(edited, SL_PATH_INSTALLED) -
                      sl_drawing_count(editor->drawing, SL_PATH_INSTALLED);
    if (count > 0)
        sl_editor_commit(editor, g_steal_pointer(&edited));
    g_autofree char *news = g_strdup_printf(
        ngettext("Added %d installed guard", "Added %d installed guards", count), count);
    tell(window, news, job->notices);
}

static void on_guards_chosen(SlWindow *window, const char *path,
                             G_GNUC_UNUSED GtkFileChooser *chooser) {
    if (path)
        sl_command_job_start(window, (SlCommandJob){read_guards, add_guards,
                                                    _("The Guards Could Not Be Loaded"),
                                                    .path = g_strdup(path)});
}

void sl_terms_choose_installed(SlWindow *window) {
    sl_chooser_show(
        window, sl_chooser_new(window, _("Load Installed Guards"), GTK_FILE_CHOOSER_ACTION_OPEN),
        on_guards_chosen);
}
