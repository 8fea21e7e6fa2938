#include "app/transfer/export-delivery.h"

#include "app/session/worker.h"
#include "app/window/chooser.h"
#include "app/window/messages.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

typedef struct {
    SlExportJob *job;
    SlTellFunc tell;
    GdkContentProvider *content;
    GError *error;
} Copying;

static void copy_work(gpointer data, GCancellable *cancellable) {
    Copying *copying = data;
    copying->content = sl_export_job_provide(copying->job, cancellable, &copying->error);
}

static void copy_deliver(gpointer data, gpointer window) {
    const Copying *copying = data;
    if (copying->content)
        gdk_clipboard_set_content(gtk_widget_get_clipboard(window), copying->content);
    copying->tell(window, copying->content ? _("Figure copied") : copying->error->message);
}

static void copy_free(gpointer data) {
    Copying *copying = data;
    sl_export_job_free(copying->job);
    g_clear_object(&copying->content);
    g_clear_error(&copying->error);
    g_free(copying);
}

static void drop_copier(GObject *window) {
    g_object_set_data(window, "figure-copier", NULL);
}

void sl_export_copy(GtkWindow *window, const SlExportJob *job, SlTellFunc tell) {
    static const SlJobKind kind = {copy_work, copy_deliver, copy_free};
    SlWorker *worker = g_object_get_data(G_OBJECT(window), "figure-copier");
    if (!worker) {
        worker = sl_worker_new(&kind, window);
        g_object_set_data_full(G_OBJECT(window), "figure-copier", worker,
                               (GDestroyNotify)sl_worker_free);
        g_signal_connect(window, "unrealize", G_CALLBACK(drop_copier), NULL);
    }
    Copying *copying = g_new(Copying, 1);
    *copying = (Copying){.job = sl_export_job_copy(job), .tell = tell};
    sl_worker_replace(worker, copying);
}

typedef struct {
    SlExportJob *job;
    char *path;
    int steps_done; /* atomic */
    GPtrArray *notices;
    GError *error;
} Saving;

struct SlExportSaver {
    GtkWindow *window;
    SlExportSaverFuncs funcs;
    SlWorker *worker;
    GtkNativeDialog *chooser;
    Saving *planned;       /* while the user is being asked */
    const Saving *running; /* the worker's */
    guint progress_source;
};

static void saving_free(gpointer data) {
    Saving *saving = data;
    sl_export_job_free(saving->job);
    g_free(saving->path);
    g_ptr_array_unref(saving->notices);
    g_clear_error(&saving->error);
    g_free(saving);
}

static void save_work(gpointer data, GCancellable *cancellable) {
    Saving *saving = data;
    sl_export_job_save(saving->job, saving->path, &saving->steps_done, saving->notices, cancellable,
                       &saving->error);
}

static void explain_failure(const SlExportSaver *saver, const char *cause) {
    sl_show_message(saver->window, _("Could Not Export"), cause);
}

static void save_deliver(gpointer data, gpointer owner) {
    const Saving *saving = data;
    SlExportSaver *saver = owner;
    g_clear_handle_id(&saver->progress_source, g_source_remove);
    saver->running = NULL;
    saver->funcs.on_progress(saver->window, -1);
    if (saving->error) {
        explain_failure(saver, saving->error->message);
        return;
    }
    const int count = sl_export_job_count_files(saving->job);
    g_autofree char *first = sl_export_job_dup_file_path(saving->job, saving->path, 0);
    g_autofree char *name = g_filename_display_basename(first);
    g_autofree char *done =
        count == 1 ? g_strdup_printf(_("Exported “%s”"), name)
                   : g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Exported %d file, from “%s” on",
                                                 "Exported %d files, from “%s” on", count),
                                     count, name);
    g_autofree char *message =
        g_strjoin(" · ", done, saving->notices->len > 0 ? saving->notices->pdata[0] : NULL, NULL);
    saver->funcs.on_saved(saver->window, message);
}

static gboolean report_progress(gpointer data) {
    const SlExportSaver *saver = data;
    const SlExportJob *job = saver->running->job;
    const double done = g_atomic_int_get(&saver->running->steps_done);
    saver->funcs.on_progress(saver->window,
                             job->wants_all_steps ? done / sl_export_job_count_steps(job) : 0);
    return G_SOURCE_CONTINUE;
}

