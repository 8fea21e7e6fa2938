/* The drawing under the user's hands: its history, selection, tool and view. Knows no widgets. */
#pragma once

#include "app/editing/change.h"
#include "app/editing/history.h"
#include "app/editing/snap.h"

typedef enum {
    SL_TOOL_SELECT,
    SL_TOOL_POLYGON,
    SL_TOOL_RECTANGLE,
    SL_TOOL_PILLAR,
    SL_TOOL_GUARD,
    SL_TOOL_WITNESS,
    SL_TOOL_INSPECT,
    SL_TOOL_WALL,
    SL_TOOL_DOORWAY,
    SL_TOOL_RULER,
    SL_TOOL_UNDERLAY,
    SL_TOOL_COUNT,
} SlTool;

typedef enum {
    SL_DRAW_AUTO,
    SL_DRAW_FLOOR,
    SL_DRAW_CUT,
    SL_DRAW_NO_GUARDS,
    SL_DRAW_IGNORED,
    SL_DRAW_MODE_COUNT,
} SlDrawMode;

typedef enum {
    SL_GESTURE_NONE,
    SL_GESTURE_MOVE,
    SL_GESTURE_ADOPT, /* on one of the solver's guards; dragging makes it a move */
    SL_GESTURE_BAND,
    SL_GESTURE_SHAPE,
    SL_GESTURE_PAN,
    SL_GESTURE_UNDERLAY,
    SL_GESTURE_RANGE,
} SlGestureKind;

/* What the pointer does between a press and its release. */
typedef struct {
    SlGestureKind kind;
    bool has_dragged;
    SlXY start;       /* the position of the press */
    SlHandle grabbed; /* the point that snaps during a move */
    int corner;       /* of the underlay, by which it is scaled; SL_NONE while it is moved */
    SlDrawing *base;  /* the drawing before the move */
} SlGesture;

/* Read the fields freely. Set `mode`, `snapping`, `marks_shown` and `doorway_width` freely too. */
typedef struct {
    SlDrawing *drawing; /* during a move, ahead of the history */
    SlHistory history;
    SlHandleSet selection;
    SlTool tool;
    SlDrawMode mode;
    SlSnapping snapping;
    bool marks_shown; /* the user's guards and witnesses are on the canvas, so can be selected */
    /* The solver's guards that are on the canvas, or NULL. Whoever sets it keeps it alive. */
    const SlPointList *offered;
    bool hovers_offered;
    const SlProblem *problem; /* that the drawing poses, or NULL; kept alive likewise */
    bool hovers_circle;       /* the pointer is on the circle of the range around `circle_center` */
    SlXY circle_center;
    SlViewport viewport;
    bool keeps_fit; /* the user has not moved the view, so it follows the canvas's size */
    SlGesture gesture;
    SlPoint *anchor; /* the first point of a rectangle, pillar or ruler, or NULL */
    bool has_ruler;
    SlXY ruler[2];    /* the positions last measured between */
    double thickness; /* of the next partition, in units of the y axis; 0 until a tool needs it */
    double doorway_width;
    bool has_pointer;
    SlXY pointer; /* in pixels */
    SlSnap snap;  /* where a click would put a point; its point may be NULL */
    SlHit hover;  /* what a press would take hold of */
    SlListener listener;
} SlEditor;

/* With an empty drawing. */
SlEditor *sl_editor_new(SlListener listener);
void sl_editor_free(SlEditor *editor);
/* Starts a new history, and fits the view. */
void sl_editor_load(SlEditor *editor, const SlDrawing *drawing);
/* Both take over the reference. Only a commit can be undone. */
void sl_editor_preview(SlEditor *editor, SlDrawing *drawing);
void sl_editor_commit(SlEditor *editor, SlDrawing *drawing);
/* Undoes (-1) or redoes (+1). */
void sl_editor_step_history(SlEditor *editor, int direction);
/* Drops the gesture and the anchor, and says whether there was one. */
bool sl_editor_abort_gesture(SlEditor *editor);

