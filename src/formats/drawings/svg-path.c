/* The "d" attribute of SVG's <path>. */
#include "formats/drawings/svg.h"

#include <math.h>
#include <string.h>

typedef struct {
    SlSketch *sketch;
    const char *at;
    char command;     /* in upper case */
    bool is_relative; /* it was in lower case */
    char previous;    /* the command before */
    SlPair first, control, end;
} Path;

static void clear_path(Path *path) {
    sl_pair_clear(&path->first);
    sl_pair_clear(&path->control);
    sl_pair_clear(&path->end);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Path, clear_path)

static bool take_point(Path *path, SlPair *point, GError **error) {
    if (!sl_svg_take_pair(&path->at, point, error))
        return false;
    if (path->is_relative)
        sl_pair_add(point, point, sl_sketch_get_position(path->sketch));
    return true;
}

static bool draw_along_axis(Path *path, GError **error) {
    const SlPair *position = sl_sketch_get_position(path->sketch);
    sl_pair_set(&path->end, position);
    mpq_ptr moved = path->command == 'H' ? path->end.x : path->end.y;
    if (!sl_svg_take_number(&path->at, moved, error))
        return false;
    if (path->is_relative)
        mpq_add(moved, moved, path->command == 'H' ? position->x : position->y);
    sl_sketch_line_to(path->sketch, &path->end);
    return true;
}

/* The mirror image of the last control point, if that belongs to one of these commands. */
static void continue_smoothly(Path *path, const char *commands, SlPair *control) {
    const SlPair *position = sl_sketch_get_position(path->sketch);
    if (strchr(commands, path->previous))
        sl_pair_mix_fraction(control, &path->control, position, 2, 1);
    else
        sl_pair_set(control, position);
}

static bool draw_cubic(Path *path, GError **error) {
    if (path->command == 'S')
        continue_smoothly(path, "CS", &path->first);
    else if (!take_point(path, &path->first, error))
        return false;
    if (!take_point(path, &path->control, error) || !take_point(path, &path->end, error))
        return false;
    sl_curve_cubic_to(path->sketch, &path->first, &path->control, &path->end);
    return true;
}

static bool draw_quadratic(Path *path, GError **error) {
    if (path->command == 'T')
        continue_smoothly(path, "QT", &path->control);
    else if (!take_point(path, &path->control, error))
        return false;
    if (!take_point(path, &path->end, error))
        return false;
    sl_curve_quadratic_to(path->sketch, &path->control, &path->end);
    return true;
}

/* One digit, since nothing need separate it from the next. */
static bool take_flag(Path *path, bool *flag, GError **error) {
    if (!sl_svg_has_number(&path->at) || (*path->at != '0' && *path->at != '1'))
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("an arc's flags must be 0 or 1"));
    *flag = *path->at++ == '1';
    return true;
}

/* The chord along a direction, in radii. It is divided first, since doubles may hold neither. */
static double project_chord(const SlPair *chord, mpq_srcptr radius, double x, double y) {
    g_auto(SlPair) share = sl_pair_zero();
    mpq_div(share.x, chord->x, radius);
    mpq_div(share.y, chord->y, radius);
    return x * mpq_get_d(share.x) + y * mpq_get_d(share.y);
}

/* The angle of the shorter arc. Radii too small for the chord grow until it is half a turn. */
static double measure_arc(const Path *path, const SlPair *radii, double degrees) {
    g_auto(SlPair) chord = sl_pair_zero();
    sl_pair_subtract(&chord, &path->end, sl_sketch_get_position(path->sketch));
    const double angle = sl_to_radians(degrees);
    const double length = hypot(project_chord(&chord, radii->x, cos(angle), sin(angle)),
                                project_chord(&chord, radii->y, -sin(angle), cos(angle)));
    return 2 * asin(fmin(1, length / 2));
}

static bool draw_arc(Path *path, GError **error) {
    g_auto(SlPair) radii = sl_pair_zero();
    g_auto(SlNumber) rotation = sl_number_zero();
    bool is_large = false;
    bool is_forward = false;
    if (!sl_svg_take_pair(&path->at, &radii, error) ||
        !sl_svg_take_number(&path->at, &rotation, error) || !take_flag(path, &is_large, error) ||
        !take_flag(path, &is_forward, error) || !take_point(path, &path->end, error))
        return false;
    if (mpq_sgn(radii.x) == 0 || mpq_sgn(radii.y) == 0) {
        sl_sketch_line_to(path->sketch, &path->end);
        return true;
    }
    mpq_abs(radii.x, radii.x);
    mpq_abs(radii.y, radii.y);
    double degrees = mpq_equal(radii.x, radii.y) ? 0 : mpq_get_d(&rotation);
    double sweep = measure_arc(path, &radii, degrees);
    if (is_large)
        sweep = 2 * G_PI - sweep;
    sweep = is_forward ? sweep : -sweep;
    /* An ellipse has as many walls as a circle, and the rehearsal only counts them. */
    if (mpq_equal(radii.x, radii.y) || sl_sketch_is_rehearsal(path->sketch)) {
        sl_curve_arc_to(path->sketch, &path->end, sweep, NULL);
        return true;
    }

    g_auto(SlAffine) upright_turn = sl_affine_identity();
    sl_affine_rotate(&upright_turn, 90);
    mpq_div(radii.x, radii.x, radii.y);
    mpq_inv(radii.y, radii.x);
    sl_affine_scale(&upright_turn, radii.y, radii.x);
    g_auto(SlAffine) quarter_turn = sl_affine_identity();
    sl_affine_rotate(&quarter_turn, degrees);
    sl_affine_prepend(&quarter_turn, &upright_turn);
    sl_affine_rotate(&quarter_turn, -degrees);
    sl_curve_arc_to(path->sketch, &path->end, sweep, &quarter_turn);
    return true;
}

static bool draw_segment(Path *path, GError **error) {
    switch (path->command) {
    case 'H':
    case 'V':
        return draw_along_axis(path, error);
    case 'C':
    case 'S':
        return draw_cubic(path, error);
    case 'Q':
    case 'T':
        return draw_quadratic(path, error);
    case 'A':
        return draw_arc(path, error);
    case 'Z':
        sl_sketch_close(path->sketch);
        return true;
    default:
        if (!take_point(path, &path->end, error))
            return false;
        if (path->command == 'M')
            sl_sketch_move_to(path->sketch, &path->end);
        else
            sl_sketch_line_to(path->sketch, &path->end);
        return true;
    }
}

bool sl_svg_draw_path(SlSketch *sketch, const char *data, GError **error) {
    g_auto(Path) path = {sketch,         data,           'Z',           false, 'Z',
                         sl_pair_zero(), sl_pair_zero(), sl_pair_zero()};
    while (!sl_sketch_has_failed(sketch)) {
        bool repeats = sl_svg_has_number(&path.at) && path.command != 'Z';
        if (*path.at == '\0')
            break;
        path.previous = path.command;
        if (!repeats) {
            path.command = g_ascii_toupper(*path.at);
            path.is_relative = path.command != *path.at;
            if (!strchr("MLHVCSQTAZ", path.command)) {
                g_autofree char *quote = sl_text_quote(path.at, -1);
                return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                      _("expected a path command, but found %s"), quote);
            }
            path.at++;
        } else if (path.command == 'M') {
            path.command = 'L';
        }
        if (!draw_segment(&path, error))
            return false;
    }
    return true;
}
