#include "formats/text/xml.h"

#include "formats/reader.h"

#include <expat.h>
#include <string.h>

enum {
    MAX_ENTITIES = SL_MAX_DEPTH, /* Expat follows a chain of entities by recursion */
};

static int get_line(XML_Parser parser) {
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
    return (int)XML_GetCurrentLineNumber64(parser);
#else
    return (int)XML_GetCurrentLineNumber(parser);
#endif
}

typedef struct {
    XML_Parser parser;
    SlXmlTree *tree;
    char *prefix; /* the root's, with its colon */
    SlXml *open[SL_MAX_DEPTH];
    SlXml *last_child[SL_MAX_DEPTH];
    int depth;
    int entity_count;
    gsize stored_bytes;
    GError *error;
} Builder;

bool sl_xml_has_root(const char *text, const char *name) {
    const char *at = sl_text_skip_space(text);
    if (*at != '<')
        return false;
    while (at && (at[1] == '?' || at[1] == '!')) {
        at = g_str_has_prefix(at, "<!--") ? strstr(at, "-->") : at + 1;
        at = at ? strchr(at, '<') : NULL;
    }
    if (!at)
        return false;
    g_autofree char *tag = g_strndup(at + 1, strcspn(at + 1, " \t\n/>"));
    const char *colon = strchr(tag, ':');
    return sl_text_is(colon ? colon + 1 : tag, name);
}

static char *describe_excess(void) {
    return g_strdup_printf(_("the file has more elements than the limit of %d"), SL_MAX_ELEMENTS);
}

/* Before the tree is built. Entities can add more, so the builder counts too. */
static bool check_tags(const char *text, GError **error) {
    int count = 0;
    for (const char *at = text; (at = strchr(at, '<')); at++) {
        count += !strchr("/!?", at[1]);
        if (count > SL_MAX_ELEMENTS) {
            g_autofree char *message = describe_excess();
            sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE, "%s", message);
            return sl_text_locate_error(text, at, error);
        }
    }
    return true;
}

static void refuse(Builder *builder, char *message) {
    if (!builder->error)
        sl_format_fail(&builder->error, SL_FORMAT_ERROR_TOO_LARGE, "%s", message);
    g_free(message);
    XML_StopParser(builder->parser, XML_FALSE);
}

/* Entities and default attributes can make the tree far larger than the file. */
static bool reserve(Builder *builder, gsize bytes) {
    builder->stored_bytes += bytes;
    if (builder->stored_bytes > SL_MAX_FILE_BYTES)
        refuse(builder, g_strdup_printf(_("the XML expands beyond the limit of %d MB"),
                                        SL_MAX_FILE_BYTES >> 20));
    return !builder->error;
}

static const char *keep(Builder *builder, const char *text) {
    return reserve(builder, strlen(text) + 1) ? g_string_chunk_insert(builder->tree->strings, text)
                                              : "";
}

static SlXml *new_element(Builder *builder, const char *name, const char **attributes) {
    if (!builder->prefix) {
        const char *colon = strchr(name, ':');
        builder->prefix = g_strndup(name, colon ? (gsize)(colon + 1 - name) : 0);
    }
    gsize count = 0;
    while (attributes[count])
        count++;
    reserve(builder, count * sizeof *attributes);
    SlXml *element = g_malloc0(sizeof *element + (count + 1) * sizeof *attributes);
    element->name = keep(
        builder, name + (g_str_has_prefix(name, builder->prefix) ? strlen(builder->prefix) : 0));
    element->line = get_line(builder->parser);
    element->index = (int)builder->tree->elements->len;
    for (gsize i = 0; i < count; i++)
        element->attributes[i] = keep(builder, attributes[i]);
    g_ptr_array_add(builder->tree->elements, element);
    return element;
}

static void on_start(void *context, const char *name, const char **attributes) {
    Builder *builder = context;
    if (builder->depth == SL_MAX_DEPTH)
        refuse(builder,
               g_strdup_printf(_("elements are nested deeper than the limit of %d"), SL_MAX_DEPTH));
    else if (builder->tree->elements->len == SL_MAX_ELEMENTS)
        refuse(builder, describe_excess());
    if (builder->error)
        return;
    SlXml *element = new_element(builder, name, attributes);
    int parent = builder->depth - 1;
    if (parent >= 0) {
        SlXml *sibling = builder->last_child[parent];
        *(sibling ? &sibling->next : &builder->open[parent]->first_child) = element;
        builder->last_child[parent] = element;
    }
    builder->open[builder->depth] = element;
    builder->last_child[builder->depth++] = NULL;
}

