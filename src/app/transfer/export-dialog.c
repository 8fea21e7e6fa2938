#include "app/transfer/export-dialog.h"

#include "app/session/worker.h"
#include "app/window/messages.h"
#include "app/window/private.h"

#include <glib/gi18n-lib.h>

/* The values of the row "Content". */
enum {
    CONTENT_FIGURE,
    CONTENT_ALL_STEPS,
    CONTENT_HIGHLIGHTS,
};

struct _SlExportDialog {
    AdwWindow parent;
    SlExportJob *job; /* NULL while the widgets are being set */
    SlWorker *previewer;
    SlExportSaver *saver;

    AdwToastOverlay *toasts;
    GtkWidget *export_button, *copy_button, *settings;
    GtkProgressBar *progress;
    GtkPicture *picture;
    GtkLabel *summary;
    GtkSpinner *spinner;
    AdwComboRow *format_row, *content_row, *area_row;
    GtkWidget *width_row, *dpi_row, *legend_row, *caption_row, *underlay_row, *own_layers_row,
        *transparent_row;
    GtkSpinButton *width, *dpi;
    GtkSwitch *greyscale, *transparent, *legend, *caption, *scale_bar, *underlay, *own_layers;
    AdwPreferencesGroup *layer_group;
    GtkWidget *layer_rows[SL_LAYER_COUNT];
    GtkCheckButton *layer_checks[SL_LAYER_COUNT];
};

G_DEFINE_FINAL_TYPE(SlExportDialog, sl_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
    SlExportJob *job;
    SlXY room;
    GdkTexture *texture;
    char *summary;
} Preview;

static void preview_work(gpointer data, GCancellable *cancellable) {
    Preview *preview = data;
    preview->texture =
        sl_export_job_preview(preview->job, preview->room, &preview->summary, cancellable);
}

static void preview_deliver(gpointer data, gpointer owner) {
    const Preview *preview = data;
    SlExportDialog *self = owner;
    gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(preview->texture));
    gtk_label_set_text(self->summary, preview->summary);
    gtk_spinner_stop(self->spinner);
}

static void preview_free(gpointer data) {
    Preview *preview = data;
    sl_export_job_free(preview->job);
    g_clear_object(&preview->texture);
    g_free(preview->summary);
    g_free(preview);
}

static void read_widgets(const SlExportDialog *self, SlExportJob *job) {
    SlExportOptions *options = &job->options;
    options->format = adw_combo_row_get_selected(self->format_row);
    options->is_cropped = adw_combo_row_get_selected(self->area_row) == 1;
    options->dpi = gtk_spin_button_get_value_as_int(self->dpi);
    options->palette = gtk_switch_get_active(self->greyscale) ? SL_PALETTE_PRINT : SL_PALETTE_LIGHT;
    options->is_transparent = gtk_switch_get_active(self->transparent);
    options->has_legend = gtk_switch_get_active(self->legend);
    options->has_caption = gtk_switch_get_active(self->caption);
    options->has_scale_bar = gtk_switch_get_active(self->scale_bar);
    job->shows_underlay = gtk_switch_get_active(self->underlay);
    job->wants_all_steps =
        job->steps && adw_combo_row_get_selected(self->content_row) != CONTENT_FIGURE;
    job->only_highlights = adw_combo_row_get_selected(self->content_row) == CONTENT_HIGHLIGHTS;
    job->lets_steps_choose = gtk_switch_get_active(self->own_layers);
    options->width = sl_export_job_makes_slides(job) || sl_export_job_makes_lesson(job)
                         ? 0
                         : gtk_spin_button_get_value_as_int(self->width);
    job->layers = 0;
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++)
        if (gtk_check_button_get_active(self->layer_checks[layer]))
            job->layers |= SL_LAYER_BIT(layer);
}

static void show_what_applies(SlExportDialog *self) {
    const SlExportJob *job = self->job;
    const bool is_figure = !sl_export_job_makes_slides(job) && !sl_export_job_makes_lesson(job);
    gtk_widget_set_visible(self->transparent_row, !sl_export_job_makes_lesson(job));
    gtk_widget_set_visible(self->width_row, is_figure);
    gtk_widget_set_visible(self->legend_row, is_figure);
    gtk_widget_set_visible(self->caption_row, is_figure);
    gtk_widget_set_visible(self->underlay_row, job->underlay.image != NULL);
    gtk_widget_set_visible(self->dpi_row, job->options.format == SL_FIGURE_PNG);
    gtk_widget_set_visible(self->own_layers_row, job->wants_all_steps);
    gtk_widget_set_sensitive(self->copy_button, !job->wants_all_steps);
    SlLayerSet offered = job->content->possible_layers;
    if (job->wants_all_steps)
        offered = job->lets_steps_choose
                      ? 0
                      : sl_layer_set_for_run(&job->content->options, job->content->problem->terms);
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++)
        gtk_widget_set_visible(self->layer_rows[layer], sl_layer_set_has(offered, layer));
}

