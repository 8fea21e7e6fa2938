/* The time from a click in the picker until its floor is there to be painted, on each shared plan:
 * the slowest of several clicks on regions, and on lines. The benchmark fails above 200 ms. */
#include "app/session/picking.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

enum {
    CLICKS = 5,
    TRIES = 20000,
    SKIPPED = 77,
};

static const double LIMIT_MILLISECONDS = 200;
static const char *const NO_PLANS[] = {"SOURCES.tsv", "probes.json", "small", NULL};

static void await_floor(const SlPicking *picking) {
    while (sl_worker_is_busy(picking->worker))
        g_main_context_iteration(NULL, TRUE);
}

/* In milliseconds of CPU time. Each click is undone before the next. NaN if none hit. */
static double measure_clicks(SlPicking *picking, SlTargetKind kind) {
    const SlSource *source = picking->picks->source;
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < picking->picked->floor->positions.count; i++)
        sl_box_include(&box, picking->picked->floor->positions.items[i]);
    const SlViewport viewport = sl_viewport_fit(box, source->import->document->axes, 850, 650, 20);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    double slowest = NAN;
    for (int tries = 0, clicks = 0; tries < TRIES && clicks < CLICKS; tries++) {
        const SlXY pixel = {g_rand_double_range(random, 0, viewport.width),
                            g_rand_double_range(random, 0, viewport.height)};
        const clock_t start = clock();
        const SlPickTarget target = sl_picking_find_target(picking, &viewport, pixel);
        if (target.kind != kind || !target.is_on)
            continue;
        clicks++;
        sl_picking_toggle(picking, target);
        await_floor(picking);
        slowest = fmax(slowest, 1000.0 * (double)(clock() - start) / CLOCKS_PER_SEC);
        sl_picking_step(picking, -1);
        await_floor(picking);
    }
    return slowest;
}

static bool measure_plan(const char *folder, const char *name) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    SlImport *import = sl_import_read_file(path, NULL);
    if (!import) {
        printf("%-24s cannot be read\n", name);
        return false;
    }
    g_autoptr(SlSource) source = sl_source_new(import, path);
    g_autoptr(SlPicks) picks = sl_picks_new(source);
    g_autoptr(SlPicked) picked = sl_picked_new(picks, NULL, NULL);
    SlPicking *picking = sl_picking_new(picked, (SlListener){0});
    const double region = measure_clicks(picking, SL_PICK_TARGET_REGION);
    const double line = measure_clicks(picking, SL_PICK_TARGET_ENTITY);
    sl_picking_free(picking);
    printf("%-24s %9.0f %9.0f\n", name, region, line);
    return region <= LIMIT_MILLISECONDS && line <= LIMIT_MILLISECONDS;
}

int main(void) {
    const char *shared = g_getenv("SIGHTLINE_SHARED");
    g_autofree char *folder = g_build_filename(shared ? shared : "../shared", "plans", NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    if (!listing)
        return SKIPPED;
    printf("%-24s %9s %9s\n", "plan", "region ms", "line ms");
    bool is_quick = true;
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing))
        if (!g_strv_contains(NO_PLANS, name))
            is_quick &= measure_plan(folder, name);
    return is_quick ? 0 : 1;
}
