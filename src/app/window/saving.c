#include "app/window/saving.h"

#include "app/window/command-job.h"
#include "app/window/messages.h"
#include "app/window/recent-files.h"
#include "formats/document/answer-file.h"

#include <glib/gi18n-lib.h>

static void run_sequel(SlWindow *window) {
    const SlSequel sequel = window->sequel;
    window->sequel = NULL;
    if (sequel)
        sequel(window);
}

static void tell_written(SlWindow *window, const char *path, GPtrArray *notices) {
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Saved “%s”"), name);
    if (notices->len == 0) {
        sl_window_show_toast(window, text);
        return;
    }
    g_autofree char *body = sl_join_notices(notices);
    sl_show_message(GTK_WINDOW(window), text, body);
}

static void write_to(SlWindow *window, const char *path, const SlFormat *format, bool force);

static void on_replace_response(AdwMessageDialog *dialog, const char *response, SlWindow *window) {
    const char *path = g_object_get_data(G_OBJECT(dialog), "path");
    if (g_str_equal(response, "replace"))
        write_to(window, path, g_object_get_data(G_OBJECT(dialog), "format"), true);
    else if (g_str_equal(response, "save-as"))
        sl_save_as(window);
    else
        window->sequel = NULL;
}

static void ask_to_replace(SlWindow *window, const char *path, const SlFormat *format,
                           const char *reason) {
    AdwMessageDialog *dialog = sl_dialog_new(GTK_WINDOW(window), _("Replace the File?"), reason);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "replace", _("_Replace"),
                                     "save-as", _("Save _As…"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(dialog, "save-as");
    g_object_set_data_full(G_OBJECT(dialog), "path", g_strdup(path), g_free);
    g_object_set_data(G_OBJECT(dialog), "format", (gpointer)format);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_replace_response), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_saved(const char *path, GPtrArray *notices, const GError *error, gpointer data) {
    SlWindow *window = data;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG)) {
        ask_to_replace(window, path, sl_format_get_native(), error->message);
        return;
    }
    if (error) {
        sl_show_message(GTK_WINDOW(window), _("The Gallery Could Not Be Saved"), error->message);
    } else {
        sl_remember_file(window, path);
        if (notices->len > 0 || g_strcmp0(path, window->storage->origin.path) != 0)
            tell_written(window, path, notices);
    }
    /* A format that drops or rounds something leaves the work unsaved, and the window open. */
    if (error || sl_storage_is_modified(window->storage))
        window->sequel = NULL;
    run_sequel(window);
}

static void write_to(SlWindow *window, const char *path, const SlFormat *format, bool force) {
    sl_storage_save(window->storage, path, format, force, on_saved, window);
}

/* The document's name with another extension. */
static char *suggest_name(const SlWindow *window, const char *extension) {
    const char *name = window->storage->origin.name;
    return sl_chooser_suggest_name(name ? name : _("New Gallery"), extension);
}

/* A typed extension decides the format. Failing that the filter does, and lends its own. */
static char *complete_path(const SlWindow *window, const char *path, const char *extension) {
    const char *native = sl_format_get_native()->extensions[0];
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *suggested = suggest_name(window, native);
    if (extension && g_str_equal(name, suggested))
        return g_strdup_printf("%.*s%s", (int)(strlen(path) - strlen(native)), path, extension);
    if (strchr(name, '.') && sl_format_find_writable(path, NULL))
        return g_strdup(path);
    return g_strconcat(path, ".", extension ? extension : native, NULL);
}

static void on_chosen(SlWindow *window, const char *chosen, GtkFileChooser *chooser) {
    if (!chosen) {
        window->sequel = NULL;
        return;
    }
    g_autofree char *path = complete_path(window, chosen, sl_chooser_get_extension(chooser));
    const SlFormat *format = sl_format_find_writable(path, NULL);
    if (g_str_equal(path, chosen) || !g_file_test(path, G_FILE_TEST_EXISTS)) {
        write_to(window, path, format, true);
        return;
    }
    /* The chooser has only asked about the name as it was typed. */
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *reason = g_strdup_printf(_("A file named “%s” already exists."), name);
    ask_to_replace(window, path, format, reason);
}

static void add_format(GtkFileChooser *chooser, const char *title, const char *const *extensions) {
    g_autofree char *label = g_strdup_printf("%s (.%s)", title, extensions[0]);
    sl_chooser_add_filter(chooser, label, extensions);
}

void sl_save_as(SlWindow *window) {
    GtkFileChooser *chooser =
        sl_chooser_new(window, _("Save Gallery"), GTK_FILE_CHOOSER_ACTION_SAVE);
    const SlFormat *native = sl_format_get_native();
    add_format(chooser, _(native->title), native->extensions);
    for (int i = 0; i < sl_format_get_count(); i++)
        if (sl_format_get(i)->write && sl_format_get(i) != native)
            add_format(chooser, _(sl_format_get(i)->title), sl_format_get(i)->extensions);
    g_autofree char *name = suggest_name(window, native->extensions[0]);
    gtk_file_chooser_set_current_name(chooser, name);
    sl_chooser_show(window, chooser, on_chosen);
}

void sl_save(SlWindow *window) {
    if (window->storage->origin.path)
        write_to(window, window->storage->origin.path, sl_format_get_native(), false);
    else
        sl_save_as(window);
}

static void on_settle_response(SlWindow *window, const char *response) {
    window->is_asking = false;
    if (g_cancellable_is_cancelled(window->closing))
        return;
    if (g_str_equal(response, "save"))
        sl_save(window);
    else if (g_str_equal(response, "discard"))
        run_sequel(window);
    else
        window->sequel = NULL;
}

void sl_saving_settle(SlWindow *window, SlSequel sequel) {
    window->sequel = sequel;
    if (window->is_asking || sl_storage_is_saving(window->storage))
        return;
    if (!sl_storage_is_modified(window->storage)) {
        run_sequel(window);
        return;
    }
    window->is_asking = true;
    AdwMessageDialog *dialog =
        sl_dialog_new(GTK_WINDOW(window), _("Save Changes?"),
                      _("Changes to this gallery that are not saved will be lost."));
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_settle_response), window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static bool write_answer(SlCommandJob *job, GError **error) {
    return sl_answer_save(job->answer, job->path, job->name, job->notices, error);
}

static void finish_answer(SlWindow *window, const SlCommandJob *job) {
    tell_written(window, job->path, job->notices);
}

static void on_answer_chosen(SlWindow *window, const char *path,
                             G_GNUC_UNUSED GtkFileChooser *chooser) {
    const SlAnswer *answer = window->session->runner->answer;
    if (path && answer)
        sl_command_job_start(window, (SlCommandJob){write_answer, finish_answer,
                                                    _("The Answer Could Not Be Saved"),
                                                    .path = g_strdup(path),
                                                    .name = g_strdup(window->storage->origin.name),
                                                    .answer = sl_answer_ref(answer)});
}

void sl_save_answer_as(SlWindow *window) {
    GtkFileChooser *chooser =
        sl_chooser_new(window, _("Save Answer"), GTK_FILE_CHOOSER_ACTION_SAVE);
    sl_chooser_add_filter(chooser, _("Answers (.json, .csv, .geojson, .sol)"),
                          (const char *const[]){"json", "csv", "geojson", "sol", NULL});
    g_autofree char *name = suggest_name(window, "answer.json");
    gtk_file_chooser_set_current_name(chooser, name);
    sl_chooser_show(window, chooser, on_answer_chosen);
}
