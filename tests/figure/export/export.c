/* Exports, read back with other people's tools. Those that are not installed are skipped. */
#include "figure/fixtures.h"

#include "figure/export/export.h"
#include "figure/paint/original.h"
#include "formats/text/file.h"

#include <glib/gstdio.h>

static const char awkward_title[] =
    "<b>&\"50%\" #1_{x}\\input ^~$ ]]> --\n\x01\xff Ñandú 图 🙂";

static char *scratch;

static char *scratch_path(const char *name) {
    return g_build_filename(scratch, name, NULL);
}

static bool has_tool(const char *name) {
    g_autofree char *path = g_find_program_in_path(name);
    if (!path)
        g_test_skip_printf("%s is not installed", name);
    return path != NULL;
}

/* Runs in the scratch folder, must succeed, and returns what was printed. */
static char *run_tool(const char *command) {
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    char *output = NULL;
    g_autofree char *complaints = NULL;
    int status = 0;
    g_assert_true(g_spawn_sync(scratch, words, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &output,
                               &complaints, &status, NULL));
    if (status != 0)
        g_error("%s failed: %s%s", command, output, complaints);
    return output;
}

static Image *load_image(const char *name) {
    g_autofree char *path = scratch_path(name);
    Image *image = cairo_image_surface_create_from_png(path);
    g_assert_cmpint(cairo_surface_status(image), ==, CAIRO_STATUS_SUCCESS);
    return image;
}