static void on_changed(SlExportDialog *self) {
    if (!self->job)
        return;
    read_widgets(self, self->job);
    show_what_applies(self);
    const double side = 1100.0 * gtk_widget_get_scale_factor(GTK_WIDGET(self));
    Preview *preview = g_new(Preview, 1);
    *preview = (Preview){.job = sl_export_job_copy(self->job), .room = {side, side}};
    gtk_spinner_start(self->spinner);
    sl_worker_replace(self->previewer, preview);
}

/* Whoever asks for a web page most likely wants a lesson. */
static void on_format_changed(SlExportDialog *self) {
    if (self->job && self->job->steps &&
        adw_combo_row_get_selected(self->format_row) == SL_FIGURE_HTML &&
        adw_combo_row_get_selected(self->content_row) == CONTENT_FIGURE)
        adw_combo_row_set_selected(self->content_row, CONTENT_HIGHLIGHTS);
    on_changed(self);
}

static const char CHOICES_KEY[] = "export-choices";

static void remember_choices(SlExportDialog *self) {
    const SlExportOptions *options = &self->job->options;
    const SlWindow *parent = SL_WINDOW(gtk_window_get_transient_for(GTK_WINDOW(self)));
    g_settings_set(parent->settings, CHOICES_KEY, "(siibbbb)",
                   sl_figure_format_get_info(options->format)->extension,
                   gtk_spin_button_get_value_as_int(self->width), options->dpi,
                   options->palette == SL_PALETTE_PRINT, options->is_transparent,
                   options->has_legend, options->has_caption);
    g_settings_set_boolean(parent->settings, "export-scale-bar", options->has_scale_bar);
    g_settings_set_boolean(parent->settings, "export-underlay", self->job->shows_underlay);
}

void sl_export_recall_choices(GSettings *settings, SlExportJob *job) {
    SlExportOptions *options = &job->options;
    g_autofree char *extension = NULL;
    gboolean is_grey = FALSE, is_transparent = FALSE, has_legend = FALSE, has_caption = FALSE;
    g_settings_get(settings, CHOICES_KEY, "(siibbbb)", &extension, &options->width, &options->dpi,
                   &is_grey, &is_transparent, &has_legend, &has_caption);
    sl_figure_format_find(extension, &options->format, NULL);
    options->width = CLAMP(options->width, SL_EXPORT_MIN_WIDTH, SL_EXPORT_MAX_WIDTH);
    options->dpi = CLAMP(options->dpi, SL_EXPORT_MIN_DPI, SL_EXPORT_MAX_DPI);
    options->palette = is_grey ? SL_PALETTE_PRINT : SL_PALETTE_LIGHT;
    options->is_transparent = is_transparent;
    options->has_legend = has_legend;
    options->has_caption = has_caption;
    options->has_scale_bar = g_settings_get_boolean(settings, "export-scale-bar");
    job->shows_underlay = g_settings_get_boolean(settings, "export-underlay");
}

/* A number that is still being typed counts. */
static void settle_choices(SlExportDialog *self) {
    gtk_spin_button_update(self->width);
    gtk_spin_button_update(self->dpi);
    remember_choices(self);
}

static void on_export(SlExportDialog *self) {
    settle_choices(self);
    sl_export_saver_start(self->saver, self->job);
}

static void tell_here(GtkWindow *window, const char *message) {
    adw_toast_overlay_add_toast(SL_EXPORT_DIALOG(window)->toasts, sl_toast_new(message));
}

static void on_copy(SlExportDialog *self) {
    settle_choices(self);
    sl_export_copy(GTK_WINDOW(self), self->job, tell_here);
}

static void on_progress(GtkWindow *window, double fraction) {
    SlExportDialog *self = SL_EXPORT_DIALOG(window);
    gtk_widget_set_sensitive(self->export_button, fraction < 0);
    gtk_widget_set_sensitive(self->settings, fraction < 0);
    gtk_widget_set_visible(GTK_WIDGET(self->progress), fraction >= 0);
    if (fraction > 0)
        gtk_progress_bar_set_fraction(self->progress, fraction);
    else
        gtk_progress_bar_pulse(self->progress);
}

