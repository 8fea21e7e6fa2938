/* GeoJSON (RFC 7946), and lists of points spelled like its coordinates. */
#include "formats/broken-parts.h"
#include "formats/codecs.h"
#include "formats/line-geometries.h"
#include "formats/polygons/indoor-tags.h"

#include <math.h>
#include <string.h>

typedef struct {
    SlReader *reader;
    int unclosed_count;
    SlLineGeometries *lines;
    SlIndoorMap *map;
    /* Of the feature that is being read. */
    const SlIndoorTags *tags;
    GPtrArray *paths; /* of SlPointList */
} Context;

/* How many lists enclose the first point. */
static int get_depth(const SlJson *value) {
    int depth = 0;
    for (; value->type == SL_JSON_ARRAY && value->count > 0; value = &value->items[0])
        depth++;
    return value->type == SL_JSON_OBJECT || value->type == SL_JSON_ARRAY ? depth : depth - 1;
}

bool sl_geojson_recognise(const SlReader *reader) {
    const SlJson *root = reader->json ? &reader->json->root : NULL;
    return root && (root->type == SL_JSON_ARRAY || sl_json_get_string(root, "type"));
}

static bool read_ring(Context *context, const SlJson *ring, SlRingRole role, SlPlan *plan,
                      GError **error) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    if (!sl_reader_add_json_points(context->reader, points, ring, error))
        return false;
    if (points->count < 3)
        return sl_json_fail(context->reader->json, ring, error,
                            _("this ring has fewer than 3 vertices"));
    context->unclosed_count += !sl_point_equal(points->items[0], points->items[points->count - 1]);
    sl_plan_add_ring(plan, role, points, NULL);
    return true;
}

static bool read_polygon(Context *context, const SlJson *rings, SlPlan *plan, GError **error) {
    if (!sl_json_expect(context->reader->json, rings, SL_JSON_ARRAY, error))
        return false;
    for (int i = 0; i < rings->count; i++)
        if (!read_ring(context, &rings->items[i], i == 0 ? SL_RING_FLOOR : SL_RING_HOLE, plan,
                       error))
            return false;
    return true;
}

static bool read_polygons(Context *context, const SlJson *polygons, SlPlan *plan, GError **error) {
    for (int i = 0; i < polygons->count; i++)
        if (!read_polygon(context, &polygons->items[i], plan, error))
            return false;
    return true;
}

static bool read_lines(Context *context, const SlJson *list, GError **error) {
    if (get_depth(list) > 1) {
        for (int i = 0; i < list->count; i++)
            if (!read_lines(context, &list->items[i], error))
                return false;
        return true;
    }
    SlPointList *points = sl_point_list_new();
    g_ptr_array_add(context->paths, points);
    return sl_reader_add_json_points(context->reader, points, list, error);
}

/* A door that is a point gets a line too short to see. The floor's finder gives it a width. */
static bool read_door(Context *context, const SlJson *place, GError **error) {
    g_autoptr(SlPointList) points = sl_point_list_new();
    SlReader *reader = context->reader;
    if (!sl_reader_add_json_point(reader, points, place, error))
        return false;
    mpq_set_d(reader->x, nextafter(fmin(fmax(mpq_get_d(reader->x), -1e100), 1e100), HUGE_VAL));
    sl_point_list_take(points, sl_point_new(reader->x, reader->y));
    g_ptr_array_add(context->paths, g_steal_pointer(&points));
    return true;
}