static void on_end(void *context, G_GNUC_UNUSED const char *name) {
    Builder *builder = context;
    builder->depth -= !builder->error;
}

static void on_text(void *context, const char *text, int length) {
    Builder *builder = context;
    if (builder->depth == 0 || !reserve(builder, (gsize)length))
        return;
    SlXml *element = builder->open[builder->depth - 1];
    for (int i = 0; i < length && !element->text; i++)
        if (!g_ascii_isspace(text[i]))
            element->text = g_string_new(NULL);
    if (element->text)
        g_string_append_len(element->text, text, length);
}

static void on_entity(void *context, G_GNUC_UNUSED const char *name, G_GNUC_UNUSED int is_parameter,
                      G_GNUC_UNUSED const char *value, G_GNUC_UNUSED int length,
                      G_GNUC_UNUSED const char *base, G_GNUC_UNUSED const char *system_id,
                      G_GNUC_UNUSED const char *public_id, G_GNUC_UNUSED const char *notation) {
    Builder *builder = context;
    if (++builder->entity_count > MAX_ENTITIES)
        refuse(builder, g_strdup_printf(_("the file declares more entities than the limit of %d"),
                                        MAX_ENTITIES));
}

static int on_external_entity(G_GNUC_UNUSED XML_Parser parser, G_GNUC_UNUSED const char *context,
                              G_GNUC_UNUSED const char *base, G_GNUC_UNUSED const char *system_id,
                              G_GNUC_UNUSED const char *public_id) {
    return XML_STATUS_ERROR;
}

static void explain_failure(Builder *builder, GError **error) {
    enum XML_Error code = XML_GetErrorCode(builder->parser);
    if (builder->error)
        g_propagate_error(error, g_steal_pointer(&builder->error));
    else if (code == XML_ERROR_EXTERNAL_ENTITY_HANDLING)
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN,
                       _("an entity refers to another file, and those are never read"));
    else if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("entities expand beyond the limit of 100 times the file's size"));
    else if (code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN)
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the XML is cut short"));
    else
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("broken XML (%s)"), XML_ErrorString(code));
}

static void free_element(gpointer data) {
    SlXml *element = data;
    if (element->text)
        g_string_free(element->text, TRUE);
    g_free(element);
}

SlXmlTree *sl_xml_parse(const char *text, GError **error) {
    if (!check_tags(text, error))
        return NULL;
    g_autoptr(SlXmlTree) tree = g_new(SlXmlTree, 1);
    tree->elements = g_ptr_array_new_with_free_func(free_element);
    tree->strings = g_string_chunk_new(1 << 14);
    /* The text is UTF-8 by now, whatever it declares. */
    Builder builder = {.parser = XML_ParserCreate("UTF-8"), .tree = tree};
    XML_SetUserData(builder.parser, &builder);
    XML_SetElementHandler(builder.parser, on_start, on_end);
    XML_SetCharacterDataHandler(builder.parser, on_text);
    XML_SetEntityDeclHandler(builder.parser, on_entity);
    XML_SetExternalEntityRefHandler(builder.parser, on_external_entity);

    /* XML allows nothing before its declaration, not even a blank line. */
    const char *start = sl_text_skip_space(text);
    int lines_before = 0;
    for (const char *at = text; at < start; at++)
        lines_before += *at == '\n';
    bool is_parsed =
        XML_Parse(builder.parser, start, (int)strlen(start), XML_TRUE) == XML_STATUS_OK;
    if (!is_parsed) {
        explain_failure(&builder, error);
        sl_text_number_error(get_line(builder.parser) + lines_before, error);
    }
    for (guint i = 0; i < tree->elements->len; i++)
        ((SlXml *)tree->elements->pdata[i])->line += lines_before;
    XML_ParserFree(builder.parser);
    g_free(builder.prefix);
    return is_parsed ? g_steal_pointer(&tree) : NULL;
}

void sl_xml_tree_free(SlXmlTree *tree) {
    g_ptr_array_unref(tree->elements);
    g_string_chunk_free(tree->strings);
    g_free(tree);
}

const char *sl_xml_get(const SlXml *element, const char *name) {
    for (const char *const *attribute = element->attributes; *attribute; attribute += 2)
        if (sl_text_is(attribute[0], name))
            return attribute[1];
    return NULL;
}
