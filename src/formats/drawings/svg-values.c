#include "formats/drawings/svg.h"

#include <math.h>
#include <string.h>

enum {
    MAX_ARGUMENTS = 6
};

/* User units per unit, as CSS defines them, with its usual font size of 16. */
static const struct {
    const char *name;
    unsigned long numerator, denominator;
} units[] = {
    {"", 1, 1},       {"px", 1, 1},      {"in", 96, 1},   {"pt", 4, 3},  {"pc", 16, 1},
    {"mm", 480, 127}, {"cm", 4800, 127}, {"q", 120, 127}, {"em", 16, 1}, {"ex", 8, 1},
};

bool sl_svg_has_number(const char **at) {
    *at += strspn(*at, " \t\n\r,");
    return sl_number_span(*at) > 0;
}

bool sl_svg_take_number(const char **at, mpq_ptr value, GError **error) {
    if (!sl_svg_has_number(at)) {
        g_autofree char *quote = sl_text_quote(*at, -1);
        return **at ? sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                     _("expected a number, but found %s"), quote)
                    : sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                     _("a number is missing at the end"));
    }
    gsize length = sl_number_span(*at);
    *at += length;
    return sl_number_parse(value, *at - length, (gssize)length, error);
}

bool sl_svg_take_pair(const char **at, SlPair *pair, GError **error) {
    return sl_svg_take_number(at, pair->x, error) && sl_svg_take_number(at, pair->y, error);
}

static bool fail_value(const char *name, const char *value, GError **error) {
    g_autofree char *quote = sl_text_quote(value, -1);
    return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("%s is not a valid value of “%s”"),
                          quote, name);
}

double sl_svg_measure_unit(const char *text) {
    gsize length = 0;
    while (g_ascii_isalpha(text[length]) || text[length] == '%')
        length++;
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++)
        if (strlen(units[i].name) == length &&
            g_ascii_strncasecmp(text, units[i].name, length) == 0)
            return (double)units[i].numerator / (double)units[i].denominator;
    return 0;
}

bool sl_svg_read_length(const SlXml *element, const char *name, mpq_srcptr whole, mpq_ptr length,
                        GError **error) {
    const char *value = sl_xml_get(element, name);
    if (!value || *sl_text_skip_space(value) == '\0' || sl_text_is(value, "auto"))
        return true;
    const char *at = value;
    g_auto(SlNumber) number = sl_number_zero();
    g_auto(SlNumber) factor = sl_number_zero();
    if (!sl_svg_take_number(&at, &number, error))
        return false;
    g_autofree char *unit = g_strstrip(g_strdup(at));
    if (g_str_equal(unit, "%")) {
        mpq_set_ui(&factor, 1, 100);
        mpq_mul(&number, &number, whole);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++)
        if (sl_text_is(unit, units[i].name))
            mpq_set_ui(&factor, units[i].numerator, units[i].denominator);
    mpq_mul(length, &number, &factor);
    return mpq_sgn(&factor) != 0 || fail_value(name, value, error);
}

bool sl_svg_read_lengths(const SlXml *element, const char *x_name, const char *y_name,
                         const SlPair *viewport, SlPair *lengths, GError **error) {
    return sl_svg_read_length(element, x_name, viewport->x, lengths->x, error) &&
           sl_svg_read_length(element, y_name, viewport->y, lengths->y, error);
}

/* `arguments` holds `count` numbers as its entries. Returns false if they do not suit the name. */
static bool apply_step(SlAffine *map, const char *name, SlAffine *arguments, int count) {
    mpq_ptr first = arguments->x_axis.x;
    bool is_skew_x = sl_text_is(name, "skewX");
    if (sl_text_is(name, "matrix") && count == 6) {
        sl_affine_prepend(map, arguments);
    } else if (sl_text_is(name, "translate") && (count == 1 || count == 2)) {
        sl_affine_translate(map, &arguments->x_axis);
    } else if (sl_text_is(name, "scale") && (count == 1 || count == 2)) {
        sl_affine_scale(map, first, sl_affine_get_entry(arguments, count - 1));
    } else if (sl_text_is(name, "rotate") && (count == 1 || count == 3)) {
        g_auto(SlPair) centre = sl_pair_zero();
        mpq_set(centre.x, sl_affine_get_entry(arguments, 1));
        mpq_set(centre.y, sl_affine_get_entry(arguments, 2));
        sl_affine_translate(map, &centre);
        sl_affine_rotate(map, mpq_get_d(first));
        mpq_neg(centre.x, centre.x);
        mpq_neg(centre.y, centre.y);
        sl_affine_translate(map, &centre);
    } else if ((is_skew_x || sl_text_is(name, "skewY")) && count == 1) {
        g_auto(SlAffine) skew = sl_affine_identity();
        double slope = tan(sl_to_radians(mpq_get_d(first)));
        if (is_skew_x)
            sl_pair_set_rounded(&skew.y_axis, slope, 1, SL_ANGLE_PLACES);
        else
            sl_pair_set_rounded(&skew.x_axis, 1, slope, SL_ANGLE_PLACES);
        sl_affine_prepend(map, &skew);
    } else {
        return false;
    }
    return true;
}

