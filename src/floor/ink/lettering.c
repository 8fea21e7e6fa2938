#include "floor/ink/lettering.h"

#include "base/disjoint-sets.h"
#include "floor/ink/islands.h"

/* Whether ink runs all round its convex hull, as it does round a pillar. */
static bool is_convex(const SlIslands *islands, const SlIsland *island) {
    g_auto(SlXYVector) hull = {0};
    sl_islands_list_ends(islands, island, &hull);
    sl_xy_vector_wrap(&hull);
    for (int i = 0; i < hull.count; i++) {
        const SlXY middle =
            sl_line_at((SlXYLine){hull.items[i], hull.items[(i + 1) % hull.count]}, 0.5);
        if (sl_line_index_find_nearest(islands->index, middle, sl_box_span(island->box) / 30)
                .line == SL_NONE)
            return false;
    }
    return true;
}

typedef struct {
    const SlIsland *island;
    bool is_intricate;
    bool has_company; /* beside it, of about its size */
    bool leads_word;
} Sign;

typedef SL_VECTOR(Sign) SignVector;

/* A sign takes its like, and what lies within it. A letter also takes dots and accents. */
static void join_words(SignVector *signs, SlIntVector *words) {
    g_auto(SlLineVector) diagonals = {0};
    for (int i = 0; i < signs->count; i++)
        SL_VECTOR_PUSH(diagonals, (SlXYLine){signs->items[i].island->box.min,
                                             signs->items[i].island->box.max});
    g_autoptr(SlLineIndex) index = sl_line_index_new(diagonals.items, diagonals.count);
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < signs->count; i++) {
        Sign *sign = &signs->items[i];
        const SlBox box = sign->island->box;
        sl_line_index_find_in(index, sl_box_grow(box, 0.5 * sl_box_span(box)), &near);
        for (int j = 0; j < near.count; j++) {
            const SlBox other = signs->items[near.items[j]].island->box;
            const double ratio = sl_box_span(other) / sl_box_span(box);
            const bool is_alike = ratio > 0.55 && ratio < 1.7 && !sl_box_holds(box, other) &&
                                  !sl_box_holds(other, box);
            sign->has_company |= is_alike;
            if (is_alike || (ratio < 1 && (sign->is_intricate || sl_box_holds(box, other))))
                sl_sets_join(words, i, near.items[j]);
        }
    }
}

SlLetteringReport sl_draft_drop_lettering(SlDraft *draft, const SlGauge *gauge) {
    g_auto(SlIslands) islands = {0};
    sl_islands_init(&islands, draft, SL_BARRIER_ROOM, fmax(gauge->hairline / 3, 2));
    SignVector signs = {0};
    for (int i = 0; i < islands.islands.count; i++) {
        const SlIsland *island = &islands.islands.items[i];
        /* Headings are larger, and known by their many curves. */
        const double largest = gauge->room / (island->segments.count > 24 ? 2.2 : 4);
        if (!island->is_named && sl_box_span(island->box) <= largest)
            SL_VECTOR_PUSH(signs,
                           (Sign){.island = island, .is_intricate = !is_convex(&islands, island)});
    }
    g_auto(SlIntVector) words = sl_sets_new(signs.count);
    join_words(&signs, &words);
    /* Two strokes alone make no word: they are as likely a corner of walls between two openings. */
    for (int i = 0; i < signs.count; i++)
        signs.items[sl_sets_find(&words, i)].leads_word |=
            signs.items[i].is_intricate && signs.items[i].has_company &&
            signs.items[i].island->segments.count > 2;
    SlLetteringReport report = {0};
    for (int i = 0; i < signs.count; i++) {
        const SlIntVector *segments = &signs.items[i].island->segments;
        const bool is_letter = signs.items[sl_sets_find(&words, i)].leads_word;
        for (int j = 0; j < segments->count && is_letter; j++)
            draft->is_erased[islands.segments.places.items[segments->items[j]].path] = true;
        report.letters += is_letter;
        report.oddments += !is_letter && signs.items[i].is_intricate;
    }
    SL_VECTOR_CLEAR(signs);
    return report;
}
