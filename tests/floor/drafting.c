#include "floor/drafting.h"

#include "floor/line-index.h"

typedef struct {
    const char *layer;
    double width;
    const char *color;
    bool is_closed, is_filled;
} Pen;

typedef struct {
    const Building *building;
    const Manner *manner;
    GRand *random;
    GString *text;
} Board;

static const double THIN = 0.012;

SlXY manner_place(const Manner *manner, SlXY place) {
    const SlXY x_axis = {manner->scale * cos(manner->angle), manner->scale * sin(manner->angle)};
    return sl_xy_step(sl_xy_step(manner->offset, x_axis, place.x), sl_xy_turn_left(x_axis),
                      place.y);
}

double manner_get_width(const Manner *manner, const Wall *wall) {
    return manner->walls == WALLS_BARE ? 0 : wall->width;
}

static void write_svg(const Board *board, Pen pen, const SlXY *places, int count) {
    const char *color = pen.color ? pen.color : "black";
    if (board->manner->has_layers)
        g_string_append_printf(board->text, "<g id='%s'>", pen.layer);
    g_string_append(board->text, "<path d='M");
    for (int i = 0; i < count; i++) {
        const SlXY place = manner_place(board->manner, places[i]);
        g_string_append_printf(board->text, " %.12g %.12g", place.x, place.y);
    }
    g_string_append_printf(
        board->text, "%s' fill='%s' stroke='%s' stroke-width='%g'/>%s\n", pen.is_closed ? "z" : "",
        pen.is_filled ? color : "none", pen.is_filled ? "none" : color,
        fmax(pen.width, THIN) * board->manner->scale, board->manner->has_layers ? "</g>" : "");
}

static void write_dxf(const Board *board, Pen pen, const SlXY *places, int count) {
    const char *layer = board->manner->has_layers ? pen.layer : "0";
    if (pen.is_filled)
        g_string_append_printf(board->text,
                               "0\nHATCH\n8\n%s\n70\n0\n91\n1\n92\n2\n72\n0\n73\n1\n93\n%d\n",
                               layer, count);
    else
        g_string_append_printf(board->text, "0\nLWPOLYLINE\n8\n%s\n70\n%d\n43\n%g\n", layer,
                               pen.is_closed,
                               pen.width > 0.05 ? pen.width * board->manner->scale : 0);
    for (int i = 0; i < count; i++) {
        const SlXY place = manner_place(board->manner, places[i]);
        g_string_append_printf(board->text, "10\n%.12g\n20\n%.12g\n", place.x, place.y);
    }
}

static void draw_path(const Board *board, Pen pen, const SlXY *places, int count) {
    (board->manner->is_svg ? write_svg : write_dxf)(board, pen, places, count);
}

static void draw_line(const Board *board, Pen pen, SlXYLine line) {
    draw_path(board, pen, (const SlXY[]){line.from, line.to}, 2);
}

static void draw_box(const Board *board, Pen pen, SlBox box) {
    pen.is_closed = true;
    draw_path(board, pen,
              (const SlXY[]){box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}}, 4);
}

static SlXYLine shift(SlXYLine line, double distance) {
    const SlXY left = sl_xy_turn_left(sl_line_direction(line));
    return (SlXYLine){sl_xy_step(line.from, left, distance), sl_xy_step(line.to, left, distance)};
}

static SlXYLine lengthen(SlXYLine line, double before, double after) {
    const SlXY along = sl_line_direction(line);
    return (SlXYLine){sl_xy_step(line.from, along, -before), sl_xy_step(line.to, along, after)};
}

/* Up to a few millimetres too long or too short. */
static SlXYLine slip(const Board *board, SlXYLine line) {
    return lengthen(line, g_rand_double_range(board->random, -0.004, 0.004),
                    g_rand_double_range(board->random, -0.004, 0.004));
}

/* What is left of an upright side of a body outside the others. */
static void draw_trimmed(const Board *board, Pen pen, SlXYLine side, const SlLineIndex *bodies) {
    const SlXY along = sl_line_direction(side);
    const SlXYLine outside = shift(side, -1e-6);
    g_auto(SlIntVector) near = {0};
    sl_line_index_find_in(bodies, sl_line_box(outside), &near);
    g_auto(SlSampleVector) hidden = {0};
    for (int i = 0; i < near.count; i++) {
        const SlBox body = wall_get_body(&board->building->walls.items[near.items[i]]);
        const double a = sl_xy_dot(sl_xy_minus(body.min, side.from), along);
        const double b = sl_xy_dot(sl_xy_minus(body.max, side.from), along);
        SL_VECTOR_PUSH(hidden, (SlSample){fmin(a, b), fmax(a, b)});
    }
    SL_VECTOR_PUSH(hidden, (SlSample){sl_line_length(side), 0});
    sl_samples_sort(&hidden);
    double start = 0;
    for (int i = 0; i < hidden.count; i++) {
        const double end = fmin(hidden.items[i].value, sl_line_length(side));
        if (end > start + 0.01)
            draw_line(board, pen,
                      slip(board, (SlXYLine){sl_xy_step(side.from, along, start),
                                             sl_xy_step(side.from, along, end)}));
        start = fmax(start, hidden.items[i].weight);
    }
}

