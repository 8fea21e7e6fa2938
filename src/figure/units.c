#include "figure/units.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <math.h>

/* In metres, by the international agreement of 1959. */
#define INCH 0.0254
#define FOOT 0.3048
#define MILE 1609.344

typedef struct {
    const char *symbol;
    double metres;
    bool is_imperial;
} Unit;

static const Unit units[] = {
    {"mm", 0.001, false}, {"cm", 0.01, false}, {"m", 1, false},        {"km", 1000, false},
    {"in", INCH, true},   {"\"", INCH, true},  {"″", INCH, true},      {"ft", FOOT, true},
    {"'", FOOT, true},    {"′", FOOT, true},   {"yd", 3 * FOOT, true}, {"mi", MILE, true},
};

/* Lets a length that misses a round one only by rounding count as that. */
static const double slack = 1 + 1e-9;

/* Three significant digits, or all of a longer whole number. */
static char *dup_amount(double amount, const char *symbol) {
    const char *space = *symbol ? " " : "";
    return amount >= 999.5 && amount < 1e12 ? g_strdup_printf("%.0f%s%s", amount, space, symbol)
                                            : g_strdup_printf("%.3g%s%s", amount, space, symbol);
}

static char *dup_imperial(double metres) {
    if (metres * slack >= MILE)
        return dup_amount(metres / MILE, "mi");
    if (metres < 11.5 * INCH)
        return dup_amount(metres / INCH, "in");
    const long inches = lround(metres / INCH);
    return inches % 12 == 0 ? g_strdup_printf("%ld ft", inches / 12)
                            : g_strdup_printf("%ld ft %ld in", inches / 12, inches % 12);
}

char *sl_length_to_string(SlAxes axes, double length) {
    const double metres = length * axes.metres_per_unit * slack;
    if (axes.metres_per_unit == 0)
        return dup_amount(length, "");
    if (axes.is_imperial)
        return dup_imperial(metres);
    if (metres >= 1000)
        return dup_amount(metres / 1000, "km");
    if (metres >= 1)
        return g_strdup_printf("%.5g m", round(metres * 100) / 100);
    return metres >= 0.01 ? dup_amount(metres * 100, "cm") : dup_amount(metres * 1000, "mm");
}

char *sl_gallery_area_to_string(const SlGallery *gallery, SlAxes axes) {
    mpq_t exact;
    mpq_init(exact);
    sl_gallery_area(gallery, exact);
    const double area =
        mpq_get_d(exact) * axes.x_scale * axes.metres_per_unit * axes.metres_per_unit;
    mpq_clear(exact);
    if (axes.is_imperial)
        return area >= MILE * MILE ? dup_amount(area / (MILE * MILE), "sq mi")
                                   : dup_amount(area / (FOOT * FOOT), "sq ft");
    if (area >= 1e6)
        return dup_amount(area / 1e6, "km²");
    return area >= 0.1 ? dup_amount(area, "m²") : dup_amount(area * 1e4, "cm²");
}

double sl_length_between(SlAxes axes, const SlFrame *frame, SlXY a, SlXY b) {
    return scalbln(hypot((b.x - a.x) * axes.x_scale, b.y - a.y), frame->exponent);
}

double sl_length_round_down(SlAxes axes, double length) {
    const double metres = length * axes.metres_per_unit;
    double told_per_unit = axes.metres_per_unit > 0 ? axes.metres_per_unit : 1;
    if (axes.is_imperial && metres > 0)
        told_per_unit /= metres >= MILE ? MILE : metres >= FOOT ? FOOT : INCH;
    const double told = length * told_per_unit * slack;
    const double power = pow(10, floor(log10(told)));
    return (told >= 5 * power ? 5 : told >= 2 * power ? 2 : 1) * power / told_per_unit;
}

static const char *skip_spaces(const char *text) {
    return text + strspn(text, " \t");
}

/* Reads the longest symbol that `*text` starts with. */
static const Unit *read_unit(const char **text) {
    const Unit *found = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++)
        if (g_str_has_prefix(*text, units[i].symbol) &&
            (!found || strlen(units[i].symbol) > strlen(found->symbol)))
            found = &units[i];
    *text = skip_spaces(*text + (found ? strlen(found->symbol) : 0));
    return found;
}

/* Adds up amounts with their units. Only a lone amount may lack one. */
static bool read_terms(const char *text, SlTypedLength *length) {
    for (const char *at = skip_spaces(text); *at;) {
        char *end = NULL;
        const double amount = g_ascii_strtod(at, &end);
        if (end == at || !(g_ascii_isdigit(*at) || *at == '.'))
            return false;
        at = skip_spaces(end);
        const Unit *unit = read_unit(&at);
        if (!unit && (length->has_unit || *at))
            return false;
        *length = (SlTypedLength){length->value + amount * (unit ? unit->metres : 1), unit != NULL,
                                  unit && unit->is_imperial};
    }
    return length->value >= 1e-12 && length->value <= 1e12;
}

bool sl_length_parse(const char *text, SlTypedLength *length, GError **error) {
    g_autofree char *plain = g_strdelimit(g_ascii_strdown(text, -1), ",", '.');
    *length = (SlTypedLength){0};
    if (read_terms(plain, length))
        return true;
    g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT,
                        _("Type a length above zero, such as 3.5 m, 20 cm or 12 ft 6 in."));
    return false;
}

double sl_typed_length_get_metres(SlTypedLength length, bool is_imperial) {
    return length.value * (!length.has_unit && is_imperial ? FOOT : 1);
}
