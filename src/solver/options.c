#include "solver/options.h"

#include <glib/gi18n-lib.h>

enum {
    DEFAULT_TIME_LIMIT = 600
};

enum {
    LP_CHOICES = 1U << SL_CHOICE_GUARDS | 1U << SL_CHOICE_CUTS | 1U << SL_CHOICE_PRIMAL_SEPARATOR |
                 1U << SL_CHOICE_DUAL_SEPARATOR | 1U << SL_CHOICE_START_GUARDS |
                 1U << SL_CHOICE_START_WITNESSES
};

static const struct {
    SlLabel label;
    unsigned choices; /* a bit for each SlChoice that it reads */
    bool is_exact;
} methods[SL_METHOD_COUNT] = {
    [SL_METHOD_ITERATIVE] =
        {
            .label = {"iterative", N_("Iterative"), N_("The exact algorithm, tuned for speed")},
            .is_exact = true,
            .choices =
                1U << SL_CHOICE_GUARDS | 1U << SL_CHOICE_WITNESSES | 1U << SL_CHOICE_LAGRANGIAN,
        },
    [SL_METHOD_TEXTBOOK] =
        {
            .label = {"textbook", N_("Textbook"),
                      N_("The exact algorithm of Tozoni, de Rezende and de Souza, line by line")},
            .is_exact = true,
            .choices = 1U << SL_CHOICE_GUARDS | 1U << SL_CHOICE_WITNESSES |
                       1U << SL_CHOICE_CANDIDATES | 1U << SL_CHOICE_LAGRANGIAN,
        },
    [SL_METHOD_LP] =
        {
            .label = {"lp", N_("Linear Programming"),
                      N_("Bounds from fractional guards, after Kröller and others")},
            .choices = LP_CHOICES | 1U << SL_CHOICE_STEERING,
        },
    [SL_METHOD_IP] =
        {
            .label = {"ip", N_("Integer Programming"),
                      N_("Whole guards, with candidates and a bound from the linear program")},
            .choices = LP_CHOICES,
        },
    [SL_METHOD_GREEDY] =
        {
            .label = {"greedy", N_("Greedy"),
                      N_("The quick heuristics of Amit, Mitchell and Packer")},
            .choices =
                1U << SL_CHOICE_GUARDS | 1U << SL_CHOICE_HEURISTIC | 1U << SL_CHOICE_INDEPENDENT,
        },
    [SL_METHOD_FISK] =
        {
            .label = {"fisk", N_("Fisk’s Proof"),
                      N_("Three colours on a triangulation, for at most a third of the vertices")},
            .choices = 1U << SL_CHOICE_GUARDS,
        },
};

static const SlLabel guard_kinds[] = {
    [SL_GUARDS_POINT] = {"point", N_("Anywhere"), N_("A guard may stand at any point")},
    [SL_GUARDS_VERTEX] = {"vertex", N_("At Vertices"), N_("A guard must stand at a vertex")},
    [SL_GUARDS_WALL] = {"wall", N_("On Walls"), N_("A guard must stand on a wall")},
};

static const SlLabel targets[] = {
    [SL_TARGET_FLOOR] = {"floor", N_("The Floor"), N_("Every point of the floor must be seen")},
    [SL_TARGET_WALLS] = {"walls", N_("The Walls"), N_("Only the walls must be seen")},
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
    [SL_CANDIDATES_CENTER] = {"center", N_("Centres"), N_("One point inside each light face")},
};

static const SlLabel switch_values[] = {
    [SL_SWITCH_OFF] = {"off", N_("Off"), N_("Do without it")},
    [SL_SWITCH_ON] = {"on", N_("On"), N_("Use it")},
};

static const SlLabel cut_choices[] = {
    [SL_CUTS_NONE] = {"none", N_("No Cuts"), N_("The plain linear program")},
    [SL_CUTS_SC3] = {"sc3", "SC3", N_("Set-cover cuts on three witnesses")},
    [SL_CUTS_SC4] = {"sc4", "SC4", N_("Set-cover cuts on three or four witnesses")},
    [SL_CUTS_EC] = {"ec", "EC", N_("Edge-cover cuts on odd cycles of witnesses")},
    [SL_CUTS_SC3_EC] = {"sc3,ec", "SC3 + EC", N_("Set-cover and edge-cover cuts")},
};

