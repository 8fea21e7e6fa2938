/* Drawing, selecting, snapping and undo, through the editor's own pointer and commands. */
#include "app/editing/camera.h"
#include "app/editing/edit.h"
#include "app/editing/grid.h"
#include "app/editing/outline.h"
#include "app/fixture.h"
#include "support/plain.h"

#include <math.h>

/* At 30 pixels to the unit, the grid is that of the whole numbers. */
static SlEditor *new_editor(const char *rings, SlTool tool) {
    SlEditor *editor = sl_editor_new((SlListener){0});
    if (rings) {
        g_autoptr(SlOpened) opened = test_opened(rings);
        sl_editor_load(editor, opened->drawing);
    }
    editor->viewport.scale = ldexp(30, (int)editor->drawing->frame->exponent);
    sl_editor_set_tool(editor, tool);
    return editor;
}

static void click(SlEditor *editor, double x, double y) {
    test_click(editor, x, y, SL_POINTER_PLAIN);
}

static void test_polygon(void) {
    g_autoptr(SlEditor) editor = new_editor(NULL, SL_TOOL_POLYGON);
    click(editor, 0.2, -0.1);
    click(editor, 5.9, 0.3);
    click(editor, 9, 9);
    sl_editor_delete(editor);
    sl_editor_finish_ring(editor);
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "0 0 6 0");
    click(editor, 3, 5);
    click(editor, 0.1, 0.1);
    ASSERT_RINGS(editor->drawing, "F 0 0 6 0 3 5");
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "");

    click(editor, 10, 0);
    g_assert_true(sl_editor_cancel(editor));
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "");
    g_assert_false(sl_editor_cancel(editor));

    click(editor, 10, 0);
    click(editor, 14, 0);
    click(editor, 12, 3);
    test_click(editor, 12, 3, SL_POINTER_DOUBLE);
    ASSERT_RINGS(editor->drawing, "F 0 0 6 0 3 5; F 10 0 14 0 12 3");
}

static SlRingRole role_of_rectangle(const char *rings, SlDrawMode mode, double x, double y,
                                    double to_x, double to_y) {
    g_autoptr(SlEditor) editor = new_editor(rings, SL_TOOL_RECTANGLE);
    const int before = editor->drawing->paths.count;
    editor->mode = mode;
    test_drag(editor, x, y, to_x, to_y);
    g_assert_cmpint(editor->drawing->paths.count, ==, before + 1);
    return SL_VECTOR_LAST(editor->drawing->paths)->role;
}

static void test_roles(void) {
    const char *two_rooms = ROOM "; F 15 0 20 0 20 8 15 8";
    g_assert_cmpint(role_of_rectangle(ROOM, SL_DRAW_AUTO, 2, 2, 4, 4), ==, SL_RING_CUT);
    g_assert_cmpint(role_of_rectangle(ROOM, SL_DRAW_AUTO, 4, 0, 3, 5), ==, SL_RING_CUT);
    g_assert_cmpint(role_of_rectangle(ROOM, SL_DRAW_AUTO, 12, 0, 15, 5), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of_rectangle(two_rooms, SL_DRAW_AUTO, 10, 3, 17, 5), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of_rectangle(ROOM, SL_DRAW_FLOOR, 2, 2, 4, 4), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of_rectangle(ROOM, SL_DRAW_CUT, 10, 2, 14, 4), ==, SL_RING_CUT);
}

static void test_shapes(void) {
    g_autoptr(SlEditor) editor = new_editor(NULL, SL_TOOL_RECTANGLE);
    test_drag(editor, 0, 0, 5, 0);
    g_assert_false(sl_history_can_step(&editor->history, -1));
    click(editor, 0, 0);
    click(editor, 12, 8);
    ASSERT_RINGS(editor->drawing, ROOM);

    sl_editor_set_tool(editor, SL_TOOL_PILLAR);
    test_drag(editor, 6, 4, 8, 4);
    const SlPath *pillar = SL_VECTOR_LAST(editor->drawing->paths);
    g_assert_cmpint(pillar->role, ==, SL_RING_CUT);
    g_assert_cmpint(pillar->points->count, ==, SL_PILLAR_SIDES);
    for (int i = 0; i < SL_PILLAR_SIDES; i++)
        g_assert_cmpfloat_with_epsilon(hypot(mpq_get_d(pillar->points->items[i]->x) - 6,
                                             mpq_get_d(pillar->points->items[i]->y) - 4),
                                       2, 0.02);
}

