#include "problem/scoping.h"

#include "problem/carving.h"

/* Pieces are about this many ranges wide, unless that would make too many of them. */
static const double TILE_RANGES = 1.5;
static const double MOST_TILES = 4000;
/* Of the hexagon in a circle of one range: what each circle adds to the thinnest cover of a plane.
 */
static const double HEXAGON_AREA = 2.598;

typedef struct {
    double area;   /* in ranges */
    double length; /* of all segments, or of the longest polygon */
} Size;

static Size measure(const SlPieces *pieces, const SlRange *range) {
    Size size = {0, 0};
    for (int p = 0; p < pieces->all.count; p++) {
        const SlPiece *piece = &pieces->all.items[p];
        const SlLine *edges = pieces->edges + piece->first;
        for (int i = 1; i + 1 < piece->count; i++)
            size.area += sl_line_value(&edges[i], edges[0].x, edges[0].y) / 2 * range->stretch.x *
                         range->stretch.y;
        const double width = sqrt(sl_range_square(range, piece->box.max.x - piece->box.min.x,
                                                  piece->box.max.y - piece->box.min.y));
        size.length = piece->count == 2 ? size.length + width : MAX(size.length, width);
    }
    return size;
}

static SlXY choose_tile(const SlPieces *whole, const SlRange *range) {
    const Size size = measure(whole, range);
    const double ranges =
        MAX(TILE_RANGES, MAX(sqrt(size.area / MOST_TILES), size.length / MOST_TILES));
    return (SlXY){ranges / range->stretch.x, ranges / range->stretch.y};
}

static bool reaches_everywhere(const SlRange *range, const SlGallery *gallery) {
    const SlMesh *mesh = sl_gallery_get_mesh(gallery);
    const SlBox box = sl_gallery_get_box(gallery);
    g_auto(SlIntVector) remote = {0}; /* the vertices that may have one out of range */
    for (int v = 0; v < mesh->vertex_count; v++) {
        const SlSite *site = &mesh->sites[v];
        const double square = sl_range_square(range, MAX(site->x - box.min.x, box.max.x - site->x),
                                              MAX(site->y - box.min.y, box.max.y - site->y));
        if (sl_range_is_surely_within(range, square, SL_SITE_ERROR))
            continue;
        for (int i = 0; i < remote.count; i++)
            if (!sl_range_joins(range, site, &mesh->sites[remote.items[i]]))
                return false;
        SL_VECTOR_PUSH(remote, v);
    }
    return true;
}

static SlRange *dup_range(const SlProblem *problem) {
    const SlTerms *terms = problem->terms;
    if (!sl_terms_have_range(terms))
        return NULL;
    g_autoptr(SlRange) range =
        sl_range_new(sl_gallery_get_frame(problem->gallery), terms->range, terms->scale);
    return reaches_everywhere(range, problem->gallery) ? NULL : g_steal_pointer(&range);
}

static SlPieces *carve_for_range(SlPieces *(*carve)(const SlProblem *, SlXY),
                                 const SlProblem *problem, const SlRange *range) {
    g_autoptr(SlPieces) whole = carve(problem, SL_NO_TILE);
    return range != NULL ? carve(problem, choose_tile(whole, range)) : g_steal_pointer(&whole);
}

SlScope *sl_problem_dup_scope(const SlProblem *problem) {
    SlScope *scope = sl_scope_new(problem->gallery);
    const SlMesh *mesh = scope->mesh;
    scope->range = dup_range(problem);
    if (scope->range != NULL || problem->kind != SL_GUARDS_POINT || problem->no_guards != NULL)
        scope->places = carve_for_range(sl_carve_places, problem, scope->range);
    if (scope->range != NULL || problem->target != SL_TARGET_FLOOR || problem->ignored != NULL)
        scope->targets = carve_for_range(sl_carve_targets, problem, scope->range);
    if (problem->no_guards != NULL) {
        scope->is_vertex_barred = g_new0(bool, mesh->vertex_count);
        for (int v = 0; v < mesh->vertex_count; v++)
            scope->is_vertex_barred[v] = sl_zones_enclose(problem->no_guards, mesh->sites[v].point);
    }
    const SlPointList *installed = problem->terms->installed;
    for (int i = 0; i < installed->count; i++)
        sl_view_list_take(scope->installed,
                          sl_scope_view_near(scope, installed->items[i], SL_NONE));
    return scope;
}

double sl_problem_count_circles(const SlProblem *problem) {
    g_autoptr(SlRange) range = dup_range(problem);
    if (range == NULL)
        return 0;
    g_autoptr(SlPieces) targets = sl_carve_targets(problem, SL_NO_TILE);
    const Size size = measure(targets, range);
    return MAX(size.area / HEXAGON_AREA, size.length / 2);
}
