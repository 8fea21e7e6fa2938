/* Separate rings seldom join into one that does not cross itself, and the pieces of one ring are
 * seldom an outline with holes. So the breaks count if they give one clean part; failing that, the
 * first of a few other readings that does; failing that, they count after all. */
#include "formats/ring-breaks.h"

#include "formats/reader.h"
#include "geometry/gallery.h"

enum {
    RING_VERTICES = 3,
    MAX_SINGLE_STRAYS = 8, /* each costs a check of all the vertices */
};

/* Which breaks to pass over. A value from 0 up stands for that one break. */
enum {
    BEFORE_SHORT_PIECES = -3,
    AFTER_SHORT_PIECES = -2,
    ALL_BREAKS = -1,
};

static void add_ring(SlPlan *plan, const SlPointList *points, SlBreak start, int end) {
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = start.vertex; i < end; i++)
        sl_point_list_add(ring, points->items[i]);
    g_autofree char *name = g_strdup_printf(_("the ring from line %d"), start.line);
    sl_plan_add_ring(plan, SL_RING_NESTED, ring, name);
}

/* No ring is left with too few vertices. `stray` becomes the line of a break passed over, or 0. */
static SlPlan *split(const SlStretch *stretch, int reading, int *stray) {
    const SlBreak *breaks = stretch->breaks.items;
    int end = stretch->points->count;
    SlPlan *plan = sl_plan_new();
    SlBreak start = {0, stretch->line};
    *stray = 0;
    for (int i = 0; i < stretch->breaks.count; i++) {
        int here = breaks[i].vertex;
        int piece = reading == AFTER_SHORT_PIECES
                        ? here - (i > 0 ? breaks[i - 1].vertex : 0)
                        : (i + 1 < stretch->breaks.count ? breaks[i + 1].vertex : end) - here;
        if (reading == ALL_BREAKS || reading == i ||
            MIN(piece, MIN(here - start.vertex, end - here)) < RING_VERTICES) {
            *stray = breaks[i].line;
            continue;
        }
        add_ring(plan, stretch->points, start, here);
        start = breaks[i];
    }
    add_ring(plan, stretch->points, start, end);
    return plan;
}

/* Whether the rings are one outline and holes in it, with nothing to repair. */
static bool is_one_clean_part(const SlPlan *plan) {
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
    return gallery && !*sl_gallery_get_notices(gallery) &&
           sl_gallery_get_part_count(gallery) == 1 &&
           sl_gallery_get_ring_count(gallery) == plan->count;
}

static SlPlan *choose_reading(const SlStretch *stretch, int *stray, GPtrArray *notices) {
    int count = stretch->breaks.count;
    for (int reading = BEFORE_SHORT_PIECES; count > 0 && reading < MIN(count, MAX_SINGLE_STRAYS);
         reading++) {
        g_autoptr(SlPlan) plan = split(stretch, reading, stray);
        /* One ring for all waits its turn, since a hole can join its outline without a crossing. */
        if ((plan->count > 1 || reading == ALL_BREAKS) && is_one_clean_part(plan))
            return g_steal_pointer(&plan);
    }
    SlPlan *plan = split(stretch, BEFORE_SHORT_PIECES, stray);
    if (plan->count > 1)
        sl_notice_add(notices,
                      _("Blank lines or comments part the vertices from line %d on into %d rings."),
                      stretch->line, plan->count);
    return plan;
}

bool sl_stretch_add_rings(const SlStretch *stretch, SlPlan *plan, GPtrArray *notices,
                          GError **error) {
    if (stretch->points->count < RING_VERTICES) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("the ring that starts here has fewer than 3 vertices; a ring ends at a "
                         "keyword, back at its first vertex, or where the ring column changes"));
        return sl_text_number_error(stretch->line, error);
    }
    int stray = 0;
    g_autoptr(SlPlan) rings = choose_reading(stretch, &stray, notices);
    if (stray > 0)
        sl_notice_add(notices,
                      _("The ring was taken to go on at line %d. To start a new one there, put a "
                        "line with the word RING before it."),
                      stray);
    for (int i = 0; i < rings->count; i++)
        sl_plan_add_ring(plan, SL_RING_NESTED, rings->items[i].points, rings->items[i].name);
    return true;
}
