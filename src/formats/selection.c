/* Chooses shapes and entities, and makes a plan of the shapes. */
#include "formats/selection.h"

#include "floor/sifting.h"
#include "formats/repeats.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    NAMES_IN_MESSAGE = 12
};

bool sl_import_has_choice(const SlImport *import) {
    return import->shapes.count > 1;
}

bool *sl_import_select_default(const SlImport *import) {
    bool *selection = g_new0(bool, sl_import_get_selection_size(import) + 1);
    for (int i = 0; i < import->shapes.count; i++)
        selection[i] = !import->shapes.items[i].hidden;
    for (int i = 0; i < import->sheet->entities.count; i++)
        selection[import->shapes.count + i] = !import->sheet->entities.items[i].hidden;
    return selection;
}

void sl_import_follow_entities(const SlImport *import, bool *selection) {
    const SlSheet *sheet = import->sheet;
    g_autofree bool *is_drawn = g_new0(bool, import->shapes.count + 1);
    g_autofree bool *is_wanted = g_new0(bool, import->shapes.count + 1);
    for (int i = 0; i < sheet->entities.count; i++) {
        const int shape = sheet->entities.items[i].shape;
        if (shape == SL_NONE)
            continue;
        is_drawn[shape] = true;
        is_wanted[shape] |= selection[import->shapes.count + i];
    }
    for (int i = 0; i < import->shapes.count; i++)
        selection[i] &= is_wanted[i] || !is_drawn[i];
}

void sl_import_select_shape(const SlImport *import, bool *selection, int shape, bool value) {
    selection[shape] = value;
    for (int i = 0; i < import->sheet->entities.count; i++)
        if (import->sheet->entities.items[i].shape == shape)
            selection[import->shapes.count + i] = value;
}

void sl_import_select_entity(const SlImport *import, bool *selection, int entity, bool value) {
    const int shape = import->sheet->entities.items[entity].shape;
    selection[import->shapes.count + entity] = value;
    if (shape == SL_NONE)
        return;
    selection[shape] = true;
    for (int i = 0; i < import->sheet->entities.count; i++)
        if (import->sheet->entities.items[i].shape == shape)
            selection[shape] &= selection[import->shapes.count + i];
}

static int get_layer(const SlImport *import, int item) {
    const int entity = item - import->shapes.count;
    return entity < 0 ? import->shapes.items[item].layer
                      : import->sheet->entities.items[entity].layer;
}

/* Of the items in the flagged layers, those that selecting the layers brings. */
static bool *find_brought(const SlImport *import, const bool *is_named) {
    const SlSheet *sheet = import->sheet;
    const int size = sl_import_get_selection_size(import);
    bool *brought = sl_import_select_default(import);
    bool *counts = brought + import->shapes.count;
    bool is_any_shown = false;
    for (int i = 0; i < size; i++)
        is_any_shown |= brought[i] &= is_named[get_layer(import, i)];
    for (int i = 0; i < size && !is_any_shown; i++)
        brought[i] = is_named[get_layer(import, i)];
    sl_sift_within_layers(sheet, counts, import->layers.count, false);
    sl_import_follow_entities(import, brought);
    /* As outlines, furniture is an obstacle like any other. */
    sl_sift_within_layers(sheet, counts, import->layers.count, true);
    return brought;
}

/* Returns whether the layers hold anything. */
static bool mark_layers(const SlImport *import, const bool *is_named, bool value, bool *selection) {
    g_autofree bool *brought = value ? find_brought(import, is_named) : NULL;
    bool found = false;
    for (int i = 0; i < sl_import_get_selection_size(import); i++) {
        if (!is_named[get_layer(import, i)])
            continue;
        found = true;
        selection[i] = value && (selection[i] || brought[i]);
    }
    return found;
}

void sl_import_select_layer(const SlImport *import, bool *selection, int layer, bool value) {
    g_autofree bool *is_named = g_new0(bool, import->layers.count + 1);
    is_named[layer] = true;
    mark_layers(import, is_named, value, selection);
}

char *sl_import_list_layers(const SlImport *import, const bool *flags) {
    GString *list = g_string_new(NULL);
    for (int i = 0, listed = 0; i < import->layers.count && listed <= NAMES_IN_MESSAGE; i++) {
        if (flags && !flags[i])
            continue;
        g_string_append(list, listed > 0 ? ", " : "");
        g_string_append(list, listed++ < NAMES_IN_MESSAGE ? import->layers.items[i].name : "…");
    }
    return g_string_free(list, FALSE);
}

/* "/name/" in one letter case, so that a group's name is found in the paths of its sublayers. */
static char *fold(const char *name) {
    g_autofree char *clean = sl_text_clean(name, -1);
    g_autofree char *folded = g_utf8_casefold(clean, -1);
    g_autofree char *normal = g_utf8_normalize(folded, -1, G_NORMALIZE_DEFAULT);
    return g_strconcat("/", normal, "/", NULL);
}

static bool is_called(const char *name, const char *wanted) {
    g_autofree char *own = name ? fold(name) : NULL;
    return own && g_str_equal(own, wanted);
}

