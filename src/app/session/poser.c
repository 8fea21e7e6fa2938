#include "app/session/poser.h"

#include "app/editing/range-circle.h"

#include <glib/gi18n-lib.h>

static int get_share(const SlOptions *options) {
    return options->share > 0 ? options->share : SL_WHOLE_SHARE;
}

bool sl_options_pose_same(const SlOptions *a, const SlOptions *b) {
    return a->choices[SL_CHOICE_GUARDS] == b->choices[SL_CHOICE_GUARDS] &&
           a->choices[SL_CHOICE_COVER] == b->choices[SL_CHOICE_COVER] &&
           get_share(a) == get_share(b) && a->max_guards == b->max_guards;
}

bool sl_options_run_same(const SlOptions *a, const SlOptions *b) {
    return sl_options_pose_same(a, b) && memcmp(a->choices, b->choices, sizeof a->choices) == 0;
}

char *sl_list_real_options(const SlOptions *options, const SlTerms *terms) {
    const struct {
        bool is_used;
        const char *name;
    } uses[] = {
        {options->choices[SL_CHOICE_GUARDS] == SL_GUARDS_WALL, _("guards on walls")},
        {options->choices[SL_CHOICE_COVER] == SL_TARGET_WALLS, _("the walls as the target")},
        {sl_terms_have_range(terms), _("a range")},
        {terms->no_guards->count + terms->ignored->count > 0, _("zones")},
        {terms->installed->count > 0, _("installed guards")},
        {get_share(options) < SL_WHOLE_SHARE, _("a share")},
        {options->max_guards > 0, _("a budget")},
    };
    GString *list = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(uses); i++)
        if (uses[i].is_used)
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", uses[i].name);
    return g_string_free(list, list->len == 0);
}

/* The solver's messages name the options of the command line, so each refusal is worded anew. */
static void refuse_options(SlPoser *poser, const GError *error) {
    const int method = poser->options.choices[SL_CHOICE_METHOD];
    g_autofree char *real = sl_list_real_options(&poser->options, poser->terms);
    poser->refusal = real && method != SL_METHOD_ITERATIVE ? SL_REFUSAL_METHOD : SL_REFUSAL_OPTIONS;
    if (poser->refusal == SL_REFUSAL_METHOD)
        poser->complaint.text =
            g_strdup_printf(_("The method “%s” cannot take %s. Only “%s” can."),
                            _(sl_choice_get_value(SL_CHOICE_METHOD, method)->title), real,
                            _(sl_choice_get_value(SL_CHOICE_METHOD, SL_METHOD_ITERATIVE)->title));
    else if (real)
        poser->complaint.text = g_strdup_printf(
            _("Witnesses in shadow faces cannot take %s. Choose other first witnesses."), real);
    else
        poser->complaint.text = sl_text_dup_capitalised(error->message);
}

static bool refuse_zones(SlPoser *poser, const SlDrawing *drawing, SlZoneKind zone) {
    const SlPlan *plan =
        zone == SL_ZONE_NO_GUARDS ? poser->terms->no_guards : poser->terms->ignored;
    g_auto(SlFault) fault = {0};
    g_autoptr(SlGallery) region = plan->count > 0 ? sl_gallery_new(plan, &fault, NULL) : NULL;
    if (region || plan->count == 0)
        return false;
    poser->complaint.text =
        g_strdup(zone == SL_ZONE_NO_GUARDS ? _("A no-guard zone crosses itself or has no area. "
                                               "Move one of its corners, or delete it.")
                                           : _("An ignored zone crosses itself or has no area. "
                                               "Move one of its corners, or delete it."));
    sl_complaint_mark_fault(&poser->complaint, drawing, zone, &fault);
    return true;
}

static bool refuse_installed(SlPoser *poser) {
    const SlPointList *installed = poser->terms->installed;
    for (int i = 0; i < installed->count; i++) {
        if (sl_gallery_contains(poser->gallery, installed->items[i]))
            continue;
        g_autofree char *place = sl_point_to_brief_string(installed->items[i]);
        poser->complaint.text = g_strdup_printf(
            _("The installed guard at %s is outside the gallery. Move it in, or delete it."),
            place);
        poser->complaint.place = sl_point_ref(installed->items[i]);
        return true;
    }
    return false;
}

static void refuse_terms(SlPoser *poser, const SlDrawing *drawing) {
    poser->refusal = SL_REFUSAL_DRAWING;
    if (!poser->problem &&
        (refuse_zones(poser, drawing, SL_ZONE_NO_GUARDS) ||
         refuse_zones(poser, drawing, SL_ZONE_IGNORED) || refuse_installed(poser)))
        return;
    g_autofree char *range = sl_drawing_dup_range_text(drawing);
    poser->refusal = SL_REFUSAL_RANGE;
    poser->complaint.text =
        poser->problem
            ? g_strdup_printf(_("A range of %s would take over %d guards here. Check its unit, or "
                                "set a budget."),
                              range, SL_MOST_GUARDS)
            : g_strdup_printf(
                  _("A range of %s is under a millionth of the gallery’s size. Check its unit."),
                  range);
}

void sl_poser_clear(SlPoser *poser) {
    g_clear_pointer(&poser->problem, sl_problem_unref);
    g_clear_pointer(&poser->terms, sl_terms_unref);
    g_clear_pointer(&poser->gallery, sl_gallery_unref);
    sl_complaint_clear(&poser->complaint);
    poser->refusal = SL_REFUSAL_NONE;
}

bool sl_poser_update(SlPoser *poser, const SlGallery *gallery, const SlDrawing *drawing,
                     const SlOptions *options) {
    const SlGuardKind kind = options->choices[SL_CHOICE_GUARDS];
    const SlTarget target = options->choices[SL_CHOICE_COVER];
    const bool has_same_terms = gallery == poser->gallery && drawing->terms == poser->terms;
    if (has_same_terms && sl_options_run_same(options, &poser->options))
        return false;
    /* What was worked out for a problem is kept for as long as it is the same object. */
    g_autoptr(SlProblem) old = g_steal_pointer(&poser->problem);
    const bool keeps = old && has_same_terms && old->kind == kind && old->target == target;
    sl_poser_clear(poser);
    poser->gallery = gallery ? sl_gallery_ref(gallery) : NULL;
    poser->terms = sl_terms_ref(drawing->terms);
    poser->options = *options;
    g_autoptr(SlProblem) posed =
        gallery ? sl_pose_problem(gallery, poser->terms, options, NULL) : NULL;
    if (keeps || posed)
        poser->problem = sl_problem_ref(keeps ? old : posed);
    else if (gallery)
        poser->problem = sl_problem_new(gallery, kind, target, poser->terms, NULL);

    g_autoptr(GError) error = NULL;
    if ((!gallery || poser->problem) && !sl_options_check_terms(options, poser->terms, &error))
        refuse_options(poser, error);
    else if (gallery && !posed)
        refuse_terms(poser, drawing);
    return true;
}
