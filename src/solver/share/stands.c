#include "solver/share/stands.h"

#include "geometry/kernel/rational.h"
#include "problem/share-plane.h"

struct SlStands {
    SlShareMeter *meter;
    const SlScope *scope;
    SlIntVector reached;
    bool *is_reached; /* per triangle */
    mpq_t x, y;
};

/* The nearest allowed place so far: inside a piece, on an edge, or a corner if the ends are one. */
typedef struct {
    SlXY at;
    int triangle;
    double square;
    bool is_inside;
    const SlSite *from, *to; /* the nearest edge, also of a piece that it is inside */
} Nearest;

SlStands *sl_stands_new(SlShareMeter *meter) {
    SlStands *self = g_new0(SlStands, 1);
    self->meter = meter;
    self->scope = meter->scope;
    self->is_reached = g_new0(bool, meter->scope->mesh->triangle_count);
    mpq_inits(self->x, self->y, NULL);
    return self;
}

void sl_stands_free(SlStands *stands) {
    g_free(stands->reached.items);
    g_free(stands->is_reached);
    mpq_clears(stands->x, stands->y, NULL);
    g_free(stands);
}

static int count_corners(const SlScope *scope, int piece) {
    return scope->places != NULL ? scope->places->all.items[piece].count : 3;
}

static const SlSite *corner_of(const SlScope *scope, int piece, int i) {
    const SlPieces *places = scope->places;
    return places != NULL ? &places->corners.items[places->all.items[piece].first + i].site
                          : sl_mesh_origin(scope->mesh, 3 * piece + i);
}

static SlXY locate(const SlStands *self, const SlSite *site) {
    return sl_share_meter_locate(self->meter, site);
}

static void try_edge(const SlStands *self, SlWish wish, const SlSite *from, const SlSite *to,
                     Nearest *nearest) {
    const SlXY a = locate(self, from);
    const SlXY b = locate(self, to);
    const SlXY foot = sl_xy_along(a, sl_xy_minus(b, a), sl_xy_find_foot(wish.at, a, b));
    const double square = sl_xy_square_between(wish.at, foot);
    if (square < nearest->square)
        *nearest = (Nearest){foot, wish.triangle, square, false, from, to};
}

static bool holds(const SlStands *self, int piece, SlXY at) {
    const int count = count_corners(self->scope, piece);
    SlXY from = locate(self, corner_of(self->scope, piece, count - 1));
    for (int i = 0; i < count; i++) {
        const SlXY to = locate(self, corner_of(self->scope, piece, i));
        if (sl_xy_cross(sl_xy_minus(to, from), sl_xy_minus(at, from)) <= 0)
            return false;
        from = to;
    }
    return count > 2;
}

static void try_border(const SlStands *self, SlWish wish, int piece, Nearest *nearest) {
    const int count = count_corners(self->scope, piece);
    for (int i = 0; i < count; i++)
        try_edge(self, wish, corner_of(self->scope, piece, i),
                 corner_of(self->scope, piece, (i + 1) % count), nearest);
}

static void try_triangle(const SlStands *self, SlWish wish, Nearest *nearest) {
    const SlScope *scope = self->scope;
    const int first = sl_pieces_first(scope->places, wish.triangle);
    const int end = sl_pieces_end(scope->places, wish.triangle);
    self->meter->work += 60 + 40 * (gint64)(end - first);
    for (int piece = first; piece < end; piece++) {
        if (!holds(self, piece, wish.at))
            continue;
        nearest->square = HUGE_VAL;
        try_border(self, wish, piece, nearest);
        nearest->is_inside = true;
        return;
    }
    for (int piece = first; piece < end; piece++)
        try_border(self, wish, piece, nearest);
    for (int h = 3 * wish.triangle; h < 3 * wish.triangle + 3; h++)
        if (sl_scope_allows_vertex(scope, scope->mesh->origins[h]))
            try_edge(self, wish, sl_mesh_origin(scope->mesh, h), sl_mesh_origin(scope->mesh, h),
                     nearest);
}

static void reach(SlStands *self, int triangle) {
    self->is_reached[triangle] = true;
    SL_VECTOR_PUSH(self->reached, triangle);
}

/* It spreads over the floor, so a guard does not jump through a wall. */
static Nearest find_nearest(SlStands *self, SlWish wish, double limit) {
    const SlMesh *mesh = self->scope->mesh;
    Nearest nearest = {.square = limit * limit};
    reach(self, wish.triangle);
    for (int i = 0; i < self->reached.count && !nearest.is_inside; i++) {
        const int triangle = self->reached.items[i];
        try_triangle(self, (SlWish){wish.at, triangle}, &nearest);
        for (int h = 3 * triangle; h < 3 * triangle + 3 && !nearest.is_inside; h++)
            if (mesh->twins[h] != SL_NONE && !self->is_reached[mesh->twins[h] / 3] &&
                sl_xy_square_to_segment(wish.at, locate(self, sl_mesh_origin(mesh, h)),
                                        locate(self, sl_mesh_target(mesh, h))) <=
                    nearest.square * 1.001)
                reach(self, mesh->twins[h] / 3);
    }
    while (self->reached.count > 0)
        self->is_reached[SL_VECTOR_POP(self->reached)] = false;
    return nearest;
}

