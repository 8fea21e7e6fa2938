#include "app/editing/grid.h"

#include "geometry/kernel/rational.h"

#include <math.h>

SlGrid sl_grid_for_view(const SlFrame *frame, const SlViewport *viewport, double pixels) {
    /* In logarithms, since a plan's unit may lie far outside the range of doubles. */
    const double wanted = log10(pixels / viewport->scale) + (double)frame->exponent * log10(2);
    const int exponent = (int)floor(wanted);
    const double mantissa = pow(10, wanted - exponent);
    if (mantissa > 5)
        return (SlGrid){1, exponent + 1};
    return (SlGrid){mantissa > 2 ? 5 : 2, exponent};
}

SlGrid sl_grid_get_major(SlGrid grid) {
    return (SlGrid){grid.mantissa == 1 ? 5 : 1, grid.exponent + (grid.mantissa > 1)};
}

void sl_grid_get_step(SlGrid grid, mpq_ptr step) {
    mpq_set_ui(step, 1, 1);
    mpz_ui_pow_ui(grid.exponent < 0 ? mpq_denref(step) : mpq_numref(step), 10, ABS(grid.exponent));
    mpz_mul_si(mpq_numref(step), mpq_numref(step), grid.mantissa);
    mpq_canonicalize(step);
}

double sl_grid_get_spacing(SlGrid grid, const SlFrame *frame) {
    mpq_t step;
    mpq_init(step);
    sl_grid_get_step(grid, step);
    sl_rational_shift(step, step, -frame->exponent);
    const double spacing = mpq_get_d(step);
    mpq_clear(step);
    return spacing;
}

static void round_coordinate(mpq_ptr result, double position, mpq_srcptr origin, long exponent,
                             mpq_srcptr step) {
    mpq_set_d(result, position);
    sl_rational_shift(result, result, exponent);
    mpq_add(result, result, origin);
    mpq_div(result, result, step);
    /* floor(n / d + 1 / 2) = floor((2n + d) / 2d) */
    mpz_mul_2exp(mpq_numref(result), mpq_numref(result), 1);
    mpz_add(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_mul_2exp(mpq_denref(result), mpq_denref(result), 1);
    mpz_fdiv_q(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_set_ui(mpq_denref(result), 1);
    mpq_mul(result, result, step);
}

SlPoint *sl_grid_round(SlGrid grid, const SlFrame *frame, SlXY position) {
    mpq_t step;
    mpq_t x;
    mpq_t y;
    mpq_inits(step, x, y, NULL);
    sl_grid_get_step(grid, step);
    round_coordinate(x, position.x, frame->origin_x, frame->exponent, step);
    round_coordinate(y, position.y, frame->origin_y, frame->exponent, step);
    SlPoint *point = sl_point_new(x, y);
    mpq_clears(step, x, y, NULL);
    return point;
}

SlPoint *sl_grid_step_from(SlGrid grid, const SlViewport *viewport, const SlPoint *point, int right,
                           int up) {
    mpq_t step;
    mpq_t x;
    mpq_t y;
    mpq_inits(step, x, y, NULL);
    sl_grid_get_step(grid, step);
    mpq_set_si(x, right, 1);
    mpq_set_si(y, viewport->axes.y_down ? -up : up, 1);
    mpq_mul(x, x, step);
    mpq_mul(y, y, step);
    mpq_add(x, x, point->x);
    mpq_add(y, y, point->y);
    SlPoint *moved = sl_point_new(x, y);
    mpq_clears(step, x, y, NULL);
    return moved;
}
