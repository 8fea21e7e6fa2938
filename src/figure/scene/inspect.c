#include "figure/scene/inspect.h"

#include "figure/scene/faces.h"
#include "figure/scene/guard-shares.h"
#include "figure/scene/scene-private.h"
#include "figure/scene/sight.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* The words for one kind of point. */
typedef struct {
    const char *letter; /* as in the papers' notation, so not translated */
    const char *title;
    const char *unseen;
    const char *light_use; /* may be NULL */
    const char *shadow_use;
} Words;

static const Words words[SL_LAYER_COUNT] = {
    [SL_LAYER_GALLERY] = {.letter = "v", .title = N_("Vertex")},
    [SL_LAYER_INSTALLED] = {.letter = "i", .title = N_("Installed guard")},
    [SL_LAYER_GUARDS] = {"g", N_("Guard"), N_("No guard sees this face."), NULL,
                         N_("That makes it a good place for a witness.")},
    [SL_LAYER_WITNESSES] = {"w", N_("Witness"), N_("No witness sees this face."),
                            N_("That makes it a good place for a guard."),
                            N_("A guard would do better next door.")},
    [SL_LAYER_CANDIDATES] = {"c", N_("Candidate"), N_("No candidate sees this face."),
                             N_("It needs no witness of its own."),
                             N_("That makes it a good place for a witness.")},
};

char *sl_mark_dup_label(SlLayer layer, int index) {
    return g_strdup_printf("%s%d", words[layer].letter, index + 1);
}

char *sl_mark_dup_title(SlLayer layer, int index) {
    g_autofree char *label = sl_mark_dup_label(layer, index);
    return g_strjoin(" ", _(words[layer].title), label, NULL);
}

bool sl_scene_find_mark(const SlScene *scene, const SlViewport *viewport, SlXY pixel, double radius,
                        SlMark *mark) {
    const SlFrame *frame = sl_gallery_get_frame(scene->content->gallery);
    bool found = false;
    for (SlLayer layer = 0; layer < SL_LAYER_COUNT; layer++) {
        const SlPointList *points = scene->points[layer];
        for (int i = 0; points && i < points->count; i++) {
            const SlXY at =
                sl_viewport_to_pixel(viewport, sl_frame_project(frame, points->items[i]));
            const double distance = hypot(at.x - pixel.x, at.y - pixel.y);
            if (distance <= radius) {
                radius = distance;
                *mark = (SlMark){layer, i, points->items[i]};
                found = true;
            }
        }
    }
    return found;
}

static void add_viewer(SlFaceReport *report, GString *names, SlMark mark) {
    const int most_named = 12;
    const int named = report->seen_by->count;
    sl_point_list_add(report->seen_by, mark.point);
    g_autofree char *label = sl_mark_dup_label(mark.layer, mark.index);
    if (named <= most_named)
        g_string_append_printf(names, "%s%s", named > 0 ? ", " : "",
                               named < most_named ? label : "…");
}

/* Sight is mutual, so one view from inside the face tells who sees it. Returns their labels. */
static char *list_viewers(SlFaceReport *report, const SlContent *content, const SlPoint *inner,
                          const SlPointList *overlaid) {
    const bool of_guards = report->viewers == SL_LAYER_GUARDS;
    const SlPointList *viewers = of_guards ? content->guards : overlaid;
    const SlPointList *installed = content->problem->terms->installed;
    g_autoptr(SlView) view = sl_problem_dup_view(content->problem, inner);
    GString *names = g_string_new(NULL);
    for (int i = 0; i < viewers->count; i++)
        if (sl_view_contains(view, viewers->items[i]) &&
            (!of_guards || sl_content_counts_guard(content, viewers->items[i])))
            add_viewer(report, names, (SlMark){report->viewers, i, viewers->items[i]});
    for (int i = 0; of_guards && i < installed->count; i++)
        if (sl_view_contains(view, installed->items[i]))
            add_viewer(report, names, (SlMark){SL_LAYER_INSTALLED, i, installed->items[i]});
    return g_string_free(names, FALSE);
}

