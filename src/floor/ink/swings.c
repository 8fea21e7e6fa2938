#include "floor/ink/swings.h"

/* How far a leaf may lie from the radius, as a share of that. */
static const double LEAF_SLACK = 0.16;
static const double LEAST_SWEEP = G_PI / 7;
static const double MOST_SWEEP = 0.72 * G_PI;

typedef struct {
    SlDraft *draft;
    const SlGauge *gauge;
    SlSegmentList all;
    SlLineIndex *index;
    SlIntVector near;
} Search;

typedef struct {
    int first, end; /* of its segments */
    SlXY hinge;
    SlXY tips[2];
    double radius;
} Arc;

static double measure_turn(const Search *search, int before) {
    const SlXYLine a = search->all.lines.items[before];
    const SlXYLine b = search->all.lines.items[before + 1];
    const double ratio = sl_line_length(a) / sl_line_length(b);
    if (search->all.places.items[before].path != search->all.places.items[before + 1].path ||
        sl_xy_distance(a.to, b.from) > 0 || ratio > 2.5 || ratio < 0.4)
        return 0;
    const SlXY from = sl_line_direction(a);
    const SlXY to = sl_line_direction(b);
    const double turn = atan2(sl_xy_cross(from, to), sl_xy_dot(from, to));
    return fabs(turn) > 0.01 && fabs(turn) < 0.6 ? turn : 0;
}

/* The end of the run of segments that bend the same way. */
static int follow_bend(const Search *search, int first) {
    int last = first;
    while (last + 1 < search->all.lines.count &&
           measure_turn(search, last) * measure_turn(search, first) > 0)
        last++;
    return last + 1;
}

static bool fit_circle(const Search *search, Arc *arc) {
    const SlXYLine *lines = search->all.lines.items;
    arc->tips[0] = lines[arc->first].from;
    arc->tips[1] = lines[arc->end - 1].to;
    const SlXY middle = sl_xy_minus(lines[(arc->first + arc->end) / 2].from, arc->tips[0]);
    const SlXY far = sl_xy_minus(arc->tips[1], arc->tips[0]);
    const double twice = 2 * sl_xy_cross(middle, far);
    if (twice == 0)
        return false;
    arc->hinge =
        sl_xy_step(sl_xy_step(arc->tips[0], sl_xy_turn_left(middle), sl_xy_dot(far, far) / twice),
                   sl_xy_turn_left(far), -sl_xy_dot(middle, middle) / twice);
    arc->radius = sl_xy_distance(arc->hinge, arc->tips[0]);
    double length = 0;
    for (int i = arc->first; i < arc->end; i++) {
        length += sl_line_length(lines[i]);
        if (fabs(sl_xy_distance(arc->hinge, lines[i].to) - arc->radius) > 0.08 * arc->radius)
            return false;
    }
    return length >= LEAST_SWEEP * arc->radius && length <= MOST_SWEEP * arc->radius;
}

static bool is_fixed(const Search *search, int segment) {
    const int entity = search->all.places.items[segment].entity;
    return search->draft->sheet->entities.items[entity].meaning == SL_MEANING_OBSTACLE ||
           search->draft->roles[entity].fill >= SL_FILL_CARVING;
}

static bool lies_along(SlXYLine line, SlXYLine radius, double slack) {
    return sl_line_distance(radius, line.from) <= slack &&
           sl_line_distance(radius, line.to) <= slack;
}

/* The segment that runs most nearly from the hinge to the tip, or SL_NONE. */
static int find_leaf(Search *search, const Arc *arc, int tip, double *misfit) {
    const SlXYLine radius = {arc->hinge, arc->tips[tip]};
    const double slack = 1.5 * LEAF_SLACK * arc->radius;
    sl_line_index_find_along(search->index, radius, slack, &search->near);
    int best = SL_NONE;
    *misfit = HUGE_VAL;
    for (int i = 0; i < search->near.count; i++) {
        const SlXYLine line = search->all.lines.items[search->near.items[i]];
        const bool is_reversed =
            sl_xy_distance(line.from, radius.to) < sl_xy_distance(line.to, radius.to);
        const double at_tip = sl_xy_distance(is_reversed ? line.from : line.to, radius.to);
        const double at_hinge = sl_xy_distance(is_reversed ? line.to : line.from, radius.from);
        if (at_tip <= slack / 2 && at_hinge <= 1.5 * slack && at_tip + at_hinge < *misfit &&
            !is_fixed(search, search->near.items[i])) {
            best = search->near.items[i];
            *misfit = at_tip + at_hinge;
        }
    }
    return best;
}

static void drop(Search *search, int segment) {
    const SlSegmentPlace place = search->all.places.items[segment];
    search->draft->barriers[place.position] = SL_BARRIER_NONE;
}

