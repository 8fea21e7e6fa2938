#include "solver/pool.h"

#include "geometry/spots.h"
#include "setcover/maximal.h"

/* Columns, and for each the place that sees it: a vertex, or a triangle and the cuts of a spot. */
typedef struct {
    SlMatrix *sets;
    SlIntVector place_starts;
    SlIntVector places; /* ~vertex, or a triangle followed by cuts */
} Columns;

struct SlPool {
    SlGuardKind kind;
    SlBeamIndex *witnesses;
    Columns columns;
};

static Columns make_columns(int row_count) {
    Columns columns = {.sets = sl_matrix_new(row_count)};
    SL_VECTOR_PUSH(columns.place_starts, 0);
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

SlPool *sl_pool_new(const SlGallery *gallery, SlGuardKind kind) {
    SlPool *pool = g_new(SlPool, 1);
    *pool = (SlPool){kind, sl_beam_index_new(gallery), make_columns(0)};
    return pool;
}

void sl_pool_free(SlPool *pool) {
    if (pool == NULL)
        return;
    sl_beam_index_free(pool->witnesses);
    clear_columns(&pool->columns);
    g_free(pool);
}

const SlBeamIndex *sl_pool_get_witnesses(const SlPool *pool) {
    return pool->witnesses;
}

void sl_pool_add_witness(SlPool *pool, const SlView *witness) {
    sl_beam_index_add(pool->witnesses, witness);
}

static void add_spot(const SlSpot *spot, gpointer columns) {
    add_column(columns, spot->seers, spot->triangle, spot->cuts);
}

static void add_vertices(const SlPool *pool, int first_new, Columns *found) {
    for (int vertex = 0; vertex < pool->witnesses->mesh->vertex_count; vertex++) {
        const SlIntVector *seers = &pool->witnesses->vertex_seers[vertex];
        if (seers->count > 0 && SL_VECTOR_LAST(*seers) >= first_new)
            add_column(found, (SlIndices){seers->items, seers->count}, ~vertex, (SlIndices){0});
    }
}

bool sl_pool_update(SlPool *pool, GCancellable *cancellable, GError **error) {
    const int first_new = pool->columns.sets->row_count;
    const int row_count = pool->witnesses->views.count;
    g_auto(Columns) found = make_columns(row_count);
    add_vertices(pool, first_new, &found);
    if (pool->kind == SL_GUARDS_POINT) {
        g_autoptr(SlSpotFinder) finder = sl_spot_finder_new(pool->witnesses, cancellable);
        for (int triangle = 0; triangle < pool->witnesses->mesh->triangle_count; triangle++)
            sl_spot_finder_search(finder, triangle, first_new, add_spot, &found);
    }
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return false;

    for (int column = 0; column < pool->columns.sets->column_count; column++)
        copy_column(&found, &pool->columns, column);
    g_auto(SlIntVector) maximal = {0};
    sl_matrix_find_maximal(found.sets, &maximal);
    clear_columns(&pool->columns);
    pool->columns = make_columns(row_count);
    for (int i = 0; i < maximal.count; i++)
        copy_column(&pool->columns, &found, maximal.items[i]);
    return true;
}

const SlMatrix *sl_pool_get_matrix(const SlPool *pool) {
    return pool->columns.sets;
}

SlView *sl_pool_dup_guard(const SlPool *pool, int column) {
    const SlBeamIndex *index = pool->witnesses;
    SlIndices cuts;
    const int place = place_of(&pool->columns, column, &cuts);
    if (place >= 0)
        return sl_spot_dup_view(index, place, cuts);
    return sl_view_new_at(index->gallery, &index->mesh->sites[~place],
                          sl_mesh_vertex_place(index->mesh, ~place));
}
