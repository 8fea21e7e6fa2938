/* Reads a file of any format, recognised by its content, into layers of shapes to choose from.
 *
 *     import = sl_import_read_file(path, &error);
 *     document = sl_import_to_document(import, NULL, notices, &error);
 *     gallery = sl_import_check_plan(import, document->plan, &error);
 */
#pragma once

#include "base/vector.h"
#include "floor/doubt.h"
#include "floor/sheet.h"
#include "formats/format.h"
#include "geometry/gallery/gallery.h"

/* One polygon, path or feature. */
typedef struct {
    char *name;    /* the file's own, or made up like "shape-7"; never empty, may repeat */
    int layer;     /* an index into the layers */
    SlPlan *rings; /* at least one, unchecked */
    bool hidden;   /* the file does not show it, so it is not selected by default */
} SlImportShape;

typedef struct {
    char *name; /* unique, never empty */
    int shape_count;
} SlImportLayer;

/* Not changed once it is read, so any thread may use it. */
typedef struct {
    const SlFormat *format;
    char *name;                      /* of the file, as messages give it */
    SL_VECTOR(SlImportLayer) layers; /* each holds a shape or an entity */
    SL_VECTOR(SlImportShape) shapes; /* in the file's order; none only in an empty document */
    GPtrArray *notices;              /* sentences on what was skipped, repaired or approximated */
    GPtrArray *outline_notices;      /* borrows those of them that concern only the shapes */
    GPtrArray *doubts;               /* of SlDoubt, from the reader */
    SlSheet *sheet;        /* what a drawing shows; without entities for a file of polygons */
    SlPointList *vertices; /* as they were read, and the line of each */
    SlIntVector vertex_lines;
    int page, page_count; /* counted from 1; both are 0 in a format without pages */
    /* Title and axes. From a .sightline file, everything, the plan included. */
    SlDocument *document;
} SlImport;

/* Messages start with the file's name and, where there is one, the line. */
SlImport *sl_import_read_file(const char *path, GError **error);
/* A page of a PDF file. With 0 it is the first, with a doubt if there are more. */
SlImport *sl_import_read_page(const char *path, int page, GError **error);
SlImport *sl_import_read_bytes(GBytes *contents, const char *name, GError **error);
void sl_import_free(SlImport *import);

/* Whether to offer a picker: a drawing or map of several shapes, which may not all be walls. */
bool sl_import_has_choice(const SlImport *import);

/* A selection has a flag for each shape and entity (see selection.h), and the caller frees it. The
 * default is all but the hidden.
 */
bool *sl_import_select_default(const SlImport *import);
/* The layers and shapes of these names (NULL-terminated), in any letter case. "-NAME" takes away
 * from the names before it, or from the default. */
bool *sl_import_select_names(const SlImport *import, const char *const *names, GError **error);

/* A new document whose plan has the selected shapes, still to be checked.
 * `selection` may be NULL for the default. The import's notices and sentences on what was left out
 * are added to `notices`, which may be NULL and must free them. Fails if nothing is selected. */
SlDocument *sl_import_to_document(const SlImport *import, const bool *selection, GPtrArray *notices,
                                  GError **error);
/* sl_gallery_new() on such a plan, with the file's name and the fault's line in the message. */
SlGallery *sl_import_check_plan(const SlImport *import, const SlPlan *plan, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlImport, sl_import_free)
