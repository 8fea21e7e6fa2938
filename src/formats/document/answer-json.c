/* The answer as `solve --json` prints it and as documents embed it. */
#include "formats/codecs.h"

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

void sl_answer_json_append(GString *json, const SlAnswer *answer) {
    g_string_append_printf(json, "\"status\": \"%s\", \"lower_bound\": %d, \"upper_bound\": %d",
                           sl_answer_is_optimal(answer) ? "optimal" : "bounded",
                           answer->lower_bound, answer->guards->count);
    sl_json_append_points(g_string_append(json, ", \"guards\": "), answer->guards);
    sl_json_append_points(g_string_append(json, ", \"witnesses\": "), answer->witnesses);
    g_string_append_printf(json, ", \"method\": \"%s\", \"guard_kind\": \"%s\", \"iterations\": %d",
                           sl_options_get_name(&answer->options, SL_CHOICE_METHOD),
                           sl_options_get_name(&answer->options, SL_CHOICE_GUARDS),
                           answer->iterations);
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
           sl_json_fail(tree, kind, error, _("“guard_kind” must be “point” or “vertex”"));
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
    if (sl_text_is(sl_json_get_string(object, "status"), "optimal") &&
        !sl_answer_is_optimal(answer))
        return sl_format_fail(error, SL_FORMAT_ERROR_CONTRADICTION,
                              _("“status” is “optimal”, but the bounds are %d and %d"),
                              answer->lower_bound, upper_bound);
    return true;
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
        check_claims(tree, object, answer, error);
    return is_read ? g_steal_pointer(&answer) : NULL;
}
