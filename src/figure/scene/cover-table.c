#include "figure/scene/cover-table.h"

#include "figure/scene/inspect.h"
#include "figure/scene/picture.h"
#include "problem/scoping.h"
#include "setcover/reduce.h"

#include <glib/gi18n-lib.h>

static bool check_size(int rows, int columns, GError **error) {
    if (rows <= SL_COVER_TABLE_MAX_ROWS && columns <= SL_COVER_TABLE_MAX_COLUMNS)
        return true;
    g_set_error(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_TOO_LARGE,
                _("The matrix is shown for up to %d witnesses and %d candidates."),
                SL_COVER_TABLE_MAX_ROWS, SL_COVER_TABLE_MAX_COLUMNS);
    return false;
}

static SlTableLine make_line(SlLayer layer, int index, const SlPoint *point) {
    return (SlTableLine){.point = sl_point_ref(point), .label = sl_mark_dup_label(layer, index)};
}

static bool needs_row(const SlCoverTable *table, const SlScope *scope, const SlView *view) {
    if (!sl_scope_needs(scope, &view->site, view->place))
        return false;
    for (int column = 0; column < table->column_count; column++)
        if (sl_view_contains(view, table->columns[column].point))
            return true;
    return false;
}

/* A witness is no row if it is outside the gallery, needs no new guard, or no column sees it.
 * Returns the views of the rows. */
static SlViewList *add_rows(SlCoverTable *table, const SlContent *content) {
    g_autoptr(SlScope) scope = sl_problem_dup_scope(content->problem);
    SlViewList *views = sl_view_list_new();
    table->rows = g_new0(SlTableLine, content->witnesses->count);
    for (int i = 0; i < content->witnesses->count; i++) {
        const SlPoint *witness = content->witnesses->items[i];
        g_autoptr(SlView) view = sl_scope_view_near(scope, witness, SL_NONE);
        if (!view || !needs_row(table, scope, view))
            continue;
        table->rows[table->row_count++] = make_line(SL_LAYER_WITNESSES, i, witness);
        sl_view_list_take(views, g_steal_pointer(&view));
    }
    return views;
}

/* A guard gives its name to the candidate that it stands on, or else gets a column of its own. */
static void add_columns(SlCoverTable *table, const SlContent *content,
                        const SlPointList *candidates) {
    table->columns = g_new0(SlTableLine, candidates->count + content->guards->count);
    for (int i = 0; i < candidates->count; i++)
        table->columns[table->column_count++] =
            make_line(SL_LAYER_CANDIDATES, i, candidates->items[i]);
    for (int i = 0; i < content->guards->count; i++) {
        const SlPoint *guard = content->guards->items[i];
        if (!sl_problem_is_plain(content->problem) && !sl_content_counts_guard(content, guard))
            continue;
        int column = 0;
        while (column < table->column_count && !sl_point_equal(table->columns[column].point, guard))
            column++;
        if (column == table->column_count) {
            table->columns[table->column_count++] = make_line(SL_LAYER_GUARDS, i, guard);
        } else if (!table->columns[column].is_guard) {
            g_free(table->columns[column].label);
            table->columns[column].label = sl_mark_dup_label(SL_LAYER_GUARDS, i);
        }
        table->columns[column].is_guard = true;
    }
}

static SlMatrix *fill_cells(SlCoverTable *table, const SlViewList *row_views) {
    SlMatrix *matrix = sl_matrix_new(table->row_count);
    table->cells = g_new0(bool, (gsize)table->row_count * table->column_count);
    for (int column = 0; column < table->column_count; column++) {
        int rows[SL_COVER_TABLE_MAX_ROWS];
        int count = 0;
        for (int row = 0; row < table->row_count; row++) {
            if (sl_view_contains(row_views->items[row], table->columns[column].point)) {
                table->cells[row * table->column_count + column] = true;
                rows[count++] = row;
            }
        }
        sl_matrix_add_column(matrix, rows, count);
    }
    return matrix;
}

static void explain_row(SlCoverTable *table, int row, SlFate fate, int cause) {
    SlTableLine *line = &table->rows[row];
    line->fate = fate == SL_FATE_KEPT ? SL_TABLE_KEPT : SL_TABLE_STRUCK;
    if (fate == SL_FATE_KEPT)
        line->reason = g_strdup(_("Kept: some guard must still be chosen to see it."));
    else if (fate == SL_FATE_FORCED)
        line->reason = g_strdup_printf(_("Struck out: %s must be chosen, and sees it."),
                                       table->columns[cause].label);
    else
        line->reason =
            g_strdup_printf(_("Struck out: every remaining candidate that sees %s sees it too."),
                            table->rows[cause].label);
}

static void explain_column(SlCoverTable *table, int column, SlFate fate, int cause) {
    SlTableLine *line = &table->columns[column];
    line->fate = SL_TABLE_STRUCK;
    if (fate == SL_FATE_KEPT) {
        line->fate = SL_TABLE_KEPT;
        line->reason = g_strdup(_("Kept: no rule tells whether it is needed."));
    } else if (fate == SL_FATE_FORCED) {
        line->fate = SL_TABLE_FORCED;
        line->reason = g_strdup_printf(_("Chosen: no other remaining candidate sees %s."),
                                       table->rows[cause].label);
    } else if (cause == SL_NONE) {
        line->reason = g_strdup(_("Struck out: it sees no remaining witness."));
    } else {
        line->reason =
            g_strdup_printf(_("Struck out: %s sees every remaining witness that it sees."),
                            table->columns[cause].label);
    }
}

static void reduce(SlCoverTable *table, const SlMatrix *matrix) {
    g_auto(SlIntVector) guards = {0};
    for (int column = 0; column < table->column_count; column++)
        if (table->columns[column].is_guard)
            SL_VECTOR_PUSH(guards, column);
    g_autoptr(SlReduction) reduction = sl_reduction_new(matrix, guards.items, guards.count, NULL);
    for (int row = 0; row < table->row_count; row++)
        explain_row(table, row, reduction->row_fates[row], reduction->row_causes[row]);
    for (int column = 0; column < table->column_count; column++)
        explain_column(table, column, reduction->column_fates[column],
                       reduction->column_causes[column]);
}

SlCoverTable *sl_cover_table_new(const SlContent *content, SlPictureCache *cache,
                                 GCancellable *cancellable, GError **error) {
    const SlDerivation from = {content, cache, cancellable};
    if (content->witnesses->count == 0)
        return g_new0(SlCoverTable, 1);
    if (!check_size(content->witnesses->count, 0, error))
        return NULL;
    g_autoptr(SlPointList) candidates = sl_derive_points(&from, SL_LAYER_CANDIDATES, error);
    if (!candidates || !check_size(0, candidates->count, error))
        return NULL;
    SlCoverTable *table = g_new0(SlCoverTable, 1);
    add_columns(table, content, candidates);
    g_autoptr(SlViewList) views = add_rows(table, content);
    g_autoptr(SlMatrix) matrix = fill_cells(table, views);
    reduce(table, matrix);
    return table;
}

static void free_lines(SlTableLine *lines, int count) {
    for (int i = 0; i < count; i++) {
        sl_point_unref((SlPoint *)lines[i].point);
        g_free(lines[i].label);
        g_free(lines[i].reason);
    }
    g_free(lines);
}

void sl_cover_table_free(SlCoverTable *table) {
    free_lines(table->rows, table->row_count);
    free_lines(table->columns, table->column_count);
    g_free(table->cells);
    g_free(table);
}
