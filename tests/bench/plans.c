/* The CPU time to read each shared plan and find its floor, and to answer a click. Then the time
 * and memory for generated plans of 500 and 5,000 rooms. The targets are 1 s, 200 ms, and about
 * ten times; the benchmark fails at twenty. */
#include "floor/drafting.h"
#include "formats/floor-reading.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double seconds_since(clock_t start) {
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}

static bool time_plan(const char *shared, const char *name) {
    g_autofree char *path = g_build_filename(shared, name, NULL);
    /* Images are decoded by another process. */
    const gint64 opened = g_get_monotonic_time();
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(path, &error);
    g_assert_no_error(error);
    g_autoptr(SlFloorReading) reading =
        sl_import_read_floor(import, &(SlFloorChoices){0}, NULL, NULL, NULL);
    const double floor_seconds = (double)(g_get_monotonic_time() - opened) / G_USEC_PER_SEC;
    /* It asks for floor, since taking away a plan's only region would leave nothing to trace. */
    const SlClick click = {{0, 0}, true};
    const clock_t start = clock();
    const SlFloorChoices choices = {.read_as = SL_READ_AS_PLAN,
                                    .hints = {.clicks = &click, .click_count = 1}};
    g_autoptr(SlFloorReading) clicked = sl_import_read_floor(import, &choices, reading, NULL, NULL);
    const double click_seconds = seconds_since(start);
    printf("%-44s%8.0f ms%8.0f ms%10d\n", name, 1e3 * floor_seconds, 1e3 * click_seconds,
           sl_gallery_get_vertices(reading->gallery)->count);
    return clicked->gallery && floor_seconds < 1 && click_seconds < 0.2;
}

typedef struct {
    double seconds, megabytes;
    int lines;
} Cost;

static Cost measure(WallStyle style, int room_count) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(Building) building = building_new(random, room_count);
    const Manner manner = {
        .walls = style, .extras = EXTRA_SWINGS | EXTRA_WINDOWS, .scale = 1, .angle = 0.3};
    char *text = draft_building(building, &manner, random);
    g_autoptr(GBytes) contents = g_bytes_new_take(text, strlen(text));
    const clock_t start = clock();
    g_autoptr(SlImport) import = sl_import_read_bytes(contents, "plan", NULL);
    g_autoptr(SlFloorReading) reading =
        sl_import_read_floor(import, &(SlFloorChoices){0}, NULL, NULL, NULL);
    g_assert_cmpint(sl_gallery_get_hole_count(reading->gallery), >=, building->pillars.count);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (Cost){seconds_since(start), (double)usage.ru_maxrss / 1024,
                  import->sheet->positions.count - import->sheet->paths.count};
}

/* In a process of its own, so that the memory is its own. */
static Cost measure_afresh(WallStyle style, int room_count) {
    int ends[2];
    Cost cost = {0};
    g_assert_cmpint(pipe(ends), ==, 0);
    if (fork() == 0) {
        cost = measure(style, room_count);
        _exit(write(ends[1], &cost, sizeof cost) < 0);
    }
    close(ends[1]);
    g_assert_cmpint(read(ends[0], &cost, sizeof cost), ==, sizeof cost);
    close(ends[0]);
    wait(NULL);
    return cost;
}

int main(void) {
    static const char *const PLANS[] = {"plans/five-rooms.dxf",
                                        "plans/bungalow.dxf",
                                        "plans/house-on-site.dxf",
                                        "plans/pavilion.dxf",
                                        "plans/office.dxf",
                                        "plans/three-storeys.svg",
                                        "plans/mall.geojson",
                                        "plans/house_map.yaml",
                                        "real-files/concordia_floor8_inkscape.svg",
                                        "real-files/ha_home_inkscape.svg",
                                        "real-files/wayfinding_illustrator.svg"};
    static const char *const STYLES[] = {[WALLS_DOUBLE_LINES] = "double lines",
                                         [WALLS_FILLED] = "hatches",
                                         [WALLS_BARE] = "bare lines"};
    bool is_met = true;
    printf("%-21s%22s%22s%22s\n", "500 and 5,000 rooms", "lines", "seconds", "megabytes");
    for (WallStyle style = 0; style < G_N_ELEMENTS(STYLES); style++) {
        if (!STYLES[style])
            continue;
        const Cost small = measure_afresh(style, 500);
        const Cost large = measure_afresh(style, 5000);
        printf("%-21s%8d%8d %4.1fx%8.2f%8.2f %4.1fx%8.0f%8.0f %4.1fx\n", STYLES[style], small.lines,
               large.lines, (double)large.lines / small.lines, small.seconds, large.seconds,
               large.seconds / small.seconds, small.megabytes, large.megabytes,
               large.megabytes / small.megabytes);
        fflush(stdout);
        is_met &= large.seconds < 20 * small.seconds && large.megabytes < 20 * small.megabytes;
    }
    const char *shared = g_getenv("SIGHTLINE_SHARED");
    if (!shared || !g_file_test(shared, G_FILE_TEST_IS_DIR)) {
        puts("Skipped the shared plans: ../shared is absent.");
        return !is_met;
    }
    printf("\n%-44s%11s%11s%10s\n", "plan", "floor", "click", "vertices");
    for (gsize i = 0; i < G_N_ELEMENTS(PLANS); i++)
        is_met &= time_plan(shared, PLANS[i]);
    return !is_met;
}
