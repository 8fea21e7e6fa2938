#include "app/transfer/picker.h"

#include "app/panels/size-card.h"
#include "app/session/summary.h"
#include "app/transfer/picker-layers.h"
#include "app/window/messages.h"
#include "figure/units.h"
#include "formats/storeys.h"

#include <glib/gi18n-lib.h>

struct _SlPicker {
    AdwWindow parent;
    SlPicking *picking; /* NULL once it is closed */
    SlPickedFunc on_picked;
    SlWorker *opener;
    SlIntVector levels; /* those in the chooser */
    bool is_updating;

    AdwWindowTitle *heading;
    GtkWidget *open_button, *doubts_card, *widths, *layers_box, *notes_box, *page_row;
    GtkSpinButton *page;
    SlPickerView *view;
    GtkLabel *hint, *summary, *doubts, *notes;
    GtkSpinner *spinner;
    AdwComboRow *level_row, *reading_row;
    GtkEditable *wall_width, *door_width;
    GtkListBox *layers;
};

G_DEFINE_FINAL_TYPE(SlPicker, sl_picker, ADW_TYPE_WINDOW)

static bool takes_input(const SlPicker *self) {
    return self->picking && !self->is_updating;
}

/* The reading's, which may have dropped a unit that the file states. */
static SlAxes get_axes(const SlPicked *picked) {
    return (picked->reading ? picked->reading->document : picked->picks->source->import->document)
        ->axes;
}

static void show_words(SlPicker *self, const SlPicked *picked) {
    const SlFloorReading *reading = picked->reading;
    const GError *error = self->picking->page_error ? self->picking->page_error : picked->error;
    g_autofree char *summary =
        error ? g_strdup(error->message)
              : sl_describe_gallery(reading ? reading->gallery : NULL, get_axes(picked));
    const char *name = picked->picks->source->import->name;
    const char *cause = g_str_has_prefix(summary, name) ? summary + strlen(name) : summary;
    g_autofree char *sentence = sl_text_dup_capitalised(cause + strspn(cause, ": "));
    gtk_label_set_text(self->summary, sentence);
    sl_widget_set_css_class(GTK_WIDGET(self->summary), "error", error != NULL);

    g_autoptr(GPtrArray) doubts = g_ptr_array_new();
    for (guint i = 0; reading && i < reading->doubts->len; i++)
        g_ptr_array_add(doubts, ((const SlDoubt *)reading->doubts->pdata[i])->message);
    g_autofree char *doubts_text = sl_join_notices(doubts);
    gtk_label_set_text(self->doubts, doubts_text);
    gtk_widget_set_visible(self->doubts_card, doubts->len > 0);
    g_autofree char *notes = reading ? sl_join_notices(reading->notices) : g_strdup("");
    gtk_label_set_text(self->notes, notes);
    gtk_widget_set_visible(self->notes_box, *notes != '\0');
}

static void show_levels(SlPicker *self, const SlPicked *picked) {
    const SlImport *import = picked->picks->source->import;
    SL_VECTOR_CLEAR(self->levels);
    self->levels = sl_import_sort_levels(import);
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    int shown = 0;
    for (int i = 0; i < self->levels.count; i++) {
        gtk_string_list_append(names, import->sheet->levels.items[self->levels.items[i]].name);
        shown = self->levels.items[i] == sl_picked_get_level(picked) ? i : shown;
    }
    adw_combo_row_set_model(self->level_row, G_LIST_MODEL(names));
    adw_combo_row_set_selected(self->level_row, shown);
    gtk_widget_set_visible(GTK_WIDGET(self->level_row), self->levels.count > 1);
}

/* A page that cannot be read stays chosen, so that the next one is a click away. */
static void show_pages(SlPicker *self, const SlImport *import) {
    gtk_widget_set_visible(self->page_row, import->page_count > 1);
    gtk_spin_button_set_range(self->page, 1, MAX(import->page_count, 1));
    if (!self->picking->page_error && !sl_worker_is_busy(self->picking->page_reader))
        gtk_spin_button_set_value(self->page, import->page);
}

/* A guess stands in the entry as its placeholder. */
static void show_width(GtkEditable *entry, SlAxes axes, double given, double used) {
    g_autofree char *text = sl_length_to_string(axes, given > 0 ? given : used);
    g_object_set(entry, "placeholder-text", given > 0 ? "" : text, NULL);
    gtk_editable_set_text(entry, given > 0 ? text : "");
    gtk_widget_remove_css_class(GTK_WIDGET(entry), "error");
    g_object_set_data_full(G_OBJECT(entry), "shown", g_strdup(gtk_editable_get_text(entry)),
                           g_free);
}

