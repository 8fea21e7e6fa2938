/* Runs sightline-cli in tests/, with a scratch folder. In `arguments`, spaces part the words, and a
 * leading @ stands for that folder. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef struct {
    int status;
    char *out, *err;
} Run;

void clear_run(Run *run);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, clear_run)

/* g_test_run() with the scratch folder around it. */
int run_cli_tests(void);
/* The caller frees it. */
char *dup_scratch_path(const char *name);
void write_scratch(const char *name, const char *text);

GSubprocess *start(GSubprocessLauncher *launcher, const char *arguments);
/* `input` may be NULL. */
Run finish(GSubprocess *process, const char *input);
Run run_with(const char *arguments, const char *input);

void assert_matches(const char *text, const char *pattern);
/* `out` and `err` are patterns. */
void expect_with(const char *arguments, const char *input, int status, const char *out,
                 const char *err);
void expect(const char *arguments, const char *out);
/* One line on standard error, and nothing else. */
void expect_refusal(const char *arguments, const char *cause);
