/* Visibility polygons against CGAL's exact triangular expansion, from the same points. Both sides
 * locate the point and build the polygon; neither counts the triangulation. */
#include <stdio.h> /* before GMP, for gmp_fprintf() */

#include "geometry/gallery/mesh.h"
#include "geometry/visibility/view.h"
#include "measure.h"

#include <glib/gstdio.h>

enum {
    SKIPPED = 77,
    POINTS_OF_EACH_KIND = 150,
};

static char *run_for_output(const char **argv) {
    g_autofree char *output = NULL;
    int status = 1;
    g_spawn_sync(NULL, (char **)argv, NULL, 0, NULL, NULL, &output, NULL, &status, NULL);
    return status == 0 ? g_strchomp(g_steal_pointer(&output)) : NULL;
}

/* Vertices, middles of edges of the triangulation, and points inside triangles. */
static SlPointList *choose_points(const SlGallery *gallery) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    SlPointList *points = sl_point_list_new();
    for (int i = 0; i < POINTS_OF_EACH_KIND; i++) {
        const int h = g_rand_int_range(random, 0, 3 * mesh->triangle_count);
        const SlPoint *apex = sl_mesh_origin(mesh, sl_mesh_previous(h))->point;
        SlPoint *middle =
            sl_point_new_midpoint(sl_mesh_origin(mesh, h)->point, sl_mesh_target(mesh, h)->point);
        sl_point_list_add(points, apex);
        sl_point_list_take(points, middle);
        sl_point_list_take(points, sl_point_new_midpoint(apex, middle));
    }
    return points;
}

static double time_ours(const SlGallery *gallery, const SlPointList *points) {
    g_autoptr(SlShape) polygons = sl_shape_new();
    const gint64 start = g_get_monotonic_time();
    for (int i = 0; i < points->count; i++) {
        g_autoptr(SlView) view = sl_view_new(gallery, points->items[i]);
        sl_view_trace(view, polygons);
    }
    return (double)(g_get_monotonic_time() - start) / points->count;
}

static double time_cgal(const char *oracle, const char *gallery_path, const SlPointList *points) {
    g_autofree char *path = NULL;
    FILE *file = fdopen(g_file_open_tmp("sightline-points-XXXXXX", &path, NULL), "w");
    fprintf(file, "%d\n", points->count);
    for (int i = 0; i < points->count; i++)
        gmp_fprintf(file, "%Qd %Qd\n", points->items[i]->x, points->items[i]->y);
    fclose(file);
    g_autofree char *output =
        run_for_output((const char *[]){oracle, "time", gallery_path, path, NULL});
    g_unlink(path);
    if (output == NULL)
        g_error("CGAL failed on %s", gallery_path);
    return g_ascii_strtod(output, NULL);
}

int main(void) {
    static const char *const samples[][2] = {
        {"simple", "2500"}, {"ortho", "2500"},        {"koch", "2500"},
        {"spike", "5000"},  {"simple-holes", "1000"}, {"ortho-holes", "1000"},
    };
    g_autofree char *checker = find_shared("tools/check-answer");
    g_autofree char *oracle =
        checker ? run_for_output((const char *[]){checker, "--oracle", NULL}) : NULL;
    if (oracle == NULL) {
        puts("The benchmark's galleries or CGAL are absent.");
        return SKIPPED;
    }
    puts("| Gallery | CGAL (microseconds) | Sightline (microseconds) | Times faster "
         "|\n|---|--:|--:|--:|");
    for (size_t i = 0; i < G_N_ELEMENTS(samples); i++) {
        g_autofree char *name = g_strdup_printf("galleries/%s/%s-%s-1.pol", samples[i][0],
                                                samples[i][0], samples[i][1]);
        g_autofree char *path = find_shared(name);
        g_autoptr(SlGallery) gallery = read_gallery(path);
        g_autoptr(SlPointList) points = choose_points(gallery);
        const double ours = time_ours(gallery, points);
        const double theirs = time_cgal(oracle, path, points);
        printf("| %s-%s-1 | %.1f | %.1f | %.1f |\n", samples[i][0], samples[i][1], theirs, ours,
               theirs / ours);
    }
    return 0;
}
