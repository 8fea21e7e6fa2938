/* sightline-cli export */
#include "cli/command.h"
#include "cli/solving.h"
#include "figure/examples.h"
#include "figure/export/report.h"
#include "figure/paint/original.h"
#include "formats/document/answer-file.h"
#include "formats/text/file.h"
#include "formats/text/number.h"
#include "solver/verify.h"

#include <glib/gi18n-lib.h>

/* The flags as typed. */
typedef struct {
    char *output, *format, *step, *answer, *layers, *width, *dpi, *view, *title;
    gboolean all_steps, highlights, transparent, greyscale, legend, caption, scale_bar, underlay,
        report;
    SlInputFlags input;
    SlSolverFlags solver;
} Flags;

/* What they ask for. */
typedef struct {
    Flags flags;
    SlExportOptions figure;
    SlLayerSet layers; /* 0 for those that explain the content */
    int step;          /* from 1, or 0 for none */
    bool is_list;      /* of guards, as CSV */
    SlInput input;
    SlOptions options;
    SlProblem *problem;
    SlAnswer *answer; /* NULL until it is read or found */
    GPtrArray *steps;
} Job;

static void job_clear(Job *job) {
    Flags *flags = &job->flags;
    char *texts[] = {flags->output, flags->format, flags->step, flags->answer, flags->layers,
                     flags->width,  flags->dpi,    flags->view, flags->title};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    sl_input_flags_clear(&flags->input);
    sl_solver_flags_clear(&flags->solver);
    sl_input_clear(&job->input);
    g_clear_pointer(&job->problem, sl_problem_unref);
    g_clear_pointer(&job->answer, sl_answer_unref);
    g_clear_pointer(&job->steps, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Job, job_clear)

static GStrv parse_flags(Flags *flags, GOptionContext *context, int argc, char **argv,
                         GError **error) {
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &flags->output,
         N_("The file to write, or - for standard output"), N_("OUT")},
        {"format", 0, 0, G_OPTION_ARG_STRING, &flags->format,
         N_("The format, if not that of OUT's extension"), "svg|png|pdf|ipe|tex|html|csv"},
        {"step", 0, 0, G_OPTION_ARG_STRING, &flags->step,
         N_("Show this step, counted from 1, instead of the answer"), "N"},
        {"all-steps", 0, 0, G_OPTION_ARG_NONE, &flags->all_steps,
         N_("Write a numbered file per step, one PDF of slides, or one HTML lesson"), NULL},
        {"highlights", 0, 0, G_OPTION_ARG_NONE, &flags->highlights,
         N_("The same with only the first iteration, each change of a bound, the answer and its "
            "proof"),
         NULL},
        {"answer", 0, 0, G_OPTION_ARG_FILENAME, &flags->answer,
         N_("Show the answer in this file instead of solving"), N_("ANSWER")},
        {"report", 0, 0, G_OPTION_ARG_NONE, &flags->report,
         N_("Write one page of PDF with the plan, numbered guards and their list"), NULL},
        {"layers", 0, 0, G_OPTION_ARG_STRING, &flags->layers,
         N_("The layers to show, instead of those that explain the step"), "A,B"},
        {"width", 0, 0, G_OPTION_ARG_STRING, &flags->width,
         N_("The figure's width, at 96 pixels to the inch"), N_("PIXELS")},
        {"dpi", 0, 0, G_OPTION_ARG_STRING, &flags->dpi, N_("A PNG's resolution, if not 96"), "N"},
        {"view", 0, 0, G_OPTION_ARG_STRING, &flags->view,
         N_("Show only the box between two corners, in the gallery's coordinates"), "X,Y,X,Y"},
        {"transparent", 0, 0, G_OPTION_ARG_NONE, &flags->transparent,
         N_("Leave out the white ground"), NULL},
        {"greyscale", 0, 0, G_OPTION_ARG_NONE, &flags->greyscale, N_("Use greys, for print"), NULL},
        {"grayscale", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_NONE, &flags->greyscale, NULL, NULL},
        {"legend", 0, 0, G_OPTION_ARG_NONE, &flags->legend, N_("Add a legend"), NULL},
        {"scale-bar", 0, 0, G_OPTION_ARG_NONE, &flags->scale_bar, N_("Add a scale bar"), NULL},
        {"underlay", 0, 0, G_OPTION_ARG_NONE, &flags->underlay,
         N_("Show the floor plan behind the gallery"), NULL},
        {"caption", 0, 0, G_OPTION_ARG_NONE, &flags->caption,
         N_("Add the gallery's title and an explanation"), NULL},
        /* Taken as bytes, so that UTF-8 passes in the C locale too. */
        {"title", 0, 0, G_OPTION_ARG_FILENAME, &flags->title, N_("Add a caption with this title"),
         N_("TEXT")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *names = sl_layer_set_to_string(SL_ALL_LAYERS, "\n  ");
    g_autofree char *description = g_strdup_printf("%s\n  %s\n", _("Layers:"), names);
    g_option_context_set_description(context, description);
    sl_input_flags_add(&flags->input, context);
    sl_solver_flags_add(&flags->solver, context);
    return sl_cli_parse(context, entries, argc, argv, 1, 1, error);
}

static bool refuse(GError **error, const char *message) {
    g_set_error_literal(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, message);
    return false;
}

static bool read_numbers(Job *job, GError **error) {
    const Flags *flags = &job->flags;
    guint32 step = 0, width = job->figure.width, dpi = job->figure.dpi;
    if (!sl_cli_parse_count("--step", flags->step, 1, 1000000, &step, error) ||
        !sl_cli_parse_count("--width", flags->width, SL_EXPORT_MIN_WIDTH, SL_EXPORT_MAX_WIDTH,
                            &width, error) ||
        !sl_cli_parse_count("--dpi", flags->dpi, SL_EXPORT_MIN_DPI, SL_EXPORT_MAX_DPI, &dpi, error))
        return false;
    job->step = (int)step;
    job->figure.width = (int)width;
    job->figure.dpi = (int)dpi;
    return true;
}

static bool names_csv(const char *extension_or_path) {
    const char *dot = strrchr(extension_or_path, '.');
    return g_ascii_strcasecmp(dot ? dot + 1 : extension_or_path, "csv") == 0;
}

static bool choose_format(Job *job, GError **error) {
    const Flags *flags = &job->flags;
    const char *name = flags->format ? flags->format : flags->output;
    job->is_list = names_csv(name);
    if (!job->is_list && !sl_figure_format_find(name, &job->figure.format, error))
        return false;
    if (flags->report && (job->is_list || job->figure.format != SL_FIGURE_PDF))
        return refuse(error, _("--report writes PDF; name a .pdf file with -o"));
    if ((flags->report || job->is_list) && (flags->all_steps || flags->layers))
        return refuse(
            error,
            _("a report or a list of guards takes none of --all-steps, --highlights and --layers"));
    return true;
}

static bool check_flags(Job *job, GError **error) {
    const Flags *flags = &job->flags;
    SlExportOptions *figure = &job->figure;
    job->flags.all_steps |= flags->highlights;
    if (!flags->output || (!flags->format && g_str_equal(flags->output, "-")))
        return refuse(error, _("name the file to write with -o, or use -o - with --format"));
    if ((flags->step != NULL) + (flags->answer != NULL) + (flags->all_steps != 0) > 1)
        return refuse(error, _("choose one of --step, --all-steps or --highlights, and --answer"));
    if (!choose_format(job, error))
        return false;
    if (flags->all_steps && !sl_figure_format_get_info(figure->format)->holds_steps &&
        g_str_equal(flags->output, "-"))
        return refuse(error, _("--all-steps writes numbered files, so name one with -o"));
    if (flags->layers && !sl_layer_set_parse(flags->layers, &job->layers, error))
        return false;
    job->layers |= flags->layers ? SL_LAYER_BIT(SL_LAYER_GALLERY) : 0;
    figure->is_transparent = flags->transparent;
    figure->palette = flags->greyscale ? SL_PALETTE_PRINT : SL_PALETTE_LIGHT;
    figure->has_legend = flags->legend;
    figure->has_scale_bar = flags->scale_bar;
    figure->has_caption = flags->caption || flags->title;
    return read_numbers(job, error);
}

static bool read_corner(char *const *numbers, const SlFrame *frame, SlBox *box, GError **error) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    const bool is_read =
        sl_number_parse_typed(x, numbers[0], error) && sl_number_parse_typed(y, numbers[1], error);
    if (is_read) {
        g_autoptr(SlPoint) corner = sl_point_new(x, y);
        sl_box_include(box, sl_frame_project(frame, corner));
    } else {
        g_prefix_error(error, "--view: ");
    }
    mpq_clears(x, y, NULL);
    return is_read;
}

