#include "app/window/commands.h"

#include "app/editing/camera.h"
#include "app/window/floor-plan.h"
#include "app/window/messages.h"
#include "app/window/opening.h"
#include "app/window/random-dialog.h"
#include "app/window/saving.h"

static void open_blank(const SlCall *call) {
    sl_open_blank(call->window);
}

static void open_chosen(const SlCall *call) {
    sl_open_chosen_file(call->window);
}

static void open_file(const SlCall *call) {
    g_autoptr(GFile) file =
        g_file_new_for_commandline_arg(g_variant_get_string(call->parameter, NULL));
    sl_open_file(call->window, file, false);
}

static void open_example(const SlCall *call) {
    sl_open_example(call->window, g_variant_get_string(call->parameter, NULL));
}

static void open_random(const SlCall *call) {
    sl_random_dialog_present(call->window, call->window->settings);
}

static void open_start_page(const SlCall *call) {
    sl_open_start_page(call->window);
}

static bool can_save(const SlCall *call) {
    return !sl_storage_is_saving(call->window->storage);
}

static void save(const SlCall *call) {
    sl_save(call->window);
}

static void save_as(const SlCall *call) {
    sl_save_as(call->window);
}

static bool has_answer(const SlCall *call) {
    return call->session->runner->answer != NULL;
}

static void save_answer(const SlCall *call) {
    sl_save_answer_as(call->window);
}

static bool has_notices(const SlCall *call) {
    return call->window->notices != NULL;
}

static void show_notices(const SlCall *call) {
    sl_window_show_notices(call->window);
}

static bool has_picked(const SlCall *call) {
    return call->window->picked != NULL;
}

static void pick_floor(const SlCall *call) {
    sl_open_picker_again(call->window);
}

static void choose_floor_plan(const SlCall *call) {
    sl_floor_plan_choose(call->window);
}

static bool has_floor_plan(const SlCall *call) {
    return call->editor->drawing->underlay.image != NULL;
}

static void remove_floor_plan(const SlCall *call) {
    sl_floor_plan_remove(call->window);
}

static void fit_floor_plan(const SlCall *call) {
    sl_floor_plan_fill_view(call->window);
}

static void move_floor_plan(const SlCall *call) {
    sl_session_set_tool(call->session, SL_TOOL_UNDERLAY);
    sl_camera_fit(call->editor);
}

static void set_opacity(const SlCall *call) {
    sl_floor_plan_set_opacity(call->window, g_variant_get_double(call->parameter));
}

static GVariant *get_opacity(const SlCall *call) {
    return g_variant_new_double(call->editor->drawing->underlay.opacity);
}

static void close_window(const SlCall *call) {
    gtk_window_close(GTK_WINDOW(call->window));
}

const SlCommand sl_file_commands[] = {
    {"new", open_blank, .needs_no_document = true},
    {"open", open_chosen, .needs_no_document = true},
    {"open-file", open_file, .parameter_type = "s", .needs_no_document = true},
    {"open-example", open_example, .parameter_type = "s", .needs_no_document = true},
    {"random", open_random, .needs_no_document = true},
    {"start-page", .run = open_start_page},
    {"save", save, can_save, .takes_typed = true},
    {"save-as", save_as, can_save, .takes_typed = true},
    {"save-answer", save_answer, .is_enabled = has_answer},
    {"notices", show_notices, .is_enabled = has_notices},
    {"pick-floor", pick_floor, .is_enabled = has_picked},
    {"floor-plan", .run = choose_floor_plan},
    {"floor-plan-fill-view", fit_floor_plan, .is_enabled = has_floor_plan},
    {"floor-plan-move", move_floor_plan, .is_enabled = has_floor_plan},
    {"floor-plan-remove", remove_floor_plan, .is_enabled = has_floor_plan},
    {"floor-plan-opacity", set_opacity, has_floor_plan, .parameter_type = "d",
     .get_state = get_opacity},
    {"close", close_window, .needs_no_document = true},
    {0},
};
