#include "app/editing/range-circle.h"

#include "app/editing/grid.h"
#include "figure/units.h"
#include "formats/text/number.h"
#include "geometry/visibility/view.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const double CIRCLE_REACH = 5;
static const double LEAST_RADIUS = 12;

double sl_drawing_get_range(const SlDrawing *drawing) {
    return mpq_get_d(drawing->terms->range) / mpq_get_d(drawing->terms->scale[SL_AXIS_Y]);
}

/* The units of y in the unit that a bare number is taken for. */
static double get_bare_unit(SlAxes axes) {
    return axes.metres_per_unit > 0
               ? sl_typed_length_get_metres((SlTypedLength){.value = 1}, axes.is_imperial) /
                     axes.metres_per_unit
               : 1;
}

/* Twelve digits shed what doubles add in a change of unit, so that 4.99 m are 4990 mm. */
static SlDrawing *copy_with_range(const SlDrawing *drawing, double length) {
    SlDrawing *edited = sl_drawing_copy(drawing);
    SlTerms *terms = sl_drawing_unshare_terms(edited);
    sl_terms_set_axes(terms, drawing->axes);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%.12g", length * mpq_get_d(terms->scale[SL_AXIS_Y]));
    if (!sl_number_parse(terms->range, digits, -1, NULL))
        mpq_set(terms->range, drawing->terms->range);
    return edited;
}

static SlDrawing *read_range(const SlDrawing *drawing, const char *text, GError **error) {
    g_auto(SlNumber) exact = sl_number_zero();
    if (text[strspn(text, " \t")] == '\0')
        return copy_with_range(drawing, 0);
    if (drawing->axes.metres_per_unit > 0) {
        SlTypedLength typed;
        if (!sl_length_parse(text, &typed, error))
            return NULL;
        return copy_with_range(drawing,
                               sl_typed_length_get_metres(typed, drawing->axes.is_imperial) /
                                   drawing->axes.metres_per_unit);
    }
    if (!sl_number_parse_typed(&exact, text, NULL) || mpq_sgn(&exact) <= 0) {
        g_set_error_literal(
            error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
            _("Type a bare number above zero. Measure (U) gives the drawing a unit."));
        return NULL;
    }
    SlDrawing *edited = copy_with_range(drawing, 0);
    mpq_set(edited->terms->range, &exact);
    return edited;
}

bool sl_editor_type_range(SlEditor *editor, const char *text, GError **error) {
    sl_editor_abort_gesture(editor);
    g_autoptr(SlDrawing) edited = read_range(editor->drawing, text, error);
    if (edited && !sl_drawing_same_problem(edited, editor->drawing))
        sl_editor_commit(editor, sl_drawing_ref(edited));
    return edited != NULL;
}

char *sl_drawing_dup_range_text(const SlDrawing *drawing) {
    const SlAxes axes = drawing->axes;
    if (!sl_terms_have_range(drawing->terms))
        return g_strdup("");
    if (axes.metres_per_unit == 0)
        return sl_number_to_string(drawing->terms->range);
    return g_strdup_printf("%.7g %s", sl_drawing_get_range(drawing) / get_bare_unit(axes),
                           axes.is_imperial ? "ft" : "m");
}

double sl_range_circle_get_radius(const SlEditor *editor) {
    return scalbln(sl_drawing_get_range(editor->drawing) * editor->viewport.scale,
                   -editor->drawing->frame->exponent);
}

/* Those on the canvas. The caller owns the list. */
static SlPointList *list_guards(const SlEditor *editor) {
    const SlPointList *const lists[] = {editor->marks_shown
                                            ? sl_drawing_get_points(editor->drawing, SL_PATH_GUARDS)
                                            : editor->offered,
                                        sl_drawing_get_points(editor->drawing, SL_PATH_INSTALLED)};
    SlPointList *guards = sl_point_list_new();
    for (gsize k = 0; k < G_N_ELEMENTS(lists); k++)
        for (int i = 0; lists[k] && i < lists[k]->count; i++)
            sl_point_list_add(guards, lists[k]->items[i]);
    return guards;
}

