#include "app/window/commands.h"

#include "app/editing/camera.h"
#include "app/guide/help.h"
#include "app/window/modes.h"
#include "app/window/shortcuts.h"

#include <math.h>

static const double ZOOM_STEP = 1.5;
static const double PAN_PIXELS = 60;
static const char *const SHOWN_NAMES[] = {"solver", "own"};

static void zoom(const SlCall *call) {
    sl_camera_zoom(call->editor, pow(ZOOM_STEP, call->argument), NULL);
}

static void fit(const SlCall *call) {
    sl_camera_fit(call->editor);
}

static void pan(const SlCall *call) {
    int right = 0;
    int up = 0;
    g_variant_get(call->parameter, "(ii)", &right, &up);
    sl_camera_pan(call->editor, -PAN_PIXELS * right, PAN_PIXELS * up);
}

static void toggle_presentation(const SlCall *call) {
    sl_window_set_presenting(call->window, !call->window->is_presenting);
}

static GVariant *get_presenting(const SlCall *call) {
    return g_variant_new_boolean(call->window->is_presenting);
}

static void toggle_sidebar(const SlCall *call) {
    adw_flap_set_reveal_flap(call->window->flap, !adw_flap_get_reveal_flap(call->window->flap));
}

static void show_panel(const SlCall *call) {
    GtkWidget *panel = adw_view_stack_get_child_by_name(
        call->window->panels, g_variant_get_string(call->parameter, NULL));
    if (!panel)
        return;
    adw_view_stack_set_visible_child(call->window->panels, panel);
    adw_flap_set_reveal_flap(call->window->flap, TRUE);
}

static void focus_canvas(const SlCall *call) {
    gtk_widget_grab_focus(GTK_WIDGET(call->window->canvas));
}

static void set_shown(const SlCall *call) {
    const bool own = sl_call_find_name(call, SHOWN_NAMES, G_N_ELEMENTS(SHOWN_NAMES)) == 1;
    sl_session_set_prefers_own(call->session, own);
}

static GVariant *get_shown(const SlCall *call) {
    return g_variant_new_string(SHOWN_NAMES[!sl_session_shows_run(call->session)]);
}

static void toggle_shown(const SlCall *call) {
    sl_session_set_prefers_own(call->session, sl_session_shows_run(call->session));
}

static bool has_rivals(const SlCall *call) {
    return call->session->runner->answer &&
           sl_drawing_count(call->editor->drawing, SL_PATH_GUARDS) > 0;
}

static void toggle_rivals(const SlCall *call) {
    call->session->shows_rivals = !call->session->shows_rivals;
    call->session->own_viewers = SL_LAYER_GUARDS;
    sl_session_set_prefers_own(call->session, true);
}

static GVariant *get_rivals(const SlCall *call) {
    return g_variant_new_boolean(call->session->shows_rivals);
}

static void show_shortcuts(const SlCall *call) {
    sl_shortcuts_present(GTK_WINDOW(call->window));
}

static void show_help(const SlCall *call) {
    sl_help_present(GTK_WINDOW(call->window));
}

const SlCommand sl_view_commands[] = {
    {"zoom-in", zoom, .argument = 1},
    {"zoom-out", zoom, .argument = -1},
    {"zoom-fit", .run = fit},
    {"pan", pan, .parameter_type = "(ii)"},
    {"present", toggle_presentation, .get_state = get_presenting},
    {"sidebar", .run = toggle_sidebar},
    {"panel", show_panel, .parameter_type = "s"},
    {"focus-canvas", .run = focus_canvas},
    {"show", set_shown, .parameter_type = "s", .get_state = get_shown},
    {"show-other", .run = toggle_shown},
    {"overlay-answer", toggle_rivals, has_rivals, .get_state = get_rivals},
    {"help", show_help, .needs_no_document = true},
    {"shortcuts", show_shortcuts, .needs_no_document = true},
    {0},
};

static bool is_layer_possible(const SlCall *call) {
    const SlContent *content = call->session->scene_builder->content;
    return content && sl_layer_set_has(content->possible_layers, (SlLayer)call->argument);
}

static bool is_layer_shown(const SlCall *call) {
    return sl_layer_set_has(sl_scene_builder_get_layers(call->session->scene_builder),
                            (SlLayer)call->argument);
}

static void toggle_layer(const SlCall *call) {
    sl_scene_builder_set_layer(call->session->scene_builder, (SlLayer)call->argument,
                               !is_layer_shown(call));
}

static GVariant *get_layer(const SlCall *call) {
    return g_variant_new_boolean(is_layer_shown(call));
}

const SlCommand sl_layer_command = {"layer-", toggle_layer, is_layer_possible,
                                    .get_state = get_layer};