static char *tell_who_sees(SlLayer viewers, int count, const char *names) {
    if (count == 0)
        return g_strdup(_(words[viewers].unseen));
    if (viewers == SL_LAYER_GUARDS)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d guard sees this face: %s.",
                                           "%d guards see this face: %s.", count),
                               count, names);
    if (viewers == SL_LAYER_WITNESSES)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d witness sees this face: %s.",
                                           "%d witnesses see this face: %s.", count),
                               count, names);
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%d candidate sees this face: %s.",
                                       "%d candidates see this face: %s.", count),
                           count, names);
}

/* Why a face is neither a place for a guard nor one for a witness, or NULL if it may be. */
static const char *find_bar(const SlProblem *problem, SlLayer viewers, SlMosaicFace face) {
    if (viewers != SL_LAYER_WITNESSES && !face.is_in_domain)
        return problem->target == SL_TARGET_WALLS
                   ? _("Only walls need to be seen.")
                   : _("It lies in an ignored zone, so it need not be seen.");
    if (viewers != SL_LAYER_WITNESSES || sl_problem_is_plain(problem))
        return NULL;
    if (problem->kind != SL_GUARDS_POINT)
        return problem->kind == SL_GUARDS_WALL ? _("Guards may stand on walls only.")
                                               : _("Guards may stand on vertices only.");
    return face.is_in_domain ? NULL : _("It lies in a no-guard zone.");
}

static void explain_face(SlFaceReport *report, const char *names, const char *bar, bool has_zones) {
    const char *title = _("Face");
    const char *why = _("It is neither light nor shadow: one neighbour is seen by these and more, "
                        "and another by only some of these.");
    const char *use = NULL;
    if (bar) {
        why = bar;
        report->is_light = report->is_shadow = false;
    } else if (report->seen_by->count == 0) {
        title = report->viewers == SL_LAYER_GUARDS ? _("Unseen region") : _("Shadow face");
        why = _("It is a shadow face, since no neighbour can be seen less.");
        use = words[report->viewers].shadow_use;
    } else if (report->is_light && report->is_shadow) {
        title = _("Light and shadow face");
        why = _("It is both light and shadow: no neighbour is seen by these and more, and none by "
                "only some of these.");
    } else if (report->is_light) {
        title = _("Light face");
        why = _("It is a light face, since every way out of it loses sight of one of them.");
        use = words[report->viewers].light_use;
    } else if (report->is_shadow) {
        title = _("Shadow face");
        why = _("It is a shadow face, since every way out of it comes into sight of another.");
        use = words[report->viewers].shadow_use;
    }
    g_autofree char *who = tell_who_sees(report->viewers, report->seen_by->count, names);
    report->title = g_strdup(title);
    const char *caveat = has_zones && !bar ? _("Neighbours in a zone are not counted.") : NULL;
    report->explanation =
        g_strjoin(" ", who, why, use ? _(use) : caveat, use ? caveat : NULL, NULL);
}

SlFaceReport *sl_scene_inspect_face(const SlScene *scene, const SlPoint *point,
                                    SlPictureCache *cache, GCancellable *cancellable,
                                    GError **error) {
    const SlContent *content = scene->content;
    const SlLayerSet of_overlay = SL_LAYER_BIT(SL_LAYER_ARRANGEMENT) |
                                  SL_LAYER_BIT(SL_LAYER_LIGHT_FACES) |
                                  SL_LAYER_BIT(SL_LAYER_SHADOW_FACES);
    const SlLayer who = scene->layers & of_overlay ? content->overlaid : content->viewers;
    if (!sl_gallery_contains(content->gallery, point)) {
        g_set_error_literal(error, SL_GEOMETRY_ERROR, SL_GEOMETRY_ERROR_POINT_OUTSIDE,
                            _("This point is outside the gallery."));
        return NULL;
    }
    g_autoptr(SlPicture) overlay =
        sl_derive_faces(&(SlDerivation){content, cache, cancellable}, who, error);
    if (!overlay)
        return NULL;
    const int index = sl_faces_find(overlay, point);
    const SlMosaicFace face = sl_faces_get(overlay, index);
    SlFaceReport *report = g_new(SlFaceReport, 1);
    *report = (SlFaceReport){.shape = sl_shape_new(),
                             .viewers = who,
                             .seen_by = sl_point_list_new(),
                             .is_light = face.is_light,
                             .is_shadow = face.is_shadow};
    g_auto(SlOutline) outline = {0};
    sl_faces_trace(overlay, index, &outline);
    sl_flatten_sight(content->problem, &outline, report->shape);
    g_autoptr(SlPoint) inner = sl_faces_dup_inner_point(overlay, index);
    g_autofree char *names = list_viewers(report, content, inner, overlay->key.points);
    const SlProblem *problem = content->problem;
    explain_face(report, names, find_bar(problem, who, face),
                 (who == SL_LAYER_WITNESSES ? problem->no_guards : problem->ignored) != NULL);
    return report;
}

