#include "formats/plainness.h"

#include "floor/crowding.h"
#include "floor/ink/tones.h"
#include "floor/line-index.h"

/* Of the drawing's span. Nearer lines coincide. */
static const double SLACK = 1e-6;

/* The rings' walls, in the file's coordinates. */
typedef struct {
    SlLineVector lines;
    SlIntVector rings; /* of each line */
    SlLineIndex *index;
    SlBox box;
    double length;
} Outlines;

static void clear_outlines(Outlines *outlines) {
    SL_VECTOR_CLEAR(outlines->lines);
    SL_VECTOR_CLEAR(outlines->rings);
    sl_line_index_free(outlines->index);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Outlines, clear_outlines)

static SlXY to_position(const SlPoint *point) {
    return (SlXY){mpq_get_d(point->x), mpq_get_d(point->y)};
}

static Outlines list_outlines(const SlPlan *plan) {
    Outlines outlines = {.box = SL_BOX_EMPTY};
    for (int ring = 0; ring < plan->count; ring++) {
        const SlPointList *points = plan->items[ring].points;
        for (int i = 0; i < points->count; i++) {
            const SlXYLine line = {to_position(points->items[i]),
                                   to_position(points->items[(i + 1) % points->count])};
            if (!(sl_line_length(line) > 0 && sl_line_length(line) < 1e100))
                continue;
            SL_VECTOR_PUSH(outlines.lines, line);
            SL_VECTOR_PUSH(outlines.rings, ring);
            sl_box_include(&outlines.box, line.from);
            outlines.length += sl_line_length(line);
        }
    }
    outlines.index = sl_line_index_new(outlines.lines.items, outlines.lines.count);
    return outlines;
}

bool sl_gallery_contains_position(const SlGallery *gallery, SlXY position) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    mpq_set_d(x, position.x);
    mpq_set_d(y, position.y);
    g_autoptr(SlPoint) point = sl_point_new(x, y);
    mpq_clears(x, y, NULL);
    return sl_gallery_contains(gallery, point);
}

/* On the floor, or in a large hole. In a small one it may only cross out a pillar. */
static bool is_enclosed(const Outlines *outlines, const SlGallery *gallery, SlXYLine line,
                        double span) {
    static const SlXY WAYS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const SlXY middle = sl_line_at(line, 0.5);
    if (sl_gallery_contains_position(gallery, middle))
        return true;
    double widest = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(WAYS); i++) {
        const SlLineHit hit = sl_line_index_cast(outlines->index, middle, WAYS[i], 0, 2 * span);
        if (hit.line == SL_NONE)
            return false;
        widest = fmax(widest, hit.distance);
    }
    return widest > span / 8;
}

typedef struct {
    bool is_on_floor;
    bool is_beside_floor; /* and long beside the rings */
} LooseInk;

/* Ink that is part of no ring. */
static LooseInk find_loose_ink(const SlSheet *sheet, const bool *counts, const Outlines *outlines,
                               const SlGallery *gallery) {
    const double span = sl_box_span(outlines->box);
    double inner = 0;
    double outer = 0;
    for (int i = 0; i < sheet->entities.count && inner <= span / 25; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        for (int j = 0; j < entity->path_count && counts[i] && entity->meaning != SL_MEANING_DOOR;
             j++) {
            const SlSheetPath *path = sl_entity_get_path(sheet, entity, j);
            const SlXY *positions = sl_sheet_path_get_positions(sheet, path);
            for (int k = 0;
                 k < sl_sheet_path_get_segment_count(path) &&
                 (entity->shape == SL_NONE || (entity->path_count > 1 && !path->is_closed));
                 k++) {
                const SlXYLine line = {positions[k], positions[(k + 1) % path->count]};
                const SlXY middle = sl_line_at(line, 0.5);
                /* A hatch follows a curved outline only roughly. */
                if (sl_line_index_find_nearest(outlines->index, middle,
                                               SLACK * span + sl_line_length(line) / 16 *
                                                                  sl_rgba_shows(entity->look.fill))
                        .line == SL_NONE)
                    *(is_enclosed(outlines, gallery, line, span) ? &inner : &outer) +=
                        sl_line_length(line);
            }
        }
    }
    return (LooseInk){inner > span / 25, outer > outlines->length / 2};
}

typedef struct {
    bool cross;
    bool part_floor; /* a shared wall has floor on both sides */
    bool abut;
} Contacts;

