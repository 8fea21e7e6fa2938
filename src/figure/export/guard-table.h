/* A content's guards, new and then installed, for the report and its CSV. */
#pragma once

#include "figure/scene/guard-shares.h"
#include "figure/scene/inspect.h"

typedef enum {
    SL_LISTED_NEW,
    SL_LISTED_INSTALLED,
    SL_LISTED_MISPLACED, /* it does not count */
} SlListedKind;

typedef struct {
    SlMark mark; /* the content owns its point */
    SlListedKind kind;
    SlGuardShare share;
} SlListedGuard;

/* Of SlListedGuard. Fails as sl_content_measure_guards() does. The caller owns it. */
GArray *sl_list_guards(const SlContent *content, SlPictureCache *cache, GCancellable *cancellable,
                       GError **error);
/* Its word in the CSV. Pass it to _() for people. */
const char *sl_listed_kind_get_name(SlListedKind kind);
