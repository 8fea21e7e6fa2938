/* sightline-cli compare */
#include "cli/command.h"
#include "cli/solving.h"
#include "cli/wording.h"
#include "figure/paint/bounds-history.h"
#include "formats/codecs.h"
#include "formats/text/file.h"
#include "formats/text/percent.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

enum {
    MOST_RUNS = 26, /* one letter each */
    COLUMN_COUNT = 7,
    SHARE_COLUMN = 3, /* shown only if some run sees just a part */
};

typedef struct {
    gboolean json;
    char *methods;
    char *output;
    SlInputFlags input;
    SlSolverFlags solver;

    SlTerms *terms;
    int count;
    SlProblem *problems[MOST_RUNS];
    SlOptions options[MOST_RUNS];
    SlBoundsHistory histories[MOST_RUNS];
    SlAnswer *answers[MOST_RUNS]; /* NULL for a run that failed or never began */
} Comparison;

static void clear_comparison(Comparison *self) {
    g_free(self->methods);
    g_free(self->output);
    sl_input_flags_clear(&self->input);
    sl_solver_flags_clear(&self->solver);
    g_clear_pointer(&self->terms, sl_terms_unref);
    for (int i = 0; i < MOST_RUNS; i++) {
        g_clear_pointer(&self->problems[i], sl_problem_unref);
        sl_bounds_history_clear(&self->histories[i]);
        g_clear_pointer(&self->answers[i], sl_answer_unref);
    }
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Comparison, clear_comparison)

/* "cuts=none", or just a value, which then goes to the first of the method's options that has it.
 */
static bool apply_setting(SlOptions *options, const char *setting, GError **error) {
    g_auto(GStrv) parts = g_strsplit(setting, "=", 2);
    for (SlChoice choice = SL_CHOICE_METHOD + 1; parts[0] && choice < SL_CHOICE_COUNT; choice++) {
        if (!sl_options_uses(options, choice))
            continue;
        if (parts[1] && g_str_equal(parts[0], sl_choice_get_label(choice)->name))
            return sl_options_set_name(options, choice, parts[1], error);
        if (!parts[1] && sl_options_set_name(options, choice, setting, NULL))
            return true;
    }
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("“%s” is no option of the method %s"), setting,
                sl_options_get_name(options, SL_CHOICE_METHOD));
    return false;
}

static bool add_run(Comparison *self, const SlGallery *gallery, const char *text, SlOptions options,
                    GError **error) {
    if (self->count == MOST_RUNS) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("at most %d runs can be compared at once"), MOST_RUNS);
        return false;
    }
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    if (!sl_options_set_name(&options, SL_CHOICE_METHOD, parts[0] ? parts[0] : "", error))
        return false;
    for (char **setting = parts + 1; *setting; setting++)
        if (!apply_setting(&options, *setting, error))
            return false;
    self->options[self->count] = options;
    self->problems[self->count] = sl_pose_problem(gallery, self->terms, &options, error);
    self->histories[self->count].name = g_strdup(text);
    return self->problems[self->count++] != NULL;
}

/* Those that cannot take the options are named and left out. The first takes them all. */
static bool add_every_method(Comparison *self, const SlGallery *gallery, SlOptions options,
                             GError **error) {
    for (int method = 0; method < sl_choice_get_value_count(SL_CHOICE_METHOD); method++) {
        g_autoptr(GError) refusal = NULL;
        options.choices[SL_CHOICE_METHOD] = method;
        if (method != SL_METHOD_ITERATIVE &&
            !sl_options_check_terms(&options, self->terms, &refusal))
            sl_cli_complain(_("left out: %s"), refusal->message);
        else if (!add_run(self, gallery, sl_choice_get_value(SL_CHOICE_METHOD, method)->name,
                          options, error))
            return false;
    }
    return true;
}

static bool list_runs(Comparison *self, const SlInput *input, GError **error) {
    SlOptions options = input->document->options;
    if (!self->methods) /* --method is taken to mean the same */
        self->methods = g_steal_pointer(&self->solver.choices[SL_CHOICE_METHOD]);
    options.choices[SL_CHOICE_METHOD] = SL_METHOD_ITERATIVE; /* each run is checked with its own */
    if (!sl_solver_flags_apply(&self->solver, &options, error))
        return false;
    self->terms = sl_solver_flags_dup_terms(&self->solver, input, error);
    if (!self->terms)
        return false;
    if (!self->methods || !*self->methods)
        return add_every_method(self, input->gallery, options, error);
    /* The comma of the value "sc3,ec" parts no methods. */
    g_auto(GStrv) entries = g_regex_split_simple(",(?!ec\\b)", self->methods, G_REGEX_CASELESS, 0);
    for (char **entry = entries; *entry; entry++)
        if (!add_run(self, input->gallery, g_strstrip(*entry), options, error))
            return false;
    return true;
}

static void record_step(const SlStep *step, gpointer history) {
    sl_bounds_history_record(history, step);
}

static void print_json(const SlBoundsHistory *history, const SlAnswer *answer) {
    g_autoptr(GString) json = g_string_new("{\"run\": ");
    sl_json_append_string(json, history->name);
    sl_answer_json_append(g_string_append(json, ", "), answer);
    g_string_append(json, ", \"bounds\": [");
    for (int i = 0; i < history->moments.count; i++) {
        const SlMoment *moment = &history->moments.items[i];
        sl_json_append_double(g_string_append(json, i > 0 ? ", [" : "["), moment->seconds);
        g_string_append_printf(json, ", %d, %d]", moment->lower_bound, moment->upper_bound);
    }
    printf("%s]}\n", json->str);
    fflush(stdout);
}