static void draw_wall(const Board *board, const Wall *wall, const SlLineIndex *bodies) {
    Pen pen = {wall->is_outer ? "A-WALL-EXTR" : "Innenwände", .width = 0.035};
    const SlBox body = wall_get_body(wall);
    const SlXY corners[] = {body.min, {body.max.x, body.min.y}, body.max, {body.min.x, body.max.y}};
    const double half = wall->width / 2;
    switch (board->manner->walls) {
    case WALLS_DOUBLE_LINES:
        for (int i = 0; i < 4; i++)
            draw_trimmed(board, pen, (SlXYLine){corners[i], corners[(i + 1) % 4]}, bodies);
        break;
    case WALLS_OPEN_FACES:
        for (int side = -1; side <= 1; side += 2)
            draw_line(
                board, pen,
                shift(lengthen(wall->line, half * wall->is_joined[0], half * wall->is_joined[1]),
                      side * half));
        break;
    case WALLS_OVERLAPPING:
    case WALLS_FILLED:
        pen.is_filled = board->manner->walls == WALLS_FILLED;
        draw_box(board, pen, body);
        break;
    case WALLS_BARE:
        draw_line(board, pen,
                  slip(board, lengthen(wall->line, 0.05 * wall->is_joined[0] * wall->is_outer, 0)));
        break;
    default:
        pen.width = wall->width;
        draw_line(board, pen, wall->line);
    }
}

static void draw_carved(const Board *board) {
    const Building *building = board->building;
    const Pen light = {"rooms", .color = "#f4efe6", .is_filled = true};
    g_auto(SlXYVector) corners = {0};
    const double outer = building->walls.items[0].width;
    const double inner = SL_VECTOR_LAST(building->walls).width;
    for (int i = 0; i < building->walls.count; i++) {
        const Wall *wall = &building->walls.items[i];
        if (wall->is_outer && wall->is_joined[0])
            SL_VECTOR_PUSH(corners, wall->line.from);
    }
    draw_path(board, (Pen){"walls", .color = "#222", .is_closed = true, .is_filled = true},
              corners.items, corners.count);
    for (int i = 0; i < building->rooms.count; i++)
        draw_box(board, light, sl_box_grow(building->rooms.items[i], -inner / 2));
    draw_path(board, (Pen){"walls", outer, "#222", .is_closed = true}, corners.items,
              corners.count);
    for (int i = 0; i < building->openings.count; i++)
        if (building->openings.items[i].kind == OPENING_DOORWAY)
            draw_box(board, light, wall_get_body(&building->openings.items[i].wall));
}

static void draw_opening(const Board *board, const Opening *opening) {
    const SlXYLine line = opening->wall.line;
    const double half = manner_get_width(board->manner, &opening->wall) / 2;
    if (board->manner->walls == WALLS_PAINTED_OVER) {
        draw_line(board, (Pen){"walls", .width = opening->wall.width}, line);
        draw_line(board, (Pen){"openings", 1.2 * opening->wall.width, .color = "white"}, line);
    }
    if (opening->kind == OPENING_WINDOW) {
        for (int i = -1; i <= 1 && board->manner->extras & EXTRA_WINDOWS; i++)
            draw_line(board, (Pen){.layer = "A-GLAZ"}, shift(line, i * half));
        return;
    }
    if (!(board->manner->extras & EXTRA_SWINGS))
        return;
    enum {
        STEPS = 8
    };
    const SlXY hinge = shift(line, half).from;
    const double radius = sl_line_length(line);
    SlXY arc[STEPS + 1];
    for (int i = 0; i <= STEPS; i++)
        arc[i] = sl_xy_step(
            sl_xy_step(hinge, sl_line_direction(line), radius * cos(i * G_PI / 2 / STEPS)),
            opening->inward, radius * sin(i * G_PI / 2 / STEPS));
    draw_path(board, (Pen){.layer = "puertas"}, arc, STEPS + 1);
    draw_line(board, (Pen){.layer = "puertas"}, (SlXYLine){hinge, arc[STEPS]});
}

/* The letters L, T, I and L as outlines. */
static void draw_label(const Board *board, SlXY start) {
    static const SlXY LETTERS[][8] = {
        {{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 6}, {0, 6}},
        {{2, 0}, {3, 0}, {3, 5}, {5, 5}, {5, 6}, {0, 6}, {0, 5}, {2, 5}},
        {{2, 0}, {3, 0}, {3, 6}, {2, 6}}};
    static const int COUNTS[] = {6, 8, 4};
    for (int i = 0; i < 4; i++) {
        SlXY places[8];
        for (int j = 0; j < COUNTS[i % 3]; j++)
            places[j] = sl_xy_step((SlXY){start.x + 0.17 * i, start.y}, LETTERS[i % 3][j], 0.03);
        draw_path(board,
                  (Pen){"Beschriftung", .is_closed = true, .is_filled = board->manner->is_svg},
                  places, COUNTS[i % 3]);
    }
}

