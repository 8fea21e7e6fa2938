#include "app/panels/guard-list.h"

#include "app/editing/camera.h"
#include "figure/scene/guard-shares.h"

#include <glib/gi18n-lib.h>

/* More rows would hold up the window. */
static const int MOST_ROWS = 300;

struct _SlGuardList {
    SlPanel parent;
    AdwExpanderRow *expander;
    GtkListBox *rows;
    SlContent *listed; /* whose guards the rows are of; may be NULL */
    SlWorker *worker;
};

G_DEFINE_FINAL_TYPE(SlGuardList, sl_guard_list, SL_TYPE_PANEL)

typedef struct {
    SlContent *content;
    SlPictureCache *cache;
    GArray *shares; /* NULL if they could not be measured */
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->shares = sl_content_measure_guards(job->content, job->cache, cancellable, NULL);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_content_unref(job->content);
    sl_picture_cache_unref(job->cache);
    g_clear_pointer(&job->shares, g_array_unref);
    g_free(job);
}

static char *describe_share(SlGuardShare share) {
    if (!share.is_needed)
        return g_strdup_printf(_("Sees %.1f%%, and can be spared"), 100 * share.seen);
    if (share.alone < 0.001)
        return g_strdup_printf(_("Sees %.1f%%, and a sliver alone"), 100 * share.seen);
    return g_strdup_printf(_("Sees %.1f%%, and %.1f%% alone"), 100 * share.seen, 100 * share.alone);
}

static void add_row(const SlGuardList *self, const char *title, const char *subtitle,
                    bool is_guard) {
    GtkWidget *row =
        g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", is_guard, NULL);
    g_object_set(row, "title", title, "subtitle", subtitle, NULL);
    gtk_list_box_append(self->rows, row);
}

static void forget(SlGuardList *self) {
    for (GtkListBoxRow *row = NULL; (row = gtk_list_box_get_row_at_index(self->rows, 0));)
        gtk_list_box_remove(self->rows, GTK_WIDGET(row));
    g_clear_pointer(&self->listed, sl_content_unref);
}

static int count_guards(const SlContent *content) {
    return content->guards->count + content->problem->terms->installed->count;
}

/* The installed ones follow the others. */
static SlMark get_guard(const SlContent *content, int row) {
    const int installed = row - content->guards->count;
    return installed < 0 ? (SlMark){SL_LAYER_GUARDS, row, content->guards->items[row]}
                         : (SlMark){SL_LAYER_INSTALLED, installed,
                                    content->problem->terms->installed->items[installed]};
}

static char *describe_guard(const Job *job, int row) {
    const SlMark guard = get_guard(job->content, row);
    if (guard.layer == SL_LAYER_GUARDS && !sl_content_counts_guard(job->content, guard.point))
        return g_strdup(_("No guard may stand there"));
    return job->shares ? describe_share(g_array_index(job->shares, SlGuardShare, row))
                       : g_strdup("");
}

static void deliver(gpointer data, gpointer owner) {
    const Job *job = data;
    SlGuardList *self = owner;
    const int count = count_guards(job->content);
    forget(self);
    self->listed = sl_content_ref(job->content);
    for (int i = 0; i < MIN(count, MOST_ROWS); i++) {
        const SlMark guard = get_guard(job->content, i);
        g_autofree char *label = sl_mark_dup_label(guard.layer, guard.index);
        g_autofree char *place = sl_point_to_brief_string(guard.point);
        g_autofree char *title = g_strjoin("  ", label, place, NULL);
        g_autofree char *share = describe_guard(job, i);
        add_row(self, title, share, true);
    }
    const int rest = count - MOST_ROWS;
    if (rest > 0) {
        g_autofree char *title =
            g_strdup_printf(ngettext("And %d more", "And %d more", rest), rest);
        add_row(self, title, _("Export the list to have them all"), false);
    }
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    SlGuardList *self = SL_GUARD_LIST(panel);
    const SlContent *content = session->scene_builder->content;
    /* It stays through the moments between an edit and its answer. */
    const bool has_guards = content ? count_guards(content) > 0 : session->carried != NULL;
    gtk_widget_set_visible(GTK_WIDGET(self), has_guards);
    if (!has_guards || !adw_expander_row_get_expanded(self->expander)) {
        sl_worker_cancel(self->worker);
        forget(self);
    } else if (content) {
        Job *job = g_new(Job, 1);
        *job = (Job){sl_content_ref(content), sl_picture_cache_ref(session->cache), NULL};
        sl_worker_replace(self->worker, job);
    }
}

static void on_expanded(SlGuardList *self) {
    update(SL_PANEL(self), sl_panel_get_session(self), SL_CHANGE_CONTENT);
}

static void on_row_activated(SlGuardList *self, GtkListBoxRow *row) {
    SlSession *session = sl_panel_get_session(self);
    if (self->listed->gallery != session->validator->gallery)
        return;
    const SlMark guard = get_guard(self->listed, gtk_list_box_row_get_index(row));
    g_autofree char *title = sl_mark_dup_title(guard.layer, guard.index);
    sl_inspector_ask_point(session->inspector, self->listed->problem, guard.point, title, NULL);
    sl_camera_reveal(session->editor,
                     sl_frame_project(session->editor->drawing->frame, guard.point));
}

static void dispose(GObject *object) {
    SlGuardList *self = SL_GUARD_LIST(object);
    g_clear_pointer(&self->worker, sl_worker_free);
    g_clear_pointer(&self->listed, sl_content_unref);
    G_OBJECT_CLASS(sl_guard_list_parent_class)->dispose(object);
}

static void sl_guard_list_class_init(SlGuardListClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_CONTENT;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "guardlist");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("guard-list.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlGuardList, expander);
    gtk_widget_class_bind_template_child(widget_class, SlGuardList, rows);
    gtk_widget_class_bind_template_callback(widget_class, on_expanded);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
}

static void sl_guard_list_init(SlGuardList *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    self->worker = sl_worker_new(&kind, self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
