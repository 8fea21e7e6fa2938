#include "solver/options.h"

#include "solver/method.h"

#include <glib/gi18n-lib.h>

enum {
    DEFAULT_TIME_LIMIT = 600
};

static const SlLabel guard_kinds[] = {
    [SL_GUARDS_POINT] = {"point", N_("Anywhere"), N_("A guard may stand at any point")},
    [SL_GUARDS_VERTEX] = {"vertex", N_("At Vertices"), N_("A guard must stand at a vertex")},
};

static const SlLabel witness_choices[] = {
    [SL_WITNESSES_ALL_VERTICES] = {"all-vertices", N_("All Vertices"), N_("Every vertex")},
    [SL_WITNESSES_CONVEX_VERTICES] = {"convex-vertices", N_("Convex Vertices"),
                                      N_("Every convex vertex")},
    [SL_WITNESSES_CHWA] = {"chwa", N_("Chwa Points"),
                           N_("Convex vertices next to a reflex one, and the middle of each wall "
                              "between two reflex vertices")},
    [SL_WITNESSES_CHWA_EXTENDED] = {"chwa-extended", N_("Chwa Extended"),
                                    N_("The Chwa points and every reflex vertex")},
    [SL_WITNESSES_SHADOW_FACES] = {"shadow-faces", N_("Shadow Faces"),
                                   N_("A point in each shadow face, which solves for vertex guards "
                                      "in one shot")},
};

static const SlLabel candidate_choices[] = {
    [SL_CANDIDATES_BOUNDARY] = {"boundary", N_("Corners"), N_("The corners of each light face")},
    [SL_CANDIDATES_CENTER] = {"center", N_("Centers"), N_("One point inside each light face")},
};

static const SlLabel switch_values[] = {
    [SL_SWITCH_OFF] = {"off", N_("Off"), N_("Do without it")},
    [SL_SWITCH_ON] = {"on", N_("On"), N_("Use it")},
};

typedef struct {
    SlLabel label;
    const SlLabel *values; /* NULL for the methods, which have their own table */
    int value_count;
    int default_value;
} Choice;

#define VALUES(labels) labels, G_N_ELEMENTS(labels)

static const Choice choices[SL_CHOICE_COUNT] = {
    [SL_CHOICE_METHOD] = {{"method", N_("Method"), N_("How to find the guards")}, NULL, 0, 0},
    [SL_CHOICE_GUARDS] = {{"guards", N_("Guards"), N_("Where a guard may stand")},
                          VALUES(guard_kinds),
                          SL_GUARDS_POINT},
    [SL_CHOICE_WITNESSES] = {{"witnesses", N_("First Witnesses"),
                              N_("The witnesses to start from")},
                             VALUES(witness_choices),
                             SL_WITNESSES_CHWA},
    [SL_CHOICE_CANDIDATES] = {{"candidates", N_("Candidates"),
                               N_("The places in a light face to try a guard at")},
                              VALUES(candidate_choices),
                              SL_CANDIDATES_CENTER},
    [SL_CHOICE_LAGRANGIAN] = {{"lagrangian", N_("Lagrangian Heuristic"),
                               N_("Try the Lagrangian heuristic before integer programming")},
                              VALUES(switch_values),
                              SL_SWITCH_ON},
};

SlOptions sl_options_default(void) {
    SlOptions options = {.time_limit = DEFAULT_TIME_LIMIT};
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++)
        options.choices[choice] = choices[choice].default_value;
    return options;
}

const SlLabel *sl_choice_get_label(SlChoice choice) {
    return &choices[choice].label;
}

int sl_choice_get_value_count(SlChoice choice) {
    return choice == SL_CHOICE_METHOD ? sl_method_get_count() : choices[choice].value_count;
}

const SlLabel *sl_choice_get_value(SlChoice choice, int value) {
    return choice == SL_CHOICE_METHOD ? &sl_method_get(value)->label
                                      : &choices[choice].values[value];
}

bool sl_options_uses(const SlOptions *options, SlChoice choice) {
    if (choice == SL_CHOICE_CANDIDATES && options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX)
        return false;
    return choice == SL_CHOICE_METHOD ||
           (sl_method_get(options->choices[SL_CHOICE_METHOD])->choices & 1U << choice) != 0;
}

const char *sl_options_get_name(const SlOptions *options, SlChoice choice) {
    return sl_choice_get_value(choice, options->choices[choice])->name;
}

bool sl_options_set_name(SlOptions *options, SlChoice choice, const char *name, GError **error) {
    g_autoptr(GString) names = g_string_new(NULL);
    for (int value = 0; value < sl_choice_get_value_count(choice); value++) {
        const char *known = sl_choice_get_value(choice, value)->name;
        if (g_ascii_strcasecmp(known, name) == 0) {
            options->choices[choice] = value;
            return true;
        }
        g_string_append_printf(names, "%s%s", value > 0 ? ", " : "", known);
    }
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("“%s” is no value of %s; choose one of %s"), name, choices[choice].label.name,
                names->str);
    return false;
}

bool sl_options_check(const SlOptions *options, GError **error) {
    if (sl_options_uses(options, SL_CHOICE_WITNESSES) &&
        options->choices[SL_CHOICE_WITNESSES] == SL_WITNESSES_SHADOW_FACES &&
        options->choices[SL_CHOICE_GUARDS] != SL_GUARDS_VERTEX) {
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                            _("witnesses in shadow faces work for vertex guards only; choose "
                              "vertex guards or other witnesses"));
        return false;
    }
    return true;
}
