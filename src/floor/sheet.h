/* What a drawing shows, as a person sees it: lines, strokes and fills, in painting order. Positions
 * are the file's own coordinates. */
#pragma once

#include "base/vector.h"
#include "geometry/kernel/frame.h"

/* What an entity stands for, where its file or its names say so. */
typedef enum {
    SL_MEANING_UNKNOWN,
    SL_MEANING_WALL,
    SL_MEANING_OBSTACLE,  /* a wall whose closed outlines are solid, such as a column */
    SL_MEANING_WINDOW,    /* a wall too, but no proof that the walls are on named layers */
    SL_MEANING_DOOR,      /* closes the outline, and stays open inside */
    SL_MEANING_FLOOR,     /* an area to walk on, open to its neighbours */
    SL_MEANING_ROOM,      /* the same, with a wall along its outline */
    SL_MEANING_FURNITURE, /* this and the next count only when they are selected */
    SL_MEANING_ANNOTATION,
} SlMeaning;

static inline bool sl_meaning_is_of_building(SlMeaning meaning) {
    return meaning != SL_MEANING_UNKNOWN && meaning < SL_MEANING_FURNITURE;
}

static inline bool sl_meaning_is_area(SlMeaning meaning) {
    return meaning == SL_MEANING_FLOOR || meaning == SL_MEANING_ROOM;
}

/* 0xRRGGBBAA. An alpha of 0 paints nothing. */
typedef guint32 SlRgba;

enum {
    SL_RGBA_BLACK = 0x000000FF
};

typedef struct {
    int first, count; /* of the sheet's positions */
    bool is_closed;   /* the first position is not repeated */
} SlSheetPath;

typedef struct {
    SlRgba fill;
    SlRgba stroke;
    double width; /* of the stroke; 0 for a bare line */
    bool is_dashed;
    bool fills_nonzero; /* else the even-odd rule decides what is filled */
} SlLook;

/* One line, outline or filled shape. */
typedef struct {
    int first_path, path_count;
    SlLook look;
    SlMeaning meaning;
    const char *name; /* in the sheet's `names`; may be NULL */
    int layer;
    int level;      /* SL_NONE if it is on every storey */
    int shape;      /* the import's shape that it is part of; sl_sheet_end_entity() sets SL_NONE */
    bool is_tagged; /* its meaning is stated by the format, not guessed from a name */
    bool hidden;    /* the file does not show it */
} SlEntity;

typedef struct {
    const char *name; /* as --level takes it */
    double ordinal;   /* 0 is the ground */
} SlLevel;

typedef struct {
    SL_VECTOR(SlXY) positions;
    SL_VECTOR(SlSheetPath) paths;
    SL_VECTOR(SlEntity) entities;
    SL_VECTOR(SlLevel) levels;
    GStringChunk *names;
    SlBox page;        /* SL_BOX_EMPTY if the format has none */
    bool states_floor; /* its shapes say where the floor is, as polygons do; a drawing's need not */
    double resolution; /* the size of a pixel, if it was traced from an image; else 0 */
} SlSheet;

SlSheet *sl_sheet_new(void);
void sl_sheet_free(SlSheet *sheet);

/* A path is the positions added since the last path, and an entity the paths since the last one. */
void sl_sheet_add_position(SlSheet *sheet, SlXY position);
void sl_sheet_end_path(SlSheet *sheet, bool is_closed);
/* Fills in the paths and copies the name. Returns its index, or SL_NONE if it has no path. */
int sl_sheet_end_entity(SlSheet *sheet, SlEntity entity);
/* The index of the level of this name, which is added if it is new. */
int sl_sheet_find_level(SlSheet *sheet, const char *name, double ordinal);

static inline const SlSheetPath *sl_entity_get_path(const SlSheet *sheet, const SlEntity *entity,
                                                    int index) {
    return &sheet->paths.items[entity->first_path + index];
}

static inline const SlXY *sl_sheet_path_get_positions(const SlSheet *sheet,
                                                      const SlSheetPath *path) {
    return sheet->positions.items + path->first;
}

static inline int sl_sheet_path_get_segment_count(const SlSheetPath *path) {
    return path->count - !path->is_closed;
}

static inline bool sl_rgba_shows(SlRgba color) {
    return (color & 0xFF) != 0;
}

SlBox sl_entity_get_box(const SlSheet *sheet, const SlEntity *entity);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSheet, sl_sheet_free)
