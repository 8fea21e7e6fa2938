/* Suits a theme's styles to how crowded a scene is. */
#include "figure/paint/render.h"

#include <math.h>

void sl_pen_use_theme(SlPen *pen, const SlTheme *theme) {
    for (SlInk ink = 0; ink < SL_INK_COUNT; ink++)
        pen->styles[ink] = sl_theme_get_style(theme, ink);
}

static double within(double value, double least) {
    /* Also maps NaN, from a floor too thin for doubles, to `least`. */
    return fmin(fmax(value, least), 1);
}

static int count_marks(const SlScene *scene, SlLayer layer) {
    if (scene->points[layer])
        return scene->points[layer]->count;
    int count = 0;
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        if (drawing->layer == layer && drawing->form == SL_FORM_MARKS && !drawing->shares)
            count += drawing->shape->positions.count;
    }
    return count;
}

/* The marks of a layer shrink together, until each has some six radii of floor to itself. */
static double mark_factor(const SlScene *scene, SlLayer layer, double radius, double floor_pixels) {
    return within(sqrt(floor_pixels / count_marks(scene, layer)) / (6.5 * radius), 0.36);
}

/* Piles of very faint colour drift in hue, through rounding to 8 bits. So beyond some point the
 * colour pales towards the floor's instead. */
static void fade(SlColor *color, SlColor ground, double factor) {
    const double thinning = within(factor, 0.14);
    const double strength = within(factor / thinning, 0.65);
    *color =
        (SlColor){ground.red + (color->red - ground.red) * strength,
                  ground.green + (color->green - ground.green) * strength,
                  ground.blue + (color->blue - ground.blue) * strength, color->alpha * thinning};
}

static void suit_drawing(SlStyle *style, const SlSceneDrawing *drawing, const SlScene *scene,
                         SlColor ground, double pixels_per_unit) {
    const double floor_pixels = scene->floor_area * pixels_per_unit * pixels_per_unit;
    const double length = drawing->length * pixels_per_unit;
    /* The share of the floor that the lines would cover. */
    const double inked = length * style->line_width / floor_pixels;
    if (drawing->ink == SL_INK_WALL) {
        const double mean_wall = length / drawing->shape->positions.count;
        style->line_width *=
            within(sqrt(fmin(mean_wall / (9 * style->line_width), 1) * fmin(0.2 / inked, 1)), 0.3);
    } else if (drawing->ink == SL_INK_WALL_EDGE) {
        style->line_width *= within(0.04 / inked, 0.4);
    } else if (drawing->form == SL_FORM_POLYGONS) {
        fade(&style->fill, ground, 2.5 * scene->floor_area / drawing->area);
        style->stroke.alpha *= within(sqrt(0.12 / inked), 0.2);
    } else if (sl_ink_is_stretch(drawing->ink)) {
        style->line_width *= within(sqrt(0.15 / inked), 0.4);
    } else if (drawing->form == SL_FORM_LINES) {
        style->stroke.alpha *= within(sqrt(0.08 / inked), 0.1);
    }
}

void sl_pen_suit_scene(SlPen *pen, const SlScene *scene, const SlViewport *viewport) {
    const double pixels_per_unit = viewport->scale * sqrt(viewport->axes.x_scale);
    const double floor_pixels = scene->floor_area * pixels_per_unit * pixels_per_unit;
    SlStyle plain[SL_INK_COUNT];
    memcpy(plain, pen->styles, sizeof plain);
    for (int i = 0; i < scene->drawings.count; i++) {
        const SlSceneDrawing *drawing = scene->drawings.items[i];
        if (drawing->shape->positions.count == 0)
            continue;
        SlStyle style = plain[drawing->ink];
        if (drawing->form == SL_FORM_MARKS) {
            const double radius = plain[sl_layer_get_ink(drawing->layer)].size;
            const double factor = mark_factor(scene, drawing->layer, radius, floor_pixels);
            style.size *= factor;
            style.line_width *= factor;
        } else if (drawing->ink == SL_INK_PROOF_LABEL) { /* it shrinks while it stays legible */
            const double factor =
                within(mark_factor(scene, drawing->layer, style.size, floor_pixels), 0.55);
            style.size *= factor;
            style.line_width *= factor;
        } else {
            suit_drawing(&style, drawing, scene, plain[SL_INK_FLOOR].fill, pixels_per_unit);
        }
        pen->styles[drawing->ink] = style;
    }
}
