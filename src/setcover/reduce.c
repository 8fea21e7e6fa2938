#include "setcover/reduce.h"

#include "setcover/subset.h"

/* A row or a column, as the list of the lines that cross it. Struck-out items leave the list only
 * when it is tidied, so `items` and `signature` may hold too much; `size` is always right. */
typedef struct {
    guint64 signature;
    int *items;
    int length;
    int size; /* negative once struck out */
} Line;

/* Only a line that has shrunk can have become a subset of another, so only those are queued. */
typedef struct Side {
    Line *lines;
    SlFate *fates;
    int *causes;
    bool *queued;
    SlIntVector queue;
    struct Side *across;
} Side;

static void side_init(Side *side, const SlMatrix *lists, int *items, Side *across) {
    const int count = lists->column_count;
    *side = (Side){.lines = g_new0(Line, count),
                   .fates = g_new0(SlFate, count),
                   .causes = g_new(int, count),
                   .queued = g_new(bool, count),
                   .across = across};
    for (int i = 0; i < count; i++) {
        guint64 signature = 0;
        SL_FOR_ENTRIES (item, lists, i)
            signature |= sl_signature_bit(*item);
        const int size = sl_matrix_column_size(lists, i);
        side->lines[i] = (Line){signature, NULL, size, size};
        side->lines[i].items = items + lists->starts[i];
        side->fates[i] = SL_FATE_KEPT;
        side->causes[i] = SL_NONE;
        side->queued[i] = true;
        SL_VECTOR_PUSH(side->queue, i);
    }
}

static void side_clear(Side *side) {
    g_free(side->lines);
    g_free(side->queued);
    SL_VECTOR_CLEAR(side->queue);
}

static void strike(Side *side, int index, SlFate fate, int cause) {
    Side *across = side->across;
    Line *line = &side->lines[index];
    side->fates[index] = fate;
    side->causes[index] = cause;
    line->size = -1;
    for (int i = 0; i < line->length; i++) {
        const int item = line->items[i];
        across->lines[item].size--;
        if (!across->queued[item] && across->fates[item] == SL_FATE_KEPT) {
            across->queued[item] = true;
            SL_VECTOR_PUSH(across->queue, item);
        }
    }
}

static const Line *tidy(Side *side, int index) {
    Line *line = &side->lines[index];
    if (line->length == line->size)
        return line;
    guint64 signature = 0;
    int length = 0;
    for (int i = 0; i < line->length; i++) {
        const int item = line->items[i];
        if (side->across->fates[item] == SL_FATE_KEPT) {
            line->items[length++] = item;
            signature |= sl_signature_bit(item);
        }
    }
    line->length = length;
    line->signature = signature;
    return line;
}

/* Every superset of a tidy line is among the items of the shortest line that crosses it. */
static const Line *find_suspects(Side *side, const Line *line) {
    const Line *crossing = side->across->lines;
    int shortest = line->items[0];
    for (int i = 1; i < line->length; i++)
        if (crossing[line->items[i]].size < crossing[shortest].size)
            shortest = line->items[i];
    if (crossing[shortest].length > 2 * crossing[shortest].size)
        tidy(side->across, shortest);
    return &crossing[shortest];
}

static bool contains(const Line *large, const Line *small) {
    return (small->signature & ~large->signature) == 0 && large->size >= small->size &&
           large != small && sl_is_subset(small->items, small->length, large->items, large->length);
}

static void force(Side *columns, int column, int row) {
    const Line *line = tidy(columns, column);
    strike(columns, column, SL_FATE_FORCED, row);
    for (int i = 0; i < line->length; i++)
        strike(columns->across, line->items[i], SL_FATE_FORCED, column);
}

static void examine_row(Side *rows, int row) {
    const Line *line = tidy(rows, row);
    if (line->size == 1)
        force(rows->across, line->items[0], row);
    if (line->size <= 1)
        return;
    const Line *suspects = find_suspects(rows, line);
    for (int i = 0; i < suspects->length; i++)
        if (contains(&rows->lines[suspects->items[i]], line))
            strike(rows, suspects->items[i], SL_FATE_DOMINATED, row);
}

static void examine_column(Side *columns, int column, const bool *is_preferred) {
    const Line *line = tidy(columns, column);
    if (line->size == 0) {
        strike(columns, column, SL_FATE_DOMINATED, SL_NONE);
        return;
    }
    const Line *suspects = find_suspects(columns, line);
    for (int i = 0; i < suspects->length; i++) {
        const int other = suspects->items[i];
        if (!contains(&columns->lines[other], line))
            continue;
        const bool wins_tie =
            is_preferred[column] == is_preferred[other] ? column < other : is_preferred[column];
        if (columns->lines[other].size > line->size || !wins_tie) {
            strike(columns, column, SL_FATE_DOMINATED, other);
            return;
        }
        strike(columns, other, SL_FATE_DOMINATED, column);
    }
}

/* Returns the line at `position` in the queue, or SL_NONE if it needs no more thought. */
static int dequeue(Side *side, int position) {
    const int index = side->queue.items[position];
    side->queued[index] = false;
    return side->fates[index] == SL_FATE_KEPT ? index : SL_NONE;
}

static bool should_stop(int position, GCancellable *cancellable) {
    return position % 64 == 63 && g_cancellable_is_cancelled(cancellable);
}

SlReduction *sl_reduction_new(const SlMatrix *matrix, const int *preferred, int preferred_count,
                              GCancellable *cancellable) {
    g_autofree bool *is_preferred = g_new0(bool, matrix->column_count);
    for (int i = 0; i < preferred_count; i++)
        is_preferred[preferred[i]] = true;
    g_autoptr(SlMatrix) transpose = sl_matrix_transpose(matrix);
    g_autofree int *entries =
        g_memdup2(matrix->entries, MAX(sl_matrix_entry_count(matrix), 1) * sizeof(int));
    Side rows;
    Side columns;
    side_init(&rows, transpose, transpose->entries, &columns);
    side_init(&columns, matrix, entries, &rows);

    while (rows.queue.count + columns.queue.count > 0) {
        for (int i = 0; i < rows.queue.count && !should_stop(i, cancellable); i++) {
            const int row = dequeue(&rows, i);
            if (row != SL_NONE)
                examine_row(&rows, row);
        }
        rows.queue.count = 0;
        for (int i = 0; i < columns.queue.count && !should_stop(i, cancellable); i++) {
            const int column = dequeue(&columns, i);
            if (column != SL_NONE)
                examine_column(&columns, column, is_preferred);
        }
        columns.queue.count = 0;
    }

    SlReduction *reduction = g_new(SlReduction, 1);
    *reduction =
        (SlReduction){matrix->row_count, rows.fates, columns.fates, rows.causes, columns.causes};
    side_clear(&rows);
    side_clear(&columns);
    return reduction;
}

void sl_reduction_free(SlReduction *reduction) {
    if (!reduction)
        return;
    g_free(reduction->row_fates);
    g_free(reduction->column_fates);
    g_free(reduction->row_causes);
    g_free(reduction->column_causes);
    g_free(reduction);
}

int sl_reduction_find_heir(const SlReduction *reduction, int column) {
    while (column != SL_NONE && reduction->column_fates[column] == SL_FATE_DOMINATED)
        column = reduction->column_causes[column];
    return column;
}
