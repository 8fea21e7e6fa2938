#include "floor/crowding.h"

#include "floor/ink/draft.h"
#include "floor/line-index.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>

enum {
    SAMPLE_SIZE = 500
};

bool sl_sheet_check_crowding(const SlSheet *sheet, const bool *counts, GError **error) {
    g_auto(SlLineVector) lines = {0};
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        for (int j = 0; j < entity->path_count && counts[i]; j++) {
            const SlSheetPath *path = sl_entity_get_path(sheet, entity, j);
            for (int k = 0; k < sl_sheet_path_get_segment_count(path); k++)
                SL_VECTOR_PUSH(lines, sl_sheet_path_get_segment(sheet, path, k));
        }
    }
    if (lines.count == 0 || (double)lines.count * lines.count / 2 <= SL_MAX_NEAR_PAIRS)
        return true;
    g_autoptr(SlLineIndex) index = sl_line_index_new(lines.items, lines.count);
    g_auto(SlIntVector) near = {0};
    double pairs = 0;
    for (int i = 0; i < SAMPLE_SIZE && pairs <= SL_MAX_NEAR_PAIRS; i++) {
        const SlXYLine line = lines.items[(gint64)i * lines.count / SAMPLE_SIZE];
        sl_line_index_find_along(index, line, sl_line_length(line) / 100, &near);
        pairs += (double)near.count / 2 * lines.count / SAMPLE_SIZE;
    }
    if (pairs <= SL_MAX_NEAR_PAIRS)
        return true;
    g_set_error(error, G_IO_ERROR, G_IO_ERROR_NO_SPACE,
                _("more pairs of lines lie together than the limit of %d; select only the layers "
                  "of the walls, or read the outlines"),
                SL_MAX_NEAR_PAIRS);
    return false;
}
