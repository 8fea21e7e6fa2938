#include "app/window/opening.h"

#include "app/editing/camera.h"
#include "app/transfer/picker.h"
#include "app/window/messages.h"
#include "app/window/modes.h"
#include "app/window/private.h"
#include "app/window/recent-files.h"
#include "app/window/saving.h"
#include "figure/examples.h"

#include <glib/gi18n-lib.h>

/* One of the first four members says what to open. */
typedef struct {
    char *path;
    int example;
    SlRandomRequest random;
    SlOrphan *orphan;

    bool solves;
    SlOrigin origin;
    SlPicked *picked; /* of a file that is no document of ours */
    SlOpened *opened;
    GError *error;
} Job;

static Job *job_new(void) {
    Job *job = g_new0(Job, 1);
    job->example = SL_NONE;
    return job;
}

static void free_job(gpointer data) {
    Job *job = data;
    g_free(job->path);
    g_clear_pointer(&job->orphan, sl_orphan_free);
    sl_origin_clear(&job->origin);
    g_clear_pointer(&job->picked, sl_picked_unref);
    g_clear_pointer(&job->opened, sl_opened_free);
    g_clear_error(&job->error);
    g_free(job);
}

static SlImport *read_import(Job *job) {
    if (job->example != SL_NONE) {
        g_autoptr(GBytes) bytes = sl_example_get_bytes(job->example);
        return sl_import_read_bytes(bytes, job->origin.name, &job->error);
    }
    g_autofree char *stamp = sl_file_dup_stamp(job->path);
    SlImport *import = sl_import_read_file(job->path, &job->error);
    if (import && import->format == sl_format_get_native()) {
        job->origin.path = g_strdup(job->path);
        job->origin.stamp = g_steal_pointer(&stamp);
    }
    return import;
}

static SlOpened *generate(SlRandomRequest request, GError **error) {
    g_autoptr(SlGallery) gallery =
        sl_generate(request.kind, request.vertices, request.holes, request.seed, error);
    if (!gallery)
        return NULL;
    SlDocument *document = sl_document_new();
    sl_plan_free(document->plan);
    document->plan = sl_gallery_to_plan(gallery);
    return sl_opened_new(document);
}

static void open_import(Job *job, GCancellable *cancellable) {
    g_autoptr(SlImport) import = read_import(job);
    if (!import)
        return;
    if (import->format == sl_format_get_native()) {
        job->opened = sl_opened_new_from_import(import, &job->error);
        return;
    }
    g_autoptr(SlSource) source = sl_source_new(g_steal_pointer(&import), job->path);
    g_autoptr(SlPicks) picks = sl_picks_new(source);
    job->picked = sl_picked_new(picks, NULL, cancellable);
    if (!sl_picked_needs_a_look(job->picked))
        job->opened = sl_opened_new_from_picked(job->picked, &job->error);
}

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    if (job->orphan) {
        job->opened = sl_orphan_open(job->orphan, &job->error);
        return;
    }
    if (job->random.kind)
        job->opened = generate(job->random, &job->error);
    else
        open_import(job, cancellable);
    if (job->opened && !job->picked)
        job->opened->origin = sl_origin_copy(&job->origin);
}

static void show(SlWindow *window, const SlOpened *opened, bool is_recovered) {
    g_clear_pointer(&window->picked, sl_picked_unref);
    window->picked = opened->picked ? sl_picked_ref(opened->picked) : NULL;
    sl_storage_open(window->storage, opened, is_recovered);
    if (!window->is_presenting)
        sl_session_set_tool(window->session, sl_drawing_has_rings(opened->drawing)
                                                 ? SL_TOOL_SELECT
                                                 : SL_TOOL_RECTANGLE);
    if (opened->document->open_ring->count > 0)
        sl_session_set_tool(window->session, SL_TOOL_POLYGON);
    sl_camera_fit(window->session->editor);
    sl_window_set_has_document(window, true);
    sl_window_set_notices(window, opened->notices);
}

static void show_incoming(SlWindow *window) {
    g_autoptr(SlOpened) opened = g_steal_pointer(&window->incoming);
    if (!opened)
        return;
    show(window, opened, false);
    const char *path = opened->picked ? opened->picked->picks->source->path : opened->origin.path;
    if (path)
        sl_remember_file(window, path);
    if (opened->picked && opened->picked->reading->floor)
        sl_window_offer_picker(window);
    if (window->solves_incoming && !opened->document->answer)
        sl_session_solve(window->session);
}

static void on_fault_response(SlWindow *window, const char *response) {
    if (g_cancellable_is_cancelled(window->closing))
        return;
    if (g_str_equal(response, "mend"))
        sl_saving_settle(window, show_incoming);
    else
        g_clear_pointer(&window->incoming, sl_opened_free);
}

