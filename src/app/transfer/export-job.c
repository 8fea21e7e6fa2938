#include "app/transfer/export-job.h"

#include "figure/export/report.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>

SlExportJob *sl_export_job_new(const SlContent *content, SlLayerSet layers, const char *title,
                               SlPictureCache *cache) {
    SlExportJob *job = g_new(SlExportJob, 1);
    *job = (SlExportJob){.content = sl_content_ref(content),
                         .layers = layers,
                         .options = sl_export_options_default(),
                         .title = g_strdup(title),
                         .cache = sl_picture_cache_ref(cache),
                         .lets_steps_choose = true};
    return job;
}

void sl_export_job_set_steps(SlExportJob *job, const GPtrArray *steps) {
    g_clear_pointer(&job->steps, g_ptr_array_unref);
    job->steps = g_ptr_array_new_full(steps->len, (GDestroyNotify)sl_step_unref);
    for (guint i = 0; i < steps->len; i++)
        g_ptr_array_add(job->steps, sl_step_ref(steps->pdata[i]));
}

SlExportJob *sl_export_job_copy(const SlExportJob *job) {
    SlExportJob *copy = g_memdup2(job, sizeof *job);
    sl_content_ref(copy->content);
    sl_picture_cache_ref(copy->cache);
    copy->title = g_strdup(job->title);
    copy->underlay = sl_underlay_copy(&job->underlay);
    if (copy->steps)
        g_ptr_array_ref(copy->steps);
    return copy;
}

void sl_export_job_free(SlExportJob *job) {
    sl_content_unref(job->content);
    sl_picture_cache_unref(job->cache);
    g_free(job->title);
    sl_underlay_clear(&job->underlay);
    g_clear_pointer(&job->steps, g_ptr_array_unref);
    g_free(job);
}

static bool makes_numbered_files(const SlExportJob *job) {
    return job->wants_all_steps && !sl_figure_format_get_info(job->options.format)->holds_steps;
}

int sl_export_job_count_steps(const SlExportJob *job) {
    g_autoptr(GArray) listed =
        sl_export_list_steps(job->steps, job->only_highlights, job->options.format);
    return (int)listed->len;
}

int sl_export_job_count_files(const SlExportJob *job) {
    return makes_numbered_files(job) ? sl_export_job_count_steps(job) : 1;
}

char *sl_export_job_dup_file_path(const SlExportJob *job, const char *path, int index) {
    return makes_numbered_files(job)
               ? sl_export_number_path(path, index + 1, sl_export_job_count_steps(job))
               : g_strdup(path);
}

static SlExportOptions get_options(const SlExportJob *job) {
    SlExportOptions options = job->options;
    options.title = job->title;
    options.underlay = job->shows_underlay && job->underlay.image ? &job->underlay : NULL;
    return options;
}

static bool steps_choose_layers(const SlExportJob *job) {
    return job->wants_all_steps && job->lets_steps_choose;
}

static SlScene *make_scene(const SlExportJob *job, GCancellable *cancellable, GError **error) {
    return sl_scene_new(job->content,
                        steps_choose_layers(job) ? job->content->explaining_layers : job->layers,
                        job->cache, cancellable, error);
}

GdkTexture *sl_texture_new_take_image(cairo_surface_t *image) {
    const int height = cairo_image_surface_get_height(image);
    const int stride = cairo_image_surface_get_stride(image);
    cairo_surface_flush(image);
    g_autoptr(GBytes) pixels =
        g_bytes_new_with_free_func(cairo_image_surface_get_data(image), (gsize)height * stride,
                                   (GDestroyNotify)cairo_surface_destroy, image);
    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT,
                                  pixels, stride);
}

/* Shows what is transparent, and keeps dark text legible in a dark window. */
static void lay_on_checks(cairo_surface_t *image) {
    const int side = 16;
    cairo_t *cr = cairo_create(image);
    cairo_set_operator(cr, CAIRO_OPERATOR_DEST_OVER);
    for (int y = 0; y < cairo_image_surface_get_height(image); y += side)
        for (int x = y % (2 * side); x < cairo_image_surface_get_width(image); x += 2 * side)
            cairo_rectangle(cr, x, y, side, side);
    cairo_set_source_rgb(cr, 0.88, 0.88, 0.88);
    cairo_fill(cr);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_destroy(cr);
}

