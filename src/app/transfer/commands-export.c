/* The window's actions that export what its canvas shows. */
#include "app/canvas/foreground.h"
#include "app/transfer/export-dialog.h"
#include "app/window/command-job.h"
#include "app/window/commands.h"
#include "app/window/messages.h"
#include "figure/examples.h"
#include "figure/export/report.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>

static SlExportJob *make_job(const SlCall *call) {
    const SlSceneBuilder *scene_builder = call->session->scene_builder;
    const char *title = sl_example_translate(call->session->title);
    const SlViewport viewport =
        sl_foreground_get_viewport(call->session, scene_builder->content->gallery);
    SlExportJob *job =
        sl_export_job_new(scene_builder->content, sl_scene_builder_get_layers(scene_builder),
                          title ? title : call->window->storage->origin.name, scene_builder->cache);
    if (scene_builder->content->step && call->session->runner->steps->len > 1)
        sl_export_job_set_steps(job, call->session->runner->steps);
    job->options.axes = viewport.axes;
    job->options.view = SL_BOX_EMPTY;
    sl_box_include(&job->options.view, sl_viewport_to_position(&viewport, (SlXY){0, 0}));
    sl_box_include(&job->options.view,
                   sl_viewport_to_position(&viewport, (SlXY){viewport.width, viewport.height}));
    job->underlay = sl_underlay_copy(&call->editor->drawing->underlay);
    sl_export_recall_choices(call->window->settings, job);
    return job;
}

static void tell(GtkWindow *window, const char *message) {
    sl_window_show_toast(SL_WINDOW(window), message);
}

static bool has_content(const SlCall *call) {
    return call->session->scene_builder->content != NULL;
}

static void export_figure(const SlCall *call) {
    sl_export_dialog_present(call->window, make_job(call));
}

static void copy_figure(const SlCall *call) {
    g_autoptr(SlExportJob) job = make_job(call);
    sl_export_copy(GTK_WINDOW(call->window), job, tell);
}

static bool has_guards(const SlCall *call) {
    const SlContent *content = call->session->scene_builder->content;
    return content && content->guards->count + content->problem->terms->installed->count > 0;
}

static bool write_guards(SlCommandJob *job, GError **error) {
    const SlExportJob *figure = job->figure;
    g_autoptr(GBytes) contents =
        job->is_report ? sl_export_job_make_report(figure, error)
                       : sl_export_guard_list(figure->content, figure->cache, NULL, error);
    return contents && sl_file_write(job->path, contents, error);
}

static void tell_exported(SlWindow *window, const SlCommandJob *job) {
    g_autofree char *name = g_filename_display_basename(job->path);
    g_autofree char *message = g_strdup_printf(_("Exported “%s”"), name);
    sl_window_show_toast(window, message);
}

/* The chooser carries the guards that were on the canvas when it was asked for. */
static void on_chosen(SlWindow *window, const char *path, GtkFileChooser *chooser) {
    if (path)
        sl_command_job_start(
            window, (SlCommandJob){
                        write_guards, tell_exported, _("Could Not Export"), .path = g_strdup(path),
                        .figure = g_object_steal_data(G_OBJECT(chooser), "figure"),
                        .is_report = g_object_get_data(G_OBJECT(chooser), "is-report") != NULL});
}

static void export_guards(const SlCall *call) {
    const bool is_report = call->argument;
    const char *const extensions[] = {is_report ? "pdf" : "csv", NULL};
    SlExportJob *figure = make_job(call);
    GtkFileChooser *chooser = sl_chooser_new(
        call->window, is_report ? _("Export Plan and Guards") : _("Export List of Guards"),
        GTK_FILE_CHOOSER_ACTION_SAVE);
    g_autofree char *ending = g_strconcat("guards.", extensions[0], NULL);
    g_autofree char *name =
        sl_chooser_suggest_name(figure->title ? figure->title : _("New Gallery"), ending);
    sl_chooser_add_filter(chooser, is_report ? "PDF" : "CSV", extensions);
    gtk_file_chooser_set_current_name(chooser, name);
    g_object_set_data_full(G_OBJECT(chooser), "figure", figure, (GDestroyNotify)sl_export_job_free);
    g_object_set_data(G_OBJECT(chooser), "is-report", GINT_TO_POINTER(is_report));
    sl_chooser_show(call->window, chooser, on_chosen);
}

const SlCommand sl_export_commands[] = {
    {"export", export_figure, .is_enabled = has_content},
    {"copy-figure", copy_figure, .is_enabled = has_content},
    {"export-guard-list", export_guards, has_guards, .argument = false},
    {"export-report", export_guards, has_guards, .argument = true},
    {0},
};
