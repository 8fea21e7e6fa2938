/* The layers of the greedy heuristics and of Fisk's proof. */
#include "figure/scene/compose.h"

#include "figure/scene/guard-shares.h"
#include "geometry/gallery/mesh.h"
#include "geometry/visibility/area-meter.h"

#include <glib/gi18n-lib.h>

static void compose_lines(SlScene *scene, SlLayer layer) {
    gsize size = 0;
    const SlXY *ends = g_bytes_get_data(scene->content->step->notes.lines, &size);
    SlShape *lines = sl_scene_add_layer(scene, layer, SL_FORM_LINES);
    for (gsize i = 0; i < size / sizeof *ends; i += 2)
        sl_shape_add_line(lines, ends[i], ends[i + 1]);
}

bool sl_compose_extensions(SlScene *scene, G_GNUC_UNUSED const SlDerivation *from,
                           G_GNUC_UNUSED GError **error) {
    compose_lines(scene, SL_LAYER_EXTENSIONS);
    return true;
}

bool sl_compose_pieces(SlScene *scene, G_GNUC_UNUSED const SlDerivation *from,
                       G_GNUC_UNUSED GError **error) {
    compose_lines(scene, SL_LAYER_PIECES);
    return true;
}

bool sl_compose_channels(SlScene *scene, G_GNUC_UNUSED const SlDerivation *from,
                         G_GNUC_UNUSED GError **error) {
    compose_lines(scene, SL_LAYER_CHANNELS);
    return true;
}

/* The triangles that have their colours, and on top those that get them in this step. */
static void compose_triangles(SlScene *scene, const SlColoredCorner *corners, int count) {
    const SlContent *content = scene->content;
    const SlMesh *mesh = sl_gallery_get_mesh(content->gallery);
    SlShape *done =
        sl_scene_add_drawing(scene, SL_LAYER_COLORS, SL_INK_COLORED_TRIANGLE, SL_FORM_AREA, NULL)
            ->shape;
    SlShape *current = sl_scene_add_drawing(scene, SL_LAYER_COLORS, SL_INK_CURRENT_TRIANGLE,
                                            SL_FORM_AREA, _("Being coloured"))
                           ->shape;
    for (int i = 0; i < count; i++) {
        const int triangle = corners[i].triangle;
        if (i + 1 < count && corners[i + 1].triangle == triangle) /* a part's first has three */
            continue;
        SlShape *shape = i < content->first_new_corner ? done : current;
        for (int h = 3 * triangle; h < 3 * triangle + 3; h++)
            sl_shape_add(shape, sl_gallery_get_position(content->gallery, mesh->origins[h]));
        sl_shape_close_ring(shape);
    }
}

bool sl_compose_colors(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    const SlNotes *notes = &from->content->step->notes;
    const SlColoredCorner *corners = g_bytes_get_data(notes->corners, NULL);
    if (from->content->step->kind == SL_STEP_COLORING)
        compose_triangles(scene, corners, notes->count);
    for (int color = SL_COLOR_COUNT - 1; color >= 0; color--) {
        int count = 0;
        for (int i = 0; i < notes->count; i++)
            count += corners[i].color == color;
        g_autofree char *legend = g_strdup_printf(_("Colour %d (%d)"), color + 1, count);
        SlShape *marks = sl_scene_add_drawing(scene, SL_LAYER_COLORS, SL_INK_COLOR_1 + color,
                                              SL_FORM_MARKS, legend)
                             ->shape;
        for (int i = 0; i < notes->count; i++)
            if (corners[i].color == color)
                sl_shape_add(marks, corners[i].position);
    }
    return true;
}

/* It has no place in the gallery: a page or the window finds it one. */
bool sl_compose_area_curve(SlScene *scene, const SlDerivation *from, G_GNUC_UNUSED GError **error) {
    if (sl_problem_is_plain(from->content->problem))
        scene->area_curve =
            sl_measure_area_curve(from->content->gallery, from->content->guards, from->cancellable);
    else
        scene->area_curve =
            sl_content_measure_curve(from->content, &scene->installed_share, from->cancellable);
    return scene->area_curve != NULL;
}