/* Writes the file of this name, in its extension's format, and returns its text. */
static char *export(const SlScene *scene, SlExportOptions options, const char *name) {
    g_assert_true(sl_figure_format_find(name, &options.format, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = sl_export_figure(scene, &options, &error);
    g_assert_no_error(error);
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    g_autofree char *path = scratch_path(name);
    g_assert_true(sl_file_write(path, bytes, NULL));
    return g_strndup(data, size);
}

static SlScene *sample_scene(SlLayerSet layers) {
    g_autoptr(SlGallery) gallery = example_gallery("museum");
    g_autoptr(SlPointList) guards = test_points("45 10 10 10 80 45");
    g_autoptr(SlPointList) witnesses = test_points("0 52 45 65");
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, guards, witnesses, SL_LAYER_GUARDS);
    return scene_of(content, layers);
}

/* Its unseen regions have arcs that turn either way. */
static SlScene *ranged_scene(void) {
    g_autoptr(SlProblem) problem = problem_of("F 0 0 30 0 30 20 0 20; H 12 8 16 8 16 10 12 10",
                                              (TermsText){.range = "7",
                                                          .installed = "24 5",
                                                          .no_guards = "F 20 14 40 14 40 30",
                                                          .ignored = "F 0 16 4 20 0 20"});
    g_autoptr(SlContent) content = content_of(problem, "9 8 16 13");
    return scene_of(content, content->explaining_layers | LAYER(ARRANGEMENT));
}

static SlExportOptions titled_options(void) {
    SlExportOptions options = sl_export_options_default();
    options.has_legend = options.has_caption = true;
    options.title = awkward_title;
    return options;
}

/* A red one, which reaches beyond the left of the museum. */
static void lay_triangle_under(SlDocument *document, const SlGallery *gallery) {
    g_autoptr(SlSheet) sheet = sl_sheet_new();
    sl_sheet_add_position(sheet, (SlXY){-4, 0});
    sl_sheet_add_position(sheet, (SlXY){70, 0});
    sl_sheet_add_position(sheet, (SlXY){-4, 60});
    sl_sheet_end_path(sheet, true);
    sl_sheet_end_entity(sheet, (SlEntity){.look.fill = 0xff0000ff, .level = SL_NONE});
    sl_original_lay_under(document, sheet, SL_NONE, gallery);
}

/* Compares what `commands` make of the file, as theirs.png, with our PNG: whole, then cropped,
 * with an underlay and a scale bar. */
static void check_scene(const SlScene *scene, const char *name, const char *const *commands,
                        double most_differing) {
    SlExportOptions options = sl_export_options_default();
    options.view = (SlBox){{-0.4, -0.3}, {0.2, 0.1}};
    g_autoptr(SlDocument) document = sl_document_new();
    lay_triangle_under(document, scene->content->gallery);
    for (int cropped = 0; cropped < 2; cropped++) {
        options.is_cropped = options.has_scale_bar = cropped;
        options.underlay = cropped ? &document->underlay : NULL;
        g_free(export(scene, options, name));
        g_free(export(scene, options, "ours.png"));
        for (const char *const *command = commands; *command; command++)
            g_free(run_tool(*command));
        g_autoptr(Image) ours = load_image("ours.png");
        g_autoptr(Image) theirs = load_image("theirs.png");
        /* Some tools round the size up by a pixel. */
        const int width = cairo_image_surface_get_width(ours);
        const int height = cairo_image_surface_get_height(ours);
        g_assert_cmpuint(cairo_image_surface_get_width(theirs) - width, <=, 1);
        g_assert_cmpuint(cairo_image_surface_get_height(theirs) - height, <=, 1);
        g_autoptr(Image) trimmed = cairo_image_surface_create_for_data(
            cairo_image_surface_get_data(theirs), cairo_image_surface_get_format(theirs), width,
            height, cairo_image_surface_get_stride(theirs));
        g_assert_cmpfloat(share_differing(ours, trimmed, 40), <, most_differing);
    }
}

static void check_rendering(const char *name, const char *const *commands, double most_differing) {
    g_autoptr(SlScene) plain = sample_scene(LAYER(VISIBILITY) | LAYER(UNSEEN) | LAYER(ARRANGEMENT) |
                                            LAYER(WITNESSES) | LAYER(GUARDS));
    g_autoptr(SlScene) ranged = ranged_scene();
    check_scene(plain, name, commands, most_differing);
    check_scene(ranged, name, commands, most_differing);
}

static int count_text(const char *text, const char *pattern) {
    g_auto(GStrv) parts = g_regex_split_simple(pattern, text, 0, 0);
    return (int)g_strv_length(parts) - 1;
}

/* One circle is four arcs, also where it is an ellipse in the file's coordinates. */
static void test_true_arcs(void) {
    const char *const arcs[][2] = {{"f.svg", "A[0-9.]+ [0-9.]+ 0 0 [01] "},
                                   {"f.html", "A[0-9.]+ [0-9.]+ 0 0 [01] "},
                                   {"f.ipe", " a\n"},
                                   {"f.tex", "arc \\("}};
    g_autoptr(SlProblem) round = problem_of("F 0 0 30 0 30 20 0 20", (TermsText){.range = "4"});
    SlExportOptions options = sl_export_options_default();
    options.axes.x_scale = 0.5;
    g_autoptr(SlTerms) terms = sl_terms_copy(round->terms);
    mpq_set_ui(terms->scale[SL_AXIS_X], 1, 2);
    g_autoptr(SlProblem) problem =
        sl_problem_new(round->gallery, round->kind, round->target, terms, NULL);
    g_autoptr(SlContent) content = content_of(problem, "15 10");
    g_autoptr(SlScene) scene = scene_of(content, LAYER(RANGE));
    for (gsize i = 0; i < G_N_ELEMENTS(arcs); i++) {
        g_autofree char *text = export(scene, options, arcs[i][0]);
        g_assert_cmpint(count_text(text, arcs[i][1]), ==, 4);
    }
}

static void test_svg_renders_like_png(void) {
    if (has_tool("rsvg-convert"))
        check_rendering("f.svg", (const char *[]){"rsvg-convert -o theirs.png f.svg", NULL},
                        0.0005);
}

static const char render_pdf[] = "pdftocairo -png -r 96 -singlefile f.pdf theirs";

static void test_pdf_renders_like_png(void) {
    if (has_tool("pdftocairo"))
        check_rendering("f.pdf", (const char *[]){render_pdf, NULL}, 0.02);
}

static void test_ipe(void) {
    if (!has_tool("ipetoipe") || !has_tool("pdflatex") || !has_tool("pdftocairo"))
        return;
    check_rendering("f.ipe", (const char *[]){"ipetoipe -pdf f.ipe f.pdf", render_pdf, NULL}, 0.02);
    g_autoptr(SlScene) scene = sample_scene(LAYER(GUARDS) | LAYER(LABELS));
    g_free(export(scene, titled_options(), "f.ipe"));
    g_free(run_tool("ipetoipe -pdf f.ipe f.pdf"));
    g_autofree char *text = run_tool("pdftotext f.pdf -");
    g_assert_nonnull(strstr(text, "<b>&\"50%\" #1"));
}

static void test_tikz(void) {
    const char *compile = "pdflatex -halt-on-error -interaction=nonstopmode f.tex";
    if (!has_tool("pdflatex") || !has_tool("pdftocairo"))
        return;
    check_rendering("f.tex", (const char *[]){compile, render_pdf, NULL}, 0.02);

    g_autoptr(SlScene) scene = sample_scene(LAYER(GUARDS) | LAYER(LABELS));
    g_free(export(scene, titled_options(), "part.tex"));
    g_autofree char *paper = scratch_path("f.tex");
    g_assert_true(g_file_set_contents(paper,
                                      "\\documentclass{article}\\usepackage{tikz,lmodern}"
                                      "\\begin{document}\\resizebox{9cm}{!}{\\input{part}} "
                                      "Afterwards.\\end{document}",
                                      -1, NULL));
    g_free(run_tool(compile));
    g_autofree char *text = run_tool("pdftotext f.pdf -");
    g_assert_nonnull(strstr(text, "<b>&\"50%\" #1"));
    g_assert_nonnull(strstr(text, "\\input"));
    g_assert_nonnull(strstr(text, "[U+56FE]"));
    g_assert_nonnull(strstr(text, "Afterwards."));
}

static void note_element(G_GNUC_UNUSED GMarkupParseContext *context, const char *element,
                         const char **names, const char **values, gpointer outline,
                         G_GNUC_UNUSED GError **error) {
    if (g_strv_contains(names, "inkscape:groupmode"))
        g_string_append_printf(outline, " %s:", values[0]);
    else if (g_str_equal(element, "circle"))
        g_string_append(outline, "o");
    g_assert_cmpstr(element, !=, "b");
    g_assert_false(g_strv_contains(names, "style") || g_strv_contains(names, "fill"));
}

static void test_svg_is_editable(void) {
    g_autoptr(SlScene) scene = sample_scene(SL_ALL_LAYERS);
    g_autofree char *svg = export(scene, titled_options(), "f.svg");
    g_autoptr(GString) outline = g_string_new(NULL);
    const GMarkupParser parser = {.start_element = note_element};
    g_autoptr(GMarkupParseContext) context = g_markup_parse_context_new(&parser, 0, outline, NULL);
    g_assert_true(g_markup_parse_context_parse(context, svg, -1, NULL));
    g_assert_cmpstr(outline->str, ==,
                    " gallery: coverage-depth: visibility: shadow-faces: light-faces: unseen: "
                    "triangulation: arrangement: candidates: witnesses: proof: guards:ooo "
                    "labels: legend:o caption:");
    g_assert_nonnull(strstr(svg, ">g3</text>"));
    g_assert_nonnull(strstr(svg,
                            "<title>&lt;b&gt;&amp;&quot;50%&quot; #1_{x}\\input ^~$ ]]&gt; --  "
                            "\uFFFD Ñandú 图 🙂</title>"));
}

static void test_underlay(void) {
    g_autoptr(SlScene) scene = sample_scene(0);
    g_autoptr(SlDocument) document = sl_document_new();
    lay_triangle_under(document, scene->content->gallery);
    SlExportOptions options = sl_export_options_default();
    options.underlay = &document->underlay;
    g_free(export(scene, options, "red.png"));
    g_autoptr(Image) red = load_image("red.png");
    const int foot = cairo_image_surface_get_height(red) - 40;
    g_assert_cmphex(pixel_at(red, 14, foot) & 0xfffffefe, ==, 0xffff7e7e);
    g_assert_cmphex(pixel_at(red, 14, 8), ==, 0xffffffff);
    options.palette = SL_PALETTE_PRINT;
    g_free(export(scene, options, "grey.png"));
    g_autoptr(Image) grey = load_image("grey.png");
    g_assert_cmphex(pixel_at(grey, 14, foot) & 0xffffff, ==,
                    (pixel_at(grey, 14, foot) & 0xff) * 0x010101);
}

static void test_png_options(void) {
    g_autoptr(SlScene) scene = sample_scene(LAYER(VISIBILITY) | LAYER(GUARDS));
    SlExportOptions options = sl_export_options_default();
    options.width = 250;
    options.dpi = 192;
    g_free(export(scene, options, "white.png"));
    g_autoptr(Image) white = load_image("white.png");
    g_assert_cmpint(cairo_image_surface_get_width(white), ==, 500);
    g_assert_cmphex(pixel_at(white, 1, 1), ==, 0xffffffff);

    options.is_transparent = true;
    options.palette = SL_PALETTE_PRINT;
    g_free(export(scene, options, "clear.png"));
    g_autoptr(Image) clear = load_image("clear.png");
    int leftmost = 500;
    for (int i = 0; i < 500 * cairo_image_surface_get_height(clear); i++) {
        const guint32 pixel = pixel_at(clear, i % 500, i / 500);
        g_assert_cmphex(pixel & 0xffffff, ==, (pixel & 0xff) * 0x010101);
        if (pixel != 0)
            leftmost = MIN(leftmost, i % 500);
    }
    g_assert_cmpint(leftmost, >, 0);
    g_assert_cmpint(leftmost, <, 15);

    options.format = SL_FIGURE_PNG;
    options.width = SL_EXPORT_MAX_WIDTH;
    options.dpi = SL_EXPORT_MAX_DPI;
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_export_figure(scene, &options, &error));
    g_assert_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE);
}

