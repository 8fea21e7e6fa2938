#include "app/session/storage.h"

#include "figure/paint/original.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

void sl_origin_clear(SlOrigin *origin) {
    g_clear_pointer(&origin->name, g_free);
    g_clear_pointer(&origin->path, g_free);
    g_clear_pointer(&origin->stamp, g_free);
}

SlOrigin sl_origin_copy(const SlOrigin *origin) {
    return (SlOrigin){g_strdup(origin->name), g_strdup(origin->path), g_strdup(origin->stamp)};
}

char *sl_file_dup_stamp(const char *path) {
    GStatBuf status;
    if (g_stat(path, &status) != 0)
        return NULL;
    return g_strdup_printf("%" G_GINT64_FORMAT ".%09ld %" G_GINT64_FORMAT,
                           (gint64)status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                           (gint64)status.st_size);
}

static SlOpened *opened_new(SlDocument *document, const SlGallery *gallery, GPtrArray *notices) {
    SlOpened *opened = g_new0(SlOpened, 1);
    opened->document = document;
    opened->drawing = sl_drawing_new(document, gallery);
    opened->notices = notices;
    return opened;
}

SlOpened *sl_opened_new(SlDocument *document) {
    g_autoptr(SlGallery) gallery = sl_gallery_new(document->plan, NULL, NULL);
    return opened_new(document, gallery, g_ptr_array_new_with_free_func(g_free));
}

static void add_repairs(SlOpened *opened, const SlGallery *gallery) {
    for (const char *const *notice = sl_gallery_get_notices(gallery); *notice; notice++)
        g_ptr_array_add(opened->notices, g_strdup(*notice));
}

SlOpened *sl_opened_new_from_import(const SlImport *import, GError **error) {
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    SlDocument *document = sl_import_to_document(import, NULL, notices, error);
    if (!document)
        return NULL;
    g_autoptr(GError) fault = NULL;
    g_autoptr(SlGallery) gallery = sl_import_check_plan(import, document->plan, &fault);
    SlOpened *opened = opened_new(document, gallery, g_steal_pointer(&notices));
    /* In a drawing of our own, rings overlap on purpose, and work may be unfinished. */
    if (import->format == sl_format_get_native())
        return opened;
    if (!gallery)
        opened->fault = g_strdup(fault->message);
    else
        add_repairs(opened, gallery);
    return opened;
}

/* Outlines that are all that a file shows would only lie under themselves. */
static bool shows_more_than_floor(const SlPicked *picked) {
    const SlSheet *sheet = picked->picks->source->import->sheet;
    for (int i = 0; i < sheet->entities.count; i++)
        if (sl_picked_shows(picked, i) && (picked->reading->floor || !sl_picked_counts(picked, i) ||
                                           sheet->entities.items[i].shape == SL_NONE))
            return true;
    return false;
}

SlOpened *sl_opened_new_from_picked(const SlPicked *picked, GError **error) {
    const SlFloorReading *reading = picked->reading;
    const SlSource *source = picked->picks->source;
    if (!reading || reading->document->plan->count == 0) {
        g_propagate_error(error, g_error_copy(picked->error));
        return NULL;
    }
    SlDocument *document = sl_document_copy(reading->document);
    if (reading->gallery && shows_more_than_floor(picked))
        sl_original_lay_under(document, source->sheet, reading->level, reading->gallery);
    SlOpened *opened =
        opened_new(document, reading->gallery, g_ptr_array_new_with_free_func(g_free));
    for (guint i = 0; i < reading->notices->len; i++)
        g_ptr_array_add(opened->notices, g_strdup(reading->notices->pdata[i]));
    if (reading->gallery)
        add_repairs(opened, reading->gallery);
    else
        opened->fault = g_strdup(picked->error->message);
    opened->origin.name = g_filename_display_basename(source->path);
    opened->picked = sl_picked_ref(picked);
    return opened;
}

