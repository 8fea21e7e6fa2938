#include "app/session/recovery.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

static const guint DELAY_MILLISECONDS = 700;
static const char ORIGIN_SUFFIX[] = ".origin";

/* The two files of a copy. Shared with jobs, which alone change `lock` and run one at a time. */
struct SlOrphan {
    char *copy_path;
    char *origin_path;
    int lock; /* the open origin file, or -1 */
};

struct SlRecovery {
    SlStorage *storage;
    SlOrphan *files;
    bool has_copy;
    bool has_failed;
    SlRecoveryFailedFunc on_failed;
    gpointer user_data;
    SlWorker *worker;
    guint source;
};

static char *dup_folder(void) {
    return g_build_filename(g_get_user_state_dir(), "sightline", "recovery", NULL);
}

static SlOrphan *files_new(const char *name) {
    g_autofree char *folder = dup_folder();
    g_autofree char *stem = g_build_filename(folder, name, NULL);
    SlOrphan *files = g_rc_box_new(SlOrphan);
    *files = (SlOrphan){g_strconcat(stem, ".sightline", NULL),
                        g_strconcat(stem, ORIGIN_SUFFIX, NULL), -1};
    return files;
}

static void unlock(SlOrphan *files) {
    if (files->lock >= 0)
        close(files->lock);
    files->lock = -1;
}

static void files_clear(gpointer data) {
    SlOrphan *files = data;
    unlock(files);
    g_free(files->copy_path);
    g_free(files->origin_path);
}

void sl_orphan_free(SlOrphan *orphan) {
    g_rc_box_release_full(orphan, files_clear);
}

static bool lock(SlOrphan *files, int flags) {
    if (files->lock < 0)
        files->lock = g_open(files->origin_path, O_RDWR | O_CLOEXEC | flags, 0600);
    return files->lock >= 0 && flock(files->lock, LOCK_EX | LOCK_NB) == 0;
}

static void remove_files(SlOrphan *files) {
    (void)g_remove(files->copy_path);
    (void)g_remove(files->origin_path);
    unlock(files);
}

/* A line each for the name, the path and the stamp, escaped so that any bytes can be in them. */
static bool write_origin(SlOrphan *files, const SlOrigin *origin, GError **error) {
    g_autoptr(GString) text = g_string_new(NULL);
    const char *const lines[] = {origin->name, origin->path, origin->stamp};
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_autofree char *escaped = g_strescape(lines[i] ? lines[i] : "", NULL);
        g_string_append_printf(text, "%s\n", escaped);
    }
    g_autofree char *folder = g_path_get_dirname(files->origin_path);
    if (g_mkdir_with_parents(folder, 0700) == 0 && lock(files, O_CREAT) &&
        pwrite(files->lock, text->str, text->len, 0) == (gssize)text->len &&
        ftruncate(files->lock, (off_t)text->len) == 0)
        return true;
    const int cause = errno;
    g_autofree char *name = g_filename_display_name(folder);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(cause), "%s: %s", name,
                g_strerror(cause));
    return false;
}

static SlOrigin read_origin(const SlOrphan *files) {
    SlOrigin origin = {0};
    g_autofree char *text = NULL;
    if (!g_file_get_contents(files->origin_path, &text, NULL, NULL))
        return origin;
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    char **const fields[] = {&origin.name, &origin.path, &origin.stamp};
    for (gsize i = 0; i < G_N_ELEMENTS(fields) && lines[i]; i++)
        *fields[i] = *lines[i] ? g_strcompress(lines[i]) : NULL;
    return origin;
}

typedef struct {
    SlOrphan *files;
    SlDocument *document; /* NULL to remove the copy */
    SlOrigin origin;
    GError *error;
} Job;

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    Job *job = data;
    if (!job->document)
        remove_files(job->files);
    else if (write_origin(job->files, &job->origin, &job->error))
        sl_format_save(sl_format_get_native(), job->document, job->files->copy_path, NULL,
                       &job->error);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_orphan_free(job->files);
    g_clear_pointer(&job->document, sl_document_free);
    sl_origin_clear(&job->origin);
    g_clear_error(&job->error);
    g_free(job);
}

