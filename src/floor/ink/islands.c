#include "floor/ink/islands.h"

#include "base/disjoint-sets.h"

/* Paths that touch one another. */
typedef struct {
    SlBox box;
    SlIntVector segments;
    double length;
    bool is_named;
    bool is_dropped;
} Island;

typedef struct {
    SlDraft *draft;
    SlSegmentList walls;
    SlLineIndex *index;
    SL_VECTOR(Island) islands;
    double slack;
} Sea;

static bool touch(SlLine a, SlLine b, double slack) {
    return sl_line_distance(a, b.from) <= slack || sl_line_distance(a, b.to) <= slack ||
           sl_line_distance(b, a.from) <= slack || sl_line_distance(b, a.to) <= slack ||
           sl_lines_cross(a, b, 0);
}

static void join_paths(const Sea *sea, SlIntVector *sets) {
    /* A flood of crossings is refused later. */
    enum {
        MAX_NEIGHBOURS = 200
    };
    const SlSegmentList *walls = &sea->walls;
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < sea->draft->sheet->paths.count; i++)
        sl_sets_add(sets);
    gint64 budget = (gint64)MAX_NEIGHBOURS * walls->lines.count;
    for (int i = 0; i < walls->lines.count && budget > 0; i++, budget -= near.count) {
        const int path = walls->places.items[i].path;
        sl_line_index_find_along(sea->index, walls->lines.items[i], sea->slack, &near);
        for (int j = 0; j < near.count; j++) {
            const int other = walls->places.items[near.items[j]].path;
            if (other > path &&
                touch(walls->lines.items[i], walls->lines.items[near.items[j]], sea->slack))
                sl_sets_join(sets, path, other);
        }
    }
}

static void find_islands(Sea *sea) {
    g_auto(SlIntVector) sets = {0};
    join_paths(sea, &sets);
    g_autofree int *numbers = g_new0(int, sets.count + 1);
    for (int i = 0; i < sea->walls.lines.count; i++) {
        const SlSegmentPlace place = sea->walls.places.items[i];
        int *number = &numbers[sl_sets_find(&sets, place.path)];
        if (*number == 0) {
            SL_VECTOR_PUSH(sea->islands, (Island){.box = SL_BOX_EMPTY});
            *number = sea->islands.count;
        }
        Island *island = &sea->islands.items[*number - 1];
        const SlMeaning meaning = sea->draft->sheet->entities.items[place.entity].meaning;
        SL_VECTOR_PUSH(island->segments, i);
        island->box = sl_box_join(island->box, sl_line_box(sea->walls.lines.items[i]));
        island->length += sl_line_length(sea->walls.lines.items[i]);
        island->is_named |= meaning != SL_MEANING_UNKNOWN && meaning < SL_MEANING_FURNITURE;
    }
}

/* Whether ink runs all round its convex hull, as it does round a pillar. */
static bool is_convex(const Sea *sea, const Island *island) {
    g_auto(SlXYVector) hull = {0};
    for (int i = 0; i < island->segments.count; i++) {
        SL_VECTOR_PUSH(hull, sea->walls.lines.items[island->segments.items[i]].from);
        SL_VECTOR_PUSH(hull, sea->walls.lines.items[island->segments.items[i]].to);
    }
    sl_xy_vector_wrap(&hull);
    for (int i = 0; i < hull.count; i++) {
        const SlXY middle =
            sl_line_at((SlLine){hull.items[i], hull.items[(i + 1) % hull.count]}, 0.5);
        if (sl_line_index_find_nearest(sea->index, middle, sl_box_span(island->box) / 30).line ==
            SL_NONE)
            return false;
    }
    return true;
}

static void drop(Sea *sea, Island *island) {
    island->is_dropped = true;
    for (int i = 0; i < island->segments.count; i++)
        sea->draft->is_erased[sea->walls.places.items[island->segments.items[i]].path] = true;
}

