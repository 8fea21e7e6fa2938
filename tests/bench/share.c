/* The fewest guards for 99.9% of a map, beside a published heuristic:
 * `bench-share share [SECONDS [PATTERN]]`, where the pattern picks rows such as "pol01.* 8$". */
#include "measure.h"

#include "base/vector.h"
#include "solver/solve.h"

#include <math.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>

enum {
    EARLY_SECONDS = 5,
    LATE_SECONDS = 30,
    WANTED = 999000000,
    GRID = 1500,   /* sample rows, and samples in each */
    SECTORS = 256, /* around a guard, into which the walls are sorted */
};

/* Sampling shares no geometry with the solver: it tests sight against walls, in plain doubles. */
typedef struct {
    SlXY from, to;
} Wall;

typedef SL_VECTOR(Wall) Walls;

typedef struct {
    SlXY at;
    Walls sectors[SECTORS];
} Eye;

static SlXY to_xy(const SlPoint *point) {
    return (SlXY){mpq_get_d(point->x), mpq_get_d(point->y)};
}

static double turn(SlXY a, SlXY b, SlXY c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static Walls list_walls(const SlGallery *gallery, SlBox *box) {
    const SlPointList *vertices = sl_gallery_get_vertices(gallery);
    Walls walls = {0};
    for (int r = 0; r < sl_gallery_get_ring_count(gallery); r++) {
        const SlRing *ring = sl_gallery_get_ring(gallery, r);
        for (int i = 0; i < ring->count; i++) {
            SL_VECTOR_PUSH(walls,
                           (Wall){to_xy(vertices->items[ring->vertices[i]]),
                                  to_xy(vertices->items[ring->vertices[(i + 1) % ring->count]])});
            sl_box_include(box, SL_VECTOR_LAST(walls).from);
        }
    }
    return walls;
}

static int find_sector(SlXY eye, SlXY at) {
    return (int)((atan2(at.y - eye.y, at.x - eye.x) / G_PI + 1) * SECTORS / 2) % SECTORS;
}

/* A wall in line with the eye hides nothing that the far side of its obstacle does not. */
static void sort_walls(Eye *eye, const Walls *walls) {
    for (int w = 0; w < walls->count; w++) {
        const Wall wall = walls->items[w];
        const double side = turn(eye->at, wall.from, wall.to);
        if (fabs(side) < 1e-9)
            continue;
        const int last = find_sector(eye->at, side > 0 ? wall.to : wall.from);
        for (int s = find_sector(eye->at, side > 0 ? wall.from : wall.to);; s = (s + 1) % SECTORS) {
            SL_VECTOR_PUSH(eye->sectors[s], wall);
            if (s == last)
                break;
        }
    }
}

static bool sees(const Eye *eye, SlXY at, double range) {
    if (pow(at.x - eye->at.x, 2) + pow(at.y - eye->at.y, 2) > range * range)
        return false;
    const Walls *walls = &eye->sectors[find_sector(eye->at, at)];
    for (const Wall *wall = walls->items; wall != walls->items + walls->count; wall++)
        if (turn(eye->at, at, wall->from) * turn(eye->at, at, wall->to) <= 0 &&
            turn(wall->from, wall->to, eye->at) * turn(wall->from, wall->to, at) < 0)
            return false;
    return true;
}

/* Toggles the row's points left of each wall that crosses it. */
static void find_floor(const Walls *walls, const SlXY row[GRID], bool is_floor[GRID]) {
    for (int w = 0; w < walls->count; w++) {
        const Wall wall = walls->items[w];
        if ((wall.from.y > row[0].y) == (wall.to.y > row[0].y))
            continue;
        const double x = wall.from.x + (wall.to.x - wall.from.x) * (row[0].y - wall.from.y) /
                                           (wall.to.y - wall.from.y);
        for (int i = 0; i < GRID && row[i].x < x; i++)
            is_floor[i] = !is_floor[i];
    }
}

typedef struct {
    int all, seen;
} Tally;

static Tally sample(const SlGallery *gallery, const SlPointList *guards, double range) {
    SlBox box = SL_BOX_EMPTY;
    Walls walls = list_walls(gallery, &box);
    g_autofree Eye *eyes = g_new0(Eye, guards->count);
    for (int g = 0; g < guards->count; g++) {
        eyes[g].at = to_xy(guards->items[g]);
        sort_walls(&eyes[g], &walls);
    }
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Tally tally = {0, 0};
    int last_seer = 0;
    for (int r = 0; r < GRID; r++) {
        SlXY row[GRID];
        bool is_floor[GRID] = {false};
        const double y = box.min.y + (box.max.y - box.min.y) * (r + g_rand_double(random)) / GRID;
        for (int i = 0; i < GRID; i++)
            row[i] =
                (SlXY){box.min.x + (box.max.x - box.min.x) * (i + g_rand_double(random)) / GRID, y};
        find_floor(&walls, row, is_floor);
        for (int i = 0; i < GRID; i++) {
            int tried = 0;
            while (is_floor[i] && tried < guards->count && !sees(&eyes[last_seer], row[i], range)) {
                last_seer = (last_seer + 1) % guards->count;
                tried++;
            }
            tally.all += is_floor[i];
            tally.seen += is_floor[i] && tried < guards->count;
        }
    }
    for (int i = 0; i < guards->count * SECTORS; i++)
        g_free(eyes[i / SECTORS].sectors[i % SECTORS].items);
    g_free(walls.items);
    return tally;
}

typedef struct {
    clock_t start;
    int early; /* the fewest guards for the share within the early seconds, or 0 */
} Watch;

static double get_seconds(const Watch *watch) {
    return (double)(clock() - watch->start) / CLOCKS_PER_SEC;
}

static void note_early(const SlStep *step, gpointer data) {
    Watch *watch = data;
    if (SL_WHOLE_SHARE - step->unseen_share >= WANTED && get_seconds(watch) <= EARLY_SECONDS)
        watch->early = step->upper_bound;
}

typedef struct {
    int peer, early, late, misses, doubts;
} Totals;

/* The fields are a map, a range and the heuristic's guards. */
static void print_row(char **fields, double seconds, Totals *totals) {
    g_autofree char *name = g_build_filename("halls", fields[0], NULL);
    g_autofree char *path = find_shared(name);
    g_autoptr(SlGallery) gallery = read_gallery(path);
    const double range = g_ascii_strtod(fields[1], NULL);
    const int peer = (int)g_ascii_strtoll(fields[2], NULL, 10);
    g_autoptr(SlTerms) terms = sl_terms_new();
    mpq_set_d(terms->range, isinf(range) ? 0 : range);
    SlOptions options = sl_options_default();
    options.share = WANTED;
    options.threads = 1;
    options.time_limit = seconds;
    Watch watch = {clock(), 0};
    g_autoptr(SlAnswer) answer =
        sl_solve_from(gallery, terms, &options, NULL, note_early, &watch, NULL, NULL);
    const double spent = get_seconds(&watch);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);

    const Tally tally = sample(gallery, answer->guards, range);
    const double share = (double)answer->share / SL_WHOLE_SHARE;
    const double sampled = (double)tally.seen / tally.all;
    printf("| %s | %s | %d | %d | %d | %.4f | %.4f | %.1f | %ld |\n", fields[0], fields[1], peer,
           watch.early, answer->guards->count, 100 * share, 100 * sampled, spent,
           usage.ru_maxrss / 1024);
    totals->peer += peer;
    totals->early += watch.early;
    totals->late += answer->guards->count;
    totals->misses += watch.early == 0 || watch.early >= peer || answer->share < WANTED;
    totals->doubts += fabs(sampled - share) > 4 * sqrt(share * (1 - share) / tally.all);
}

