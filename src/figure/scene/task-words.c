/* A content's problem and its answer, in words. */
#include "figure/scene/content.h"
#include "figure/units.h"
#include "formats/text/percent.h"
#include "geometry/kernel/rational.h"
#include "solver/explain.h"

static void tell_target(const SlContent *content, GString *text) {
    const bool is_walls = content->problem->target == SL_TARGET_WALLS;
    const int share = content->options.share;
    g_autofree char *percent = sl_share_to_string(share);
    if (share > 0 && share < SL_WHOLE_SHARE)
        say(text,
            is_walls ? _("At least %s%% of the walls’ length must be seen.")
                     : _("At least %s%% of the floor must be seen."),
            percent);
    else if (content->options.max_guards > 0)
        say(text, "%s",
            is_walls ? _("As much of the walls as possible must be seen.")
                     : _("As much of the floor as possible must be seen."));
    else
        say(text, "%s", is_walls ? _("The walls must be seen.") : _("The floor must be seen."));
    if (content->problem->ignored)
        say(text, _("Ignored zones do not count."));
}

static void tell_places(const SlProblem *problem, GString *text) {
    const char *const sentences[][2] = {
        [SL_GUARDS_POINT] = {_("Guards may stand anywhere."),
                             _("Guards may stand anywhere outside the no-guard zones.")},
        [SL_GUARDS_VERTEX] = {_("Guards stand on vertices."),
                              _("Guards stand on vertices outside the no-guard zones.")},
        [SL_GUARDS_WALL] = {_("Guards stand on walls."),
                            _("Guards stand on walls outside the no-guard zones.")},
    };
    say(text, "%s", sentences[problem->kind][problem->no_guards != NULL]);
}

static char *dup_range(const SlTerms *terms, SlAxes axes) {
    const gsize longest = 12;
    if (axes.metres_per_unit > 0)
        return sl_length_to_string(axes,
                                   mpq_get_d(terms->range) / mpq_get_d(terms->scale[SL_AXIS_Y]));
    g_autofree char *exact = sl_number_to_string(terms->range);
    return strlen(exact) <= longest ? g_steal_pointer(&exact)
                                    : sl_rational_to_brief_string(terms->range);
}

char *sl_content_dup_task(const SlContent *content, SlAxes axes) {
    const SlTerms *terms = content->problem->terms;
    GString *text = g_string_new(NULL);
    tell_target(content, text);
    tell_places(content->problem, text);
    if (sl_terms_have_range(terms)) {
        g_autofree char *range = dup_range(terms, axes);
        say(text, _("They have a range of %s."), range);
    }
    if (terms->installed->count > 0)
        SAY_COUNT(text, "There is %d installed guard.", "There are %d installed guards.",
                  terms->installed->count);
    if (content->options.max_guards > 0)
        SAY_COUNT(text, "At most %d guard may be placed.", "At most %d guards may be placed.",
                  content->options.max_guards);
    return g_string_free(text, FALSE);
}

/* Rounded down to a hundredth, unless that would hide that the share asked for is reached. */
static char *dup_percent_seen(const SlContent *content) {
    const int asked = content->options.share;
    const int rounded = content->share - content->share % (SL_WHOLE_SHARE / 10000);
    return sl_share_to_string(asked <= content->share ? MAX(asked, rounded) : rounded);
}

static void tell_cover(const SlContent *content, GString *text) {
    const SlProblem *problem = content->problem;
    const int count = content->guards->count;
    if (problem->terms->installed->count > 0 && count == 0)
        say(text, _("What is installed sees all that must be seen, so no new guard is needed."));
    else if (count == 0)
        say(text, _("Nothing needs to be seen, so no guard is needed."));
    else if (problem->terms->installed->count > 0)
        SAY_COUNT(text, "With %d new guard, all that must be seen is seen.",
                  "With %d new guards, all that must be seen is seen.", count);
    else if (problem->ignored)
        SAY_COUNT(text, "%d guard sees all that must be seen.",
                  "%d guards see all that must be seen.", count);
    else if (problem->target == SL_TARGET_WALLS)
        SAY_COUNT(text, "%d guard sees all the walls.", "%d guards see all the walls.", count);
    else
        SAY_COUNT(text, "%d guard sees the whole gallery.", "%d guards see the whole gallery.",
                  count);
}

static void tell_share(const SlContent *content, GString *text) {
    g_autofree char *percent = dup_percent_seen(content);
    if (content->problem->terms->installed->count > 0)
        SAY_COUNT(text, "With %d new guard, at least %s%% is seen.",
                  "With %d new guards, at least %s%% is seen.", content->guards->count, percent);
    else
        SAY_COUNT(text, "%d guard sees at least %s%%.", "%d guards see at least %s%%.",
                  content->guards->count, percent);
}

/* Of guards that do what was asked. */
static void tell_bound(const SlContent *content, int bound, bool has_witnesses, GString *text) {
    const bool is_optimal = bound == content->guards->count;
    if (bound < 2 && (is_optimal || sl_content_has_plain_task(content)))
        return;
    if (bound < 2)
        say(text, _("It is not proven that fewer cannot."));
    else if (is_optimal)
        say(text, "%s",
            has_witnesses ? _("No fewer can see all the witnesses, so this is optimal.")
                          : _("No fewer can, so this is optimal."));
    else
        say(text,
            has_witnesses ? _("The witnesses prove a lower bound of %d.")
                          : _("At least %d are proven to be needed."),
            bound);
}

char *sl_content_dup_result(const SlContent *content, bool names_witnesses) {
    const int bound = content->answer ? content->answer->lower_bound : content->step->lower_bound;
    const int asked = content->options.share > 0 ? content->options.share : SL_WHOLE_SHARE;
    GString *text = g_string_new(NULL);
    if (content->unseeable) {
        g_autofree char *place = sl_point_to_brief_string(content->unseeable);
        say(text, _("Not everything can be seen: no allowed place sees %s."), place);
    }
    (content->share == SL_WHOLE_SHARE ? tell_cover : tell_share)(content, text);
    if (content->unseeable)
        return g_string_free(text, FALSE);
    if (content->share >= asked)
        tell_bound(content, bound, names_witnesses && content->lower_bound > 0, text);
    else if (asked < SL_WHOLE_SHARE)
        say(text, _("That is not proven to reach the share asked for."));
    else if (content->options.max_guards == 0)
        say(text, _("The run ended before it found a cover."));
    else
        say(text, _("That is the best that was found, and not proven to be the most."));
    return g_string_free(text, FALSE);
}