/* A run that fails does not stop the others. */
static bool run_all(Comparison *self) {
    bool is_complete = true;
    for (int i = 0; i < self->count; i++) {
        if (sl_cli_was_interrupted()) {
            sl_cli_complain(_("interrupted before %s"), self->histories[i].name);
            return false;
        }
        g_autoptr(GError) error = NULL;
        self->answers[i] = sl_cli_solve_problem(self->problems[i], &self->options[i], record_step,
                                                &self->histories[i], &error);
        if (!self->answers[i]) {
            sl_cli_complain("%s: %s", self->histories[i].name, error->message);
            is_complete = false;
        } else if (self->json) {
            print_json(&self->histories[i], self->answers[i]);
        }
    }
    return is_complete;
}

static void add_cells(GPtrArray *cells, char letter, const char *name, const SlAnswer *answer) {
    g_ptr_array_add(cells, g_strdup_printf("%c  %s", letter, name));
    g_ptr_array_add(cells, g_strdup_printf("%d", answer->guards->count));
    g_ptr_array_add(cells, g_strdup_printf("%d", answer->lower_bound));
    g_autofree char *share =
        sl_share_to_string(answer->share - answer->share % (SL_WHOLE_SHARE / 100000));
    g_ptr_array_add(cells, g_strdup_printf("%s%%", share));
    g_ptr_array_add(cells, g_strdup_printf("%d", answer->iterations));
    g_ptr_array_add(cells, g_strdup_printf("%.4f s", answer->seconds));
    g_ptr_array_add(cells, g_strdup(sl_answer_describe_result(answer)));
}

static void print_table(const Comparison *self) {
    const char *const heads[COLUMN_COUNT] = {_("Method"), _("Guards"),     _("Lower Bound"),
                                             _("Seen"),   _("Iterations"), _("Time"),
                                             _("Result")};
    g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
    for (int column = 0; column < COLUMN_COUNT; column++)
        g_ptr_array_add(cells, g_strconcat(column == 0 ? "   " : "", heads[column], NULL));
    for (int i = 0; i < self->count; i++)
        if (self->answers[i])
            add_cells(cells, (char)('A' + i), self->histories[i].name, self->answers[i]);

    bool has_shares = false;
    for (int i = 0; i < self->count; i++)
        has_shares |= self->answers[i] && self->answers[i]->share < SL_WHOLE_SHARE;
    g_autofree char *problem = sl_cli_describe_problem(&self->options[0], self->terms);
    if (*problem)
        printf(_("Problem: %s\n\n"), problem);
    int widths[COLUMN_COUNT] = {0};
    for (guint i = 0; i < cells->len; i++)
        widths[i % COLUMN_COUNT] =
            MAX(widths[i % COLUMN_COUNT], (int)g_utf8_strlen(cells->pdata[i], -1));
    for (guint i = 0; i < cells->len; i++) {
        const char *cell = cells->pdata[i];
        const int padding = widths[i % COLUMN_COUNT] - (int)g_utf8_strlen(cell, -1);
        if (i % COLUMN_COUNT == 0)
            printf("%s%*s", cell, padding, "");
        else if (i % COLUMN_COUNT == COLUMN_COUNT - 1)
            printf("  %s\n", cell);
        else if (i % COLUMN_COUNT != SHARE_COLUMN || has_shares)
            printf("  %*s%s", padding, "", cell);
    }
    g_autofree char *chart = sl_bounds_chart_to_text(self->histories, self->count);
    printf("\n%s\n%s",
           _("Guards over time: upper bounds in capitals, lower bounds in small letters"), chart);
}

SlExit sl_command_compare(GOptionContext *context, int argc, char **argv) {
    g_auto(Comparison) self = {0};
    const GOptionEntry entries[] = {
        {"methods", 0, 0, G_OPTION_ARG_STRING, &self.methods,
         N_("The runs, such as ip,lp:cuts=none,greedy:A7 (default: every method)"), N_("LIST")},
        {"json", 0, 0, G_OPTION_ARG_NONE, &self.json, N_("Print one line of JSON for each run"),
         NULL},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &self.output,
         N_("Also draw the chart as .svg, .png or .pdf"), N_("CHART")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    sl_input_flags_add(&self.input, context);
    sl_solver_flags_add(&self.solver, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, NULL, argc, argv, 1, 1, &error);
    if (!paths || (self.output && !sl_bounds_chart_check_path(self.output, &error)))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (self.output && sl_file_is_same(self.output, paths[0])) {
        sl_cli_complain("%s", _("-o names the gallery's own file, which the chart would replace"));
        return SL_EXIT_BAD_INPUT;
    }
    g_auto(SlInput) input = {0};
    if (!sl_input_load(&input, paths[0], &self.input, &error) || !list_runs(&self, &input, &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);

    const bool is_complete = run_all(&self);
    if (!self.json)
        print_table(&self);
    if (self.output && !sl_bounds_chart_save(self.histories, self.count, self.output, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);
    return is_complete ? SL_EXIT_DONE : SL_EXIT_FAILURE;
}
