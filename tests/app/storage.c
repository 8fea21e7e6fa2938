/* Saving, what can go wrong with it, and recovery after a crash. */
#include "app/fixture.h"
#include "app/session/recovery.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static char *scratch;

typedef struct {
    SlSession *session;
    SlStorage *storage;
    char *path;
    bool is_done;
    GError *error;
    guint notice_count;
} Fixture;

static void set_up(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    g_assert_cmpint(g_mkdir_with_parents(scratch, 0700), ==, 0);
    fixture->path = g_build_filename(scratch, "Зал 1.sightline", NULL);
    fixture->session = sl_session_new();
    fixture->storage = sl_storage_new(fixture->session);
    g_autoptr(SlOpened) opened = test_opened(ROOM);
    sl_storage_open(fixture->storage, opened, false);
}

static void remove_tree(const char *path) {
    g_autoptr(GDir) listing = g_dir_open(path, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *inner = g_build_filename(path, name, NULL);
        remove_tree(inner);
    }
    g_assert_cmpint(g_remove(path), ==, 0);
}

static void tear_down(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    sl_storage_free(fixture->storage);
    g_object_unref(fixture->session);
    g_free(fixture->path);
    g_clear_error(&fixture->error);
    sl_worker_drain_all();
    remove_tree(scratch);
}

static void on_failed(const GError *error, gpointer data) {
    Fixture *fixture = data;
    g_clear_error(&fixture->error);
    fixture->error = error ? g_error_copy(error) : NULL;
    fixture->is_done = true;
}

static void on_saved(G_GNUC_UNUSED const char *path, GPtrArray *notices, const GError *error,
                     gpointer data) {
    Fixture *fixture = data;
    fixture->notice_count = notices->len;
    on_failed(error, data);
}

static void save(Fixture *fixture, const char *path, bool force) {
    fixture->is_done = false;
    sl_storage_save(fixture->storage, path, sl_format_find_writable(path, NULL), force, on_saved,
                    fixture);
    WAIT_UNTIL(fixture->is_done);
}

static void move_first_vertex(const Fixture *fixture, const char *text) {
    g_autoptr(SlPoint) point = test_point(text);
    SlEditor *editor = fixture->session->editor;
    sl_handle_set_clear(&editor->selection);
    sl_editor_select_next(editor, 1);
    sl_editor_move_to(editor, point);
}

static void assert_file_has(const char *path, const char *expected) {
    g_autoptr(SlOpened) opened = test_open_file(path);
    ASSERT_RINGS(opened->drawing, expected);
}

static void test_modified(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    g_assert_false(sl_storage_is_modified(fixture->storage));
    move_first_vertex(fixture, "13 4");
    g_assert_true(sl_storage_is_modified(fixture->storage));
    save(fixture, fixture->path, false);
    g_assert_no_error(fixture->error);
    g_assert_false(sl_storage_is_modified(fixture->storage));
    /* Its walls cross, and it is kept all the same. */
    assert_file_has(fixture->path, "F 13 4 12 0 12 8 0 8");
    sl_editor_step_history(fixture->session->editor, -1);
    g_assert_true(sl_storage_is_modified(fixture->storage));
    sl_editor_step_history(fixture->session->editor, 1);
    g_assert_false(sl_storage_is_modified(fixture->storage));
}

static void test_format_that_rounds(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    g_autofree char *path = g_build_filename(scratch, "room.wkt", NULL);
    move_first_vertex(fixture, "1/3 0");
    save(fixture, path, false);
    g_assert_no_error(fixture->error);
    g_assert_cmpint(fixture->notice_count, >, 0);
    g_assert_true(sl_storage_is_modified(fixture->storage));
    g_assert_null(fixture->storage->origin.path);
}