static const SlLabel steerings[] = {
    [SL_STEERING_BOTH] = {"both", N_("Both"),
                          N_("Seek witnesses and candidates in every iteration")},
    [SL_STEERING_PRIMAL] = {"primal", N_("Primal"),
                            N_("Seek candidates only when no witness is found")},
    [SL_STEERING_DUAL] = {"dual", N_("Dual"), N_("Seek witnesses only when no candidate is found")},
    [SL_STEERING_STAY_PRIMAL] = {"stay-primal", N_("Stay Primal"),
                                 N_("Seek one kind until none is found, witnesses first")},
    [SL_STEERING_STAY_DUAL] = {"stay-dual", N_("Stay Dual"),
                               N_("Seek one kind until none is found, candidates first")},
    [SL_STEERING_PRIMAL_ONLY] =
        {"primal-only", N_("Primal Only"),
         N_("For vertex guards: start with all vertices and seek only witnesses")},
};

static const SlLabel separators[] = {
    [SL_SEPARATOR_BULK] = {"bulk", N_("Bulk"), N_("Many violated points at once")},
    [SL_SEPARATOR_MAX_VIOLATED] = {"max-violated", N_("Most Violated"),
                                   N_("The one most violated point")},
    [SL_SEPARATOR_GREEDY] = {"greedy", N_("Greedy"),
                             N_("A few violated points that see different things")},
    [SL_SEPARATOR_EDGE_BULK] = {"edge-bulk", N_("Edge Bulk"),
                                N_("Many violated points, on walls where possible")},
};

static const SlLabel guard_starts[] = {
    [SL_START_ALL] = {"all", N_("All Vertices"), N_("Every vertex")},
    [SL_START_OTHER] = {"other", N_("Half the Vertices"), N_("Every other vertex")},
    [SL_START_ONE] = {"one", N_("One Vertex"), N_("A single vertex")},
    [SL_START_REFLEX] = {"reflex-vertices", N_("Reflex Vertices"), N_("Every reflex vertex")},
};

static const SlLabel witness_starts[] = {
    [SL_START_ALL] = {"all", N_("All Vertices"), N_("Every vertex")},
    [SL_START_OTHER] = {"other", N_("Half the Vertices"), N_("Every other vertex")},
    [SL_START_ONE] = {"one", N_("One Vertex"), N_("A single vertex")},
    [SL_START_REFLEX] = {"reflex-edges", N_("Reflex Edges"),
                         N_("The middle of each wall at a reflex vertex")},
};

static const SlLabel heuristics[SL_HEURISTIC_COUNT] = {
    {"A1", "A1", N_("Of the vertices and cell centres, take the one that sees most unseen ones")},
    {"A2", "A2", N_("As A1, and each guard’s view splits the cells")},
    {"A3", "A3", N_("As A1, scored by unseen area")},
    {"A4", "A4", N_("As A1, scored by the area of unseen cells")},
    {"A5", "A5", N_("As A1, scored by the length of wall around unseen cells")},
    {"A6", "A6", N_("As A1, scored by the share of wall around unseen cells")},
    {"A7", "A7", N_("As A1, with vertices only")},
    {"A8", "A8", N_("As A1, with cell centres only")},
    {"A9", "A9", N_("As A1, scored by unseen vertices")},
    {"A10", "A10", N_("As A1, scored by unseen cell centres")},
    {"A11", "A11", N_("As A1, with the finer cells of visibility extensions")},
    {"A12", "A12", N_("As A11, and each guard’s view splits the cells")},
    {"A13", "A13", N_("Draw guards at random, favoring those that see unseen points")},
    {"A14", "A14", N_("Merge triangles into star-shaped pieces, and guard each")},
};

static const SlLabel independent_choices[] = {
    [SL_INDEPENDENT_I1] = {"I1", "I1", N_("Convex vertices")},
    [SL_INDEPENDENT_I2] = {"I2", "I2", N_("The middle of each wall between two reflex vertices")},
    [SL_INDEPENDENT_I3] = {"I3", "I3", N_("The points of both I1 and I2")},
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
    [SL_CHOICE_COVER] = {{"cover", N_("Cover"), N_("What must be seen")},
                         VALUES(targets),
                         SL_TARGET_FLOOR},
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
    [SL_CHOICE_CUTS] = {{"cuts", N_("Cuts"), N_("The inequalities that cut off fractional guards")},
                        VALUES(cut_choices),
                        SL_CUTS_SC3_EC},
    [SL_CHOICE_STEERING] = {{"steering", N_("Steering"),
                             N_("When to seek witnesses, and when candidates")},
                            VALUES(steerings),
                            SL_STEERING_STAY_DUAL},
    [SL_CHOICE_PRIMAL_SEPARATOR] = {{"primal-separator", N_("Primal Separator"),
                                     N_("Which witnesses to add")},
                                    VALUES(separators),
                                    SL_SEPARATOR_EDGE_BULK},
    [SL_CHOICE_DUAL_SEPARATOR] = {{"dual-separator", N_("Dual Separator"),
                                   N_("Which candidates to add")},
                                  separators,
                                  SL_SEPARATOR_EDGE_BULK /* all before it */,
                                  SL_SEPARATOR_GREEDY},
    [SL_CHOICE_START_GUARDS] = {{"start-guards", N_("First Candidates"),
                                 N_("The linear program’s first candidates")},
                                VALUES(guard_starts),
                                SL_START_REFLEX},
    [SL_CHOICE_START_WITNESSES] = {{"start-witnesses", N_("First Witnesses"),
                                    N_("The linear program’s first witnesses")},
                                   VALUES(witness_starts),
                                   SL_START_REFLEX},
    [SL_CHOICE_HEURISTIC] = {{"heuristic", N_("Heuristic"), N_("How to choose the next guard")},
                             VALUES(heuristics),
                             0},
    [SL_CHOICE_INDEPENDENT] = {{"independent", N_("Independent Witnesses"),
                                N_("The points to prove a lower bound with")},
                               VALUES(independent_choices),
                               SL_INDEPENDENT_I3},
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
    return choice == SL_CHOICE_METHOD ? SL_METHOD_COUNT : choices[choice].value_count;
}

