#include "floor/sifting.h"

#include "floor/ink/gauge.h"
#include "floor/ink/looks.h"
#include "floor/ink/tones.h"
#include "floor/vocabulary.h"

typedef bool (*EntityTest)(const SlEntity *entity);

static void drop_if_others_remain(const SlSheet *sheet, bool *counts, EntityTest is_dropped) {
    bool has_others = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        has_others |= counts[i] && !is_dropped(entity) && entity->meaning != SL_MEANING_DOOR;
    }
    for (int i = 0; i < sheet->entities.count && has_others; i++)
        counts[i] &= !is_dropped(&sheet->entities.items[i]);
}

static bool is_invisible(const SlEntity *entity) {
    /* Less than 3% of paint cannot be seen. */
    return (entity->look.stroke & 0xFF) < 8 && (entity->look.fill & 0xFF) < 8;
}

static bool is_note(const SlEntity *entity) {
    return entity->meaning == SL_MEANING_ANNOTATION;
}

static bool is_furniture(const SlEntity *entity) {
    return entity->meaning == SL_MEANING_FURNITURE;
}

static bool covers_page(const SlSheet *sheet, const SlEntity *entity) {
    const SlBox box = sl_entity_get_box(sheet, entity);
    const bool is_box = entity->path_count == 1 && sl_entity_get_path(sheet, entity, 0)->count == 4;
    if (!is_box || entity->meaning != SL_MEANING_UNKNOWN)
        return false;
    if (sl_box_area(sheet->page) == 0)
        return sl_name_is_of_page(entity->name);
    return sl_box_holds(sl_box_grow(box, sl_box_span(sheet->page) / 100), sheet->page);
}

/* A rectangle as large as the page may also be a room with pillars. It is the page if it is blank
 * or named so, or if it has no outline and something large is drawn on it. */
static int drop_page(const SlSheet *sheet, bool *counts, bool may_guess) {
    double largest = 0;
    SlBox all = SL_BOX_EMPTY;
    int count = 0;
    bool has_names = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (!counts[i] || covers_page(sheet, entity))
            continue;
        const SlBox box = sl_entity_get_box(sheet, entity);
        largest = fmax(largest, sl_box_area(box));
        all = sl_box_join(all, box);
        count += entity->shape == SL_NONE;
        has_names |= entity->meaning == SL_MEANING_WALL;
    }
    int unsure = SL_NONE;
    for (int i = 0; i < sheet->entities.count && sl_box_area(all) > 0; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (!counts[i] || !covers_page(sheet, entity))
            continue;
        const double page = sl_box_area(sl_entity_get_box(sheet, entity));
        const bool is_stroked = sl_rgba_shows(entity->look.stroke);
        const bool is_blank = !is_stroked && sl_rgba_get_contrast(entity->look.fill, 1) < 0.03;
        const bool bears_plan =
            largest > 0.25 * page || (count >= 4 && sl_box_area(all) > 0.25 * page);
        const bool bears_pillars =
            count == 0 && !bears_plan && sl_box_area(all) > 3 * largest && !has_names;
        if (sl_name_is_of_page(entity->name) || (is_blank && !bears_pillars)) {
            counts[i] = false;
        } else if (may_guess && (is_blank || (!is_stroked && bears_plan))) {
            counts[i] = false;
            unsure = i;
        }
    }
    return unsure;
}

int sl_sift_notes(const SlSheet *sheet, bool *counts) {
    drop_if_others_remain(sheet, counts, is_invisible);
    drop_if_others_remain(sheet, counts, is_note);
    return sheet->states_floor ? SL_NONE : drop_page(sheet, counts, true);
}

