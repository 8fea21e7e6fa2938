#include "floor/ink/looks.h"

#include "floor/ink/overpainting.h"
#include "floor/ink/tones.h"
#include "geometry/kernel/shape.h"

/* A pen that is this many times finer than that of the walls draws something else. */
static const double FAINTER = 2.6;

/* The entities that look alike. */
typedef struct {
    gint64 key;
    double area, length;
    double slender_area;
    double weight; /* the mean width of its ink */
    double ink_length;
    int piece_count;
    SlXYVector hull;
    double contrast;
    bool is_colorful;
} Style;

typedef struct {
    SlDraft *draft;
    double ground; /* its lightness */
    GHashTable *styles;
} Painting;

static Style *find_style(const Painting *painting, const SlEntity *entity) {
    const SlLook *look = &entity->look;
    const gint64 width = look->width > 0 ? (gint64)lround(10 * log(look->width + 1)) : 0;
    const gint64 key = (gint64)(((guint64)look->fill << 32 | look->stroke) * 1000003 +
                                (guint64)(16 * width + entity->meaning));
    Style *style = g_hash_table_lookup(painting->styles, &key);
    if (!style) {
        style = g_new(Style, 1);
        *style = (Style){.key = key};
        g_hash_table_add(painting->styles, style);
    }
    return style;
}

static void free_style(gpointer data) {
    Style *style = data;
    SL_VECTOR_CLEAR(style->hull);
    g_free(style);
}

static guint hash_style(gconstpointer key) {
    return (guint)(*(const guint64 *)key * G_GUINT64_CONSTANT(0x9E3779B97F4A7C15) >> 32);
}

static double get_thickness(const SlRole *role) {
    return 2 * role->area / role->length;
}

static bool has_fill(const SlEntity *entity, const SlRole *role) {
    return sl_rgba_shows(entity->look.fill) && role->area > 0;
}

/* Dark, or else drawn in long thin strips. Strips with an outline are found later, as cavities. */
static bool looks_solid(const Painting *painting, const SlEntity *entity, const SlRole *role) {
    const Style *style = find_style(painting, entity);
    const double size = painting->draft->size;
    const double contrast = sl_rgba_get_contrast(entity->look.fill, painting->ground);
    const double thickness = 2 * style->area / style->length;
    if (get_thickness(role) > size / 8)
        return false;
    if (contrast >= 0.7)
        return thickness <= size / 15 || sl_box_span(role->box) < size / 8;
    if (contrast >= 0.45 && !sl_rgba_shows(entity->look.stroke) &&
        sl_box_span(role->box) < size / 20)
        return true;
    return contrast >= 0.12 && thickness <= size / 25 && style->slender_area >= 0.5 * style->area &&
           (!sl_rgba_shows(entity->look.stroke) || contrast >= 0.4);
}

static void assign_by_look(const Painting *painting, const SlEntity *entity, SlRole *role) {
    const bool is_stroked = sl_rgba_get_contrast(entity->look.stroke, painting->ground) >= 0.08;
    const bool is_blank = !sl_rgba_shows(entity->look.stroke) && !has_fill(entity, role);
    role->barrier = is_stroked || is_blank ? SL_BARRIER_LINE : SL_BARRIER_NONE;
    if (!has_fill(entity, role))
        return;
    role->fill = looks_solid(painting, entity, role) ? SL_FILL_SOLID : SL_FILL_AREA;
    if (role->fill == SL_FILL_AREA)
        role->barrier = is_stroked ? SL_BARRIER_ROOM : SL_BARRIER_FAINT;
}

static void assign(const Painting *painting, const SlEntity *entity, SlRole *role) {
    const SlDraft *draft = painting->draft;
    const bool is_broad = get_thickness(role) > draft->size / 8;
    switch (entity->meaning) {
    case SL_MEANING_WALL:
    case SL_MEANING_WINDOW:
        role->barrier = entity->meaning == SL_MEANING_WINDOW || entity->is_tagged ? SL_BARRIER_WALL
                                                                                  : SL_BARRIER_LINE;
        role->fill = !has_fill(entity, role) ? SL_FILL_NONE
                     : is_broad              ? SL_FILL_AREA
                                             : SL_FILL_SOLID;
        break;
    case SL_MEANING_OBSTACLE:
        role->barrier = SL_BARRIER_WALL;
        /* The outer wall is often among the obstacles. */
        if (role->area > 0 && !(is_broad && sl_box_area(role->box) > 0.8 * sl_box_area(draft->box)))
            role->fill = SL_FILL_SOLID;
        break;
    case SL_MEANING_DOOR:
        role->barrier = SL_BARRIER_DOOR;
        if (has_fill(entity, role) && draft->sheet->resolution == 0 && entity->path_count == 1 &&
            sl_entity_get_path(draft->sheet, entity, 0)->count == 4 && !is_broad)
            role->fill = SL_FILL_OPENING;
        break;
    case SL_MEANING_FLOOR:
    case SL_MEANING_ROOM:
        role->fill = role->area > 0 ? SL_FILL_AREA : SL_FILL_NONE;
        if (entity->meaning == SL_MEANING_ROOM)
            role->barrier = SL_BARRIER_ROOM;
        else
            role->barrier = entity->is_tagged || !sl_rgba_shows(entity->look.stroke)
                                ? SL_BARRIER_FAINT
                                : SL_BARRIER_LINE;
        break;
    default:
        assign_by_look(painting, entity, role);
    }
}