static void round_to_grid(const SlFrame *frame, mpq_ptr value, mpq_srcptr origin, double position,
                          double slack) {
    const int exponent = MAX(ilogb(slack), -60);
    mpq_set_d(value, round(ldexp(position, -exponent)));
    sl_rational_shift(value, value, frame->exponent + exponent);
    mpq_add(value, value, origin);
}

static SlPoint *dup_rounded(SlStands *self, SlXY at, double slack, bool is_simple) {
    const SlFrame *frame = self->scope->mesh->frame;
    const SlXY position = {at.x / self->meter->aspect.x, at.y / self->meter->aspect.y};
    self->meter->work += is_simple ? 4000 : 700;
    if (is_simple)
        return sl_frame_simple_point(frame, position, slack);
    round_to_grid(frame, self->x, frame->origin_x, position.x, slack);
    round_to_grid(frame, self->y, frame->origin_y, position.y, slack);
    return sl_point_new(self->x, self->y);
}

/* The one place where a guard is made, and exactly checked. */
static SlView *view_if_allowed(const SlStands *self, const SlPoint *point, int triangle) {
    const SlMesh *mesh = self->scope->mesh;
    const SlSite site = sl_site_make(mesh->frame, point);
    if (fabs(site.x) > 1 || fabs(site.y) > 1)
        return NULL;
    const SlPlace place = sl_mesh_locate(mesh, &site, triangle);
    if (place.kind == SL_PLACE_OUTSIDE || !sl_scope_allows(self->scope, &site, place))
        return NULL;
    SlView *view = sl_scope_view_at(self->scope, &site, place);
    self->meter->work += sl_view_work(view);
    return view;
}

static SlView *view_from_edge(SlStands *self, Nearest nearest, double slack, bool is_simple) {
    const double to_start = sl_xy_square_between(nearest.at, locate(self, nearest.from));
    const double to_end = sl_xy_square_between(nearest.at, locate(self, nearest.to));
    if (MIN(to_start, to_end) > 2 * slack * slack) {
        const SlAxis axis =
            fabs(nearest.to->x - nearest.from->x) >= fabs(nearest.to->y - nearest.from->y)
                ? SL_AXIS_X
                : SL_AXIS_Y;
        g_autoptr(SlPoint) rounded = dup_rounded(self, nearest.at, slack, is_simple);
        g_autoptr(SlPoint) point = sl_point_new_on_line(nearest.from->point, nearest.to->point,
                                                        axis, sl_point_coordinate(rounded, axis));
        self->meter->work += 2500;
        SlView *view = view_if_allowed(self, point, nearest.triangle);
        if (view != NULL)
            return view;
    }
    return view_if_allowed(self, (to_start <= to_end ? nearest.from : nearest.to)->point,
                           nearest.triangle);
}

static SlView *view_near(SlStands *self, SlWish wish, double limit, double slack, bool is_simple) {
    const Nearest nearest = find_nearest(self, wish, limit);
    if (nearest.from == NULL)
        return NULL;
    if (nearest.is_inside) {
        g_autoptr(SlPoint) point = dup_rounded(self, wish.at, slack, is_simple);
        SlView *view = view_if_allowed(self, point, nearest.triangle);
        if (view != NULL)
            return view;
    }
    return view_from_edge(self, nearest, slack, is_simple);
}

SlView *sl_stands_view_near(SlStands *stands, SlWish wish, double limit, double slack) {
    return view_near(stands, wish, limit, slack, false);
}

SlView *sl_stands_view_simply(SlStands *stands, SlWish wish, double slack) {
    return view_near(stands, wish, slack, slack, true);
}

bool sl_stands_draw(const SlStands *stands, SlRandom *random, SlWish *wish) {
    const SlScope *scope = stands->scope;
    if (sl_scope_is_on_vertices(scope))
        return false;
    const int piece =
        sl_random_below(random, sl_pieces_first(scope->places, scope->mesh->triangle_count));
    const int count = count_corners(scope, piece);
    const int second = sl_random_below(random, MAX(count - 2, 1)) + 1;
    const SlXY corners[] = {locate(stands, corner_of(scope, piece, 0)),
                            locate(stands, corner_of(scope, piece, second % count)),
                            locate(stands, corner_of(scope, piece, (second + 1) % count))};
    *wish = (SlWish){sl_draw_position(random, corners, CLAMP(count, 2, 3)),
                     sl_pieces_triangle(scope->places, piece)};
    return true;
}

SlXY sl_draw_position(SlRandom *random, const SlXY *corners, int count) {
    SlXY first = sl_xy_minus(corners[1], corners[0]);
    if (count == 2)
        return sl_xy_along(corners[0], first, sl_random_fraction(random));
    SlXY second = first;
    double total = 0;
    for (int i = 2; i < count; i++) {
        const SlXY a = sl_xy_minus(corners[i - 1], corners[0]);
        const SlXY b = sl_xy_minus(corners[i], corners[0]);
        const double area = sl_xy_cross(a, b);
        total += MAX(area, 0);
        if (sl_random_fraction(random) * total < area) {
            first = a;
            second = b;
        }
    }
    const double u = sl_random_fraction(random);
    const double v = sl_random_fraction(random);
    const bool folds = u + v > 1;
    return sl_xy_along(sl_xy_along(corners[0], first, folds ? 1 - u : u), second,
                       folds ? 1 - v : v);
}
