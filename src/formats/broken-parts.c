#include "formats/broken-parts.h"

#include <glib/gi18n-lib.h>

void sl_broken_parts_clear(SlBrokenParts *parts) {
    g_clear_error(&parts->first_fault);
    parts->count = 0;
}

bool sl_broken_parts_excuse(SlBrokenParts *parts, GError *fault, GError **error) {
    if (!g_error_matches(fault, SL_FORMAT_ERROR, SL_FORMAT_ERROR_BROKEN)) {
        g_propagate_error(error, fault);
        return false;
    }
    if (parts->count++ == 0)
        parts->first_fault = fault;
    else
        g_error_free(fault);
    return true;
}

bool sl_broken_parts_report(SlBrokenParts *parts, SlImport *import, bool has_others,
                            GError **error) {
    if (parts->count == 0)
        return true;
    if (!has_others) {
        g_propagate_error(error, g_steal_pointer(&parts->first_fault));
        return false;
    }
    sl_notice_add(import->notices,
                  ngettext("Passed over %d broken part, at %s.",
                           "Passed over %d broken parts, the first at %s.", parts->count),
                  parts->count, parts->first_fault->message);
    sl_doubt_add(
        import->doubts, "broken", "", "%s",
        _("Part of the file is broken, so walls may be missing. The notes say where to mend it."));
    return true;
}
