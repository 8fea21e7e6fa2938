#include "problem/problem.h"

#include "geometry/gallery/mesh.h"
#include "geometry/kernel/rational.h"

#include <glib/gi18n-lib.h>

/* Doubles tell the inside of a circle from its outside only while it is this large in the frame. */
enum {
    LEAST_RANGE_EXPONENT = -21
};

static bool make_zones(const SlPlan *plan, const char *option, SlGallery **zones, GError **error) {
    if (plan->count == 0)
        return true;
    g_autoptr(GError) fault = NULL;
    *zones = sl_gallery_new(plan, NULL, &fault);
    if (*zones == NULL)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, "%s: %s", option,
                    fault->message);
    return *zones != NULL;
}

static bool check_installed(const SlGallery *gallery, const SlPointList *guards, GError **error) {
    for (int i = 0; i < guards->count; i++) {
        if (sl_gallery_contains(gallery, guards->items[i]))
            continue;
        g_autofree char *place = sl_point_to_brief_string(guards->items[i]);
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--installed: guard %d at %s is outside the gallery"), i + 1, place);
        return false;
    }
    return true;
}

static bool check_range(const SlGallery *gallery, const SlTerms *terms, GError **error) {
    bool is_valid = mpq_sgn(terms->range) == 0;
    if (!is_valid && mpq_sgn(terms->scale[SL_AXIS_X]) > 0 && mpq_sgn(terms->scale[SL_AXIS_Y]) > 0) {
        const SlAxis longer =
            mpq_cmp(terms->scale[SL_AXIS_X], terms->scale[SL_AXIS_Y]) > 0 ? SL_AXIS_X : SL_AXIS_Y;
        mpq_t least;
        mpq_init(least);
        sl_rational_shift(least, terms->scale[longer],
                          sl_gallery_get_frame(gallery)->exponent + LEAST_RANGE_EXPONENT);
        is_valid = mpq_cmp(terms->range, least) >= 0;
        mpq_clear(least);
    }
    if (!is_valid) {
        g_autofree char *range = sl_rational_to_brief_string(terms->range);
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                    _("--range %s is under a millionth of the gallery’s size; check its unit"),
                    range);
    }
    return is_valid;
}

SlProblem *sl_problem_new(const SlGallery *gallery, SlGuardKind kind, SlTarget target,
                          const SlTerms *terms, GError **error) {
    g_autoptr(SlProblem) problem = g_atomic_rc_box_new0(SlProblem);
    problem->gallery = sl_gallery_ref(gallery);
    problem->kind = kind;
    problem->target = target;
    problem->terms = terms != NULL ? sl_terms_ref(terms) : sl_terms_new();
    terms = problem->terms;
    if (!make_zones(terms->no_guards, "--no-guards", &problem->no_guards, error) ||
        !make_zones(terms->ignored, "--ignore", &problem->ignored, error) ||
        !check_installed(gallery, terms->installed, error) || !check_range(gallery, terms, error))
        return NULL;
    return g_steal_pointer(&problem);
}

SlProblem *sl_problem_ref(const SlProblem *problem) {
    return g_atomic_rc_box_acquire((SlProblem *)problem);
}

static void clear_problem(gpointer data) {
    SlProblem *problem = data;
    sl_gallery_unref(problem->gallery);
    sl_terms_unref(problem->terms);
    g_clear_pointer(&problem->no_guards, sl_gallery_unref);
    g_clear_pointer(&problem->ignored, sl_gallery_unref);
}

void sl_problem_unref(SlProblem *problem) {
    g_atomic_rc_box_release_full(problem, clear_problem);
}

bool sl_problem_is_plain(const SlProblem *problem) {
    return problem->kind != SL_GUARDS_WALL && problem->target == SL_TARGET_FLOOR &&
           sl_terms_are_plain(problem->terms);
}

typedef enum {
    WHERE_OUTSIDE,
    WHERE_VERTEX,
    WHERE_WALL,
    WHERE_INSIDE,
} Where;

static Where locate(const SlGallery *region, const SlPoint *point) {
    const SlMesh *mesh = sl_gallery_get_mesh(region);
    const SlSite site = sl_site_make(mesh->frame, point);
    const SlPlace place = sl_mesh_locate(mesh, &site, SL_NONE);
    if (place.kind == SL_PLACE_OUTSIDE || place.kind == SL_PLACE_VERTEX)
        return place.kind == SL_PLACE_VERTEX ? WHERE_VERTEX : WHERE_OUTSIDE;
    return place.kind == SL_PLACE_EDGE && mesh->twins[place.half_edge] == SL_NONE ? WHERE_WALL
                                                                                  : WHERE_INSIDE;
}

bool sl_zones_enclose(const SlGallery *zones, const SlPoint *point) {
    return zones != NULL && locate(zones, point) == WHERE_INSIDE;
}

bool sl_problem_allows(const SlProblem *problem, const SlPoint *point) {
    static const Where farthest[] = {
        [SL_GUARDS_POINT] = WHERE_INSIDE,
        [SL_GUARDS_VERTEX] = WHERE_VERTEX,
        [SL_GUARDS_WALL] = WHERE_WALL,
    };
    const Where where = locate(problem->gallery, point);
    return where != WHERE_OUTSIDE && where <= farthest[problem->kind] &&
           !sl_zones_enclose(problem->no_guards, point);
}
