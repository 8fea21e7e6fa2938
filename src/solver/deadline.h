/* One cancellable for both the caller's wish to stop and a time limit. */
#pragma once

#include <gio/gio.h>

typedef struct SlDeadline SlDeadline;

/* `outer` may be NULL, and 0 seconds mean no limit. */
SlDeadline *sl_deadline_new(GCancellable *outer, double seconds);
void sl_deadline_free(SlDeadline *deadline);
GCancellable *sl_deadline_get_cancellable(const SlDeadline *deadline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlDeadline, sl_deadline_free)
