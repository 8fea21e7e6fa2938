#include "formats/ring-breaks.h"

#include "formats/reader.h"
#include "geometry/gallery.h"

static void add_ring(SlPlan *plan, const SlPointList *points, SlBreak start, int end) {
    g_autoptr(SlPointList) ring = sl_point_list_new();
    for (int i = start.vertex; i < end; i++)
        sl_point_list_add(ring, points->items[i]);
    g_autofree char *name = g_strdup_printf(_("the ring from line %d"), start.line);
    sl_plan_add_ring(plan, SL_RING_NESTED, ring, name);
}

/* Cuts at each break with enough vertices on both sides. Returns the first cut's line, or 0. */
static int split(const SlStretch *stretch, SlPlan *plan) {
    SlBreak start = {0, stretch->line};
    int first_line = 0;
    for (int i = 0; i < stretch->breaks.count; i++) {
        SlBreak here = stretch->breaks.items[i];
        int before = i > 0 ? stretch->breaks.items[i - 1].vertex : 0;
        int after = i + 1 < stretch->breaks.count ? stretch->breaks.items[i + 1].vertex
                                                  : stretch->points->count;
        if (here.vertex - before < 3 || after - here.vertex < 3)
            continue;
        add_ring(plan, stretch->points, start, here.vertex);
        first_line = first_line ? first_line : here.line;
        start = here;
    }
    add_ring(plan, stretch->points, start, stretch->points->count);
    return first_line;
}

/* Whether the rings are one outline and holes in it, with nothing to repair. */
static bool is_one_clean_part(const SlPlan *plan) {
    g_autoptr(SlGallery) gallery = sl_gallery_new(plan, NULL, NULL);
    return gallery && !*sl_gallery_get_notices(gallery) &&
           sl_gallery_get_part_count(gallery) == 1 &&
           sl_gallery_get_ring_count(gallery) == plan->count;
}

bool sl_stretch_add_rings(const SlStretch *stretch, SlPlan *plan, GPtrArray *notices,
                          GError **error) {
    const SlPointList *points = stretch->points;
    if (points->count < 3) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this ring has fewer than 3 vertices"));
        return sl_text_number_error(stretch->line, error);
    }
    g_autoptr(SlPlan) apart = sl_plan_new();
    g_autoptr(SlPlan) joined = sl_plan_new();
    int line = split(stretch, apart);
    const SlPlan *chosen = apart;
    if (line > 0)
        add_ring(joined, points, (SlBreak){0, stretch->line}, points->count);
    /* Separate rings seldom join into one that does not cross itself, but the pieces of one ring
     * always do. Those pieces in turn are seldom an outline with holes. */
    if (line > 0 && is_one_clean_part(joined)) {
        bool is_closed = sl_point_equal(points->items[0], points->items[points->count - 1]);
        if (is_closed || !is_one_clean_part(apart))
            chosen = joined;
        if (!is_closed)
            sl_notice_add(notices,
                          chosen == joined
                              ? _("The ring was taken to go on at line %d. To start a new one "
                                  "there, put a line with the word RING before it.")
                              : _("A new ring was taken to start at line %d. If the old one goes "
                                  "on there, remove the gap before it."),
                          line);
    }
    for (int i = 0; i < chosen->count; i++)
        sl_plan_add_ring(plan, SL_RING_NESTED, chosen->items[i].points, chosen->items[i].name);
    return true;
}
