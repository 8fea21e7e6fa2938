/* `sightline-cli verify` on the field's benchmark, with certificates and without. */
#include "measure.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/resource.h>

enum {
    SKIPPED = 77,
    /* With a certificate: the seconds for a gallery of up to so many vertices, and for the rest. */
    SMALL_VERTICES = 1000,
    SMALL_SECONDS = 5,
    LARGE_SECONDS = 60,
};

/* The worst of one class and size. */
typedef struct {
    int count, in_time;
    double certified_seconds, searched_seconds, kilobytes;
} Group;

static double count_child_seconds(void) {
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / G_USEC_PER_SEC;
}

/* The CPU seconds of a command, which must succeed. `flag` may be NULL. */
static double run(const char *command, const char *gallery, const char *argument,
                  const char *flag) {
    const char *argv[] = {g_getenv("SIGHTLINE_CLI"), command, gallery, argument, flag, NULL};
    const double start = count_child_seconds();
    g_autofree char *output = NULL;
    int status = 0;
    if (!g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL,
                      &status, NULL) ||
        status != 0)
        g_error("%s %s failed: %s", command, gallery, output != NULL ? output : "");
    return count_child_seconds() - start;
}

static void measure(const char *path, const char *folder, Group *group) {
    g_autofree char *answer = g_build_filename(folder, "answer.json", NULL);
    g_autofree char *proof = g_build_filename(folder, "proof", NULL);
    g_autofree char *answer_flag = g_strconcat("--output=", answer, NULL);
    g_autofree char *proof_flag = g_strconcat("--certificate=", proof, NULL);
    run("solve", path, answer_flag, proof_flag);
    const double certified = run("verify", path, answer, proof_flag);
    const double searched = run("verify", path, answer, NULL);
    GStatBuf facts = {0};
    g_stat(proof, &facts);
    g_remove(answer);
    g_remove(proof);

    g_autoptr(SlGallery) gallery = read_gallery(path);
    const bool is_small = sl_gallery_get_vertices(gallery)->count <= SMALL_VERTICES;
    group->count++;
    group->in_time += certified <= (is_small ? SMALL_SECONDS : LARGE_SECONDS);
    group->certified_seconds = MAX(group->certified_seconds, certified);
    group->searched_seconds = MAX(group->searched_seconds, searched);
    group->kilobytes = MAX(group->kilobytes, (double)facts.st_size / 1000);
}

int main(void) {
    g_autoptr(GPtrArray) paths = list_galleries();
    if (paths->len == 0)
        return SKIPPED;
    g_autofree char *folder = g_dir_make_tmp("sightline-XXXXXX", NULL);
    puts("| Galleries | In time | Slowest with a certificate (s) | Without (s) | Largest "
         "certificate (kB) |\n|---|--:|--:|--:|--:|");
    Group group = {0};
    guint in_time = 0;
    for (guint i = 0; i < paths->len; i++) {
        measure(paths->pdata[i], folder, &group);
        g_autofree char *name = dup_group_name(paths->pdata[i]);
        g_autofree char *next = i + 1 < paths->len ? dup_group_name(paths->pdata[i + 1]) : NULL;
        if (g_strcmp0(name, next) == 0)
            continue;
        printf("| %s | %d of %d | %.3f | %.3f | %.0f |\n", name, group.in_time, group.count,
               group.certified_seconds, group.searched_seconds, group.kilobytes);
        in_time += group.in_time;
        group = (Group){0};
    }
    g_rmdir(folder);
    printf("\nWith certificates, %u of %u verify within %d s, or %d s above %d vertices.\n",
           in_time, paths->len, SMALL_SECONDS, LARGE_SECONDS, SMALL_VERTICES);
    return in_time == paths->len ? 0 : 1;
}
