#include "app/window/floor-plan.h"

#include "app/editing/grid.h"
#include "app/window/command-job.h"
#include "app/window/private.h"
#include "figure/paint/bitmap.h"
#include "formats/text/file.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const char *const EXTENSIONS[] = {"png", "jpg", "jpeg", NULL};
static const double FIRST_OPACITY = 0.5;
/* The image is stored in the document, which must stay well within what can be read back. */
static const gsize MAX_MEGABYTES = 64;

bool sl_floor_plan_is_image(GFile *file) {
    const char *path = g_file_peek_path(file);
    const char *dot = path ? strrchr(path, '.') : NULL;
    g_autofree char *extension = dot ? g_ascii_strdown(dot + 1, -1) : NULL;
    return extension && g_strv_contains(EXTENSIONS, extension);
}

static void commit(SlEditor *editor, const SlUnderlay *underlay) {
    sl_editor_abort_gesture(editor);
    SlDrawing *edited = sl_drawing_copy(editor->drawing);
    sl_drawing_set_underlay(edited, underlay);
    sl_editor_commit(editor, edited);
}

static void fill_view(SlEditor *editor, GBytes *image, double aspect, double opacity) {
    const SlViewport *view = &editor->viewport;
    const SlFrame *frame = editor->drawing->frame;
    const double height = 0.9 * MIN(view->height, view->width / aspect);
    const SlXY from = {(view->width - height * aspect) / 2, (view->height - height) / 2};
    const SlXY to = {view->width - from.x, view->height - from.y};
    const SlGrid fine = sl_grid_for_view(frame, view, 0.1);
    g_autoptr(SlPoint) top_left = sl_grid_round(fine, frame, sl_viewport_to_position(view, from));
    g_autoptr(SlPoint) bottom_right = sl_grid_round(fine, frame, sl_viewport_to_position(view, to));
    editor->keeps_fit = false;
    commit(editor, &(SlUnderlay){image, top_left, bottom_right, opacity});
}

static bool decode(SlCommandJob *job, GError **error) {
    job->bytes = sl_file_read(job->path, error);
    if (job->bytes && g_bytes_get_size(job->bytes) > MAX_MEGABYTES << 20) {
        g_set_error(error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                    _("The floor plan is larger than %d MB. Scale it down first."),
                    (int)MAX_MEGABYTES);
        return false;
    }
    g_autoptr(SlBitmap) bitmap = job->bytes ? sl_bitmap_decode(job->bytes, error) : NULL;
    if (bitmap)
        job->aspect = sl_bitmap_get_aspect(bitmap);
    return bitmap != NULL;
}

static void lay(SlWindow *window, const SlCommandJob *job) {
    if (!window->has_document)
        return;
    fill_view(window->session->editor, job->bytes, job->aspect, FIRST_OPACITY);
}

void sl_floor_plan_load(SlWindow *window, const char *path) {
    sl_command_job_start(window,
                         (SlCommandJob){decode, lay, _("The Floor Plan Could Not Be Opened"),
                                        .path = g_strdup(path)});
}

static void on_chosen(SlWindow *window, const char *path, G_GNUC_UNUSED GtkFileChooser *chooser) {
    if (path)
        sl_floor_plan_load(window, path);
}

void sl_floor_plan_choose(SlWindow *window) {
    GtkFileChooser *chooser =
        sl_chooser_new(window, _("Choose a Floor Plan"), GTK_FILE_CHOOSER_ACTION_OPEN);
    sl_chooser_add_filter(chooser, _("PNG and JPEG Images"), EXTENSIONS);
    sl_chooser_show(window, chooser, on_chosen);
}

void sl_floor_plan_remove(SlWindow *window) {
    commit(window->session->editor, &(SlUnderlay){.opacity = FIRST_OPACITY});
}

void sl_floor_plan_set_opacity(SlWindow *window, double opacity) {
    g_autoptr(SlDrawing) drawing = sl_drawing_ref(window->session->editor->drawing);
    SlUnderlay underlay = drawing->underlay;
    underlay.opacity = fmin(fmax(opacity, 0), 1);
    commit(window->session->editor, &underlay);
}

void sl_floor_plan_fill_view(SlWindow *window) {
    SlEditor *editor = window->session->editor;
    g_autoptr(SlDrawing) drawing = sl_drawing_ref(editor->drawing);
    const SlUnderlay *underlay = &drawing->underlay;
    const SlXY a = sl_frame_project(drawing->frame, underlay->top_left);
    const SlXY b = sl_frame_project(drawing->frame, underlay->bottom_right);
    const double aspect = fabs((b.x - a.x) * editor->viewport.axes.x_scale / (b.y - a.y));
    fill_view(editor, underlay->image, isnormal(aspect) ? aspect : 1, underlay->opacity);
}
