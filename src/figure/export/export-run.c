/* The steps of a run as numbered files, as slides, or as a lesson. */
#include "figure/export/lesson.h"
#include "figure/export/writers.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

enum {
    /* With more witnesses, layers that a step does not need would make up most of a lesson. */
    MOST_WITNESSES_FOR_EXTRAS = 300,
};

char *sl_export_number_path(const char *path, int number, int count) {
    const char *slash = strrchr(path, G_DIR_SEPARATOR);
    const char *dot = strrchr(slash ? slash : path, '.');
    const int stem_length = (int)(dot ? dot - path : (gssize)strlen(path));
    const int digits = MAX(2, g_snprintf(NULL, 0, "%d", count));
    return g_strdup_printf("%.*s-%0*d%s", stem_length, path, digits, number, dot ? dot : "");
}

GArray *sl_export_list_steps(const GPtrArray *steps, bool only_highlights, SlFigureFormat format) {
    if (only_highlights)
        return sl_highlights_new(steps);
    return sl_highlights_new_all(steps, format == SL_FIGURE_HTML);
}

/* Where the steps go. Without either member, into numbered files. */
typedef struct {
    SlPdf *slides;
    SlLesson *lesson;
    SlLayerSet lesson_layers; /* those that explain some step of it */
} Target;

static void clear_target(Target *target) {
    g_clear_pointer(&target->slides, sl_pdf_free);
    g_clear_pointer(&target->lesson, sl_lesson_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, clear_target)

/* Takes over `contents`, which is NULL after an error. */
static bool save(GBytes *contents, const char *path, GError **error) {
    g_autoptr(GBytes) owned = contents;
    return owned && sl_file_write(path, owned, error);
}

static void add_slide(SlPdf *pdf, const SlScene *scene, const SlExportOptions *options,
                      SlSlideNumber slide) {
    g_autoptr(SlPage) page = sl_page_new_slide(scene, options, slide);
    g_autofree char *title = sl_content_dup_title(sl_scene_get_content(scene));
    g_autofree char *bookmark = g_strdup_printf("%d. %s", slide.number, title);
    sl_pdf_add_page(pdf, page, bookmark);
}

/* The labels come from a scene of their own, so that they name only the step's own marks. */
static bool add_to_lesson(const Target *target, const SlExportRun *run, const SlScene *scene,
                          GError **error) {
    const SlContent *content = sl_scene_get_content(scene);
    const SlLayerSet shown = sl_scene_get_layers(scene);
    const SlLayerSet marks = LAYER(WITNESSES) | LAYER(GUARDS);
    const SlLayerSet extra_layers =
        content->witnesses->count <= MOST_WITNESSES_FOR_EXTRAS ? target->lesson_layers : marks;
    g_autoptr(SlScene) labelled =
        sl_scene_new(content, (shown & (marks | LAYER(CANDIDATES) | LAYER(PROOF))) | LAYER(LABELS),
                     run->cache, run->cancellable, error);
    g_autoptr(SlScene) extras =
        labelled ? sl_scene_new(content, extra_layers & ~shown, run->cache, run->cancellable, error)
                 : NULL;
    if (extras)
        sl_lesson_add_step(target->lesson, (const SlScene *[]){scene, labelled, extras}, 3);
    return extras != NULL;
}

static SlLayerSet find_lesson_layers(const SlExportRun *run, const GArray *chosen) {
    SlLayerSet layers = LAYER(RANGE);
    for (guint i = 0; i < chosen->len; i++) {
        g_autoptr(SlContent) content = sl_content_new_for_highlight(
            run->gallery, run->steps, g_array_index(chosen, SlHighlight, i));
        layers |= content->explaining_layers;
    }
    return layers;
}

static SlScene *make_scene(const SlExportRun *run, SlHighlight highlight, GError **error) {
    g_autoptr(SlContent) content =
        sl_content_new_for_highlight(run->gallery, run->steps, highlight);
    const bool has_own_layers = run->layers == 0 || highlight.is_proof;
    SlScene *scene =
        sl_scene_new(content, has_own_layers ? content->explaining_layers : run->layers, run->cache,
                     run->cancellable, error);
    const char *notice = scene ? sl_scene_get_notice(scene) : NULL;
    if (notice && run->notices)
        g_ptr_array_add(run->notices,
                        g_strdup_printf(_("Step %d: %s"), highlight.step + 1, notice));
    return scene;
}

bool sl_export_steps(const SlExportRun *run, const SlExportOptions *options, const char *path,
                     GError **error) {
    g_autoptr(GArray) chosen =
        sl_export_list_steps(run->steps, run->only_highlights, options->format);
    const int count = (int)chosen->len;
    g_auto(Target) target = {.slides = options->format == SL_FIGURE_PDF ? sl_pdf_new() : NULL};
    for (int i = 0; i < count; i++) {
        g_autoptr(SlScene) scene = make_scene(run, g_array_index(chosen, SlHighlight, i), error);
        if (!scene)
            return false;
        if (i == 0 && options->format == SL_FIGURE_HTML) {
            target.lesson = sl_lesson_new(scene, options);
            target.lesson_layers = find_lesson_layers(run, chosen);
        }
        g_autofree char *numbered = sl_export_number_path(path, i + 1, count);
        if (target.slides)
            add_slide(target.slides, scene, options, (SlSlideNumber){i + 1, count});
        else if (target.lesson ? !add_to_lesson(&target, run, scene, error)
                               : !save(sl_export_figure(scene, options, error), numbered, error))
            return false;
        if (run->progress)
            g_atomic_int_set(run->progress, i + 1);
    }
    if (target.lesson)
        return save(sl_lesson_finish(target.lesson), path, error);
    return !target.slides || save(sl_pdf_finish(target.slides, error), path, error);
}