/* Sets the flags of all that `name` stands for. Returns whether there is any. */
static bool mark(const SlImport *import, const char *name, bool value, bool *selection) {
    g_autofree char *wanted = fold(name);
    g_autofree bool *is_named = g_new0(bool, import->layers.count + 1);
    for (int i = 0; i < import->layers.count; i++) {
        g_autofree char *path = fold(import->layers.items[i].name);
        is_named[i] = strstr(path, wanted) != NULL;
    }
    bool found = mark_layers(import, is_named, value, selection);
    g_autofree bool *is_shape_named = g_new0(bool, import->shapes.count + 1);
    for (int i = 0; i < sl_import_get_selection_size(import); i++) {
        const SlEntity *entity = i < import->shapes.count
                                     ? NULL
                                     : &import->sheet->entities.items[i - import->shapes.count];
        const bool is_meant =
            !entity ? (is_shape_named[i] = is_called(import->shapes.items[i].name, wanted))
                    : (entity->shape != SL_NONE && is_shape_named[entity->shape]) ||
                          is_called(entity->name, wanted);
        selection[i] = is_meant ? value : selection[i];
        found |= is_meant;
    }
    return found;
}

bool *sl_import_select_names(const SlImport *import, const char *const *names, GError **error) {
    g_autofree bool *shown = sl_import_select_default(import);
    return sl_import_select_names_from(import, shown, names, error);
}

bool *sl_import_select_names_from(const SlImport *import, const bool *base,
                                  const char *const *names, GError **error) {
    g_autofree bool *selection = g_new0(bool, sl_import_get_selection_size(import) + 1);
    for (int i = 0; names[i]; i++) {
        if (mark(import, names[i], true, selection))
            continue;
        if (i == 0)
            memcpy(selection, base, sl_import_get_selection_size(import) * sizeof(bool));
        if (names[i][0] == '-' && mark(import, names[i] + 1, false, selection))
            continue;
        g_autofree char *quote = sl_text_quote(names[i], -1);
        g_autofree char *layers = sl_import_list_layers(import, NULL);
        sl_format_fail(error, SL_FORMAT_ERROR_NO_SUCH_NAME,
                       _("%s: no layer or shape is named %s; the layers are: %s"), import->name,
                       quote, layers);
        return NULL;
    }
    return g_steal_pointer(&selection);
}

/* Returns how many were left out as repeats of those in `seen`. */
static int add_rings(SlPlan *plan, const SlImport *import, const SlImportShape *shape,
                     GHashTable *seen) {
    int repeats = 0;
    /* A document is the user's own work, and opens as it was saved. */
    bool is_native = import->format == sl_format_get_native();
    for (int i = 0; i < shape->rings->count; i++) {
        const SlPlanRing *ring = &shape->rings->items[i];
        if (ring->role == SL_RING_NESTED && !is_native && !g_hash_table_add(seen, ring->points)) {
            repeats++;
            continue;
        }
        g_autofree char *name = NULL;
        if (!ring->name && sl_import_has_choice(import))
            name = shape->rings->count == 1
                       ? g_strdup_printf(_("“%s”"), shape->name)
                       : g_strdup_printf(_("ring %d of “%s”"), i + 1, shape->name);
        sl_plan_add_ring(plan, ring->role, ring->points, name ? name : ring->name);
    }
    return repeats;
}

SlDocument *sl_import_to_document(const SlImport *import, const bool *selection, GPtrArray *notices,
                                  GError **error) {
    g_autofree bool *shown = selection ? NULL : sl_import_select_default(import);
    g_autofree bool *is_incomplete = g_new0(bool, import->layers.count + 1);
    g_autoptr(SlPlan) plan = sl_plan_new();
    g_autoptr(GHashTable) seen = sl_ring_set_new();
    int repeats = 0;
    int left_out = 0;
    for (int i = 0; i < import->shapes.count; i++) {
        const SlImportShape *shape = &import->shapes.items[i];
        if (selection ? selection[i] : shown[i]) {
            repeats += add_rings(plan, import, shape, seen);
        } else {
            is_incomplete[shape->layer] = true;
            left_out++;
        }
    }
    g_autofree char *layers = sl_import_list_layers(import, is_incomplete);
    if (left_out > 0 && plan->count == 0) {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON,
                       selection ? _("%s: nothing is selected; the layers are: %s")
                                 : _("%s: every shape is hidden; select from the layers: %s"),
                       import->name, layers);
        return NULL;
    }

    for (guint i = 0; i < import->notices->len; i++)
        sl_notice_add(notices, "%s", (const char *)import->notices->pdata[i]);
    if (left_out > 0)
        sl_notice_add(notices,
                      ngettext("Left out %d shape that is not selected, in: %s.",
                               "Left out %d shapes that are not selected, in: %s.", left_out),
                      left_out, layers);
    if (repeats > 0)
        sl_notice_add(notices,
                      ngettext("Left out %d ring that repeats another.",
                               "Left out %d rings that repeat others.", repeats),
                      repeats);
    SlDocument *document = sl_document_copy(import->document);
    sl_plan_free(document->plan);
    document->plan = g_steal_pointer(&plan);
    return document;
}
