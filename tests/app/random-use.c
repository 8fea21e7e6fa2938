/* Seeded random use of whole windows: every action, the pointer, the options, and the dialogs. */
#include "app/driver.h"
#include "app/session/query.h"
#include "figure/examples.h"

enum {
    STEPS_PER_WINDOW = 300
};

/* These open a file chooser or take long, and other tests have them. */
static const char *const LEFT_OUT[] = {"open",           "save",
                                       "save-as",        "save-answer",
                                       "floor-plan",     "pick-floor",
                                       "shortcuts",      "close",
                                       "load-no-guards", "load-ignored",
                                       "load-installed", "export-guard-list",
                                       "export-report",  NULL};
static const char *const TOOLS[] = {"select", "select", "polygon", "rectangle",
                                    "pillar", "guard",  "witness", "inspect"};
static const char *const FILES[] = {"comb-5.pol", "holes-overlap.pol", "point-kernel.pol",
                                    "self-crossing.pol", "missing.pol"};
static const char *const WORDS[] = {"auto",   "floor",  "cut", "solve",     "steps",
                                    "matrix", "solver", "own", "no-guards", "ignore"};

#define PICK(random, array) (array)[g_rand_int_range(random, 0, G_N_ELEMENTS(array))]

static GVariant *choose_text(const char *action, GRand *random) {
    if (g_str_equal(action, "open-file"))
        return g_variant_new_take_string(test_edge_case_path(PICK(random, FILES)));
    if (g_str_equal(action, "open-example"))
        return g_variant_new_string(
            sl_example_get(g_rand_int_range(random, 0, sl_example_get_count()))->name);
    return g_variant_new_string(g_str_equal(action, "tool") ? PICK(random, TOOLS)
                                                            : PICK(random, WORDS));
}

static void activate(SlWindow *window, const char *action, GRand *random) {
    GActionGroup *actions = G_ACTION_GROUP(window);
    const GVariantType *type = g_action_group_get_action_parameter_type(actions, action);
    const int first = g_rand_int_range(random, -2, 3);
    const int second = g_rand_int_range(random, -2, 3);
    GVariant *parameter = NULL;
    if (type && g_variant_type_equal(type, G_VARIANT_TYPE_STRING))
        parameter = choose_text(action, random);
    else if (type && g_variant_type_equal(type, G_VARIANT_TYPE_INT32))
        parameter = g_variant_new_int32(3 * first + second);
    else if (type && g_variant_type_equal(type, G_VARIANT_TYPE_DOUBLE))
        parameter = g_variant_new_double(20.0 * first);
    else if (type)
        parameter = g_variant_new("(ii)", first, second);
    g_action_group_activate_action(actions, action, parameter);
}

static void use_pointer(SlSession *session, GRand *random) {
    SlEditor *editor = session->editor;
    const SlXY pixel = {g_rand_double(random) * editor->viewport.width,
                        g_rand_double(random) * editor->viewport.height};
    const int choice = g_rand_int_range(random, 0, 5);
    if (choice < 2)
        sl_pointer_press(editor, pixel, g_rand_int_range(random, 0, 9));
    else if (choice == 2)
        sl_pointer_move(editor, pixel, SL_POINTER_PLAIN);
    else if (sl_pointer_release(editor, pixel, SL_POINTER_PLAIN))
        sl_query_pixel(session, pixel);
}

static void change_option(SlSession *session, GRand *random) {
    SlOptions options = session->options;
    const SlChoice choice =
        g_rand_boolean(random) ? SL_CHOICE_METHOD : g_rand_int_range(random, 0, SL_CHOICE_COUNT);
    options.choices[choice] = g_rand_int_range(random, 0, sl_choice_get_value_count(choice));
    sl_session_set_options(session, &options);
}

/* A script may go on sending actions under a dialog, so dialogs are answered only now and then. */
static void answer_dialog(SlWindow *window, GRand *random) {
    GtkWindow *dialog = driver_find_dialog(window);
    const char *response = g_rand_boolean(random) ? "discard" : "mend";
    if (!dialog)
        return;
    if (ADW_IS_MESSAGE_DIALOG(dialog) &&
        adw_message_dialog_has_response(ADW_MESSAGE_DIALOG(dialog), response)) {
        g_autoptr(GtkWindow) kept = g_object_ref(dialog);
        adw_message_dialog_response(ADW_MESSAGE_DIALOG(kept), response);
        gtk_window_destroy(kept);
    } else {
        gtk_window_close(dialog);
    }
}

static void take_step(SlWindow *window, GStrv actions, GRand *random) {
    const int choice = g_rand_int_range(random, 0, 20);
    const char *action = actions[g_rand_int_range(random, 0, (int)g_strv_length(actions))];
    if (choice < 2 || (!window->has_document && choice < 12))
        activate(window, window->has_document ? "solve" : "open-example", random);
    else if (choice == 2)
        activate(window, g_rand_boolean(random) ? "tool" : "undo", random);
    else if (choice == 3)
        activate(window, g_rand_boolean(random) ? "go-to-step" : "panel", random);
    else if (choice == 4)
        change_option(window->session, random);
    else if (choice < 7)
        answer_dialog(window, random);
    else if (choice < 11)
        use_pointer(window->session, random);
    else if (!g_strv_contains(LEFT_OUT, action))
        activate(window, action, random);
}

static int compare_names(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* Returns how many answers were verified on the way. */
static guint use_window(GRand *random) {
    SlWindow *window = driver_open_edge_case("triangle-in-triangle.pol");
    const GPtrArray *verified = test_watch_answers(window->session);
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(window));
    qsort(actions, g_strv_length(actions), sizeof *actions, compare_names);
    for (int i = 0; i < STEPS_PER_WINDOW; i++) {
        take_step(window, actions, random);
        const gint64 until = g_get_monotonic_time() + g_rand_int_range(random, 0, 12000);
        WAIT_UNTIL(g_get_monotonic_time() > until);
    }
    const guint count = verified->len;
    gtk_window_destroy(GTK_WINDOW(window));
    sl_worker_drain_all();
    return count;
}

static void test_random_use(void) {
    guint verified = 0;
    for (int round = 0; round < test_rounds(4); round++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(round);
        g_test_message("seed %d", round);
        verified += use_window(random);
    }
    g_test_message("%u answers verified", verified);
    g_assert_cmpuint(verified, >, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    driver_start();
    g_test_add_func("/random-use/windows", test_random_use);
    const int status = g_test_run();
    driver_stop();
    return status;
}
