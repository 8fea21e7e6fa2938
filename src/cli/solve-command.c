/* sightline-cli solve */
#include "cli/command.h"
#include "cli/explaining.h"
#include "cli/solving.h"
#include "cli/wording.h"
#include "formats/document/answer-file.h"
#include "formats/text/file.h"
#include "formats/text/json.h"
#include "solver/certify.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>

typedef struct {
    gboolean json, explain;
    char *output, *certificate;
    SlInputFlags input;
    SlSolverFlags solver;
} Flags;

static void clear_flags(Flags *flags) {
    g_free(flags->output);
    g_free(flags->certificate);
    sl_input_flags_clear(&flags->input);
    sl_solver_flags_clear(&flags->solver);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, clear_flags)

/* Here and below, `proof` is NULL without --explain. */
static bool print_answer(const SlInput *input, const SlAnswer *answer, const SlProof *proof,
                         const char *path, bool as_json, GError **error) {
    if (as_json)
        return sl_cli_save_explained(input, answer, proof, "-", path, NULL, error);
    sl_cli_print_answer(answer);
    if (proof)
        sl_cli_print_proof(proof);
    return true;
}

static bool save_answer(const SlInput *input, const SlAnswer *answer, const SlProof *proof,
                        const char *path, const char *output, GError **error) {
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    if (sl_format_find_writable(output, NULL) == sl_format_get_native()) {
        g_autoptr(SlDocument) document = sl_document_copy(input->document);
        g_clear_pointer(&document->answer, sl_answer_unref);
        document->answer = sl_answer_ref(answer);
        document->options = answer->options;
        sl_terms_unref(document->terms);
        document->terms = sl_terms_ref(answer->terms);
        return sl_format_save(sl_format_get_native(), document, output, NULL, error);
    }
    if (!sl_cli_save_explained(input, answer, proof, output, path, notices, error))
        return false;
    sl_cli_print_notices(output, notices);
    return true;
}

static bool save_certificate(const SlAnswer *answer, const char *path, GError **error) {
    g_autoptr(GBytes) contents = g_string_free_to_bytes(sl_answer_write_certificate(answer));
    return sl_file_write(path, contents, error);
}

/* Each result is tried even if another fails, so that a long run is not lost. */
static bool deliver(const Flags *flags, const SlInput *input, const SlAnswer *answer,
                    const char *path, GError **error) {
    const SlProofRequest request = sl_proof_request_for_answer(answer);
    g_autoptr(SlProof) proof =
        flags->explain ? sl_proof_new(input->gallery, &request, NULL, NULL) : NULL;
    bool is_whole = !flags->output || save_answer(input, answer, proof, path, flags->output, error);
    if (flags->certificate)
        is_whole &= save_certificate(answer, flags->certificate, is_whole ? error : NULL);
    if (g_strcmp0(flags->output, "-") != 0)
        is_whole &= print_answer(input, answer, proof, path, flags->json, is_whole ? error : NULL);
    return is_whole;
}

static SlExit solve_file(Flags *flags, const char *path, GError **error) {
    g_auto(SlInput) input = {.defers_doubts = true};
    if (!sl_input_load(&input, path, &flags->input, error))
        return SL_EXIT_BAD_INPUT;
    SlOptions options = input.document->options;
    options.wants_certificate = flags->certificate != NULL;
    g_autoptr(SlProblem) problem = sl_solver_flags_pose(&flags->solver, &input, &options, error);
    if (!problem)
        return SL_EXIT_BAD_INPUT;
    g_autoptr(SlAnswer) answer = sl_cli_solve_problem(problem, &options, NULL, NULL, error);
    if (!answer) {
        g_prefix_error(error, "%s: ", input.import->name);
        return SL_EXIT_FAILURE;
    }
    if (answer->hit_memory_budget)
        sl_cli_complain(_("%s: the run stopped at its memory budget of about 1 GB; the default "
                          "method and witnesses need the least"),
                        input.import->name);
    const bool is_delivered = deliver(flags, &input, answer, path, error);
    sl_input_print_doubts(&input);
    return is_delivered ? SL_EXIT_DONE : SL_EXIT_FAILURE;
}

