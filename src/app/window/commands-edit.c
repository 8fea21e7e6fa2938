#include "app/window/commands.h"

#include "app/editing/edit.h"
#include "app/window/clipboard.h"
#include "app/window/modes.h"

static const char *const TOOL_NAMES[SL_TOOL_COUNT] = {
    "select",  "polygon", "rectangle", "pillar", "guard",      "witness",
    "inspect", "wall",    "doorway",   "ruler",  "floor-plan",
};
static const char *const MODE_NAMES[SL_DRAW_MODE_COUNT] = {"auto", "floor", "cut", "no-guards",
                                                           "ignore"};

static void set_tool(const SlCall *call) {
    const int tool = sl_call_find_name(call, TOOL_NAMES, SL_TOOL_COUNT);
    if (tool != SL_NONE)
        sl_session_set_tool(call->session, (SlTool)tool);
    gtk_widget_grab_focus(GTK_WIDGET(call->window->canvas));
}

static GVariant *get_tool(const SlCall *call) {
    return g_variant_new_string(TOOL_NAMES[call->editor->tool]);
}

static void set_mode(const SlCall *call) {
    const int mode = sl_call_find_name(call, MODE_NAMES, SL_DRAW_MODE_COUNT);
    if (mode != SL_NONE)
        call->editor->mode = (SlDrawMode)mode;
    if (sl_editor_get_zone(call->editor) != SL_ZONE_NONE) {
        if (!sl_tool_makes_rings(call->editor->tool))
            sl_session_set_tool(call->session, SL_TOOL_RECTANGLE);
        sl_window_uncover_canvas(call->window);
    }
    sl_session_notify(call->session, SL_CHANGE_TOOL);
}

static GVariant *get_mode(const SlCall *call) {
    return g_variant_new_string(MODE_NAMES[call->editor->mode]);
}

static bool can_step_history(const SlCall *call) {
    return sl_history_can_step(&call->editor->history, call->argument);
}

static void step_history(const SlCall *call) {
    sl_editor_step_history(call->editor, call->argument);
}

static bool has_selection(const SlCall *call) {
    return call->editor->selection.count > 0;
}

static void copy(const SlCall *call) {
    sl_clipboard_copy(call->window);
}

static void cut(const SlCall *call) {
    if (sl_clipboard_copy(call->window))
        sl_editor_delete(call->editor);
}

static void paste(const SlCall *call) {
    sl_clipboard_paste(call->window);
}

static bool can_delete(const SlCall *call) {
    return has_selection(call) || call->editor->anchor ||
           sl_drawing_count(call->editor->drawing, SL_PATH_DRAFT) > 0;
}

static void erase(const SlCall *call) {
    sl_editor_delete(call->editor);
}

static void take_select_tool(const SlCall *call) {
    if (call->editor->tool != SL_TOOL_SELECT)
        sl_session_set_tool(call->session, SL_TOOL_SELECT);
}

static void select_all(const SlCall *call) {
    take_select_tool(call);
    sl_editor_select_all(call->editor);
}

static void choose_next_challenger(const SlCall *call) {
    sl_challenger_choose_next(&call->session->challenger, call->argument);
}

static void select_next(const SlCall *call) {
    take_select_tool(call);
    sl_inspector_clear(call->session->inspector);
    sl_editor_select_next(call->editor, call->argument);
}

static void select_rings(const SlCall *call) {
    sl_editor_select_rings(call->editor);
}

static bool has_wall(const SlCall *call) {
    return sl_editor_get_selected_wall(call->editor).path != SL_NONE;
}

static void split_wall(const SlCall *call) {
    sl_editor_split_wall(call->editor);
}

static bool can_finish_ring(const SlCall *call) {
    return sl_drawing_count(call->editor->drawing, SL_PATH_DRAFT) >=
           (call->editor->tool == SL_TOOL_WALL ? 2 : 3);
}

static void finish_ring(const SlCall *call) {
    sl_editor_finish_ring(call->editor);
}

typedef struct {
    int right, up;
} Cells;

static Cells read_cells(const SlCall *call) {
    Cells cells;
    g_variant_get(call->parameter, "(ii)", &cells.right, &cells.up);
    return (Cells){cells.right, MAX(cells.up, -G_MAXINT)};
}

