#include "floor/wall-layers.h"

#include "floor/ink/gauge.h"
#include "floor/ink/looks.h"

/* The lengths are of its unnamed ink. */
typedef struct {
    bool has_walls; /* by name, or taken so */
    bool has_unnamed;
    bool is_kept;
    SlBox box;
    SlBox touched; /* the box of those of its lines that touch the known walls */
    int contacts;
    double length;
    double inner_length;   /* within the box of the known walls */
    double paired_length;  /* of double lines */
    double aligned_length; /* on the known walls, or across their openings */
} Layer;

typedef struct {
    const SlDraft *draft;
    Layer *layers;
    SlSegmentList all;
    SlLineVector known;
    SlLineIndex *index, *known_index;
    SlGauge gauge;
    SlBox box;
    double length;
} Walls;

static const SlEntity *get_entity(const Walls *walls, int segment) {
    return &walls->draft->sheet->entities.items[walls->all.places.items[segment].entity];
}

static bool is_known(const Walls *walls, int segment) {
    const SlEntity *entity = get_entity(walls, segment);
    return entity->meaning != SL_MEANING_UNKNOWN || walls->layers[entity->layer].is_kept;
}

/* The length of a layer's double lines, if they are most of it and could go round a building. */
static double rate_as_walls(const SlLineVector *lines, double size) {
    g_autoptr(SlLineIndex) index = sl_line_index_new(lines->items, lines->count);
    const SlGauge gauge = sl_gauge_measure(lines, index, 0, size);
    SlBox box = SL_BOX_EMPTY;
    double lengths[2] = {0};
    for (int i = 0; i < lines->count && gauge.wall > 0; i++) {
        box = sl_box_join(box, sl_line_box(lines->items[i]));
        const bool is_paired = sl_line_length(lines->items[i]) > gauge.wall &&
                               sl_gauge_find_other_face(lines, index, i, gauge.widest_wall) > 0;
        lengths[is_paired] += sl_line_length(lines->items[i]);
    }
    return lengths[true] > lengths[false] && lengths[true] > sl_box_perimeter(box) &&
                   sl_box_span(box) > size / 4
               ? lengths[true]
               : 0;
}

/* SL_NONE if no layer looks like walls. */
static int guess_wall_layer(const Walls *walls, int layer_count) {
    /* Each rating casts thousands of rays. */
    enum {
        MAX_RATED = 100
    };
    g_autofree SlLineVector *lines = g_new0(SlLineVector, layer_count);
    for (int i = 0; i < walls->all.lines.count; i++)
        if (!is_known(walls, i))
            SL_VECTOR_PUSH(lines[get_entity(walls, i)->layer], walls->all.lines.items[i]);
    int best = SL_NONE;
    double most = 0;
    for (int i = 0, rated = 0; i < layer_count; i++) {
        const double rating = lines[i].count >= 8 && rated++ < MAX_RATED
                                  ? rate_as_walls(&lines[i], walls->draft->size)
                                  : 0;
        best = rating > most ? i : best;
        most = fmax(most, rating);
        SL_VECTOR_CLEAR(lines[i]);
    }
    return best;
}

/* Whether the known ink runs along much of its own hull, as the outer walls of a building do. */
static bool goes_round(const Walls *walls) {
    enum {
        PROBES = 20
    };
    g_auto(SlXYVector) hull = {0};
    for (int i = 0; i < walls->known.count; i++) {
        SL_VECTOR_PUSH(hull, walls->known.items[i].from);
        SL_VECTOR_PUSH(hull, walls->known.items[i].to);
    }
    sl_xy_vector_wrap(&hull);
    double balance = 0;
    for (int i = 0; i < hull.count && hull.count > 2; i++) {
        const SlXYLine side = {hull.items[i], hull.items[(i + 1) % hull.count]};
        for (int j = 0; j < PROBES; j++) {
            const SlXY probe = sl_line_at(side, (j + 0.5) / PROBES);
            const bool is_lined =
                sl_line_index_find_nearest(walls->known_index, probe, walls->gauge.room / 12)
                    .line != SL_NONE;
            balance += sl_line_length(side) * (is_lined - 0.55);
        }
    }
    return balance > 0;
}

/* Whether a known line that is parallel to this one lies at the place. */
static bool has_parallel_at(const Walls *walls, SlXYLine line, SlXY place, SlIntVector *near) {
    const double reach = fmax(walls->gauge.hairline, walls->gauge.wall / 2);
    sl_line_index_find_in(walls->known_index, sl_box_grow((SlBox){place, place}, reach), near);
    for (int i = 0; i < near->count; i++) {
        const SlXYLine other = walls->known.items[near->items[i]];
        if (fabs(sl_xy_cross(sl_line_direction(line), sl_line_direction(other))) < 0.05 &&
            sl_line_distance(other, place) <= reach)
            return true;
    }
    return false;
}

