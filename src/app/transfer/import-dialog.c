#include "app/transfer/import-dialog.h"

#include "app/panels/panel.h"
#include "app/transfer/export-job.h"
#include "app/transfer/import-preview.h"

#include <glib/gi18n-lib.h>

/* Reference-counted, since a job may outlast the dialog. */
typedef struct {
    SlImport *import;
} Source;

struct _SlImportDialog {
    AdwWindow parent;
    Source *source;
    bool *selection;
    int *selected_in_layer;
    SlImportedFunc on_imported;
    SlWorker *worker;
    SlImportPreview shown;  /* but for its image */
    GPtrArray *bound_items; /* the GtkListItems that show a row now */
    bool is_syncing;

    AdwWindowTitle *heading;
    GtkWidget *import_button, *kinds;
    GtkPicture *picture;
    GtkLabel *summary;
    GtkSpinner *spinner;
    GtkToggleButton *by_layer;
    GtkListView *list;
};

G_DEFINE_FINAL_TYPE(SlImportDialog, sl_import_dialog, ADW_TYPE_WINDOW)

static void source_clear(gpointer source) {
    sl_import_free(((Source *)source)->import);
}

static void source_unref(Source *source) {
    g_rc_box_release_full(source, source_clear);
}

/* Either previews a selection or opens it. */
typedef struct {
    Source *source;
    bool *selection;
    bool opens;
    SlTheme theme;
    SlImportPreview preview;
    SlOpened *opened;
} Job;

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    Job *job = data;
    const SlXY size = {600 * job->theme.scale, 520 * job->theme.scale};
    if (job->opens)
        job->opened = sl_opened_new_from_import(job->source->import, job->selection, NULL);
    if (!job->opened)
        job->preview =
            sl_import_preview_make(job->source->import, job->selection, &job->theme, size);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlImportDialog *self = owner;
    if (job->opened) {
        GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
        const SlImportedFunc on_imported = self->on_imported;
        job->opened->origin.name = g_strdup(adw_window_title_get_subtitle(self->heading));
        gtk_window_destroy(GTK_WINDOW(self));
        on_imported(parent, g_steal_pointer(&job->opened));
        return;
    }
    g_autoptr(GdkTexture) texture = sl_texture_new_take_image(g_steal_pointer(&job->preview.image));
    gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(texture));
    gtk_label_set_text(self->summary, job->preview.summary);
    sl_widget_set_css_class(GTK_WIDGET(self->summary), "warning", !job->preview.is_valid);
    gtk_spinner_stop(self->spinner);
    const SlImportPreview before = self->shown;
    self->shown = job->preview;
    job->preview = before;
}

static void job_free(gpointer data) {
    Job *job = data;
    source_unref(job->source);
    g_free(job->selection);
    sl_import_preview_clear(&job->preview);
    g_clear_pointer(&job->opened, sl_opened_free);
    g_free(job);
}

static void start_job(SlImportDialog *self, bool opens) {
    Job *job = g_new(Job, 1);
    *job = (Job){
        .source = g_rc_box_acquire(self->source),
        .selection = g_memdup2(self->selection, self->source->import->shapes.count * sizeof(bool)),
        .opens = opens,
        .theme = {sl_app_theme().palette, gtk_widget_get_scale_factor(GTK_WIDGET(self)), false},
    };
    gtk_spinner_start(self->spinner);
    sl_worker_replace(self->worker, job);
}

static bool lists_layers(const SlImportDialog *self) {
    return gtk_toggle_button_get_active(self->by_layer);
}

static GtkCheckButton *get_check(GtkListItem *item) {
    return GTK_CHECK_BUTTON(gtk_widget_get_first_child(gtk_list_item_get_child(item)));
}

