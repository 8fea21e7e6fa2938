/* Partitions, their doorways and attachments, and rings that overshoot. */
#include "app/editing/building.h"
#include "app/editing/drawing-plan.h"
#include "app/editing/edit.h"
#include "app/fixture.h"

#include <math.h>

/* At 30 pixels to the unit, the grid is that of the whole numbers. */
static SlEditor *new_builder(const char *rings) {
    SlEditor *editor = sl_editor_new((SlListener){0});
    if (rings) {
        g_autoptr(SlOpened) opened = test_opened(rings);
        sl_editor_load(editor, opened->drawing);
    }
    editor->viewport.scale = ldexp(30, (int)editor->drawing->frame->exponent);
    editor->thickness = 0.2;
    editor->doorway_width = 1;
    return editor;
}

static void enter(SlEditor *editor, SlTool tool, const char *text) {
    g_autoptr(SlPointList) points = test_points(text);
    sl_editor_set_tool(editor, tool);
    for (int i = 0; i < points->count; i++)
        sl_editor_enter_point(editor, points->items[i]);
    sl_editor_finish_ring(editor);
}

static SlGallery *make_gallery(const SlDrawing *drawing) {
    g_autoptr(SlPlan) plan = sl_drawing_to_plan(drawing);
    g_autoptr(GError) error = NULL;
    SlGallery *gallery = sl_gallery_new(plan, NULL, &error);
    g_assert_no_error(error);
    return gallery;
}

static void assert_gallery(const SlGallery *gallery, int parts, const char *area) {
    mpq_t exact;
    mpq_init(exact);
    sl_gallery_area(gallery, exact);
    char text[64];
    gmp_snprintf(text, sizeof text, "%Qd", exact);
    mpq_clear(exact);
    g_assert_cmpstr(text, ==, area);
    g_assert_cmpint(sl_gallery_get_part_count(gallery), ==, parts);
}

static void assert_floor(const SlDrawing *drawing, int parts, const char *area) {
    g_autoptr(SlGallery) gallery = make_gallery(drawing);
    assert_gallery(gallery, parts, area);
}

static void test_doorways(void) {
    g_autoptr(SlEditor) editor = new_builder(ROOM);
    enter(editor, SL_TOOL_WALL, "5 -1 5 9");
    assert_floor(editor->drawing, 2, "472/5");
    enter(editor, SL_TOOL_DOORWAY, "5 3");
    assert_floor(editor->drawing, 1, "473/5");
    enter(editor, SL_TOOL_DOORWAY, "5 13/4 9 4");
    assert_floor(editor->drawing, 2, "472/5");
    sl_editor_step_history(editor, -1);
    assert_floor(editor->drawing, 1, "473/5");
}

static void test_closed_line_makes_a_room(void) {
    g_autoptr(SlEditor) editor = new_builder(NULL);
    enter(editor, SL_TOOL_WALL, "0 0 10 0 10 6 0 6 0 0");
    assert_floor(editor->drawing, 1, "1421/25");
    sl_editor_set_tool(editor, SL_TOOL_SELECT);
    test_drag(editor, 10, 3, 12, 3);
    assert_floor(editor->drawing, 1, "1711/25");
    /* A closed line on floor walls off a room, with mitred corners. */
    enter(editor, SL_TOOL_WALL, "2 2 4 2 4 4 2 4 2 2");
    assert_floor(editor->drawing, 2, "1671/25");
}

static void test_ends_stay_attached(void) {
    g_autoptr(SlEditor) editor = new_builder(ROOM);
    enter(editor, SL_TOOL_WALL, "5 0 5 8");
    enter(editor, SL_TOOL_WALL, "5 3 12 3");
    sl_editor_set_tool(editor, SL_TOOL_SELECT);
    test_drag(editor, 9, 8, 9, 10);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 12 10 0 10; C 5 0 5 10; C 5 3 12 3");
    test_drag(editor, 5, 6, 3, 7);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 12 10 0 10; C 3 0 3 10; C 3 3 12 3");
    test_drag(editor, 12, 10, 15, 10);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 15 10 0 10; C 3 0 3 10; C 3 3 129/10 3");
    test_drag(editor, 12.9, 3, 9, 3);
    ASSERT_RINGS(editor->drawing, "F 0 0 12 0 15 10 0 10; C 3 0 3 10; C 3 3 9 3");
}

/* Whatever the angles, a line of walls from one side to the other leaves no slit. */
static void test_slanted_walls_are_tight(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int round = 0; round < 200; round++) {
        g_autoptr(SlEditor) editor = new_builder(ROOM);
        int x[4];
        for (int i = 0; i < 4; i++)
            x[i] = g_rand_int_range(random, 21, 63);
        g_autofree char *lower = g_strdup_printf("%d/7 0 %d/7 3 %d/7 5", x[0], x[1], x[2]);
        g_autofree char *upper = g_strdup_printf("%d/7 8 %d/7 5", x[3], x[2]);
        enter(editor, SL_TOOL_WALL, lower);
        editor->thickness = g_rand_double_range(random, 0.05, 0.5);
        enter(editor, SL_TOOL_WALL, upper);
        g_autoptr(SlGallery) gallery = make_gallery(editor->drawing);
        g_assert_cmpint(sl_gallery_get_part_count(gallery), ==, 2);
        g_assert_cmpint(sl_gallery_get_hole_count(gallery), ==, 0);
    }
}

