#include "figure/export/export.h"

#include "figure/export/writers.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    SlFigureFormatInfo info;
    SlPageWriter *write;
} FormatRow;

static const FormatRow formats[SL_FIGURE_FORMAT_COUNT] = {
    [SL_FIGURE_SVG] = {{"svg", "SVG", "image/svg+xml"}, sl_write_svg},
    [SL_FIGURE_PNG] = {{"png", "PNG", "image/png"}, sl_write_png},
    [SL_FIGURE_PDF] = {{"pdf", "PDF", "application/pdf"}, sl_write_pdf},
    [SL_FIGURE_IPE] = {{"ipe", "Ipe", "application/x-ipe"}, sl_write_ipe},
    [SL_FIGURE_TIKZ] = {{"tex", "TikZ", "text/x-tex"}, sl_write_tikz},
};

const SlFigureFormatInfo *sl_figure_format_get_info(SlFigureFormat format) {
    return &formats[format].info;
}

bool sl_figure_format_find(const char *extension_or_path, SlFigureFormat *format, GError **error) {
    const char *dot = strrchr(extension_or_path, '.');
    const char *extension = dot ? dot + 1 : extension_or_path;
    g_autoptr(GString) choices = g_string_new(NULL);
    for (SlFigureFormat i = 0; i < SL_FIGURE_FORMAT_COUNT; i++) {
        if (g_ascii_strcasecmp(extension, formats[i].info.extension) == 0 ||
            g_ascii_strcasecmp(extension, formats[i].info.title) == 0) {
            *format = i;
            return true;
        }
        g_string_append_printf(choices, "%s%s", i > 0 ? ", " : "", formats[i].info.extension);
    }
    g_autofree char *name = g_filename_display_name(extension_or_path);
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("“%s” names no figure format; choose from %s"), name, choices->str);
    return false;
}

SlExportOptions sl_export_options_default(void) {
    return (SlExportOptions){.format = SL_FIGURE_SVG,
                             .dpi = SL_EXPORT_BASE_DPI,
                             .palette = SL_PALETTE_LIGHT,
                             .axes = SL_AXES_DEFAULT};
}

GBytes *sl_page_fail_too_large(const SlPage *page, double density, GError **error) {
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                _("A figure of %.0f × %.0f pixels is too large; choose a smaller size"),
                page->size.x * page->magnification * density,
                page->size.y * page->magnification * density);
    return NULL;
}

GBytes *sl_export_figure(const SlScene *scene, const SlExportOptions *options, GError **error) {
    g_autoptr(SlPage) page = sl_page_new_figure(scene, options);
    return formats[options->format].write(page, options, error);
}

cairo_surface_t *sl_export_preview(const SlScene *scene, const SlExportOptions *options,
                                   SlSlideNumber slide, SlXY room, SlXY *size) {
    g_autoptr(SlPage) page = slide.count > 0 ? sl_page_new_slide(scene, options, slide)
                                             : sl_page_new_figure(scene, options);
    const double scale = fmin(room.x / page->size.x, room.y / page->size.y);
    *size = (SlXY){page->size.x * page->magnification, page->size.y * page->magnification};
    return sl_page_paint_image(page, (int)fmax(round(page->size.x * scale), 1),
                               (int)fmax(round(page->size.y * scale), 1));
}

char *sl_export_number_path(const char *path, int number, int count) {
    const char *slash = strrchr(path, G_DIR_SEPARATOR);
    const char *dot = strrchr(slash ? slash : path, '.');
    const int stem_length = (int)(dot ? dot - path : (gssize)strlen(path));
    const int digits = MAX(2, g_snprintf(NULL, 0, "%d", count));
    return g_strdup_printf("%.*s-%0*d%s", stem_length, path, digits, number, dot ? dot : "");
}

static SlScene *make_step_scene(const SlExportRun *run, int index, GError **error) {
    const SlStep *previous = index > 0 ? run->steps->pdata[index - 1] : NULL;
    g_autoptr(SlContent) content =
        sl_content_new_for_step(run->gallery, run->steps->pdata[index], previous);
    SlScene *scene = sl_scene_new(content, run->layers ? run->layers : content->explaining_layers,
                                  run->cache, run->cancellable, error);
    const char *notice = scene ? sl_scene_get_notice(scene) : NULL;
    if (notice && run->notices)
        g_ptr_array_add(run->notices, g_strdup_printf(_("Step %d: %s"), index + 1, notice));
    return scene;
}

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

bool sl_export_steps(const SlExportRun *run, const SlExportOptions *options, const char *path,
                     GError **error) {
    const int count = (int)run->steps->len;
    g_autoptr(SlPdf) slides = options->format == SL_FIGURE_PDF ? sl_pdf_new() : NULL;
    for (int i = 0; i < count; i++) {
        g_autoptr(SlScene) scene = make_step_scene(run, i, error);
        if (!scene)
            return false;
        g_autofree char *numbered = sl_export_number_path(path, i + 1, count);
        if (slides)
            add_slide(slides, scene, options, (SlSlideNumber){i + 1, count});
        else if (!save(sl_export_figure(scene, options, error), numbered, error))
            return false;
        if (run->progress)
            g_atomic_int_set(run->progress, i + 1);
    }
    return !slides || save(sl_pdf_finish(slides, error), path, error);
}
