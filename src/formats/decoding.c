#define _GNU_SOURCE /* for memfd_create() */
#include "formats/decoding.h"

#include "formats/text/format-error.h"
#include "formats/text/text.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define DECODER_NAME "sightline-decoder"

bool sl_bytes_start_with(GBytes *bytes, const char *start) {
    return g_bytes_get_size(bytes) >= strlen(start) &&
           memcmp(g_bytes_get_data(bytes, NULL), start, strlen(start)) == 0;
}

bool sl_capacity_check_pixels(int width, int height, GError **error) {
    return (gint64)width * height <= SL_MAX_PIXELS ||
           sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                          _("%d × %d pixels are more than the limit of %d million"), width, height,
                          SL_MAX_PIXELS / 1000000);
}

/* Near this program and of the same owner, or else where it was to be installed. */
static char *find_decoder(void) {
    static const char *const folders[] = {
        ".", SL_DECODER_FROM_BINDIR,
        /* In the build tree: from the programs, the tests and the benchmarks. */
        "../formats/decoder", "../src/formats/decoder", "../../src/formats/decoder"};
    g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *base = self ? g_path_get_dirname(self) : NULL;
    struct stat own;
    for (gsize i = 0; i < G_N_ELEMENTS(folders) && self && stat(self, &own) == 0; i++) {
        g_autofree char *path = g_build_filename(base, folders[i], DECODER_NAME, NULL);
        struct stat other;
        if (stat(path, &other) == 0 && other.st_uid == own.st_uid)
            return g_steal_pointer(&path);
    }
    return g_build_filename(SL_DECODER_DIR, DECODER_NAME, NULL);
}

static FILE *open_memory_file(void) {
    const int file = memfd_create(DECODER_NAME, MFD_CLOEXEC);
    return file >= 0 ? fdopen(file, "w+") : NULL;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FILE, fclose)

static GBytes *exchange(SlDecoderJob job, int number, GBytes *file, GError **error) {
    g_autoptr(FILE) input = open_memory_file();
    g_autoptr(FILE) output = open_memory_file();
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(file, &size);
    if (!input || !output || fwrite(bytes, 1, size, input) != size || fflush(input) != 0) {
        g_set_error_literal(error, G_FILE_ERROR, (int)g_file_error_from_errno(errno),
                            g_strerror(errno));
        return NULL;
    }
    g_autofree char *program = find_decoder();
    g_autofree char *job_text = g_strdup_printf("%d", (int)job);
    g_autofree char *number_text = g_strdup_printf("%d", number);
    GPid child = 0;
    if (!g_spawn_async_with_fds(NULL, (char *[]){program, job_text, number_text, NULL}, NULL,
                                G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL,
                                &child, fileno(input), fileno(output), -1, error))
        return NULL;
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    g_autoptr(GMappedFile) reply = g_mapped_file_new_from_fd(fileno(output), FALSE, NULL);
    if (status == 0 && reply && g_mapped_file_get_length(reply) >= sizeof(SlDecoderReply))
        return g_mapped_file_get_bytes(reply);
    sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                   _("the file is damaged, or decoding it takes more than the limit of %d seconds "
                     "or %d MB"),
                   SL_MAX_DECODER_SECONDS, SL_MAX_DECODER_MEGABYTES);
    return NULL;
}

static bool check_reply(const SlDecoderReply *reply, int number, GBytes *data, GError **error) {
    gsize size = 0;
    const char *text = g_bytes_get_data(data, &size);
    switch (reply->status) {
    case SL_DECODER_LOCKED:
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                              _("the file needs a password; save a copy without one"));
    case SL_DECODER_NO_SUCH_PAGE:
        return sl_format_fail(error, SL_FORMAT_ERROR_NO_SUCH_NAME,
                              _("there is no page %d; the last is page %d"), number,
                              reply->page_count);
    case SL_DECODER_TOO_MANY_PAGES:
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("the file has more pages than the limit of %d"), SL_MAX_PAGES);
    case SL_DECODER_TOO_MANY_BYTES:
        return sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                              _("the file unpacks to more than the limit of %d MB"),
                              SL_MAX_DECODED_BYTES >> 20);
    default:
        break;
    }
    if (!sl_capacity_check_pixels(reply->width, reply->height, error))
        return false;
    if (reply->status == SL_DECODER_DONE && reply->width >= 0 && reply->height >= 0 &&
        size >= (gsize)reply->width * (gsize)reply->height)
        return true;
    g_autofree char *cause = sl_text_clean(size > 0 ? text : "", (gssize)size);
    return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the file is damaged (%s)"), cause);
}

GBytes *sl_decoder_run(SlDecoderJob job, int number, GBytes *file, SlDecoderReply *reply,
                       GError **error) {
    g_autoptr(GBytes) all = exchange(job, number, file, error);
    if (!all)
        return NULL;
    memcpy(reply, g_bytes_get_data(all, NULL), sizeof *reply);
    g_autoptr(GBytes) data =
        g_bytes_new_from_bytes(all, sizeof *reply, g_bytes_get_size(all) - sizeof *reply);
    return check_reply(reply, number, data, error) ? g_steal_pointer(&data) : NULL;
}
