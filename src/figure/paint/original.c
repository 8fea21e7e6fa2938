#include "figure/paint/original.h"

#include "figure/paint/clip.h"
#include "figure/paint/pen-cairo.h"

#include <math.h>

/* An underlay's longer side, and its thinnest line, in dots. */
static const double underlay_side = 3600;
static const double underlay_hairline = 2.5;
/* It reaches this far around the gallery, as a share of that one's size. */
static const double underlay_rim = 0.2;
/* Cairo fails on strokes that are very much wider than a screen. */
static const double widest_stroke = 20000;

SlBox sl_original_get_box(const SlSheet *sheet, int level) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (entity->hidden || !sl_entity_is_on_level(entity, level))
            continue;
        const SlBox own = sl_box_grow(sl_entity_get_box(sheet, entity), entity->look.width / 2);
        sl_box_include(&box, own.min);
        sl_box_include(&box, own.max);
    }
    return box;
}

/* Whether most of its ink is near white, as in a drawing made for a dark ground. */
static bool is_negative(const SlSheet *sheet) {
    const SlRgba pale = 0xe0e0e000;
    /* How far pale ones lead: among strokes, and among fills, which only break a tie. */
    int lead[2] = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        const bool is_fill = !sl_rgba_shows(entity->look.stroke);
        const SlRgba color = is_fill ? entity->look.fill : entity->look.stroke;
        if (!entity->hidden && sl_rgba_shows(color))
            lead[is_fill] += (color & pale) == pale ? 1 : -1;
    }
    return lead[lead[0] == 0] > 0;
}

SlSheet sl_original_make_positive(const SlSheet *sheet) {
    if (!is_negative(sheet))
        return (SlSheet){0};
    const SlRgba channels = 0xffffff00;
    SlSheet inverse = *sheet;
    inverse.entities.items =
        g_memdup2(sheet->entities.items, sheet->entities.count * sizeof(SlEntity));
    for (int i = 0; i < inverse.entities.count; i++) {
        inverse.entities.items[i].look.fill ^= channels;
        inverse.entities.items[i].look.stroke ^= channels;
    }
    return inverse;
}

static void add_paths(cairo_t *cr, const SlSheet *sheet, const SlEntity *entity,
                      const SlViewport *viewport, double reach, bool closes_all) {
    const SlBox whole = {{0, 0}, {viewport->width, viewport->height}};
    g_auto(SlClipper) clipper = {.viewport = viewport, .window = sl_box_grow(whole, reach + 8)};
    for (int i = 0; i < entity->path_count; i++) {
        const SlSheetPath *path = sl_entity_get_path(sheet, entity, i);
        const bool is_closed = path->is_closed || closes_all;
        (is_closed ? sl_clip_polygon
                   : sl_clip_line)(&clipper, sl_sheet_path_get_positions(sheet, path), path->count);
        sl_cairo_add_rings(cr, &clipper.pixels, is_closed);
        sl_outline_empty(&clipper.pixels);
    }
}

double sl_original_add_path(cairo_t *cr, const SlSheet *sheet, const SlEntity *entity,
                            const SlViewport *viewport) {
    const double width = fmin(entity->look.width * viewport->scale, widest_stroke);
    add_paths(cr, sheet, entity, viewport, width, false);
    return width;
}

static void use_color(cairo_t *cr, SlRgba color, double strength) {
    cairo_set_source_rgba(cr, (color >> 24) / 255.0, (color >> 16 & 0xff) / 255.0,
                          (color >> 8 & 0xff) / 255.0, (color & 0xff) / 255.0 * strength);
}

void sl_original_paint_entity(cairo_t *cr, const SlSheet *sheet, const SlEntity *entity,
                              const SlViewport *viewport, double strength) {
    const SlLook *look = &entity->look;
    const double hairline = cairo_get_line_width(cr);
    cairo_save(cr);
    if (sl_rgba_shows(look->fill)) {
        add_paths(cr, sheet, entity, viewport, 0, true);
        cairo_set_fill_rule(cr, look->fills_nonzero ? CAIRO_FILL_RULE_WINDING
                                                    : CAIRO_FILL_RULE_EVEN_ODD);
        use_color(cr, look->fill, strength);
        cairo_fill(cr);
    }
    if (sl_rgba_shows(look->stroke) || !sl_rgba_shows(look->fill)) {
        const double width = fmax(sl_original_add_path(cr, sheet, entity, viewport), hairline);
        const double dash = 4 * width;
        cairo_set_line_width(cr, width);
        cairo_set_miter_limit(cr, SL_MITER_LIMIT);
        cairo_set_dash(cr, &dash, look->is_dashed, 0);
        use_color(cr, sl_rgba_shows(look->stroke) ? look->stroke : SL_RGBA_BLACK, strength);
        cairo_stroke(cr);
    }
    cairo_restore(cr);
}

static SlBox find_surroundings(const SlGallery *gallery) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < vertices->count; i++)
        sl_box_include(&box,
                       (SlXY){mpq_get_d(vertices->items[i]->x), mpq_get_d(vertices->items[i]->y)});
    return sl_box_grow(box, underlay_rim * fmax(box.max.x - box.min.x, box.max.y - box.min.y));
}

static SlPoint *find_point(const SlViewport *viewport, SlXY pixel) {
    g_autoptr(SlPointList) none = sl_point_list_new();
    g_autoptr(SlFrame) identity = sl_frame_new(none);
    return sl_frame_simple_point(identity, sl_viewport_to_position(viewport, pixel),
                                 0.05 / viewport->scale);
}

void sl_original_lay_under(SlDocument *document, const SlSheet *sheet, int level,
                           const SlGallery *gallery) {
    if (document->underlay.image || sheet->entities.count == 0)
        return;
    const SlBox box =
        sl_box_intersect(sl_original_get_box(sheet, level), find_surroundings(gallery));
    const SlXY size = {(box.max.x - box.min.x) * document->axes.x_scale, box.max.y - box.min.y};
    if (!(size.x > 0 && size.y > 0 && isfinite(size.x + size.y)))
        return;
    const double margin = 8;
    const double scale = underlay_side / fmax(size.x, size.y);
    const SlViewport viewport =
        sl_viewport_fit(box, document->axes, ceil(size.x * scale + 2 * margin),
                        ceil(size.y * scale + 2 * margin), margin);
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)viewport.width, (int)viewport.height);
    cairo_t *cr = cairo_create(image);
    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    cairo_set_line_width(cr, underlay_hairline);
    const SlSheet positive = sl_original_make_positive(sheet);
    g_autofree SlEntity *inverted = positive.entities.items;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = inverted ? &inverted[i] : &sheet->entities.items[i];
        if (!entity->hidden && sl_entity_is_on_level(entity, level))
            sl_original_paint_entity(cr, sheet, entity, &viewport, 1);
    }
    cairo_destroy(cr);
    g_autoptr(GByteArray) png = g_byte_array_new();
    const cairo_status_t status =
        cairo_surface_write_to_png_stream(image, sl_cairo_append_bytes, png);
    cairo_surface_destroy(image);
    if (status != CAIRO_STATUS_SUCCESS)
        return;
    document->underlay.image = g_byte_array_free_to_bytes(g_steal_pointer(&png));
    document->underlay.top_left = find_point(&viewport, (SlXY){0, 0});
    document->underlay.bottom_right =
        find_point(&viewport, (SlXY){viewport.width, viewport.height});
}