static Contacts find_contacts(const Outlines *outlines, const SlGallery *gallery) {
    const double slack = SLACK * sl_box_span(outlines->box);
    Contacts contacts = {0};
    g_auto(SlIntVector) near = {0};
    /* Long, slanted walls of one ring may all be near each other. */
    gint64 work = 0;
    for (int i = 0; i < outlines->lines.count && !contacts.part_floor && work < SL_MAX_NEAR_PAIRS;
         i++, work += near.count) {
        const SlXYLine line = outlines->lines.items[i];
        const SlXY middle = sl_line_at(line, 0.5);
        const SlXY left = sl_xy_turn_left(sl_line_direction(line));
        sl_line_index_find_along(outlines->index, line, slack, &near);
        for (int j = 0; j < near.count; j++) {
            const SlXYLine other = outlines->lines.items[near.items[j]];
            if (outlines->rings.items[near.items[j]] == outlines->rings.items[i])
                continue;
            contacts.cross |= sl_lines_cross(line, other, slack);
            if (sl_line_distance(other, middle) > slack ||
                fabs(sl_xy_dot(left, sl_line_direction(other))) > 1e-3)
                continue;
            contacts.abut = true;
            contacts.part_floor |=
                sl_gallery_contains_position(gallery, sl_xy_step(middle, left, 3 * slack)) &&
                sl_gallery_contains_position(gallery, sl_xy_step(middle, left, -3 * slack));
        }
    }
    return contacts;
}

void sl_measure_outlines(const SlGallery *gallery, double x_scale, double *width, double *area) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    double length = 0;
    for (int i = 0; i < sl_gallery_get_ring_count(gallery); i++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, i);
        for (int j = 0; j < ring->count; j++) {
            const SlXY along =
                sl_xy_minus(to_position(vertices->items[ring->vertices[j]]),
                            to_position(vertices->items[ring->vertices[(j + 1) % ring->count]]));
            length += hypot(along.x * x_scale, along.y);
        }
    }
    mpq_t exact;
    mpq_init(exact);
    sl_gallery_area(gallery, exact);
    *area = mpq_get_d(exact) * x_scale;
    *width = 2 * *area / length;
    mpq_clear(exact);
}

static double measure_largest_ring(const SlPlan *rings) {
    double largest = 0;
    for (int i = 0; i < rings->count; i++) {
        mpq_t area;
        mpq_init(area);
        sl_point_list_add_area(rings->items[i].points, area);
        largest = fmax(largest, fabs(mpq_get_d(area)));
        mpq_clear(area);
    }
    return largest;
}

static bool has_meaning(const SlSheet *sheet, const bool *counts, SlMeaning meaning) {
    for (int i = 0; i < sheet->entities.count; i++)
        if (counts[i] && sheet->entities.items[i].meaning == meaning)
            return true;
    return false;
}

/* Obstacles are dark or blank as a rule, and rooms pale. */
static bool has_pale_shapes(const SlSheet *sheet, const bool *counts) {
    int count = 0;
    for (int i = 0; i < sheet->entities.count; i++) {
        const double contrast = sl_rgba_get_contrast(sheet->entities.items[i].look.fill, 1);
        count += counts[i] && contrast > 0.02 && contrast < 0.4;
    }
    return count >= 3;
}

SlPlainness sl_judge_plainness(const SlImport *import, const bool *counts, const SlPlan *rings,
                               const SlGallery *gallery) {
    const SlSheet *sheet = import->sheet;
    if (sheet->states_floor && import->shapes.count == 1 && sheet->entities.count == 1)
        return SL_PLAINNESS_PLAIN;
    g_auto(Outlines) outlines = list_outlines(rings);
    if (outlines.lines.count == 0)
        return SL_PLAINNESS_PLAIN;
    const LooseInk loose = find_loose_ink(sheet, counts, &outlines, gallery);
    const Contacts contacts = find_contacts(&outlines, gallery);
    if (sheet->states_floor)
        return loose.is_on_floor || contacts.part_floor ? SL_PLAINNESS_UNSURE : SL_PLAINNESS_PLAIN;
    if (loose.is_on_floor || contacts.cross || contacts.part_floor)
        return SL_PLAINNESS_PLAN;
    if (loose.is_beside_floor)
        return SL_PLAINNESS_STRAYS;
    double width = 0;
    double area = 0;
    sl_measure_outlines(gallery, 1, &width, &area);
    const double box = sl_box_area(outlines.box);
    if (area < 0.35 * box && width < 0.12 * sqrt(box))
        return SL_PLAINNESS_THIN;
    if (has_meaning(sheet, counts, SL_MEANING_OBSTACLE))
        return SL_PLAINNESS_PLAIN;
    const double holes = 1 - area / measure_largest_ring(rings);
    const bool has_rooms = has_meaning(sheet, counts, SL_MEANING_ROOM);
    if (holes > 0.4 && (contacts.abut || has_rooms))
        return SL_PLAINNESS_PLAN;
    const bool has_islands =
        sl_gallery_get_hole_count(gallery) > 0 && sl_gallery_get_part_count(gallery) > 1;
    return holes > (contacts.abut || has_rooms || has_pale_shapes(sheet, counts) ? 0.15 : 0.4) ||
                   has_islands
               ? SL_PLAINNESS_UNSURE
               : SL_PLAINNESS_PLAIN;
}