static bool read_geometry(Context *context, const SlJson *geometry, SlPlan *plan, GError **error) {
    const SlJsonTree *tree = context->reader->json;
    const SlJson *type = sl_json_require(tree, geometry, "type", SL_JSON_STRING, error);
    if (!type)
        return false;
    if (sl_tag_is(type->text, "GeometryCollection")) {
        const SlJson *members = sl_json_require(tree, geometry, "geometries", SL_JSON_ARRAY, error);
        for (int i = 0; members && i < members->count; i++)
            if (!read_geometry(context, &members->items[i], plan, error))
                return false;
        return members != NULL;
    }
    const SlJson *coordinates = sl_json_get(geometry, "coordinates");
    if (coordinates &&
        (sl_tag_is(type->text, "LineString") || sl_tag_is(type->text, "MultiLineString")))
        return read_lines(context, coordinates, error);
    if (coordinates && sl_tag_is(type->text, "Point") && context->tags->meaning == SL_MEANING_DOOR)
        return read_door(context, coordinates, error);
    bool is_multiple = sl_tag_is(type->text, "MultiPolygon");
    if (!is_multiple && !sl_tag_is(type->text, "Polygon")) {
        if (!sl_tag_is(type->text, "Point") && !sl_tag_is(type->text, "MultiPoint") && coordinates)
            return sl_json_fail(tree, type, error, _("this is no type of geometry in GeoJSON"));
        sl_reader_skip(context->reader, type->text);
        return true;
    }
    const SlJson *lists = sl_json_require(tree, geometry, "coordinates", SL_JSON_ARRAY, error);
    if (!lists)
        return false;
    if (lists->count > 0 && get_depth(lists) != 2 + is_multiple)
        return sl_json_fail(tree, lists, error,
                            _("these coordinates have the wrong number of brackets; those of a %s "
                              "are nested like %s"),
                            type->text, is_multiple ? "[[[[x, y], …]]]" : "[[[x, y], …]]");
    return is_multiple ? read_polygons(context, lists, plan, error)
                       : read_polygon(context, lists, plan, error);
}

static const char *get_word(const SlJson *value) {
    bool is_word = value && (value->type == SL_JSON_STRING || value->type == SL_JSON_NUMBER);
    return is_word ? value->text : NULL;
}

/* Properties are named in any language, so failing the usual keys the first text will do. */
static const char *find_name(const SlJson *feature, const SlJson *properties) {
    const SlJson *usual[] = {sl_json_get(properties, "name"), sl_json_get(properties, "title"),
                             sl_json_get(feature, "id"), sl_json_get(properties, "id")};
    for (gsize i = 0; i < G_N_ELEMENTS(usual); i++)
        if (get_word(usual[i]))
            return usual[i]->text;
    for (int i = 0; properties && properties->type == SL_JSON_OBJECT && i < properties->count; i++)
        if (properties->items[i].type == SL_JSON_STRING &&
            !sl_tag_is(properties->items[i].key, "layer"))
            return properties->items[i].text;
    return NULL;
}

/* Puts the entity that was added last, if there are more than `before`, on its other storeys. */
static void repeat_on_levels(const Context *context, int before) {
    SlSheet *sheet = context->reader->import->sheet;
    const SlIntVector *levels = &context->tags->levels;
    for (int i = 1; i < levels->count && sheet->entities.count > before &&
                    sheet->entities.count < SL_MAX_ELEMENTS;
         i++) {
        SlEntity copy = SL_VECTOR_LAST(sheet->entities);
        copy.level = levels->items[i];
        SL_VECTOR_PUSH(sheet->entities, copy);
    }
}

/* Takes over the plan. */
static void add_feature(Context *context, const SlJson *feature, SlPlan *plan) {
    const SlJson *properties = sl_json_get(feature, "properties");
    const SlIndoorTags *tags = context->tags;
    const char *layer = get_word(sl_json_get(properties, "layer"));
    const SlEntity entity = {
        .name = find_name(feature, properties),
        .meaning = tags->meaning,
        .level = tags->levels.count > 0 ? tags->levels.items[0] : SL_NONE,
        .is_tagged = tags->meaning != SL_MEANING_UNKNOWN,
    };
    const SlSheet *sheet = context->reader->import->sheet;
    int before = sheet->entities.count;
    sl_reader_add_polygon(context->reader, layer, entity, plan);
    repeat_on_levels(context, before);
    for (guint i = 0; i < context->paths->len; i++) {
        before = sheet->entities.count;
        sl_line_geometries_add(context->lines, context->paths->pdata[i], layer, entity);
        repeat_on_levels(context, before);
    }
}

/* A feature, or a geometry on its own. */
static bool read_feature(Context *context, const SlJson *feature, GError **error) {
    const SlJson *geometry = feature;
    if (sl_tag_is(sl_json_get_string(feature, "type"), "Feature"))
        geometry = sl_json_get(feature, "geometry");
    if (!geometry) {
        sl_reader_skip(context->reader, _("feature without geometry"));
        return true;
    }
    g_autoptr(SlPlan) plan = sl_plan_new();
    context->tags = sl_indoor_map_read(context->map, feature);
    g_ptr_array_set_size(context->paths, 0);
    if (!read_geometry(context, geometry, plan, error))
        return false;
    add_feature(context, feature, g_steal_pointer(&plan));
    return true;
}

