/* Whole files in and out. Plain system calls, since starting GIO costs more than a small solve. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The path "-" is standard input or output, and messages start with the name. */

/* What messages call the file, as valid UTF-8. The caller frees it. */
char *sl_file_dup_display_name(const char *path);
GBytes *sl_file_read(const char *path, GError **error);
/* NULL for standard input, pipes and devices. The caller frees it. */
char *sl_file_dup_folder(const char *path);
/* Reads a regular file that another names, if it lies in `folder` or below once links are followed.
 * Failing that, the last part of an absolute path is tried. Messages name no file. */
GBytes *sl_file_read_below(const char *folder, const char *name, GError **error);
/* Atomic: a failure leaves the old file whole. Follows links and keeps the file's permissions. */
bool sl_file_write(const char *path, GBytes *contents, GError **error);
/* Before long work: fails if it is plain already that sl_file_write() would. */
bool sl_file_check_writable(const char *path, GError **error);
/* Whether both paths lead to one regular file. */
bool sl_file_is_same(const char *a, const char *b);