static void sync_check(SlImportDialog *self, GtkListItem *item) {
    const guint row = gtk_list_item_get_position(item);
    const int ticked = lists_layers(self) ? self->selected_in_layer[row] : self->selection[row];
    const int all = lists_layers(self) ? self->source->import->layers.items[row].shape_count : 1;
    self->is_syncing = true;
    gtk_check_button_set_active(get_check(item), ticked == all);
    gtk_check_button_set_inconsistent(get_check(item), ticked > 0 && ticked < all);
    self->is_syncing = false;
}

static void on_selection_changed(SlImportDialog *self) {
    const SlImport *import = self->source->import;
    memset(self->selected_in_layer, 0, import->layers.count * sizeof(int));
    for (int shape = 0; shape < import->shapes.count; shape++)
        self->selected_in_layer[import->shapes.items[shape].layer] += self->selection[shape];
    for (guint i = 0; i < self->bound_items->len; i++)
        sync_check(self, self->bound_items->pdata[i]);
    gtk_widget_set_sensitive(self->import_button,
                             memchr(self->selection, true, import->shapes.count) != NULL);
    start_job(self, false);
}

static void on_row_activated(SlImportDialog *self, guint row) {
    const SlImport *import = self->source->import;
    if (lists_layers(self)) {
        const bool ticks = self->selected_in_layer[row] < import->layers.items[row].shape_count;
        for (int shape = 0; shape < import->shapes.count; shape++)
            if (import->shapes.items[shape].layer == (int)row)
                self->selection[shape] = ticks;
    } else {
        self->selection[row] = !self->selection[row];
    }
    on_selection_changed(self);
}

/* The picture is scaled to fit its widget, and centred there. */
static void on_picture_pressed(SlImportDialog *self, G_GNUC_UNUSED int count, double x, double y) {
    if (!self->shown.frame)
        return;
    const SlViewport *image = &self->shown.viewport;
    const SlXY room = {gtk_widget_get_width(GTK_WIDGET(self->picture)),
                       gtk_widget_get_height(GTK_WIDGET(self->picture))};
    const double scale = MIN(room.x / image->width, room.y / image->height);
    const SlXY pixel = {image->width / 2 + (x - room.x / 2) / scale,
                        image->height / 2 + (y - room.y / 2) / scale};
    const int shape = sl_import_preview_find_shape(&self->shown, self->source->import, pixel);
    if (shape == SL_NONE)
        return;
    self->selection[shape] = !self->selection[shape];
    on_selection_changed(self);
}

static void on_toggled(GtkCheckButton *check, SlImportDialog *self) {
    for (guint i = 0; !self->is_syncing && i < self->bound_items->len; i++)
        if (get_check(self->bound_items->pdata[i]) == check)
            on_row_activated(self, gtk_list_item_get_position(self->bound_items->pdata[i]));
}

static void select_every_shape(SlImportDialog *self, bool selected) {
    memset(self->selection, selected, self->source->import->shapes.count);
    on_selection_changed(self);
}

static void on_select_all(SlImportDialog *self) {
    select_every_shape(self, true);
}

static void on_select_none(SlImportDialog *self) {
    select_every_shape(self, false);
}

static void on_import(SlImportDialog *self) {
    start_job(self, true);
}

static void set_up_row(SlImportDialog *self, GtkListItem *item) {
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "margin-start", 6, "ellipsize",
                                   PANGO_ELLIPSIZE_MIDDLE, "single-line-mode", TRUE, NULL);
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", name, "hexpand", TRUE, NULL);
    GtkWidget *detail = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                     "max-width-chars", 14, "single-line-mode", TRUE, NULL);
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_add_css_class(detail, "dim-label");
    gtk_accessible_update_relation(GTK_ACCESSIBLE(check), GTK_ACCESSIBLE_RELATION_LABELLED_BY, name,
                                   NULL, -1);
    gtk_box_append(GTK_BOX(row), check);
    gtk_box_append(GTK_BOX(row), detail);
    g_signal_connect(check, "toggled", G_CALLBACK(on_toggled), self);
    gtk_list_item_set_child(item, row);
}

