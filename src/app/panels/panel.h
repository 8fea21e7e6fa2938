/* The base of every widget that shows a session, which its "session" property gives it. */
#pragma once

#include "app/session/session.h"
#include "figure/scene/theme.h"

#include <adwaita.h>

#define SL_RESOURCE(name) "/io/github/sightline/Sightline/" name

#define SL_TYPE_PANEL (sl_panel_get_type())
G_DECLARE_DERIVABLE_TYPE(SlPanel, sl_panel, SL, PANEL, AdwBin)

struct _SlPanelClass {
    AdwBinClass parent_class;
    SlChange interests;
    /* Called for those changes, and for all of them when the session or the style is set. */
    void (*update)(SlPanel *self, SlSession *session, SlChange change);
};

/* `self` is a panel of any kind. */
SlSession *sl_panel_get_session(gpointer self);
/* For the light or dark style that is in use. */
SlTheme sl_app_theme(void);
void sl_widget_set_css_class(GtkWidget *widget, const char *name, bool wanted);
/* GTK 4.8 has a screen reader say "_Solve Solve" for a button with a mnemonic. This leaves each
 * such button under `root` the name of its label alone. */
void sl_widget_mend_button_names(GtkWidget *root);
/* The widget's text colour, with this much of its opacity. */
void sl_widget_use_color(GtkWidget *widget, cairo_t *cr, double alpha);
/* The colour that the style sheet knows by this name, such as "accent_color". */
void sl_widget_use_named_color(GtkWidget *widget, cairo_t *cr, const char *name, double alpha);

/* A new list of the choice's values, for a drop-down. */
GListModel *sl_choice_list_titles(SlChoice choice);
