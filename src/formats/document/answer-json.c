/* The answer as `solve --json` prints it and as documents embed it. */
#include "formats/codecs.h"
#include "formats/document/problem-json.h"
#include "formats/text/percent.h"

static void append_seconds(GString *json, double seconds) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(json, g_ascii_formatd(text, sizeof text, "%.6f", seconds));
}

static void append_rounded(GString *json, double value) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(json, g_ascii_formatd(text, sizeof text, "%.9g", value));
}

static void append_curve(GString *json, const GArray *shares) {
    g_string_append_c(json, '[');
    for (guint i = 0; i < shares->len; i++)
        append_rounded(g_string_append(json, i > 0 ? ", " : ""), g_array_index(shares, double, i));
    g_string_append_c(json, ']');
}

static void append_extent(GString *json, const SlAnswer *answer) {
    if (answer->options.share > 0 || answer->options.max_guards > 0 ||
        answer->share < SL_WHOLE_SHARE) {
        g_autofree char *percent = sl_share_to_string(answer->share);
        g_string_append_printf(json, ", \"share\": %s", percent);
    }
    if (answer->unseeable)
        sl_json_append_point(g_string_append(json, ", \"unseeable\": "), answer->unseeable);
}

void sl_answer_json_append(GString *json, const SlAnswer *answer) {
    g_string_append_printf(json, "\"status\": \"%s\", \"lower_bound\": %d, \"upper_bound\": %d",
                           sl_answer_status_get_name(sl_answer_get_status(answer)),
                           answer->lower_bound, answer->guards->count);
    append_extent(json, answer);
    sl_json_append_points(g_string_append(json, ", \"guards\": "), answer->guards);
    sl_json_append_points(g_string_append(json, ", \"witnesses\": "), answer->witnesses);
    g_string_append_printf(json, ", \"method\": \"%s\", \"guard_kind\": \"%s\", \"iterations\": %d",
                           sl_options_get_name(&answer->options, SL_CHOICE_METHOD),
                           sl_options_get_name(&answer->options, SL_CHOICE_GUARDS),
                           answer->iterations);
    if (!sl_request_is_plain(&answer->options, answer->terms) || answer->options.share > 0)
        sl_problem_json_append(g_string_append(json, ", \"problem\": "), &answer->options,
                               answer->terms, SL_PROBLEM_IN_ANSWER);
    if (answer->relaxation > 0)
        append_rounded(g_string_append(json, ", \"relaxation\": "), answer->relaxation);
    if (answer->area_curve)
        append_curve(g_string_append(json, ", \"area_curve\": "), answer->area_curve);
    append_seconds(g_string_append(json, ", \"seconds\": "), answer->seconds);
    g_string_append(json, ", \"phases\": {");
    for (SlPhase phase = 0; phase < SL_PHASE_COUNT; phase++) {
        g_string_append_printf(json, "%s\"%s\": ", phase > 0 ? ", " : "", sl_phase_get_name(phase));
        append_seconds(json, answer->phase_seconds[phase]);
    }
    g_string_append_c(json, '}');
}

static bool read_times(const SlJsonTree *tree, const SlJson *object, SlAnswer *answer,
                       GError **error) {
    for (SlPhase phase = 0; phase < SL_PHASE_COUNT; phase++)
        if (!sl_json_read_double(tree, sl_json_get(object, "phases"), sl_phase_get_name(phase), 0,
                                 G_MAXINT, &answer->phase_seconds[phase], error))
            return false;
    return sl_json_read_double(tree, object, "seconds", 0, G_MAXINT, &answer->seconds, error);
}

static bool read_options(const SlJsonTree *tree, const SlJson *object, SlOptions *options,
                         GError **error) {
    /* Other programs' methods are welcome, but the kind of guard changes what is claimed. */
    const char *method = sl_json_get_string(object, "method");
    if (method)
        sl_options_set_name(options, SL_CHOICE_METHOD, method, NULL);
    const SlJson *kind = sl_json_get(object, "guard_kind");
    if (!kind)
        return true;
    if (!sl_json_expect(tree, kind, SL_JSON_STRING, error))
        return false;
    return sl_options_set_name(options, SL_CHOICE_GUARDS, kind->text, NULL) ||
           sl_json_fail(tree, kind, error, _("“guard_kind” must be “point”, “vertex” or “wall”"));
}

