#include "formats/axes.h"

#include "formats/text/number.h"

double sl_axes_get_told_per_unit(SlAxes axes) {
    /* A document may tell of degrees by its x_scale alone. */
    if (axes.metres_per_unit == 0 && axes.x_scale != 1)
        return SL_METRES_PER_DEGREE;
    /* No file is drawn in units of more than a mile. */
    return axes.metres_per_unit > 1e4 ? axes.metres_per_unit : 1;
}

/* Nine digits are more than the sphere deserves, and keep the exact arithmetic short. */
static void set_rounded(mpq_ptr value, double length) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    sl_number_parse(value, g_ascii_formatd(text, sizeof text, "%.9g", MIN(length, G_MAXDOUBLE)), -1,
                    NULL);
}

void sl_terms_set_axes(SlTerms *terms, SlAxes axes) {
    const double told = sl_axes_get_told_per_unit(axes);
    set_rounded(terms->scale[SL_AXIS_X], told * axes.x_scale);
    set_rounded(terms->scale[SL_AXIS_Y], told);
}
