#include "app/panels/share-picker.h"

#include "figure/units.h"
#include "solver/share/share-chart.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Around the plot, in pixels. */
static const double LEFT = 42, RIGHT = 12, TOP = 10, BOTTOM = 22;
/* The share that is offered before the user chooses. */
static const double USUAL_SHARE = 0.95;
/* With a very short range, a chart of all the guards that it takes would keep the user waiting. */
static const int MOST_GUARDS = 1000;

struct _SlSharePicker {
    SlPanel parent;
    GtkWidget *area;
    GtkButton *take;
    SlWorker *worker;
    SlProblem *problem;  /* the last one asked about; may be NULL */
    SlShareChart *chart; /* of that problem, or NULL until it is known */
    int chosen;          /* a number of guards on the chart */
};

G_DEFINE_FINAL_TYPE(SlSharePicker, sl_share_picker, SL_TYPE_PANEL)

static int count_points(const SlSharePicker *self) {
    return self->chart ? (int)self->chart->curve->len : 0;
}

static double share_of(const SlSharePicker *self, int guards) {
    return g_array_index(self->chart->curve, double, guards - 1);
}

static void choose(SlSharePicker *self, int guards) {
    const int count = count_points(self);
    self->chosen = CLAMP(guards, 1, MAX(count, 1));
    /* The chart is rough, so it never promises everything. */
    const double percent =
        count > 0 ? fmin(floor(1000 * share_of(self, self->chosen)) / 10, 99.9) : 0;
    g_autofree char *label =
        count > 0 ? g_strdup_printf(ngettext("Take %.1f%% with %d Guard",
                                             "Take %.1f%% with %d Guards", self->chosen),
                                    percent, self->chosen)
                  : g_strdup(_("Take"));
    gtk_button_set_label(self->take, label);
    gtk_widget_set_sensitive(GTK_WIDGET(self->take), count > 0);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->area), GTK_ACCESSIBLE_PROPERTY_VALUE_MIN,
                                   1.0, GTK_ACCESSIBLE_PROPERTY_VALUE_MAX, (double)MAX(count, 1),
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, (double)self->chosen,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, label, -1);
    gtk_widget_queue_draw(self->area);
}

/* The share at the foot of the plot: a multiple of a fifth, so that its middle is round too. */
static double get_foot(const SlSharePicker *self) {
    return fmin(floor(5 * share_of(self, 1)) / 5, 0.8);
}

static double get_column_width(const SlSharePicker *self) {
    return (gtk_widget_get_width(self->area) - LEFT - RIGHT) / count_points(self);
}

static SlXY locate(const SlSharePicker *self, double guards, double share) {
    const double height = gtk_widget_get_height(self->area) - TOP - BOTTOM;
    return (SlXY){LEFT + (guards - 0.5) * get_column_width(self),
                  TOP + height * (1 - share) / (1 - get_foot(self))};
}