static void draw_surroundings(const Board *board) {
    const SlBox box = board->building->box;
    const unsigned extras = board->manner->extras;
    const Pen dimension = {.layer = "A-ANNO-DIMS"};
    for (int i = 0; i <= 3 && extras & EXTRA_DIMENSIONS; i++) {
        const double x = i * box.max.x / 3;
        draw_line(board, dimension, (SlXYLine){{x, -0.3}, {x, -1.4}});
        if (i > 0)
            draw_line(board, dimension,
                      (SlXYLine){{x - box.max.x / 3 - 0.1, -1.2}, {x + 0.1, -1.2}});
    }
    if (extras & EXTRA_TERRACE)
        draw_path(board, (Pen){.layer = "site"},
                  (const SlXY[]){{-0.1, 1}, {-2.5, 1}, {-2.5, 6}, {-0.1, 6}}, 4);
}

/* Upright in the file, in the shape of a sheet of A4. */
static SlBox find_page(const Building *building, const Manner *manner) {
    const SlXY centre = manner_place(manner, sl_box_centre(building->box));
    const double half =
        manner->scale * (sl_line_length((SlXYLine){building->box.min, building->box.max}) / 2 + 3);
    return (SlBox){{centre.x - G_SQRT2 * half, centre.y - half},
                   {centre.x + G_SQRT2 * half, centre.y + half}};
}

static void draw_page(const Board *board) {
    const SlBox page = find_page(board->building, board->manner);
    const SlXY size = sl_box_size(page);
    Manner upright = *board->manner;
    upright = (Manner){
        .is_svg = upright.is_svg, .has_layers = upright.has_layers, .scale = upright.scale};
    const Board sheet = {.manner = &upright, .text = board->text};
    const SlBox box = {sl_xy_step((SlXY){0, 0}, page.min, 1 / upright.scale),
                       sl_xy_step((SlXY){0, 0}, page.max, 1 / upright.scale)};
    if (upright.is_svg)
        g_string_append_printf(
            board->text,
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%.12g %.12g %.12g %.12g'>\n",
            page.min.x, page.min.y, size.x, size.y);
    else
        g_string_append(board->text, "0\nSECTION\n2\nENTITIES\n");
    if (!(board->manner->extras & EXTRA_FRAME))
        return;
    if (upright.is_svg)
        draw_box(&sheet, (Pen){"sheet", .color = "white", .is_filled = true}, box);
    draw_box(&sheet, (Pen){"sheet", .width = 0.035}, sl_box_grow(box, -0.3));
}

char *draft_building(const Building *building, const Manner *manner, GRand *random) {
    const Board board = {building, manner, random, g_string_new(NULL)};
    draw_page(&board);
    g_auto(SlLineVector) diagonals = {0};
    for (int i = 0; i < building->walls.count; i++)
        SL_VECTOR_PUSH(diagonals, (SlXYLine){wall_get_body(&building->walls.items[i]).min,
                                             wall_get_body(&building->walls.items[i]).max});
    g_autoptr(SlLineIndex) bodies = sl_line_index_new(diagonals.items, diagonals.count);
    if (manner->walls == WALLS_CARVED)
        draw_carved(&board);
    for (int i = 0; i < building->walls.count && manner->walls != WALLS_CARVED; i++)
        draw_wall(&board, &building->walls.items[i], bodies);
    for (int i = 0; i < building->openings.count; i++)
        draw_opening(&board, &building->openings.items[i]);
    for (int i = 0; i < building->pillars.count; i++)
        draw_box(&board,
                 (Pen){"S-COLS", 0.035,
                       .is_filled = manner->walls >= WALLS_FILLED && manner->walls != WALLS_BARE},
                 building->pillars.items[i]);
    for (int i = 0; i < building->rooms.count; i++) {
        const SlXY centre = sl_box_centre(building->rooms.items[i]);
        if (manner->extras & EXTRA_LETTERING)
            draw_label(&board,
                       (SlXY){centre.x - 0.3,
                              centre.y - 0.12 -
                                  0.7 * (sl_box_span(building->rooms.items[i]) > 4.4 &&
                                         fmin(sl_box_size(building->rooms.items[i]).x,
                                              sl_box_size(building->rooms.items[i]).y) > 4.4)});
        if (manner->extras & EXTRA_FURNITURE)
            draw_box(&board, (Pen){.layer = "mobilier"},
                     (SlBox){{centre.x - 0.6, centre.y + 0.4}, {centre.x + 0.6, centre.y + 1}});
    }
    draw_surroundings(&board);
    return g_string_free(
        g_string_append(board.text, manner->is_svg ? "</svg>\n" : "0\nENDSEC\n0\nEOF\n"), FALSE);
}