/* Without "share", an answer claims what it was asked for. */
static bool read_extent(SlReader *reader, const SlJson *object, SlAnswer *answer, GError **error) {
    const SlJson *share = sl_json_get(object, "share");
    const SlJson *unseeable = sl_json_get(object, "unseeable");
    g_auto(SlNumber) percent = sl_number_zero();
    g_autoptr(SlPointList) points = sl_point_list_new();
    if ((share && !sl_reader_parse_json_number(reader, &percent, share, error)) ||
        (unseeable && !sl_reader_add_json_point(reader, points, unseeable, error)))
        return false;
    if (unseeable)
        answer->unseeable = sl_point_ref(points->items[0]);
    if (!share && answer->options.share > 0)
        answer->share = answer->options.share;
    return !share || sl_share_from_seen(&percent, &answer->share) ||
           sl_json_fail(reader->json, share, error, _("“share” must be from 0 to 100"));
}

/* "bounded" may understate "optimal", and a status that we do not know claims nothing. */
static bool check_status(const char *claim, const SlAnswer *answer, GError **error) {
    const SlAnswerStatus status = sl_answer_get_status(answer);
    SlAnswerStatus claimed = SL_ANSWER_OPTIMAL;
    for (; !sl_text_is(claim, sl_answer_status_get_name(claimed)); claimed++)
        if (claimed == SL_ANSWER_INFEASIBLE)
            return true;
    if (claimed == status || (claimed == SL_ANSWER_BOUNDED && status == SL_ANSWER_OPTIMAL))
        return true;
    claim = sl_answer_status_get_name(claimed);
    if (status == SL_ANSWER_INFEASIBLE)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“status” is “%s”, but “unseeable” names a point"), claim);
    if (claimed == SL_ANSWER_INFEASIBLE)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“status” is “infeasible”, but “unseeable” names no point"));
    if (claimed == SL_ANSWER_OPTIMAL && status == SL_ANSWER_BOUNDED)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“status” is “optimal”, but the bounds are %d and %d"),
                              answer->lower_bound, answer->guards->count);
    g_autofree char *seen = sl_share_to_string(answer->share);
    g_autofree char *asked =
        sl_share_to_string(answer->options.share > 0 ? answer->options.share : SL_WHOLE_SHARE);
    return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                          _("“status” is “%s”, but “share” is %s where the problem asks for %s"),
                          claim, seen, asked);
}

static bool check_claims(const SlJsonTree *tree, const SlJson *object, const SlAnswer *answer,
                         GError **error) {
    int upper_bound = answer->guards->count;
    if (!sl_json_read_int(tree, object, "upper_bound", 0, &upper_bound, error))
        return false;
    if (upper_bound != answer->guards->count)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“upper_bound” is %d, but the number of guards is %d"), upper_bound,
                              answer->guards->count);
    if (answer->options.max_guards > 0 && upper_bound > answer->options.max_guards)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“max_guards” is %d, but the number of guards is %d"),
                              answer->options.max_guards, upper_bound);
    if (answer->unseeable && answer->share == SL_WHOLE_SHARE)
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“unseeable” names a point, so “share” must be under 100"));
    return check_status(sl_json_get_string(object, "status"), answer, error);
}

SlAnswer *sl_answer_json_read(SlReader *reader, const SlJson *object, GError **error) {
    const SlJsonTree *tree = reader->json;
    g_autoptr(SlAnswer) answer = sl_answer_new();
    const SlJson *guards = sl_json_require(tree, object, "guards", SL_JSON_ARRAY, error);
    const SlJson *witnesses = sl_json_get(object, "witnesses");
    bool is_read =
        guards && sl_reader_add_json_points(reader, answer->guards, guards, error) &&
        (!witnesses || sl_reader_add_json_points(reader, answer->witnesses, witnesses, error)) &&
        sl_json_read_int(tree, object, "lower_bound", 0, &answer->lower_bound, error) &&
        sl_json_read_int(tree, object, "iterations", 0, &answer->iterations, error) &&
        sl_json_read_double(tree, object, "relaxation", 0, G_MAXINT, &answer->relaxation, error) &&
        read_times(tree, object, answer, error) &&
        read_options(tree, object, &answer->options, error) &&
        sl_problem_json_read(reader, object, &answer->options, answer->terms, error) &&
        read_extent(reader, object, answer, error) && check_claims(tree, object, answer, error);
    return is_read ? g_steal_pointer(&answer) : NULL;
}