static void print_error_line(const char *path, const GError *error) {
    g_autoptr(GString) json = g_string_new("{\"file\": ");
    sl_json_append_string(json, path);
    sl_json_append_string(g_string_append(json, ", \"status\": \"error\", \"error\": "),
                          error->message);
    printf("%s}\n", json->str);
}

static SlExit solve_files(Flags *flags, char **paths) {
    SlExit worst = SL_EXIT_DONE;
    for (int i = 0; paths[i]; i++) {
        if (sl_cli_was_interrupted()) {
            sl_cli_complain(_("interrupted before %s"), paths[i]);
            return SL_EXIT_FAILURE;
        }
        g_autoptr(GError) error = NULL;
        SlExit status = solve_file(flags, paths[i], &error);
        if (status == SL_EXIT_DONE)
            continue;
        if (paths[1])
            print_error_line(paths[i], error);
        sl_cli_complain("%s", error->message);
        worst = MAX(worst, status);
    }
    return worst;
}

static bool check_output(const Flags *flags, char **paths, GError **error) {
    const char *output = flags->output;
    const char *objection = NULL;
    if (paths[1])
        objection = _("-o takes the answer of one FILE; for many, redirect the JSON lines");
    else if (sl_format_find_writable(output, NULL) != sl_format_get_native() &&
             sl_file_is_same(output, paths[0]))
        objection = _("-o names the gallery's own file, which the answer would replace");
    else if (sl_problem_flags_name_zones(&flags->solver.problem, output))
        objection = _("-o names a file of zones, which the answer would replace");
    if (objection)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, objection);
    return !objection;
}

/* Neither file need exist yet. */
static bool is_one_name(const char *a, const char *b) {
    g_autofree char *first = g_canonicalize_filename(a, NULL);
    g_autofree char *second = g_canonicalize_filename(b, NULL);
    return g_str_equal(first, second) || sl_file_is_same(a, b);
}

static bool check_certificate(const Flags *flags, char **paths, GError **error) {
    const char *certificate = flags->certificate;
    const char *objection = NULL;
    if (paths[1])
        objection = _("--certificate takes the proof for one FILE");
    else if (g_str_equal(certificate, "-"))
        objection = _("--certificate needs a file, since standard output has the answer");
    else if (sl_file_is_same(certificate, paths[0]) ||
             sl_problem_flags_name_zones(&flags->solver.problem, certificate) ||
             sl_problem_flags_name_guards(&flags->solver.problem, certificate) ||
             (flags->output && is_one_name(certificate, flags->output)))
        objection = _("--certificate names a file that this command also reads or writes");
    if (objection)
        g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, objection);
    return !objection;
}

SlExit sl_command_solve(GOptionContext *context, int argc, char **argv) {
    g_auto(Flags) flags = {0};
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &flags.json,
         N_("Print the answer as one line of JSON, as always with several files"), NULL},
        {"explain", 0, 0, G_OPTION_ARG_NONE, &flags.explain,
         N_("Also tell why fewer guards cannot do, with as few witnesses as possible"), NULL},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &flags.output,
         N_("Also write the answer as .json, .sol, .csv, .geojson or .sightline"), N_("ANSWER")},
        {"certificate", 0, 0, G_OPTION_ARG_FILENAME, &flags.certificate,
         N_("Also write the proof of the lower bound, which “verify” checks without a search"),
         N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    sl_input_flags_add(&flags.input, context);
    sl_solver_flags_add(&flags.solver, context);
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = sl_cli_parse(context, NULL, argc, argv, 1, G_MAXINT, &error);
    if (!paths || !sl_problem_flags_check_input(&flags.solver.problem, paths, &error) ||
        (flags.output && !check_output(&flags, paths, &error)) ||
        (flags.certificate && !check_certificate(&flags, paths, &error)))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (flags.certificate && !sl_file_check_writable(flags.certificate, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);
    if (paths[1]) {
        /* A wrong flag is one message, not one for each file. */
        SlOptions options = sl_options_default();
        if (!sl_solver_flags_apply(&flags.solver, &options, &error) ||
            !sl_problem_flags_read(&flags.solver.problem, &error) ||
            !sl_options_check_terms(&options, flags.solver.problem.terms, &error))
            return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
        flags.json = TRUE;
    }
    return solve_files(&flags, paths);
}
