#include "figure/examples.h"

#include "base/vector.h"
#include "example-resources.h"

#include <glib/gi18n-lib.h>

/* In the welcome page's order. Each document repeats its title and summary. */
static const SlExample examples[] = {
    {"museum", N_("City Museum"),
     N_("Wings, partitions and pillars all cast shadows, and yet 6 guards see the whole floor.")},
    {"first-steps", N_("First Steps"),
     N_("Step through this one: 2 guards see the first witnesses, until new ones prove that it "
        "takes 3.")},
    {"flat", N_("Flat"),
     N_("Rooms around a hall: place your own guards first, then solve and compare.")},
    {"shop", N_("Corner Shop"),
     N_("Cameras go on the walls, but not on the glass front or the shelves. One is there already, "
        "and 5 more see every aisle.")},
    {"hall", N_("Market Hall"),
     N_("A laser scanner is precise up to 8 m, so this hall takes 9 scans.")},
    {"comb", N_("Chvátal’s Comb"),
     N_("Each tooth needs a guard of its own, so 15 vertices take 5 guards: the worst case of the "
        "n/3 theorem.")},
    {"right-angled-comb", N_("Right-Angled Comb"),
     N_("With only right angles the worst case is n/4: these 20 vertices take 5 guards.")},
    {"spikes", N_("Spikes"),
     N_("One guard in the middle sees into all eight spikes, but guards held to the vertices need "
        "four.")},
    {"walls-seen", N_("Every Wall, but Not the Floor"),
     N_("These four guards see every wall, and yet none of them sees the middle of the room.")},
    {"point-kernel", N_("A Single Point"),
     N_("One guard is enough, but only at the very centre, where four visibility polygons just "
        "touch.")},
    {"fractional-triangle", N_("Fractional Triangle"),
     N_("Half a guard in each corner would see everything once, but whole guards take 2 rather "
        "than 1½.")},
    {"spiral", N_("Spiral"),
     N_("A guard in a bend looks down two corridors, so these 8 corridors take 4 guards.")},
    {"snowflake", N_("Snowflake"),
     N_("Many walls need not mean many guards: 6 are enough for these 192.")},
    {"irrational-guards", N_("Irrational Guards"),
     N_("Three guards suffice, but only at irrational points, so the bounds stay at 3 and 4 "
        "(Abrahamsen, Adamaszek and Miltzow 2017).")},
};

int sl_example_get_count(void) {
    return G_N_ELEMENTS(examples);
}

const SlExample *sl_example_get(int index) {
    return &examples[index];
}

int sl_example_find(const char *name) {
    for (int i = 0; i < sl_example_get_count(); i++)
        if (g_str_equal(examples[i].name, name))
            return i;
    return SL_NONE;
}

GBytes *sl_example_get_bytes(int index) {
    g_autofree char *path = g_strdup_printf("/io/github/sightline/Sightline/examples/%s.sightline",
                                            examples[index].name);
    return g_resource_lookup_data(sl_examples_get_resource(), path, G_RESOURCE_LOOKUP_FLAGS_NONE,
                                  NULL);
}

const char *sl_example_translate(const char *title) {
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++)
        if (g_strcmp0(title, examples[i].title) == 0)
            return _(title);
    return title;
}
