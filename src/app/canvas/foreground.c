#include "app/canvas/foreground.h"

#include <math.h>

/* Beyond this, filling and smoothing the walls would hold up the main thread. */
static const int MAX_FINE_VERTICES = 1000;

SlViewport sl_foreground_get_viewport(const SlSession *session, const SlGallery *gallery) {
    const SlEditor *editor = session->editor;
    return sl_viewport_reframe(&editor->viewport, editor->drawing->frame,
                               sl_gallery_get_frame(gallery));
}

static void paint_marks(const SlBrush *brush, const SlPointList *points, SlInk ink) {
    for (int i = 0; i < points->count; i++)
        sl_paint_mark(brush->cr, sl_brush_project(brush, points->items[i]), ink,
                      sl_brush_get_viewport(brush), &brush->theme);
}

static void paint_rough_ring(const SlBrush *brush, const SlPath *ring) {
    const double pixel = 1 / sl_brush_get_viewport(brush)->scale;
    g_autofree SlXY *kept = g_new(SlXY, ring->points->count);
    int count = 0;
    for (int i = 0; i < ring->points->count; i++) {
        const SlXY next = ring->positions[i];
        if (i == 0 ||
            fabs(next.x - kept[count - 1].x) + fabs(next.y - kept[count - 1].y) > 2 * pixel)
            kept[count++] = next;
    }
    sl_paint_add_path(brush->cr, kept, count, true, sl_brush_get_viewport(brush));
    cairo_stroke(brush->cr);
}

static void paint_rough_rings(const SlBrush *brush) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    cairo_save(brush->cr);
    cairo_set_antialias(brush->cr, CAIRO_ANTIALIAS_NONE);
    cairo_set_line_join(brush->cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_set_line_width(brush->cr, 1);
    sl_paint_set_color(brush->cr, sl_theme_get_style(&brush->theme, SL_INK_WALL).stroke);
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++)
        paint_rough_ring(brush, drawing->paths.items[i]);
    cairo_restore(brush->cr);
}

static void paint_rings(const SlBrush *brush) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        const SlPath *ring = drawing->paths.items[i];
        if (ring->zone != SL_ZONE_NONE)
            continue;
        const SlInk ink = ring->role == SL_RING_FLOOR ? SL_INK_FLOOR : SL_INK_HOLE;
        sl_brush_add_ring(brush, ring);
        sl_paint_set_color(brush->cr, sl_theme_get_style(&brush->theme, ink).fill);
        cairo_fill(brush->cr);
    }
    const SlStyle wall = sl_theme_get_style(&brush->theme, SL_INK_WALL);
    sl_paint_set_color(brush->cr, wall.stroke);
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        if (sl_drawing_is_zone(drawing, i))
            continue;
        sl_brush_add_ring(brush, drawing->paths.items[i]);
        sl_brush_stroke(
            brush,
            fmax(wall.line_width, sl_brush_get_width(brush, drawing->paths.items[i]->thickness)),
            false);
    }
}

static void paint_zones(const SlBrush *brush) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++) {
        const SlPath *ring = drawing->paths.items[i];
        if (ring->zone == SL_ZONE_NONE)
            continue;
        const SlStyle style = sl_theme_get_style(&brush->theme, sl_zone_get_ink(ring->zone));
        sl_brush_add_ring(brush, ring);
        sl_paint_set_color(brush->cr, style.fill);
        if (ring->role == SL_RING_FLOOR)
            cairo_fill_preserve(brush->cr);
        sl_paint_set_color(brush->cr, style.stroke);
        sl_brush_stroke(brush, style.line_width, false);
    }
}

void sl_foreground_paint_plan(const SlBrush *brush) {
    const SlDrawing *drawing = brush->session->editor->drawing;
    int vertex_count = 0;
    for (int i = SL_PATH_FIRST_RING; i < drawing->paths.count; i++)
        vertex_count += sl_drawing_count(drawing, i);
    if (vertex_count > MAX_FINE_VERTICES)
        paint_rough_rings(brush);
    else
        paint_rings(brush);
    if (vertex_count <= MAX_FINE_VERTICES)
        paint_zones(brush);
    paint_marks(brush, sl_drawing_get_points(drawing, SL_PATH_INSTALLED), SL_INK_INSTALLED);
    if (brush->session->editor->marks_shown) {
        paint_marks(brush, sl_drawing_get_points(drawing, SL_PATH_WITNESSES), SL_INK_WITNESS);
        paint_marks(brush, sl_drawing_get_points(drawing, SL_PATH_GUARDS), SL_INK_GUARD);
    } else if (brush->session->editor->offered) {
        paint_marks(brush, brush->session->editor->offered, SL_INK_GUARD);
    } else if (brush->session->carried && !brush->session->runner->answer) {
        /* Hollow, since they are not checked against these walls. */
        paint_marks(brush, brush->session->carried, SL_INK_RIVAL_GUARD);
    }
}

/* Over the regions of a step or of guards it is little more than an outline, or the colours would
 * mix into one that the legend lacks. From where no guard may stand it is only a dashed line. */
static void paint_hover_view(const SlBrush *brush, const SlFinding *finding) {
    const SlContent *content = brush->session->scene_builder->content;
    const bool is_bare = !content || content->guards->count + content->witnesses->count +
                                             content->problem->terms->installed->count ==
                                         0;
    const SlViewport viewport = sl_foreground_get_viewport(brush->session, finding->gallery);
    SlStyle style = sl_theme_get_style(&brush->theme, SL_INK_HOVER);
    style.fill.alpha *= finding->is_forbidden ? 0 : is_bare ? 1 : 0.3;
    style.stroke.alpha = 1;
    sl_paint_add_path(brush->cr, finding->area->positions.items, finding->area->positions.count,
                      true, &viewport);
    sl_paint_set_color(brush->cr, style.fill);
    cairo_fill_preserve(brush->cr);
    sl_paint_set_color(brush->cr, style.stroke);
    sl_brush_stroke(brush, (finding->is_forbidden ? 1 : 1.5) * brush->theme.scale,
                    finding->is_forbidden);
}

void sl_foreground_paint_findings(const SlBrush *brush) {
    SlSession *session = brush->session;
    const SlFinding *finding = &session->inspector->finding;
    if (finding->area) {
        const SlViewport viewport = sl_foreground_get_viewport(session, finding->gallery);
        sl_paint_area(brush->cr, finding->area, SL_INK_SELECTED_AREA, &viewport, &brush->theme);
    } else if (session->hover->finding.area) {
        paint_hover_view(brush, &session->hover->finding);
    }
    if (finding->seen_by)
        paint_marks(brush, finding->seen_by, SL_INK_SELECTED_MARK);
    if (finding->point)
        sl_paint_mark(brush->cr, sl_brush_project(brush, finding->point), SL_INK_SELECTED_MARK,
                      sl_brush_get_viewport(brush), &brush->theme);
    const SlChallenger *challenger = &session->challenger;
    if (challenger->proof && challenger->chosen != SL_NONE)
        sl_paint_mark(brush->cr,
                      sl_brush_project(brush, challenger->guards->items[challenger->chosen]),
                      SL_INK_SELECTED_MARK, sl_brush_get_viewport(brush), &brush->theme);
    const SlContent *content = session->scene_builder->content;
    if (session->runner->answer && content && !sl_session_shows_run(session) &&
        content->guards->count > 0 && session->shows_rivals)
        paint_marks(brush, session->runner->answer->guards, SL_INK_RIVAL_GUARD);
}
