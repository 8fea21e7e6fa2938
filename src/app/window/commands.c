#include "app/window/commands.h"

#include "app/panels/problem-panel.h"

/* These switches are shared by all windows, and outlast them. */
static const char *const SETTING_ACTIONS[] = {"snap-grid",  "snap-vertices", "snap-right-angles",
                                              "hover-view", "solve-live",    "legend"};

typedef struct {
    SlWindow *window;
    SlCommand command;
    GSimpleAction *action;
} SlBinding;

static SlCall call_of(const SlBinding *binding, GVariant *parameter) {
    SlSession *session = binding->window->session;
    return (SlCall){binding->window, session, session->editor, parameter,
                    binding->command.argument};
}

int sl_call_find_name(const SlCall *call, const char *const *names, int count) {
    for (int i = 0; i < count; i++)
        if (g_str_equal(names[i], g_variant_get_string(call->parameter, NULL)))
            return i;
    return SL_NONE;
}

static bool is_for_challenge(const SlCommand *command, const SlCall *call) {
    return command->run_in_challenge && call->session->challenger.proof;
}

static bool can_run(const SlCommand *command, const SlCall *call) {
    return is_for_challenge(command, call) || !command->is_enabled || command->is_enabled(call);
}

/* While the session holds back its results nothing is turned off, or buttons would blink. */
static void update(const SlBinding *binding) {
    const SlCommand *command = &binding->command;
    const SlCall call = call_of(binding, NULL);
    const bool is_holding = sl_session_is_holding(call.session);
    const bool is_enabled =
        (command->needs_no_document || binding->window->has_document) && can_run(command, &call);
    if (is_enabled || !is_holding)
        g_simple_action_set_enabled(binding->action, is_enabled);
    if (command->get_state && !is_holding)
        g_simple_action_set_state(binding->action, command->get_state(&call));
}

void sl_commands_update(SlWindow *window) {
    for (guint i = 0; i < window->bindings->len; i++)
        update(g_ptr_array_index(window->bindings, i));
}

/* Sensitivity can lag behind the session for a moment, so the condition is tested afresh. */
static void on_activate(const SlBinding *binding, GVariant *parameter) {
    if (g_cancellable_is_cancelled(binding->window->closing))
        return;
    const SlCall call = call_of(binding, parameter);
    const SlCommand *command = &binding->command;
    if (command->takes_typed)
        sl_problem_panel_apply_typed(gtk_window_get_focus(GTK_WINDOW(binding->window)));
    if (command->ends_drag)
        sl_editor_abort_gesture(call.editor);
    if (is_for_challenge(command, &call)) {
        command->run_in_challenge(&call);
        sl_session_notify(call.session, SL_CHANGE_VIEW);
    } else if (can_run(command, &call)) {
        command->run(&call);
    }
}

static void on_change_state(const SlBinding *binding, GVariant *wanted) {
    g_autoptr(GVariant) state = g_action_get_state(G_ACTION(binding->action));
    if (!g_variant_equal(state, wanted))
        g_action_activate(G_ACTION(binding->action),
                          binding->command.parameter_type ? wanted : NULL);
}

static void install(SlWindow *window, const char *name, SlCommand command) {
    SlBinding *binding = g_new(SlBinding, 1);
    *binding = (SlBinding){window, command, NULL};
    const GVariantType *type =
        command.parameter_type ? G_VARIANT_TYPE(command.parameter_type) : NULL;
    const SlCall call = call_of(binding, NULL);
    g_autoptr(GSimpleAction) action =
        command.get_state ? g_simple_action_new_stateful(name, type, command.get_state(&call))
                          : g_simple_action_new(name, type);
    binding->action = action;
    g_signal_connect_swapped(action, "activate", G_CALLBACK(on_activate), binding);
    g_signal_connect_swapped(action, "change-state", G_CALLBACK(on_change_state), binding);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    g_ptr_array_add(window->bindings, binding);
}

static void on_session_changed(SlWindow *window, SlChange change) {
    if (change & ~(SL_CHANGE_POINTER | SL_CHANGE_VIEW))
        sl_commands_update(window);
}

void sl_commands_install(SlWindow *window) {
    const SlCommand *const tables[] = {sl_file_commands, sl_edit_commands, sl_problem_commands,
                                       sl_view_commands, sl_run_commands,  sl_export_commands};
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const SlCommand *command = tables[i]; command->name; command++)
            install(window, command->name, *command);
    for (SlLayer layer = SL_LAYER_GALLERY + 1; layer < SL_LAYER_COUNT; layer++) {
        g_autofree char *name =
            g_strconcat(sl_layer_command.name, sl_layer_get_label(layer)->name, NULL);
        SlCommand command = sl_layer_command;
        command.argument = (int)layer;
        install(window, name, command);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(SETTING_ACTIONS); i++) {
        g_autoptr(GAction) action = g_settings_create_action(window->settings, SETTING_ACTIONS[i]);
        g_action_map_add_action(G_ACTION_MAP(window), action);
    }
    g_signal_connect_swapped(window->session, "changed", G_CALLBACK(on_session_changed), window);
}
