#include "geometry/visibility/lens.h"

enum {
    MOST_CUTS = 60
};

/* Circles that only touch must leave something of the lens. */
static const double WIDENED = 1 + 0x1p-30;
/* The lens is good enough once no corner is out by more than this share of the middle's room. */
static const double MOST_EXCESS = 1.0 / 4;

SlHalfPlane sl_half_plane_around(const SlRange *range, const SlSite *center, SlXY toward,
                                 double radius) {
    const SlXY k = range->stretch;
    const SlXY way = {toward.x - center->x, toward.y - center->y};
    const double length = sqrt(sl_range_square(range, way.x, way.y));
    const SlXY normal = {way.x * k.x * k.x / length, way.y * k.y * k.y / length};
    return (SlHalfPlane){normal, normal.x * center->x + normal.y * center->y + radius};
}

static void add_corner(SlLens *lens, SlXY corner) {
    if (lens->count < SL_LENS_MOST_CORNERS)
        lens->corners[lens->count++] = corner;
}

void sl_lens_init(SlLens *lens, const SlCellCorner *corners, int count) {
    lens->count = 0;
    for (int i = 0; i < count; i++)
        add_corner(lens, (SlXY){corners[i].corner.x, corners[i].corner.y});
}

void sl_lens_clip(const SlLens *lens, SlHalfPlane half, SlLens *part) {
    part->count = 0;
    for (int i = 0; i < lens->count; i++) {
        const SlXY from = lens->corners[i];
        const SlXY to = lens->corners[i + 1 < lens->count ? i + 1 : 0];
        const double before = sl_half_plane_excess(half, from);
        const double after = sl_half_plane_excess(half, to);
        if (before <= 0)
            add_corner(part, from);
        /* A segment's two edges are the same, and meet the line only once. */
        if (before * after < 0 && (lens->count > 2 || before < 0)) {
            const double share = before / (before - after);
            add_corner(part,
                       (SlXY){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
        }
    }
}

/* The centre of gravity, since a cut through it takes a fair part away. */
SlXY sl_lens_middle(const SlLens *lens) {
    g_assert(lens->count > 0);
    const SlXY origin = lens->corners[0];
    SlXY moment = {0, 0};
    SlXY sum = {0, 0};
    double area = 0;
    for (int i = 1; i < lens->count; i++) {
        const SlXY a = {lens->corners[i - 1].x - origin.x, lens->corners[i - 1].y - origin.y};
        const SlXY b = {lens->corners[i].x - origin.x, lens->corners[i].y - origin.y};
        const double part = fabs(a.x * b.y - a.y * b.x);
        moment = (SlXY){moment.x + part * (a.x + b.x), moment.y + part * (a.y + b.y)};
        sum = (SlXY){sum.x + b.x, sum.y + b.y};
        area += part;
    }
    return area > 0 ? (SlXY){origin.x + moment.x / (3 * area), origin.y + moment.y / (3 * area)}
                    : (SlXY){origin.x + sum.x / lens->count, origin.y + sum.y / lens->count};
}

static double measure_extent(const SlLens *lens) {
    SlBox box = SL_BOX_EMPTY;
    for (int i = 0; i < lens->count; i++)
        sl_box_include(&box, lens->corners[i]);
    return MAX(box.max.x - box.min.x, box.max.y - box.min.y);
}

/* The way to the farthest centre, in ranges. */
static double find_farthest(const SlRange *range, const SlCenters *centers, SlXY position,
                            const SlSite **farthest) {
    double most = -1;
    for (int i = 0; i < centers->count; i++) {
        const SlSite *center = centers->items[i];
        const double square =
            sl_range_square(range, position.x - center->x, position.y - center->y);
        if (square > most) {
            *farthest = center;
            most = square;
        }
    }
    return sqrt(MAX(most, 0));
}

/* Cuts along tangents, at the middle while that is out of range and then at the worst corner. */
static void narrow(SlLens *lens, const SlRange *range, const SlCenters *centers) {
    for (int cut = 0; cut < MOST_CUTS && centers->count > 0; cut++) {
        const SlSite *center = centers->items[0];
        SlXY worst = sl_lens_middle(lens);
        double way = find_farthest(range, centers, worst, &center);
        const double room = 1 - way;
        for (int i = 0; i < lens->count && room > 1 - WIDENED; i++) {
            const SlSite *other = center;
            const double corner_way = find_farthest(range, centers, lens->corners[i], &other);
            if (corner_way > way) {
                worst = lens->corners[i];
                way = corner_way;
                center = other;
            }
        }
        if (way <= MAX(WIDENED, 1 + MOST_EXCESS * room))
            return;
        SlLens part;
        sl_lens_clip(lens, sl_half_plane_around(range, center, worst, WIDENED), &part);
        if (part.count == 0)
            return;
        *lens = part;
    }
}

static bool is_in_range_of_all(const SlRange *range, const SlCenters *centers,
                               const SlCorner *corner) {
    for (int i = 0; i < centers->count; i++)
        if (!sl_range_holds(range, centers->items[i], corner))
            return false;
    return true;
}

/* The lens's corner that is nearest to `near`, a quarter of the way in. */
static SlXY lean(const SlLens *lens, SlXY near) {
    const SlXY middle = sl_lens_middle(lens);
    SlXY best = middle;
    for (int i = 0; i < lens->count; i++) {
        const SlXY inner = {(3 * lens->corners[i].x + middle.x) / 4,
                            (3 * lens->corners[i].y + middle.y) / 4};
        if (hypot(inner.x - near.x, inner.y - near.y) < hypot(best.x - near.x, best.y - near.y))
            best = inner;
    }
    return best;
}

SlPoint *sl_cell_dup_point_in_range(const SlCellCorner *corners, int count, const SlRange *range,
                                    const SlCenters *centers, const SlXY *near,
                                    const SlFrame *frame) {
    SlLens lens;
    sl_lens_init(&lens, corners, count);
    narrow(&lens, range, centers);
    const SlXY position = near != NULL ? lean(&lens, *near) : sl_lens_middle(&lens);
    /* Close to the middle first. Failing that the lens may be a single point, perhaps a simple one.
     */
    const double extent = measure_extent(&lens);
    const double radii[] = {extent / 16, extent / 256, extent + 0x1p-16, extent / 65536};
    g_autoptr(SlPoint) last = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(radii); i++) {
        SlPoint *point = sl_cell_dup_point_at(corners, count, position, radii[i], frame);
        if (point == NULL)
            continue;
        g_clear_pointer(&last, sl_point_unref);
        last = point;
        const SlSite site = sl_site_make(frame, point);
        const SlCorner corner = sl_corner_at(&site);
        if (is_in_range_of_all(range, centers, &corner))
            return g_steal_pointer(&last);
    }
    for (int i = 0; i < count; i++)
        if (is_in_range_of_all(range, centers, &corners[i].corner))
            return sl_corner_dup_point(&corners[i].corner);
    return last != NULL ? g_steal_pointer(&last)
                        : sl_cell_dup_point_near(corners, count, position, frame);
}
