/* Draws a seeded flat, whose floor is known, in the styles of real plans. Lengths are metres. */
#pragma once

#include "floor/plane.h"

#include <cairo.h>

typedef enum {
    STYLE_FILLED,
    STYLE_GREY,
    STYLE_DOUBLE,
    STYLE_HATCHED,
    STYLE_THIN,
    STYLE_COLOURED,
    STYLE_BLUEPRINT,
    STYLE_TRANSPARENT,
    STYLE_OCCUPANCY,
    STYLE_COUNT,
} Style;

enum {
    ROOM_COUNT = 4,
    PARTITION_COUNT = 6,
    DOOR_COUNT = 4,
    WINDOW_COUNT = 3,
};

typedef struct {
    SlXY hinge, leaf, doorway;
} Swing;

/* An L of four rooms. */
typedef struct {
    Style style;
    SlXY size;
    SlBox rooms[ROOM_COUNT];
    SlBox notch; /* which the L lacks of a rectangle */
    SlBox partitions[PARTITION_COUNT];
    SlBox windows[WINDOW_COUNT];
    SlBox entrance;
    Swing swings[DOOR_COUNT];
    double outer_wall;
    bool has_route; /* a green line, whose colour a coarse JPEG file would lose */
} Flat;

Flat flat_new(GRand *random, Style style);
bool flat_is_floor(const Flat *flat, SlXY place);
/* With its lettering, swings, furniture and dimensions. */
void flat_draw(const Flat *flat, cairo_t *cr);

typedef struct {
    double pixels_per_metre, angle;
    double noise; /* its deviation, in shades */
    bool is_jpeg;
} Scanner;

/* A PNG or JPEG file. `to_pixels` gets the map from metres. */
GBytes *flat_scan(const Flat *flat, Scanner scanner, GRand *random, cairo_matrix_t *to_pixels);