static bool read_features(Context *context, const SlJson *features, int count, GError **error) {
    SlImport *import = context->reader->import;
    g_auto(SlBrokenParts) broken = {0};
    for (int i = 0; i < count; i++) {
        GError *fault = NULL;
        if (!read_feature(context, &features[i], &fault) &&
            !sl_broken_parts_excuse(&broken, fault, error))
            return false;
    }
    return sl_broken_parts_report(
        &broken, import, import->shapes.count > 0 || import->sheet->entities.count > 0, error);
}

/* A ring, a list of rings, or a list of such lists. Nesting decides the holes. */
static bool read_bare_rings(Context *context, const SlJson *list, SlPlan *plan, GError **error) {
    if (get_depth(list) <= 1)
        return read_ring(context, list, SL_RING_NESTED, plan, error);
    for (int i = 0; i < list->count; i++)
        if (!read_bare_rings(context, &list->items[i], plan, error))
            return false;
    return true;
}

/* The RFC knows only degrees. Its forerunner has "crs" for other systems, with null for none. */
static bool is_in_degrees(const SlJson *root) {
    for (int i = 0; root->type == SL_JSON_OBJECT && i < root->count; i++) {
        if (!sl_tag_is(root->items[i].key, "crs"))
            continue;
        const char *name = sl_json_get_string(sl_json_get(&root->items[i], "properties"), "name");
        const char *code = name ? strrchr(name, ':') : NULL;
        return code && (g_ascii_strncasecmp(code, ":CRS", 4) == 0 ||
                        sl_is_geographic_code(g_ascii_strtoull(code + 1, NULL, 10)));
    }
    return true;
}

bool sl_geojson_read(SlReader *reader, GError **error) {
    Context context = {.reader = reader};
    const SlJson *root = &reader->json->root;
    const SlJson *features = root->type == SL_JSON_ARRAY ? root : NULL;
    if (features && features->count > 0 && !sl_json_get(&features->items[0], "type")) {
        g_autoptr(SlPlan) plan = sl_plan_new();
        if (!read_bare_rings(&context, root, plan, error))
            return false;
        sl_reader_add_shape(reader, NULL, NULL, false, g_steal_pointer(&plan));
        return true;
    }
    if (sl_tag_is(sl_json_get_string(root, "type"), "FeatureCollection")) {
        features = sl_json_require(reader->json, root, "features", SL_JSON_ARRAY, error);
        if (!features)
            return false;
        reader->import->document->title = g_strdup(sl_json_get_string(root, "name"));
    }
    const SlJson *first = features ? features->items : root;
    const int count = features ? features->count : 1;
    g_autoptr(SlLineGeometries) lines = context.lines =
        sl_line_geometries_new(reader, "LineString");
    g_autoptr(SlIndoorMap) map = context.map =
        sl_indoor_map_new(first, count, reader->import->sheet);
    g_autoptr(GPtrArray) paths = context.paths = sl_point_list_array_new();
    if (!read_features(&context, first, count, error))
        return false;
    sl_line_geometries_finish(lines);
    sl_reader_report_unclosed(reader, context.unclosed_count);
    if (is_in_degrees(root))
        sl_reader_assume_degrees(reader);
    return true;
}

bool sl_geojson_write(SlWriter *writer, G_GNUC_UNUSED GError **error) {
    GString *json = g_string_append(writer->text, "{\"type\": \"FeatureCollection\"");
    if (writer->document->title)
        sl_json_append_string(g_string_append(json, ", \"name\": "), writer->document->title);
    if (writer->document->axes.x_scale == 1)
        g_string_append(json, ", \"crs\": null");
    g_string_append_printf(json,
                           ", \"features\": [\n{\"type\": \"Feature\", \"properties\": {}, "
                           "\"geometry\": {\"type\": \"%s\", \"coordinates\": ",
                           sl_gallery_get_part_count(writer->gallery) > 1 ? "MultiPolygon"
                                                                          : "Polygon");
    sl_writer_append_polygons(writer, &(SlBrackets){"[", "]", "[", ", ", "]"});
    g_string_append(json, "}}\n]}\n");
    return true;
}
