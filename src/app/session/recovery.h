/* Keeps a copy of unsaved work in the user's state folder, to be found again after a crash.
 *
 * A copy is NAME.sightline. Beside it, NAME.origin says where the document came from, and is locked
 * for as long as the program that writes the copy lives. */
#pragma once

#include "app/session/storage.h"

typedef struct SlRecovery SlRecovery;

/* Called for the first of a series of failures to write the copy. */
typedef void (*SlRecoveryFailedFunc)(const GError *error, gpointer user_data);

/* The storage must outlive it. */
SlRecovery *sl_recovery_new(SlStorage *storage, SlRecoveryFailedFunc on_failed, gpointer user_data);
/* Removes the copy: by now the user has saved the work or given it up. */
void sl_recovery_free(SlRecovery *recovery);

/* A copy that no living program holds. Having it keeps others from it. */
typedef struct SlOrphan SlOrphan;

/* The array frees them, which leaves their files as they are. */
GPtrArray *sl_orphan_find_all(void);
void sl_orphan_free(SlOrphan *orphan);
/* Can take long. A copy that cannot be read stays in the folder, but is not found again. */
SlOpened *sl_orphan_open(const SlOrphan *orphan, GError **error);
/* Takes over the orphan, whose files become this recovery's own. */
void sl_recovery_adopt(SlRecovery *recovery, SlOrphan *orphan);
