#include "figure/export/page.h"

#include "figure/export/backdrop.h"
#include "figure/export/typeset.h"
#include "figure/paint/render.h"
#include "solver/narration.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A figure narrower than the first is scaled down, marks and text included. */
static const double narrowest_layout = 320;
static const double narrowest_with_text = 480;
static const double narrowest_with_scale_bar = 200;
static const SlXY curve_size = {440, 120};
static const double scale_bar_height = 24;
/* So much of an underlay shows around the gallery, as a share of its size: enough for thick walls.
 */
static const double underlay_rim = 0.06;

SlPage *sl_page_new(const SlScene *scene, const SlExportOptions *options) {
    SlPage *page = g_new(SlPage, 1);
    *page = (SlPage){.scene = scene,
                     .theme = sl_theme_default(options->palette),
                     .is_transparent = options->is_transparent,
                     .title = sl_text_dup_printable(options->title),
                     .magnification = 1,
                     .list_scale = 1,
                     .is_cropped = options->is_cropped};
    return page;
}

void sl_page_drop_items(SlPage *page, int from) {
    while (page->items.count > from)
        g_free(SL_VECTOR_POP(page->items).text);
}

void sl_page_free(SlPage *page) {
    sl_page_drop_items(page, 0);
    SL_VECTOR_CLEAR(page->items);
    sl_shape_clear(&page->rules);
    g_clear_pointer(&page->backdrop, cairo_surface_destroy);
    g_free(page->title);
    g_free(page);
}

static void include_underlay(SlBox *box, const SlUnderlay *underlay, const SlGallery *gallery) {
    const double rim = underlay_rim * fmax(box->max.x - box->min.x, box->max.y - box->min.y);
    const SlBox shown =
        sl_box_intersect(sl_box_grow(*box, rim), sl_backdrop_find_box(underlay, gallery));
    if (shown.min.x < shown.max.x && shown.min.y < shown.max.y) {
        sl_box_include(box, shown.min);
        sl_box_include(box, shown.max);
    }
}

/* The corners of a range's circle are its extremes. One far larger than the gallery is cut off. */
static void include_circles(SlBox *box, const SlShape *circles) {
    const SlBox room = sl_box_grow(*box, fmax(box->max.x - box->min.x, box->max.y - box->min.y));
    for (int i = 0; i < circles->positions.count; i++)
        if (sl_box_contains(room, circles->positions.items[i]))
            sl_box_include(box, circles->positions.items[i]);
}

/* The gallery, any stray marks and perhaps the circles, unless the options crop it. */
static SlBox find_content(const SlPage *page, const SlExportOptions *options) {
    const SlScene *scene = page->scene;
    if (options->is_cropped)
        return options->view;
    SlBox box = sl_gallery_get_box(scene->content->gallery);
    if (options->underlay)
        include_underlay(&box, options->underlay, scene->content->gallery);
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        if (drawing->ink == SL_INK_RANGE && page->holds_circles)
            include_circles(&box, drawing->shape);
        for (int k = 0; drawing->ink == SL_INK_STRAY && k < drawing->shape->positions.count; k++)
            sl_box_include(&box, drawing->shape->positions.items[k]);
    }
    return box;
}

/* Just enough for the marks, walls and labels that stick out of the gallery's box. */
static double find_margin(const SlPage *page) {
    double margin = 0;
    for (int i = 0; !page->is_cropped && i < page->scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = page->scene->drawings.items[i];
        const SlStyle style = sl_theme_get_style(&page->theme, drawing->ink);
        double reach = style.size + style.line_width * SL_MITER_LIMIT / 2;
        if (drawing->form == SL_FORM_LABELS)
            reach = sl_labels_measure_reach(drawing, style.size);
        if (drawing->shape->positions.count > 0)
            margin = fmax(margin, reach);
    }
    return ceil(margin);
}

