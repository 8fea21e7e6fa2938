/* Lets a reader go on past a broken feature, element or entity, and reports that at the end. */
#pragma once

#include "formats/import.h"

/* Zero-initialise it. */
typedef struct {
    GError *first_fault;
    int count;
} SlBrokenParts;

void sl_broken_parts_clear(SlBrokenParts *parts);
/* Takes over `fault` and returns true if it only says that a part is broken. Any other, such as a
 * limit, goes to `error`. */
bool sl_broken_parts_excuse(SlBrokenParts *parts, GError *fault, GError **error);
/* Fails with the first fault if the file has nothing else. Otherwise it adds a notice and a doubt.
 */
bool sl_broken_parts_report(SlBrokenParts *parts, SlImport *import, bool has_others,
                            GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlBrokenParts, sl_broken_parts_clear)