static void test_move(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM_WITH_PILLAR, SL_TOOL_SELECT);
    test_drag(editor, 12.1, 8.1, 14.1, 10.1);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 14 10 0 8; C 5 3 7 3 7 5 5 5");
    test_drag(editor, 0, 4, -2, 4);
    ASSERT_RINGS(editor->drawing, "F -2 0 12 0 14 10 -2 8; C 5 3 7 3 7 5 5 5");
    test_drag(editor, 6, 4, 9, 3);
    ASSERT_RINGS(editor->drawing, "F -2 0 12 0 14 10 -2 8; C 8 2 10 2 10 4 8 4");
    g_assert_cmpint(editor->history.states.count, ==, 4);

    sl_pointer_press(editor, test_pixel(editor, 9, 3), SL_POINTER_PLAIN);
    sl_pointer_move(editor, test_pixel(editor, 3, 3), SL_POINTER_PLAIN);
    ASSERT_RINGS(editor->drawing, "F -2 0 12 0 14 10 -2 8; C 2 2 4 2 4 4 2 4");
    sl_editor_cancel(editor);
    sl_pointer_release(editor, test_pixel(editor, 3, 3), SL_POINTER_PLAIN);
    ASSERT_RINGS(editor->drawing, "F -2 0 12 0 14 10 -2 8; C 8 2 10 2 10 4 8 4");
    g_assert_cmpint(editor->history.states.count, ==, 4);
}

static void test_select(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM_WITH_PILLAR, SL_TOOL_SELECT);
    test_drag(editor, 6, 7, 13, -1);
    g_assert_cmpint(editor->selection.count, ==, 3);
    test_click(editor, 12, 0, SL_POINTER_EXTEND);
    sl_editor_nudge(editor, 1, 0);
    ASSERT_RINGS(editor->drawing, ROOM "; C 5 3 8 3 8 5 5 5");
    sl_editor_select_rings(editor);
    g_assert_cmpint(editor->selection.count, ==, 4);
    click(editor, 2, 2);
    g_assert_cmpint(editor->selection.count, ==, 0);

    sl_editor_select_next(editor, -1);
    g_autoptr(SlPoint) typed = test_point("1/3 5");
    sl_editor_move_to(editor, typed);
    ASSERT_RINGS(editor->drawing, ROOM "; C 5 3 8 3 8 5 1/3 5");
    sl_editor_select_next(editor, 1);
    g_assert_cmpint(editor->selection.items[0].path, ==, SL_PATH_FIRST_RING);
    g_assert_cmpint(editor->selection.items[0].index, ==, 0);
}

static void test_insert_and_delete(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM_WITH_PILLAR, SL_TOOL_SELECT);
    test_click(editor, 3, 0.1, SL_POINTER_DOUBLE);
    ASSERT_RINGS(editor->drawing, "F 0 0 3 0 12 0 12 8 0 8; C 5 3 7 3 7 5 5 5");
    sl_editor_delete(editor);
    click(editor, 0, 5);
    sl_editor_split_wall(editor);
    ASSERT_RINGS(editor->drawing, ROOM " 0 4; C 5 3 7 3 7 5 5 5");
    sl_editor_delete(editor);
    click(editor, 6, 5);
    sl_editor_delete(editor);
    ASSERT_RINGS(editor->drawing, ROOM "; C 5 3 7 3 6 5");
    click(editor, 6, 3.7);
    sl_editor_delete(editor);
    ASSERT_RINGS(editor->drawing, ROOM);
}

static void test_holes_outlive_their_floor(void) {
    g_autoptr(SlEditor) editor =
        new_editor(ROOM "; F 15 0 20 0 20 8 15 8; H 16 1 18 1 17 3", SL_TOOL_SELECT);
    test_click(editor, 19, 6, SL_POINTER_DOUBLE);
    sl_editor_delete(editor);
    ASSERT_RINGS(editor->drawing, ROOM "; C 16 1 18 1 17 3");
}

