#include "formats/drawings/colors.h"

#include <math.h>
#include <string.h>

static const SlRgba GREY = 0x808080FF;

/* A name counts as the first of these that it starts with. */
static const struct {
    const char *name;
    SlRgba color;
} NAMES[] = {
    {"none", 0},
    {"transparent", 0},
    {"black", SL_RGBA_BLACK},
    {"currentcolor", SL_RGBA_BLACK},
    {"white", 0xFFFFFFFF},
    {"light", 0xD3D3D3FF},
    {"silver", 0xC0C0C0FF},
    {"gainsboro", 0xDCDCDCFF},
    {"beige", 0xF5F5DCFF},
    {"ivory", 0xFFFFF0FF},
    {"linen", 0xFAF0E6FF},
    {"wheat", 0xF5DEB3FF},
    {"pink", 0xFFC0CBFF},
    {"darkgr", 0xA9A9A9FF},
    {"dark", 0x404040FF},
    {"dim", 0x696969FF},
    {"navy", 0x000080FF},
    {"red", 0xFF0000FF},
    {"green", 0x008000FF},
    {"lime", 0x00FF00FF},
    {"blue", 0x0000FFFF},
    {"cyan", 0x00FFFFFF},
    {"aqua", 0x00FFFFFF},
    {"magenta", 0xFF00FFFF},
    {"yellow", 0xFFFF00FF},
    {"orange", 0xFFA500FF},
    {"purple", 0x800080FF},
    {"brown", 0xA52A2AFF},
};

static SlRgba parse_digits(const char *digits) {
    const gsize count = strspn(digits, "0123456789abcdefABCDEF");
    if (count != 3 && count != 4 && count != 6 && count != 8)
        return GREY;
    SlRgba color = 0;
    for (gsize i = 0; i < count; i++) {
        const SlRgba digit = (SlRgba)g_ascii_xdigit_value(digits[i]);
        color = count <= 4 ? color << 8 | digit * 0x11 : color << 4 | digit;
    }
    return count % 3 == 0 ? color << 8 | SL_RGBA_BLACK : color;
}

/* What follows "rgb" or "rgba". */
static SlRgba parse_channels(const char *at) {
    SlRgba color = 0;
    for (int i = 0; i < 4; i++) {
        at += strspn(at, "aA( ,/\t\n");
        char *end = NULL;
        double value = g_ascii_strtod(at, &end);
        value *= *end == '%' ? 2.55 : i == 3 ? 255 : 1;
        color = color << 8 | (end > at ? (SlRgba)lround(fmin(fmax(value, 0), 255)) : 255);
        at = end + (*end == '%');
    }
    return color;
}

SlRgba sl_color_parse(const char *text) {
    if (*text == '#')
        return parse_digits(text + 1);
    if (g_ascii_strncasecmp(text, "rgb", 3) == 0)
        return parse_channels(text + 3);
    for (gsize i = 0; i < G_N_ELEMENTS(NAMES); i++)
        if (g_ascii_strncasecmp(text, NAMES[i].name, strlen(NAMES[i].name)) == 0)
            return NAMES[i].color;
    return GREY;
}
