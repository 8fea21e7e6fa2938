/* How things look: one style per ink and palette. The hues are Okabe and Ito's, which stay apart
 * for colour-blind viewers; marks also differ in shape and regions in hatching. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    SL_PALETTE_LIGHT,
    SL_PALETTE_DARK,
    SL_PALETTE_PRINT, /* greys on white */
    SL_PALETTE_COUNT,
} SlPalette;

/* A plain value. */
typedef struct {
    SlPalette palette;
    double scale;     /* of lines, marks and labels: 1 as a rule, SL_PRESENTATION_SCALE on a wall */
    bool see_through; /* the floor lets a plan beneath it show */
} SlTheme;

#define SL_PRESENTATION_SCALE 1.7

static inline SlTheme sl_theme_default(SlPalette palette) {
    return (SlTheme){.palette = palette, .scale = 1};
}

enum {
    SL_PROOF_HUE_COUNT = 8
};

/* What a thing is, as far as its look goes. */
typedef enum {
    SL_INK_HOLE,
    SL_INK_WALL,
    SL_INK_FLOOR,
    SL_INK_WALL_EDGE,
    SL_INK_DEPTH_1,
    SL_INK_DEPTH_2,
    SL_INK_DEPTH_3,
    SL_INK_DEPTH_4,
    SL_INK_DEPTH_5,
    SL_INK_GUARD_VIEW,
    SL_INK_INSTALLED_VIEW,
    SL_INK_WITNESS_VIEW,
    SL_INK_NEW_VIEW,
    SL_INK_SHADOW_FACE,
    SL_INK_LIGHT_FACE,
    SL_INK_UNSEEN,
    SL_INK_IGNORED_ZONE,
    SL_INK_NO_GUARD_ZONE,
    SL_INK_RANGE,
    /* These four are for stretches of wall. */
    SL_INK_LIGHT_WALL,
    SL_INK_SHADOW_WALL,
    SL_INK_IGNORED_WALL,
    SL_INK_UNSEEN_WALL,
    SL_INK_DIAGONAL,
    SL_INK_WINDOW,
    SL_INK_HALO, /* behind a mark that is new */
    SL_INK_CANDIDATE_HALO,
    SL_INK_CANDIDATE,
    SL_INK_WITNESS,
    SL_INK_NEW_WITNESS,
    SL_INK_GUARD,
    SL_INK_NEW_GUARD,
    SL_INK_INSTALLED,
    SL_INK_UNSEEABLE,
    SL_INK_STRAY, /* a guard or witness outside the gallery */
    SL_INK_BELOW_ONE,
    SL_INK_AT_ONE,
    SL_INK_ABOVE_ONE,
    SL_INK_ANY_WEIGHT, /* stands for those three in a legend */
    SL_INK_CUT_J0,
    SL_INK_CUT_J1,
    SL_INK_CUT_J2,
    SL_INK_CUT_WITNESS,
    SL_INK_GUARD_RIM,
    SL_INK_GUARD_SHARE,
    SL_INK_WITNESS_RIM,
    SL_INK_WITNESS_SHARE,
    SL_INK_EXTENSION,
    SL_INK_PIECE_EDGE,
    SL_INK_CHANNEL,
    SL_INK_COLOR_1,
    SL_INK_COLOR_2,
    SL_INK_COLOR_3,
    SL_INK_COLORED_TRIANGLE,
    SL_INK_CURRENT_TRIANGLE,
    SL_INK_PROOF,      /* stands for the next ones in a legend */
    SL_INK_PROOF_VIEW, /* the first of one for each hue */
    SL_INK_PROOF_WITNESS = SL_INK_PROOF_VIEW + SL_PROOF_HUE_COUNT, /* the same */
    SL_INK_PROOF_LABEL = SL_INK_PROOF_WITNESS + SL_PROOF_HUE_COUNT,
    SL_INK_SERVED_VIEW, /* in a challenge, of a witness that a guard sees */
    SL_INK_MISSED_WITNESS,
    SL_INK_CURVE_GRID,
    SL_INK_CURVE,
    SL_INK_CURVE_DOT,
    SL_INK_LABEL,
    /* These are for the page around an exported scene. */
    SL_INK_PAPER,
    SL_INK_HEADING,
    SL_INK_CAPTION,
    SL_INK_NOTE,
    SL_INK_EMPHASIS,
    SL_INK_LIST,
    SL_INK_LIST_HEAD,
    SL_INK_SCALE_BAR,
    /* These are in no scene: the window paints with them on top of one. */
    SL_INK_HOVER,         /* the area that the pointer sees */
    SL_INK_SELECTED_AREA, /* a chosen face or visibility polygon */
    SL_INK_SELECTED_MARK, /* a ring around a chosen mark */
    SL_INK_RIVAL_GUARD,   /* a guard of another set, shown for comparison */
    SL_INK_COUNT,
} SlInk;

static inline bool sl_ink_is_stretch(SlInk ink) {
    return ink >= SL_INK_LIGHT_WALL && ink <= SL_INK_UNSEEN_WALL;
}

typedef struct {
    double red, green, blue, alpha;
} SlColor;

typedef enum {
    SL_SYMBOL_NONE,
    SL_SYMBOL_DISC,
    SL_SYMBOL_DIAMOND,
    SL_SYMBOL_SQUARE,
    SL_SYMBOL_CROSS,
    SL_SYMBOL_TRIANGLE,
    SL_SYMBOL_WEDGE, /* a triangle that points down */
    SL_SYMBOL_STAR,
} SlSymbol;

/* With diagonal lines in the stroke's colour. */
typedef enum {
    SL_HATCH_NONE,
    SL_HATCH_RISING,
    SL_HATCH_FALLING,
    SL_HATCH_CROSSED,
} SlHatch;

/* Lengths are in pixels. A colour of alpha 0 is not painted. */
typedef struct {
    SlColor fill;
    SlColor stroke; /* for text, the outline that keeps it legible */
    double line_width;
    SlHatch hatch;
    SlSymbol symbol;
    double size; /* a symbol's radius, or the height of text */
    bool is_bold;
} SlStyle;

SlStyle sl_theme_get_style(const SlTheme *theme, SlInk ink);
/* The colour around the gallery. Painters leave it to their caller. */
SlColor sl_theme_get_ground(const SlTheme *theme);
/* Such as "new-witness": the name of the style in exported files. */
const char *sl_ink_get_name(SlInk ink);
