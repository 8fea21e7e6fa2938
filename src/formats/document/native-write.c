/* Writes .sightline documents: one member a line and one ring a line, so that diffs are short. */
#include "formats/codecs.h"
#include "formats/document/answer-file.h"
#include "formats/document/problem-json.h"
#include "formats/document/ring-json.h"

static GString *start_member(GString *json, const char *key) {
    g_string_append_printf(json, ",\n  \"%s\": ", key);
    return json;
}

static void append_partition(GString *json, const SlPartition *partition) {
    sl_json_append_points(g_string_append(json, "{\"ends\": "), partition->ends);
    sl_json_append_double(g_string_append(json, ", \"thickness\": "), partition->thickness);
    g_string_append(json, ", \"doorways\": [");
    for (guint i = 0; i < partition->doorways->len; i++) {
        const SlDoorway doorway = g_array_index(partition->doorways, SlDoorway, i);
        g_string_append(json, i > 0 ? ", " : "");
        sl_json_append_double(g_string_append(json, "{\"middle\": "), doorway.middle);
        sl_json_append_double(g_string_append(json, ", \"width\": "), doorway.width);
        g_string_append_c(json, '}');
    }
    g_string_append(json, "]}");
}

static void append_partitions(GString *json, const GArray *partitions) {
    for (guint i = 0; i < partitions->len; i++)
        append_partition(g_string_append(json, i > 0 ? ",\n    " : "[\n    "),
                         &g_array_index(partitions, SlPartition, i));
    g_string_append(json, "\n  ]");
}

static void append_options(GString *json, const SlOptions *options) {
    g_string_append_c(json, '{');
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++)
        if (choice != SL_CHOICE_COVER) /* it is a part of "problem" */
            g_string_append_printf(json, "\"%s\": \"%s\", ", sl_choice_get_label(choice)->name,
                                   sl_options_get_name(options, choice));
    sl_json_append_double(g_string_append(json, "\"time_limit\": "), options->time_limit);
    if (options->gap > 0)
        sl_json_append_double(g_string_append(json, ", \"gap\": "), options->gap);
    g_string_append_printf(json, ", \"threads\": %d, \"seed\": %u}", options->threads,
                           options->seed);
}

static void append_underlay(GString *json, const SlUnderlay *underlay) {
    gsize size = 0;
    const guchar *image = g_bytes_get_data(underlay->image, &size);
    g_autofree char *base64 = g_base64_encode(image, size);
    sl_json_append_point(g_string_append(json, "{\"top_left\": "), underlay->top_left);
    sl_json_append_point(g_string_append(json, ", \"bottom_right\": "), underlay->bottom_right);
    sl_json_append_double(g_string_append(json, ", \"opacity\": "), CLAMP(underlay->opacity, 0, 1));
    g_string_append_printf(json, ", \"image\": \"%s\"}", base64);
}

/* A reader of version 1 passes over what it does not know, and would solve another problem. */
static int find_version(const SlDocument *document) {
    const SlAnswer *answer = document->answer;
    const bool is_plain = sl_request_is_plain(&document->options, document->terms) &&
                          (!answer || sl_answer_is_plain(answer));
    return is_plain ? 1 : 2;
}

bool sl_native_write(SlWriter *writer, G_GNUC_UNUSED GError **error) {
    const SlDocument *document = writer->document;
    GString *json = writer->text;
    g_string_append_printf(json, "{\n  \"format\": \"sightline\",\n  \"version\": %d",
                           find_version(document));
    if (document->title)
        sl_json_append_string(start_member(json, "title"), document->title);
    if (document->description)
        sl_json_append_string(start_member(json, "description"), document->description);
    if (document->axes.x_scale != 1)
        sl_json_append_double(start_member(json, "x_scale"), document->axes.x_scale);
    if (document->axes.y_down)
        g_string_append(start_member(json, "y_down"), "true");
    if (document->axes.metres_per_unit > 0)
        sl_json_append_double(start_member(json, "metres_per_unit"),
                              document->axes.metres_per_unit);
    if (document->axes.is_imperial)
        g_string_append(start_member(json, "imperial"), "true");
    sl_plan_json_append(start_member(json, "rings"), document->plan, 2);
    if (document->partitions->len > 0)
        append_partitions(start_member(json, "partitions"), document->partitions);
    if (document->open_ring->count > 0)
        sl_ring_json_append(
            start_member(json, "open_ring"),
            &(SlPlanRing){.role = document->open_ring_role, .points = document->open_ring});
    sl_json_append_points(start_member(json, "guards"), document->guards);
    sl_json_append_points(start_member(json, "witnesses"), document->witnesses);
    append_options(start_member(json, "options"), &document->options);
    if (!sl_request_is_plain(&document->options, document->terms))
        sl_problem_json_append(start_member(json, "problem"), &document->options, document->terms,
                               SL_PROBLEM_IN_DOCUMENT);
    if (document->answer) {
        sl_answer_json_append(g_string_append_c(start_member(json, "answer"), '{'),
                              document->answer);
        append_options(g_string_append(json, ", \"options\": "), &document->answer->options);
        g_string_append_c(json, '}');
    }
    if (document->underlay.image)
        append_underlay(start_member(json, "underlay"), &document->underlay);
    g_string_append(json, "\n}\n");
    return true;
}