static void ask_to_mend(SlWindow *window, const char *fault) {
    AdwMessageDialog *dialog = sl_dialog_new(GTK_WINDOW(window), _("Not a Valid Gallery"), fault);
    adw_message_dialog_add_responses(dialog, "close", _("_Close"), "mend", _("Open to _Mend"),
                                     NULL);
    adw_message_dialog_set_default_response(dialog, "close");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_fault_response), window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void offer(SlWindow *window, SlOpened *opened, bool solves) {
    g_clear_pointer(&window->incoming, sl_opened_free);
    window->incoming = opened;
    window->solves_incoming = solves;
    /* A question about unsaved work that is still open was asked for another file. */
    window->sequel = NULL;
    if (opened->fault)
        ask_to_mend(window, opened->fault);
    else
        sl_saving_settle(window, show_incoming);
}

static void show_busy(SlWindow *window) {
    gtk_widget_set_cursor_from_name(GTK_WIDGET(window),
                                    sl_worker_is_busy(window->opener) ? "progress" : NULL);
    gtk_widget_set_visible(window->busy, sl_worker_is_busy(window->opener));
}

static void on_picked(GtkWindow *window, SlOpened *opened) {
    offer(SL_WINDOW(window), opened, SL_WINDOW(window)->solves_incoming);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlWindow *window = owner;
    show_busy(window);
    if (job->error) {
        sl_show_message(GTK_WINDOW(window),
                        job->orphan ? _("Unsaved Work Could Not Be Recovered")
                                    : _("The Gallery Could Not Be Opened"),
                        job->error->message);
    } else if (job->orphan) {
        show(window, job->opened, true);
        sl_recovery_adopt(window->recovery, g_steal_pointer(&job->orphan));
        sl_window_show_toast(window, _("Unsaved work was recovered"));
    } else {
        window->solves_incoming = job->solves;
        if (job->opened)
            offer(window, g_steal_pointer(&job->opened), job->solves);
        else
            sl_picker_present(GTK_WINDOW(window), job->picked, on_picked);
    }
}

static void start(SlWindow *window, Job *job) {
    sl_worker_replace(window->opener, job);
    show_busy(window);
}

void sl_open_file(SlWindow *window, GFile *file, bool solves) {
    if (!g_file_peek_path(file)) {
        sl_chooser_refuse_remote(window);
        return;
    }
    Job *job = job_new();
    job->path = g_file_get_path(file);
    job->origin.name = g_filename_display_basename(job->path);
    job->solves = solves;
    start(window, job);
}

static void on_chosen(SlWindow *window, const char *path, G_GNUC_UNUSED GtkFileChooser *chooser) {
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;
    if (file)
        sl_open_file(window, file, false);
}

void sl_open_chosen_file(SlWindow *window) {
    GtkFileChooser *chooser =
        sl_chooser_new(window, _("Open Gallery"), GTK_FILE_CHOOSER_ACTION_OPEN);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (int i = 0; i < sl_format_get_count(); i++)
        g_strv_builder_addv(builder, (const char **)sl_format_get(i)->extensions);
    g_auto(GStrv) extensions = g_strv_builder_end(builder);
    sl_chooser_add_filter(chooser, _("Galleries and Drawings"), (const char *const *)extensions);
    sl_chooser_add_filter(chooser, _("All Files"), (const char *const[]){NULL});
    sl_chooser_show(window, chooser, on_chosen);
}

void sl_open_picker_again(SlWindow *window) {
    window->solves_incoming = window->session->runner->state != SL_RUN_NONE;
    sl_picker_present(GTK_WINDOW(window), window->picked, on_picked);
}

void sl_open_example(SlWindow *window, const char *name) {
    const int example = sl_example_find(name);
    if (example == SL_NONE)
        return;
    Job *job = job_new();
    job->example = example;
    job->origin.name = g_strdup(_(sl_example_get(example)->title));
    start(window, job);
}

void sl_open_random(SlWindow *window, SlRandomRequest request) {
    Job *job = job_new();
    job->random = request;
    job->origin.name =
        g_strdup_printf("%s-%d-%u", request.kind->name, request.vertices, request.seed);
    start(window, job);
}

void sl_open_orphan(SlWindow *window, SlOrphan *orphan) {
    Job *job = job_new();
    job->orphan = orphan;
    start(window, job);
}

void sl_open_blank(SlWindow *window) {
    sl_worker_cancel(window->opener);
    show_busy(window);
    offer(window, sl_opened_new(sl_document_new()), false);
}

static void show_start_page(SlWindow *window) {
    g_autoptr(SlOpened) blank = sl_opened_new(sl_document_new());
    show(window, blank, false);
    sl_window_set_has_document(window, false);
}

void sl_open_start_page(SlWindow *window) {
    sl_saving_settle(window, show_start_page);
}

void sl_opening_init(SlWindow *window) {
    static const SlJobKind kind = {work, deliver, free_job};
    window->opener = sl_worker_new(&kind, window);
}
