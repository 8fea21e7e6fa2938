#include "drafting.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static const double DOOR = 0.85;
static const double PEN = 0.016;
static const double MARGIN = 2;

Flat flat_new(GRand *random, Style style) {
    const double width = g_rand_double_range(random, 10, 13);
    const double height = g_rand_double_range(random, 8, 10);
    const double x = g_rand_double_range(random, 3.5, 5);
    const double y = g_rand_double_range(random, 3.4, 4.4);
    const double notch = g_rand_double_range(random, 8, 8.8);
    const double half = style == STYLE_THIN ? PEN / 2 : g_rand_double_range(random, 0.055, 0.08);
    const double outer = style == STYLE_THIN ? PEN : g_rand_double_range(random, 0.24, 0.36);
    const double doors[] = {g_rand_double_range(random, 0.6, 1.6), y + 1.2, x + 1.2};
    return (Flat){
        .style = style,
        .size = {width, height},
        .rooms = {{{0, 0}, {x, y}},
                  {{x, 0}, {width, y}},
                  {{0, y}, {x, height}},
                  {{x, y}, {notch, height}}},
        .notch = {{notch, y + 1}, {width + 1, height + 1}},
        .partitions = {{{x - half, 0}, {x + half, doors[0]}},
                       {{x - half, doors[0] + DOOR}, {x + half, doors[1]}},
                       {{x - half, doors[1] + DOOR}, {x + half, height}},
                       {{0, y - half}, {doors[2], y + half}},
                       {{doors[2] + DOOR, y - half}, {notch - 0.6, y + half}},
                       {{notch - 0.6 - 2 * half, y - 1.5}, {notch - 0.6, y + half}}},
        .windows = {{{1, -outer}, {2.8, 0}},
                    {{6, -outer}, {9, 0}},
                    {{-outer, y + 1}, {0, y + 2.5}}},
        .entrance = {{x + 1, height}, {x + 1 + DOOR, height + outer}},
        .swings = {{{x - half, doors[0]}, {-1, 0}, {0, 1}},
                   {{x - half, doors[1] + DOOR}, {-1, 0}, {0, -1}},
                   {{doors[2], y - half}, {0, -1}, {1, 0}},
                   {{x + 1, height}, {0, -1}, {1, 0}}},
        .outer_wall = outer,
    };
}

static bool holds(SlBox box, SlXY place) {
    return sl_box_holds(box, (SlBox){place, place});
}

bool flat_is_floor(const Flat *flat, SlXY place) {
    for (int i = 0; i < PARTITION_COUNT; i++)
        if (holds(flat->partitions[i], place))
            return false;
    return holds((SlBox){{0, 0}, flat->size}, place) && !holds(flat->notch, place);
}

static void add_box(cairo_t *cr, SlBox box) {
    cairo_rectangle(cr, box.min.x, box.min.y, sl_box_size(box).x, sl_box_size(box).y);
}

static void add_outline(const Flat *flat, cairo_t *cr, double margin) {
    const SlBox box = sl_box_grow((SlBox){{0, 0}, flat->size}, margin);
    cairo_move_to(cr, box.min.x, box.min.y);
    cairo_line_to(cr, box.max.x, box.min.y);
    cairo_line_to(cr, box.max.x, flat->notch.min.y + margin);
    cairo_line_to(cr, flat->notch.min.x + margin, flat->notch.min.y + margin);
    cairo_line_to(cr, flat->notch.min.x + margin, box.max.y);
    cairo_line_to(cr, box.min.x, box.max.y);
    cairo_close_path(cr);
}

/* The walls, fatter by `margin`, as a mask. */
static cairo_pattern_t *make_walls(const Flat *flat, cairo_t *cr, double margin) {
    cairo_push_group(cr);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    add_outline(flat, cr, flat->outer_wall + margin);
    add_outline(flat, cr, -margin);
    cairo_fill(cr);
    for (int i = 0; i < PARTITION_COUNT; i++) {
        add_box(cr, sl_box_grow(flat->partitions[i], margin));
        cairo_fill(cr);
    }
    cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
    for (int i = 0; i <= WINDOW_COUNT && flat->style != STYLE_OCCUPANCY; i++) {
        const SlBox box = i < WINDOW_COUNT ? flat->windows[i] : flat->entrance;
        const SlXY rim =
            sl_box_size(box).x > sl_box_size(box).y ? (SlXY){-margin, PEN} : (SlXY){PEN, -margin};
        add_box(cr, (SlBox){sl_xy_minus(box.min, rim), sl_xy_step(box.max, rim, 1)});
        cairo_fill(cr);
    }
    return cairo_pop_group(cr);
}

