/* What the application's tests share. Places are in the drawing's own coordinates. */
#pragma once

#include "app/editing/pointer.h"
#include "app/session/storage.h"
#include "support/galleries.h"

#define ROOM "F 0 0 12 0 12 8 0 8"
#define ROOM_WITH_PILLAR ROOM "; C 5 3 7 3 7 5 5 5"
/* Three prongs, which need a guard each. */
#define COMB "F 0 0 8 0 7 9 6 1 5 1 4 9 3 1 2 1 1 9"

/* Runs the main loop until the condition holds. The deadline only turns a hang into a failure. */
#define WAIT_UNTIL(condition)                                                                      \
    for (const gint64 deadline = test_deadline(); !(condition); test_wait(deadline, #condition)) { \
    }

gint64 test_deadline(void);
void test_wait(gint64 deadline, const char *condition);

SlXY test_pixel(const SlEditor *editor, double x, double y);
void test_click(SlEditor *editor, double x, double y, SlPointerFlags flags);
void test_drag(SlEditor *editor, double x, double y, double to_x, double to_y);

/* Rings as for test_plan(). */
SlOpened *test_opened(const char *rings);
/* One of tests/edge-cases. The caller frees the path. */
char *test_edge_case_path(const char *name);
SlOpened *test_open_file(const char *path);
void test_load(SlSession *session, const char *rings);
void test_settle(SlSession *session);
/* From now on, asserts that an answer on show is right for the rings on show. Returns the
 * session's list of the answers that were verified. */
GPtrArray *test_watch_answers(SlSession *session);

/* Its rings as for test_plan(), with the kind before a zone, and a list as for test_points(). The
 * caller frees them. */
char *test_describe_rings(const SlDrawing *drawing);
char *test_describe_points(const SlPointList *points);

#define ASSERT_RINGS(drawing, expected)                                                            \
    G_STMT_START {                                                                                 \
        g_autofree char *rings = test_describe_rings(drawing);                                     \
        g_assert_cmpstr(rings, ==, expected);                                                      \
    }                                                                                              \
    G_STMT_END

#define ASSERT_PATH(drawing, path, expected)                                                       \
    G_STMT_START {                                                                                 \
        g_autofree char *points = test_describe_points(sl_drawing_get_points(drawing, path));      \
        g_assert_cmpstr(points, ==, expected);                                                     \
    }                                                                                              \
    G_STMT_END

#define ASSERT_OPTIMUM(session, expected)                                                          \
    G_STMT_START {                                                                                 \
        g_assert_nonnull((session)->runner->answer);                                               \
        g_assert_cmpint((session)->runner->answer->lower_bound, ==, expected);                     \
        g_assert_cmpint((session)->runner->answer->guards->count, ==, expected);                   \
    }                                                                                              \
    G_STMT_END