static bool is_wall_ink(const SlRole *role) {
    return role->fill == SL_FILL_SOLID || sl_barrier_is_wall(role->barrier);
}

static double get_ink_length(const SlRole *role) {
    return role->fill == SL_FILL_SOLID ? role->length / 2 : role->length;
}

static double get_weight(const SlEntity *entity, const SlRole *role) {
    return entity->look.width + (role->fill == SL_FILL_SOLID ? get_thickness(role) : 0);
}

static int compare_weights(gconstpointer first, gconstpointer second) {
    const Style *a = *(Style *const *)first;
    const Style *b = *(Style *const *)second;
    return a->weight != b->weight ? (a->weight < b->weight) - (a->weight > b->weight)
                                  : (a->key > b->key) - (a->key < b->key);
}

/* Heaviest first. */
static GPtrArray *weigh_styles(const Painting *painting) {
    const SlDraft *draft = painting->draft;
    GPtrArray *styles = g_ptr_array_new();
    for (int i = 0; i < draft->sheet->entities.count; i++) {
        const SlEntity *entity = &draft->sheet->entities.items[i];
        const SlRole *role = &draft->roles[i];
        Style *style = find_style(painting, entity);
        if (!is_wall_ink(role) || entity->look.is_dashed)
            continue;
        if (style->ink_length == 0)
            g_ptr_array_add(styles, style);
        const bool is_solid = role->fill == SL_FILL_SOLID;
        style->ink_length += get_ink_length(role);
        style->weight +=
            (get_weight(entity, role) - style->weight) * get_ink_length(role) / style->ink_length;
        style->piece_count += entity->path_count;
        const SlSheetPath *last = sl_entity_get_path(draft->sheet, entity, entity->path_count - 1);
        for (int j = sl_entity_get_path(draft->sheet, entity, 0)->first;
             j < last->first + last->count; j++)
            SL_VECTOR_PUSH(style->hull, draft->sheet->positions.items[j]);
        const SlRgba ink = is_solid ? entity->look.fill : entity->look.stroke;
        style->is_colorful = sl_rgba_is_colorful(ink);
        style->contrast = sl_rgba_shows(ink) ? sl_rgba_get_contrast(ink, painting->ground) : 1;
    }
    g_ptr_array_sort(styles, compare_weights);
    return styles;
}

/* Pens are fine beside the drawing. Ink that is not may be a partition, even beside thick walls. */
static double find_thinnest_wall(double usual, double size) {
    return CLAMP(size / 250, usual / 5, usual / FAINTER);
}

/* What ink must be like to be a wall. */
typedef struct {
    double weight;
    double contrast;
    bool is_grey;
} WallInk;

/* Takes the heaviest styles until they suffice for the outer walls and some inner ones. Other ink
 * is a wall if it is nearly as heavy and dark as theirs. If they never suffice, all ink is. */
static WallInk find_wall_ink(const GPtrArray *styles, SlBox whole, bool is_grey) {
    g_auto(SlXYVector) hull = {0};
    int piece_count = 0;
    double length = 0;
    double palest = 1;
    const Style *longest = NULL;
    for (guint i = 0; i < styles->len; i++) {
        const Style *style = styles->pdata[i];
        if (is_grey && style->is_colorful)
            continue;
        for (int j = 0; j < style->hull.count; j++)
            SL_VECTOR_PUSH(hull, style->hull.items[j]);
        const double perimeter = sl_xy_vector_wrap_and_measure(&hull);
        piece_count += style->piece_count;
        length += style->ink_length;
        palest = fmin(palest, style->contrast);
        longest = !longest || style->ink_length > longest->ink_length ? style : longest;
        /* Walls in many pieces have lost much of their length to doors and windows. */
        if (length >= (piece_count >= 10 ? 0.8 : 1.15) * perimeter &&
            sl_positions_area(hull.items, hull.count) >= 0.12 * sl_box_area(whole))
            return (WallInk){
                fmin(style->weight, find_thinnest_wall(longest->weight, sqrt(sl_box_area(whole)))),
                fmin(palest, 0.65 * longest->contrast), is_grey};
    }
    return (WallInk){0};
}