const SlLabel *sl_choice_get_value(SlChoice choice, int value) {
    return choice == SL_CHOICE_METHOD ? &methods[value].label : &choices[choice].values[value];
}

bool sl_options_are_exact(const SlOptions *options) {
    return methods[options->choices[SL_CHOICE_METHOD]].is_exact;
}

bool sl_options_accept_bounds(const SlOptions *options, int lower, int upper) {
    return lower >= upper || 100.0 * (upper - lower) / upper <= options->gap;
}

bool sl_options_accept_part(const SlOptions *options) {
    return options->max_guards > 0 || (options->share > 0 && options->share < SL_WHOLE_SHARE);
}

bool sl_options_are_primal_only(const SlOptions *options) {
    return sl_options_uses(options, SL_CHOICE_STEERING) &&
           options->choices[SL_CHOICE_STEERING] == SL_STEERING_PRIMAL_ONLY;
}

bool sl_options_uses(const SlOptions *options, SlChoice choice) {
    if (choice == SL_CHOICE_CANDIDATES && options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_VERTEX)
        return false;
    if ((choice == SL_CHOICE_START_GUARDS || choice == SL_CHOICE_DUAL_SEPARATOR) &&
        sl_options_are_primal_only(options))
        return false;
    return choice == SL_CHOICE_METHOD || choice == SL_CHOICE_COVER ||
           (methods[options->choices[SL_CHOICE_METHOD]].choices & 1U << choice) != 0;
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
    return sl_options_check_terms(options, NULL, error);
}

/* The first option that the methods of the papers cannot take, or NULL. */
static const char *find_own_option(const SlOptions *options, const SlTerms *terms) {
    const struct {
        bool is_used;
        const char *name;
    } uses[] = {
        {options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_WALL, "--guards wall"},
        {options->choices[SL_CHOICE_COVER] == SL_TARGET_WALLS, "--cover walls"},
        {terms != NULL && terms->no_guards->count > 0, "--no-guards"},
        {terms != NULL && terms->ignored->count > 0, "--ignore"},
        {terms != NULL && terms->installed->count > 0, "--installed"},
        {terms != NULL && sl_terms_have_range(terms), "--range"},
        {options->max_guards > 0, "--max-guards"},
        {sl_options_accept_part(options), "--share"},
        {options->wants_certificate, "--certificate"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(uses); i++)
        if (uses[i].is_used)
            return uses[i].name;
    return NULL;
}

bool sl_options_check_terms(const SlOptions *options, const SlTerms *terms, GError **error) {
    const char *own_option = find_own_option(options, terms);
    const bool is_one_shot = sl_options_uses(options, SL_CHOICE_WITNESSES) &&
                             options->choices[SL_CHOICE_WITNESSES] == SL_WITNESSES_SHADOW_FACES;
    if (own_option != NULL && options->choices[SL_CHOICE_METHOD] != SL_METHOD_ITERATIVE)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("the method %s cannot take %s; only the method iterative can"),
                    sl_options_get_name(options, SL_CHOICE_METHOD), own_option);
    else if (own_option != NULL && is_one_shot)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("witnesses in shadow faces cannot take %s; choose other witnesses"),
                    own_option);
    else if (is_one_shot && options->choices[SL_CHOICE_GUARDS] != SL_GUARDS_VERTEX)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                            _("witnesses in shadow faces work for vertex guards only; choose "
                              "vertex guards or other witnesses"));
    else
        return true;
    return false;
}
