#include "running.h"

#include <glib/gstdio.h>

static char *program;
static char *scratch;

void clear_run(Run *run) {
    g_free(run->out);
    g_free(run->err);
}

GSubprocess *start(GSubprocessLauncher *launcher, const char *arguments) {
    g_auto(GStrv) words = g_strsplit(arguments, " ", -1);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_add(builder, program);
    for (char **word = words; *word; word++) {
        g_autofree char *path = g_build_filename(scratch, *word + 1, NULL);
        g_strv_builder_add(builder, **word == '@' ? path : *word);
    }
    g_auto(GStrv) argv = g_strv_builder_end(builder);
    g_autoptr(GError) error = NULL;
    g_subprocess_launcher_set_cwd(launcher, g_test_get_dir(G_TEST_DIST));
    GSubprocess *process =
        g_subprocess_launcher_spawnv(launcher, (const char *const *)argv, &error);
    g_assert_no_error(error);
    return process;
}

Run finish(GSubprocess *process, const char *input) {
    Run run = {0};
    g_assert_true(g_subprocess_communicate_utf8(process, input, NULL, &run.out, &run.err, NULL));
    g_assert_true(g_subprocess_get_if_exited(process));
    run.status = g_subprocess_get_exit_status(process);
    return run;
}

Run run_with(const char *arguments, const char *input) {
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE |
                                  (input ? G_SUBPROCESS_FLAGS_STDIN_PIPE : 0));
    g_autoptr(GSubprocess) process = start(launcher, arguments);
    return finish(process, input);
}

void assert_matches(const char *text, const char *pattern) {
    if (!g_regex_match_simple(pattern, text, G_REGEX_DOLLAR_ENDONLY, 0))
        g_error("“%s” does not match “%s”", text, pattern);
}

void expect_with(const char *arguments, const char *input, int status, const char *out,
                 const char *err) {
    g_test_message("%s", arguments);
    g_auto(Run) run = run_with(arguments, input);
    assert_matches(run.err, err);
    assert_matches(run.out, out);
    g_assert_cmpint(run.status, ==, status);
}

void expect(const char *arguments, const char *out) {
    expect_with(arguments, NULL, 0, out, "^$");
}

void expect_refusal(const char *arguments, const char *cause) {
    g_autofree char *pattern = g_strdup_printf("^sightline-cli: .*%s.*\n$", cause);
    expect_with(arguments, NULL, 2, "^$", pattern);
}

char *dup_scratch_path(const char *name) {
    return g_build_filename(scratch, name, NULL);
}

void write_scratch(const char *name, const char *text) {
    g_autofree char *path = dup_scratch_path(name);
    g_assert_true(g_file_set_contents_full(path, text, -1, G_FILE_SET_CONTENTS_NONE, 0644, NULL));
}

static void remove_scratch(void) {
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    for (const char *name = NULL; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);
        g_remove(path);
    }
    g_rmdir(scratch);
    g_free(scratch);
}

int run_cli_tests(void) {
    program = g_test_build_filename(G_TEST_BUILT, "..", "src", "cli", "sightline-cli", NULL);
    scratch = g_dir_make_tmp(NULL, NULL);
    const int status = g_test_run();
    remove_scratch();
    g_free(program);
    return status;
}
