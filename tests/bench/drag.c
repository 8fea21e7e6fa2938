/* How soon a checked cover follows each position of a dragged vertex. Each position starts from the
 * cover of the last, as if no proof ever had the time to finish. */
#include "measure.h"

#include "solver/solve.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum {
    DRAGS = 10,
    POSITIONS = 30,    /* of a drag: one second's worth */
    STEPS_ACROSS = 20, /* a position is this part of the way to the vertex's neighbour further */
};

typedef struct {
    GCancellable *stop;
    SlPointList *cover;
    clock_t found_at;
} Watch;

static void take_first_cover(const SlStep *step, gpointer data) {
    Watch *watch = data;
    if (watch->cover != NULL || step->kind != SL_STEP_UPPER_BOUND)
        return;
    watch->cover = sl_point_list_ref(step->guards);
    watch->found_at = clock();
    g_cancellable_cancel(watch->stop);
}

static int count_newcomers(const SlPointList *before, const SlPointList *after) {
    g_autoptr(GHashTable) known = sl_point_set_new();
    for (int i = 0; i < before->count; i++)
        sl_point_set_add(known, before->items[i]);
    int count = 0;
    for (int i = 0; i < after->count; i++)
        count += sl_point_set_add(known, after->items[i]);
    return count;
}

static int compare_times(const void *first, const void *second) {
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

typedef struct {
    double milliseconds[DRAGS * POSITIONS];
    int count;
    int moved, added; /* guards, over all positions */
} Tally;

static void drag(const SlGallery *gallery, const SlPointList *optimum, GRand *random,
                 Tally *tally) {
    const SlFrame *frame = sl_gallery_get_frame(gallery);
    g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
    SlPointList *ring = plan->items[g_rand_int_range(random, 0, plan->count)].points;
    const int corner = g_rand_int_range(random, 0, ring->count);
    const SlXY start = sl_frame_project(frame, ring->items[corner]);
    const SlXY next = sl_frame_project(frame, ring->items[(corner + 1) % ring->count]);
    const double stride = hypot(next.x - start.x, next.y - start.y) / STEPS_ACROSS;
    const double angle = g_rand_double_range(random, 0, 2 * G_PI);
    SlOptions options = sl_options_default();
    options.threads = 1;
    g_autoptr(SlPointList) guards = sl_point_list_ref(optimum);
    for (int i = 1; i <= POSITIONS; i++) {
        const SlXY position = {start.x + i * stride * cos(angle),
                               start.y + i * stride * sin(angle)};
        sl_point_unref(ring->items[corner]);
        ring->items[corner] = sl_frame_simple_point(frame, position, stride / 100);
        const clock_t began = clock();
        g_autoptr(SlGallery) edited = sl_gallery_new(plan, NULL, NULL);
        if (edited == NULL) /* walls cross */
            continue;
        g_autoptr(GCancellable) stop = g_cancellable_new();
        Watch watch = {stop, NULL, 0};
        sl_answer_unref(
            sl_solve_from(edited, NULL, &options, guards, take_first_cover, &watch, stop, NULL));
        tally->milliseconds[tally->count++] =
            1000.0 * (double)(watch.found_at - began) / CLOCKS_PER_SEC;
        tally->moved += count_newcomers(guards, watch.cover);
        tally->added += watch.cover->count - optimum->count;
        sl_point_list_unref(guards);
        guards = watch.cover;
    }
}

static void print_row(const char *path) {
    g_autoptr(SlGallery) gallery = read_gallery(path);
    const SlOptions options = sl_options_default();
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Tally tally = {0};
    for (int i = 0; i < DRAGS; i++)
        drag(gallery, answer->guards, random, &tally);
    qsort(tally.milliseconds, tally.count, sizeof(double), compare_times);
    g_autofree char *name = g_path_get_basename(path);
    printf("| %s | %d | %.1f | %.1f | %.1f | %.2f of %d | %.2f |\n", name, tally.count,
           tally.milliseconds[tally.count / 2], tally.milliseconds[tally.count * 95 / 100],
           tally.milliseconds[MAX(tally.count - 1, 0)], (double)tally.moved / tally.count,
           answer->guards->count, (double)tally.added / tally.count);
}

int main(void) {
    puts("| Gallery | Positions | Median (ms) | 95% (ms) | Slowest (ms) | Guards moved | Guards "
         "added |\n|---|--:|--:|--:|--:|--:|--:|");
    g_autofree char *museum = g_build_filename(g_getenv("G_TEST_SRCDIR"), "..", "data", "examples",
                                               "museum.sightline", NULL);
    print_row(museum);
    g_autoptr(GPtrArray) paths = list_galleries();
    for (guint i = 0; i < paths->len; i++)
        if (g_str_has_suffix(paths->pdata[i], "/ortho-holes-1000-1.pol"))
            print_row(paths->pdata[i]);
    return 0;
}
