#include "app/panels/legend.h"

#include "figure/paint/paint.h"

#include <glib/gi18n-lib.h>

/* Its rows never wrap, so that the canvas keeps its size from step to step. The first has the
 * layers that the step or the user calls for; a popover has all of them. */
struct _SlLegend {
    SlPanel parent;
    GtkWidget *switches[SL_LAYER_COUNT];
    GtkWidget *checks[SL_LAYER_COUNT];
    GtkWidget *color_row;
    GtkWidget *color_keys;
    GtkWidget *keys[SL_LAYER_COUNT]; /* boxes of the details of each layer */
};

/* Their colours need so much of a key that it has a row of its own. */
static const SlLayerSet COLOR_CODED = SL_LAYER_BIT(SL_LAYER_COVERAGE_MAP) |
                                      SL_LAYER_BIT(SL_LAYER_CUT) | SL_LAYER_BIT(SL_LAYER_COLORS);

G_DEFINE_FINAL_TYPE(SlLegend, sl_legend, SL_TYPE_PANEL)

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height,
                        G_GNUC_UNUSED gpointer data) {
    const SlTheme theme = sl_app_theme();
    sl_paint_swatch(cr, GPOINTER_TO_INT(g_object_get_data(G_OBJECT(area), "ink")), width, height,
                    &theme);
}

/* `sample` is a box that starts with a swatch. */
static void set_ink(GtkWidget *sample, SlInk ink) {
    GtkWidget *swatch = gtk_widget_get_first_child(sample);
    g_object_set_data(G_OBJECT(swatch), "ink", GINT_TO_POINTER(ink));
    gtk_widget_queue_draw(swatch);
}

static GtkWidget *new_sample(GtkWidget *words) {
    GtkWidget *swatch =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 22, "content-height", 16, "valign",
                     GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, NULL, NULL);
    GtkWidget *sample = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(sample), swatch);
    gtk_box_append(GTK_BOX(sample), words);
    return sample;
}

static GtkWidget *new_control(GType type, const SlLabel *label, GtkWidget *words) {
    g_autofree char *action = g_strconcat("win.layer-", label->name, NULL);
    GtkWidget *control = g_object_new(type, "child", new_sample(words), "action-name", action,
                                      "focus-on-click", FALSE, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(label->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   _(label->summary), -1);
    return control;
}

static void add_layer(SlLegend *self, SlLayer layer, GtkWidget *row, GtkWidget *list) {
    const SlLabel *label = sl_layer_get_label(layer);
    self->switches[layer] =
        new_control(GTK_TYPE_TOGGLE_BUTTON, label, gtk_label_new(_(label->title)));
    g_object_set(self->switches[layer], "tooltip-text", _(label->summary), "has-frame", FALSE,
                 NULL);
    self->keys[layer] = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    gtk_widget_add_css_class(self->keys[layer], "key");
    gtk_box_append(GTK_BOX(row), self->switches[layer]);
    gtk_box_append(GTK_BOX(sl_layer_set_has(COLOR_CODED, layer) ? self->color_keys : row),
                   self->keys[layer]);

    g_autofree char *markup =
        g_markup_printf_escaped("%s\n<small>%s</small>", _(label->title), _(label->summary));
    self->checks[layer] =
        new_control(GTK_TYPE_CHECK_BUTTON, label,
                    g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign", 0.0,
                                 "wrap", TRUE, "width-chars", 44, "max-width-chars", 44, NULL));
    gtk_box_append(GTK_BOX(list), self->checks[layer]);
}

static void show_key(const SlLegend *self, const SlScene *scene) {
    g_autoptr(GArray) key = sl_scene_list_key(scene);
    for (guint i = 0; i < key->len; i++) {
        const SlKeyEntry *entry = &g_array_index(key, SlKeyEntry, i);
        if (!entry->is_detail || entry->layer == SL_LAYER_GALLERY || entry->ink == SL_INK_PROOF)
            continue;
        GtkWidget *sample = new_sample(gtk_label_new(entry->text));
        set_ink(sample, entry->ink);
        gtk_box_append(GTK_BOX(self->keys[entry->layer]), sample);
        gtk_widget_set_visible(self->keys[entry->layer], TRUE);
    }
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    const SlLegend *self = SL_LEGEND(panel);
    const SlSceneBuilder *scene_builder = session->scene_builder;
    const SlScene *scene = scene_builder->scene;
    const SlLayerSet offered =
        sl_layer_set_for_run(&session->options, session->editor->drawing->terms);
    const SlLayerSet called_for = scene_builder->explaining | scene_builder->pinned;
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++) {
        const SlInk ink = scene ? sl_scene_get_layer_ink(scene, layer) : sl_layer_get_ink(layer);
        set_ink(gtk_button_get_child(GTK_BUTTON(self->switches[layer])), ink);
        set_ink(gtk_check_button_get_child(GTK_CHECK_BUTTON(self->checks[layer])), ink);
        gtk_widget_set_visible(self->switches[layer],
                               sl_layer_set_has(offered & called_for, layer));
        gtk_widget_set_visible(self->checks[layer], sl_layer_set_has(offered, layer));
        for (GtkWidget *entry = NULL; (entry = gtk_widget_get_first_child(self->keys[layer]));)
            gtk_box_remove(GTK_BOX(self->keys[layer]), entry);
        gtk_widget_set_visible(self->keys[layer], FALSE);
    }
    gtk_widget_set_visible(self->color_row, (offered & COLOR_CODED) != 0);
    if (scene)
        show_key(self, scene);
}

static void sl_legend_class_init(SlLegendClass *class) {
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_SCENE | SL_CHANGE_OPTIONS;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "legend");
}

static GtkWidget *new_menu_button(GtkWidget *list) {
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "propagate-natural-height", TRUE, "max-content-height", 560, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Layers"), "direction", GTK_ARROW_UP,
                     "has-frame", FALSE, "focus-on-click", FALSE, "popover",
                     g_object_new(GTK_TYPE_POPOVER, "child", scroller, NULL), NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Layers"), -1);
    return button;
}

static GtkWidget *new_scroller(GtkWidget *row) {
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", row, "hexpand", TRUE,
                        "vscrollbar-policy", GTK_POLICY_NEVER, NULL);
}

static void sl_legend_init(SlLegend *self) {
    self->color_keys = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3);
    gtk_widget_add_css_class(self->color_keys, "colors");
    self->color_row = new_scroller(self->color_keys);
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3);
    GtkWidget *list = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    /* Topmost first, as a key reads, but the labels last. */
    for (SlLayer layer = SL_LAYER_COUNT - 1; layer > SL_LAYER_GALLERY; layer--)
        if (layer != SL_LAYER_LABELS)
            add_layer(self, layer, row, list);
    add_layer(self, SL_LAYER_LABELS, row, list);
    GtkWidget *first = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(first), new_scroller(row));
    gtk_box_append(GTK_BOX(first), new_menu_button(list));
    GtkWidget *rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(rows), first);
    gtk_box_append(GTK_BOX(rows), self->color_row);
    adw_bin_set_child(ADW_BIN(self), rows);
}