/* The size of the largest picture that fits `room`. */
static SlXY measure_picture(const SlPage *page, const SlExportOptions *options, SlXY room) {
    const SlBox box = find_content(page, options);
    const double margin = page->margin;
    const double scale = sl_viewport_fit(box, options->axes, room.x, room.y, margin).scale;
    const double across = (box.max.x - box.min.x) * options->axes.x_scale * scale;
    const double down = (box.max.y - box.min.y) * scale;
    return (SlXY){fmax(round(across + 2 * margin), 1), fmax(round(down + 2 * margin), 1)};
}

static void place_picture(SlPage *page, const SlExportOptions *options, SlXY corner, SlXY size) {
    page->picture = (SlBox){corner, {corner.x + size.x, corner.y + size.y}};
    page->viewport =
        sl_viewport_fit(find_content(page, options), options->axes, size.x, size.y, page->margin);
    /* The middle of a viewport this large is the middle of the picture. */
    page->viewport.width += 2 * corner.x;
    page->viewport.height += 2 * corner.y;
    if (options->underlay)
        sl_backdrop_add(page, options);
    if (options->has_scale_bar)
        page->scale_bar = (SlBox){
            {corner.x + fmax(page->margin, 2), page->picture.max.y},
            {page->picture.max.x, page->picture.max.y + scale_bar_height * page->theme.scale}};
}

double sl_page_fit_picture(SlPage *page, const SlExportOptions *options, SlBox room) {
    const double below = options->has_scale_bar ? scale_bar_height * page->theme.scale : 0;
    const double width = room.max.x - room.min.x;
    page->margin = find_margin(page);
    const SlXY size =
        measure_picture(page, options, (SlXY){width, room.max.y - room.min.y - below});
    place_picture(page, options, (SlXY){room.min.x + round((width - size.x) / 2), room.min.y},
                  size);
    return page->picture.max.y + below;
}

/* Centres it in the room, and returns its lower edge. */
static double place_curve(SlPage *page, double left, double room, double top) {
    const double width = fmin(room, curve_size.x * page->theme.scale);
    left += (room - width) / 2;
    page->curve = (SlBox){{left, top}, {left + width, top + curve_size.y * page->theme.scale}};
    return page->curve.max.y;
}

static void add_caption(SlColumn *column, SlAxes axes) {
    const SlContent *content = column->page->scene->content;
    const char *name = column->page->title;
    g_autofree char *title = sl_content_dup_title(content);
    g_autofree char *heading = *name ? g_strdup_printf("%s — %s", name, title) : g_strdup(title);
    g_autofree char *explanation = sl_scene_dup_explanation(column->page->scene);
    column->y += 6;
    sl_column_add_text(column, SL_INK_HEADING,
                       !content->step && !content->is_proof && *name ? name : heading, 0, 20);
    sl_column_add_task(column, axes);
    sl_column_add_text(column, SL_INK_NOTE, content->preface, 0, G_MAXINT);
    sl_column_add_text(column, SL_INK_CAPTION, explanation, 0, G_MAXINT);
}

SlPage *sl_page_new_figure(const SlScene *scene, const SlExportOptions *options) {
    SlPage *page = sl_page_new(scene, options);
    page->margin = find_margin(page);
    page->holds_circles = true;
    const bool has_text = options->has_legend || options->has_caption;
    const double natural = SL_EXPORT_NATURAL_WIDTH;
    const double widest =
        options->width > 0 ? CLAMP(options->width, narrowest_layout, natural) : natural;
    const SlXY picture = measure_picture(page, options, (SlXY){widest, natural});
    page->size = picture;
    const double inset = 8;
    if (has_text || scene->area_curve)
        page->size.x = fmax(picture.x, fmin(widest, narrowest_with_text));
    if (options->has_scale_bar) {
        page->size.x = fmax(page->size.x, narrowest_with_scale_bar);
        page->size.y += scale_bar_height;
    }
    if (scene->area_curve)
        page->size.y = place_curve(page, inset, page->size.x - 2 * inset, page->size.y + inset);
    if (has_text) {
        g_auto(SlColumn) column =
            sl_column_begin(page, inset, page->size.x - 2 * inset, page->size.y + inset);
        if (options->has_legend)
            sl_column_add_legend(&column);
        if (options->has_caption)
            add_caption(&column, options->axes);
        page->size.y = ceil(column.y + inset / 2);
    }
    place_picture(page, options, (SlXY){round((page->size.x - picture.x) / 2), 0}, picture);
    if (options->width > 0)
        page->magnification = options->width / page->size.x;
    return page;
}

