#include "app/panels/matrix-panel.h"

#include "app/panels/matrix-grid.h"

#include <glib/gi18n-lib.h>

struct _SlMatrixPanel {
    SlPanel parent;
    GtkStack *stack;
    AdwStatusPage *empty;
    GtkWidget *area;
    GtkAdjustment *across;
    GtkAdjustment *down;
    GtkWidget *across_bar;
    GtkWidget *down_bar;
    SlWorker *worker;
    SlCoverTable *table;
    SlMatrixPlace lit;
};

G_DEFINE_FINAL_TYPE(SlMatrixPanel, sl_matrix_panel, SL_TYPE_PANEL)

static const SlMatrixPlace NOWHERE = {SL_NONE, SL_NONE};

typedef struct {
    SlContent *content;
    SlPictureCache *cache;
    SlCoverTable *table;
    GError *error;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->table = sl_cover_table_new(job->content, job->cache, cancellable, &job->error);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_content_unref(job->content);
    sl_picture_cache_unref(job->cache);
    g_clear_pointer(&job->table, sl_cover_table_free);
    g_clear_error(&job->error);
    g_free(job);
}

/* It grows with the text, as when presenting, and further if all of it then still fits. */
static double choose_zoom(const SlMatrixPanel *self) {
    const PangoFontDescription *own =
        pango_context_get_font_description(gtk_widget_get_pango_context(self->area));
    const PangoFontDescription *usual = pango_context_get_font_description(
        gtk_widget_get_pango_context(GTK_WIDGET(gtk_widget_get_root(self->area))));
    const double text =
        (double)pango_font_description_get_size(own) / pango_font_description_get_size(usual);
    if (!self->table)
        return text;
    const double across = SL_MATRIX_HEADER + self->table->row_count * SL_MATRIX_CELL;
    const double down = SL_MATRIX_HEADER + self->table->column_count * SL_MATRIX_CELL;
    const double fit =
        MIN(gtk_widget_get_width(self->area) / across, gtk_widget_get_height(self->area) / down);
    return CLAMP(fit, text, 1.4 * text);
}

static void fit_scrollbar(GtkWidget *bar, int count, double room) {
    GtkAdjustment *adjustment = gtk_scrollbar_get_adjustment(GTK_SCROLLBAR(bar));
    const double page = MAX(1, room - SL_MATRIX_HEADER);
    gtk_widget_set_opacity(bar, count * SL_MATRIX_CELL > page);
    gtk_adjustment_configure(adjustment, gtk_adjustment_get_value(adjustment), 0,
                             MAX(page, count * SL_MATRIX_CELL), SL_MATRIX_CELL, page, page);
}

static void on_resize(SlMatrixPanel *self) {
    if (!self->table)
        return;
    fit_scrollbar(self->across_bar, self->table->row_count,
                  gtk_widget_get_width(self->area) / choose_zoom(self));
    fit_scrollbar(self->down_bar, self->table->column_count,
                  gtk_widget_get_height(self->area) / choose_zoom(self));
    gtk_widget_queue_draw(self->area);
}

static void show_nothing(const SlMatrixPanel *self, const char *reason) {
    g_autofree char *markup = g_markup_escape_text(
        reason ? reason : _("Solve a small gallery, or place witnesses of your own."), -1);
    adw_status_page_set_description(self->empty, markup);
    gtk_stack_set_visible_child_name(self->stack, "empty");
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlMatrixPanel *self = owner;
    if (!job->table || job->table->row_count == 0) {
        show_nothing(self, job->error ? job->error->message : NULL);
        return;
    }
    self->table = g_steal_pointer(&job->table);
    gtk_stack_set_visible_child_name(self->stack, "matrix");
    on_resize(self);
}

static void rebuild(SlMatrixPanel *self) {
    SlSession *session = sl_panel_get_session(self);
    sl_worker_cancel(self->worker);
    g_clear_pointer(&self->table, sl_cover_table_free);
    self->lit = NOWHERE;
    gtk_widget_queue_draw(self->area);
    if (!session->scene_builder->content || !gtk_widget_get_mapped(GTK_WIDGET(self))) {
        show_nothing(self, NULL);
        return;
    }
    Job *job = g_new0(Job, 1);
    job->content = sl_content_ref(session->scene_builder->content);
    job->cache = sl_picture_cache_ref(session->cache);
    sl_worker_queue(self->worker, job);
}

static SlMatrixGrid grid_of(const SlMatrixPanel *self) {
    return (SlMatrixGrid){
        self->table,
        choose_zoom(self),
        {gtk_adjustment_get_value(self->across), gtk_adjustment_get_value(self->down)},
        self->lit};
}

