/* A session's file: opening, saving, and whether there is anything unsaved. */
#pragma once

#include "app/session/picks.h"
#include "app/session/session.h"

/* Where a document came from. Any member may be NULL. */
typedef struct {
    char *name;  /* for the title bar */
    char *path;  /* of a .sightline file, which Save writes to; other formats are only imported */
    char *stamp; /* that file's time and size when it was last read or written */
} SlOrigin;

void sl_origin_clear(SlOrigin *origin);
SlOrigin sl_origin_copy(const SlOrigin *origin);
/* NULL if there is no such file. The caller frees it. */
char *sl_file_dup_stamp(const char *path);

/* A document with all the slow work of opening it done. */
typedef struct {
    SlDocument *document;
    SlDrawing *drawing;
    GPtrArray *notices; /* sentences on what was skipped or repaired */
    char *fault;        /* where and why an imported file is no valid gallery, or NULL */
    SlOrigin origin;
    SlPicked *picked; /* how the floor was found in an imported file, or NULL */
} SlOpened;

/* These can take long. The first takes over `document`. The second takes the file's shapes as
 * they are. */
SlOpened *sl_opened_new(SlDocument *document);
SlOpened *sl_opened_new_from_import(const SlImport *import, GError **error);
SlOpened *sl_opened_new_from_picked(const SlPicked *picked, GError **error);
void sl_opened_free(SlOpened *opened);

/* Without an error, `notices` says what was rounded or left out. */
typedef void (*SlSavedFunc)(const char *path, GPtrArray *notices, const GError *error,
                            gpointer user_data);

/* Read `origin` freely. Its changes are told as the session's SL_CHANGE_FILE. */
typedef struct {
    SlOrigin origin;

    SlSession *session;
    SlDrawing *saved; /* NULL if no state of the history is safe in a file */
    SlWorker *worker;
} SlStorage;

SlStorage *sl_storage_new(SlSession *session);
void sl_storage_free(SlStorage *storage);
/* Replaces the session's document. Recovered work counts as unsaved. */
void sl_storage_open(SlStorage *storage, const SlOpened *opened, bool is_recovered);
bool sl_storage_is_modified(const SlStorage *storage);
bool sl_storage_is_saving(const SlStorage *storage);
/* Atomic, and off the main thread. Only the native format counts as saving the document. Unless
 * `force` is set, it fails with G_IO_ERROR_WRONG_ETAG rather than overwrite another program's
 * change to the document's own file. */
void sl_storage_save(SlStorage *storage, const char *path, const SlFormat *format, bool force,
                     SlSavedFunc on_saved, gpointer user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlOpened, sl_opened_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlStorage, sl_storage_free)
