#include "measure.h"

#include "formats/import.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *find_value(const char *json, const char *key) {
    g_autofree char *quoted = g_strdup_printf("\"%s\":", key);
    const char *found = strstr(json, quoted);
    if (found == NULL)
        g_error("the answer has no %s", key);
    return found + strlen(quoted);
}

static int read_number(const char *json, const char *key) {
    return (int)g_ascii_strtoll(find_value(json, key), NULL, 10);
}

static double to_seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / G_USEC_PER_SEC;
}

Measurement measure_solve(const char *path, int threads, int time_limit) {
    return measure_solve_with(path, threads, time_limit, NULL);
}

Measurement measure_solve_with(const char *path, int threads, int time_limit, const char *flag) {
    g_autofree char *thread_flag = g_strdup_printf("--threads=%d", threads);
    g_autofree char *limit_flag = g_strdup_printf("--time-limit=%d", time_limit);
    const char *argv[] = {
        g_getenv("SIGHTLINE_CLI"), "solve", path, "--json", thread_flag, limit_flag, flag, NULL};
    const gint64 start = g_get_monotonic_time();
    GPid child = 0;
    int output = -1;
    g_autoptr(GError) error = NULL;
    /* Leaving descriptors open lets GLib spawn without copying this process. */
    if (!g_spawn_async_with_pipes(NULL, (char **)argv, NULL,
                                  G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_LEAVE_DESCRIPTORS_OPEN |
                                      G_SPAWN_CLOEXEC_PIPES,
                                  NULL, NULL, &child, NULL, &output, NULL, &error))
        g_error("%s", error->message);
    g_autoptr(GString) json = g_string_new(NULL);
    char buffer[65536];
    for (ssize_t size = 0; (size = read(output, buffer, sizeof buffer)) > 0;)
        g_string_append_len(json, buffer, size);
    close(output);
    int status = 0;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0 || status != 0)
        g_error("%s was not solved", path);

    const char *guards = find_value(json->str, "guards");
    g_autofree char *points = g_strndup(guards, find_value(json->str, "method") - guards);
    return (Measurement){
        .lower_bound = read_number(json->str, "lower_bound"),
        .upper_bound = read_number(json->str, "upper_bound"),
        .iterations = read_number(json->str, "iterations"),
        .cpu_seconds = to_seconds(usage.ru_utime) + to_seconds(usage.ru_stime),
        .wall_seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC,
        .megabytes = (double)usage.ru_maxrss / 1024,
        .answer_hash = g_str_hash(points),
    };
}

static int compare_cpu(const void *first, const void *second) {
    const Measurement *a = first;
    const Measurement *b = second;
    return (a->cpu_seconds > b->cpu_seconds) - (a->cpu_seconds < b->cpu_seconds);
}

Measurement measure_solve_median(const char *path, int threads, int time_limit, int runs) {
    g_autofree Measurement *all = g_new(Measurement, runs);
    for (int i = 0; i < runs; i++)
        all[i] = measure_solve(path, threads, time_limit);
    qsort(all, runs, sizeof *all, compare_cpu);
    return all[runs / 2];
}

char *find_shared(const char *name) {
    const char *shared = g_getenv("SIGHTLINE_SHARED");
    g_autofree char *path = shared != NULL ? g_build_filename(shared, name, NULL) : NULL;
    return path != NULL && g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

static void add_galleries(GPtrArray *paths, const char *folder) {
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name = NULL; listing != NULL && (name = g_dir_read_name(listing)) != NULL;) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_has_suffix(name, ".pol"))
            g_ptr_array_add(paths, g_steal_pointer(&path));
        else
            add_galleries(paths, path);
    }
}

static int compare_paths(gconstpointer a, gconstpointer b) {
    g_autofree char *first = g_utf8_collate_key_for_filename(*(char *const *)a, -1);
    g_autofree char *second = g_utf8_collate_key_for_filename(*(char *const *)b, -1);
    return strcmp(first, second);
}

GPtrArray *list_galleries(void) {
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *folder = find_shared("galleries");
    if (folder != NULL)
        add_galleries(paths, folder);
    g_ptr_array_sort(paths, compare_paths);
    return paths;
}

char *dup_group_name(const char *path) {
    if (strstr(path, "/named/") != NULL)
        return g_strdup("named");
    char *name = g_path_get_basename(path);
    *strrchr(name, '-') = '\0';
    return name;
}

SlGallery *read_gallery(const char *path) {
    g_autoptr(GError) error = NULL;
    g_autoptr(SlImport) import = sl_import_read_file(path, &error);
    g_autoptr(SlDocument) document =
        import ? sl_import_to_document(import, NULL, NULL, &error) : NULL;
    SlGallery *gallery = document != NULL ? sl_gallery_new(document->plan, NULL, &error) : NULL;
    if (gallery == NULL)
        g_error("%s", error->message);
    return gallery;
}