static void test_nested_rings_get_roles(void) {
    g_autoptr(SlEditor) valid = new_editor("N 5 3 5 5 7 3; N 0 0 12 0 12 8 0 8", SL_TOOL_SELECT);
    ASSERT_RINGS(valid->drawing, ROOM "; H 5 3 5 5 7 3");
    g_autoptr(SlEditor) crossed =
        new_editor("N 5 3 7 5 7 3 5 5; N 0 0 12 0 12 8 0 8", SL_TOOL_SELECT);
    ASSERT_RINGS(crossed->drawing, ROOM "; C 5 3 7 5 7 3 5 5");
}

static void test_copy_and_paste(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM "; H 5 3 7 3 7 5 5 5", SL_TOOL_SELECT);
    click(editor, 6, 4);
    g_autoptr(SlDrawing) clip = sl_edit_extract(editor->drawing, &editor->selection);
    sl_pointer_move(editor, test_pixel(editor, 1.2, 0.9), SL_POINTER_PLAIN);
    sl_editor_paste(editor, clip);
    ASSERT_PATH(editor->drawing, SL_PATH_FIRST_RING + 2, "1 1 3 1 3 3 1 3");
    g_assert_cmpint(SL_VECTOR_LAST(editor->drawing->paths)->role, ==, SL_RING_CUT);
    g_assert_cmpint(editor->selection.items[0].path, ==, SL_PATH_FIRST_RING + 2);
    sl_pointer_leave(editor);
    sl_editor_paste(editor, clip);
    ASSERT_PATH(editor->drawing, SL_PATH_FIRST_RING + 3, "6 2 8 2 8 4 6 4");
}

static void test_marks(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM, SL_TOOL_GUARD);
    click(editor, 2.05, 2.05);
    test_drag(editor, 4, 4, 5.5, 4.5);
    test_drag(editor, 2, 2, 0.1, 3);
    ASSERT_PATH(editor->drawing, SL_PATH_GUARDS, "0 3 11/2 9/2");
    g_assert_cmpint(editor->history.states.count, ==, 4);
    sl_editor_set_tool(editor, SL_TOOL_WITNESS);
    click(editor, 11.9, 7.9);
    ASSERT_PATH(editor->drawing, SL_PATH_WITNESSES, "12 8");

    sl_editor_set_tool(editor, SL_TOOL_SELECT);
    editor->marks_shown = false;
    sl_editor_select_all(editor);
    g_assert_cmpint(editor->selection.count, ==, 4);
}

static void test_undo(void) {
    const int edits = 2000;
    g_autoptr(SlEditor) editor = new_editor(ROOM, SL_TOOL_SELECT);
    click(editor, 12, 8);
    for (int i = 0; i < edits; i++)
        sl_editor_nudge(editor, 0, 1);
    for (int i = 0; i <= edits; i++)
        sl_editor_step_history(editor, -1);
    ASSERT_RINGS(editor->drawing, ROOM);
    sl_editor_step_history(editor, 1);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 12 9 0 8");
    g_assert_true(sl_history_can_step(&editor->history, 1));
    test_drag(editor, 0, 0, -1, -1);
    g_assert_false(sl_history_can_step(&editor->history, 1));
    g_assert_cmpint(editor->history.states.count, ==, 3);
}

static void test_snap_to_vertices_and_walls(void) {
    g_autoptr(SlEditor) editor = new_editor("F 0 0 12 0 1/3 22/7", SL_TOOL_POLYGON);
    click(editor, 0.45, 3.05);
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "1/3 22/7");
    click(editor, 6, 1.7);
    const SlPointList *room = sl_drawing_get_points(editor->drawing, SL_PATH_FIRST_RING);
    const SlPoint *on_wall = sl_drawing_get_points(editor->drawing, SL_PATH_DRAFT)->items[1];
    g_assert_cmpint(plain_orientation(room->items[1], room->items[2], on_wall), ==, 0);
    sl_editor_delete(editor);
    test_click(editor, 11.9, 0.1, SL_POINTER_NO_SNAP);
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "1/3 22/7 119/10 1/10");
}

