#include "app/transfer/picker-layers.h"

#include "figure/paint/original.h"

#include <glib/gi18n-lib.h>

/* Further ones are still reached by clicking their lines. */
static const int MAX_ROWS = 1000;

/* It lives as long as its row. */
typedef struct {
    SlPicking *picking;
    SlPickerView *view;
    int layer;
    GtkCheckButton *check;
    GtkLabel *name, *count;
} Row;

static void on_toggled(const Row *row) {
    sl_picking_set_layer(row->picking, row->layer, gtk_check_button_get_active(row->check));
    sl_picker_view_light_layer(row->view, SL_NONE);
}

static void on_enter(const Row *row) {
    sl_picker_view_light_layer(row->view, row->layer);
}

static void on_leave(const Row *row) {
    sl_picker_view_light_layer(row->view, SL_NONE);
}

static Row *get_row(GtkListBox *list, int index, SlPicking *picking, SlPickerView *view) {
    GtkListBoxRow *widget = gtk_list_box_get_row_at_index(list, index);
    if (widget)
        return g_object_get_data(G_OBJECT(widget), "row");
    Row *row = g_new(Row, 1);
    *row = (Row){.picking = picking, .view = view};
    row->name = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                             PANGO_ELLIPSIZE_MIDDLE, "single-line-mode", TRUE, NULL);
    row->count = g_object_new(GTK_TYPE_LABEL, "css-classes",
                              (const char *[]){"dim-label", "caption", "numeric", NULL}, NULL);
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "spacing", 6, "margin-start", 6, NULL);
    gtk_box_append(box, GTK_WIDGET(row->name));
    gtk_box_append(box, GTK_WIDGET(row->count));
    row->check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", box, NULL);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(row->check), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                   row->name, NULL, -1);
    g_signal_connect_swapped(row->check, "toggled", G_CALLBACK(on_toggled), row);
    widget = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", row->check, "focusable", FALSE, NULL);
    g_object_set_data_full(G_OBJECT(widget), "row", row, g_free);
    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_enter), row);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), row);
    gtk_widget_add_controller(GTK_WIDGET(widget), motion);
    gtk_list_box_append(list, GTK_WIDGET(widget));
    return row;
}

static void show_layer(Row *row, const char *name, int counted, int all) {
    g_autofree char *count = counted > 0 && counted < all
                                 ? g_strdup_printf(_("%d of %d"), counted, all)
                                 : g_strdup_printf("%d", all);
    gtk_label_set_text(row->name, name);
    gtk_label_set_text(row->count, count);
    g_signal_handlers_block_by_func(row->check, on_toggled, row);
    gtk_check_button_set_active(row->check, counted > 0);
    g_signal_handlers_unblock_by_func(row->check, on_toggled, row);
}

int sl_picker_layers_update(GtkListBox *list, SlPicking *picking, SlPickerView *view) {
    const SlPicked *picked = picking->picked;
    const SlSource *source = picked->picks->source;
    const int layer_count = source->import->layers.count;
    g_autofree int *all = g_new0(int, layer_count + 1);
    g_autofree int *counted = g_new0(int, layer_count + 1);
    for (int i = 0; i < source->sheet->entities.count; i++) {
        const SlEntity *entity = &source->sheet->entities.items[i];
        all[entity->layer] += sl_entity_is_on_level(entity, sl_picked_get_level(picked));
        counted[entity->layer] += sl_picked_counts(picked, i);
    }
    int rows = 0;
    for (int layer = 0; layer < layer_count && rows < MAX_ROWS; layer++) {
        if (all[layer] == 0)
            continue;
        Row *row = get_row(list, rows++, picking, view);
        row->layer = layer;
        show_layer(row, source->import->layers.items[layer].name, counted[layer], all[layer]);
    }
    for (GtkListBoxRow *spare = NULL; (spare = gtk_list_box_get_row_at_index(list, rows));)
        gtk_list_box_remove(list, GTK_WIDGET(spare));
    return rows;
}
