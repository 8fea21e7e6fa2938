#include "app/window/clipboard.h"

#include "app/editing/drawing-plan.h"
#include "app/editing/edit.h"
#include "app/window/command-job.h"
#include "app/window/messages.h"
#include "app/window/private.h"

#include <glib/gi18n-lib.h>

bool sl_clipboard_copy(SlWindow *window) {
    const SlEditor *editor = window->session->editor;
    g_autoptr(SlDrawing) clip = sl_edit_extract(editor->drawing, &editor->selection);
    g_autoptr(SlDocument) document = sl_drawing_to_document(clip);
    if (document->plan->count + document->guards->count + document->witnesses->count == 0 &&
        sl_terms_are_plain(document->terms)) {
        sl_window_show_toast(window, _("Select three or more vertices of a ring to copy it"));
        return false;
    }
    g_autoptr(GBytes) bytes = sl_format_write(sl_format_get_native(), document, NULL, NULL);
    g_return_val_if_fail(bytes, false);
    g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text);
    return true;
}

static bool parse(SlCommandJob *job, GError **error) {
    g_autoptr(SlImport) import = sl_import_read_bytes(job->bytes, _("Clipboard"), error);
    job->opened = import ? sl_opened_new_from_import(import, error) : NULL;
    return job->opened != NULL;
}

static void paste(SlWindow *window, const SlCommandJob *job) {
    if (!window->has_document)
        return;
    const SlDocument *clip = job->opened->document;
    sl_session_set_tool(window->session, SL_TOOL_SELECT);
    if (clip->guards->count + clip->witnesses->count > 0)
        sl_session_set_prefers_own(window->session, true);
    sl_editor_paste(window->session->editor, job->opened->drawing);
    if (job->opened->notices->len > 0)
        sl_window_set_notices(window, job->opened->notices);
}

static void on_text(GObject *clipboard, GAsyncResult *result, gpointer data) {
    g_autoptr(SlWindow) window = data;
    char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autoptr(GBytes) bytes = text ? g_bytes_new_take(text, strlen(text)) : NULL;
    if (g_cancellable_is_cancelled(window->closing))
        return;
    if (bytes)
        sl_command_job_start(window, (SlCommandJob){parse, paste, _("Nothing Could Be Pasted"),
                                                    .bytes = g_steal_pointer(&bytes)});
    else
        sl_window_show_toast(window, _("The clipboard holds no text"));
}

void sl_clipboard_paste(SlWindow *window) {
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window)), window->closing,
                                  on_text, g_object_ref(window));
}
