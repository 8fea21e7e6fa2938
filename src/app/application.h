/* The application: its settings, its windows, and work recovered from a crash. */
#pragma once

#include <adwaita.h>

#define SL_TYPE_APPLICATION (sl_application_get_type())
G_DECLARE_FINAL_TYPE(SlApplication, sl_application, SL, APPLICATION, AdwApplication)

/* `schema_folder` holds the compiled schema of a build that is not installed. It is tried before
 * the places where installed ones are. Fails if the schema is in none of them. */
SlApplication *sl_application_new(const char *schema_folder, GError **error);