void sl_opened_free(SlOpened *opened) {
    sl_document_free(opened->document);
    sl_drawing_unref(opened->drawing);
    g_ptr_array_unref(opened->notices);
    g_free(opened->fault);
    g_clear_pointer(&opened->picked, sl_picked_unref);
    sl_origin_clear(&opened->origin);
    g_free(opened);
}

typedef struct {
    SlDocument *document;
    SlDrawing *drawing;
    const SlFormat *format;
    SlOrigin target; /* its stamp is the one to expect, if any, and afterwards the new one */
    SlSavedFunc on_saved;
    gpointer user_data;
    GPtrArray *notices;
    GError *error;
} Job;

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    Job *job = data;
    g_autofree char *expected = g_steal_pointer(&job->target.stamp);
    g_autofree char *found = sl_file_dup_stamp(job->target.path);
    if (expected && found && !g_str_equal(expected, found))
        g_set_error(&job->error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                    _("Another program has changed “%s” since it was opened."), job->target.name);
    else if (sl_format_save(job->format, job->document, job->target.path, job->notices,
                            &job->error))
        job->target.stamp = sl_file_dup_stamp(job->target.path);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_document_free(job->document);
    sl_drawing_unref(job->drawing);
    sl_origin_clear(&job->target);
    g_ptr_array_unref(job->notices);
    g_clear_error(&job->error);
    g_free(job);
}

static void set_saved(SlStorage *storage, const SlOrigin *origin, const SlDrawing *drawing) {
    sl_origin_clear(&storage->origin);
    storage->origin = sl_origin_copy(origin);
    g_clear_pointer(&storage->saved, sl_drawing_unref);
    storage->saved = drawing ? sl_drawing_ref(drawing) : NULL;
}

static void deliver(gpointer data, gpointer owner) {
    const Job *job = data;
    SlStorage *storage = owner;
    const bool is_still_open = job->drawing->frame == storage->session->editor->drawing->frame;
    if (!job->error && is_still_open && job->format == sl_format_get_native())
        set_saved(storage, &job->target, job->drawing);
    sl_session_notify(storage->session, SL_CHANGE_FILE);
    job->on_saved(job->target.path, job->notices, job->error, job->user_data);
}

SlStorage *sl_storage_new(SlSession *session) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlStorage *storage = g_new0(SlStorage, 1);
    storage->session = g_object_ref(session);
    storage->saved = sl_drawing_ref(session->editor->drawing);
    storage->worker = sl_worker_new(&kind, storage);
    return storage;
}

void sl_storage_free(SlStorage *storage) {
    sl_worker_detach(storage->worker);
    set_saved(storage, &(SlOrigin){0}, NULL);
    g_object_unref(storage->session);
    g_free(storage);
}

void sl_storage_open(SlStorage *storage, const SlOpened *opened, bool is_recovered) {
    set_saved(storage, &opened->origin, is_recovered ? NULL : opened->drawing);
    sl_session_load(storage->session, opened->document, opened->drawing);
}

bool sl_storage_is_modified(const SlStorage *storage) {
    return storage->saved != sl_history_get_current(&storage->session->editor->history);
}

bool sl_storage_is_saving(const SlStorage *storage) {
    return sl_worker_is_busy(storage->worker);
}

void sl_storage_save(SlStorage *storage, const char *path, const SlFormat *format, bool force,
                     SlSavedFunc on_saved, gpointer user_data) {
    const bool checks = !force && g_strcmp0(path, storage->origin.path) == 0;
    Job *job = g_new(Job, 1);
    *job = (Job){
        .document = sl_session_dup_document(storage->session),
        .drawing = sl_drawing_ref(sl_history_get_current(&storage->session->editor->history)),
        .format = format,
        .target = {g_filename_display_basename(path), g_strdup(path),
                   checks ? g_strdup(storage->origin.stamp) : NULL},
        .on_saved = on_saved,
        .user_data = user_data,
        .notices = g_ptr_array_new_with_free_func(g_free),
    };
    sl_worker_queue(storage->worker, job);
    sl_session_notify(storage->session, SL_CHANGE_FILE);
}