static void test_changed_by_another(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    save(fixture, fixture->path, false);
    g_assert_true(g_file_set_contents(fixture->path, "3 0 0 1 0 0 1", -1, NULL));
    save(fixture, fixture->path, false);
    g_assert_error(fixture->error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
    assert_file_has(fixture->path, "F 0 0 1 0 0 1");
    save(fixture, fixture->path, true);
    assert_file_has(fixture->path, ROOM);
}

/* A limit on the size of files makes a write fail half-way, as a full disk does. */
static void test_write_fails(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    save(fixture, fixture->path, false);
    move_first_vertex(fixture, "1 1");
    struct rlimit usual;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){40, usual.rlim_max}), ==, 0);
    save(fixture, fixture->path, false);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    g_assert_nonnull(fixture->error);
    g_assert_true(sl_storage_is_modified(fixture->storage));
    assert_file_has(fixture->path, ROOM);
}

static char *recovery_folder(void) {
    return g_build_filename(g_get_user_state_dir(), "sightline", "recovery", NULL);
}

static char *find_copy(void) {
    g_autofree char *folder = recovery_folder();
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));)
        if (g_str_has_suffix(name, ".sightline"))
            return g_build_filename(folder, name, NULL);
    return NULL;
}

static guint count_orphans(void) {
    g_autoptr(GPtrArray) orphans = sl_orphan_find_all();
    return orphans->len;
}

static void test_copy_follows_work(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    SlRecovery *recovery = sl_recovery_new(fixture->storage, on_failed, fixture);
    move_first_vertex(fixture, "1 1");
    g_autofree char *copy = NULL;
    WAIT_UNTIL((copy = find_copy()));
    assert_file_has(copy, "F 1 1 12 0 12 8 0 8");
    g_assert_cmpint(count_orphans(), ==, 0);
    save(fixture, fixture->path, false);
    WAIT_UNTIL(!g_file_test(copy, G_FILE_TEST_EXISTS));

    move_first_vertex(fixture, "2 2");
    WAIT_UNTIL(g_file_test(copy, G_FILE_TEST_EXISTS));
    sl_recovery_free(recovery);
    sl_worker_drain_all();
    g_assert_false(g_file_test(copy, G_FILE_TEST_EXISTS));
}

static void write_in(const char *folder, const char *name, const char *text) {
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_assert_cmpint(g_mkdir_with_parents(folder, 0700), ==, 0);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void test_damaged_copy(G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    g_autofree char *folder = recovery_folder();
    write_in(folder, "a.origin", "");
    write_in(folder, "a.sightline", "{\"format\": \"sightline\", \"vers");
    GPtrArray *orphans = sl_orphan_find_all();
    g_assert_cmpint(orphans->len, ==, 1);
    g_assert_cmpint(count_orphans(), ==, 0);
    g_autoptr(GError) error = NULL;
    g_assert_null(sl_orphan_open(orphans->pdata[0], &error));
    g_assert_nonnull(error);
    g_ptr_array_unref(orphans);
    g_assert_cmpint(count_orphans(), ==, 0);
    g_autofree char *copy = find_copy();
    g_assert_nonnull(copy);
}

static void test_no_place_for_copy(Fixture *fixture, G_GNUC_UNUSED gconstpointer data) {
    write_in(g_get_user_state_dir(), "sightline", "a file in the folder's way");
    SlRecovery *recovery = sl_recovery_new(fixture->storage, on_failed, fixture);
    move_first_vertex(fixture, "1 1");
    WAIT_UNTIL(fixture->is_done);
    g_assert_error(fixture->error, G_FILE_ERROR, G_FILE_ERROR_NOTDIR);
    sl_recovery_free(recovery);
}

static void add(const char *name, void (*test)(Fixture *, gconstpointer)) {
    g_test_add(name, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    scratch = g_dir_make_tmp("sightline-storage-XXXXXX", NULL);
    g_assert_nonnull(scratch);
    g_setenv("XDG_STATE_HOME", scratch, TRUE);
    g_assert_cmpstr(g_get_user_state_dir(), ==, scratch);
    add("/storage/modified", test_modified);
    add("/storage/format-that-rounds", test_format_that_rounds);
    add("/storage/changed-by-another", test_changed_by_another);
    add("/storage/write-fails", test_write_fails);
    add("/recovery/copy-follows-work", test_copy_follows_work);
    add("/recovery/damaged-copy", test_damaged_copy);
    add("/recovery/no-place-for-copy", test_no_place_for_copy);
    return g_test_run();
}
