#include "figure/export/guard-table.h"

#include "figure/export/report.h"
#include "formats/writer.h"

#include <glib/gi18n-lib.h>

const char *sl_listed_kind_get_name(SlListedKind kind) {
    static const char *const names[] = {[SL_LISTED_NEW] = N_("new"),
                                        [SL_LISTED_INSTALLED] = N_("installed"),
                                        [SL_LISTED_MISPLACED] = N_("misplaced")};
    return names[kind];
}

GArray *sl_list_guards(const SlContent *content, SlPictureCache *cache, GCancellable *cancellable,
                       GError **error) {
    g_autoptr(GArray) shares = sl_content_measure_guards(content, cache, cancellable, error);
    if (!shares)
        return NULL;
    GArray *list = g_array_new(FALSE, FALSE, sizeof(SlListedGuard));
    const int new_count = content->guards->count;
    for (int i = 0; i < (int)shares->len; i++) {
        SlListedGuard guard = {.share = g_array_index(shares, SlGuardShare, i)};
        if (i < new_count) {
            guard.mark = (SlMark){SL_LAYER_GUARDS, i, content->guards->items[i]};
            guard.kind = sl_content_counts_guard(content, guard.mark.point) ? SL_LISTED_NEW
                                                                            : SL_LISTED_MISPLACED;
        } else {
            guard.mark = (SlMark){SL_LAYER_INSTALLED, i - new_count,
                                  content->problem->terms->installed->items[i - new_count]};
            guard.kind = SL_LISTED_INSTALLED;
        }
        g_array_append_val(list, guard);
    }
    return list;
}

static void append_percent(GString *csv, double share) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(csv, ",%s",
                           g_ascii_formatd(text, sizeof text, "%.4f", 100 * MAX(share, 0.0) + 0.0));
}

GBytes *sl_export_guard_list(const SlContent *content, SlPictureCache *cache,
                             GCancellable *cancellable, GError **error) {
    g_autoptr(GArray) list = sl_list_guards(content, cache, cancellable, error);
    if (!list)
        return NULL;
    SlRounding rounding = sl_rounding_for(sl_gallery_get_vertices(content->gallery));
    GString *csv = g_string_new("guard,x,y,exact,kind,seen_percent,alone_percent\n");
    for (guint i = 0; i < list->len; i++) {
        const SlListedGuard *guard = &g_array_index(list, SlListedGuard, i);
        g_autofree char *label = sl_mark_dup_label(guard->mark.layer, guard->mark.index);
        g_autofree char *exact = sl_point_to_string(guard->mark.point);
        g_string_append_printf(csv, "%s,", label);
        sl_rounding_append_point(&rounding, csv, guard->mark.point, ",");
        g_string_append_printf(csv, ",\"%s\",%s", exact, sl_listed_kind_get_name(guard->kind));
        append_percent(csv, guard->share.seen);
        append_percent(csv, guard->share.alone);
        g_string_append_c(csv, '\n');
    }
    return g_string_free_to_bytes(csv);
}