static bool read_view(Job *job, GError **error) {
    const SlFrame *frame = sl_gallery_get_frame(job->input.gallery);
    g_auto(GStrv) numbers = g_strsplit(job->flags.view, ",", -1);
    SlBox box = SL_BOX_EMPTY;
    if (g_strv_length(numbers) == 4 && (!read_corner(numbers, frame, &box, error) ||
                                        !read_corner(numbers + 2, frame, &box, error)))
        return false;
    if (box.min.x >= box.max.x || box.min.y >= box.max.y)
        return refuse(error, _("--view takes two opposite corners of a box, such as 0,0,10,5"));
    job->figure.is_cropped = true;
    job->figure.view = box;
    return true;
}

static void add_underlay(Job *job) {
    SlDocument *document = job->input.document;
    sl_original_lay_under(document, job->input.import->sheet, job->input.reading->level,
                          job->input.gallery);
    if (document->underlay.image)
        job->figure.underlay = &document->underlay;
    else
        sl_cli_complain(_("this file has no floor plan to show behind the gallery"));
}

/* The flags then override the answer's problem instead of the document's. */
static bool read_answer(Job *job, GError **error) {
    job->answer = sl_answer_read_file(job->flags.answer, error);
    if (!job->answer)
        return false;
    sl_terms_unref(job->input.document->terms);
    job->input.document->terms = sl_terms_ref(job->answer->terms);
    job->options = sl_options_default();
    job->options.choices[SL_CHOICE_GUARDS] = job->answer->options.choices[SL_CHOICE_GUARDS];
    job->options.choices[SL_CHOICE_COVER] = job->answer->options.choices[SL_CHOICE_COVER];
    job->options.share = job->answer->options.share;
    job->options.max_guards = job->answer->options.max_guards;
    return true;
}

