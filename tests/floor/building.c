#include "floor/building.h"

static const double ROOM_AREA = 22;
static const double LEAST_ROOM = 2.6;
static const double DOOR = 0.9;

/* In twentieths of a metre. */
static double draw(GRand *random, double low, double high) {
    return round(20 * g_rand_double_range(random, low, high)) / 20;
}

typedef struct {
    Building *building;
    GRand *random;
    double inner_width, outer_width;
    SlLineVector partitions;
} Builder;

/* Largest first, so that the rooms come to be of like size. */
static void divide(Builder *builder, int room_count) {
    BoxVector *rooms = &builder->building->rooms;
    for (int pass = 0; rooms->count < room_count && pass < 30; pass++) {
        const int count = rooms->count;
        for (int i = 0; i < count && rooms->count < room_count; i++) {
            const SlBox box = rooms->items[i];
            const double span = sl_box_span(box);
            if (span < 2 * LEAST_ROOM + 0.2 || (sl_box_area(box) < 1.3 * ROOM_AREA && pass < 15))
                continue;
            const double cut = draw(builder->random, fmax(LEAST_ROOM, 0.35 * span),
                                    fmin(span - LEAST_ROOM, 0.65 * span));
            SlBox other = box;
            if (sl_box_size(box).x >= sl_box_size(box).y)
                rooms->items[i].max.x = other.min.x = box.min.x + cut;
            else
                rooms->items[i].max.y = other.min.y = box.min.y + cut;
            SL_VECTOR_PUSH(builder->partitions, (SlXYLine){other.min, rooms->items[i].max});
            SL_VECTOR_PUSH(*rooms, other);
        }
    }
}

/* Whether no partition ends on the stretch, or near it. */
static bool is_clear(const Builder *builder, SlXYLine stretch) {
    const SlBox box = sl_box_grow(sl_line_box(stretch), 0.35);
    for (int i = 0; i < builder->partitions.count; i++) {
        const SlXYLine other = builder->partitions.items[i];
        if (!sl_box_meets(box, sl_line_box(other)))
            continue;
        if (sl_line_distance(stretch, other.from) < 0.35 ||
            sl_line_distance(stretch, other.to) < 0.35)
            return false;
    }
    return true;
}

static SlXYLine get_stretch(SlXYLine line, double from, double to) {
    const SlXY along = sl_line_direction(line);
    return (SlXYLine){sl_xy_step(line.from, along, from), sl_xy_step(line.from, along, to)};
}

/* The inside is on an outer wall's left. A partition gets one doorway. */
static void add_wall(Builder *builder, SlXYLine line, bool is_outer, bool *needs_entrance) {
    Building *building = builder->building;
    const double length = sl_line_length(line);
    Wall wall = {.width = is_outer ? builder->outer_width : builder->inner_width,
                 .is_outer = is_outer,
                 .is_joined = {true, false}};
    double start = 0;
    double place = is_outer ? 0.7 : draw(builder->random, 0.4, fmax(0.45, length / 2 - 1.5));
    while (place + 1.35 + is_outer < length) {
        const OpeningKind kind = !is_outer         ? OPENING_DOORWAY
                                 : *needs_entrance ? OPENING_ENTRANCE
                                                   : OPENING_WINDOW;
        const double width = kind == OPENING_WINDOW ? draw(builder->random, 0.8, 1.6) : DOOR;
        Opening opening = {wall, kind, sl_xy_turn_left(sl_line_direction(line))};
        opening.wall.line = get_stretch(line, place, place + width);
        opening.wall.is_joined[0] = false;
        if (!is_clear(builder, opening.wall.line)) {
            place += 0.1;
            continue;
        }
        wall.line = get_stretch(line, start, place);
        SL_VECTOR_PUSH(building->walls, wall);
        SL_VECTOR_PUSH(building->openings, opening);
        wall.is_joined[0] = false;
        *needs_entrance &= !is_outer;
        start = place + width;
        place = is_outer ? start + draw(builder->random, 1.2, 3) : length;
    }
    wall.line = get_stretch(line, start, length);
    wall.is_joined[1] = true;
    SL_VECTOR_PUSH(building->walls, wall);
}

