#include "app/transfer/import-preview.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    const SlImport *import;
    const bool *selection;
    const SlTheme *theme;
    SlFrame *frame;
    SlViewport viewport;
    cairo_t *cr;
} Easel;

/* Of the selected shapes, or of all if none is. */
static void fit_to_selection(Easel *easel, SlXY size) {
    const int count = easel->import->shapes.count;
    const bool has_any = memchr(easel->selection, true, count) != NULL;
    g_autoptr(SlPointList) points = sl_point_list_new();
    for (int shape = 0; shape < count; shape++) {
        const SlPlan *rings = easel->import->shapes.items[shape].rings;
        for (int ring = 0; ring < rings->count && (easel->selection[shape] || !has_any); ring++)
            for (int i = 0; i < rings->items[ring].points->count; i++)
                sl_point_list_add(points, rings->items[ring].points->items[i]);
    }
    easel->frame = sl_frame_new(points);
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < points->count; i++)
        sl_box_include(&box, sl_frame_project(easel->frame, points->items[i]));
    easel->viewport = sl_viewport_fit(box, easel->import->document->axes, size.x, size.y,
                                      16 * easel->theme->scale);
}

static void project_ring(SlShape *outline, const SlFrame *frame, const SlPointList *ring) {
    sl_shape_empty(outline);
    for (int i = 0; i < ring->count; i++)
        sl_shape_add(outline, sl_frame_project(frame, ring->items[i]));
}

static void paint_outlines(const Easel *easel, bool selected, SlInk ink, double width) {
    g_autoptr(SlShape) outline = sl_shape_new();
    sl_paint_set_color(easel->cr, sl_theme_get_style(easel->theme, ink).stroke);
    cairo_set_line_width(easel->cr, width * easel->theme->scale);
    cairo_set_line_join(easel->cr, CAIRO_LINE_JOIN_BEVEL);
    for (int shape = 0; shape < easel->import->shapes.count; shape++) {
        const SlPlan *rings = easel->import->shapes.items[shape].rings;
        for (int ring = 0; ring < rings->count && easel->selection[shape] == selected; ring++) {
            const SlPointList *points = rings->items[ring].points;
            project_ring(outline, easel->frame, points);
            sl_paint_add_path(easel->cr, outline->positions.items, points->count, true,
                              &easel->viewport);
            cairo_stroke(easel->cr);
        }
    }
}

static void paint_gallery(const Easel *easel, const SlGallery *gallery) {
    g_autoptr(SlContent) content = sl_content_new_for_gallery(gallery);
    g_autoptr(SlScene) scene = sl_scene_new(content, 0, NULL, NULL, NULL);
    const SlViewport viewport =
        sl_viewport_reframe(&easel->viewport, easel->frame, sl_gallery_get_frame(gallery));
    sl_paint_scene(easel->cr, scene, &viewport, easel->theme);
}

SlImportPreview sl_import_preview_make(const SlImport *import, const bool *selection,
                                       const SlTheme *theme, SlXY size) {
    g_autoptr(GError) error = NULL;
    g_auto(SlFault) fault = {0};
    g_autoptr(SlDocument) document = sl_import_to_document(import, selection, NULL, NULL);
    g_autoptr(SlGallery) gallery = document ? sl_gallery_new(document->plan, &fault, &error) : NULL;
    SlImportPreview preview = {
        .image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)size.x, (int)size.y),
        .is_valid = gallery != NULL};
    Easel easel = {import, selection, theme, .cr = cairo_create(preview.image)};
    fit_to_selection(&easel, size);
    sl_paint_set_color(easel.cr, sl_theme_get_ground(theme));
    cairo_paint(easel.cr);
    if (gallery) {
        paint_gallery(&easel, gallery);
        preview.summary = g_strdup_printf(
            _("Parts: %d · Holes: %d · Vertices: %d"), sl_gallery_get_part_count(gallery),
            sl_gallery_get_hole_count(gallery), sl_gallery_get_vertices(gallery)->count);
    } else {
        paint_outlines(&easel, true, SL_INK_WALL, 1.5);
        preview.summary = g_strdup(error ? error->message : _("Tick the shapes that are walls."));
    }
    paint_outlines(&easel, false, SL_INK_WINDOW, 0.5);
    if (fault.place)
        sl_paint_mark(easel.cr, sl_frame_project(easel.frame, fault.place), SL_INK_STRAY,
                      &easel.viewport, theme);
    cairo_destroy(easel.cr);
    preview.frame = easel.frame;
    preview.viewport = easel.viewport;
    return preview;
}

void sl_import_preview_clear(SlImportPreview *preview) {
    g_clear_pointer(&preview->image, cairo_surface_destroy);
    g_clear_pointer(&preview->frame, sl_frame_unref);
    g_clear_pointer(&preview->summary, g_free);
}

int sl_import_preview_find_shape(const SlImportPreview *preview, const SlImport *import,
                                 SlXY pixel) {
    const SlXY position = sl_viewport_to_position(&preview->viewport, pixel);
    g_autoptr(SlShape) outline = sl_shape_new();
    int found = SL_NONE;
    double least_area = HUGE_VAL;
    for (int shape = 0; shape < import->shapes.count; shape++) {
        const SlPlan *rings = import->shapes.items[shape].rings;
        for (int ring = 0; ring < rings->count; ring++) {
            project_ring(outline, preview->frame, rings->items[ring].points);
            const SlXY *corners = outline->positions.items;
            const double area = fabs(sl_positions_area(corners, outline->positions.count));
            if (area < least_area &&
                sl_positions_enclose(corners, outline->positions.count, position)) {
                found = shape;
                least_area = area;
            }
        }
    }
    return found;
}
