#include "problem/share-meter.h"

#include "problem/share-gauge.h"
#include "problem/share-plane.h"
#include "problem/share.h"

/* Two sites' errors turn a ray this long by under 3 * 2^-50 / 2^-8 < 2^-40. */
static const double LEAST_ARM = 0x1p-8;

static SlXY find_aspect(const SlTerms *terms) {
    if (mpq_sgn(terms->scale[SL_AXIS_X]) <= 0 || mpq_sgn(terms->scale[SL_AXIS_Y]) <= 0)
        return (SlXY){1, 1};
    mpq_t ratio;
    mpq_init(ratio);
    const bool is_wide = mpq_cmp(terms->scale[SL_AXIS_X], terms->scale[SL_AXIS_Y]) > 0;
    mpq_div(ratio, terms->scale[is_wide], terms->scale[!is_wide]);
    const double shrink = mpq_get_d(ratio);
    mpq_clear(ratio);
    return is_wide ? (SlXY){1, shrink} : (SlXY){shrink, 1};
}

static void add_piece(SlShareMeter *self, int triangle, int number) {
    const SlPieces *targets = self->scope->targets;
    SlMeterPiece piece = {triangle, self->corners.count,
                          targets != NULL ? targets->all.items[number].count : 3,
                          .box = SL_BOX_EMPTY};
    for (int i = 0; i < piece.count; i++) {
        const SlSite *site =
            targets != NULL ? &targets->corners.items[targets->all.items[number].first + i].site
                            : sl_mesh_origin(self->scope->mesh, 3 * triangle + i);
        SL_VECTOR_PUSH(self->corners, sl_share_meter_locate(self, site));
        sl_box_include(&piece.box, SL_VECTOR_LAST(self->corners));
    }
    const SlXY *corners = self->corners.items + piece.first;
    const SlXY extent = sl_xy_minus(piece.box.max, piece.box.min);
    if (piece.count == 2)
        piece.size = sl_xy_length(extent);
    for (int i = 2; i < piece.count; i++)
        piece.size += sl_xy_cross(sl_xy_minus(corners[i - 1], corners[0]),
                                  sl_xy_minus(corners[i], corners[0])) /
                      2;
    piece.unseen = piece.size = MAX(piece.size, 0);
    self->whole += piece.size;
    /* Moving each corner by a site's error changes the size by far less than this. */
    self->whole_error +=
        64 * SL_SITE_ERROR * (piece.count == 2 ? 1 : extent.x + extent.y + 0x1p-40);
    SL_VECTOR_PUSH(self->pieces, piece);
}

static void mark_stale(SlShareMeter *self, int piece) {
    if (!self->pieces.items[piece].is_stale)
        SL_VECTOR_PUSH(self->stale, piece);
    self->pieces.items[piece].is_stale = true;
}

static bool may_reach(const SlShareMeter *self, SlXY eye, const SlMeterPiece *piece) {
    const double radius = self->radius + SL_GAUGE_ERROR;
    return sl_xy_square_to_box(eye, piece->box) < radius * radius;
}

/* A view that comes changes nothing in a piece that is wholly seen. */
static void touch(SlShareMeter *self, int triangle, const SlView *view, bool is_coming) {
    const SlXY eye = sl_share_meter_locate(self, &view->site);
    for (int p = self->starts[triangle]; p < self->starts[triangle + 1]; p++) {
        g_assert(self->pieces.items != NULL);
        const SlMeterPiece *piece = &self->pieces.items[p];
        if (!piece->is_stale && (!is_coming || piece->unseen > 0) && may_reach(self, eye, piece))
            mark_stale(self, p);
    }
    self->work += 15 + 3 * (gint64)(self->starts[triangle + 1] - self->starts[triangle]);
}

static void add_beams(SlShareMeter *self, int slot, const SlView *view) {
    for (int b = 0; b < view->beam_count; b++) {
        const SlBeam beam = view->beams[b];
        if (sl_beam_is_graze(beam.right, beam.left))
            continue;
        SL_VECTOR_PUSH(self->beams[beam.triangle], (SlIndexedBeam){slot, beam.right, beam.left});
        touch(self, beam.triangle, view, true);
    }
}

static void remove_beams(SlShareMeter *self, int slot, const SlView *view) {
    for (int b = 0; b < view->beam_count; b++) {
        SlIndexedBeams *beams = &self->beams[view->beams[b].triangle];
        self->work += beams->count;
        for (int i = beams->count - 1; i >= 0; i--)
            if (beams->items[i].view == slot)
                beams->items[i] = beams->items[--beams->count];
        touch(self, view->beams[b].triangle, view, false);
    }
}

