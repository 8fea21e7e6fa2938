#include "formats/text/file.h"

#include "formats/text/capacity.h"
#include "formats/text/format-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    PIPE_CHUNK = 1 << 16,
    MAX_LINKS = 40, /* in a row, as Linux allows */
};

static bool is_standard_stream(const char *path) {
    return g_str_equal(path, "-");
}

char *sl_file_dup_display_name(const char *path) {
    return is_standard_stream(path) ? g_strdup(_("standard input")) : g_utf8_make_valid(path, -1);
}

/* These functions return 0 or an errno value. */
static int read_all(int file, GByteArray *contents) {
    struct stat status;
    if (fstat(file, &status) != 0)
        return errno;
    if (status.st_size > SL_MAX_FILE_BYTES)
        return EFBIG;
    guint length = 0;
    g_byte_array_set_size(contents, status.st_size > 0 ? (guint)status.st_size + 1 : PIPE_CHUNK);
    while (length <= SL_MAX_FILE_BYTES) {
        if (length == contents->len)
            g_byte_array_set_size(contents, length + PIPE_CHUNK);
        ssize_t count = read(file, contents->data + length, contents->len - length);
        if (count == 0) {
            g_byte_array_set_size(contents, length);
            return 0;
        }
        if (count < 0 && errno != EINTR)
            return errno;
        length += (guint)MAX(count, 0);
    }
    return EFBIG;
}

GBytes *sl_file_read(const char *path, GError **error) {
    g_autoptr(GByteArray) contents = g_byte_array_new();
    int file = is_standard_stream(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    int failure = file < 0 ? errno : read_all(file, contents);
    if (file >= 0)
        close(file);
    if (failure == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&contents));

    g_autofree char *name = sl_file_dup_display_name(path);
    if (failure == EFBIG)
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("%s: the file is larger than the limit of %d MB"), name,
                       SL_MAX_FILE_BYTES >> 20);
    else
        g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(failure),
                    _("%s: cannot read the file: %s"), name, g_strerror(failure));
    return NULL;
}

char *sl_file_dup_folder(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path);
    const bool is_file = !is_standard_stream(path) && !g_str_equal(folder, "/dev") &&
                         !g_str_equal(folder, "/dev/fd") &&
                         g_file_test(path, G_FILE_TEST_IS_REGULAR);
    return is_file ? g_steal_pointer(&folder) : NULL;
}

/* -1 on failure. Neither a link put there meanwhile nor a pipe is opened. */
static int open_below(const char *root, const char *name) {
    g_autofree char *path = g_build_filename(g_path_is_absolute(name) ? "/" : root, name, NULL);
    g_autofree char *real = realpath(path, NULL);
    g_autofree char *prefix = g_build_filename(root, "/", NULL);
    if (!real || !g_str_has_prefix(real, prefix) || !g_file_test(real, G_FILE_TEST_IS_REGULAR))
        return -1;
    return open(real, O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
}

GBytes *sl_file_read_below(const char *folder, const char *name, GError **error) {
    g_autofree char *root = folder ? realpath(folder, NULL) : NULL;
    if (!root) {
        sl_format_fail(
            error, SL_FORMAT_ERROR_BROKEN,
            _("a map that is piped or pasted has no folder to hold this; open its file"));
        return NULL;
    }
    int file = open_below(root, name);
    /* Maps are saved with absolute paths, and then moved. */
    if (file < 0 && g_path_is_absolute(name))
        file = open_below(root, strrchr(name, '/') + 1);
    if (file < 0) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("no such file can be read in the map's own folder or below it"));
        return NULL;
    }
    g_autoptr(GByteArray) contents = g_byte_array_new();
    const int failure = read_all(file, contents);
    close(file);
    if (failure == 0)
        return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
    g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(failure),
                        g_strerror(failure));
    return NULL;
}

static int write_all(int file, GBytes *contents) {
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    for (gsize done = 0; done < size;) {
        ssize_t count = write(file, data + done, size - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += (gsize)MAX(count, 0);
    }
    return 0;
}

/* For a device or a pipe, which must not be replaced. */
static int write_in_place(const char *path, GBytes *contents) {
    int file = open(path, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return errno;
    int failure = write_all(file, contents);
    close(file);
    return failure;
}

static int write_and_rename(const char *path, GBytes *contents, const struct stat *old) {
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *draft = g_build_filename(folder, ".sightline-XXXXXX", NULL);
    int file = g_mkstemp_full(draft, O_WRONLY | O_CLOEXEC, 0666);
    if (file < 0)
        return errno;
    /* Not every file system has permissions, so a failure here is no reason to stop. */
    if (old)
        fchmod(file, old->st_mode & 0777);
    int failure = write_all(file, contents);
    if (failure == 0 && fsync(file) != 0 && errno != EINVAL)
        failure = errno;
    if (close(file) != 0 && failure == 0)
        failure = errno;
    if (failure == 0 && rename(draft, path) != 0)
        failure = errno;
    if (failure != 0)
        unlink(draft);
    return failure;
}

/* A link that leads nowhere yet stays, and the file is made where it leads. */
static int write_new(const char *path, GBytes *contents) {
    g_autofree char *place = g_strdup(path);
    for (int links = 0; links <= MAX_LINKS; links++) {
        g_autofree char *target = g_file_read_link(place, NULL);
        if (!target)
            return write_and_rename(place, contents, NULL);
        g_autofree char *folder = g_path_get_dirname(place);
        g_free(place);
        place = g_build_filename(g_path_is_absolute(target) ? "/" : folder, target, NULL);
    }
    return ELOOP;
}

static int write_path(const char *path, GBytes *contents) {
    if (is_standard_stream(path))
        return fflush(stdout) != 0 ? errno : write_all(STDOUT_FILENO, contents);
    struct stat old;
    if (stat(path, &old) != 0)
        return errno == ENOENT ? write_new(path, contents) : errno;
    if (!S_ISREG(old.st_mode))
        return write_in_place(path, contents);
    if (access(path, W_OK) != 0)
        return errno;
    g_autofree char *target = realpath(path, NULL);
    return target ? write_and_rename(target, contents, &old) : errno;
}

static bool report_writing(const char *path, int failure, GError **error) {
    if (failure == 0)
        return true;
    g_autofree char *name =
        is_standard_stream(path) ? g_strdup(_("standard output")) : sl_file_dup_display_name(path);
    g_set_error(error, G_FILE_ERROR, (int)g_file_error_from_errno(failure),
                _("%s: cannot write the file: %s"), name, g_strerror(failure));
    return false;
}

bool sl_file_write(const char *path, GBytes *contents, GError **error) {
    return report_writing(path, write_path(path, contents), error);
}

bool sl_file_check_writable(const char *path, GError **error) {
    g_autofree char *folder = g_path_get_dirname(path);
    if (is_standard_stream(path))
        return true;
    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        return report_writing(path, EISDIR, error);
    return access(path, W_OK) == 0 || (errno == ENOENT && access(folder, W_OK) == 0) ||
           report_writing(path, errno, error);
}

bool sl_file_is_same(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
