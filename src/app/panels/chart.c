#include "app/panels/chart.h"

#include "figure/paint/paint.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const double PAD = 8;

struct _SlChart {
    SlPanel parent;
    GtkWidget *area;
};

G_DEFINE_FINAL_TYPE(SlChart, sl_chart, SL_TYPE_PANEL)

typedef struct {
    const SlRunner *runner;
    int count;
    double width, height;
    int low, high; /* the bounds at the foot and the head of the plot */
} Plot;

static double x_of(const Plot *plot, double step) {
    return PAD + (plot->width - 2 * PAD) * step / plot->count;
}

/* Logarithmic away from the best lower bound, so that a last gap of one guard still shows. */
static double stretch(const Plot *plot, int bound) {
    return asinh(2.0 * (bound - sl_runner_get_last_step(plot->runner)->lower_bound));
}

static double y_of(const Plot *plot, int index, bool upper) {
    const SlStep *step = sl_runner_get_step(plot->runner, index);
    const int bound = CLAMP(upper ? step->upper_bound : step->lower_bound, plot->low, plot->high);
    const double foot = stretch(plot, plot->low);
    const double span = stretch(plot, plot->high) - foot;
    const double share = span > 0 ? (stretch(plot, bound) - foot) / span : 0.5;
    return round(plot->height - PAD - share * (plot->height - 2 * PAD));
}

/* The first, trivial bounds lie far apart. Plotted to scale, they would flatten all the rest. */
static void choose_range(Plot *plot) {
    const SlStep *first = sl_runner_get_step(plot->runner, 0);
    const SlStep *last = sl_runner_get_last_step(plot->runner);
    int low = last->lower_bound;
    int high = last->upper_bound;
    for (int i = 0; i < plot->count; i++) {
        const SlStep *step = sl_runner_get_step(plot->runner, i);
        if (step->lower_bound != first->lower_bound)
            low = MIN(low, step->lower_bound);
        if (step->upper_bound != first->upper_bound)
            high = MAX(high, step->upper_bound);
    }
    const int room = MAX(3, (high - low) / 3);
    plot->low = MAX(first->lower_bound, low - room);
    plot->high = MIN(first->upper_bound, high + room);
}

/* A staircase with a tread for each step, and no more corners than it needs. */
static void add_bound(cairo_t *cr, const Plot *plot, bool upper, bool backwards) {
    double y = y_of(plot, backwards ? plot->count - 1 : 0, upper);
    cairo_line_to(cr, x_of(plot, backwards ? plot->count : 0), y);
    for (int i = 1; i < plot->count; i++) {
        const double next = y_of(plot, backwards ? plot->count - 1 - i : i, upper);
        if (next == y)
            continue;
        const double x = x_of(plot, backwards ? plot->count - i : i);
        cairo_line_to(cr, x, y);
        cairo_line_to(cr, x, next);
        y = next;
    }
    cairo_line_to(cr, x_of(plot, backwards ? 0 : plot->count), y);
}

static void paint_iterations(GtkWidget *widget, cairo_t *cr, const Plot *plot) {
    const int *iterations = plot->runner->playback.iterations.items;
    double last = -HUGE_VAL;
    sl_widget_use_color(widget, cr, 0.15);
    for (int i = 1; i < plot->count; i++) {
        if (iterations[i] == iterations[i - 1] || x_of(plot, i) - last < 6)
            continue;
        last = x_of(plot, i);
        cairo_rectangle(cr, round(last), 0, 1, plot->height);
        cairo_fill(cr);
    }
}