bool sl_svg_apply_transform(SlSketch *sketch, const SlXml *element, SlAffine *map, GError **error) {
    const char *at = sl_xml_get(element, "transform");
    if (!at || sl_text_is(at, "none"))
        return true;
    while (*(at += strspn(at, " \t\n\r,"))) {
        const char *start = at;
        at += strcspn(at, "(");
        g_autofree char *name = g_strstrip(g_strndup(start, (gsize)(at - start)));
        /* Entries 1 and 2 of the identity are the zeros that absent arguments stand for. */
        g_auto(SlAffine) arguments = sl_affine_identity();
        int count = 0;
        for (at += *at == '('; count < MAX_ARGUMENTS && sl_svg_has_number(&at); count++)
            if (!sl_svg_take_number(&at, sl_affine_get_entry(&arguments, count), error))
                return false;
        at = sl_text_skip_space(at);
        if (*at != ')' || !apply_step(map, name, &arguments, count))
            return fail_value("transform", start, error);
        at++;
        if (!sl_sketch_check_transform(sketch, map, error))
            return false;
    }
    return true;
}

/* offset = share * (room - scale * size) - scale * corner, where the share is 0, 1/2 or 1. */
static void align(mpq_ptr offset, mpq_srcptr room, mpq_srcptr scale, mpq_srcptr corner,
                  mpq_srcptr size, const char *rule, char axis) {
    const char at_start[] = {axis, 'm', 'i', 'n', '\0'};
    const char at_end[] = {axis, 'm', 'a', 'x', '\0'};
    g_auto(SlNumber) term = sl_number_zero();
    mpq_mul(&term, scale, size);
    mpq_sub(offset, room, &term);
    if (strstr(rule, at_start))
        mpq_set_ui(offset, 0, 1);
    else if (!strstr(rule, at_end))
        mpq_div_2exp(offset, offset, 1);
    mpq_mul(&term, scale, corner);
    mpq_sub(offset, offset, &term);
}

bool sl_svg_apply_view_box(const SlXml *element, SlPair *viewport, SlAffine *map, GError **error) {
    const char *value = sl_xml_get(element, "viewBox");
    if (!value)
        return true;
    const char *at = value;
    g_auto(SlPair) corner = sl_pair_zero();
    g_auto(SlPair) size = sl_pair_zero();
    if (!sl_svg_take_pair(&at, &corner, NULL) || !sl_svg_take_pair(&at, &size, NULL) ||
        mpq_sgn(size.x) <= 0 || mpq_sgn(size.y) <= 0)
        return fail_value("viewBox", value, error);

    const char *aspect = sl_xml_get(element, "preserveAspectRatio");
    g_autofree char *rule = g_ascii_strdown(aspect ? aspect : "", -1);
    g_auto(SlPair) scale = sl_pair_zero();
    g_auto(SlPair) offset = sl_pair_zero();
    mpq_div(scale.x, viewport->x, size.x);
    mpq_div(scale.y, viewport->y, size.y);
    if (!strstr(rule, "none")) {
        bool takes_x = (mpq_cmp(scale.x, scale.y) < 0) != (strstr(rule, "slice") != NULL);
        mpq_set(takes_x ? scale.y : scale.x, takes_x ? scale.x : scale.y);
    }
    align(offset.x, viewport->x, scale.x, corner.x, size.x, rule, 'x');
    align(offset.y, viewport->y, scale.y, corner.y, size.y, rule, 'y');
    sl_affine_translate(map, &offset);
    sl_affine_scale(map, scale.x, scale.y);
    sl_pair_set(viewport, &size);
    return true;
}