/* A leaf may be a slim box of several lines or a filled bar, but is no part of a larger body. */
static void drop_leaf(Search *search, const Arc *arc, int leaf) {
    const SlXYLine line = search->all.lines.items[leaf];
    const SlEntity *entities = search->draft->sheet->entities.items;
    const SlEntity *own = &entities[search->all.places.items[leaf].entity];
    const double slack = 0.6 * LEAF_SLACK * arc->radius;
    sl_line_index_find_along(search->index, line, slack, &search->near);
    for (int i = 0; i < search->near.count; i++) {
        const int entity = search->all.places.items[search->near.items[i]].entity;
        SlRole *role = &search->draft->roles[entity];
        if (entities[entity].layer != own->layer || is_fixed(search, search->near.items[i]) ||
            !lies_along(search->all.lines.items[search->near.items[i]], line, slack))
            continue;
        const bool is_bar = sl_box_holds(sl_box_grow(sl_line_box(line), slack), role->box);
        if (role->fill == SL_FILL_SOLID && !is_bar)
            continue;
        role->fill = is_bar ? SL_FILL_NONE : role->fill;
        drop(search, search->near.items[i]);
    }
}

/* Whether walls other than the door's own lines run along the middle of the doorway. */
static bool is_walled_up(Search *search, SlXYLine doorway) {
    const SlXY along = sl_line_direction(doorway);
    const double reach =
        0.6 * LEAF_SLACK * sl_line_length(doorway) + search->gauge->widest_wall / 2;
    const SlXY middle = sl_line_at(doorway, 0.5);
    sl_line_index_find_in(search->index, sl_box_grow((SlBox){middle, middle}, reach),
                          &search->near);
    for (int i = 0; i < search->near.count; i++) {
        const SlSegmentPlace place = search->all.places.items[search->near.items[i]];
        const SlXYLine line = search->all.lines.items[search->near.items[i]];
        const bool is_wall = sl_barrier_is_wall(search->draft->barriers[place.position]) ||
                             search->draft->roles[place.entity].fill == SL_FILL_SOLID;
        if (is_wall && fabs(sl_xy_cross(along, sl_line_direction(line))) < 0.1 &&
            sl_line_distance(line, sl_line_at(doorway, 0.25)) <= reach &&
            sl_line_distance(line, sl_line_at(doorway, 0.75)) <= reach)
            return true;
    }
    return false;
}

static bool drop_swing(Search *search, const Arc *arc) {
    const SlSegmentPlace place = search->all.places.items[arc->first];
    const SlEntity *entity = &search->draft->sheet->entities.items[place.entity];
    SlRole *role = &search->draft->roles[place.entity];
    const bool is_sector = role->length < 5 * arc->radius;
    if (arc->radius > 0.7 * search->gauge->room || arc->radius < 2 * search->gauge->wall ||
        (role->fill != SL_FILL_NONE && !is_sector) || entity->meaning == SL_MEANING_OBSTACLE)
        return false;
    double misfits[2];
    const int leaves[] = {find_leaf(search, arc, 0, &misfits[0]),
                          find_leaf(search, arc, 1, &misfits[1])};
    if (leaves[0] == SL_NONE && leaves[1] == SL_NONE && entity->meaning != SL_MEANING_DOOR)
        return false;
    role->fill = SL_FILL_NONE;
    for (int i = arc->first; i < arc->end; i++)
        drop(search, i);
    /* A wall may happen to lie along the other radius. A sector draws both. */
    for (int tip = 0; tip < 2; tip++) {
        if (leaves[tip] == SL_NONE)
            continue;
        const SlEntity *other =
            &search->draft->sheet->entities.items[search->all.places.items[leaves[tip]].entity];
        if (other->meaning == entity->meaning &&
            (misfits[tip] <= misfits[!tip] || misfits[tip] < 0.03 * arc->radius))
            drop_leaf(search, arc, leaves[tip]);
    }
    for (int tip = 0; tip < 2; tip++) {
        const SlXYLine doorway = {arc->hinge, arc->tips[!tip]};
        if (leaves[tip] == SL_NONE || leaves[!tip] != SL_NONE)
            continue;
        SlLineVector *list =
            is_walled_up(search, doorway) ? &search->draft->doorways : &search->draft->thresholds;
        SL_VECTOR_PUSH(*list, doorway);
    }
    return true;
}

void sl_draft_drop_swings(SlDraft *draft, const SlGauge *gauge, SlSampleVector *widths) {
    Search search = {.draft = draft, .gauge = gauge};
    sl_draft_list_segments(draft, SL_BARRIER_FAINT, &search.all);
    search.index = sl_line_index_new(search.all.lines.items, search.all.lines.count);
    for (Arc arc = {0}; arc.end < search.all.lines.count;) {
        arc.first = arc.end;
        arc.end = follow_bend(&search, arc.first);
        if (arc.end - arc.first >= 3 && fit_circle(&search, &arc) && drop_swing(&search, &arc))
            SL_VECTOR_PUSH(*widths, (SlSample){arc.radius, arc.radius});
    }
    sl_line_index_free(search.index);
    sl_segment_list_clear(&search.all);
    SL_VECTOR_CLEAR(search.near);
}
