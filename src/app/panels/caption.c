#include "app/panels/caption.h"

#include "app/session/summary.h"

#include <glib/gi18n-lib.h>

static const long LONG_TEXT = 260; /* characters */

struct _SlCaption {
    SlPanel parent;
    GtkScrolledWindow *scroller;
    GtkLabel *preface;
    GtkLabel *title;
    GtkLabel *text;
    GtkWidget *buttons;
    GtkButton *why;
    GtkButton *challenge;
    GtkWidget *back;
    bool is_wide;
};

G_DEFINE_FINAL_TYPE(SlCaption, sl_caption, SL_TYPE_PANEL)

static void show_buttons(const SlCaption *self, SlSession *session) {
    const SlRunner *runner = session->runner;
    const bool shows_answer = sl_session_has_proof(session) && sl_session_shows_run(session) &&
                              sl_runner_get_shown_step(runner) == sl_runner_get_last_step(runner) &&
                              !sl_session_follows_drag(session);
    const bool shows_proof = shows_answer && runner->playback.at_proof;
    const int too_few = shows_proof ? runner->answer->lower_bound - 1 : 0;
    g_autofree char *why = sl_describe_question(runner->answer);
    g_autofree char *challenge =
        session->challenger.proof
            ? g_strdup(_("Show the Proof"))
            : g_strdup_printf(ngettext("Try It with %d Guard", "Try It with %d Guards", too_few),
                              too_few);
    gtk_button_set_label(self->why, why);
    gtk_button_set_label(self->challenge, challenge);
    gtk_widget_set_visible(self->buttons, shows_answer);
    gtk_widget_set_visible(GTK_WIDGET(self->why), !shows_proof);
    gtk_widget_set_visible(GTK_WIDGET(self->challenge), too_few > 0);
    gtk_widget_set_visible(self->back, shows_proof);
    /* In the sidebar, a long proof has the pseudo-code's room too. */
    const bool is_long = g_utf8_strlen(gtk_label_get_text(self->text), -1) > LONG_TEXT;
    gtk_widget_set_vexpand(GTK_WIDGET(self->scroller), shows_proof && is_long && !self->is_wide);
}

static void update(SlPanel *panel, SlSession *session, G_GNUC_UNUSED SlChange change) {
    const SlCaption *self = SL_CAPTION(panel);
    g_auto(SlSummary) summary = sl_summarise_canvas(session);
    gtk_label_set_text(self->preface, summary.preface ? summary.preface : "");
    gtk_widget_set_visible(GTK_WIDGET(self->preface), summary.preface != NULL);
    gtk_label_set_text(self->title, summary.title);
    gtk_label_set_text(self->text, summary.text);
    sl_widget_set_css_class(GTK_WIDGET(self->title), "success", summary.is_success);
    show_buttons(self, session);
}

void sl_caption_set_wide(SlCaption *self) {
    self->is_wide = true;
    gtk_orientable_set_orientation(GTK_ORIENTABLE(gtk_widget_get_parent(self->buttons)),
                                   GTK_ORIENTATION_HORIZONTAL);
    gtk_widget_set_hexpand(GTK_WIDGET(self->scroller), TRUE);
    gtk_widget_set_valign(self->buttons, GTK_ALIGN_CENTER);
}

static void sl_caption_class_init(SlCaptionClass *class) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    SL_PANEL_CLASS(class)->interests = SL_CHANGE_CONTENT | SL_CHANGE_RUN | SL_CHANGE_ASSESSMENT |
                                       SL_CHANGE_GALLERY | SL_CHANGE_OPTIONS | SL_CHANGE_SCENE;
    SL_PANEL_CLASS(class)->update = update;
    gtk_widget_class_set_css_name(widget_class, "caption");
    gtk_widget_class_set_template_from_resource(widget_class, SL_RESOURCE("caption.ui"));
    gtk_widget_class_bind_template_child(widget_class, SlCaption, title);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, text);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, scroller);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, preface);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, buttons);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, why);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, challenge);
    gtk_widget_class_bind_template_child(widget_class, SlCaption, back);
}

static void sl_caption_init(SlCaption *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
