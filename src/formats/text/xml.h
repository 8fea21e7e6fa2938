/* An XML tree. The parser is Expat, which opens no file and no connection, and which needs only
 * the C library, so that it costs the command line nothing at start-up. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct SlXml SlXml;
struct SlXml {
    const char *name; /* without the root's prefix, but with any other */
    int line;
    int index;     /* in the tree's elements */
    GString *text; /* NULL if there is only white space */
    SlXml *first_child, *next;
    const char *attributes[]; /* name, value, ..., NULL */
};

typedef struct {
    GPtrArray *elements; /* in the file's order, so the root is first */
    GStringChunk *strings;
} SlXmlTree;

/* Whether the text is XML with a root of this name, judging by its start alone. */
bool sl_xml_has_root(const char *text, const char *name);
SlXmlTree *sl_xml_parse(const char *text, GError **error);
void sl_xml_tree_free(SlXmlTree *tree);

/* The attribute of this name in any letter case, or NULL. */
const char *sl_xml_get(const SlXml *element, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlXmlTree, sl_xml_tree_free)
