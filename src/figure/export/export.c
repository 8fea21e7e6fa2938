#include "figure/export/export.h"

#include "figure/export/writers.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    SlFigureFormatInfo info;
    SlPageWriter *write;
} FormatRow;

static const FormatRow formats[SL_FIGURE_FORMAT_COUNT] = {
    [SL_FIGURE_SVG] = {{"svg", "SVG", "image/svg+xml"}, sl_write_svg},
    [SL_FIGURE_PNG] = {{"png", "PNG", "image/png"}, sl_write_png},
    [SL_FIGURE_PDF] = {{"pdf", "PDF", "application/pdf", .holds_steps = true}, sl_write_pdf},
    [SL_FIGURE_IPE] = {{"ipe", "Ipe", "application/x-ipe"}, sl_write_ipe},
    [SL_FIGURE_TIKZ] = {{"tex", "TikZ", "text/x-tex"}, sl_write_tikz},
    [SL_FIGURE_HTML] = {{"html", "HTML", "text/html", .holds_steps = true}, sl_write_html},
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
