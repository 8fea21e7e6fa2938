/* What the commands of sightline-cli share. Each has a file, and a row in main.c. */
#pragma once

#include "cli/gallery-input.h"

typedef enum {
    SL_EXIT_DONE = 0,
    SL_EXIT_REJECTED = 1,
    SL_EXIT_BAD_INPUT = 2,
    SL_EXIT_FAILURE = 3,
} SlExit;

/* `context` has the command's usage line and summary; argv[0] is the command's name. */
typedef SlExit (*SlCommandFunc)(GOptionContext *context, int argc, char **argv);

SlExit sl_command_solve(GOptionContext *context, int argc, char **argv);
SlExit sl_command_verify(GOptionContext *context, int argc, char **argv);
SlExit sl_command_info(GOptionContext *context, int argc, char **argv);
SlExit sl_command_convert(GOptionContext *context, int argc, char **argv);
SlExit sl_command_generate(GOptionContext *context, int argc, char **argv);
SlExit sl_command_compare(GOptionContext *context, int argc, char **argv);
SlExit sl_command_export(GOptionContext *context, int argc, char **argv);

/* Adds `entries` (may be NULL), parses the flags, and returns the other arguments, of which there
 * must be `least` to `most`. Help texts are marked N_(). The caller frees the result. */
GStrv sl_cli_parse(GOptionContext *context, const GOptionEntry *entries, int argc, char **argv,
                   int least, int most, GError **error);
/* Prints one line to standard error, after the program's name. */
void sl_cli_complain(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Sets the error that `flag` takes `wanted` and not `text`. Returns false. */
bool sl_cli_refuse_value(const char *flag, const char *wanted, const char *text, GError **error);
/* Reads a flag's whole number. Leaves `value` alone if `text` is NULL. */
bool sl_cli_parse_count(const char *flag, const char *text, guint32 least, guint32 most,
                        guint32 *value, GError **error);
/* Prints the message to standard error and returns `status`. */
SlExit sl_cli_fail(SlExit status, const GError *error);
/* Prints each sentence to standard error after the file's name. */
void sl_cli_print_notices(const char *name, const GPtrArray *notices);