void sl_sift_within_layers(const SlSheet *sheet, bool *counts, int layer_count,
                           bool drops_furniture) {
    g_autofree bool *is_kept = g_new(bool, sheet->entities.count + 1);
    g_autofree bool *has_kept = g_new0(bool, layer_count + 1);
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        is_kept[i] = counts[i] && !is_invisible(entity) && !is_note(entity) &&
                     !(drops_furniture && is_furniture(entity));
    }
    if (!sheet->states_floor)
        drop_page(sheet, is_kept, false);
    for (int i = 0; i < sheet->entities.count; i++)
        has_kept[sheet->entities.items[i].layer] |= is_kept[i];
    for (int i = 0; i < sheet->entities.count; i++)
        counts[i] &= is_kept[i] || !has_kept[sheet->entities.items[i].layer];
}

typedef struct {
    bool has_named_walls;
    SlBox box;
    double length;
    double inner_length; /* within the box of the named walls */
    double paired_length;
    SlBox touched; /* the box of those of its lines that touch the named walls */
    int contacts;  /* with the named walls */
} Layer;

typedef struct {
    SlSegmentList all;
    SlLineVector named;
    SlLineIndex *index, *named_index;
    SlGauge gauge;
    SlBox box;
} Walls;

static bool is_unnamed(const SlDraft *draft, const Walls *walls, int segment) {
    return draft->sheet->entities.items[walls->all.places.items[segment].entity].meaning ==
           SL_MEANING_UNKNOWN;
}

/* Whether the named ink runs along much of its own hull, as the outer walls of a building do. */
static bool goes_round(const Walls *walls) {
    enum {
        PROBES = 20
    };
    g_auto(SlXYVector) hull = {0};
    for (int i = 0; i < walls->named.count; i++) {
        SL_VECTOR_PUSH(hull, walls->named.items[i].from);
        SL_VECTOR_PUSH(hull, walls->named.items[i].to);
    }
    sl_xy_vector_wrap(&hull);
    double balance = 0;
    for (int i = 0; i < hull.count && hull.count > 2; i++) {
        const SlLine side = {hull.items[i], hull.items[(i + 1) % hull.count]};
        for (int j = 0; j < PROBES; j++) {
            const SlXY probe = sl_line_at(side, (j + 0.5) / PROBES);
            const bool is_lined =
                sl_line_index_find_nearest(walls->named_index, probe, walls->gauge.room / 12)
                    .line != SL_NONE;
            balance += sl_line_length(side) * (is_lined - 0.55);
        }
    }
    return balance > 0;
}

static void measure_layers(const SlDraft *draft, const Walls *walls, Layer *layers) {
    const SlBox box = sl_box_grow(walls->box, walls->gauge.widest_wall);
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < walls->all.lines.count; i++) {
        const SlLine line = walls->all.lines.items[i];
        Layer *layer =
            &layers[draft->sheet->entities.items[walls->all.places.items[i].entity].layer];
        if (!is_unnamed(draft, walls, i))
            continue;
        layer->box = sl_box_join(layer->length > 0 ? layer->box : SL_BOX_EMPTY, sl_line_box(line));
        layer->length += sl_line_length(line);
        layer->inner_length += sl_box_holds(box, sl_line_box(line)) ? sl_line_length(line) : 0;
        const double width =
            sl_gauge_find_other_face(&walls->all.lines, walls->index, i, walls->gauge.widest_wall);
        layer->paired_length += width > walls->gauge.wall / 4 ? sl_line_length(line) : 0;
        sl_line_index_find_along(walls->named_index, line, walls->gauge.hairline, &near);
        if (near.count > 0)
            layer->touched =
                sl_box_join(layer->contacts > 0 ? layer->touched : SL_BOX_EMPTY, sl_line_box(line));
        layer->contacts += near.count;
    }
}

