#include "app/guide/help.h"

#include "app/guide/card-window.h"
#include "app/guide/thumbnail.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *title;
    const char *text;
    const char *example;
    SlMotif motif;
} Idea;

static const Idea IDEAS[] = {
    {N_("What a Guard Sees"),
     N_("A gallery is a floor with walls. A guard sees all around, but not through a wall. What it "
        "sees is its view, or visibility polygon; the hatched rest is unseen. Press G to place "
        "guards yourself."),
     "flat", SL_MOTIF_ONE_GUARD},
    {N_("A Cover Is an Upper Bound"),
     N_("Guards that see everything together are a cover. Every cover is an upper bound: that many "
        "are enough. Solve looks for the smallest."),
     "flat", SL_MOTIF_COVER},
    {N_("Witnesses Give a Lower Bound"),
     N_("A witness is a point that must be seen, so some guard has to stand in its view. These "
        "five "
        "views do not meet, and so five guards are needed. When the two bounds meet, the cover is "
        "optimal."),
     "comb", SL_MOTIF_PROOF},
    {N_("Why Not Fewer?"),
     N_("Every answer has such a proof: press Y to see it. Then press C, and try it with one guard "
        "too few. Wherever you drag them, a witness lights up."),
     "comb", SL_MOTIF_CHALLENGE},
    {N_("Faces and Candidates"),
     N_("The witnesses’ views cut the floor into faces: the arrangement. A light face is seen by "
        "more "
        "witnesses than its neighbours, so only there is a guard worth trying. Such places are the "
        "candidates."),
     "first-steps", SL_MOTIF_CANDIDATES},
    {N_("How the Solver Closes In"),
     N_("It picks the fewest candidates that see all the witnesses. Where floor is still unseen, "
        "it "
        "adds witnesses and starts the next iteration. The arrow keys step through the run, and F5 "
        "presents it."),
     "first-steps", SL_MOTIF_NEW_WITNESSES},
    {N_("Zones and Installed Guards"),
     N_("Real cameras hang on walls, and not everywhere. Press Z to draw a zone where none may "
        "stand, and Shift+Z for one that need not be seen. Shift+P pins guards as installed: Solve "
        "then adds the fewest new ones."),
     "shop", SL_MOTIF_COVER},
    {N_("A Range"),
     N_("A scanner or a lamp reaches only so far. Type the range under Real Guards, or drag its "
        "circle. If no allowed place sees some point, that point is marked, and the guards are for "
        "the rest."),
     "hall", SL_MOTIF_COVER},
    {N_("A Share or a Budget"),
     N_("The last corners often cost the most guards. Ask for a share such as 95%, or for the most "
        "that a budget of guards can see. The chart in the sidebar shows what each further guard "
        "gains."),
     "hall", SL_MOTIF_PART},
};

static GtkWidget *new_label(const char *text) {
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "width-chars",
                        28, "max-width-chars", 28, NULL);
}

void sl_help_present(GtkWindow *parent) {
    GtkFlowBox *cards = sl_card_window_present(parent, _("Help"));
    gtk_flow_box_set_homogeneous(cards, TRUE);
    for (gsize i = 0; i < G_N_ELEMENTS(IDEAS); i++) {
        GtkWidget *heading = new_label(_(IDEAS[i].title));
        gtk_widget_add_css_class(heading, "heading");
        GtkWidget *words = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
        gtk_widget_add_css_class(words, "words");
        gtk_box_append(GTK_BOX(words), heading);
        gtk_box_append(GTK_BOX(words), new_label(_(IDEAS[i].text)));
        GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
        gtk_box_append(GTK_BOX(content), sl_thumbnail_new(IDEAS[i].example, IDEAS[i].motif, 170));
        gtk_box_append(GTK_BOX(content), words);
        sl_card_window_add(cards, content);
    }
}