SlShareMeter *sl_share_meter_new(const SlProblem *problem, const SlScope *scope,
                                 bool counts_installed) {
    SlShareMeter *self = g_new0(SlShareMeter, 1);
    const int triangle_count = scope->mesh->triangle_count;
    self->scope = scope;
    self->aspect = find_aspect(problem->terms);
    self->radius =
        scope->range != NULL ? 1 / MAX(scope->range->stretch.x, scope->range->stretch.y) : HUGE_VAL;
    self->starts = g_new0(int, triangle_count + 1);
    self->beams = g_new0(SlIndexedBeams, triangle_count);
    self->gauge = g_new0(SlGauge, 1);
    self->gauge->radius = self->radius;
    self->gauge->margin = SL_GAUGE_ERROR;
    for (int t = 0; t < triangle_count; t++) {
        for (int p = sl_pieces_first(scope->targets, t); p < sl_pieces_end(scope->targets, t); p++)
            add_piece(self, t, p);
        self->starts[t + 1] = self->pieces.count;
    }
    self->unseen = self->whole;
    for (int i = 0; counts_installed && i < scope->installed->count; i++)
        add_beams(self, -1 - i, scope->installed->items[i]);
    return self;
}

void sl_share_meter_free(SlShareMeter *meter) {
    if (meter == NULL)
        return;
    for (int slot = 0; slot < meter->views.count; slot++)
        g_clear_pointer(&meter->views.items[slot], sl_view_unref);
    for (int t = 0; t < meter->scope->mesh->triangle_count; t++)
        g_free(meter->beams[t].items);
    g_free(meter->gauge->sights.items);
    g_free(meter->gauge->corners.items);
    g_free(meter->gauge->chosen.items);
    g_free(meter->gauge->outline.items);
    g_free(meter->gauge->spans.items);
    g_free(meter->gauge);
    g_free(meter->pieces.items);
    g_free(meter->starts);
    g_free(meter->corners.items);
    g_free(meter->views.items);
    g_free(meter->beams);
    g_free(meter->stale.items);
    g_free(meter);
}

void sl_share_meter_put(SlShareMeter *meter, int slot, const SlView *view) {
    while (meter->views.count <= slot)
        SL_VECTOR_PUSH(meter->views, NULL);
    g_autoptr(SlView) old = meter->views.items[slot];
    meter->views.items[slot] = view != NULL ? sl_view_ref(view) : NULL;
    if (old != NULL)
        remove_beams(meter, slot, old);
    if (view != NULL)
        add_beams(meter, slot, view);
}

void sl_share_meter_touch_unseen(SlShareMeter *meter) {
    for (int p = 0; p < meter->pieces.count; p++)
        if (meter->pieces.items[p].unseen > 0)
            mark_stale(meter, p);
}

/* The direction from one point to another, with coordinates of at most 1 that are off by 2^-52. */
static SlXY find_direction(const SlPoint *from, const SlPoint *to) {
    double fractions[2];
    long exponents[2];
    mpq_t step;
    mpq_init(step);
    for (SlAxis axis = SL_AXIS_X; axis <= SL_AXIS_Y; axis++) {
        mpq_sub(step, sl_point_coordinate(to, axis), sl_point_coordinate(from, axis));
        long above = 0;
        long below = 0;
        fractions[axis] =
            mpz_get_d_2exp(&above, mpq_numref(step)) / mpz_get_d_2exp(&below, mpq_denref(step));
        exponents[axis] = mpq_sgn(step) != 0 ? above - below : G_MININT;
    }
    mpq_clear(step);
    const long top = MAX(exponents[0], exponents[1]) + 1;
    return (SlXY){scalbln(fractions[0], exponents[0] - top),
                  scalbln(fractions[1], exponents[1] - top)};
}

/* `side` is 1 if the beam is on the ray's left, and else -1. */
static SlRay make_ray(const SlShareMeter *self, const SlView *view, int vertex, int side) {
    const SlSite *site = &self->scope->mesh->sites[vertex];
    const SlXY pivot = sl_share_meter_locate(self, site);
    SlXY step = sl_xy_minus(pivot, sl_share_meter_locate(self, &view->site));
    const double arm = sl_xy_length(step);
    double length = arm;
    /* A gradient needs no proof. */
    if (arm < (self->gauge->probe.slopes != NULL ? 0x1p-30 : LEAST_ARM)) {
        step = find_direction(view->site.point, site->point);
        step = (SlXY){step.x * self->aspect.x, step.y * self->aspect.y};
        length = MAX(hypot(step.x, step.y), G_MINDOUBLE);
        self->gauge->work += 300;
    }
    return (SlRay){sl_xy_times((SlXY){-step.y, step.x}, side / length), pivot, MAX(arm, 0x1p-50)};
}

