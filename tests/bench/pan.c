/* Times panning a gallery of 2,500 vertices with its arrangement shown, in software at 1280x800.
 * Usage: bench-pan [FILE...]. Without files it generates one gallery of each class. */
#include "figure/paint/screen.h"
#include "formats/import.h"
#include "generate/generate.h"
#include "solver/solve.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

enum {
    WIDTH = 1280,
    HEIGHT = 800,
    FRAMES = 60,
};

static const double target_milliseconds = 33;

static double thread_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

typedef struct {
    GCancellable *cancellable;
    SlPointList *witnesses;
} Start;

static void keep_first_witnesses(const SlStep *step, gpointer data) {
    Start *start = data;
    if (step->witnesses->count > 0 && !start->witnesses) {
        start->witnesses = sl_point_list_ref(step->witnesses);
        g_cancellable_cancel(start->cancellable);
    }
}

/* What the first arrangement step of the textbook method shows. */
static SlScene *make_scene(const SlGallery *gallery) {
    SlOptions options = sl_options_default();
    sl_options_set_name(&options, SL_CHOICE_METHOD, "textbook", NULL);
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    Start start = {cancellable, NULL};
    sl_answer_unref(sl_solve(gallery, &options, keep_first_witnesses, &start, cancellable, NULL));
    g_autoptr(SlPointList) witnesses = start.witnesses;
    g_autoptr(SlContent) content =
        sl_content_new_for_points(gallery, NULL, witnesses, SL_LAYER_WITNESSES);
    g_autoptr(SlPictureCache) cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    return sl_scene_new(content,
                        SL_LAYER_BIT(SL_LAYER_ARRANGEMENT) | SL_LAYER_BIT(SL_LAYER_LIGHT_FACES) |
                            SL_LAYER_BIT(SL_LAYER_WITNESSES),
                        cache, NULL, NULL);
}

static void ignore(G_GNUC_UNUSED gpointer data) {}

static double time_frame(SlScreen *screen, cairo_t *cr, const SlScene *scene,
                         const SlViewport *viewport) {
    const SlTheme theme = sl_theme_default(SL_PALETTE_LIGHT);
    const double start = thread_milliseconds();
    sl_paint_set_color(cr, sl_theme_get_ground(&theme));
    cairo_paint(cr);
    if (screen)
        sl_screen_paint(screen, cr, scene, viewport, &theme, 1);
    else
        sl_paint_scene(cr, scene, viewport, &theme);
    return thread_milliseconds() - start;
}

/* Drags in a circle, 20 pixels a frame at 60 frames a second. Returns whether the slowest frame met
 * the target. */
static bool pan(const char *name, const SlScene *scene, double zoom) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);
    g_autoptr(SlScreen) screen = sl_screen_new(ignore, NULL);
    SlViewport viewport = sl_viewport_fit(sl_gallery_get_box(sl_scene_get_content(scene)->gallery),
                                          SL_AXES_DEFAULT, WIDTH, HEIGHT, 20);
    viewport.scale *= zoom;
    const double afresh = time_frame(NULL, cr, scene, &viewport);
    time_frame(screen, cr, scene, &viewport);
    while (sl_screen_is_busy(screen))
        g_main_context_iteration(NULL, TRUE);

    double total = 0;
    double slowest = 0;
    int complete = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
        const double angle = 2 * G_PI * frame / FRAMES;
        sl_viewport_pan(&viewport, 20 * cos(angle), 20 * sin(angle));
        const double milliseconds = time_frame(screen, cr, scene, &viewport);
        total += milliseconds;
        slowest = fmax(slowest, milliseconds);
        complete += !sl_screen_is_busy(screen);
        g_usleep((gulong)fmax(1e6 / 60 - 1e3 * milliseconds, 0));
        g_main_context_iteration(NULL, FALSE);
    }
    printf("| %-20s | %4.0f | %7.1f | %10.1f | %8d%% | %9.0f |\n", name, zoom, total / FRAMES,
           slowest, 100 * complete / FRAMES, afresh);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return slowest < target_milliseconds;
}

static bool measure(const char *name, const SlGallery *gallery) {
    g_autoptr(SlScene) scene = make_scene(gallery);
    const bool whole = pan(name, scene, 1);
    return pan(name, scene, 4) && whole;
}

static SlGallery *read_gallery(const char *path, GError **error) {
    g_autoptr(SlImport) import = sl_import_read_file(path, error);
    g_autoptr(SlDocument) document =
        import ? sl_import_to_document(import, NULL, NULL, error) : NULL;
    return document ? sl_gallery_new(document->plan, NULL, error) : NULL;
}

static SlGallery *generate(const char *name, GError **error) {
    const SlGalleryClass *kind = sl_gallery_class_find(name, error);
    return sl_generate(kind, 2500, sl_gallery_class_get_usual_holes(kind, 2500), 1, error);
}

int main(int argc, char **argv) {
    static const char *const classes[] = {"simple",       "ortho",       "koch", "spike",
                                          "simple-holes", "ortho-holes", NULL};
    puts("Panning with the arrangement, light faces and witnesses shown: CPU time of the canvas's\n"
         "thread. In a frame that is not complete, a worker has yet to paint what came into "
         "view.\n\n"
         "| Gallery              | Zoom | Mean ms | Slowest ms | Complete  | Afresh ms |\n"
         "|---|---|---|---|---|---|");
    bool is_met = true;
    for (const char *const *at = argc > 1 ? (const char *const *)argv + 1 : classes; *at; at++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(SlGallery) gallery = argc > 1 ? read_gallery(*at, &error) : generate(*at, &error);
        if (!gallery) {
            fprintf(stderr, "%s\n", error->message);
            return 2;
        }
        g_autofree char *name = g_path_get_basename(*at);
        is_met &= measure(name, gallery);
    }
    printf("\nEvery frame under %.0f ms: %s\n", target_milliseconds, is_met ? "met" : "missed");
    return 0;
}