static bool read_input(Job *job, const char *path, GError **error) {
    if (sl_file_is_same(job->flags.output, path))
        return refuse(error, _("-o names the gallery's own file, which the figure would replace"));
    if (job->flags.answer && sl_file_is_same(job->flags.output, job->flags.answer))
        return refuse(error, _("-o names the answer's own file, which would be replaced"));
    if (!sl_input_load(&job->input, path, &job->flags.input, error))
        return false;
    const SlDocument *document = job->input.document;
    job->options = document->options;
    job->figure.axes = document->axes;
    job->figure.title = job->flags.title ? job->flags.title : sl_example_translate(document->title);
    if (!job->figure.title) {
        const char *slash = strrchr(job->input.import->name, G_DIR_SEPARATOR);
        job->figure.title = slash ? slash + 1 : job->input.import->name;
    }
    if (job->flags.underlay)
        add_underlay(job);
    if (job->flags.answer && !read_answer(job, error))
        return false;
    job->problem = sl_solver_flags_pose(&job->flags.solver, &job->input, &job->options, error);
    return job->problem && (!job->flags.view || read_view(job, error));
}

static void keep_step(const SlStep *step, gpointer steps) {
    g_ptr_array_add(steps, sl_step_ref(step));
}

static bool solve_if_needed(Job *job, GError **error) {
    const SlLayerSet of_problem =
        SL_LAYER_BIT(SL_LAYER_GALLERY) | SL_LAYER_BIT(SL_LAYER_TRIANGULATION) |
        SL_LAYER_BIT(SL_LAYER_LABELS) | SL_LAYER_BIT(SL_LAYER_IGNORED) |
        SL_LAYER_BIT(SL_LAYER_NO_GUARDS) | SL_LAYER_BIT(SL_LAYER_INSTALLED);
    const bool needs_steps = job->step > 0 || job->flags.all_steps;
    if (job->answer || (!needs_steps && job->layers != 0 && (job->layers & ~of_problem) == 0))
        return true;
    job->steps = g_ptr_array_new_with_free_func((GDestroyNotify)sl_step_unref);
    job->answer = sl_cli_solve_problem(job->problem, &job->options, needs_steps ? keep_step : NULL,
                                       job->steps, error);
    if (job->answer && sl_answer_was_cut_short(job->answer))
        sl_cli_complain(_("the run ended early, with bounds of %d and %d"),
                        job->answer->lower_bound, job->answer->guards->count);
    return job->answer != NULL;
}

