#include "generate/generate.h"

#include "generate/shapes.h"

#include <glib/gi18n-lib.h>

typedef struct {
    SlGalleryClass kind; /* first, so that a class leads back to its row */
    void (*add_rings)(SlPlan *plan, GRand *random, int vertices, int holes);
    int vertices_per_hole; /* as a rule; 0 for a class that takes no holes */
    bool has_regular_form; /* which seed 0 asks for */
} Row;

static const Row rows[] = {
    {{"simple", N_("Simple"), N_("Random points, joined and then untangled"), 3, false},
     .add_rings = sl_plan_add_simple},
    {{"ortho", N_("Orthogonal"), N_("Rooms and corridors on a square grid"), 4, false},
     .add_rings = sl_plan_add_orthogonal},
    {{"koch", N_("Von Koch"), N_("A square with niches within niches"), 4, false},
     .add_rings = sl_plan_add_koch},
    {{"spike", N_("Spikes"), N_("Overlapping stars of narrow corridors"), 12, false},
     .add_rings = sl_plan_add_spikes},
    {{"simple-holes", N_("Simple with Holes"), N_("A simple gallery with random pillars"), 3, true},
     .add_rings = sl_plan_add_simple,
     .vertices_per_hole = 10},
    {{"ortho-holes", N_("Orthogonal with Holes"),
      N_("An orthogonal gallery with orthogonal pillars"), 4, true},
     .add_rings = sl_plan_add_orthogonal,
     .vertices_per_hole = 10},
    {{"comb", N_("Comb"), N_("The worst case: one guard for every three vertices"), 3, false},
     .add_rings = sl_plan_add_comb},
    {{"pillars", N_("Hall of Pillars"),
      N_("A grid of pillars: regular with seed 0, and round with more than four vertices each"), 4,
      true},
     .add_rings = sl_plan_add_pillars,
     .vertices_per_hole = 4,
     .has_regular_form = true},
    {{"cheese", N_("Cheese"), N_("An open hall with many small holes"), 4, true},
     .add_rings = sl_plan_add_cheese,
     .vertices_per_hole = 5},
};

int sl_gallery_class_get_count(void) {
    return G_N_ELEMENTS(rows);
}

const SlGalleryClass *sl_gallery_class_get(int index) {
    return &rows[index].kind;
}

const SlGalleryClass *sl_gallery_class_find(const char *name, GError **error) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        if (g_str_equal(rows[i].kind.name, name))
            return &rows[i].kind;
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", rows[i].kind.name);
    }
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("there is no class “%s”; choose one of %s"), name, names->str);
    return NULL;
}

int sl_gallery_class_get_max_holes(const SlGalleryClass *kind, int vertices) {
    return kind->takes_holes ? MAX(0, vertices / kind->min_vertices - 1) : 0;
}

int sl_gallery_class_get_usual_holes(const SlGalleryClass *kind, int vertices) {
    const int most = sl_gallery_class_get_max_holes(kind, vertices);
    return most > 0 ? CLAMP(vertices / ((const Row *)kind)->vertices_per_hole, 1, most) : 0;
}

static bool check_counts(const SlGalleryClass *kind, int vertices, int holes, GError **error) {
    const int max_holes = sl_gallery_class_get_max_holes(kind, vertices);
    if (vertices < kind->min_vertices || vertices > SL_GENERATE_MAX_VERTICES)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("the class “%s” takes from %d to %d vertices, not %d"), kind->name,
                    kind->min_vertices, SL_GENERATE_MAX_VERTICES, vertices);
    else if (holes != 0 && !kind->takes_holes)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("the class “%s” takes no number of holes; use simple-holes or ortho-holes"),
                    kind->name);
    else if (holes < 0 || holes > max_holes)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("with %d vertices the number of holes must be from 0 to %d, not %d"),
                    vertices, max_holes, holes);
    else
        return true;
    return false;
}

SlGallery *sl_generate(const SlGalleryClass *kind, int vertices, int holes, guint32 seed,
                       GError **error) {
    if (!check_counts(kind, vertices, holes, error))
        return NULL;
    const Row *row = (const Row *)kind;
    g_autoptr(GRand) random =
        seed == 0 && row->has_regular_form ? NULL : g_rand_new_with_seed(seed);
    g_autoptr(SlPlan) plan = sl_plan_new();
    row->add_rings(plan, random, vertices, holes);
    return sl_gallery_new(plan, NULL, error);
}
