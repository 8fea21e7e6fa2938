/* Fisk, "A short proof of Chvátal's watchman theorem" (1978), with O'Rourke's channels for holes.
 *
 * A walk from triangle to triangle spans a tree, and each step forces one colour. The diagonals
 * that it does not cross are the channels, one per hole. Cut open, they leave a simple polygon in
 * which their ends count twice, so it has n + 2h corners. */
#include "geometry/gallery/mesh.h"
#include "solver/run.h"

#include <glib/gi18n-lib.h>

enum {
    COLORING_STEPS = 24 /* at most, so a large gallery is coloured in batches */
};

typedef enum {
    LINE_TRIANGLES,
    LINE_CHANNELS,
    LINE_COLORS,
    LINE_CLASS,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_TRIANGLES] = {0, N_("Cut the gallery into triangles"), SL_STEP_TRIANGULATION},
    [LINE_CHANNELS] = {0, N_("Cut a channel to each hole"), SL_STEP_CHANNELS},
    [LINE_COLORS] = {0, N_("Give each triangle’s corners three colours"), SL_STEP_COLORING},
    [LINE_CLASS] = {0, N_("Put guards on the rarest colour"), SL_STEP_SMALLEST_CLASS},
    [LINE_END] = {0, N_("Return the best cover"), SL_STEP_FINISHED},
};

typedef struct {
    const SlMesh *mesh;
    int *colors;         /* per half-edge, that of its origin; SL_NONE at first */
    SlIntVector corners; /* of the cut polygon, as half-edges, in the order of colouring */
    SlIntVector channels;
} Coloring;

static void color_corner(Coloring *self, int half_edge, int color) {
    self->colors[half_edge] = color;
    SL_VECTOR_PUSH(self->corners, half_edge);
}

/* Breadth first, so that the colours spread evenly. */
static void color_part(Coloring *self, int triangle) {
    g_auto(SlIntVector) exits = {0};
    for (int i = 0; i < SL_COLOR_COUNT; i++) {
        color_corner(self, 3 * triangle + i, i);
        SL_VECTOR_PUSH(exits, 3 * triangle + i);
    }
    for (int next = 0; next < exits.count; next++) {
        const int exit = exits.items[next];
        const int entry = self->mesh->twins[exit];
        if (entry == SL_NONE)
            continue;
        if (self->colors[entry] != SL_NONE) {
            if (exit < entry) /* the walk meets a channel from both sides */
                SL_VECTOR_PUSH(self->channels, exit);
            continue;
        }
        self->colors[entry] = self->colors[sl_mesh_next(exit)];
        self->colors[sl_mesh_next(entry)] = self->colors[exit];
        color_corner(self, sl_mesh_previous(entry), self->colors[sl_mesh_previous(exit)]);
        SL_VECTOR_PUSH(exits, sl_mesh_next(entry));
        SL_VECTOR_PUSH(exits, sl_mesh_previous(entry));
    }
}

/* Each separate part has a rarest colour of its own, which is renamed 0 in its corners. */
static void put_rarest_first(Coloring *self, int first_corner) {
    int counts[SL_COLOR_COUNT] = {0};
    for (int i = first_corner; i < self->corners.count; i++)
        counts[self->colors[self->corners.items[i]]]++;
    int rarest = 0;
    for (int color = 1; color < SL_COLOR_COUNT; color++)
        rarest = counts[color] < counts[rarest] ? color : rarest;
    for (int i = first_corner; i < self->corners.count; i++) {
        int *color = &self->colors[self->corners.items[i]];
        *color = (*color + SL_COLOR_COUNT - rarest) % SL_COLOR_COUNT;
    }
}

/* A vertex that stands for several corners has its later ones drawn a little into their triangles.
 */
