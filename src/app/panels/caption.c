#include "app/panels/caption.h"

#include "app/session/summary.h"

struct _SlCaption {
    SlPanel parent;
    GtkLabel *title;
    GtkLabel *text;
};

G_DEFINE_FINAL_TYPE(SlCaption, sl_caption, SL_TYPE_PANEL)

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    const SlCaption *self = SL_CAPTION(panel);
    g_auto(SlSummary) summary = sl_summarise_canvas(session);
    gtk_label_set_text(self->title, summary.title);
    gtk_label_set_text(self->text, summary.text);
    sl_widget_set_css_class(GTK_WIDGET(self->title), "success", summary.is_success);
}

static void sl_caption_class_init(SlCaptionClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_CONTENT | SL_CHANGE_RUN | SL_CHANGE_ASSESSMENT |
                                       SL_CHANGE_GALLERY | SL_CHANGE_OPTIONS;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "caption");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("caption.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlCaption, title);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, text);
}

static void sl_caption_init(SlCaption *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
