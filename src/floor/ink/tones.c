#include "floor/ink/tones.h"

static double get_channel(SlRgba color, int index) {
    return (color >> (24 - 8 * index) & 0xFF) / 255.;
}

/* By the weights of ITU-R BT.601. */
static double get_lightness(SlRgba color) {
    return 0.299 * get_channel(color, 0) + 0.587 * get_channel(color, 1) +
           0.114 * get_channel(color, 2);
}

double sl_rgba_get_contrast(SlRgba color, double ground) {
    return fabs(get_lightness(color) - ground) * get_channel(color, 3);
}

bool sl_rgba_is_colorful(SlRgba color) {
    const double red = get_channel(color, 0);
    const double green = get_channel(color, 1);
    const double blue = get_channel(color, 2);
    return fmax(red, fmax(green, blue)) - fmin(red, fmin(green, blue)) > 0.5;
}

/* Broad fills are no ink, and may be of any tone. */
double sl_draft_find_ground(const SlDraft *draft) {
    double light = 0;
    double dark = 0;
    for (int i = 0; i < draft->sheet->entities.count; i++) {
        const SlLook *look = &draft->sheet->entities.items[i].look;
        const SlRole *role = &draft->roles[i];
        const bool is_strip = role->area > 0 && 2 * role->area / role->length < draft->size / 25;
        const SlRgba ink = sl_rgba_shows(look->stroke) ? look->stroke : is_strip ? look->fill : 0;
        if (sl_rgba_shows(ink))
            *(get_lightness(ink) > 0.85 ? &light : &dark) += role->length;
    }
    return light > 2 * dark ? 0 : 1;
}