static GBytes *place_corners(const Coloring *self) {
    const SlMesh *mesh = self->mesh;
    SlColoredCorner *placed = g_new(SlColoredCorner, self->corners.count);
    g_autofree bool *is_taken = g_new0(bool, mesh->vertex_count);
    for (int i = 0; i < self->corners.count; i++) {
        const int h = self->corners.items[i];
        const SlSite *a = sl_mesh_origin(mesh, h);
        const SlSite *b = sl_mesh_target(mesh, h);
        const SlSite *c = sl_mesh_origin(mesh, sl_mesh_previous(h));
        const double inward = is_taken[mesh->origins[h]] ? 0.07 : 0;
        is_taken[mesh->origins[h]] = true;
        placed[i] = (SlColoredCorner){
            {a->x + inward * (b->x + c->x - 2 * a->x), a->y + inward * (b->y + c->y - 2 * a->y)},
            self->colors[h],
            h / 3};
    }
    return g_bytes_new_take(placed, self->corners.count * sizeof *placed);
}

static void show_coloring(const Coloring *self, SlRun *run) {
    run->notes.count = self->mesh->triangle_count;
    sl_run_show(run, LINE_TRIANGLES);
    if (self->channels.count > 0) {
        SlShape *channels = sl_shape_new();
        for (int i = 0; i < self->channels.count; i++)
            sl_mesh_trace_edge(self->mesh, self->channels.items[i], channels);
        sl_notes_take_lines(&run->notes, channels);
        run->notes.count = self->channels.count;
        sl_run_show(run, LINE_CHANNELS);
    }
    run->notes.corners = place_corners(self);
    const int batch = (self->corners.count + COLORING_STEPS - 1) / COLORING_STEPS;
    for (int count = SL_COLOR_COUNT; count < self->corners.count + batch; count += batch) {
        run->notes.count = MIN(count, self->corners.count);
        sl_run_show(run, LINE_COLORS);
    }
}

/* A triangle is convex, so a guard on one of its corners is proof that all of it is seen. */
static bool guards_each_triangle(const SlMesh *mesh, const bool *is_guard) {
    for (const int *v = mesh->origins; v < mesh->origins + 3 * mesh->triangle_count; v += 3)
        if (!is_guard[v[0]] && !is_guard[v[1]] && !is_guard[v[2]])
            return false;
    return true;
}

static void guard_rarest(const Coloring *self, SlRun *run) {
    const SlMesh *mesh = self->mesh;
    g_autofree bool *is_guard = g_new0(bool, mesh->vertex_count);
    sl_run_replace(&run->guards, sl_point_list_new());
    for (int i = 0; i < self->corners.count; i++) {
        const int vertex = mesh->origins[self->corners.items[i]];
        if (self->colors[self->corners.items[i]] == 0 && !is_guard[vertex]) {
            is_guard[vertex] = true;
            sl_point_list_add(run->guards, mesh->sites[vertex].point);
        }
    }
    if (!guards_each_triangle(mesh, is_guard))
        g_error("a triangle lacks a colour");
    sl_run_offer_cover(run, run->guards);
}

/* It takes linear time, and so ends sooner than a cancelled run's cover could be made. */
static bool solve(SlRun *run, G_GNUC_UNUSED GError **error) {
    const SlMesh *mesh = sl_gallery_get_mesh(run->gallery);
    g_autofree int *colors = g_new0(int, 3 * (gsize)mesh->triangle_count);
    for (int h = 0; h < 3 * mesh->triangle_count; h++)
        colors[h] = SL_NONE;
    Coloring self = {.mesh = mesh, .colors = colors};
    for (int triangle = 0; triangle < mesh->triangle_count; triangle++) {
        if (colors[3 * triangle] != SL_NONE)
            continue;
        const int first_corner = self.corners.count;
        color_part(&self, triangle);
        put_rarest_first(&self, first_corner);
    }
    if (run->on_step != NULL)
        show_coloring(&self, run);
    guard_rarest(&self, run);
    sl_run_show(run, LINE_CLASS);
    g_free(self.corners.items);
    g_free(self.channels.items);
    return true;
}

const SlProcedure sl_fisk_procedure = {solve, lines, G_N_ELEMENTS(lines)};
