#include "floor/ink/islands.h"

#include "base/disjoint-sets.h"

/* On average. A flood of crossings is refused later. */
enum {
    MAX_NEIGHBOURS = 200
};

static bool touch(SlXYLine a, SlXYLine b, double slack) {
    return sl_line_distance(a, b.from) <= slack || sl_line_distance(a, b.to) <= slack ||
           sl_line_distance(b, a.from) <= slack || sl_line_distance(b, a.to) <= slack ||
           sl_lines_cross(a, b, 0);
}

static void join_paths(const SlIslands *islands, double slack, SlIntVector *sets) {
    const SlSegmentList *all = &islands->segments;
    g_auto(SlIntVector) near = {0};
    gint64 budget = (gint64)MAX_NEIGHBOURS * all->lines.count;
    for (int i = 0; i < all->lines.count && budget > 0; i++, budget -= near.count) {
        const int path = all->places.items[i].path;
        sl_line_index_find_along(islands->index, all->lines.items[i], slack, &near);
        for (int j = 0; j < near.count; j++) {
            const int other = all->places.items[near.items[j]].path;
            if (other > path && touch(all->lines.items[i], all->lines.items[near.items[j]], slack))
                sl_sets_join(sets, path, other);
        }
    }
}

void sl_islands_init(SlIslands *islands, const SlDraft *draft, SlBarrier least, double slack) {
    const SlSegmentList *all = &islands->segments;
    sl_draft_list_segments(draft, least, &islands->segments);
    islands->index = sl_line_index_new(all->lines.items, all->lines.count);
    g_auto(SlIntVector) sets = sl_sets_new(draft->sheet->paths.count);
    join_paths(islands, slack, &sets);
    g_autofree int *numbers = g_new0(int, sets.count + 1);
    for (int i = 0; i < all->lines.count; i++) {
        const SlSegmentPlace place = all->places.items[i];
        int *number = &numbers[sl_sets_find(&sets, place.path)];
        if (*number == 0) {
            SL_VECTOR_PUSH(islands->islands, (SlIsland){.box = SL_BOX_EMPTY});
            *number = islands->islands.count;
        }
        SlIsland *island = &islands->islands.items[*number - 1];
        SL_VECTOR_PUSH(island->segments, i);
        island->box = sl_box_join(island->box, sl_line_box(all->lines.items[i]));
        island->length += sl_line_length(all->lines.items[i]);
        island->is_named |=
            sl_meaning_is_of_building(draft->sheet->entities.items[place.entity].meaning);
    }
}

void sl_islands_clear(SlIslands *islands) {
    for (int i = 0; i < islands->islands.count; i++)
        SL_VECTOR_CLEAR(islands->islands.items[i].segments);
    SL_VECTOR_CLEAR(islands->islands);
    g_clear_pointer(&islands->index, sl_line_index_free);
    sl_segment_list_clear(&islands->segments);
}

void sl_islands_list_ends(const SlIslands *islands, const SlIsland *island, SlXYVector *ends) {
    for (int i = 0; i < island->segments.count; i++) {
        const SlXYLine line = islands->segments.lines.items[island->segments.items[i]];
        SL_VECTOR_PUSH(*ends, line.from);
        SL_VECTOR_PUSH(*ends, line.to);
    }
}