static void paint_walls(const Flat *flat, cairo_t *cr, double margin) {
    cairo_pattern_t *walls = make_walls(flat, cr, margin);
    cairo_mask(cr, walls);
    cairo_pattern_destroy(walls);
}

static void draw_walls(const Flat *flat, cairo_t *cr) {
    cairo_save(cr);
    if (flat->style == STYLE_GREY)
        cairo_set_source_rgb(cr, 0.65, 0.65, 0.65);
    paint_walls(flat, cr, 0);
    if (flat->style == STYLE_DOUBLE || flat->style == STYLE_HATCHED) {
        cairo_push_group(cr);
        cairo_set_source_rgb(cr, 1, 1, 1);
        cairo_paint(cr);
        cairo_set_source_rgb(cr, 0, 0, 0);
        for (int i = -120; i < 120 && flat->style == STYLE_HATCHED; i++) {
            cairo_move_to(cr, 0.13 * i, -1);
            cairo_rel_line_to(cr, 12, 12);
        }
        cairo_stroke(cr);
        cairo_pop_group_to_source(cr);
        paint_walls(flat, cr, -PEN);
    }
    cairo_restore(cr);
}

static void write_text(cairo_t *cr, SlXY place, const char *text) {
    cairo_move_to(cr, place.x, place.y);
    cairo_set_font_size(cr, 0.3);
    cairo_show_text(cr, text);
    cairo_new_path(cr);
}

static void draw_notes(const Flat *flat, cairo_t *cr) {
    static const char *const names[] = {"Bedroom 14.2", "LIVING ROOM", "Kitchen", "Hall 8 m²"};
    for (int i = 0; i < ROOM_COUNT; i++)
        write_text(cr,
                   sl_xy_minus(sl_box_centre(flat->rooms[i]),
                               (SlXY){i == 1 ? 2 : 1.1, i == 1 ? 0.8 : -0.7}),
                   names[i]);
    write_text(cr, (SlXY){2, -1.1}, "4.50");
    for (int i = 0; i < DOOR_COUNT; i++) {
        const Swing *swing = &flat->swings[i];
        cairo_move_to(cr, swing->hinge.x, swing->hinge.y);
        for (int step = 0; step <= 20; step++) {
            const SlXY place =
                sl_xy_step(sl_xy_step(swing->hinge, swing->leaf, DOOR * cos(step * G_PI / 40)),
                           swing->doorway, DOOR * sin(step * G_PI / 40));
            cairo_line_to(cr, place.x, place.y);
        }
    }
    for (int i = 0; i < WINDOW_COUNT; i++) {
        add_box(cr, sl_box_grow(flat->windows[i], -PEN / 2));
        const SlXY size = sl_box_size(flat->windows[i]);
        cairo_move_to(cr, sl_box_centre(flat->windows[i]).x - (size.x > size.y) * size.x / 2,
                      sl_box_centre(flat->windows[i]).y - (size.x < size.y) * size.y / 2);
        cairo_rel_line_to(cr, (size.x > size.y) * size.x, (size.x < size.y) * size.y);
    }
    /* A bed with its pillow, a round table, and a row of dimensions. */
    cairo_rectangle(cr, 0.25, 0.3, 1.9, 1.4);
    cairo_rectangle(cr, 0.35, 0.6, 0.4, 0.8);
    cairo_new_sub_path(cr);
    cairo_arc(cr, flat->size.x - 1.3, 1.2, 0.55, 0, 2 * G_PI);
    cairo_move_to(cr, 0, -1);
    cairo_line_to(cr, flat->size.x, -1);
    for (int i = 0; i < 3; i++) {
        cairo_move_to(cr, i * flat->size.x / 2, -1.15);
        cairo_rel_line_to(cr, 0, 0.6);
    }
    cairo_stroke(cr);
    /* An escape route, from wall to wall. */
    if (flat->has_route) {
        cairo_set_source_rgb(cr, 0, 0.6, 0);
        cairo_move_to(cr, 0, flat->size.y - 0.5);
        cairo_rel_line_to(cr, flat->rooms[0].max.x, 0);
        cairo_stroke(cr);
    }
}

