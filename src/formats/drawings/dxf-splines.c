/* DXF splines: by control points, with or without weights, or by the points that they pass. */
#include "formats/drawings/dxf.h"

#include <math.h>

enum {
    SPLINE_CLOSED = 1,
    MAX_EXACT_DEGREE = 3,
    MAX_DEGREE = 11,    /* as in AutoCAD */
    WALLS_PER_SPAN = 8, /* of a spline that is worked out in doubles, for which a span is at most a
                           quarter of a circle as a rule */
    PLACES = 9,
};

typedef struct {
    GArray *points; /* of SlPair, like the next */
    GArray *fit_points;
    GArray *knots; /* of SlNumber */
    SL_VECTOR(double) weights;
    bool is_weighted;
    int degree;
} Spline;

static void clear_spline(Spline *spline) {
    g_array_unref(spline->points);
    g_array_unref(spline->fit_points);
    g_array_unref(spline->knots);
    SL_VECTOR_CLEAR(spline->weights);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Spline, clear_spline)

static GArray *new_array(guint item_size, GDestroyNotify clear) {
    GArray *array = g_array_new(FALSE, FALSE, item_size);
    g_array_set_clear_func(array, clear);
    return array;
}

static Spline new_spline(int degree) {
    return (Spline){.points = new_array(sizeof(SlPair), (GDestroyNotify)sl_pair_clear),
                    .fit_points = new_array(sizeof(SlPair), (GDestroyNotify)sl_pair_clear),
                    .knots = new_array(sizeof(SlNumber), (GDestroyNotify)mpq_clear),
                    .degree = degree};
}

static const SlPair *get_pair(const GArray *pairs, int index) {
    return &g_array_index(pairs, SlPair, index);
}

static int count_groups(const SlDxfGroup *first, const SlDxfGroup *end, int code) {
    int count = 0;
    for (; first < end; first++)
        count += first->code == code;
    return count;
}

static bool has_frame(int degree, int points, int knots) {
    return degree >= 1 && degree <= MAX_DEGREE && points > degree && knots == points + degree + 1;
}

bool sl_dxf_is_drawable_spline(SlDxfRecord entity) {
    const SlDxfGroup *end = sl_dxf_next(entity);
    return count_groups(entity, end, SL_DXF_SECOND_POINT) >= 2 ||
           has_frame(sl_dxf_get_int(entity, SL_DXF_DEGREE, 3),
                     count_groups(entity, end, SL_DXF_POINT),
                     count_groups(entity, end, SL_DXF_KNOT));
}

static bool read_knot(const SlDxfGroup *group, GArray *knots, GError **error) {
    SlNumber zero = sl_number_zero();
    g_array_append_val(knots, zero);
    SlNumber *knot = &g_array_index(knots, SlNumber, knots->len - 1);
    if (!sl_dxf_read_number(group, knot, error))
        return false;
    if (knots->len == 1 || mpq_cmp(knot - 1, knot) <= 0)
        return true;
    sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this knot is less than the one before it"));
    return sl_text_number_error(group->line, error);
}

static bool read_point(const SlDxfGroup *group, GArray *points, GError **error) {
    SlPair zero = sl_pair_zero();
    g_array_append_val(points, zero);
    return sl_dxf_read_next_point(group, &g_array_index(points, SlPair, points->len - 1), error);
}

static bool read_spline(Spline *spline, const SlDxfGroup *first, const SlDxfGroup *end,
                        int weight_code, GError **error) {
    if (!sl_capacity_check_spline(MAX(count_groups(first, end, SL_DXF_POINT),
                                      count_groups(first, end, SL_DXF_SECOND_POINT)),
                                  error))
        return sl_text_number_error(first->line, error);
    for (const SlDxfGroup *group = first; group < end; group++) {
        if ((group->code == SL_DXF_KNOT && !read_knot(group, spline->knots, error)) ||
            (group->code == SL_DXF_POINT && !read_point(group, spline->points, error)) ||
            (group->code == SL_DXF_SECOND_POINT && !read_point(group, spline->fit_points, error)))
            return false;
        if (group->code != weight_code)
            continue;
        SL_VECTOR_PUSH(spline->weights, g_ascii_strtod(group->value, NULL));
        spline->is_weighted |= SL_VECTOR_LAST(spline->weights) != spline->weights.items[0];
    }
    spline->is_weighted &= spline->weights.count == (int)spline->points->len;
    return true;
}

static SlXY get_offset(const SlPair *from, const SlPair *to) {
    return (SlXY){mpq_get_d(to->x) - mpq_get_d(from->x), mpq_get_d(to->y) - mpq_get_d(from->y)};
}

static double get_knot(const Spline *spline, int index) {
    return mpq_get_d(&g_array_index(spline->knots, SlNumber, index));
}

/* De Boor's algorithm in homogeneous coordinates, relative to the span's first control point. */
static void evaluate(const Spline *spline, int first, double share, SlPair *result) {
    const int degree = spline->degree;
    const double start = get_knot(spline, first + degree);
    const double t = start + share * (get_knot(spline, first + degree + 1) - start);
    const SlPair *origin = get_pair(spline->points, first);
    double work[MAX_DEGREE + 1][3] = {0};
    for (int i = 0; i <= degree; i++) {
        const SlXY offset = get_offset(origin, get_pair(spline->points, first + i));
        work[i][2] = spline->is_weighted ? spline->weights.items[first + i] : 1;
        work[i][0] = offset.x * work[i][2];
        work[i][1] = offset.y * work[i][2];
    }
    for (int round = 1; round <= degree; round++) {
        for (int i = degree; i >= round; i--) {
            const double low = get_knot(spline, first + i);
            const double mix = (t - low) / (get_knot(spline, first + i + degree + 1 - round) - low);
            for (int k = 0; k < 3; k++)
                work[i][k] = work[i - 1][k] + mix * (work[i][k] - work[i - 1][k]);
        }
    }
    sl_pair_set_rounded(result, work[degree][0] / work[degree][2],
                        work[degree][1] / work[degree][2], PLACES);
    sl_pair_add(result, result, origin);
}

