#include "solver/pool.h"

#include "base/parallel.h"
#include "geometry/kernel/exact.h"
#include "setcover/maximal.h"

#include <glib/gi18n-lib.h>

enum {
    JOB_EFFORT = 100000, /* of a piece: its beams times its new beams */
    JOBS_PER_WAVE = 16,  /* between two reports of work */
    /* Of a predicate that needs GMP. In a very thin gallery they take most of the time. */
    GMP_WORK = 150,
};

/* Columns, and for each the place that sees it: a vertex, or a piece and the cuts of a spot. */
typedef struct {
    SlMatrix *sets;
    SlIntVector place_starts;
    SlIntVector places; /* ~vertex, or a piece followed by cuts */
} Columns;

struct SlPool {
    SlScope *scope;
    SlBeamIndex *witnesses;
    Columns columns;
    int threads;
    int most_entries;
    SlWorkMeter meter;
};

static Columns make_columns(int row_count) {
    Columns columns = {.sets = sl_matrix_new(row_count)};
    SL_VECTOR_PUSH(columns.place_starts, 0);
    SL_VECTOR_RESERVE(columns.places, 1);
    return columns;
}

static void clear_columns(Columns *columns) {
    sl_matrix_free(columns->sets);
    g_free(columns->place_starts.items);
    g_free(columns->places.items);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Columns, clear_columns)

static void add_column(Columns *columns, SlIndices seers, int place, SlIndices cuts) {
    sl_matrix_add_column(columns->sets, seers.items, seers.count);
    SL_VECTOR_PUSH(columns->places, place);
    for (int i = 0; i < cuts.count; i++)
        SL_VECTOR_PUSH(columns->places, cuts.items[i]);
    SL_VECTOR_PUSH(columns->place_starts, columns->places.count);
}

static int place_of(const Columns *columns, int column, SlIndices *cuts) {
    const int *starts = columns->place_starts.items + column;
    *cuts = (SlIndices){columns->places.items + starts[0] + 1, starts[1] - starts[0] - 1};
    return columns->places.items[starts[0]];
}

static void copy_column(Columns *target, const Columns *source, int column) {
    SlIndices cuts;
    const int place = place_of(source, column, &cuts);
    const SlIndices seers = {sl_matrix_column(source->sets, column),
                             sl_matrix_column_size(source->sets, column)};
    add_column(target, seers, place, cuts);
}

void sl_set_budget_error(GError **error) {
    g_set_error_literal(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                        _("the witnesses can be seen in more ways than the memory budget holds"));
}

SlPool *sl_pool_new(const SlScope *scope) {
    SlPool *pool = g_new(SlPool, 1);
    *pool = (SlPool){sl_scope_ref(scope), sl_beam_index_new(scope->gallery),
                     make_columns(0),     1,
                     SL_ENTRY_BUDGET,     {0}};
    return pool;
}

void sl_pool_free(SlPool *pool) {
    if (pool == NULL)
        return;
    sl_beam_index_free(pool->witnesses);
    sl_scope_unref(pool->scope);
    clear_columns(&pool->columns);
    g_free(pool);
}

const SlBeamIndex *sl_pool_get_witnesses(const SlPool *pool) {
    return pool->witnesses;
}

void sl_pool_add_witness(SlPool *pool, const SlView *witness) {
    sl_beam_index_add(pool->witnesses, witness);
}

void sl_pool_set_threads(SlPool *pool, int threads) {
    pool->threads = threads;
}

void sl_pool_set_budget(SlPool *pool, int most_entries, SlWorkMeter meter) {
    pool->most_entries = most_entries;
    pool->meter = meter;
}

/* Runs of pieces to search, each with its own output. */
typedef struct {
    const SlScope *scope;
    const SlBeamIndex *witnesses;
    int first_new;
    GCancellable *cancellable;
    SlIntVector pieces;
    SlIntVector job_ends;
    int first_job; /* of the wave */
    Columns found[JOBS_PER_WAVE];
    gint64 works[JOBS_PER_WAVE];
    int entries_left; /* negative once the budget is spent */
} SpotSearch;

typedef struct {
    SpotSearch *search;
    Columns *found;
} Job;

static bool has_room(const SpotSearch *search) {
    return g_atomic_int_get(&search->entries_left) >= 0;
}

static void add_spot(const SlSpot *spot, gpointer data) {
    const Job *job = data;
    if (!has_room(job->search))
        return;
    g_atomic_int_add(&job->search->entries_left, -spot->seers.count);
    add_column(job->found, spot->seers, spot->piece, spot->cuts);
}

static void run_job(int slot, G_GNUC_UNUSED int worker, gpointer data) {
    SpotSearch *search = data;
    const int number = search->first_job + slot;
    Job job = {search, &search->found[slot]};
    search->works[slot] = 0;
    *job.found = make_columns(search->witnesses->views.count);
    if (g_cancellable_is_cancelled(search->cancellable))
        return;
    g_autoptr(SlSpotFinder) finder =
        sl_spot_finder_new(search->scope, search->witnesses, search->cancellable);
    const int *ends = search->job_ends.items;
    const guint64 in_gmp_before = sl_exact_get_counts().in_gmp;
    for (int i = number > 0 ? ends[number - 1] : 0; i < ends[number] && has_room(search); i++)
        sl_spot_finder_search(finder, search->pieces.items[i], search->first_new, add_spot, &job);
    search->works[slot] = sl_spot_finder_get_work(finder) +
                          GMP_WORK * (gint64)(sl_exact_get_counts().in_gmp - in_gmp_before);
}

