#include "app/panels/area-chart.h"

#include "figure/paint/paint.h"

#include <glib/gi18n-lib.h>

struct _SlAreaChart {
    SlPanel parent;
};

G_DEFINE_FINAL_TYPE(SlAreaChart, sl_area_chart, SL_TYPE_PANEL)

static const SlScene *find_scene(const SlSession *session) {
    const SlScene *scene = session->scene_builder->scene;
    return scene && sl_scene_has_area_curve(scene) ? scene : NULL;
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, int width, int height,
                 gpointer self) {
    const SlScene *scene = find_scene(sl_panel_get_session(self));
    const SlTheme theme = sl_app_theme();
    if (scene)
        sl_paint_area_curve(cr, scene, width, height, &theme);
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    gtk_widget_set_visible(GTK_WIDGET(panel), find_scene(session) != NULL);
    gtk_widget_queue_draw(adw_bin_get_child(ADW_BIN(panel)));
}

static void sl_area_chart_class_init(SlAreaChartClass *class) {
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_SCENE;
    SL_PANEL_CLASS(class)->update = update;
}

static void sl_area_chart_init(SlAreaChart *self) {
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", 130, "margin-start", 12,
                                   "margin-end", 12, "margin-top", 6, "margin-bottom", 6,
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(sl_layer_get_label(SL_LAYER_AREA_CURVE)->summary), -1);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, self, NULL);
    adw_bin_set_child(ADW_BIN(self), area);
}