static void show_floor(SlPicker *self) {
    const SlPicked *picked = self->picking->picked;
    const SlFloor *floor = picked->reading ? picked->reading->floor : NULL;
    self->is_updating = true;
    show_words(self, picked);
    show_levels(self, picked);
    show_pages(self, picked->picks->source->import);
    adw_combo_row_set_selected(self->reading_row,
                               floor || picked->picks->read_as == SL_READ_AS_PLAN ? 0 : 1);
    gtk_widget_set_visible(self->widths, floor != NULL);
    if (floor) {
        show_width(self->wall_width, get_axes(picked), picked->picks->wall_width,
                   floor->wall_width);
        show_width(self->door_width, get_axes(picked), picked->picks->door_width,
                   floor->door_width);
    }
    gtk_widget_set_visible(self->layers_box,
                           sl_picker_layers_update(self->layers, self->picking, self->view) > 0);
    gtk_widget_set_sensitive(self->open_button, !self->picking->page_error && picked->reading &&
                                                    picked->reading->document->plan->count > 0);
    self->is_updating = false;
}

static void on_changed(SlChange change, gpointer data) {
    SlPicker *self = data;
    sl_worker_cancel(self->opener);
    if (change & SL_CHANGE_GALLERY)
        show_floor(self);
    sl_picker_view_update(self->view);
    gtk_spinner_set_spinning(self->spinner, !(change & SL_CHANGE_GALLERY));
    gtk_widget_action_set_enabled(data, "picker.undo", sl_picking_can_step(self->picking, -1));
    gtk_widget_action_set_enabled(data, "picker.redo", sl_picking_can_step(self->picking, 1));
}

static void on_page_chosen(SlPicker *self) {
    if (takes_input(self))
        sl_picking_set_page(self->picking, gtk_spin_button_get_value_as_int(self->page));
}

static void on_level_chosen(SlPicker *self) {
    const guint chosen = adw_combo_row_get_selected(self->level_row);
    if (takes_input(self) && chosen < (guint)self->levels.count)
        sl_picking_set_level(self->picking, self->levels.items[chosen]);
}

static void on_reading_chosen(SlPicker *self) {
    if (!takes_input(self))
        return;
    SlPicks *picks = sl_picking_begin(self->picking);
    picks->read_as =
        adw_combo_row_get_selected(self->reading_row) == 0 ? SL_READ_AS_PLAN : SL_READ_AS_OUTLINES;
    sl_picking_commit(self->picking, picks);
}

/* An empty entry has the width guessed again. Returns whether it holds a new one. */
static bool read_width(const SlPicker *self, GtkEditable *entry, double *width) {
    const char *text = gtk_editable_get_text(entry);
    const char *shown = g_object_get_data(G_OBJECT(entry), "shown");
    if (!shown || g_str_equal(text, shown))
        return false;
    g_autoptr(GError) error = NULL;
    const double typed =
        *text ? sl_entry_read_length(entry, get_axes(self->picking->picked), &error) : 0;
    if (error) {
        gtk_label_set_text(self->hint, error->message);
        return false;
    }
    *width = typed;
    g_object_set_data_full(G_OBJECT(entry), "shown", g_strdup(text), g_free);
    return true;
}

static void on_width_typed(SlPicker *self) {
    if (!takes_input(self))
        return;
    g_autoptr(SlPicks) picks = sl_picking_begin(self->picking);
    const bool has_new_wall = read_width(self, self->wall_width, &picks->wall_width);
    if (read_width(self, self->door_width, &picks->door_width) || has_new_wall)
        sl_picking_commit(self->picking, g_steal_pointer(&picks));
}

static void on_all_layers(SlPicker *self) {
    sl_picking_set_layer(self->picking, SL_NONE, true);
}

static void on_no_layers(SlPicker *self) {
    sl_picking_set_layer(self->picking, SL_NONE, false);
}

/* Opens the latest picks, whether or not their floor is on show yet. */
typedef struct {
    SlPicks *picks;
    SlPicked *shown;
    SlOpened *opened;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    g_autoptr(SlPicked) picked = job->shown->picks == job->picks
                                     ? sl_picked_ref(job->shown)
                                     : sl_picked_new(job->picks, job->shown, cancellable);
    job->opened = sl_opened_new_from_picked(picked, NULL);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlPicker *self = owner;
    gtk_spinner_stop(self->spinner);
    if (!job->opened) {
        /* The latest picks leave no floor, which is yet to be shown. */
        sl_picking_refresh(self->picking);
        return;
    }
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));
    const SlPickedFunc on_picked = self->on_picked;
    gtk_window_destroy(GTK_WINDOW(self));
    on_picked(parent, g_steal_pointer(&job->opened));
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_picks_unref(job->picks);
    sl_picked_unref(job->shown);
    g_clear_pointer(&job->opened, sl_opened_free);
    g_free(job);
}

