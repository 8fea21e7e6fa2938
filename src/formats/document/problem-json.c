#include "formats/document/problem-json.h"

#include "formats/document/ring-json.h"
#include "formats/text/percent.h"

static const char *const known_keys[] = {"cover", "no_guards", "ignore",     "installed", "range",
                                         "scale", "share",     "max_guards", NULL};

bool sl_request_is_plain(const SlOptions *options, const SlTerms *terms) {
    return options->choices[SL_CHOICE_GUARDS] != SL_GUARDS_WALL &&
           options->choices[SL_CHOICE_COVER] == SL_TARGET_FLOOR &&
           !sl_options_accept_part(options) && sl_terms_are_plain(terms);
}

static GString *start_member(GString *json, const char *key, SlProblemLayout layout) {
    g_string_append_printf(json, ",%s\"%s\": ", layout == SL_PROBLEM_IN_DOCUMENT ? "\n    " : " ",
                           key);
    return json;
}

static void append_exact(GString *json, mpq_srcptr value) {
    sl_number_append_fraction(g_string_append_c(json, '"'), value);
    g_string_append_c(json, '"');
}

static void append_terms(GString *json, const SlTerms *terms, SlProblemLayout layout) {
    const int indent = layout == SL_PROBLEM_IN_DOCUMENT ? 4 : 0;
    if (terms->no_guards->count > 0)
        sl_plan_json_append(start_member(json, "no_guards", layout), terms->no_guards, indent);
    if (terms->ignored->count > 0)
        sl_plan_json_append(start_member(json, "ignore", layout), terms->ignored, indent);
    if (terms->installed->count > 0)
        sl_json_append_points(start_member(json, "installed", layout), terms->installed);
    if (sl_terms_have_range(terms))
        append_exact(start_member(json, "range", layout), terms->range);
    if (layout == SL_PROBLEM_IN_DOCUMENT || (mpq_cmp_ui(terms->scale[SL_AXIS_X], 1, 1) == 0 &&
                                             mpq_cmp_ui(terms->scale[SL_AXIS_Y], 1, 1) == 0))
        return;
    append_exact(g_string_append_c(start_member(json, "scale", layout), '['),
                 terms->scale[SL_AXIS_X]);
    append_exact(g_string_append(json, ", "), terms->scale[SL_AXIS_Y]);
    g_string_append_c(json, ']');
}

void sl_problem_json_append(GString *json, const SlOptions *options, const SlTerms *terms,
                            SlProblemLayout layout) {
    g_string_append_printf(json, "{%s\"cover\": \"%s\"",
                           layout == SL_PROBLEM_IN_DOCUMENT ? "\n    " : "",
                           sl_options_get_name(options, SL_CHOICE_COVER));
    append_terms(json, terms, layout);
    if (options->share > 0) {
        g_autofree char *percent = sl_share_to_string(options->share);
        g_string_append(start_member(json, "share", layout), percent);
    }
    if (options->max_guards > 0)
        g_string_append_printf(start_member(json, "max_guards", layout), "%d", options->max_guards);
    g_string_append(json, layout == SL_PROBLEM_IN_DOCUMENT ? "\n  }" : "}");
}

static bool check_keys(const SlJsonTree *tree, const SlJson *object, GError **error) {
    for (int i = 0; i < object->count; i++) {
        if (sl_text_is_among(object->items[i].key, known_keys))
            continue;
        g_autofree char *quote = sl_text_quote(object->items[i].key, -1);
        return sl_json_fail(tree, &object->items[i], error,
                            _("this release knows no %s in a problem; check its spelling, or use a "
                              "newer Sightline"),
                            quote);
    }
    return true;
}

static bool read_length(const SlReader *reader, const SlJson *number, const char *key,
                        mpq_ptr length, GError **error) {
    return sl_reader_parse_json_number(reader, length, number, error) &&
           (mpq_sgn(length) > 0 ||
            sl_json_fail(reader->json, number, error, _("“%s” must be above 0"), key));
}

static bool read_terms(SlReader *reader, const SlJson *object, SlTerms *terms, GError **error) {
    const SlJson *no_guards = sl_json_get(object, "no_guards");
    const SlJson *ignored = sl_json_get(object, "ignore");
    const SlJson *installed = sl_json_get(object, "installed");
    const SlJson *range = sl_json_get(object, "range");
    const SlJson *scale = sl_json_get(object, "scale");
    if (scale && (scale->type != SL_JSON_ARRAY || scale->count != 2))
        return sl_json_fail(reader->json, scale, error, _("“scale” must hold two numbers"));
    for (SlAxis axis = SL_AXIS_X; scale && axis <= SL_AXIS_Y; axis++)
        if (!read_length(reader, &scale->items[axis], "scale", terms->scale[axis], error))
            return false;
    return (!no_guards || sl_plan_json_read(reader, no_guards, terms->no_guards, error)) &&
           (!ignored || sl_plan_json_read(reader, ignored, terms->ignored, error)) &&
           (!installed || sl_reader_add_json_points(reader, terms->installed, installed, error)) &&
           (!range || read_length(reader, range, "range", terms->range, error));
}

static bool read_goal(const SlReader *reader, const SlJson *object, SlOptions *options,
                      GError **error) {
    const SlJsonTree *tree = reader->json;
    const SlJson *cover = sl_json_get(object, "cover");
    if (cover && (cover->type != SL_JSON_STRING ||
                  !sl_options_set_name(options, SL_CHOICE_COVER, cover->text, NULL)))
        return sl_json_fail(tree, cover, error, _("“cover” must be “floor” or “walls”"));
    const SlJson *share = sl_json_get(object, "share");
    g_auto(SlNumber) percent = sl_number_zero();
    if (share && !sl_reader_parse_json_number(reader, &percent, share, error))
        return false;
    if (share && !sl_share_from_asked(&percent, &options->share))
        return sl_json_fail(tree, share, error, _("“share” must be above 0 and at most 100"));
    return sl_json_read_int(tree, object, "max_guards", 1, &options->max_guards, error);
}

bool sl_problem_json_read(SlReader *reader, const SlJson *parent, SlOptions *options,
                          SlTerms *terms, GError **error) {
    const SlJson *object = sl_json_get(parent, "problem");
    /* Another program may keep the gallery's name there. */
    if (!object || object->type == SL_JSON_STRING)
        return true;
    return sl_json_expect(reader->json, object, SL_JSON_OBJECT, error) &&
           check_keys(reader->json, object, error) && read_goal(reader, object, options, error) &&
           read_terms(reader, object, terms, error);
}