/* `align` is the share of its width that lies left of `at`. */
static void paint_text(GtkWidget *widget, cairo_t *cr, SlXY at, double align, const char *text) {
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
    int width = 0;
    int height = 0;
    pango_layout_get_pixel_size(layout, &width, &height);
    sl_widget_use_color(widget, cr, 0.7);
    cairo_move_to(cr, at.x - align * width, at.y - height / 2.0);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

static void paint_axes(const SlSharePicker *self, cairo_t *cr) {
    const int count = count_points(self);
    for (int line = 0; line <= 2; line++) {
        const double share = 1 - (1 - get_foot(self)) * line / 2;
        const double y = round(locate(self, 1, share).y);
        g_autofree char *text = g_strdup_printf(_("%.0f%%"), 100 * share);
        sl_widget_use_color(self->area, cr, 0.15);
        cairo_rectangle(cr, LEFT, y, count * get_column_width(self), 1);
        cairo_fill(cr);
        paint_text(self->area, cr, (SlXY){LEFT - 5, y}, 1, text);
    }
    const int step =
        (int)MAX(1, lround(sl_length_round_down(SL_AXES_DEFAULT, 70 / get_column_width(self))));
    const int every = get_column_width(self) >= 20 ? 1 : step;
    for (int guards = every; guards <= count; guards += every) {
        g_autofree char *text = g_strdup_printf("%d", guards);
        const SlXY foot = locate(self, guards, get_foot(self));
        paint_text(self->area, cr, (SlXY){foot.x, foot.y + BOTTOM / 2 + 1}, 0.5, text);
    }
}

static void paint_bars(const SlSharePicker *self, cairo_t *cr, bool of_chosen) {
    const double column = get_column_width(self);
    const double width = of_chosen ? fmax(0.8 * column, 2) : column > 4 ? 0.8 * column : column;
    for (int guards = 1; guards <= count_points(self); guards++) {
        const SlXY top = locate(self, guards, share_of(self, guards));
        if (!of_chosen || guards == self->chosen)
            cairo_rectangle(cr, top.x - width / 2, top.y, width,
                            locate(self, guards, get_foot(self)).y - top.y + 1);
    }
    sl_widget_use_named_color(self->area, cr, "accent_bg_color", of_chosen ? 1 : 0.3);
    cairo_fill(cr);
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer data) {
    const SlSharePicker *self = data;
    if (count_points(self) == 0) {
        paint_text(self->area, cr, (SlXY){width / 2.0, height / 2.0}, 0.5,
                   self->chart     ? _("A new guard would see nothing more")
                   : self->problem ? _("Working it out…")
                                   : _("It needs a valid problem"));
        return;
    }
    paint_axes(self, cr);
    paint_bars(self, cr, false);
    paint_bars(self, cr, true);
}

static void on_take(SlSharePicker *self) {
    SlSession *session = sl_panel_get_session(self);
    if (count_points(self) == 0 || self->problem != session->poser.problem)
        return;
    g_autoptr(SlPointList) guards = sl_share_chart_dup_guards(self->chart, self->chosen);
    sl_session_solve_for_budget(session, guards);
}

static void choose_at(SlSharePicker *self, double x) {
    if (count_points(self) > 0)
        choose(self, 1 + (int)floor((x - LEFT) / get_column_width(self)));
}

static void on_scrub(SlSharePicker *self, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     GtkGesture *drag) {
    double at = 0;
    gtk_widget_grab_focus(self->area);
    if (gtk_gesture_get_point(drag, gtk_gesture_get_last_updated_sequence(drag), &at, NULL))
        choose_at(self, at);
}

static gboolean on_key(SlSharePicker *self, guint key) {
    const int direction = key == GDK_KEY_Right ? 1 : key == GDK_KEY_Left ? -1 : 0;
    if (direction != 0)
        choose(self, self->chosen + direction);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        on_take(self);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

typedef struct {
    SlProblem *problem;
    SlShareChart *chart;
} Job;

static void work(gpointer data, GCancellable *cancellable) {
    Job *job = data;
    job->chart = sl_share_chart_new(job->problem, MOST_GUARDS, cancellable);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlSharePicker *self = owner;
    const int budget = sl_panel_get_session(self)->options.max_guards;
    self->chart = g_steal_pointer(&job->chart);
    int usual = 1;
    while (usual < count_points(self) && share_of(self, usual) < USUAL_SHARE)
        usual++;
    choose(self, budget > 0 ? budget : usual);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_problem_unref(job->problem);
    g_clear_pointer(&job->chart, sl_share_chart_unref);
    g_free(job);
}

static void forget(SlSharePicker *self) {
    g_clear_pointer(&self->problem, sl_problem_unref);
    g_clear_pointer(&self->chart, sl_share_chart_unref);
}

/* A drag would only start one chart after another. */
static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    SlSharePicker *self = SL_SHARE_PICKER(panel);
    const SlProblem *problem = session->poser.problem;
    if (problem == self->problem || session->editor->gesture.has_dragged)
        return;
    sl_worker_cancel(self->worker);
    forget(self);
    if (problem && gtk_widget_get_mapped(self->area)) {
        self->problem = sl_problem_ref(problem);
        Job *job = g_new0(Job, 1);
        job->problem = sl_problem_ref(problem);
        sl_worker_replace(self->worker, job);
    }
    choose(self, 1);
}

static void on_map(SlPanel *self) {
    update(self, sl_panel_get_session(self), SL_CHANGE_GALLERY);
}

static void dispose(GObject *object) {
    SlSharePicker *self = SL_SHARE_PICKER(object);
    g_clear_pointer(&self->worker, sl_worker_free);
    forget(self);
    G_OBJECT_CLASS(sl_share_picker_parent_class)->dispose(object);
}

static void sl_share_picker_class_init(SlSharePickerClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = dispose;
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_GALLERY | SL_CHANGE_SELECTION;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "sharepicker");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("share-picker.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlSharePicker, area);
    gtk_widget_class_bind_template_child(widget_class, SlSharePicker, take);
    gtk_widget_class_bind_template_callback(widget_class, on_take);
    gtk_widget_class_bind_template_callback(widget_class, on_scrub);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
    gtk_widget_class_bind_template_callback(widget_class, on_map);
}

static void sl_share_picker_init(SlSharePicker *self) {
    static const SlJobKind kind = {work, deliver, free_job};
    self->worker = sl_worker_new(&kind, self);
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, NULL);
    choose(self, 1);
}
