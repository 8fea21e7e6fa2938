#include "app/panels/legend.h"

#include "figure/paint/paint.h"

#include <glib/gi18n-lib.h>

struct _SlLegend {
    SlPanel parent;
    GtkWidget *swatches[SL_LAYER_COUNT];
};

G_DEFINE_FINAL_TYPE(SlLegend, sl_legend, SL_TYPE_PANEL)

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
    SlLegend *self = data;
    const SlScene *scene = sl_panel_get_session(self)->scene_builder->scene;
    const SlTheme theme = sl_app_theme();
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++)
        if (self->swatches[layer] == GTK_WIDGET(area))
            sl_paint_swatch(cr,
                            scene ? sl_scene_get_layer_ink(scene, layer) : sl_layer_get_ink(layer),
                            width, height, &theme);
}

static GtkWidget *new_switch(SlLegend *self, SlLayer layer) {
    const SlLabel *label = sl_layer_get_label(layer);
    GtkWidget *swatch = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 22, "content-height",
                                     16, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, self, NULL);
    self->swatches[layer] = swatch;
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(content), swatch);
    gtk_box_append(GTK_BOX(content), gtk_label_new(_(label->title)));

    g_autofree char *action = g_strconcat("win.layer-", label->name, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", content, "action-name",
                                     action, "tooltip-text", _(label->summary), "focus-on-click",
                                     FALSE, "has-frame", FALSE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(label->title), -1);
    return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", button, "focusable", FALSE, NULL);
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    const SlLayerSet offered = sl_layer_set_for_options(&session->options);
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++) {
        GtkWidget *swatch = SL_LEGEND(panel)->swatches[layer];
        gtk_widget_queue_draw(swatch);
        gtk_widget_set_visible(gtk_widget_get_ancestor(swatch, GTK_TYPE_FLOW_BOX_CHILD),
                               sl_layer_set_has(offered, layer));
    }
}

static void sl_legend_class_init(SlLegendClass *class) {
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_SCENE | SL_CHANGE_OPTIONS;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "legend");
}

static void sl_legend_init(SlLegend *self) {
    GtkFlowBox *box = g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                                   "max-children-per-line", SL_LAYER_COUNT, "min-children-per-line",
                                   3, "row-spacing", 2, "column-spacing", 2, NULL);
    /* Topmost first, as a key reads, but the labels last. */
    for (SlLayer layer = SL_LAYER_COUNT - 1; layer > SL_LAYER_GALLERY; layer--)
        if (layer != SL_LAYER_LABELS)
            gtk_flow_box_append(box, new_switch(self, layer));
    gtk_flow_box_append(box, new_switch(self, SL_LAYER_LABELS));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}