static void test_snap_to_right_angles(void) {
    g_autoptr(SlEditor) editor = new_editor(NULL, SL_TOOL_POLYGON);
    editor->snapping = SL_SNAP_RIGHT_ANGLES;
    click(editor, 0, 0);
    click(editor, 4.5, 0.15);
    click(editor, 4.6, 3.5);
    click(editor, 0.1, 3.4);
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "0 0 9/2 0 9/2 7/2 0 7/2");
    sl_editor_cancel(editor);
    click(editor, 0, 0);
    click(editor, 4, 2);
    click(editor, 2.1, 6.05);
    ASSERT_PATH(editor->drawing, SL_PATH_DRAFT, "0 0 4 2 2 6");
}

/* The grid must be exact, and a cell wide, however far away or tiny the plan is. */
static void test_grid_at_any_size(void) {
    const char *const names[] = {"aligned-pillars-far-away.pol", "aligned-pillars-tiny.pol"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = test_edge_case_path(names[i]);
        g_autoptr(SlOpened) opened = test_open_file(path);
        g_autoptr(SlEditor) editor = sl_editor_new((SlListener){0});
        sl_editor_load(editor, opened->drawing);
        const SlHandle corner = {SL_PATH_FIRST_RING, 2};
        const SlXY position = sl_drawing_get_position(editor->drawing, corner);
        const SlXY pixel = sl_viewport_to_pixel(&editor->viewport, position);
        for (int zooms = 0; zooms < 30; zooms++) {
            const SlFrame *frame = editor->drawing->frame;
            const SlGrid grid = sl_grid_for_view(frame, &editor->viewport, SL_GRID_PIXELS);
            const double cell = sl_grid_get_spacing(grid, frame) * editor->viewport.scale;
            g_assert_true(cell > SL_GRID_PIXELS - 0.01 && cell < 2.51 * SL_GRID_PIXELS);
            g_autoptr(SlPoint) point = sl_grid_round(
                grid, frame,
                sl_viewport_to_position(&editor->viewport, (SlXY){pixel.x + 5, pixel.y - 5}));
            g_assert_true(sl_point_equal(point, sl_drawing_get_point(editor->drawing, corner)));
            sl_camera_zoom(editor, 1.6, &pixel);
        }
    }
}

static void test_camera(void) {
    g_autoptr(SlEditor) editor = new_editor(ROOM, SL_TOOL_INSPECT);
    const SlXY before = test_pixel(editor, 3, 2);
    sl_pointer_press(editor, before, SL_POINTER_PLAIN);
    g_assert_false(sl_pointer_release(editor, (SlXY){before.x + 40, before.y}, SL_POINTER_PLAIN));
    g_assert_cmpfloat_with_epsilon(test_pixel(editor, 3, 2).x, before.x + 40, 1);
    sl_camera_fit(editor);
    sl_camera_resize(editor, 400, 300);
    g_assert_cmpfloat(test_pixel(editor, 0, 0).x, >, 0);
    g_assert_cmpfloat(test_pixel(editor, 12, 8).x, <, 400);
    g_assert_cmpfloat(test_pixel(editor, 12, 8).x, >, 350);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/draw/polygon", test_polygon);
    g_test_add_func("/draw/roles", test_roles);
    g_test_add_func("/draw/shapes", test_shapes);
    g_test_add_func("/edit/move", test_move);
    g_test_add_func("/edit/select", test_select);
    g_test_add_func("/edit/insert-and-delete", test_insert_and_delete);
    g_test_add_func("/edit/holes-outlive-their-floor", test_holes_outlive_their_floor);
    g_test_add_func("/edit/nested-rings-get-roles", test_nested_rings_get_roles);
    g_test_add_func("/edit/copy-and-paste", test_copy_and_paste);
    g_test_add_func("/edit/marks", test_marks);
    g_test_add_func("/edit/undo", test_undo);
    g_test_add_func("/snap/vertices-and-walls", test_snap_to_vertices_and_walls);
    g_test_add_func("/snap/right-angles", test_snap_to_right_angles);
    g_test_add_func("/snap/grid-at-any-size", test_grid_at_any_size);
    g_test_add_func("/camera", test_camera);
    return g_test_run();
}
