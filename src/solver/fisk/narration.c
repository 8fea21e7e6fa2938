#include "solver/explain.h"

void sl_explain_triangulation(const SlStep *step, GString *text) {
    SAY_COUNT(text, "The gallery is %d triangle.", "Diagonals cut the gallery into %d triangles.",
              step->notes.count);
    say(text, _("A triangle is convex, so a guard anywhere in it sees all of it."));
}

void sl_explain_channels(const SlStep *step, GString *text) {
    say(text,
        _("Around a hole the triangles form a cycle, on which three colours may not work out."));
    SAY_COUNT(text, "So %d diagonal is cut open as a thin channel, and its ends count twice.",
              "So %d diagonals are cut open as thin channels, and their ends count twice.",
              step->notes.count);
}

void sl_explain_coloring(const SlStep *step, GString *text) {
    if (step->notes.count == SL_COLOR_COUNT)
        say(text, _("The corners of a first triangle get three different colours."));
    else
        say(text,
            _("A neighbouring triangle shares two corners, so the colour of its third is forced."));
    SAY_COUNT(text, "%d of %d corners has its colour.", "%d of %d corners have their colours.",
              step->notes.count,
              (int)(g_bytes_get_size(step->notes.corners) / sizeof(SlColoredCorner)));
}

void sl_explain_smallest_class(const SlStep *step, GString *text) {
    say(text, _("Every triangle has a corner of each colour, so guards on any one colour see "
                "everything."));
    SAY_COUNT(text, "The rarest colour takes %d guard, which is at most a third of the %d corners.",
              "The rarest colour takes %d guards, which is at most a third of the %d corners.",
              step->guards->count, step->notes.count);
}