static double fade_thin_ink(const Painting *painting, double wall_width) {
    const SlDraft *draft = painting->draft;
    g_autoptr(GPtrArray) styles = weigh_styles(painting);
    const WallInk grey = find_wall_ink(styles, draft->box, true);
    const WallInk any = find_wall_ink(styles, draft->box, false);
    WallInk least = grey.is_grey && grey.weight >= any.weight / FAINTER ? grey : any;
    if (wall_width > 0 && wall_width <= FAINTER * least.weight)
        least = (WallInk){.weight = wall_width <= least.weight ? 0 : wall_width / FAINTER};
    double faint_width = 0;
    for (int i = 0; i < draft->sheet->entities.count; i++) {
        const SlEntity *entity = &draft->sheet->entities.items[i];
        SlRole *role = &draft->roles[i];
        const Style *style = find_style(painting, entity);
        if (sl_meaning_is_of_building(entity->meaning) || !is_wall_ink(role) ||
            (fmax(style->weight, get_weight(entity, role)) >= least.weight &&
             style->contrast >= least.contrast && !(least.is_grey && style->is_colorful)))
            continue;
        role->barrier = SL_BARRIER_FAINT;
        role->fill = role->fill == SL_FILL_SOLID ? SL_FILL_NONE : role->fill;
        faint_width = fmax(faint_width, CLAMP(style->weight, least.weight / 10, least.weight));
    }
    return faint_width;
}

/* Dashes stand for what is overhead, hidden or gone, unless there is little else. */
static void drop_dashed(SlDraft *draft) {
    const SlSheet *sheet = draft->sheet;
    double lengths[2] = {0};
    for (int i = 0; i < sheet->entities.count; i++)
        lengths[sheet->entities.items[i].look.is_dashed] +=
            is_wall_ink(&draft->roles[i]) * draft->roles[i].length;
    for (int i = 0;
         i < sheet->entities.count && lengths[false] > 0.5 * sl_box_perimeter(draft->box); i++) {
        SlRole *role = &draft->roles[i];
        if (sheet->entities.items[i].look.is_dashed && sl_barrier_is_wall(role->barrier) &&
            sheet->entities.items[i].meaning != SL_MEANING_WINDOW)
            role->barrier = role->fill == SL_FILL_NONE ? SL_BARRIER_NONE : SL_BARRIER_FAINT;
    }
}

/* Where walls are drawn, the outlines of rooms would only close their doorways. Where none are, the
 * edges of areas are all the walls that there are. */
static void settle_areas(SlDraft *draft) {
    const SlSheet *sheet = draft->sheet;
    double walls = 0;
    double lines = 0;
    double outlines = 0;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlRole *role = &draft->roles[i];
        const SlEntity *entity = &sheet->entities.items[i];
        if (role->fill == SL_FILL_AREA && entity->meaning != SL_MEANING_WALL)
            outlines += role->length;
        else if (entity->meaning == SL_MEANING_WALL ||
                 (role->fill == SL_FILL_SOLID && entity->meaning != SL_MEANING_OBSTACLE))
            walls += get_ink_length(role);
        lines += is_wall_ink(role) * get_ink_length(role);
    }
    for (int i = 0; i < sheet->entities.count; i++) {
        SlRole *role = &draft->roles[i];
        const SlEntity *entity = &sheet->entities.items[i];
        if (role->fill != SL_FILL_AREA || entity->is_tagged)
            continue;
        if (sl_meaning_is_area(entity->meaning) && walls > 0.35 * outlines)
            role->barrier = SL_BARRIER_FAINT;
        else if (!sl_meaning_is_of_building(entity->meaning) && lines < 0.1 * outlines)
            role->barrier = SL_BARRIER_ROOM;
    }
}

static void spread_barriers(SlDraft *draft) {
    const SlSheet *sheet = draft->sheet;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        for (int j = 0; j < entity->path_count; j++) {
            const SlSheetPath *path = sl_entity_get_path(sheet, entity, j);
            /* A fill closes an open path, but its stroke does not. */
            const bool is_stroked = sl_rgba_shows(entity->look.stroke);
            const int count = path->count - !(path->is_closed ||
                                              (!is_stroked && sl_sheet_path_is_ring(entity, path)));
            for (int k = 0; k < count; k++)
                draft->barriers[path->first + k] = draft->roles[i].barrier;
        }
    }
}

SlLooks sl_draft_assign_roles(SlDraft *draft, double wall_width) {
    const SlSheet *sheet = draft->sheet;
    g_autoptr(GHashTable) styles =
        g_hash_table_new_full(hash_style, g_int64_equal, free_style, NULL);
    const Painting painting = {draft, sl_draft_find_ground(draft), styles};
    SlLooks looks = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlRole *role = &draft->roles[i];
        Style *style = find_style(&painting, &sheet->entities.items[i]);
        style->area += role->area;
        style->length += role->length;
        /* At least six times as long as wide. */
        style->slender_area += role->length * role->length >= 32 * role->area ? role->area : 0;
        looks.has_named_walls |= sheet->entities.items[i].meaning == SL_MEANING_WALL;
        looks.has_named_areas |=
            sl_meaning_is_area(sheet->entities.items[i].meaning) && role->area > 0;
    }
    for (int i = 0; i < sheet->entities.count; i++)
        assign(&painting, &sheet->entities.items[i], &draft->roles[i]);
    drop_dashed(draft);
    sl_draft_find_overpainting(draft, painting.ground);
    looks.faint_width = fade_thin_ink(&painting, wall_width);
    settle_areas(draft);
    spread_barriers(draft);
    for (int i = 0; i < sheet->entities.count; i++)
        looks.has_bare_lines |= draft->roles[i].barrier == SL_BARRIER_LINE &&
                                sheet->entities.items[i].look.width < draft->size / 250;
    return looks;
}
