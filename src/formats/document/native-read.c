/* Reads .sightline documents. Unknown members are passed over, so later releases may add some. */
#include "formats/codecs.h"
#include "formats/document/problem-json.h"
#include "formats/document/ring-json.h"

#include <string.h>

bool sl_native_recognise(const SlReader *reader) {
    return reader->json &&
           sl_text_is(sl_json_get_string(&reader->json->root, "format"), "sightline");
}

static bool check_version(const SlJsonTree *tree, GError **error) {
    int version = 1;
    if (!sl_json_require(tree, &tree->root, "version", SL_JSON_NUMBER, error) ||
        !sl_json_read_int(tree, &tree->root, "version", 1, &version, error))
        return false;
    return version <= SL_DOCUMENT_VERSION ||
           sl_format_fail(error, SL_FORMAT_ERROR_NEWER_VERSION,
                          _("this document has format version %d, but Sightline %s reads only up "
                            "to version %d; open it with a newer Sightline"),
                          version, SL_VERSION, SL_DOCUMENT_VERSION);
}

static bool read_plan(SlReader *reader, SlPlan *plan, GError **error) {
    const SlJsonTree *tree = reader->json;
    const SlJson *rings = sl_json_require(tree, &tree->root, "rings", SL_JSON_ARRAY, error);
    if (!rings || !sl_plan_json_read(reader, rings, plan, error))
        return false;
    sl_reader_add_shape(reader, NULL, NULL, false, sl_plan_copy(plan));
    return true;
}

static bool read_points(SlReader *reader, const char *key, SlPointList *points, GError **error) {
    const SlJson *array = sl_json_get(&reader->json->root, key);
    return !array || sl_reader_add_json_points(reader, points, array, error);
}

static bool read_number(const SlJsonTree *tree, const SlJson *object, const char *key, double least,
                        double most, double *value, GError **error) {
    return sl_json_require(tree, object, key, SL_JSON_NUMBER, error) &&
           sl_json_read_double(tree, object, key, least, most, value, error);
}

static bool read_partition(SlReader *reader, const SlJson *object, SlPartition *partition,
                           GError **error) {
    const double longest = 1e300;
    const SlJsonTree *tree = reader->json;
    const SlJson *ends = sl_json_require(tree, object, "ends", SL_JSON_ARRAY, error);
    const SlJson *doorways = sl_json_get(object, "doorways");
    if (!ends || !sl_reader_add_json_points(reader, partition->ends, ends, error) ||
        !read_number(tree, object, "thickness", 1 / longest, longest, &partition->thickness,
                     error) ||
        (doorways && !sl_json_expect(tree, doorways, SL_JSON_ARRAY, error)))
        return false;
    for (int i = 0; doorways && i < doorways->count; i++) {
        SlDoorway doorway = {0};
        if (!read_number(tree, &doorways->items[i], "middle", 0, 1, &doorway.middle, error) ||
            !read_number(tree, &doorways->items[i], "width", 0, longest, &doorway.width, error))
            return false;
        g_array_append_val(partition->doorways, doorway);
    }
    return partition->ends->count == 2 ||
           sl_json_fail(tree, ends, error, _("“ends” must hold two points"));
}

static bool read_partitions(SlReader *reader, GArray *partitions, GError **error) {
    const SlJson *array = sl_json_get(&reader->json->root, "partitions");
    if (array && !sl_json_expect(reader->json, array, SL_JSON_ARRAY, error))
        return false;
    for (int i = 0; array && i < array->count; i++) {
        SlPartition partition = {sl_point_list_new(), 0, sl_doorway_array_new()};
        const bool is_read = read_partition(reader, &array->items[i], &partition, error);
        g_array_append_val(partitions, partition);
        if (!is_read)
            return false;
    }
    return true;
}

static bool read_flag(const SlJsonTree *tree, const char *key, bool *flag, GError **error) {
    const SlJson *value = sl_json_get(&tree->root, key);
    if (value && !sl_json_expect(tree, value, SL_JSON_BOOLEAN, error))
        return false;
    *flag = value && sl_text_is(value->text, "true");
    return true;
}

static bool read_axes(const SlJsonTree *tree, SlAxes *axes, GError **error) {
    return read_flag(tree, "y_down", &axes->y_down, error) &&
           read_flag(tree, "imperial", &axes->is_imperial, error) &&
           sl_json_read_double(tree, &tree->root, "metres_per_unit", 0, G_MAXDOUBLE,
                               &axes->metres_per_unit, error) &&
           sl_json_read_double(tree, &tree->root, "x_scale", 1e-6, 1e6, &axes->x_scale, error);
}