static SlRingRole role_of(const char *rings, SlTool tool, const char *points) {
    g_autoptr(SlEditor) editor = new_builder(rings);
    enter(editor, tool, points);
    return SL_VECTOR_LAST(editor->drawing->paths)->role;
}

static void test_overshooting_rings(void) {
    const char *divided = ROOM "; C 5 0 26/5 0 26/5 8 5 8";
    g_assert_cmpint(role_of(ROOM, SL_TOOL_RECTANGLE, "4 -1 5 6"), ==, SL_RING_CUT);
    g_assert_cmpint(role_of(ROOM, SL_TOOL_RECTANGLE, "4 9 5 -1"), ==, SL_RING_CUT);
    g_assert_cmpint(role_of(ROOM, SL_TOOL_POLYGON, "4 -1 5 -1 5 4 9 4 9 5 4 5"), ==, SL_RING_CUT);
    g_assert_cmpint(role_of(divided, SL_TOOL_RECTANGLE, "1 3 11 16/5"), ==, SL_RING_CUT);
    /* An annex, a corridor that leads out, a door, and a wall that is opened up. */
    g_assert_cmpint(role_of(ROOM, SL_TOOL_RECTANGLE, "6 2 14 7"), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of(ROOM, SL_TOOL_RECTANGLE, "10 3 20 4"), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of(divided, SL_TOOL_RECTANGLE, "3 3 7 4"), ==, SL_RING_FLOOR);
    g_assert_cmpint(role_of(divided, SL_TOOL_RECTANGLE, "24/5 1 27/5 7"), ==, SL_RING_FLOOR);
}

static SlImport *read_text(const char *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return sl_import_read_bytes(bytes, "plan", error);
}

static void test_document(void) {
    g_autoptr(SlEditor) editor = new_builder(ROOM);
    enter(editor, SL_TOOL_WALL, "5 0 5 8");
    enter(editor, SL_TOOL_DOORWAY, "5 3");
    enter(editor, SL_TOOL_RULER, "0 0 12 0");
    sl_building_set_scale(editor, 6, true);
    g_autoptr(SlDocument) document = sl_drawing_to_document(editor->drawing);
    document->options.gap = 2.5;
    g_autoptr(GBytes) bytes = sl_format_write(sl_format_get_native(), document, NULL, NULL);
    g_autoptr(GString) text =
        g_string_new_len(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes));
    g_autoptr(SlImport) import = read_text(text->str, NULL);
    g_autoptr(SlOpened) opened = sl_opened_new_from_import(import, NULL);
    ASSERT_RINGS(opened->drawing, "F 0 0 12 0 12 8 0 8; C 5 0 5 8");
    assert_floor(opened->drawing, 1, "473/5");
    g_assert_cmpfloat(opened->drawing->axes.metres_per_unit, ==, 0.5);
    g_assert_true(opened->drawing->axes.is_imperial);
    g_assert_cmpfloat(opened->document->options.gap, ==, 2.5);

    /* A reader that knows nothing of partitions has the same gallery. */
    g_autoptr(SlGallery) plain = sl_gallery_new(import->document->plan, NULL, NULL);
    assert_gallery(plain, 1, "473/5");

    const char *const faults[][3] = {{"\"thickness\": 0.2", "\"thickness\": 0", "thickness"},
                                     {"\"ends\": [", "\"ends\": [[1, 1], ", "two points"},
                                     {"\"middle\"", "\"centre\"", "middle"},
                                     {"\"gap\": 2.5", "\"gap\": 100", "below 100"}};
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GString) broken = g_string_new(text->str);
        g_autoptr(GError) error = NULL;
        g_string_replace(broken, faults[i][0], faults[i][1], 1);
        g_assert_null(read_text(broken->str, &error));
        g_assert_nonnull(strstr(error->message, faults[i][2]));
    }
}

static void test_copy_and_delete(void) {
    g_autoptr(SlEditor) editor = new_builder(ROOM);
    enter(editor, SL_TOOL_WALL, "5 0 5 8");
    sl_editor_set_tool(editor, SL_TOOL_SELECT);
    test_click(editor, 5, 6, SL_POINTER_PLAIN);
    sl_building_set_thickness(editor, 0.5);
    assert_floor(editor->drawing, 2, "92");
    g_autoptr(SlDrawing) clip = sl_edit_extract(editor->drawing, &editor->selection);
    test_click(editor, 8, 0, SL_POINTER_PLAIN);
    sl_editor_paste(editor, clip);
    assert_floor(editor->drawing, 3, "88");
    sl_editor_delete(editor);
    assert_floor(editor->drawing, 2, "92");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/building/doorways", test_doorways);
    g_test_add_func("/building/closed-line-makes-a-room", test_closed_line_makes_a_room);
    g_test_add_func("/building/ends-stay-attached", test_ends_stay_attached);
    g_test_add_func("/building/slanted-walls-are-tight", test_slanted_walls_are_tight);
    g_test_add_func("/building/overshooting-rings", test_overshooting_rings);
    g_test_add_func("/building/document", test_document);
    g_test_add_func("/building/copy-and-delete", test_copy_and_delete);
    return g_test_run();
}
