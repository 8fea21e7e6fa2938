#include "app/application.h"

#include "app/session/worker.h"
#include "app/window/opening.h"
#include "app/window/shortcuts.h"

#include <glib/gi18n-lib.h>

struct _SlApplication {
    AdwApplication parent;
    GSettings *settings;
    bool has_recovered;
};

G_DEFINE_FINAL_TYPE(SlApplication, sl_application, ADW_TYPE_APPLICATION)

static SlWindow *new_window(SlApplication *self) {
    return sl_window_new(GTK_APPLICATION(self), self->settings);
}

static void recover(SlApplication *self) {
    if (self->has_recovered)
        return;
    self->has_recovered = true;
    g_autoptr(GPtrArray) orphans = sl_orphan_find_all();
    while (orphans->len > 0) {
        SlWindow *window = new_window(self);
        sl_open_orphan(window, g_ptr_array_steal_index(orphans, 0));
        gtk_window_present(GTK_WINDOW(window));
    }
}

static void activate(GApplication *application) {
    SlApplication *self = SL_APPLICATION(application);
    recover(self);
    GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(self));
    gtk_window_present(window ? window : GTK_WINDOW(new_window(self)));
}

static void open_files(GApplication *application, GFile **files, int count,
                       G_GNUC_UNUSED const char *hint) {
    SlApplication *self = SL_APPLICATION(application);
    recover(self);
    for (int i = 0; i < count; i++) {
        GtkWindow *active = gtk_application_get_active_window(GTK_APPLICATION(self));
        SlWindow *window = SL_IS_WINDOW(active) && sl_window_is_vacant(SL_WINDOW(active))
                               ? SL_WINDOW(active)
                               : new_window(self);
        sl_open_file(window, files[i], true);
        gtk_window_present(GTK_WINDOW(window));
    }
}

static void on_new_window(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          gpointer self) {
    gtk_window_present(GTK_WINDOW(new_window(self)));
}

/* Each window gets its chance to ask about unsaved work. */
static void on_quit(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                    gpointer self) {
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(self));
    for (const GList *item = windows; item; item = item->next)
        gtk_window_close(item->data);
}

static void on_about(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                     gpointer self) {
    adw_show_about_window(
        gtk_application_get_active_window(self), "application-name", "Sightline",
        "application-icon", SL_APP_ID, "version", SL_VERSION, "license-type", GTK_LICENSE_GPL_3_0,
        "comments",
        _("Finds the fewest guards that see all of a gallery, proves it, and shows how.\n\n"
          "The exact method is that of Tozoni, de Rezende and de Souza. It computes with GMP’s "
          "rationals. The methods that rest on linear programs solve them with GLPK.\n\n"
          "The German and Brazilian Portuguese texts are model-translated."),
        NULL);
}

static void apply_color_scheme(SlApplication *self) {
    static const AdwColorScheme schemes[] = {ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                             ADW_COLOR_SCHEME_FORCE_DARK};
    adw_style_manager_set_color_scheme(
        adw_style_manager_get_default(),
        schemes[g_settings_get_enum(self->settings, "color-scheme")]);
}

static void startup(GApplication *application) {
    static const GActionEntry actions[] = {
        {.name = "new-window", .activate = on_new_window},
        {.name = "about", .activate = on_about},
        {.name = "quit", .activate = on_quit},
    };
    SlApplication *self = SL_APPLICATION(application);
    G_APPLICATION_CLASS(sl_application_parent_class)->startup(application);
    gtk_window_set_default_icon_name(SL_APP_ID);
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_autoptr(GAction) scheme = g_settings_create_action(self->settings, "color-scheme");
    g_action_map_add_action(G_ACTION_MAP(self), scheme);
    g_signal_connect_object(self->settings, "changed::color-scheme", G_CALLBACK(apply_color_scheme),
                            self, G_CONNECT_SWAPPED);
    apply_color_scheme(self);
    sl_shortcuts_install(GTK_APPLICATION(self));
}

/* The windows are gone by now. Solvers wind down, and files are written to their end. */
static void shut_down(GApplication *application) {
    sl_worker_drain_all();
    G_APPLICATION_CLASS(sl_application_parent_class)->shutdown(application);
}

static int handle_options(G_GNUC_UNUSED GApplication *application, GVariantDict *options) {
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("sightline %s\n", SL_VERSION);
    return 0;
}

static GSettingsSchema *find_schema_in(const char *folder) {
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, TRUE, NULL);
    return source ? g_settings_schema_source_lookup(source, SL_APP_ID, FALSE) : NULL;
}

/* The prefix that it was installed to need not be among the system's data folders. */
static GSettingsSchema *find_schema(const char *folder) {
    GSettingsSchema *schema = find_schema_in(folder);
    if (!schema)
        schema = find_schema_in(SL_SCHEMADIR);
    GSettingsSchemaSource *usual = g_settings_schema_source_get_default();
    return schema || !usual ? schema : g_settings_schema_source_lookup(usual, SL_APP_ID, TRUE);
}

SlApplication *sl_application_new(const char *schema_folder, GError **error) {
    g_autoptr(GSettingsSchema) schema = find_schema(schema_folder);
    if (!schema) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                    _("The settings schema is missing; run glib-compile-schemas on %s"),
                    SL_SCHEMADIR);
        return NULL;
    }
    SlApplication *self = g_object_new(SL_TYPE_APPLICATION, "application-id", SL_APP_ID, "flags",
                                       G_APPLICATION_HANDLES_OPEN, NULL);
    self->settings = g_settings_new_full(schema, NULL, NULL);
    return self;
}

static void finalize(GObject *object) {
    g_object_unref(SL_APPLICATION(object)->settings);
    G_OBJECT_CLASS(sl_application_parent_class)->finalize(object);
}

static void sl_application_class_init(SlApplicationClass *class) {
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);
    G_OBJECT_CLASS(class)->finalize = finalize;
    application_class->startup = startup;
    application_class->shutdown = shut_down;
    application_class->activate = activate;
    application_class->open = open_files;
    application_class->handle_local_options = handle_options;
}

static void sl_application_init(SlApplication *self) {
    GApplication *application = G_APPLICATION(self);
    g_application_set_option_context_parameter_string(application, _("[FILE…]"));
    g_application_set_option_context_summary(
        application, _("Draw, solve and explain art galleries. Each FILE is opened and solved."));
    g_application_add_main_option(application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                  _("Print the version"), NULL);
}