/* 0 if no new witness may see any of the piece. */
static gint64 estimate_effort(const SpotSearch *search, int piece) {
    const SlPieces *places = search->scope->places;
    const SlIndexedBeams *beams = &search->witnesses->beams[sl_pieces_triangle(places, piece)];
    SlView *const *views = search->witnesses->views.items;
    gint64 fresh = 0;
    int old = beams->count;
    for (; old > 0 && beams->items[old - 1].view >= search->first_new; old--)
        fresh += search->scope->range == NULL ||
                 sl_piece_may_meet(places, piece, views[beams->items[old - 1].view]);
    return beams->count * fresh;
}

static void plan_jobs(SpotSearch *search) {
    const int piece_count =
        sl_pieces_first(search->scope->places, search->scope->mesh->triangle_count);
    gint64 effort = 0;
    for (int piece = 0; piece < piece_count; piece++) {
        const gint64 own_effort = estimate_effort(search, piece);
        if (own_effort == 0)
            continue;
        if (effort >= JOB_EFFORT) {
            SL_VECTOR_PUSH(search->job_ends, search->pieces.count);
            effort = 0;
        }
        SL_VECTOR_PUSH(search->pieces, piece);
        effort += own_effort;
    }
    SL_VECTOR_PUSH(search->job_ends, search->pieces.count);
}

/* Returns false if they exceed the memory budget. */
static bool add_spots(const SlPool *pool, int first_new, GCancellable *cancellable,
                      Columns *found) {
    SpotSearch search = {pool->scope, pool->witnesses, first_new, cancellable,
                         .entries_left =
                             pool->most_entries - sl_matrix_entry_count(pool->columns.sets)};
    plan_jobs(&search);
    for (; search.first_job < search.job_ends.count && has_room(&search);
         search.first_job += JOBS_PER_WAVE) {
        const int count = MIN(JOBS_PER_WAVE, search.job_ends.count - search.first_job);
        sl_parallel_for(count, pool->threads, run_job, &search);
        gint64 work = 0;
        for (int job = 0; job < count; job++) {
            for (int column = 0; column < search.found[job].sets->column_count; column++)
                copy_column(found, &search.found[job], column);
            clear_columns(&search.found[job]);
            work += search.works[job];
        }
        /* Where the budget ran out depends on the threads, so that wave counts for nothing. */
        if (has_room(&search))
            sl_work_report(pool->meter, work);
    }
    g_free(search.pieces.items);
    g_free(search.job_ends.items);
    return has_room(&search);
}

static void add_vertices(const SlPool *pool, int first_new, bool reflex, Columns *found) {
    const SlMesh *mesh = pool->witnesses->mesh;
    for (int vertex = 0; vertex < mesh->vertex_count; vertex++) {
        const SlIntVector *seers = &pool->witnesses->vertex_seers[vertex];
        if (mesh->is_reflex[vertex] == reflex && seers->count > 0 &&
            SL_VECTOR_LAST(*seers) >= first_new && sl_scope_allows_vertex(pool->scope, vertex))
            add_column(found, (SlIndices){seers->items, seers->count}, ~vertex, (SlIndices){0});
    }
}

/* Moves the old columns that a found one might contain to `found`, and the rest to `safe`. */
static void sort_old_columns(const Columns *old, Columns *found, Columns *safe) {
    g_autofree bool *is_found = g_new0(bool, found->sets->row_count);
    for (int i = 0; i < sl_matrix_entry_count(found->sets); i++)
        is_found[found->sets->entries[i]] = true;
    for (int column = 0; column < old->sets->column_count; column++) {
        const int *rows = sl_matrix_column(old->sets, column);
        int unchecked = sl_matrix_column_size(old->sets, column);
        while (unchecked > 0 && is_found[rows[unchecked - 1]])
            unchecked--;
        copy_column(unchecked == 0 ? found : safe, old, column);
    }
}

bool sl_pool_update(SlPool *pool, GCancellable *cancellable, GError **error) {
    const int first_new = pool->columns.sets->row_count;
    const int row_count = pool->witnesses->views.count;
    /* Of equal sets the first stays, so they come in the order of how much else they tend to see.
     */
    g_auto(Columns) found = make_columns(row_count);
    add_vertices(pool, first_new, true, &found);
    if (!add_spots(pool, first_new, cancellable, &found)) {
        sl_set_budget_error(error);
        return false;
    }
    add_vertices(pool, first_new, false, &found);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return false;

    g_auto(Columns) old = pool->columns;
    pool->columns = make_columns(row_count);
    sort_old_columns(&old, &found, &pool->columns);
    g_auto(SlIntVector) maximal = {0};
    const gint64 comparing = sl_matrix_find_maximal(found.sets, cancellable, &maximal);
    for (int i = 0; i < maximal.count; i++)
        copy_column(&pool->columns, &found, maximal.items[i]);
    sl_work_report(pool->meter, 3 * (gint64)sl_matrix_entry_count(old.sets) +
                                    MAX(comparing, 10 * (gint64)sl_matrix_entry_count(found.sets)));
    return !g_cancellable_set_error_if_cancelled(cancellable, error);
}

const SlMatrix *sl_pool_get_matrix(const SlPool *pool) {
    return pool->columns.sets;
}

SlView *sl_pool_dup_guard(const SlPool *pool, int column, SlStance stance) {
    const SlMatrix *sets = pool->columns.sets;
    SlSpot spot = {.seers = {sl_matrix_column(sets, column), sl_matrix_column_size(sets, column)}};
    spot.piece = place_of(&pool->columns, column, &spot.cuts);
    return spot.piece >= 0 ? sl_spot_dup_view(pool->scope, pool->witnesses, &spot, stance)
                           : sl_scope_view_from_vertex(pool->scope, ~spot.piece);
}