static void save_planned(SlExportSaver *saver) {
    saver->running = saver->planned;
    sl_worker_replace(saver->worker, g_steal_pointer(&saver->planned));
    saver->progress_source = g_timeout_add(100, report_progress, saver);
    report_progress(saver);
}

/* A name that ends in another format's extension gets that format; any other gets the job's. */
static void settle_path(Saving *saving, const char *chosen) {
    const char *extension = sl_figure_format_get_info(saving->job->options.format)->extension;
    saving->path = sl_figure_format_find(chosen, &saving->job->options.format, NULL)
                       ? g_strdup(chosen)
                       : g_strconcat(chosen, ".", extension, NULL);
}

/* The chooser has asked about the chosen name only. Returns NULL if no other file is at risk. */
static char *find_file_at_risk(const Saving *saving, const char *chosen) {
    for (int i = 0; i < sl_export_job_count_files(saving->job); i++) {
        g_autofree char *path = sl_export_job_dup_file_path(saving->job, saving->path, i);
        if (!g_str_equal(path, chosen) && g_file_test(path, G_FILE_TEST_EXISTS))
            return g_filename_display_basename(path);
    }
    return NULL;
}

static void confirm_replacing(SlExportSaver *saver, const char *name) {
    g_autofree char *body = g_strdup_printf(
        _("“%s” exists already. Exporting replaces every file of the same name."), name);
    AdwMessageDialog *dialog = sl_dialog_new(saver->window, _("Replace Files?"), body);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "replace", _("_Replace"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_swapped(dialog, "response::replace", G_CALLBACK(save_planned), saver);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_chosen(SlExportSaver *saver, int response) {
    g_autoptr(GtkNativeDialog) chooser = g_steal_pointer(&saver->chooser);
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(chooser));
    const char *chosen = file ? g_file_peek_path(file) : NULL;
    if (!chosen) {
        explain_failure(saver, _("Choose a place on this computer, or on a mounted drive."));
        return;
    }
    settle_path(saver->planned, chosen);
    g_autofree char *at_risk = find_file_at_risk(saver->planned, chosen);
    if (at_risk)
        confirm_replacing(saver, at_risk);
    else
        save_planned(saver);
}

static char *suggest_name(const SlExportJob *job) {
    return sl_chooser_suggest_name(job->title ? job->title : _("Figure"),
                                   sl_figure_format_get_info(job->options.format)->extension);
}

void sl_export_saver_start(SlExportSaver *saver, const SlExportJob *job) {
    if (saver->chooser || saver->running)
        return;
    g_clear_pointer(&saver->planned, saving_free);
    saver->planned = g_new(Saving, 1);
    *saver->planned =
        (Saving){.job = sl_export_job_copy(job), .notices = g_ptr_array_new_with_free_func(g_free)};
    SlWindow *owner = SL_WINDOW(gtk_window_get_transient_for(saver->window));
    saver->chooser =
        GTK_NATIVE_DIALOG(sl_chooser_new(owner, _("Export Figure"), GTK_FILE_CHOOSER_ACTION_SAVE));
    g_autofree char *name = suggest_name(job);
    gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(saver->chooser), name);
    gtk_native_dialog_set_transient_for(saver->chooser, saver->window);
    g_signal_connect_swapped(saver->chooser, "response", G_CALLBACK(on_chosen), saver);
    gtk_native_dialog_show(saver->chooser);
}

SlExportSaver *sl_export_saver_new(GtkWindow *window, const SlExportSaverFuncs *funcs) {
    static const SlJobKind kind = {save_work, save_deliver, saving_free};
    SlExportSaver *saver = g_new(SlExportSaver, 1);
    *saver =
        (SlExportSaver){.window = window, .funcs = *funcs, .worker = sl_worker_new(&kind, saver)};
    return saver;
}

void sl_export_saver_free(SlExportSaver *saver) {
    if (saver->chooser)
        gtk_native_dialog_destroy(saver->chooser);
    g_clear_object(&saver->chooser);
    g_clear_handle_id(&saver->progress_source, g_source_remove);
    g_clear_pointer(&saver->planned, saving_free);
    sl_worker_free(saver->worker);
    g_free(saver);
}