static void draw(GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                 G_GNUC_UNUSED int height, gpointer self) {
    const SlMatrixGrid grid = grid_of(self);
    if (grid.table)
        sl_matrix_grid_paint(&grid, GTK_WIDGET(area), cr);
}

static int light_line(const SlTableLine *lines, int count, const SlPoint *point,
                      GtkAdjustment *scroll) {
    for (int i = 0; i < count && point; i++) {
        if (sl_point_equal(lines[i].point, point)) {
            gtk_adjustment_clamp_page(scroll, i * SL_MATRIX_CELL, (i + 1) * SL_MATRIX_CELL);
            return i;
        }
    }
    return SL_NONE;
}

static void update(SlPanel *panel, SlSession *session, SlChange change) {
    SlMatrixPanel *self = SL_MATRIX_PANEL(panel);
    if (change & SL_CHANGE_CONTENT)
        rebuild(self);
    const SlCoverTable *table = self->table;
    if (!table)
        return;
    const SlPoint *point = session->inspector->finding.point;
    self->lit.witness = light_line(table->rows, table->row_count, point, self->across);
    self->lit.candidate = light_line(table->columns, table->column_count, point, self->down);
    gtk_widget_queue_draw(self->area);
}

/* The candidate if there is one, else the witness. */
static void inspect(SlMatrixPanel *self, SlMatrixPlace place) {
    SlSession *session = sl_panel_get_session(self);
    const bool is_candidate = place.candidate != SL_NONE;
    if ((!is_candidate && place.witness == SL_NONE) || !session->poser.problem)
        return;
    const SlTableLine *line =
        is_candidate ? &self->table->columns[place.candidate] : &self->table->rows[place.witness];
    g_autofree char *title = g_strdup_printf(line->is_guard ? _("Guard %s")
                                             : is_candidate ? _("Candidate %s")
                                                            : _("Witness %s"),
                                             line->label);
    sl_inspector_ask_point(session->inspector, session->poser.problem, line->point, title,
                           line->reason);
}

static void on_pressed(SlMatrixPanel *self, G_GNUC_UNUSED int count, double x, double y) {
    const SlMatrixGrid grid = grid_of(self);
    if (grid.table)
        inspect(self, sl_matrix_grid_find(&grid, (SlXY){x, y}));
}

static gboolean on_key(SlMatrixPanel *self, guint key) {
    const int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    const int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    if (!self->table || (!down && !right))
        return GDK_EVENT_PROPAGATE;
    const int witness = CLAMP(self->lit.witness + right, 0, self->table->row_count - 1);
    const int candidate = CLAMP(self->lit.candidate + down, 0, self->table->column_count - 1);
    inspect(self, (SlMatrixPlace){witness, down ? candidate : SL_NONE});
    return GDK_EVENT_STOP;
}

static void scroll_by(GtkAdjustment *adjustment, double pixels) {
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) + pixels);
}

static gboolean on_scroll(SlMatrixPanel *self, double dx, double dy,
                          GtkEventControllerScroll *scroll) {
    const double pixels = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL
                              ? 3 * SL_MATRIX_CELL
                              : 1;
    const bool is_short =
        gtk_adjustment_get_upper(self->down) <= gtk_adjustment_get_page_size(self->down);
    const bool sideways =
        is_short ||
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll)) & GDK_SHIFT_MASK;
    scroll_by(self->across, dx * pixels);
    scroll_by(sideways ? self->across : self->down, dy * pixels);
    return GDK_EVENT_STOP;
}

static void dispose(GObject *object) {
    SlMatrixPanel *self = SL_MATRIX_PANEL(object);
    g_clear_pointer(&self->worker, sl_worker_free);
    g_clear_pointer(&self->table, sl_cover_table_free);
    G_OBJECT_CLASS(sl_matrix_panel_parent_class)->dispose(object);
}

static void sl_matrix_panel_class_init(SlMatrixPanelClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_CONTENT | SL_CHANGE_INSPECTION;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("matrix-panel.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, stack);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, empty);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, area);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, across);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, down);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, across_bar);
    gtk_widget_class_bind_template_child(widget_class, SlMatrixPanel, down_bar);
    gtk_widget_class_bind_template_callback(widget_class, rebuild);
    gtk_widget_class_bind_template_callback(widget_class, on_resize);
    gtk_widget_class_bind_template_callback(widget_class, on_pressed);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_scroll);
    gtk_widget_class_bind_template_callback(widget_class, gtk_widget_queue_draw);
}

static void sl_matrix_panel_init(SlMatrixPanel *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    self->worker = sl_worker_new(&kind, self);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, NULL);
}