static void draw_sampled(SlSketch *sketch, const Spline *spline, bool goes_on) {
    g_auto(SlPair) point = sl_pair_zero();
    const int degree = spline->degree;
    for (int first = 0; first + degree < (int)spline->points->len; first++) {
        if (get_knot(spline, first + degree) == get_knot(spline, first + degree + 1) ||
            sl_sketch_foresee(sketch, WALLS_PER_SPAN, get_pair(spline->points, first)))
            continue;
        for (int i = 0; i <= WALLS_PER_SPAN; i++) {
            evaluate(spline, first, (double)i / WALLS_PER_SPAN, &point);
            if (!goes_on)
                sl_sketch_move_to(sketch, &point);
            else if (i > 0)
                sl_sketch_line_to(sketch, &point);
            goes_on = true;
        }
    }
    sl_sketch_count_curve(sketch);
}

/* The tangents of the cubic spline through the points, by chord length and with no curvature at its
 * ends, as CAD programs fit it. The system is diagonally dominant, so Gauss-Seidel converges. */
static SlXY *fit_tangents(const SlXY *chords, int chord_count, bool is_closed) {
    enum {
        SWEEPS = 40
    };
    g_assert(chord_count >= 0);
    SlXY *tangents = g_new0(SlXY, chord_count + 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = 0; i <= chord_count; i++) {
            const int sides[] = {i > 0 || !is_closed ? i - 1 : chord_count - 1,
                                 i < chord_count || !is_closed ? i : 0};
            SlXY sum = {0, 0};
            double weight = 0;
            for (int side = 0; side < 2; side++) {
                if (sides[side] < 0 || sides[side] >= chord_count)
                    continue;
                const SlXY chord = chords[sides[side]];
                const SlXY other = tangents[sides[side] + side];
                const double length = fmax(hypot(chord.x, chord.y), 1e-100);
                sum.x += (3 * chord.x / length - other.x) / length;
                sum.y += (3 * chord.y / length - other.y) / length;
                weight += 2 / length;
            }
            tangents[i] = (SlXY){sum.x / weight, sum.y / weight};
        }
    }
    return tangents;
}

static void draw_fitted(SlSketch *sketch, const GArray *points, bool is_closed, bool goes_on) {
    const int count = (int)points->len;
    const bool repeats = sl_pair_equal(get_pair(points, 0), get_pair(points, count - 1));
    const int chord_count = count - 1 + (is_closed && !repeats);
    g_autofree SlXY *chords = g_new(SlXY, chord_count);
    for (int i = 0; i < chord_count; i++)
        chords[i] = get_offset(get_pair(points, i), get_pair(points, (i + 1) % count));
    g_autofree SlXY *tangents = fit_tangents(chords, chord_count, is_closed);
    g_auto(SlPair) first = sl_pair_zero();
    g_auto(SlPair) second = sl_pair_zero();
    if (!goes_on)
        sl_sketch_move_to(sketch, get_pair(points, 0));
    for (int i = 0; i < chord_count && !sl_sketch_has_failed(sketch); i++) {
        const SlPair *end = get_pair(points, (i + 1) % count);
        const double third = hypot(chords[i].x, chords[i].y) / 3;
        sl_pair_set_rounded(&first, tangents[i].x * third, tangents[i].y * third, PLACES);
        sl_pair_set_rounded(&second, tangents[i + 1].x * third, tangents[i + 1].y * third, PLACES);
        sl_pair_add(&first, get_pair(points, i), &first);
        sl_pair_subtract(&second, end, &second);
        sl_curve_cubic_to(sketch, &first, &second, end);
    }
}

bool sl_dxf_draw_spline(SlSketch *sketch, const SlDxfGroup *first, const SlDxfGroup *end,
                        int degree, int weight_code, bool goes_on, GError **error) {
    g_auto(Spline) spline = new_spline(degree);
    if (!read_spline(&spline, first, end, weight_code, error))
        return false;
    if (!has_frame(degree, (int)spline.points->len, (int)spline.knots->len)) {
        const bool is_closed =
            first->code == SL_DXF_TYPE && sl_dxf_get_int(first, SL_DXF_FLAGS, 0) & SPLINE_CLOSED;
        if (spline.fit_points->len >= 2)
            draw_fitted(sketch, spline.fit_points, is_closed, goes_on);
    } else if (spline.is_weighted || degree > MAX_EXACT_DEGREE || first->code != SL_DXF_TYPE) {
        draw_sampled(sketch, &spline, goes_on);
    } else {
        sl_curve_spline(sketch, get_pair(spline.points, 0), (int)spline.points->len,
                        &g_array_index(spline.knots, SlNumber, 0), degree);
    }
    return true;
}

bool sl_dxf_draw_spline_entity(SlSketch *sketch, SlDxfRecord entity, GError **error) {
    return sl_dxf_draw_spline(sketch, entity, sl_dxf_next(entity),
                              sl_dxf_get_int(entity, SL_DXF_DEGREE, 3), SL_DXF_WEIGHT, false,
                              error);
}