static void paint_plot(GtkWidget *widget, cairo_t *cr, const Plot *plot) {
    static const double dashes[] = {5, 3};
    const SlTheme theme = sl_app_theme();
    const int position = plot->runner->playback.position;
    paint_iterations(widget, cr, plot);
    add_bound(cr, plot, true, false);
    add_bound(cr, plot, false, true);
    sl_widget_use_color(widget, cr, 0.07);
    cairo_fill(cr);

    const double x = round(x_of(plot, position + 0.5));
    sl_widget_use_color(widget, cr, 0.8);
    cairo_rectangle(cr, x - 1, 0, 2, plot->height);
    cairo_fill(cr);

    /* Each bound in the ink of the marks that prove it. */
    const SlViewport pixels = {.width = plot->width,
                               .height = plot->height,
                               .center = {plot->width / 2, plot->height / 2},
                               .scale = 1,
                               .axes = {.x_scale = 1, .y_down = true}};
    cairo_set_line_width(cr, 2);
    for (int upper = 1; upper >= 0; upper--) {
        sl_paint_set_color(cr,
                           sl_theme_get_style(&theme, upper ? SL_INK_GUARD : SL_INK_WITNESS).fill);
        cairo_set_dash(cr, dashes, upper ? 0 : 2, 0);
        add_bound(cr, plot, upper, false);
        cairo_stroke(cr);
    }
    cairo_set_dash(cr, NULL, 0, 0);
    sl_paint_mark(cr, (SlXY){x, y_of(plot, position, true)}, SL_INK_GUARD, &pixels, &theme);
    sl_paint_mark(cr, (SlXY){x, y_of(plot, position, false)}, SL_INK_WITNESS, &pixels, &theme);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self) {
    const SlRunner *runner = sl_panel_get_session(self)->runner;
    Plot plot = {
        .runner = runner, .count = (int)runner->steps->len, .width = width, .height = height};
    if (plot.count > 0) {
        choose_range(&plot);
        paint_plot(GTK_WIDGET(area), cr, &plot);
        return;
    }
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(
        GTK_WIDGET(area), _("Solve to watch the two bounds close in"));
    int text_height = 0;
    pango_layout_set_width(layout, width * PANGO_SCALE);
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    pango_layout_get_pixel_size(layout, NULL, &text_height);
    sl_widget_use_color(GTK_WIDGET(area), cr, 0.55);
    cairo_move_to(cr, 0, (height - text_height) / 2.0);
    pango_cairo_show_layout(cr, layout);
}

static void on_scrub(SlChart *self, G_GNUC_UNUSED double x, G_GNUC_UNUSED double y,
                     GtkGesture *drag) {
    SlSession *session = sl_panel_get_session(self);
    double at = 0;
    if (!gtk_gesture_get_point(drag, gtk_gesture_get_last_updated_sequence(drag), &at, NULL))
        return;
    const double share = (at - PAD) / MAX(1, gtk_widget_get_width(self->area) - 2 * PAD);
    const int step = (int)(CLAMP(share, 0, 1) * session->runner->steps->len);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.go-to-step", "i", step + 1);
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    GtkWidget *area = SL_CHART(panel)->area;
    const SlPlayback *playback = &session->runner->playback;
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_VALUE_MIN, 0.0,
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_MAX,
                                   (double)playback->iterations.count,
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, playback->position + 1.0, -1);
    const SlStep *step = sl_runner_get_shown_step(session->runner);
    g_autofree char *bounds = step ? g_strdup_printf(_("Lower bound %d, upper bound %d"),
                                                     step->lower_bound, step->upper_bound)
                                   : g_strdup(_("Bounds at each step"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_LABEL, bounds, -1);
    gtk_widget_queue_draw(area);
}

static void sl_chart_class_init(SlChartClass *class) {
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_RUN | SL_CHANGE_PLAYBACK;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "chart");
}

static void sl_chart_init(SlChart *self) {
    self->area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", 56, "accessible-role",
                              GTK_ACCESSIBLE_ROLE_SLIDER, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->area), draw, self, NULL);
    GtkGesture *drag = gtk_gesture_drag_new();
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_scrub), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_scrub), self);
    gtk_widget_add_controller(self->area, GTK_EVENT_CONTROLLER(drag));
    adw_bin_set_child(ADW_BIN(self), self->area);
}