static void gather_sights(SlShareMeter *self, const SlMeterPiece *piece) {
    SlGauge *gauge = self->gauge;
    const SlIndexedBeams *beams = &self->beams[piece->triangle];
    gauge->sights.count = 0;
    gauge->work += 30 + 6 * (gint64)beams->count;
    SL_VECTOR_RESERVE(gauge->sights, beams->count);
    for (int b = 0; b < beams->count; b++) {
        const SlIndexedBeam beam = beams->items[b];
        const SlView *view = beam.view >= 0 ? self->views.items[beam.view]
                                            : self->scope->installed->items[-1 - beam.view];
        const SlXY eye = sl_share_meter_locate(self, &view->site);
        if (!may_reach(self, eye, piece))
            continue;
        const SlXY furthest = {MAX(eye.x - piece->box.min.x, piece->box.max.x - eye.x),
                               MAX(eye.y - piece->box.min.y, piece->box.max.y - eye.y)};
        if (sl_beam_is_whole(beam.right, beam.left) &&
            sl_xy_dot(furthest, furthest) < self->radius * self->radius) { /* no other is needed */
            gauge->sights.items[0] = (SlSight){.slot = beam.view, .eye = eye};
            gauge->sights.count = 1;
            return;
        }
        SlSight *sight = &gauge->sights.items[gauge->sights.count++];
        sight->slot = beam.view;
        sight->eye = eye;
        sight->ray_count = 0;
        if (beam.right != SL_NONE)
            sight->rays[sight->ray_count++] = make_ray(self, view, beam.right, 1);
        if (beam.left != SL_NONE)
            sight->rays[sight->ray_count++] = make_ray(self, view, beam.left, -1);
        gauge->work += 12 * (gint64)sight->ray_count;
    }
}

double sl_share_meter_measure(SlShareMeter *meter, const SlProbe *probe) {
    SlGauge *gauge = meter->gauge;
    gauge->probe = probe != NULL ? *probe : (SlProbe){0};
    for (int i = 0; i < meter->stale.count; i++) {
        gauge->piece = meter->stale.items[i];
        SlMeterPiece *piece = &meter->pieces.items[gauge->piece];
        const SlXY *corners = meter->corners.items + piece->first;
        gauge->unseen = gauge->error = 0;
        gather_sights(meter, piece);
        if (piece->count == 2)
            sl_gauge_wall(gauge, corners[0], corners[1]);
        else
            sl_gauge_floor(gauge, corners, piece->count);
        meter->unseen += gauge->unseen - piece->unseen;
        piece->unseen = gauge->unseen;
        piece->error = gauge->probe.slopes != NULL ? HUGE_VAL : gauge->error;
        piece->is_stale = false;
    }
    meter->stale.count = 0;
    meter->work += gauge->work;
    gauge->work = 0;
    return MAX(meter->unseen, 0);
}

int sl_share_meter_prove(SlShareMeter *meter) {
    if (meter->pieces.count == 0)
        return SL_WHOLE_SHARE;
    for (int p = 0; p < meter->pieces.count; p++)
        if (isinf(meter->pieces.items[p].error))
            mark_stale(meter, p);
    sl_share_meter_measure(meter, NULL);
    double seen = 0;
    for (int p = 0; p < meter->pieces.count; p++) {
        const SlMeterPiece *piece = &meter->pieces.items[p];
        seen += MAX(piece->size - piece->unseen - piece->error, 0);
    }
    meter->work += 4 * (gint64)meter->pieces.count;
    /* Sums of up to 10^8 terms are off by under 2 * 10^-8 of themselves: a fiftieth of a step. */
    const double steps =
        seen / (meter->whole + meter->whole_error) * ((double)SL_WHOLE_SHARE / SL_SHARE_STEP) -
        0.55;
    return steps > 0 ? (int)steps * SL_SHARE_STEP : 0;
}

/* The gauges' bounds hold for what they call unseen as they do for the rest. */
bool sl_share_meter_falls_short(SlShareMeter *meter, int share) {
    for (int p = 0; p < meter->pieces.count; p++)
        mark_stale(meter, p);
    meter->gauge->margin = -SL_GAUGE_ERROR;
    sl_share_meter_measure(meter, NULL);
    meter->gauge->margin = SL_GAUGE_ERROR;
    double unseen = 0;
    for (int p = 0; p < meter->pieces.count; p++) {
        unseen += MAX(meter->pieces.items[p].unseen - meter->pieces.items[p].error, 0);
        mark_stale(meter, p);
    }
    return unseen * SL_WHOLE_SHARE >
           (meter->whole + meter->whole_error) * (SL_WHOLE_SHARE - share + 1.1 * SL_SHARE_STEP);
}
