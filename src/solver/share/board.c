#include "solver/share/board.h"

#include "problem/share-plane.h"

enum {
    /* For each guard: */
    EVEN_SAMPLES = 100,
    UNSEEN_SAMPLES = 14, /* in each era */
    NEAR_CANDIDATES = 12,
    FAR_CANDIDATES = 20,
    VERTEX_CANDIDATES = 6,
    ONLY_VERTEX_CANDIDATES = 400, /* where there are no others */

    SPARE_GUARDS = 5,      /* added to the count, so that a few guards get enough of everything */
    MOST_GUARDS = 2000,    /* more get no more samples and candidates */
    USUAL_PAIRS = 6000000, /* of a candidate and a sample that it sees */
    MOST_PAIRS = 24000000, /* 200 MB in both lists, and as much again while they grow */
    MOST_BEAMS = 12000000,
};

SlBoard *sl_board_new(SlCrew *crew) {
    SlBoard *self = g_new0(SlBoard, 1);
    self->samples = sl_samples_new(crew);
    self->thinning = 1;
    return self;
}

void sl_board_free(SlBoard *board) {
    for (int c = 0; c < board->candidates.count; c++)
        sl_view_unref(board->candidates.items[c].view);
    sl_samples_free(board->samples);
    g_free(board->candidates.items);
    g_free(board->seen.starts.items);
    g_free(board->seen.items.items);
    g_free(board->seers.starts.items);
    g_free(board->seers.items.items);
    g_free(board->weights.items);
    g_free(board);
}

/* The listing of one round's candidates. */
typedef struct {
    SlBoard *board;
    SlCrew *crew;
    GHashTable *numbers; /* from a point to its candidate's number, plus 1 */
    double reach;
    int beam_count;
} Listing;

static bool has_room(const Listing *self) {
    return self->board->seen.items.count < MOST_PAIRS && self->beam_count < MOST_BEAMS &&
           !sl_crew_is_stopped(self->crew);
}

/* Takes the view, which may be NULL. Only a guard is listed where a candidate stands already. */
static void list_view(Listing *self, SlView *view, guint32 eras, bool is_guard) {
    if (view == NULL)
        return;
    SlBoard *board = self->board;
    const int known = GPOINTER_TO_INT(g_hash_table_lookup(self->numbers, view->site.point));
    if (known > 0 && !is_guard) {
        board->candidates.items[known - 1].eras |= eras;
        sl_view_unref(view);
        return;
    }
    SL_VECTOR_PUSH(board->candidates, (SlCandidate){view, eras});
    g_hash_table_insert(self->numbers, (gpointer)view->site.point,
                        GINT_TO_POINTER(board->candidates.count));
    sl_samples_find_seen(board->samples, self->crew->meter, view, &board->seen.items);
    SL_VECTOR_PUSH(board->seen.starts, board->seen.items.count);
    self->beam_count += view->beam_count;
    self->crew->meter->work += 400;
}

static void list_near(Listing *self, SlWish wish, double distance) {
    const double angle = 2 * G_PI * sl_random_fraction(&self->crew->random);
    wish.at = sl_xy_along(wish.at, (SlXY){cos(angle), sin(angle)}, distance);
    list_view(self,
              sl_stands_view_near(self->crew->stands, wish, distance + self->crew->meter->radius,
                                  self->reach / 1024),
              0, false);
}

static void list_guards(Listing *self, int era) {
    SlBoard *board = self->board;
    g_autofree SlCandidate *old = g_steal_pointer(&board->candidates.items);
    const int old_count = board->candidates.count;
    board->candidates.count = board->candidates.capacity = 0;
    board->seen.starts.count = board->seen.items.count = 0;
    SL_VECTOR_PUSH(board->seen.starts, 0);
    for (int i = 0; i < self->crew->count && !sl_crew_is_stopped(self->crew); i++)
        list_view(self, sl_view_ref(sl_crew_get(self->crew, i)), 1U << era, true);
    for (int c = 0; c < old_count; c++) {
        const guint32 eras = old[c].eras & ~(1U << era);
        if (eras != 0 && has_room(self))
            list_view(self, old[c].view, eras, false);
        else
            sl_view_unref(old[c].view);
    }
}