/* A later release may have more methods, and the drawing matters more than the choice of one. */
static bool read_options(const SlJsonTree *tree, const SlJson *object, SlOptions *options,
                         GPtrArray *notices, GError **error) {
    if (!object)
        return true;
    for (SlChoice choice = 0; choice < SL_CHOICE_COUNT; choice++) {
        const char *key = sl_choice_get_label(choice)->name;
        const char *name = sl_json_get_string(object, key);
        if (!name || sl_options_set_name(options, choice, name, NULL))
            continue;
        g_autofree char *quote = sl_text_quote(name, -1);
        sl_notice_add(notices, _("This release has no %s for the option “%s”, and uses “%s”."),
                      quote, key, sl_options_get_name(options, choice));
    }
    double seed = options->seed;
    bool is_read = sl_json_expect(tree, object, SL_JSON_OBJECT, error) &&
                   sl_json_read_double(tree, object, "time_limit", 0, G_MAXDOUBLE,
                                       &options->time_limit, error) &&
                   sl_json_read_double(tree, object, "gap", 0, 100, &options->gap, error) &&
                   sl_json_read_int(tree, object, "threads", 0, &options->threads, error) &&
                   sl_json_read_double(tree, object, "seed", 0, G_MAXUINT32, &seed, error);
    options->seed = (guint32)seed;
    if (is_read && options->gap == 100)
        return sl_json_fail(tree, sl_json_get(object, "gap"), error, _("“gap” must be below 100"));
    return is_read;
}

static bool read_answer(SlReader *reader, SlDocument *document, GError **error) {
    const SlJson *object = sl_json_get(&reader->json->root, "answer");
    if (!object)
        return true;
    document->answer = sl_answer_json_read(reader, object, error);
    return document->answer && read_options(reader->json, sl_json_get(object, "options"),
                                            &document->answer->options, NULL, error);
}

static bool read_corner(SlReader *reader, const SlJson *object, const char *key, SlPoint **corner,
                        GError **error) {
    const SlJson *point = sl_json_require(reader->json, object, key, SL_JSON_ARRAY, error);
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!point || !sl_reader_add_json_point(reader, points, point, error))
        return false;
    *corner = sl_point_ref(points->items[0]);
    return true;
}

static bool read_underlay(SlReader *reader, SlUnderlay *underlay, GError **error) {
    const SlJsonTree *tree = reader->json;
    const SlJson *object = sl_json_get(&tree->root, "underlay");
    if (!object)
        return true;
    const SlJson *image = sl_json_require(tree, object, "image", SL_JSON_STRING, error);
    if (!image || !read_corner(reader, object, "top_left", &underlay->top_left, error) ||
        !read_corner(reader, object, "bottom_right", &underlay->bottom_right, error) ||
        !sl_json_read_double(tree, object, "opacity", 0, 1, &underlay->opacity, error))
        return false;
    gsize size = 0;
    guchar *data = g_base64_decode(image->text, &size);
    underlay->image = g_bytes_new_take(data, size);
    /* No other kind of picture may reach the window's image loaders. */
    if (size < 4 || (memcmp(data, "\x89PNG", 4) != 0 && memcmp(data, "\xFF\xD8\xFF", 3) != 0)) {
        sl_underlay_clear(underlay);
        sl_notice_add(reader->import->notices,
                      _("The underlay was left out, because it is neither PNG nor JPEG."));
    }
    return true;
}

bool sl_native_read(SlReader *reader, GError **error) {
    const SlJsonTree *tree = reader->json;
    const SlJson *open_ring = sl_json_get(&tree->root, "open_ring");
    SlDocument *document = reader->import->document;
    reader->is_stored = true;
    document->title = g_strdup(sl_json_get_string(&tree->root, "title"));
    document->description = g_strdup(sl_json_get_string(&tree->root, "description"));
    return check_version(tree, error) && read_axes(tree, &document->axes, error) &&
           read_plan(reader, document->plan, error) &&
           read_partitions(reader, document->partitions, error) &&
           (!open_ring || sl_ring_json_read(reader, open_ring, &document->open_ring_role,
                                            document->open_ring, error)) &&
           read_points(reader, "guards", document->guards, error) &&
           read_points(reader, "witnesses", document->witnesses, error) &&
           read_options(tree, sl_json_get(&tree->root, "options"), &document->options,
                        reader->import->notices, error) &&
           sl_problem_json_read(reader, &tree->root, &document->options, document->terms, error) &&
           read_answer(reader, document, error) &&
           read_underlay(reader, &document->underlay, error);
}