static void test_slides(void) {
    if (!has_tool("pdftotext"))
        return;
    g_autoptr(SlGallery) gallery = example_gallery("first-steps");
    g_autoptr(GPtrArray) steps = run_steps(gallery, "textbook");
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    SlExportOptions options = titled_options();
    options.format = SL_FIGURE_PDF;
    g_autofree char *path = scratch_path("slides.pdf");
    g_assert_true(
        sl_export_steps(&(SlExportRun){gallery, steps, .cache = cache}, &options, path, NULL));
    g_autofree char *text = run_tool("pdftotext -raw slides.pdf -");
    g_auto(GStrv) pages = g_strsplit(text, "\f", -1);
    g_assert_cmpuint(g_strv_length(pages), ==, steps->len + 1);
    for (guint i = 0; i < steps->len; i++) {
        g_autoptr(SlContent) content = sl_content_new_for_step(gallery, steps->pdata[i], NULL);
        g_autofree char *explanation = sl_content_dup_explanation(content);
        g_autofree char *page = g_utf8_normalize(pages[i], -1, G_NORMALIZE_NFKC);
        g_autofree char *expected = g_utf8_normalize(explanation, -1, G_NORMALIZE_NFKC);
        g_assert_nonnull(strstr(g_strdelimit(page, "\n", ' '), expected));
        g_assert_nonnull(strstr(page, "<b>&\"50%\""));
    }
}

