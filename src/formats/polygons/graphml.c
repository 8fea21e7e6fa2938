/* GraphML whose nodes have coordinates, as in the Salzburg Database of Geometric Inputs. */
#include "formats/codecs.h"
#include "formats/polygons/line-graph.h"
#include "formats/text/xml.h"

#include <string.h>

/* The likelier names first. From "lon" on they are degrees. */
static const char *const axis_names[][2] = {
    {"vertex-coordinate-x", "vertex-coordinate-y"},
    {"x", "y"},
    {"pos_x", "pos_y"},
    {"coord_x", "coord_y"},
    {"x_coord", "y_coord"},
    {"xcoord", "ycoord"},
    {"lon", "lat"},
    {"longitude", "latitude"},
};
static const char *const pair_names[] = {"pos", "position", "coords", "coordinates", NULL};

typedef struct {
    const SlXml *axes[2]; /* their <key> elements; both the same for a pair such as "3,4" */
    bool is_in_degrees;
} Keys;

bool sl_graphml_recognise(const SlReader *reader) {
    return sl_xml_has_root(reader->text, "graphml");
}

static const SlXml *find_key(const SlXml *root, const char *name) {
    for (const SlXml *key = root->first_child; key; key = key->next) {
        const char *own = sl_xml_get(key, "attr.name");
        const char *domain = sl_xml_get(key, "for");
        if (sl_text_is(key->name, "key") && sl_xml_get(key, "id") &&
            sl_text_is(own ? own : sl_xml_get(key, "id"), name) &&
            (!domain || sl_text_is(domain, "node") || sl_text_is(domain, "all")))
            return key;
    }
    return NULL;
}

static Keys find_keys(const SlXml *root) {
    for (gsize i = 0; i < G_N_ELEMENTS(axis_names); i++) {
        const Keys keys = {{find_key(root, axis_names[i][0]), find_key(root, axis_names[i][1])},
                           g_str_has_prefix(axis_names[i][0], "lon")};
        if (keys.axes[0] && keys.axes[1])
            return keys;
    }
    const SlXml *pair = NULL;
    for (const char *const *name = pair_names; *name && !pair; name++)
        pair = find_key(root, *name);
    return (Keys){{pair, pair}, false};
}

/* The text of a node's data, or the key's default; or NULL. */
static const char *find_value(const SlXml *node, const SlXml *key, const char *id) {
    for (const SlXml *data = node->first_child; data; data = data->next)
        if (data->text && g_strcmp0(sl_xml_get(data, "key"), key ? sl_xml_get(key, "id") : id) == 0)
            return data->text->str;
    for (const SlXml *child = key ? key->first_child : NULL; child; child = child->next)
        if (sl_text_is(child->name, "default") && child->text)
            return child->text->str;
    return sl_xml_get(node, id);
}

/* yEd gives the box of each node, with y pointing down. */
static const SlXml *find_geometry(const SlXml *element) {
    for (const SlXml *child = element->first_child; child; child = child->next) {
        const SlXml *found = g_str_has_suffix(child->name, ":Geometry") ? child
                             : sl_text_is(child->name, "graph")         ? NULL
                                                                        : find_geometry(child);
        if (found)
            return found;
    }
    return NULL;
}

static bool parse(const char *text, int skipped, mpq_ptr value, GError **error) {
    static const char marks[] = " \t\n,()[]!";
    for (text += strspn(text, marks); skipped-- > 0; text += strspn(text, marks))
        text += strcspn(text, marks);
    return sl_number_parse(value, text, (gssize)strcspn(text, marks), error);
}

static bool read_coordinate(SlReader *reader, const Keys *keys, const SlXml *node, int axis,
                            GError **error) {
    mpq_ptr value = axis == 0 ? reader->x : reader->y;
    const char *text = find_value(node, keys->axes[axis], axis == 0 ? "x" : "y");
    if (text && keys->axes[0] && keys->axes[0] == keys->axes[1])
        return parse(text, axis, value, error);
    if (text) {
        g_autofree char *word = g_strstrip(g_strdup(text));
        return sl_number_parse(value, word, -1, error);
    }
    const SlXml *box = find_geometry(node);
    const char *corner = box ? sl_xml_get(box, axis == 0 ? "x" : "y") : NULL;
    const char *size = box ? sl_xml_get(box, axis == 0 ? "width" : "height") : NULL;
    g_auto(SlNumber) half = sl_number_zero();
    if (!corner)
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                              _("this node has no coordinates, such as data named x and y"));
    if (!parse(corner, 0, value, error) || !parse(size ? size : "0", 0, &half, error))
        return false;
    mpq_div_2exp(&half, &half, 1);
    mpq_add(value, value, &half);
    reader->import->document->axes.y_down = true;
    return true;
}

static bool read_node(SlReader *reader, const Keys *keys, const SlXml *node, SlLineGraph *graph,
                      GHashTable *nodes, GError **error) {
    const char *id = sl_xml_get(node, "id");
    if (!id ||
        !g_hash_table_insert(nodes, g_strdup(id), GINT_TO_POINTER(graph->vertices->count + 1)))
        return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this node has no id of its own"));
    return read_coordinate(reader, keys, node, 0, error) &&
           read_coordinate(reader, keys, node, 1, error) &&
           sl_reader_add_point(reader, graph->vertices, node->line, error);
}

static bool read_edge(const SlXml *edge, SlLineGraph *graph, GHashTable *nodes, GError **error) {
    for (int end = 0; end < 2; end++) {
        const char *id = sl_xml_get(edge, end == 0 ? "source" : "target");
        const int node = id ? GPOINTER_TO_INT(g_hash_table_lookup(nodes, id)) : 0;
        if (node == 0) {
            g_autofree char *quote = sl_text_quote(id ? id : "", -1);
            return sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                                  _("this edge ends at %s, which is no node"), quote);
        }
        SL_VECTOR_PUSH(graph->ends, node - 1);
    }
    return true;
}

bool sl_graphml_read(SlReader *reader, GError **error) {
    g_autoptr(SlXmlTree) tree = sl_xml_parse(reader->text, error);
    if (!tree)
        return false;
    const Keys keys = find_keys(tree->elements->pdata[0]);
    g_auto(SlLineGraph) graph = {.vertices = sl_point_list_new()};
    g_autoptr(GHashTable) nodes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    /* An edge may come before its nodes. */
    for (int pass = 0; pass < 2; pass++) {
        for (guint i = 0; i < tree->elements->len; i++) {
            const SlXml *element = tree->elements->pdata[i];
            if (sl_text_is(element->name, pass == 0 ? "node" : "edge") &&
                !(pass == 0 ? read_node(reader, &keys, element, &graph, nodes, error)
                            : read_edge(element, &graph, nodes, error)))
                return sl_text_number_error(element->line, error);
        }
    }
    SlPlan *cycles = sl_line_graph_find_cycles(&graph);
    if (cycles)
        sl_reader_add_shape(reader, NULL, NULL, false, cycles);
    else if (!sl_line_graph_add_faces(reader, &graph, NULL, error))
        return false;
    if (keys.is_in_degrees && reader->import->shapes.count > 0)
        sl_reader_assume_degrees(reader);
    return true;
}