int main(int argc, char **argv) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    g_autofree char *path = find_shared("halls/peer.tsv");
    g_autofree char *table = NULL;
    if (path == NULL || !g_file_get_contents(path, &table, NULL, NULL)) {
        puts("The halls are absent.");
        return 77;
    }
    const double seconds = argc > 2 ? g_ascii_strtod(argv[2], NULL) : LATE_SECONDS;
    printf("| Map | Range | Heuristic | After %d s | After %.0f s | Proven (%%) | Sampled (%%) | "
           "Seconds | Peak so far (MB) |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n",
           EARLY_SECONDS, seconds);
    Totals totals = {0};
    g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);
    for (char **row = rows + 1; *row != NULL; row++) {
        g_auto(GStrv) fields = g_strsplit(*row, "\t", -1);
        g_autofree char *label = g_strdup_printf("%s %s", fields[0], fields[1]);
        if (argc <= 3 || g_regex_match_simple(argv[3], label, 0, 0))
            print_row(fields, seconds, &totals);
    }
    printf("| all | | %d | %d | %d | | | | |\n\n", totals.peer, totals.early, totals.late);
    printf("Fewer guards in all: %.1f%%\n", 100.0 * (totals.peer - totals.late) / totals.peer);
    printf("Rows without fewer guards after %d s: %d\n", EARLY_SECONDS, totals.misses);
    printf("Rows whose sample is over four standard errors from the share: %d\n", totals.doubts);
    return totals.doubts > 0;
}