static void test_numbered_paths(void) {
    g_autofree char *few = sl_export_number_path("a.b/c.d.svg", 7, 9);
    g_assert_cmpstr(few, ==, "a.b/c.d-07.svg");
    g_autofree char *many = sl_export_number_path("a.b/c", 7, 100);
    g_assert_cmpstr(many, ==, "a.b/c-007");
}

static void remove_scratch(void) {
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    for (const char *name = g_dir_read_name(folder); name; name = g_dir_read_name(folder)) {
        g_autofree char *path = scratch_path(name);
        g_remove(path);
    }
    g_rmdir(scratch);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    scratch = g_dir_make_tmp("sightline-export-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    g_test_add_func("/export/svg-renders-like-png", test_svg_renders_like_png);
    g_test_add_func("/export/pdf-renders-like-png", test_pdf_renders_like_png);
    g_test_add_func("/export/true-arcs", test_true_arcs);
    g_test_add_func("/export/ipe", test_ipe);
    g_test_add_func("/export/tikz", test_tikz);
    g_test_add_func("/export/svg-is-editable", test_svg_is_editable);
    g_test_add_func("/export/underlay", test_underlay);
    g_test_add_func("/export/png-options", test_png_options);
    g_test_add_func("/export/slides", test_slides);
    g_test_add_func("/export/numbered-paths", test_numbered_paths);
    const int status = g_test_run();
    remove_scratch();
    return status;
}
