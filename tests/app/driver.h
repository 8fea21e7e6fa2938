/* Runs the application inside the test, and works it with real input from xdotool. */
#pragma once

#include "app/fixture.h"
#include "app/window/private.h"

/* Call it after g_test_init(). */
void driver_start(void);
void driver_stop(void);

/* A new window, as `sightline PATH` makes it, or plain `sightline` if `path` is NULL. */
SlWindow *driver_open(const char *path);
/* Closes it by keyboard. It must have nothing unsaved. */
void driver_close(SlWindow *window);
/* Closes the only window, and gives up its unsaved work. */
void driver_discard(SlWindow *window);
SlWindow *driver_open_edge_case(const char *name);
/* As its card on the start page opens it, and then solved. */
SlWindow *driver_solve_example(const char *name);
SlWindow *driver_open_blank(void);
void driver_await_optimum(SlWindow *window, int optimum);

/* Paths in the test's own home folder. The caller frees them. */
char *driver_home_path(const char *name);
char *driver_write_file(const char *name, const char *text);

/* Arguments for xdotool, split at spaces. Returns once the application has had the events. */
G_GNUC_PRINTF(1, 2) void driver_do(const char *format, ...);
void driver_type(const char *text);
/* Waits until it is laid out, then gives it the keyboard. */
void driver_focus(gpointer window);
/* A dialog on show over `window`, or NULL. */
GtkWindow *driver_find_dialog(gpointer window);
/* Waits for a dialog over `window`, and gives it the keyboard. */
GtkWindow *driver_await_dialog(gpointer window);
/* Presses a key that closes the dialog, and gives the keyboard back to a main window. */
void driver_answer(gpointer window, const char *key);
/* Enters the path in the file chooser that is about to appear. */
void driver_choose_file(gpointer window, const char *path);

/* Places are in the drawing's own coordinates. */
void driver_point_at(SlWindow *window, double x, double y);
void driver_click(SlWindow *window, double x, double y);
void driver_drag(SlWindow *window, double x, double y, double to_x, double to_y);
void driver_point_at_point(SlWindow *window, const SlPoint *point);
/* Places are shares of the widget's width and height. */
void driver_point_at_widget(GtkWidget *widget, double across, double down);
void driver_click_widget(GtkWidget *widget, double across, double down);

/* The first label on show under `root` that contains the text, once there is one. */
void driver_click_text(gpointer root, const char *text);

/* What the widget paints at one of its pixels. */
SlColor driver_read_color(GtkWidget *widget, SlXY pixel);

/* The first widget on show under `root` that is of this type and, unless `text` is NULL, is a
 * label that contains it; or NULL. */
GtkWidget *driver_find(gpointer root, GType type, const char *text);

static inline bool driver_shows(gpointer root, const char *text) {
    return driver_find(root, GTK_TYPE_LABEL, text) != NULL;
}