void sl_face_report_free(SlFaceReport *report) {
    sl_shape_free(report->shape);
    sl_point_list_unref(report->seen_by);
    g_free(report->title);
    g_free(report->explanation);
    g_free(report);
}

/* The mosaic may lack slivers at the range, so a cover is checked against true circles. */
static bool measure_on_terms(const SlDerivation *from, SlCoverageReport *report, GError **error) {
    const SlContent *content = from->content;
    g_autoptr(SlPicture) overlay = sl_derive_mosaic(from, SL_LAYER_GUARDS, error);
    if (!overlay)
        return false;
    *report = (SlCoverageReport){.percent = 100};
    for (int face = 0; face < sl_faces_get_count(overlay); face++)
        report->unseen_count += sl_mosaic_face_is_unseen(sl_faces_get(overlay, face));
    bool is_cover = report->unseen_count == 0;
    if (is_cover && sl_terms_have_range(content->problem->terms) &&
        !sl_content_check_cover(content, &is_cover, from->cancellable, error))
        return false;
    if (is_cover)
        return true;
    double seen = 0;
    g_autoptr(GArray) curve = sl_content_measure_curve(content, &seen, from->cancellable);
    if (g_cancellable_set_error_if_cancelled(from->cancellable, error))
        return false;
    if (curve->len > 0)
        seen = g_array_index(curve, double, curve->len - 1);
    report->unseen_count = MAX(report->unseen_count, 1);
    report->percent = fmin(floor(1000 * seen + 1e-7), 999) / 10; /* a half is not 49.9 */
    return true;
}

bool sl_content_measure_coverage(const SlContent *content, SlPictureCache *cache,
                                 SlCoverageReport *report, GCancellable *cancellable,
                                 GError **error) {
    if (!sl_problem_is_plain(content->problem))
        return measure_on_terms(&(SlDerivation){content, cache, cancellable}, report, error);
    g_autoptr(SlPicture) overlay =
        sl_derive_arrangement(&(SlDerivation){content, cache, cancellable}, SL_LAYER_GUARDS, error);
    if (!overlay)
        return false;
    mpq_t whole, seen, unseen;
    mpq_inits(whole, seen, unseen, NULL);
    sl_gallery_area(content->gallery, whole);
    mpq_set(seen, whole);
    report->unseen_count = 0;
    for (int face = 0; face < sl_arrangement_get_face_count(overlay->arrangement); face++) {
        if (sl_arrangement_get_face(overlay->arrangement, face).depth == 0) {
            sl_arrangement_face_area(overlay->arrangement, face, unseen);
            mpq_sub(seen, seen, unseen);
            report->unseen_count++;
        }
    }
    mpq_div(seen, seen, whole);
    mpz_mul_ui(mpq_numref(seen), mpq_numref(seen), 1000);
    mpz_fdiv_q(mpq_numref(seen), mpq_numref(seen), mpq_denref(seen));
    report->percent = mpz_get_d(mpq_numref(seen)) / 10;
    mpq_clears(whole, seen, unseen, NULL);
    return true;
}