static void on_open(SlPicker *self) {
    if (sl_worker_is_busy(self->picking->page_reader))
        return;
    on_width_typed(self);
    sl_worker_cancel(self->picking->worker);
    Job *job = g_new(Job, 1);
    *job = (Job){sl_picks_ref(self->picking->picks), sl_picked_ref(self->picking->picked), NULL};
    gtk_spinner_start(self->spinner);
    sl_worker_replace(self->opener, job);
}

static void step_history(GtkWidget *widget, const char *name, G_GNUC_UNUSED GVariant *parameter) {
    sl_picking_step(SL_PICKER(widget)->picking, g_str_equal(name, "picker.undo") ? -1 : 1);
}

static void zoom(GtkWidget *widget, G_GNUC_UNUSED const char *name, GVariant *factor) {
    sl_picker_view_zoom(SL_PICKER(widget)->view, g_variant_get_double(factor));
}

/* Someone may still hold the dialog after it is closed, so its work must not wait for disposal. */
static void unrealize(GtkWidget *widget) {
    SlPicker *self = SL_PICKER(widget);
    sl_picker_view_attach(self->view, NULL, NULL);
    g_clear_pointer(&self->opener, sl_worker_free);
    g_clear_pointer(&self->picking, sl_picking_free);
    SL_VECTOR_CLEAR(self->levels);
    GTK_WIDGET_CLASS(sl_picker_parent_class)->unrealize(widget);
}

static void add_keys(GtkWidgetClass *class) {
    const GdkModifierType control = GDK_CONTROL_MASK;
    gtk_widget_class_install_action(class, "picker.undo", NULL, step_history);
    gtk_widget_class_install_action(class, "picker.redo", NULL, step_history);
    gtk_widget_class_install_action(class, "picker.zoom", "d", zoom);
    gtk_widget_class_add_binding_action(class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_z, control, "picker.undo", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_y, control, "picker.redo", NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_z, control | GDK_SHIFT_MASK, "picker.redo",
                                        NULL);
    gtk_widget_class_add_binding_action(class, GDK_KEY_plus, control, "picker.zoom", "d", 1.5);
    gtk_widget_class_add_binding_action(class, GDK_KEY_equal, control, "picker.zoom", "d", 1.5);
    gtk_widget_class_add_binding_action(class, GDK_KEY_minus, control, "picker.zoom", "d", 1 / 1.5);
    gtk_widget_class_add_binding_action(class, GDK_KEY_0, control, "picker.zoom", "d", 0.0);
}

static void sl_picker_class_init(SlPickerClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    widget_class->unrealize = unrealize;
    g_type_ensure(SL_TYPE_PICKER_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("picker.ui"));
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, SlPicker, name)
    BIND(heading), BIND(open_button), BIND(doubts_card), BIND(widths), BIND(layers_box);
    BIND(notes_box), BIND(view), BIND(hint), BIND(summary), BIND(doubts), BIND(notes);
    BIND(spinner), BIND(level_row), BIND(reading_row), BIND(wall_width), BIND(door_width);
    BIND(layers), BIND(page_row), BIND(page);
#undef BIND
    gtk_widget_class_bind_template_callback(widget_class, on_page_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_level_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_reading_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_width_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_all_layers);
    gtk_widget_class_bind_template_callback(widget_class, on_no_layers);
    gtk_widget_class_bind_template_callback(widget_class, on_open);
    add_keys(widget_class);
}

static void sl_picker_init(SlPicker *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->opener = sl_worker_new(&kind, self);
}

void sl_picker_present(GtkWindow *parent, const SlPicked *picked, SlPickedFunc on_picked) {
    SlPicker *self = g_object_new(SL_TYPE_PICKER, "transient-for", parent, NULL);
    g_autofree char *name = g_filename_display_basename(picked->picks->source->path);
    adw_window_title_set_subtitle(self->heading, name);
    self->on_picked = on_picked;
    self->picking = sl_picking_new(picked, (SlListener){on_changed, self});
    sl_picker_view_attach(self->view, self->picking, self->hint);
    on_changed(SL_CHANGE_GALLERY, self);
    sl_dialog_present(GTK_WINDOW(self));
}