/* A lesson scales its pictures to the screen, and this size gives marks that suit phones and desks.
 */
SlPage *sl_page_new_for_lesson(const SlScene *scene, const SlExportOptions *options) {
    const double side = 540;
    SlPage *page = sl_page_new(scene, options);
    page->margin = page->is_cropped ? 0 : 24;
    page->size = measure_picture(page, options, (SlXY){side, side});
    place_picture(page, options, (SlXY){0, 0}, page->size);
    page->size.y += options->has_scale_bar ? scale_bar_height : 0;
    return page;
}

/* The lines around the step's own, as many as fit above `bottom`. */
static void add_pseudocode(SlColumn *column, const SlStep *step, double bottom) {
    const int count = sl_pseudocode_get_line_count(&step->options);
    const int current = step->line;
    const int first_item = column->page->items.count;
    const double top = column->y;
    for (int shown = count; shown > 0; shown--) {
        const int first = CLAMP(current - shown / 2, 0, count - shown);
        for (int i = first; i < first + shown; i++) {
            const SlCodeLine line = sl_pseudocode_get_line(&step->options, i);
            sl_column_add_text(column, i == current ? SL_INK_EMPHASIS : SL_INK_NOTE, line.text,
                               18 * line.indent, 2);
        }
        if (column->y <= bottom)
            return;
        sl_page_drop_items(column->page, first_item);
        column->y = top;
    }
}

static void add_narration(SlPage *page, SlBox room) {
    const SlStep *step = page->scene->content->step;
    g_auto(SlColumn) column =
        sl_column_begin(page, room.min.x, room.max.x - room.min.x, room.min.y);
    g_autofree char *title = sl_content_dup_title(page->scene->content);
    g_autofree char *explanation = sl_scene_dup_explanation(page->scene);
    sl_column_add_text(&column, SL_INK_HEADING, title, 0, 2);
    if (step) {
        g_autofree char *bounds =
            g_strdup_printf(_("Iteration %d · lower bound %d · upper bound %d"), step->iteration,
                            step->lower_bound, step->upper_bound);
        sl_column_add_text(&column, SL_INK_NOTE, bounds, 0, 2);
    }
    sl_column_add_task(&column, page->viewport.axes);
    column.y += 14;
    if (page->scene->content->preface) {
        sl_column_add_text(&column, SL_INK_NOTE, page->scene->content->preface, 0, 4);
        column.y += 10;
    }
    sl_column_add_text(&column, SL_INK_CAPTION, explanation, 0, 16);
    column.y = fmax(column.y + 22, room.min.y + 0.38 * (room.max.y - room.min.y));
    if (step)
        add_pseudocode(&column, step, room.max.y);
}

SlPage *sl_page_new_slide(const SlScene *scene, const SlExportOptions *options,
                          SlSlideNumber slide) {
    const SlBox picture_area = {{32, 32}, {790, 628}};
    const SlBox aside = {{820, 36}, {1248, 660}};
    SlPage *page = sl_page_new(scene, options);
    page->size = (SlXY){1280, 720};
    page->theme.scale = 1.3;
    page->margin =
        page->is_cropped ? 0 : 20; /* the same on each slide, or the gallery would jump */
    if (options->width > 0)
        page->magnification = options->width / page->size.x;

    SlXY room = {picture_area.max.x - picture_area.min.x, picture_area.max.y - picture_area.min.y};
    if (scene->area_curve) {
        room.y -= curve_size.y * page->theme.scale + 8;
        place_curve(page, picture_area.min.x, room.x, picture_area.min.y + room.y + 8);
    }
    if (options->has_scale_bar)
        room.y -= scale_bar_height * page->theme.scale;
    const SlXY picture = measure_picture(page, options, room);
    place_picture(page, options,
                  (SlXY){picture_area.min.x + round((room.x - picture.x) / 2),
                         picture_area.min.y + round((room.y - picture.y) / 2)},
                  picture);
    g_auto(SlColumn) legend =
        sl_column_begin(page, picture_area.min.x, room.x, picture_area.max.y + 10);
    sl_column_add_legend(&legend);
    add_narration(page, aside);
    g_autofree char *place = g_strdup_printf(_("Step %d of %d"), slide.number, slide.count);
    g_autofree char *footer = g_strjoin(" · ", place, *page->title ? page->title : NULL, NULL);
    g_auto(SlColumn) foot =
        sl_column_begin(page, aside.min.x, aside.max.x - aside.min.x, aside.max.y + 8);
    sl_column_add_text(&foot, SL_INK_NOTE, footer, 0, 2);
    return page;
}