/* Letters are small, stand close to one another, and are not all convex. */
static void drop_lettering(Sea *sea, double room, SlIslandReport *report) {
    g_auto(SlIntVector) small = {0};
    g_auto(SlLineVector) diagonals = {0};
    g_auto(SlIntVector) words = {0};
    for (int i = 0; i < sea->islands.count; i++) {
        const Island *island = &sea->islands.items[i];
        if (island->is_named || sl_box_span(island->box) > room / 4)
            continue;
        SL_VECTOR_PUSH(small, i);
        SL_VECTOR_PUSH(diagonals, (SlLine){island->box.min, island->box.max});
        sl_sets_add(&words);
    }
    g_autoptr(SlLineIndex) index = sl_line_index_new(diagonals.items, diagonals.count);
    g_auto(SlIntVector) near = {0};
    g_autofree bool *has_company = g_new0(bool, small.count + 1);
    for (int i = 0; i < small.count; i++) {
        const SlBox box = sl_line_box(diagonals.items[i]);
        sl_line_index_find_in(index, sl_box_grow(box, 0.5 * sl_box_span(box)), &near);
        for (int j = 0; j < near.count; j++) {
            const SlBox other = sl_line_box(diagonals.items[near.items[j]]);
            if (near.items[j] == i || sl_box_span(other) > 1.7 * sl_box_span(box))
                continue;
            sl_sets_join(&words, i, near.items[j]);
            has_company[i] |= sl_box_span(other) > 0.55 * sl_box_span(box) &&
                              !sl_box_holds(box, other) && !sl_box_holds(other, box);
        }
    }
    g_autofree bool *is_word = g_new0(bool, small.count + 1);
    for (int i = 0; i < small.count; i++) {
        const bool is_intricate = !is_convex(sea, &sea->islands.items[small.items[i]]);
        is_word[sl_sets_find(&words, i)] |= is_intricate && has_company[i];
        report->oddments += is_intricate && !has_company[i];
    }
    for (int i = 0; i < small.count; i++) {
        if (is_word[sl_sets_find(&words, i)]) {
            drop(sea, &sea->islands.items[small.items[i]]);
            report->letters++;
        }
    }
}

static bool has_shape_of_paper(SlBox box, SlBox page) {
    /* ISO 216, and the two shapes of ANSI's sheets, less a margin. */
    const SlXY size = sl_box_size(box);
    const double aspect = fmax(size.x, size.y) / fmin(size.x, size.y);
    if (sl_box_area(page) > 0)
        return sl_box_area(box) > 0.75 * sl_box_area(page);
    return aspect > 1.27 && aspect < 1.6;
}

static bool is_upright_box(const Sea *sea, const Island *island) {
    const SlBox box = island->box;
    const SlXY corners[] = {box.min, box.max, {box.min.x, box.max.y}, {box.max.x, box.min.y}};
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
        if (sl_line_index_find_nearest(sea->index, corners[i], sea->slack).line == SL_NONE)
            return false;
    for (int i = 0; i < island->segments.count; i++) {
        const SlRole *role =
            &sea->draft->roles[sea->walls.places.items[island->segments.items[i]].entity];
        const SlLook *look = &sea->draft->sheet->entities
                                  .items[sea->walls.places.items[island->segments.items[i]].entity]
                                  .look;
        if (role->fill == SL_FILL_AREA && look->fill != 0xFFFFFFFF &&
            sl_box_area(role->box) > sl_box_area(box) / 2)
            return false;
    }
    return island->length < 2.2 * sl_box_perimeter(box);
}

/* A frame is an upright box of the paper's shape, with a whole building floating in it. */
static void drop_frames(Sea *sea, SlIslandReport *report) {
    SlBox all = SL_BOX_EMPTY;
    for (int i = 0; i < sea->islands.count; i++)
        all = sl_box_join(all, sea->islands.items[i].box);
    g_auto(SlIntVector) frames = {0};
    SlBox rest = SL_BOX_EMPTY;
    double rest_length = 0;
    double largest = 0;
    for (int i = 0; i < sea->islands.count; i++) {
        const Island *island = &sea->islands.items[i];
        if (sl_box_area(island->box) > 0.8 * sl_box_area(all)) {
            if (island->is_named || !has_shape_of_paper(island->box, sea->draft->sheet->page) ||
                !is_upright_box(sea, island))
                return;
            SL_VECTOR_PUSH(frames, i);
        } else if (!island->is_dropped && sl_box_area(island->box) > sl_box_area(all) / 50) {
            rest = sl_box_join(rest, island->box);
            rest_length += island->length;
            largest =
                island->segments.count > 5 ? fmax(largest, sl_box_area(island->box)) : largest;
        }
    }
    if (largest < 0.08 * sl_box_area(all) || largest < 0.3 * sl_box_area(rest) ||
        rest_length < 1.15 * sl_box_perimeter(rest))
        return;
    for (int i = 0; i < frames.count; i++)
        drop(sea, &sea->islands.items[frames.items[i]]);
    report->frames = frames.count;
}

SlIslandReport sl_draft_drop_islands(SlDraft *draft, const SlGauge *gauge) {
    Sea sea = {.draft = draft, .slack = fmax(gauge->hairline / 10, 2)};
    sl_draft_list_segments(draft, SL_BARRIER_ROOM, &sea.walls);
    sea.index = sl_line_index_new(sea.walls.lines.items, sea.walls.lines.count);
    find_islands(&sea);
    SlIslandReport report = {0};
    drop_lettering(&sea, gauge->room, &report);
    drop_frames(&sea, &report);
    for (int i = 0; i < sea.islands.count; i++)
        SL_VECTOR_CLEAR(sea.islands.items[i].segments);
    SL_VECTOR_CLEAR(sea.islands);
    sl_line_index_free(sea.index);
    sl_segment_list_clear(&sea.walls);
    return report;
}