/* Leaving the polygon or wall tool keeps the draft, to be finished later. A tool that makes
 * no rings ends the drawing of zones. */
void sl_editor_set_tool(SlEditor *editor, SlTool tool);
/* What a click at exactly `point` does with a tool that adds things. */
void sl_editor_enter_point(SlEditor *editor, const SlPoint *point);
/* The ring that the tool would make if `point`, which may be NULL, came next; or NULL. */
SlPointList *sl_editor_dup_outline(const SlEditor *editor, const SlPoint *point);
SlRingRole sl_editor_choose_role(const SlEditor *editor, const SlPointList *ring);
/* Of the ring that is being drawn. */
SlZoneKind sl_editor_get_zone(const SlEditor *editor);
/* Closes the draft if it has three points. The wall tool ends its line instead. */
void sl_editor_finish_ring(SlEditor *editor);
/* Escape: drops the gesture, or else the draft, or else the selection. False if there was none. */
bool sl_editor_cancel(SlEditor *editor);
/* Backspace: takes back the draft's last point, or else deletes the selection. */
void sl_editor_delete(SlEditor *editor);

void sl_editor_select_all(SlEditor *editor);
/* Selects the next (+1) or previous (-1) point, and brings it into view. */
void sl_editor_select_next(SlEditor *editor, int direction);
/* Grows the selection to the whole of each ring that it touches. */
void sl_editor_select_rings(SlEditor *editor);
/* The selection's only point, or NULL. */
const SlPoint *sl_editor_get_selected_point(const SlEditor *editor);
/* Moves the selection so that its first point comes to `point`. */
void sl_editor_move_to(SlEditor *editor, const SlPoint *point);
/* Makes the guards the user's own, in place of any others. It is a preview, to be committed.
 * Selects the one at `index`, unless that is SL_NONE. */
void sl_editor_adopt_guards(SlEditor *editor, const SlPointList *guards, int index);
/* By cells of the grid. */
void sl_editor_nudge(SlEditor *editor, int right, int up);
/* The selected wall, or the one after the selected vertex. Its path is SL_NONE if there is none. */
SlHandle sl_editor_get_selected_wall(const SlEditor *editor);
/* Halves that wall. */
void sl_editor_split_wall(SlEditor *editor);
/* Adds and selects the clip: under the pointer, or without one a cell beside its old place. */
void sl_editor_paste(SlEditor *editor, const SlDrawing *clip);

/* The first path whose points are on the canvas, and so can be selected. */
static inline int sl_editor_get_first_path(const SlEditor *editor) {
    return editor->marks_shown ? SL_PATH_GUARDS : SL_PATH_INSTALLED;
}

static inline bool sl_tool_drafts(SlTool tool) {
    return tool == SL_TOOL_POLYGON || tool == SL_TOOL_WALL;
}

static inline bool sl_tool_makes_rings(SlTool tool) {
    return tool == SL_TOOL_POLYGON || tool == SL_TOOL_RECTANGLE || tool == SL_TOOL_PILLAR;
}

/* Whether its clicks are about walls, and not about guards or witnesses. */
static inline bool sl_tool_draws(SlTool tool) {
    return sl_tool_makes_rings(tool) || tool == SL_TOOL_WALL || tool == SL_TOOL_DOORWAY ||
           tool == SL_TOOL_RULER;
}

/* The path that the tool adds marks to, or SL_NONE. */
static inline int sl_tool_get_mark_path(SlTool tool) {
    if (tool == SL_TOOL_GUARD)
        return SL_PATH_GUARDS;
    return tool == SL_TOOL_WITNESS ? SL_PATH_WITNESSES : SL_NONE;
}

static inline bool sl_tool_adds(SlTool tool) {
    return tool != SL_TOOL_SELECT && tool != SL_TOOL_INSPECT && tool != SL_TOOL_UNDERLAY;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlEditor, sl_editor_free)
