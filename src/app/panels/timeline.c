#include "app/panels/timeline.h"

#include "figure/paint/paint.h"

#include <glib/gi18n-lib.h>

struct _SlTimeline {
    SlPanel parent;
    GtkLabel *place;
    GtkLabel *upper;
    GtkLabel *lower;
    GtkDrawingArea *upper_swatch;
    GtkDrawingArea *lower_swatch;
    GtkButton *play;
    GtkMenuButton *speed;
};

G_DEFINE_FINAL_TYPE(SlTimeline, sl_timeline, SL_TYPE_PANEL)

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
    const SlTimeline *self = data;
    const SlTheme theme = sl_app_theme();
    sl_paint_swatch(cr, area == self->upper_swatch ? SL_INK_GUARD : SL_INK_WITNESS, width, height,
                    &theme);
}

static void show_bound(GtkLabel *label, int bound) {
    g_autofree char *text = bound == SL_NONE ? g_strdup("–") : g_strdup_printf("%d", bound);
    gtk_label_set_text(label, text);
}

static char *describe_place(SlRunner *runner) {
    const SlStep *step = sl_runner_get_shown_step(runner);
    int number = 0;
    int count = 0;
    const SlHighlight stop = sl_tour_locate(sl_runner_get_tour(runner), &number, &count);
    if (!step)
        return g_strdup("");
    if (sl_runner_is_replaying(runner))
        return g_strdup(_("Bringing back the steps…"));
    if (number > 0)
        return g_strdup_printf(_("Highlight %d of %d, iteration %d"), number, count,
                               step->iteration);
    if (stop.is_proof)
        return g_strdup(_("The proof"));
    return g_strdup_printf(_("Step %d of %d, iteration %d"), stop.step + 1, (int)runner->steps->len,
                           step->iteration);
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    const SlTimeline *self = SL_TIMELINE(panel);
    SlRunner *runner = session->runner;
    const SlStep *step = sl_runner_get_shown_step(runner);
    g_autofree char *place = describe_place(runner);
    gtk_label_set_text(self->place, place);
    /* The canvas rests on the best cover, while the lower bound goes on rising. */
    const SlStep *bounds = runner->playback.is_following ? sl_runner_get_last_step(runner) : step;
    show_bound(self->upper, bounds && sl_step_meets_share(bounds) ? bounds->upper_bound : SL_NONE);
    show_bound(self->lower, bounds ? bounds->lower_bound : SL_NONE);
    gtk_widget_queue_draw(GTK_WIDGET(self->upper_swatch));
    gtk_widget_queue_draw(GTK_WIDGET(self->lower_swatch));

    const bool playing = runner->playback.is_playing;
    gtk_button_set_icon_name(self->play, playing ? "media-playback-pause-symbolic"
                                                 : "media-playback-start-symbolic");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->play), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   playing ? _("Pause") : _("Play"), -1);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play),
                                playing ? _("Pause (Space)") : _("Play (Space)"));
    g_autofree char *speed = g_strdup_printf("%g×", runner->speed);
    if (g_strcmp0(gtk_menu_button_get_label(self->speed), speed) != 0)
        gtk_menu_button_set_label(self->speed, speed);
}

static void sl_timeline_class_init(SlTimelineClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_RUN | SL_CHANGE_PLAYBACK;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "timeline");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("timeline.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, place);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, upper);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, lower);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, upper_swatch);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, lower_swatch);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, play);
    gtk_widget_class_bind_template_child(widget_class, SlTimeline, speed);
}

static void sl_timeline_init(SlTimeline *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->upper_swatch, draw_swatch, self, NULL);
    gtk_drawing_area_set_draw_func(self->lower_swatch, draw_swatch, self, NULL);
}
