#include "formats/drawings/copy-tally.h"

#include "formats/reader.h"

void sl_copy_tally_add(SlCopyTally *whole, const SlCopyTally *part, double count) {
    whole->elements += count * (part->elements + 1);
    whole->vertices += count * part->vertices;
    whole->bytes += count * part->bytes;
    whole->depth = MAX(whole->depth, part->depth + 1);
}

bool sl_copy_tally_check(const SlCopyTally *tally, int depth, GError **error) {
    if (depth + tally->depth > SL_MAX_DEPTH)
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("copies are nested deeper than the limit of %d"), SL_MAX_DEPTH);
    if (tally->elements > SL_MAX_ELEMENTS)
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("with its copies, the file has more elements than the limit of %d"),
                              SL_MAX_ELEMENTS);
    if (tally->bytes > SL_MAX_FILE_BYTES)
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("with its copies, the file is larger than the limit of %d MB"),
                              SL_MAX_FILE_BYTES >> 20);
    return sl_capacity_check_vertices((gint64)MIN(tally->vertices, G_MAXINT), error);
}
