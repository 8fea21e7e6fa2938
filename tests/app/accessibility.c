/* The window as a screen reader has it, through AT-SPI. The test's bus serves as that bus too. */
#include "app/driver.h"

static const char REGISTRY[] = "org.a11y.atspi.Registry";
static const char ROOT[] = "/org/a11y/atspi/accessible/root";
static const char ACCESSIBLE[] = "org.a11y.atspi.Accessible";
static const char *const CONTROLS[] = {
    "push button",  "button",    "toggle button",   "check box",
    "radio button", "combo box", "spin button",     "slider",
    "entry",        "text",      "text box",        "page tab",
    "tab",          "menu item", "check menu item", "radio menu item",
    "switch",       NULL};

static GDBusConnection *bus;

static void keep_result(G_GNUC_UNUSED GObject *source, GAsyncResult *result, gpointer place) {
    *(GAsyncResult **)place = g_object_ref(result);
}

/* The answer comes from this very thread, so its main loop must go on. NULL if the object is gone.
 */
static GVariant *ask(const char *owner, const char *path, const char *interface, const char *method,
                     GVariant *arguments) {
    g_autoptr(GAsyncResult) result = NULL;
    g_dbus_connection_call(bus, owner, path, interface, method, arguments, NULL,
                           G_DBUS_CALL_FLAGS_NONE, 60000, NULL, keep_result, &result);
    while (!result)
        g_main_context_iteration(NULL, TRUE);
    g_autoptr(GVariant) reply = g_dbus_connection_call_finish(bus, result, NULL);
    return reply ? g_variant_get_child_value(reply, 0) : NULL;
}

typedef struct {
    GString *names;   /* of everything, a line each */
    GString *unnamed; /* the controls, each with the last name before it */
    int control_count;
    const char *skipped; /* the title of a window that need not be read again, or NULL */
} Reading;

static void read_object(Reading *reading, const char *owner, const char *path) {
    g_autoptr(GVariant) role = ask(owner, path, ACCESSIBLE, "GetRoleName", NULL);
    g_autoptr(GVariant) boxed = ask(owner, path, "org.freedesktop.DBus.Properties", "Get",
                                    g_variant_new("(ss)", ACCESSIBLE, "Name"));
    if (role && boxed) {
        g_autoptr(GVariant) value = g_variant_get_variant(boxed);
        const char *name = g_variant_get_string(value, NULL);
        if (g_strcmp0(name, reading->skipped) == 0)
            return;
        const bool is_control = g_strv_contains(CONTROLS, g_variant_get_string(role, NULL));
        /* For want of a name, GTK gives the widget's type. A mnemonic's mark must not be spoken. */
        const bool is_named = *name && !strchr(name, '_') && g_type_from_name(name) == 0;
        reading->control_count += is_control;
        if (is_named)
            g_string_append_printf(reading->names, "%s\n", name);
        else if (is_control)
            g_string_append_printf(reading->unnamed, "%s %s after “%s”; ",
                                   g_variant_get_string(role, NULL), name,
                                   reading->names->str + MAX(reading->names->len, 30) - 30);
    }
    g_autoptr(GVariant) children = ask(owner, path, ACCESSIBLE, "GetChildren", NULL);
    for (gsize i = 0; children && i < g_variant_n_children(children); i++) {
        const char *child_owner = NULL;
        const char *child_path = NULL;
        g_variant_get_child(children, i, "(&s&o)", &child_owner, &child_path);
        read_object(reading, child_owner, child_path);
    }
}

/* Asserts that each control has a name, and that `wanted` is in one of the names. */
static void assert_readable(const char *wanted, const char *skipped) {
    g_autoptr(GString) names = g_string_new(NULL);
    g_autoptr(GString) unnamed = g_string_new(NULL);
    Reading reading = {names, unnamed, 0, skipped};
    read_object(&reading, REGISTRY, ROOT);
    g_assert_cmpint(reading.control_count, >, 0);
    if (unnamed->len > 0)
        g_test_fail_printf("No name: %s", unnamed->str);
    if (!strstr(names->str, wanted))
        g_test_fail_printf("Nothing is named “%s”", wanted);
}

static void test_start_page(void) {
    SlWindow *window = driver_open(NULL);
    assert_readable("City Museum", NULL);
    driver_close(window);
}

static void test_result_and_steps(void) {
    SlWindow *window = driver_solve_example("comb");
    driver_click_text(window, "For Experts");
    driver_click_text(window, "Real Guards");
    driver_click_text(window, "List of Guards");
    WAIT_UNTIL(driver_shows(window, "alone"));
    driver_do("key n");
    assert_readable("Proven optimal", NULL);
    driver_do("key Escape b Home");
    assert_readable("Lower bound 1, upper bound 15", NULL);
    g_autofree char *explanation =
        sl_content_dup_explanation(window->session->scene_builder->content);
    assert_readable(explanation, NULL);
    driver_do("key y alt+3");
    driver_click_text(window->legend, "Layers");
    WAIT_UNTIL(driver_shows(window, "Triangulation"));
    assert_readable("Triangulation", NULL);
    driver_do("key Escape");
    driver_focus(window);
    driver_close(window);
}

static void test_dialogs(void) {
    SlWindow *window = driver_open_edge_case("comb-5.pol");
    driver_await_optimum(window, 5);
    const char *const dialogs[][2] = {
        {"export", "Greyscale"},   {"compare", "Textbook"},       {"random", "Seed"},
        {"pick-floor", "Read as"}, {"help", "What a Guard Sees"}, {"shortcuts", "Ctrl+L"}};
    for (gsize i = 0; i < G_N_ELEMENTS(dialogs); i++) {
        g_action_group_activate_action(G_ACTION_GROUP(window), dialogs[i][0], NULL);
        driver_await_dialog(window);
        assert_readable(dialogs[i][1], gtk_window_get_title(GTK_WINDOW(window)));
        driver_answer(window, "Escape");
    }
    driver_close(window);
}

static bool has_registry(void) {
    g_autoptr(GVariant) answer = ask("org.freedesktop.DBus", "/", "org.freedesktop.DBus",
                                     "NameHasOwner", g_variant_new("(s)", REGISTRY));
    return g_variant_get_boolean(answer);
}

int main(int argc, char **argv) {
    g_setenv("AT_SPI_BUS_ADDRESS", g_getenv("DBUS_SESSION_BUS_ADDRESS"), TRUE);
    g_setenv("GTK_A11Y", "atspi", TRUE);
    g_test_init(&argc, &argv, NULL);
    g_autoptr(GSubprocess) registry = g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL,
                                                       "/usr/libexec/at-spi2-registryd", NULL);
    if (!registry) {
        g_print("1..0 # SKIP at-spi2-core is not installed\n");
        return 0;
    }
    bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
    WAIT_UNTIL(has_registry());
    driver_start();
    g_test_add_func("/accessibility/start-page", test_start_page);
    g_test_add_func("/accessibility/result-and-steps", test_result_and_steps);
    g_test_add_func("/accessibility/dialogs", test_dialogs);
    const int status = g_test_run();
    driver_stop();
    g_subprocess_force_exit(registry);
    g_object_unref(bus);
    return status;
}