static void deliver(gpointer data, gpointer owner) {
    const Job *job = data;
    SlRecovery *recovery = owner;
    if (job->error && !recovery->has_failed)
        recovery->on_failed(job->error, recovery->user_data);
    recovery->has_failed = job->error != NULL;
}

static void update_copy(SlRecovery *recovery, bool wanted) {
    if (!wanted && !recovery->has_copy)
        return;
    recovery->has_copy = wanted;
    Job *job = g_new0(Job, 1);
    job->files = g_rc_box_acquire(recovery->files);
    job->document = wanted ? sl_session_dup_document(recovery->storage->session) : NULL;
    job->origin = sl_origin_copy(&recovery->storage->origin);
    sl_worker_queue(recovery->worker, job);
}

static void on_due(gpointer data) {
    SlRecovery *recovery = data;
    recovery->source = 0;
    update_copy(recovery, sl_storage_is_modified(recovery->storage));
}

static void on_changed(SlRecovery *recovery, SlChange change) {
    if (!sl_storage_is_modified(recovery->storage))
        update_copy(recovery, false);
    else if (!recovery->source && change & (SL_CHANGE_DRAWING | SL_CHANGE_OPTIONS | SL_CHANGE_RUN))
        recovery->source = g_timeout_add_once(DELAY_MILLISECONDS, on_due, recovery);
}

SlRecovery *sl_recovery_new(SlStorage *storage, SlRecoveryFailedFunc on_failed,
                            gpointer user_data) {
    static const SlJobKind kind = {work, deliver, free_job};
    g_autofree char *name = g_uuid_string_random();
    SlRecovery *recovery = g_new(SlRecovery, 1);
    *recovery = (SlRecovery){.storage = storage,
                             .files = files_new(name),
                             .on_failed = on_failed,
                             .user_data = user_data};
    recovery->worker = sl_worker_new(&kind, recovery);
    g_signal_connect_swapped(storage->session, "changed", G_CALLBACK(on_changed), recovery);
    return recovery;
}

void sl_recovery_free(SlRecovery *recovery) {
    g_signal_handlers_disconnect_by_data(recovery->storage->session, recovery);
    g_clear_handle_id(&recovery->source, g_source_remove);
    update_copy(recovery, false);
    sl_worker_detach(recovery->worker);
    sl_orphan_free(recovery->files);
    g_free(recovery);
}

void sl_recovery_adopt(SlRecovery *recovery, SlOrphan *orphan) {
    update_copy(recovery, false);
    sl_orphan_free(recovery->files);
    recovery->files = orphan;
    recovery->has_copy = true;
}

static void release_orphan(gpointer orphan) {
    sl_orphan_free(orphan);
}

GPtrArray *sl_orphan_find_all(void) {
    GPtrArray *orphans = g_ptr_array_new_with_free_func(release_orphan);
    g_autofree char *folder = dup_folder();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *entry = NULL; listing && (entry = g_dir_read_name(listing));) {
        if (!g_str_has_suffix(entry, ORIGIN_SUFFIX))
            continue;
        g_autofree char *name = g_strndup(entry, strlen(entry) - strlen(ORIGIN_SUFFIX));
        SlOrphan *files = files_new(name);
        if (lock(files, 0)) {
            if (g_file_test(files->copy_path, G_FILE_TEST_EXISTS))
                g_ptr_array_add(orphans, g_rc_box_acquire(files));
            else
                remove_files(files);
        }
        sl_orphan_free(files);
    }
    return orphans;
}

SlOpened *sl_orphan_open(const SlOrphan *orphan, GError **error) {
    g_autoptr(SlImport) import = sl_import_read_file(orphan->copy_path, error);
    SlOpened *opened = import ? sl_opened_new_from_import(import, error) : NULL;
    if (opened)
        opened->origin = read_origin(orphan);
    else
        (void)g_remove(orphan->origin_path);
    return opened;
}
