/* The window's actions that export what its canvas shows. */
#include "app/canvas/foreground.h"
#include "app/transfer/export-dialog.h"
#include "app/window/commands.h"
#include "app/window/messages.h"
#include "figure/examples.h"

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

const SlCommand sl_export_commands[] = {
    {"export", export_figure, .is_enabled = has_content},
    {"copy-figure", copy_figure, .is_enabled = has_content},
    {0},
};