static void nudge(const SlCall *call) {
    const Cells cells = read_cells(call);
    sl_editor_nudge(call->editor, cells.right, cells.up);
}

static void nudge_challenger(const SlCall *call) {
    const Cells cells = read_cells(call);
    sl_challenger_nudge(&call->session->challenger, call->editor, cells.right, cells.up);
}

static bool can_type_point(const SlCall *call) {
    return sl_tool_adds(call->editor->tool) || call->editor->tool == SL_TOOL_INSPECT ||
           call->editor->selection.count == 1;
}

static void type_point(const SlCall *call) {
    sl_point_card_begin_typing(call->window->card);
}

/* Escape leaves the innermost thing first. */
static void cancel(const SlCall *call) {
    SlWindow *window = call->window;
    if (sl_point_card_dismiss(window->card) || sl_editor_cancel(call->editor))
        return;
    if (call->editor->tool == SL_TOOL_UNDERLAY || sl_editor_get_zone(call->editor) != SL_ZONE_NONE)
        take_select_tool(call);
    else if (call->session->challenger.proof)
        sl_session_set_challenge(call->session, false);
    else if (call->session->runner->playback.at_proof && sl_session_shows_run(call->session) &&
             !window->is_presenting)
        g_action_group_activate_action(G_ACTION_GROUP(window), "why-not-fewer", NULL);
    else if (adw_flap_get_folded(window->flap) && adw_flap_get_reveal_flap(window->flap))
        adw_flap_set_reveal_flap(window->flap, FALSE);
    else
        sl_window_set_presenting(window, false);
    gtk_widget_grab_focus(GTK_WIDGET(window->canvas));
}

static bool has_marks(const SlCall *call) {
    return sl_drawing_count(call->editor->drawing, call->argument) > 0;
}

static void clear_marks(const SlCall *call) {
    sl_handle_set_clear(&call->editor->selection);
    sl_editor_commit(call->editor, sl_edit_clear_path(call->editor->drawing, call->argument));
}

static bool has_cover(const SlCall *call) {
    return sl_runner_get_best_guards(call->session->runner) != NULL;
}

static void adopt_guards(const SlCall *call) {
    sl_editor_adopt_guards(call->editor, sl_runner_get_best_guards(call->session->runner), SL_NONE);
    sl_editor_commit(call->editor, sl_drawing_ref(call->editor->drawing));
    take_select_tool(call);
}

const SlCommand sl_edit_commands[] = {
    {"tool", set_tool, .parameter_type = "s", .get_state = get_tool},
    {"draw-mode", set_mode, .parameter_type = "s", .get_state = get_mode},
    {"undo", step_history, can_step_history, .argument = -1},
    {"redo", step_history, can_step_history, .argument = 1},
    {"cut", cut, .is_enabled = has_selection},
    {"copy", copy, .is_enabled = has_selection},
    {"paste", .run = paste},
    {"delete", erase, .is_enabled = can_delete},
    {"select-all", .run = select_all},
    {"select-next", select_next, .argument = 1, .run_in_challenge = choose_next_challenger},
    {"select-previous", select_next, .argument = -1, .run_in_challenge = choose_next_challenger},
    {"select-ring", select_rings, .is_enabled = has_selection},
    {"insert-vertex", split_wall, .is_enabled = has_wall},
    {"finish-ring", finish_ring, .is_enabled = can_finish_ring},
    {"nudge", nudge, has_selection, .parameter_type = "(ii)", .run_in_challenge = nudge_challenger},
    {"type-point", type_point, .is_enabled = can_type_point},
    {"cancel", .run = cancel},
    {"adopt-guards", adopt_guards, has_cover, .ends_drag = true},
    {"clear-guards", clear_marks, has_marks, .argument = SL_PATH_GUARDS, .ends_drag = true},
    {"clear-witnesses", clear_marks, has_marks, .argument = SL_PATH_WITNESSES, .ends_drag = true},
    {"clear-installed", clear_marks, has_marks, .argument = SL_PATH_INSTALLED, .ends_drag = true},
    {0},
};