bool sl_range_circle_get_center(const SlEditor *editor, SlXY *center) {
    const SlDrawing *drawing = editor->drawing;
    SlBox box;
    if (editor->tool != SL_TOOL_SELECT || !sl_terms_have_range(drawing->terms))
        return false;
    const int path = editor->selection.count == 1 ? editor->selection.items[0].path : SL_NONE;
    g_autoptr(SlPointList) guards = list_guards(editor);
    if (editor->gesture.kind == SL_GESTURE_RANGE || editor->hovers_circle)
        *center = editor->circle_center;
    else if (path == SL_PATH_GUARDS || path == SL_PATH_INSTALLED)
        *center = sl_drawing_get_position(drawing, editor->selection.items[0]);
    else if (guards->count > 0)
        *center = sl_frame_project(drawing->frame, guards->items[0]);
    else if (sl_drawing_get_box(drawing, &box))
        *center = (SlXY){(box.min.x + box.max.x) / 2, (box.min.y + box.max.y) / 2};
    else
        return false;
    return true;
}

static double measure_from(const SlEditor *editor, SlXY center, SlXY pixel) {
    const SlXY middle = sl_viewport_to_pixel(&editor->viewport, center);
    return hypot(pixel.x - middle.x, pixel.y - middle.y);
}

SlXY sl_range_circle_get_knob(const SlEditor *editor, SlXY center) {
    const SlViewport *view = &editor->viewport;
    const SlXY middle = sl_viewport_to_pixel(view, center);
    const double angle = editor->hovers_circle
                             ? atan2(editor->pointer.y - middle.y, editor->pointer.x - middle.x)
                         : middle.x > view->width / 2 + 1 ? G_PI
                                                          : 0;
    const double radius = sl_range_circle_get_radius(editor);
    return sl_viewport_to_position(
        view, (SlXY){middle.x + radius * cos(angle), middle.y + radius * sin(angle)});
}

static bool is_on_circle(const SlEditor *editor, SlXY center, SlXY pixel) {
    return fabs(measure_from(editor, center, pixel) - sl_range_circle_get_radius(editor)) <=
           CIRCLE_REACH;
}

static bool has_in_sight(const SlEditor *editor, const SlPoint *guard, SlXY pixel) {
    const SlFrame *frame = editor->drawing->frame;
    g_autoptr(SlView) view = editor->problem ? sl_view_new(editor->problem->gallery, guard) : NULL;
    g_autoptr(SlPoint) point = sl_grid_round(sl_grid_for_view(frame, &editor->viewport, 0.5), frame,
                                             sl_viewport_to_position(&editor->viewport, pixel));
    return view && sl_view_contains(view, point);
}

bool sl_range_circle_find(const SlEditor *editor, SlXY pixel, SlXY *center) {
    if (!sl_range_circle_get_center(editor, center))
        return false;
    if (is_on_circle(editor, *center, pixel))
        return true;
    g_autoptr(SlPointList) guards = list_guards(editor);
    for (int i = 0; i < guards->count; i++) {
        *center = sl_frame_project(editor->drawing->frame, guards->items[i]);
        if (is_on_circle(editor, *center, pixel) && has_in_sight(editor, guards->items[i], pixel))
            return true;
    }
    return false;
}

void sl_range_circle_drag(SlEditor *editor, SlXY pixel, bool is_fine) {
    const SlDrawing *base = sl_history_get_current(&editor->history);
    const double unit = get_bare_unit(base->axes);
    const double per_pixel = scalbln(1 / editor->viewport.scale, base->frame->exponent) / unit;
    const double step = sl_length_round_down(SL_AXES_DEFAULT, (is_fine ? 1 : 6) * per_pixel);
    const double radius = fmax(measure_from(editor, editor->circle_center, pixel), LEAST_RADIUS);
    g_autoptr(SlDrawing) edited =
        copy_with_range(base, round(radius * per_pixel / step) * step * unit);
    if (!sl_drawing_same_problem(edited, editor->drawing))
        sl_editor_preview(editor,
                          sl_drawing_ref(sl_drawing_same_problem(edited, base) ? base : edited));
}