static void measure_layers(const Walls *walls) {
    const SlBox box = sl_box_grow(walls->box, walls->gauge.widest_wall);
    g_auto(SlIntVector) near = {0};
    for (int i = 0; i < walls->all.lines.count; i++) {
        const SlXYLine line = walls->all.lines.items[i];
        const double length = sl_line_length(line);
        Layer *layer = &walls->layers[get_entity(walls, i)->layer];
        if (is_known(walls, i))
            continue;
        layer->box = sl_box_join(layer->box, sl_line_box(line));
        layer->length += length;
        layer->inner_length += sl_box_holds(box, sl_line_box(line)) ? length : 0;
        const double width =
            sl_gauge_find_other_face(&walls->all.lines, walls->index, i, walls->gauge.widest_wall);
        layer->paired_length += width > walls->gauge.wall / 4 ? length : 0;
        if (has_parallel_at(walls, line, line.from, &near) &&
            has_parallel_at(walls, line, line.to, &near))
            layer->aligned_length += length;
        sl_line_index_find_along(walls->known_index, line, walls->gauge.hairline, &near);
        layer->touched =
            near.count > 0 ? sl_box_join(layer->touched, sl_line_box(line)) : layer->touched;
        layer->contacts += near.count;
    }
}

/* Partitions end on the outline's own sides, or else stand free and are few. */
static bool is_outline(const Walls *walls, const Layer *layer) {
    const SlXY size = sl_box_size(layer->box);
    const bool is_met =
        sl_box_span(layer->touched) > 0.5 * fmin(size.x, size.y) &&
        !sl_box_holds(sl_box_grow(layer->box, -walls->gauge.room / 5), layer->touched);
    return sl_box_holds(sl_box_grow(layer->box, walls->gauge.widest_wall), walls->box) &&
           (is_met || walls->length < layer->length / 2);
}

static void add_further_layers(Walls *walls, bool *is_doubtful, int layer_count) {
    for (int i = 0; i < walls->all.lines.count; i++) {
        const SlXYLine line = walls->all.lines.items[i];
        if (!is_known(walls, i))
            continue;
        SL_VECTOR_PUSH(walls->known, line);
        walls->box = sl_box_join(walls->box, sl_line_box(line));
        walls->length += sl_line_length(line);
    }
    g_autoptr(SlLineIndex) index = walls->index =
        sl_line_index_new(walls->all.lines.items, walls->all.lines.count);
    g_autoptr(SlLineIndex) known_index = walls->known_index =
        sl_line_index_new(walls->known.items, walls->known.count);
    walls->gauge = sl_gauge_measure(&walls->known, known_index, 0, walls->draft->size);
    measure_layers(walls);
    const bool is_enclosed = goes_round(walls);
    for (int i = 0; i < layer_count; i++) {
        Layer *layer = &walls->layers[i];
        layer->is_kept |= layer->has_walls || (!is_enclosed && is_outline(walls, layer));
        if (layer->is_kept || layer->length == 0)
            continue;
        const bool looks_alike =
            walls->gauge.wall == 0 || layer->paired_length > 0.6 * layer->length;
        /* Lintels and foundations follow the walls, and would close their doorways. */
        const bool repeats = is_enclosed && layer->aligned_length > 0.5 * layer->length;
        layer->is_kept = layer->contacts >= 2 && layer->inner_length > 0.4 * layer->length &&
                         !repeats &&
                         (looks_alike || (!is_enclosed && layer->length < walls->length));
        is_doubtful[i] = layer->is_kept ? !looks_alike || layer->inner_length < 0.8 * layer->length
                                        : layer->inner_length > walls->gauge.room / 3;
    }
    SL_VECTOR_CLEAR(walls->known);
}

void sl_choose_wall_layers(const SlSheet *sheet, double x_scale, bool *counts, bool *is_doubtful,
                           int layer_count) {
    g_autofree Layer *layers = g_new0(Layer, layer_count + 1);
    for (int i = 0; i < layer_count; i++)
        layers[i] = (Layer){.box = SL_BOX_EMPTY, .touched = SL_BOX_EMPTY};
    bool has_walls = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        has_walls |= layers[entity->layer].has_walls |=
            counts[i] && entity->meaning == SL_MEANING_WALL;
        layers[entity->layer].has_unnamed |= counts[i] && entity->meaning == SL_MEANING_UNKNOWN;
    }
    int unnamed_count = 0;
    for (int i = 0; i < layer_count; i++)
        unnamed_count += layers[i].has_unnamed && !layers[i].has_walls;
    if (unnamed_count <= !has_walls)
        return;

    g_auto(SlDraft) draft = {0};
    sl_draft_init(&draft, sheet, counts, x_scale);
    sl_draft_assign_roles(&draft, 0);
    Walls walls = {.draft = &draft, .layers = layers, .box = SL_BOX_EMPTY};
    sl_draft_list_segments(&draft, has_walls ? SL_BARRIER_FAINT : SL_BARRIER_ROOM, &walls.all);
    const int guessed = has_walls ? SL_NONE : guess_wall_layer(&walls, layer_count);
    if (guessed != SL_NONE)
        layers[guessed].is_kept = true;
    if (has_walls || guessed != SL_NONE)
        add_further_layers(&walls, is_doubtful, layer_count);
    for (int i = 0; i < layer_count && !has_walls; i++) {
        /* What is only faint there may still close the outline. */
        layers[i].is_kept |= guessed == SL_NONE || layers[i].length == 0;
        is_doubtful[i] |= guessed == SL_NONE && layers[i].has_unnamed;
    }
    sl_segment_list_clear(&walls.all);
    for (int i = 0; i < sheet->entities.count; i++)
        counts[i] &= sheet->entities.items[i].meaning != SL_MEANING_UNKNOWN ||
                     layers[sheet->entities.items[i].layer].is_kept;
}