/* Free space among grey, with lone echoes, and rays that have slipped through the windows. */
static void draw_map(const Flat *flat, cairo_t *cr) {
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_NONE);
    cairo_set_source_rgb(cr, 205 / 255., 205 / 255., 205 / 255.);
    cairo_paint(cr);
    cairo_set_source_rgb(cr, 254 / 255., 254 / 255., 254 / 255.);
    add_outline(flat, cr, 0);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 0, 0, 0);
    paint_walls(flat, cr, 0);
    for (int i = 0; i < ROOM_COUNT; i++)
        add_box(cr,
                sl_box_grow((SlBox){sl_box_centre(flat->rooms[i]), sl_box_centre(flat->rooms[i])},
                            0.025));
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 254 / 255., 254 / 255., 254 / 255.);
    cairo_set_line_width(cr, 0.06);
    for (int i = 0; i < 5; i++) {
        cairo_move_to(cr, 7, 2);
        cairo_line_to(cr, 5 + i, -1.7);
    }
    cairo_stroke(cr);
}

void flat_draw(const Flat *flat, cairo_t *cr) {
    if (flat->style == STYLE_OCCUPANCY) {
        draw_map(flat, cr);
        return;
    }
    const bool is_blue = flat->style == STYLE_BLUEPRINT;
    cairo_set_source_rgba(cr, is_blue ? 0.05 : 1, is_blue ? 0.2 : 1, is_blue ? 0.5 : 1,
                          flat->style != STYLE_TRANSPARENT);
    cairo_paint(cr);
    for (int i = 0; i < ROOM_COUNT && flat->style == STYLE_COLOURED; i++) {
        cairo_set_source_rgb(cr, 0.95 - 0.15 * i, 0.6 + 0.1 * i, 0.5 + 0.4 * (i % 2));
        add_box(cr, flat->rooms[i]);
        cairo_fill(cr);
    }
    cairo_set_source_rgb(cr, is_blue, is_blue, is_blue);
    cairo_set_line_width(cr, PEN);
    draw_walls(flat, cr);
    draw_notes(flat, cr);
}

GBytes *flat_scan(const Flat *flat, Scanner scanner, GRand *random, cairo_matrix_t *to_pixels) {
    const double turned = fabs(sin(scanner.angle));
    const int width =
        (int)((flat->size.x + turned * flat->size.y + 2 * MARGIN) * scanner.pixels_per_metre);
    const int height =
        (int)((flat->size.y + turned * flat->size.x + 2 * MARGIN) * scanner.pixels_per_metre);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, width / 2.0, height / 2.0);
    cairo_rotate(cr, scanner.angle);
    cairo_scale(cr, scanner.pixels_per_metre, scanner.pixels_per_metre);
    cairo_translate(cr, -flat->size.x / 2, -flat->size.y / 2);
    cairo_get_matrix(cr, to_pixels);
    flat_draw(flat, cr);
    cairo_destroy(cr);
    cairo_surface_flush(surface);

    const bool has_alpha = flat->style == STYLE_TRANSPARENT;
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, has_alpha, 8, width, height);
    const guint32 *from = (const guint32 *)cairo_image_surface_get_data(surface);
    for (int y = 0; y < height; y++) {
        guint8 *pixel = gdk_pixbuf_get_pixels(picture) + y * gdk_pixbuf_get_rowstride(picture);
        for (int x = 0; x < width; x++, from++) {
            /* Grain, specks of dust, and light that falls off to one side. */
            const guint32 bits = scanner.noise > 0 ? g_rand_int(random) : 0;
            const double grain = scanner.noise * ((bits & 255) + (bits >> 8 & 255) - 255.0) / 104;
            const double light = scanner.noise == 0 ? 1
                                 : bits >> 20 == 0  ? 0.2
                                                    : 0.95 - 0.15 * x / width;
            for (int shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (guint8)CLAMP(light * (*from >> shift & 255) + grain, 0, 255);
            if (has_alpha)
                *pixel++ = *from >> 24;
        }
    }
    cairo_surface_destroy(surface);
    char *file = NULL;
    gsize size = 0;
    g_assert_true(gdk_pixbuf_save_to_buffer(picture, &file, &size, scanner.is_jpeg ? "jpeg" : "png",
                                            NULL, scanner.is_jpeg ? "quality" : "compression",
                                            scanner.is_jpeg ? "60" : "1", NULL));
    return g_bytes_new_take(file, size);
}