static char *describe_row(const SlImportDialog *self, guint row) {
    const SlImport *import = self->source->import;
    if (!lists_layers(self))
        return g_strdup(import->layers.count > 1
                            ? import->layers.items[import->shapes.items[row].layer].name
                            : "");
    const int count = import->layers.items[row].shape_count;
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d shape", "%d shapes", count), count);
}

static void bind_row(SlImportDialog *self, GtkListItem *item) {
    g_autofree char *detail = describe_row(self, gtk_list_item_get_position(item));
    gtk_label_set_text(GTK_LABEL(gtk_check_button_get_child(get_check(item))),
                       gtk_string_object_get_string(gtk_list_item_get_item(item)));
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(gtk_list_item_get_child(item))), detail);
    sync_check(self, item);
    g_ptr_array_add(self->bound_items, item);
}

static void unbind_row(SlImportDialog *self, GtkListItem *item) {
    g_ptr_array_remove_fast(self->bound_items, item);
}

static void fill_list(SlImportDialog *self) {
    if (!self->source)
        return;
    const SlImport *import = self->source->import;
    GtkStringList *names = gtk_string_list_new(NULL);
    for (int i = 0; i < (lists_layers(self) ? import->layers.count : import->shapes.count); i++)
        gtk_string_list_append(names, lists_layers(self) ? import->layers.items[i].name
                                                         : import->shapes.items[i].name);
    g_autoptr(GtkSelectionModel) rows =
        GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(names)));
    gtk_list_view_set_model(self->list, NULL);
    gtk_list_view_set_model(self->list, rows);
}

static void sl_import_dialog_init(SlImportDialog *self) {
    static const SlJobKind kind = {work, deliver, job_free};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->worker = sl_worker_new(&kind, self);
    self->bound_items = g_ptr_array_new();
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(set_up_row), self);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(bind_row), self);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(unbind_row), self);
    gtk_list_view_set_factory(self->list, factory);
    g_object_unref(factory);
}

static void dispose(GObject *object) {
    SlImportDialog *self = SL_IMPORT_DIALOG(object);
    g_clear_pointer(&self->worker, sl_worker_free);
    g_clear_pointer(&self->source, source_unref);
    G_OBJECT_CLASS(sl_import_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object) {
    SlImportDialog *self = SL_IMPORT_DIALOG(object);
    g_ptr_array_unref(self->bound_items);
    sl_import_preview_clear(&self->shown);
    g_free(self->selection);
    g_free(self->selected_in_layer);
    G_OBJECT_CLASS(sl_import_dialog_parent_class)->finalize(object);
}

static void sl_import_dialog_class_init(SlImportDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/sightline/Sightline/import-dialog.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, SlImportDialog, name)
    BIND(heading), BIND(import_button), BIND(kinds), BIND(by_layer), BIND(list);
    BIND(picture), BIND(summary), BIND(spinner);
#undef BIND
    gtk_widget_class_bind_template_callback(widget_class, fill_list);
    gtk_widget_class_bind_template_callback(widget_class, on_row_activated);
    gtk_widget_class_bind_template_callback(widget_class, on_picture_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_select_all);
    gtk_widget_class_bind_template_callback(widget_class, on_select_none);
    gtk_widget_class_bind_template_callback(widget_class, on_import);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

void sl_import_dialog_present(GtkWindow *parent, SlImport *import, const char *name,
                              SlImportedFunc on_imported) {
    SlImportDialog *self = g_object_new(SL_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
    adw_window_title_set_subtitle(self->heading, name);
    gtk_widget_set_visible(self->kinds, import->layers.count > 1);
    gtk_toggle_button_set_active(self->by_layer, import->layers.count > 1);
    self->source = g_rc_box_new(Source);
    self->source->import = import;
    self->selection = sl_import_select_default(import);
    self->selected_in_layer = g_new(int, import->layers.count);
    self->on_imported = on_imported;
    on_selection_changed(self);
    fill_list(self);
    gtk_window_present(GTK_WINDOW(self));
}