/* Every allowed vertex if there are about `count` or fewer, and else a random choice. */
static void list_vertices(Listing *self, double count) {
    const SlScope *scope = self->crew->meter->scope;
    const int vertex_count = scope->mesh->vertex_count;
    const int first = sl_random_below(&self->crew->random, vertex_count);
    for (int i = 0; i < vertex_count && has_room(self); i++) {
        const int vertex = (first + i) % vertex_count;
        if (!sl_scope_allows_vertex(scope, vertex) ||
            sl_random_fraction(&self->crew->random) * vertex_count > count)
            continue;
        SlView *view = sl_scope_view_from_vertex(scope, vertex);
        self->crew->meter->work += sl_view_work(view);
        list_view(self, view, 0, false);
    }
}

/* In turn beside a guard, near a sample, and anywhere. */
static void list_places(Listing *self, double count) {
    SlCrew *crew = self->crew;
    const SlSamples *samples = self->board->samples;
    const double all = NEAR_CANDIDATES + FAR_CANDIDATES;
    for (int i = 0; i < count * all && has_room(self); i++) {
        const double kind = all * sl_random_fraction(&crew->random);
        const double chance = sl_random_fraction(&crew->random);
        SlWish wish;
        if (kind < NEAR_CANDIDATES && crew->count > 0) {
            wish = sl_wish_for(crew->meter, sl_crew_get(crew, i % crew->count));
            list_near(self, wish, self->reach * 0.6 * chance);
        } else if (i % 4 > 0 && samples->all.count > 0) {
            const SlSample *sample =
                &samples->all.items[sl_random_below(&crew->random, samples->all.count)];
            wish = (SlWish){sample->at, crew->meter->pieces.items[sample->piece].triangle};
            list_near(self, wish, self->reach * chance);
        } else if (sl_stands_draw(crew->stands, &crew->random, &wish)) {
            list_near(self, wish, 0);
        }
    }
}

static void list_seers(SlBoard *self) {
    const int sample_count = self->samples->all.count;
    SL_VECTOR_RESERVE(self->seers.starts, sample_count + 1);
    SL_VECTOR_RESERVE(self->seers.items, self->seen.items.count);
    SL_VECTOR_RESERVE(self->weights, sample_count);
    int *starts = self->seers.starts.items;
    const int *seen = self->seen.items.items;
    g_autofree guint32 *eras = g_new0(guint32, sample_count + 1);
    for (int s = 0; s <= sample_count; s++)
        starts[s] = 0;
    for (int i = 0; i < self->seen.items.count; i++)
        starts[seen[i]]++;
    for (int s = 0; s < sample_count; s++)
        starts[s + 1] += starts[s];
    for (int c = self->candidates.count - 1; c >= 0; c--) {
        for (int i = self->seen.starts.items[c]; i < self->seen.starts.items[c + 1]; i++) {
            self->seers.items.items[--starts[seen[i]]] = c;
            eras[seen[i]] |= self->candidates.items[c].eras;
        }
    }
    for (int s = 0; s < sample_count; s++)
        self->weights.items[s] = sl_samples_weigh(self->samples, s, eras[s]);
}

static guint hash_point(gconstpointer point) {
    return sl_point_hash(point);
}

static gboolean are_points_equal(gconstpointer a, gconstpointer b) {
    return sl_point_equal(a, b);
}

bool sl_board_renew(SlBoard *board, SlCrew *crew, int count) {
    const int era = board->round++ % SL_ERA_COUNT;
    const double guards = (MIN(count, MOST_GUARDS) + SPARE_GUARDS) * board->thinning;
    sl_samples_renew(board->samples, crew, (int)(EVEN_SAMPLES * guards) + 1, era,
                     (int)(UNSEEN_SAMPLES * guards) + 1);
    g_autoptr(GHashTable) numbers = g_hash_table_new(hash_point, are_points_equal);
    Listing listing = {board, crew, numbers, sl_crew_get_reach(crew, count), 0};
    list_guards(&listing, era);
    if (sl_scope_is_on_vertices(crew->meter->scope)) {
        list_vertices(&listing, ONLY_VERTEX_CANDIDATES * guards);
    } else {
        list_vertices(&listing, VERTEX_CANDIDATES * guards);
        list_places(&listing, guards);
    }
    if (sl_crew_is_stopped(crew))
        return false;
    list_seers(board);
    crew->meter->work +=
        6 * (gint64)board->seen.items.count + 100 * (gint64)board->samples->all.count;
    const double pairs = MAX(board->seen.items.count, 1);
    board->thinning = CLAMP(board->thinning * cbrt(USUAL_PAIRS / pairs), 0.1, 1);
    return true;
}