static bool is_for_another_problem(const Job *job) {
    const SlAnswer *answer = job->answer;
    const SlProblem *problem = job->problem;
    return !(sl_answer_is_plain(answer) && sl_problem_is_plain(problem)) &&
           ((SlGuardKind)answer->options.choices[SL_CHOICE_GUARDS] != problem->kind ||
            (SlTarget)answer->options.choices[SL_CHOICE_COVER] != problem->target ||
            !sl_terms_equal(answer->terms, problem->terms));
}

static bool does_answer_hold(const Job *job) {
    if (is_for_another_problem(job)) {
        sl_cli_complain(
            _("the options change this answer’s problem, so only its points are shown"));
        return false;
    }
    g_auto(SlVerdict) verdict = {0};
    if (sl_verify(job->input.gallery, job->answer, &verdict, NULL, NULL) &&
        verdict.kind == SL_VERDICT_ACCEPTED)
        return true;
    sl_cli_complain(_("this answer does not hold; “sightline-cli verify” tells why"));
    return false;
}

/* An answer from a file is only a claim. One that fails is drawn as mere points, with what they
 * leave unseen, so that no caption calls it a cover or optimal. */
static SlContent *make_content(const Job *job) {
    const SlGallery *gallery = job->input.gallery;
    if (job->step > 0)
        return sl_content_new_for_step(gallery, job->steps->pdata[job->step - 1],
                                       job->step > 1 ? job->steps->pdata[job->step - 2] : NULL);
    if (!job->answer)
        return sl_content_new_for_problem(job->problem, NULL, NULL, SL_LAYER_GUARDS);
    if (!job->flags.answer || does_answer_hold(job))
        return sl_content_new_for_answer(gallery, job->answer);
    return sl_content_new_for_problem(job->problem, job->answer->guards, job->answer->witnesses,
                                      SL_LAYER_GUARDS);
}

static GBytes *draw(const Job *job, SlPictureCache *cache, GPtrArray *notices, GError **error) {
    g_autoptr(SlContent) content = make_content(job);
    if (job->is_list)
        return sl_export_guard_list(content, cache, NULL, error);
    if (job->flags.report)
        return sl_export_report(content, &job->figure, cache, NULL, error);
    g_autoptr(SlScene) scene = sl_scene_new(
        content, job->layers ? job->layers : content->explaining_layers, cache, NULL, NULL);
    if (sl_scene_get_notice(scene))
        g_ptr_array_add(notices, g_strdup(sl_scene_get_notice(scene)));
    return sl_export_figure(scene, &job->figure, error);
}

static bool export_one(const Job *job, SlPictureCache *cache, GPtrArray *notices, GError **error) {
    if (job->step > 0 && job->step > (int)job->steps->len) {
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("there is no step %d: the run ends with step %u"), job->step,
                    job->steps->len);
        return false;
    }
    g_autoptr(GBytes) contents = draw(job, cache, notices, error);
    return contents && sl_file_write(job->flags.output, contents, error);
}

SlExit sl_command_export(GOptionContext *context, int argc, char **argv) {
    g_auto(Job) job = {.figure = sl_export_options_default()};
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) paths = parse_flags(&job.flags, context, argc, argv, &error);
    if (!paths || !check_flags(&job, &error) || !read_input(&job, paths[0], &error))
        return sl_cli_fail(SL_EXIT_BAD_INPUT, error);
    if (!solve_if_needed(&job, &error))
        return sl_cli_fail(SL_EXIT_FAILURE, error);

    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    const SlExportRun run = {job.input.gallery,  job.steps,
                             job.layers,         cache,
                             .notices = notices, .only_highlights = job.flags.highlights};
    if (job.flags.all_steps ? !sl_export_steps(&run, &job.figure, job.flags.output, &error)
                            : !export_one(&job, cache, notices, &error))
        return sl_cli_fail(error->domain == G_OPTION_ERROR ? SL_EXIT_BAD_INPUT : SL_EXIT_FAILURE,
                           error);
    sl_cli_print_notices(job.flags.output, notices);
    return SL_EXIT_DONE;
}
