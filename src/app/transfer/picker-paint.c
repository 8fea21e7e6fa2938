#include "app/transfer/picker-paint.h"

#include "figure/paint/clip.h"
#include "figure/paint/original.h"

#include <math.h>

/* Okabe and Ito's green, vermilion and blue. */
static const SlColor FLOOR_TINT = {0, 0.62, 0.45, 0.32};
static const SlColor FLOOR_EDGE = {0, 0.45, 0.33, 0.9};
static const SlColor CLOSING = {0.84, 0.37, 0, 1};
static const SlColor LIT = {0, 0.45, 0.9, 1};
static const SlColor LIT_AREA = {0, 0.45, 0.9, 0.04};
static const double IGNORED_STRENGTH = 0.3;

static SlXY to_position(const SlPoint *point) {
    return (SlXY){mpq_get_d(point->x), mpq_get_d(point->y)};
}

/* Around what counts: a title block or a stray point must not make the building small. */
SlBox sl_picker_find_box(const SlPicked *picked) {
    const SlSheet *sheet = picked->picks->source->sheet;
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < sheet->entities.count; i++) {
        if (!sl_picked_counts(picked, i))
            continue;
        const SlBox own = sl_entity_get_box(sheet, &sheet->entities.items[i]);
        sl_box_include(&box, own.min);
        sl_box_include(&box, own.max);
    }
    if (box.min.x > box.max.x)
        box = sl_original_get_box(sheet, sl_picked_get_level(picked));
    const double size = fmax(box.max.x - box.min.x, box.max.y - box.min.y);
    return isfinite(size) ? sl_box_grow(box, 0.03 * size) : (SlBox){{0, 0}, {1, 1}};
}

cairo_surface_t *sl_picker_paint_original(const SlPicked *picked, const SlBitmap *scan,
                                          const SlViewport *viewport, int device_scale,
                                          GCancellable *cancellable) {
    const SlSource *source = picked->picks->source;
    const SlUnderlay *underlay = &source->import->document->underlay;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)viewport->width * device_scale,
                                   (int)viewport->height * device_scale);
    cairo_surface_set_device_scale(image, device_scale, device_scale);
    cairo_t *cr = cairo_create(image);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    if (scan)
        sl_bitmap_paint(scan, cr, sl_viewport_to_pixel(viewport, to_position(underlay->top_left)),
                        sl_viewport_to_pixel(viewport, to_position(underlay->bottom_right)), 0.5);
    cairo_set_line_width(cr, 1);
    for (int i = 0; i < source->sheet->entities.count && !g_cancellable_is_cancelled(cancellable);
         i++)
        if (sl_picked_shows(picked, i))
            sl_original_paint_entity(cr, source->sheet, &source->sheet->entities.items[i], viewport,
                                     sl_picked_counts(picked, i) ? 1 : IGNORED_STRENGTH);
    cairo_destroy(cr);
    return image;
}

static void stroke(cairo_t *cr, SlColor color, double width) {
    sl_paint_set_color(cr, color);
    cairo_set_line_width(cr, width);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_stroke(cr);
}

static void paint_area(cairo_t *cr, const SlShape *shape, const SlViewport *viewport, SlColor fill,
                       SlColor edge, double width) {
    for (int ring = 0; ring < shape->ring_ends.count; ring++)
        sl_paint_add_path(cr, sl_shape_ring(shape, ring), sl_shape_ring_size(shape, ring), true,
                          viewport);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    sl_paint_set_color(cr, fill);
    cairo_fill_preserve(cr);
    stroke(cr, edge, width);
}

static void paint_line(cairo_t *cr, SlClosing line, const SlViewport *viewport, SlColor color) {
    sl_paint_add_path(cr, (const SlXY[]){line.from, line.to}, 2, false, viewport);
    stroke(cr, color, 4);
}

void sl_picker_paint_closing(cairo_t *cr, SlClosing closing, const SlViewport *viewport) {
    paint_line(cr, closing, viewport, CLOSING);
}

void sl_picker_paint_floor(cairo_t *cr, const SlPicking *picking, const SlViewport *viewport) {
    const SlPicks *picks = picking->picks;
    paint_area(cr, picking->picked->floor, viewport, FLOOR_TINT, FLOOR_EDGE, 1);
    for (guint i = 0; i < picks->closings->len && picks->read_as != SL_READ_AS_OUTLINES; i++)
        sl_picker_paint_closing(cr, g_array_index(picks->closings, SlClosing, i), viewport);
}

static void light_entity(cairo_t *cr, const SlSheet *sheet, int entity, const SlViewport *viewport,
                         double least_width) {
    const double width = sl_original_add_path(cr, sheet, &sheet->entities.items[entity], viewport);
    stroke(cr, LIT, fmax(width, least_width));
}

void sl_picker_paint_target(cairo_t *cr, const SlPicking *picking, SlPickTarget target,
                            const SlViewport *viewport) {
    const SlPicked *picked = picking->picked;
    if (target.kind == SL_PICK_TARGET_CLOSING)
        paint_line(cr, g_array_index(picking->picks->closings, SlClosing, target.index), viewport,
                   LIT);
    else if (target.kind == SL_PICK_TARGET_ENTITY)
        light_entity(cr, picked->picks->source->sheet, target.index, viewport, 3);
    else if (target.kind == SL_PICK_TARGET_REGION && target.index != SL_NONE)
        paint_area(cr, &picked->reading->floor->regions.items[target.index].outline, viewport,
                   LIT_AREA, LIT, 1.5);
}

void sl_picker_paint_layer(cairo_t *cr, const SlPicked *picked, int layer,
                           const SlViewport *viewport) {
    const SlSheet *sheet = picked->picks->source->sheet;
    cairo_set_source_rgba(cr, 1, 1, 1, 0.6);
    cairo_paint(cr);
    for (int i = 0; i < sheet->entities.count; i++)
        if (sheet->entities.items[i].layer == layer &&
            sl_entity_is_on_level(&sheet->entities.items[i], sl_picked_get_level(picked)))
            light_entity(cr, sheet, i, viewport, 2);
}