static char *describe(const SlExportJob *job, SlXY size, const char *notice) {
    const double centimetres = 2.54 / SL_EXPORT_BASE_DPI;
    const double dots = (double)job->options.dpi / SL_EXPORT_BASE_DPI;
    GString *text = g_string_new(NULL);
    const int count = job->wants_all_steps ? sl_export_job_count_steps(job) : 1;
    if (sl_export_job_makes_lesson(job)) {
        g_string_printf(
            text,
            g_dngettext(GETTEXT_PACKAGE, "A web page of %d step", "A web page of %d steps", count),
            count);
        return g_string_free(text, FALSE);
    }
    if (job->wants_all_steps) {
        g_string_printf(text,
                        sl_export_job_makes_slides(job)
                            ? g_dngettext(GETTEXT_PACKAGE, "%d slide", "%d slides", count)
                            : g_dngettext(GETTEXT_PACKAGE, "%d file", "%d files", count),
                        count);
        g_string_append(text, " · ");
    }
    g_string_append_printf(text, _("%.1f × %.1f cm"), size.x * centimetres, size.y * centimetres);
    if (job->options.format == SL_FIGURE_PNG)
        g_string_append_printf(g_string_append(text, " · "), _("%.0f × %.0f pixels"), size.x * dots,
                               size.y * dots);
    if (notice)
        g_string_append_printf(text, "\n%s", notice);
    return g_string_free(text, FALSE);
}

GdkTexture *sl_export_job_preview(const SlExportJob *job, SlXY room, char **summary,
                                  GCancellable *cancellable) {
    g_autoptr(SlScene) scene = make_scene(job, cancellable, NULL);
    if (!scene)
        return NULL;
    SlSlideNumber slide = {0, 0};
    if (sl_export_job_makes_slides(job)) {
        g_autoptr(GArray) listed =
            sl_export_list_steps(job->steps, job->only_highlights, job->options.format);
        slide = (SlSlideNumber){(int)listed->len, (int)listed->len};
        for (int i = 0; i < slide.count; i++) {
            const SlHighlight stop = g_array_index(listed, SlHighlight, i);
            if (job->steps->pdata[stop.step] == job->content->step &&
                stop.is_proof == job->content->is_proof)
                slide.number = i + 1;
        }
    }
    const SlExportOptions options = get_options(job);
    SlXY size;
    cairo_surface_t *image = sl_export_preview(scene, &options, slide, room, &size);
    if (options.is_transparent)
        lay_on_checks(image);
    *summary = describe(job, size, sl_scene_get_notice(scene));
    return sl_texture_new_take_image(image);
}

GdkContentProvider *sl_export_job_provide(const SlExportJob *job, GCancellable *cancellable,
                                          GError **error) {
    const SlFigureFormat formats[] = {SL_FIGURE_PNG, SL_FIGURE_SVG, SL_FIGURE_TIKZ};
    const gsize count = job->options.format == SL_FIGURE_TIKZ ? 3 : 2;
    g_autoptr(SlScene) scene = make_scene(job, cancellable, error);
    if (!scene)
        return NULL;
    g_autoptr(GPtrArray) providers = g_ptr_array_new_with_free_func(g_object_unref);
    for (gsize i = 0; i < count; i++) {
        SlExportOptions options = get_options(job);
        options.format = formats[i];
        g_autoptr(GBytes) contents = sl_export_figure(scene, &options, error);
        if (!contents)
            return NULL;
        const char *type = formats[i] == SL_FIGURE_TIKZ
                               ? "text/plain;charset=utf-8"
                               : sl_figure_format_get_info(formats[i])->mime_type;
        g_ptr_array_add(providers, gdk_content_provider_new_for_bytes(type, contents));
    }
    g_autofree GdkContentProvider **parts =
        (GdkContentProvider **)g_ptr_array_steal(providers, NULL);
    return gdk_content_provider_new_union(parts, count);
}

GBytes *sl_export_job_make_report(const SlExportJob *job, GError **error) {
    const SlExportOptions options = get_options(job);
    return sl_export_report(job->content, &options, job->cache, NULL, error);
}

bool sl_export_job_save(const SlExportJob *job, const char *path, int *progress, GPtrArray *notices,
                        GCancellable *cancellable, GError **error) {
    const SlExportOptions options = get_options(job);
    if (job->wants_all_steps) {
        SlExportRun run = {
            .gallery = job->content->gallery,
            .steps = job->steps,
            .layers = steps_choose_layers(job) ? 0 : job->layers | SL_LAYER_BIT(SL_LAYER_GALLERY),
            .cache = job->cache,
            .cancellable = cancellable,
            .notices = notices,
            .only_highlights = job->only_highlights,
        };
        run.progress = progress;
        return sl_export_steps(&run, &options, path, error);
    }
    g_autoptr(SlScene) scene = make_scene(job, cancellable, error);
    g_autoptr(GBytes) contents = scene ? sl_export_figure(scene, &options, error) : NULL;
    return contents && !g_cancellable_set_error_if_cancelled(cancellable, error) &&
           sl_file_write(path, contents, error);
}
