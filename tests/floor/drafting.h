/* Draws a building as people do, as the text of a file. */
#pragma once

#include "floor/building.h"

typedef enum {
    WALLS_DOUBLE_LINES, /* the faces alone, trimmed where walls meet */
    WALLS_OPEN_FACES,   /* two lines for each, with open ends, that run through one another */
    WALLS_OVERLAPPING,  /* a rectangle for each */
    WALLS_FILLED,       /* hatches, in DXF */
    WALLS_STROKED,
    WALLS_BARE,         /* single lines that overshoot or fall short */
    WALLS_PAINTED_OVER, /* unbroken strokes with white patches for the doorways; SVG only */
    WALLS_CARVED,       /* light rooms on a dark footprint; SVG only */
    WALLS_STYLE_COUNT,
} WallStyle;

typedef enum {
    EXTRA_SWINGS = 1 << 0,
    EXTRA_WINDOWS = 1 << 1, /* else they are gaps */
    EXTRA_LETTERING = 1 << 2,
    EXTRA_DIMENSIONS = 1 << 3,
    EXTRA_FRAME = 1 << 4,
    EXTRA_FURNITURE = 1 << 5,
    EXTRA_TERRACE = 1 << 6,
    EXTRA_ALL = (1 << 7) - 1,
} Extra;

typedef struct {
    WallStyle walls;
    unsigned extras;
    bool is_svg;     /* else DXF */
    bool has_layers; /* that are named for what is on them */
    double scale, angle;
    SlXY offset;
} Manner;

/* The caller frees it. */
char *draft_building(const Building *building, const Manner *manner, GRand *random);
/* From the building to the file. */
SlXY manner_place(const Manner *manner, SlXY place);
/* The width with which this manner draws a wall of the building. */
double manner_get_width(const Manner *manner, const Wall *wall);