static void draw_items(const SlPage *page, SlPen *pen, bool in_legend, const char *name,
                       const char *title) {
    const double scale = page->theme.scale;
    bool has_begun = false;
    for (int i = 0; i < page->items.count; i++) {
        const SlPageItem *item = &page->items.items[i];
        if (item->in_legend != in_legend)
            continue;
        if (!has_begun)
            pen->funcs->begin_layer(pen, name, title, NULL);
        has_begun = true;
        const SlXY end = {item->origin.x + SL_SWATCH_SIZE.x * scale,
                          item->origin.y + SL_SWATCH_SIZE.y * scale};
        if (item->text)
            pen->funcs->text(pen, item->ink, item->origin, item->text);
        else
            sl_render_swatch(pen, item->ink, (SlBox){item->origin, end});
    }
    if (has_begun)
        pen->funcs->end_layer(pen);
}

void sl_page_draw_backdrop(const SlPage *page, SlPen *pen) {
    if (!page->backdrop)
        return;
    pen->funcs->begin_layer(pen, "underlay", _("Floor plan"), NULL);
    pen->funcs->image(pen, page->backdrop, page->backdrop_box);
    pen->funcs->end_layer(pen);
}

void sl_page_draw_scale_bar(const SlPage *page, SlPen *pen) {
    const SlBox room = page->scale_bar;
    if (room.max.y <= room.min.y)
        return;
    pen->funcs->begin_layer(pen, "scale-bar", _("Scale bar"), NULL);
    sl_render_scale_bar(pen, &page->viewport, sl_gallery_get_frame(page->scene->content->gallery),
                        (SlXY){room.min.x, room.max.y - 6 * page->theme.scale},
                        CLAMP((room.max.x - room.min.x) / 3, 40, 220));
    pen->funcs->end_layer(pen);
}

void sl_page_draw(const SlPage *page, SlPen *pen) {
    sl_pen_use_theme(pen, &page->theme);
    sl_pen_suit_scene(pen, page->scene, &page->viewport);
    pen->styles[SL_INK_LIST].size *= page->list_scale;
    pen->styles[SL_INK_LIST_HEAD].size *= page->list_scale;
    if (!page->is_transparent)
        sl_render_box(pen, SL_INK_PAPER, (SlBox){{0, 0}, page->size});
    sl_page_draw_backdrop(page, pen);
    sl_render_scene(pen, page->scene, &page->viewport, page->picture, page->is_cropped, NULL);
    if (page->scene->area_curve) {
        const SlLabel *label = sl_layer_get_label(SL_LAYER_AREA_CURVE);
        pen->funcs->begin_layer(pen, label->name, _(label->title), NULL);
        sl_render_curve(pen, page->scene, page->curve);
        pen->funcs->end_layer(pen);
    }
    sl_page_draw_scale_bar(page, pen);
    if (page->rules.ring_ends.count > 0)
        sl_pen_draw_lines(pen, SL_INK_CURVE_GRID, &page->rules);
    draw_items(page, pen, true, "legend", _("Legend"));
    draw_items(page, pen, false, "caption", _("Caption"));
}