static void on_saved(GtkWindow *window, const char *message) {
    sl_window_show_toast(SL_WINDOW(gtk_window_get_transient_for(window)), message);
    gtk_window_destroy(window);
}

static void add_layer_row(SlExportDialog *self, SlLayer layer) {
    const SlLabel *label = sl_layer_get_label(layer);
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(label->title), "tooltip-text",
                                  _(label->summary), "activatable-widget", check, NULL);
    adw_action_row_add_prefix(ADW_ACTION_ROW(row), check);
    adw_preferences_group_add(self->layer_group, row);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_changed), self);
    self->layer_checks[layer] = GTK_CHECK_BUTTON(check);
    self->layer_rows[layer] = row;
}

static void sl_export_dialog_init(SlExportDialog *self) {
    static const SlJobKind preview_kind = {preview_work, preview_deliver, preview_free};
    static const SlExportSaverFuncs saver_funcs = {on_progress, on_saved};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->previewer = sl_worker_new(&preview_kind, self);
    self->saver = sl_export_saver_new(GTK_WINDOW(self), &saver_funcs);

    g_autoptr(GtkStringList) formats = gtk_string_list_new(NULL);
    for (SlFigureFormat format = 0; format < SL_FIGURE_FORMAT_COUNT; format++)
        gtk_string_list_append(formats, sl_figure_format_get_info(format)->title);
    adw_combo_row_set_model(self->format_row, G_LIST_MODEL(formats));
    gtk_spin_button_set_range(self->width, SL_EXPORT_MIN_WIDTH, SL_EXPORT_MAX_WIDTH);
    gtk_spin_button_set_range(self->dpi, SL_EXPORT_MIN_DPI, SL_EXPORT_MAX_DPI);
    for (SlLayer layer = SL_LAYER_COUNT - 1; layer > SL_LAYER_GALLERY; layer--)
        add_layer_row(self, layer);
}

static void dispose(GObject *object) {
    SlExportDialog *self = SL_EXPORT_DIALOG(object);
    g_clear_pointer(&self->previewer, sl_worker_free);
    g_clear_pointer(&self->saver, sl_export_saver_free);
    g_clear_pointer(&self->job, sl_export_job_free);
    G_OBJECT_CLASS(sl_export_dialog_parent_class)->dispose(object);
}

static void sl_export_dialog_class_init(SlExportDialogClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/io/github/sightline/Sightline/export-dialog.ui");
#define BIND(name) gtk_widget_class_bind_template_child(widget_class, SlExportDialog, name)
    BIND(toasts), BIND(export_button), BIND(copy_button), BIND(settings), BIND(progress);
    BIND(picture), BIND(summary), BIND(spinner);
    BIND(format_row), BIND(content_row), BIND(area_row), BIND(layer_group);
    BIND(width_row), BIND(dpi_row), BIND(legend_row), BIND(caption_row), BIND(own_layers_row);
    BIND(width), BIND(dpi), BIND(legend), BIND(caption), BIND(own_layers);
    BIND(greyscale), BIND(transparent), BIND(scale_bar), BIND(underlay), BIND(underlay_row);
    BIND(transparent_row);
#undef BIND
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_format_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
    gtk_widget_class_bind_template_callback(widget_class, on_copy);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

void sl_export_dialog_present(SlWindow *parent, SlExportJob *job) {
    SlExportDialog *self = g_object_new(SL_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
    const SlExportOptions *options = &job->options;
    adw_combo_row_set_selected(self->format_row, options->format);
    gtk_widget_set_visible(GTK_WIDGET(self->content_row), job->steps != NULL);
    gtk_spin_button_set_value(self->width, options->width);
    gtk_spin_button_set_value(self->dpi, options->dpi);
    gtk_switch_set_active(self->greyscale, options->palette == SL_PALETTE_PRINT);
    gtk_switch_set_active(self->transparent, options->is_transparent);
    gtk_switch_set_active(self->legend, options->has_legend);
    gtk_switch_set_active(self->caption, options->has_caption);
    gtk_switch_set_active(self->scale_bar, options->has_scale_bar);
    gtk_switch_set_active(self->underlay, job->shows_underlay);
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++)
        gtk_check_button_set_active(
            self->layer_checks[layer],
            sl_layer_set_has(job->layers & job->content->possible_layers, layer));
    self->job = job;
    on_format_changed(self);
    sl_dialog_present(GTK_WINDOW(self));
}
