/* The window's actions on zones and installed guards. */
#include "app/window/commands.h"

#include "app/editing/edit.h"
#include "app/session/query.h"
#include "app/transfer/terms-loading.h"

/* Takes over `edited`, in which the handles of the selection may mean nothing. */
static void commit(const SlCall *call, SlDrawing *edited) {
    sl_handle_set_clear(&call->editor->selection);
    sl_editor_commit(call->editor, edited);
}

static bool has_zones(const SlCall *call) {
    return sl_drawing_count_zones(call->editor->drawing, (SlZoneKind)call->argument) > 0;
}

static void clear_zones(const SlCall *call) {
    commit(call, sl_edit_clear_zones(call->editor->drawing, (SlZoneKind)call->argument));
}

static void load_zones(const SlCall *call) {
    sl_terms_choose_zones(call->window, (SlZoneKind)call->argument);
}

static void load_installed(const SlCall *call) {
    sl_terms_choose_installed(call->window);
}

/* The user's own or the solver's, whichever are on the canvas. May be NULL. */
static const SlPointList *find_guards(const SlCall *call) {
    return call->editor->marks_shown ? sl_drawing_get_points(call->editor->drawing, SL_PATH_GUARDS)
                                     : sl_runner_get_best_guards(call->session->runner);
}

static bool can_pin(const SlCall *call) {
    return find_guards(call) && find_guards(call)->count > 0;
}

/* Those that are selected or inspected, or else all. */
static void pin(const SlCall *call) {
    const SlEditor *editor = call->editor;
    if (editor->marks_shown) {
        commit(call, sl_edit_transfer_guards(editor->drawing, &editor->selection, SL_PATH_GUARDS,
                                             SL_PATH_INSTALLED));
        return;
    }
    const int inspected = sl_query_find_offered(call->session);
    g_autoptr(SlPointList) one = sl_point_list_new();
    if (inspected != SL_NONE)
        sl_point_list_add(one, editor->offered->items[inspected]);
    commit(call, sl_edit_add_guards(editor->drawing, SL_PATH_INSTALLED,
                                    one->count > 0 ? one : find_guards(call)));
}

static bool can_unpin(const SlCall *call) {
    return sl_drawing_count(call->editor->drawing, SL_PATH_INSTALLED) > 0;
}

static void unpin(const SlCall *call) {
    commit(call, sl_edit_transfer_guards(call->editor->drawing, &call->editor->selection,
                                         SL_PATH_INSTALLED, SL_PATH_GUARDS));
}

const SlCommand sl_problem_commands[] = {
    {"load-no-guards", load_zones, .argument = SL_ZONE_NO_GUARDS},
    {"load-ignored", load_zones, .argument = SL_ZONE_IGNORED},
    {"load-installed", .run = load_installed},
    {"clear-no-guards", clear_zones, has_zones, .argument = SL_ZONE_NO_GUARDS, .ends_drag = true},
    {"clear-ignored", clear_zones, has_zones, .argument = SL_ZONE_IGNORED, .ends_drag = true},
    {"pin-guards", pin, can_pin, .ends_drag = true},
    {"unpin-guards", unpin, can_unpin, .ends_drag = true},
    {0},
};
