/* A working copy of the entities that count, on the grid, with what each of them does. */
#pragma once

#include "floor/ink/grid-map.h"
#include "floor/sheet.h"
#include "floor/tiling/linework.h"

typedef enum {
    SL_FILL_NONE,
    SL_FILL_SOLID,
    SL_FILL_AREA,
    SL_FILL_CARVING, /* an area painted over a solid, which it takes away */
    SL_FILL_OPENING,
} SlFillRole;

/* One for each entity. Its closed and filled paths run with its inside on their left. */
typedef struct {
    SlBox box;
    double length;
    double area; /* of its closed and filled paths */
    SlFillRole fill;
    SlBarrier barrier;
    bool erases; /* its stroke is an opening */
} SlRole;

/* Zero-initialise it. */
typedef struct {
    SlSheet *sheet;
    SlGridMap map;
    SlIntVector sources; /* the index of each entity in the original */
    SlRole *roles;
    SlBarrier *barriers;     /* of the segment that starts at each position */
    bool *is_erased;         /* by path: it is not filled either */
    SlLineVector doorways;   /* where door swings are drawn against an unbroken wall */
    SlLineVector thresholds; /* where the other doors close */
    SlBox box;
    double size; /* about the side of a square as large as the drawing */
} SlDraft;

/* Leaves out strays that lie too far from the rest to share a grid with it. */
void sl_draft_init(SlDraft *draft, const SlSheet *sheet, const bool *counts, double x_scale);
void sl_draft_clear(SlDraft *draft);

/* A segment of a path. */
typedef struct {
    int entity, path, position;
} SlSegmentPlace;

/* Zero-initialise it. */
typedef struct {
    SlLineVector lines;
    SL_VECTOR(SlSegmentPlace) places;
} SlSegmentList;

/* The segments with a barrier of `least` or more, and the borders of solids, in order. */
void sl_draft_list_segments(const SlDraft *draft, SlBarrier least, SlSegmentList *list);
void sl_segment_list_clear(SlSegmentList *list);

/* The last one leads back to the start, whether or not the path is closed. */
static inline SlXYLine sl_sheet_path_get_segment(const SlSheet *sheet, const SlSheetPath *path,
                                                 int index) {
    const SlXY *positions = sl_sheet_path_get_positions(sheet, path);
    return (SlXYLine){positions[index], positions[(index + 1) % path->count]};
}

/* Whether the path bounds the entity's area. */
static inline bool sl_sheet_path_is_ring(const SlEntity *entity, const SlSheetPath *path) {
    return path->is_closed || (sl_rgba_shows(entity->look.fill) && path->count > 2);
}

bool sl_entity_encloses(const SlSheet *sheet, const SlEntity *entity, SlXY place);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlDraft, sl_draft_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlSegmentList, sl_segment_list_clear)