static void choose_layers(const SlDraft *draft, Layer *layers, bool *is_kept, bool *is_doubtful,
                          int layer_count) {
    Walls walls = {.box = SL_BOX_EMPTY};
    sl_draft_list_segments(draft, SL_BARRIER_FAINT, &walls.all);
    double named_length = 0;
    for (int i = 0; i < walls.all.lines.count; i++) {
        if (is_unnamed(draft, &walls, i))
            continue;
        SL_VECTOR_PUSH(walls.named, walls.all.lines.items[i]);
        walls.box = sl_box_join(walls.box, sl_line_box(walls.all.lines.items[i]));
        named_length += sl_line_length(walls.all.lines.items[i]);
    }
    walls.index = sl_line_index_new(walls.all.lines.items, walls.all.lines.count);
    walls.named_index = sl_line_index_new(walls.named.items, walls.named.count);
    walls.gauge = sl_gauge_measure(&walls.named, walls.named_index, 0, draft->size);
    measure_layers(draft, &walls, layers);
    const bool is_enclosed = goes_round(&walls);
    for (int i = 0; i < layer_count; i++) {
        const Layer *layer = &layers[i];
        const bool is_attached = layer->contacts >= 2;
        const bool is_inner = layer->inner_length > 0.8 * layer->length;
        const bool is_near = layer->inner_length > 0.4 * layer->length;
        const bool looks_alike =
            walls.gauge.wall == 0 || layer->paired_length > 0.6 * layer->length;
        /* Partitions end on the outline's own sides, or else stand free and are few. */
        const bool is_outline =
            !is_enclosed &&
            sl_box_holds(sl_box_grow(layer->box, walls.gauge.widest_wall), walls.box) &&
            (named_length < layer->length / 2 ||
             (layer->contacts > 0 &&
              sl_box_span(layer->touched) >
                  0.5 * fmin(sl_box_size(layer->box).x, sl_box_size(layer->box).y) &&
              !sl_box_holds(sl_box_grow(layer->box, -walls.gauge.room / 5), layer->touched)));
        is_kept[i] = layer->has_named_walls || is_outline ||
                     (is_attached && is_near && (looks_alike || !is_enclosed));
        is_doubtful[i] =
            !layer->has_named_walls && !is_outline && layer->length > 0 &&
            (is_kept[i] ? !looks_alike || !is_inner : layer->inner_length > walls.gauge.room / 3);
    }
    sl_line_index_free(walls.index);
    sl_line_index_free(walls.named_index);
    SL_VECTOR_CLEAR(walls.named);
    sl_segment_list_clear(&walls.all);
}

void sl_sift_layers(const SlSheet *sheet, double x_scale, bool *counts, bool *is_doubtful,
                    int layer_count) {
    drop_if_others_remain(sheet, counts, is_furniture);
    g_autofree Layer *layers = g_new0(Layer, layer_count + 1);
    g_autofree bool *is_unnamed_in = g_new0(bool, layer_count + 1);
    bool has_named_walls = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        has_named_walls |= layers[entity->layer].has_named_walls |=
            counts[i] && entity->meaning == SL_MEANING_WALL;
        is_unnamed_in[entity->layer] |= counts[i] && entity->meaning == SL_MEANING_UNKNOWN;
    }
    int unnamed_count = 0;
    for (int i = 0; i < layer_count; i++)
        unnamed_count += is_unnamed_in[i] && !layers[i].has_named_walls;
    if (unnamed_count == 0 || !has_named_walls) {
        for (int i = 0; i < layer_count; i++)
            is_doubtful[i] = is_unnamed_in[i] && unnamed_count > 1;
        return;
    }
    g_auto(SlDraft) draft = {0};
    sl_draft_init(&draft, sheet, counts, x_scale);
    sl_draft_assign_roles(&draft, 0);
    g_autofree bool *is_kept = g_new0(bool, layer_count + 1);
    choose_layers(&draft, layers, is_kept, is_doubtful, layer_count);
    for (int i = 0; i < sheet->entities.count; i++)
        counts[i] &= sheet->entities.items[i].meaning != SL_MEANING_UNKNOWN ||
                     is_kept[sheet->entities.items[i].layer];
}
