/* How long a proof takes, and how small it gets: the museum, and the first gallery of each class
 * and size up to 1,000 vertices. */
#include "measure.h"
#include "solver/proof/proof-words.h"
#include "solver/solve.h"

#include <stdio.h>
#include <time.h>

enum {
    MOST_VERTICES = 1000,
    SOLVE_SECONDS = 10,
};

static const double museum_target = 1; /* seconds */

/* Returns its CPU seconds. */
static double print_row(const char *path) {
    g_autoptr(SlGallery) gallery = read_gallery(path);
    if (sl_gallery_get_vertices(gallery)->count > MOST_VERTICES)
        return 0;
    SlOptions options = sl_options_default();
    options.time_limit = SOLVE_SECONDS;
    g_autoptr(SlAnswer) answer = sl_solve(gallery, &options, NULL, NULL, NULL, NULL);
    const SlProofRequest request = sl_proof_request_for_answer(answer);
    const clock_t start = clock();
    g_autoptr(SlProof) proof = sl_proof_new(gallery, &request, NULL, NULL);
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    g_autofree char *name = g_path_get_basename(path);
    printf("| %s | %d | %d | %d | %s | %s | %.3f |\n", name, proof->bound, answer->witnesses->count,
           proof->witnesses->count, sl_argument_get_name(sl_proof_get_argument(proof)),
           proof->is_minimal ? "yes" : "no", seconds);
    return seconds;
}

int main(void) {
    puts("| Gallery | Bound | Witnesses | In the proof | Hardest reason | Minimal | CPU s |\n"
         "|---|---|---|---|---|---|---|");
    g_autofree char *museum = g_build_filename(g_getenv("G_TEST_SRCDIR"), "..", "data", "examples",
                                               "museum.sightline", NULL);
    const double seconds = print_row(museum);
    g_autoptr(GPtrArray) paths = list_galleries();
    for (guint i = 0; i < paths->len; i++)
        if (g_str_has_suffix(paths->pdata[i], "00-1.pol"))
            print_row(paths->pdata[i]);
    printf("\nThe museum takes %.3f s, against a target of %.0f s.\n", seconds, museum_target);
    return seconds < museum_target ? 0 : 1;
}