/* NULL if a partition in a hundred found no place for its doorway. */
static Building *try_building(GRand *random, int room_count) {
    Building *building = g_new0(Building, 1);
    Builder builder = {building, random, draw(random, 0.1, 0.2), draw(random, 0.2, 0.4), {0}};
    const double width = draw(random, 1, 1.4) * round(sqrt(room_count * ROOM_AREA));
    const double depth = round(room_count * ROOM_AREA / width);
    building->box = (SlBox){{0, 0}, {width, depth}};
    g_auto(SlXYVector) corners = {0};
    SL_VECTOR_PUSH(corners, (SlXY){0, 0});
    SL_VECTOR_PUSH(corners, (SlXY){width, 0});
    if (room_count >= 6 && g_rand_boolean(random)) {
        const SlXY nook = {round(0.6 * width), round(0.6 * depth)};
        SL_VECTOR_PUSH(corners, (SlXY){width, nook.y});
        SL_VECTOR_PUSH(corners, nook);
        SL_VECTOR_PUSH(corners, (SlXY){nook.x, depth});
        SL_VECTOR_PUSH(building->rooms, (SlBox){{0, 0}, {nook.x, depth}});
        SL_VECTOR_PUSH(building->rooms, (SlBox){{nook.x, 0}, {width, nook.y}});
        SL_VECTOR_PUSH(builder.partitions, (SlXYLine){{nook.x, 0}, nook});
    } else {
        SL_VECTOR_PUSH(corners, building->box.max);
        SL_VECTOR_PUSH(building->rooms, building->box);
    }
    SL_VECTOR_PUSH(corners, (SlXY){0, depth});
    divide(&builder, room_count);
    bool needs_entrance = true;
    for (int i = 0; i < corners.count; i++)
        add_wall(&builder, (SlXYLine){corners.items[i], corners.items[(i + 1) % corners.count]},
                 true, &needs_entrance);
    for (int i = 0; i < builder.partitions.count; i++)
        add_wall(&builder, builder.partitions.items[i], false, &needs_entrance);
    for (int i = 0; i < building->rooms.count; i++) {
        const SlBox room = building->rooms.items[i];
        const SlXY centre = sl_box_centre(room);
        if (fmin(sl_box_size(room).x, sl_box_size(room).y) > 4.4 && g_rand_boolean(random))
            SL_VECTOR_PUSH(building->pillars, sl_box_grow((SlBox){centre, centre}, 0.2));
    }
    for (int i = 0; i < building->openings.count; i++)
        builder.partitions.count -= building->openings.items[i].kind == OPENING_DOORWAY;
    if (builder.partitions.count > room_count / 100)
        g_clear_pointer(&building, building_free);
    SL_VECTOR_CLEAR(builder.partitions);
    return building;
}

Building *building_new(GRand *random, int room_count) {
    Building *building = NULL;
    while (!building)
        building = try_building(random, room_count);
    return building;
}

void building_free(Building *building) {
    SL_VECTOR_CLEAR(building->walls);
    SL_VECTOR_CLEAR(building->openings);
    SL_VECTOR_CLEAR(building->rooms);
    SL_VECTOR_CLEAR(building->pillars);
    g_free(building);
}

SlBox wall_get_body(const Wall *wall) {
    const SlXY along = sl_line_direction(wall->line);
    const SlXY left = sl_xy_turn_left(along);
    const double half = wall->width / 2;
    return sl_line_box((SlXYLine){
        sl_xy_step(sl_xy_step(wall->line.from, along, -half * wall->is_joined[0]), left, -half),
        sl_xy_step(sl_xy_step(wall->line.to, along, half * wall->is_joined[1]), left, half)});
}
