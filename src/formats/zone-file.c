/* The half of terms-files.h that reads zones. */
#include "formats/terms-files.h"

#include "floor/plane.h"
#include "formats/floor-reading.h"
#include "formats/text/number.h"

#include <glib/gi18n-lib.h>

static void append_rings(SlPlan *plan, const SlGallery *region) {
    g_autoptr(SlPlan) rings = sl_gallery_to_plan(region);
    for (int i = 0; i < rings->count; i++)
        sl_plan_add_ring(plan, rings->items[i].role, rings->items[i].points, NULL);
}

static bool is_page(const SlSheet *sheet, const SlEntity *entity) {
    const SlBox box = sl_box_grow(sl_entity_get_box(sheet, entity), sl_box_span(sheet->page) / 100);
    return entity->path_count == 1 && sl_entity_get_path(sheet, entity, 0)->count == 4 &&
           sl_box_area(sheet->page) > 0 && sl_box_holds(box, sheet->page);
}

/* A drawing's ground would turn its zones into holes, so it counts only where nothing else does. */
static bool *select_zones(const SlImport *import, GPtrArray *notices) {
    const SlSheet *sheet = import->sheet;
    g_autofree bool *selection = sl_import_select_default(import);
    bool has_page = false;
    for (int i = 0; i < sheet->entities.count; i++) {
        const SlEntity *entity = &sheet->entities.items[i];
        if (entity->shape != SL_NONE && selection[entity->shape] && is_page(sheet, entity)) {
            selection[entity->shape] = false;
            has_page = true;
        }
    }
    for (int i = 0; has_page && i < import->shapes.count; i++) {
        if (selection[i]) {
            sl_notice_add(notices, _("A rectangle as large as the page was not taken as a zone."));
            return g_steal_pointer(&selection);
        }
    }
    return sl_import_select_default(import);
}

static SlFloorReading *read_outlines(const SlImport *import, GPtrArray *notices, GError **error) {
    if (import->shapes.count == 0) {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON,
                       _("%s: the file has no closed outline to take as a zone"), import->name);
        return NULL;
    }
    g_autofree bool *selection = select_zones(import, notices);
    const SlFloorChoices choices = {.read_as = SL_READ_AS_OUTLINES, .selection = selection};
    return sl_import_read_floor(import, &choices, NULL, NULL, error);
}

bool sl_zones_read_file(const char *path, SlPlan *zones, GPtrArray *notices, GError **error) {
    g_autoptr(SlImport) import = sl_import_read_file(path, error);
    g_autoptr(SlFloorReading) reading = import ? read_outlines(import, notices, error) : NULL;
    g_autoptr(SlGallery) region = reading ? sl_floor_reading_check(reading, import, error) : NULL;
    if (!region)
        return false;
    for (guint i = 0; i < reading->notices->len; i++)
        sl_notice_add(notices, "%s", (const char *)reading->notices->pdata[i]);
    for (guint i = 0; i < reading->doubts->len; i++)
        sl_notice_add(notices, "%s", ((const SlDoubt *)reading->doubts->pdata[i])->message);
    append_rings(zones, region);
    return true;
}

static bool holds_a_vertex(const SlGallery *region, const SlGallery *other) {
    const SlPointList *vertices = sl_gallery_get_vertices(other);
    for (int i = 0; i < vertices->count; i++)
        if (sl_gallery_contains(region, vertices->items[i]))
            return true;
    return false;
}

bool sl_zones_miss_gallery(const SlPlan *zones, const SlGallery *gallery) {
    g_autoptr(SlGallery) region = sl_gallery_new(zones, NULL, NULL);
    if (!region || holds_a_vertex(gallery, region) || holds_a_vertex(region, gallery))
        return false;
    /* They can still cross, as a strip does a corridor. Then their union is less than their sum. */
    g_autoptr(SlPlan) plan = sl_gallery_to_plan(gallery);
    append_rings(plan, region);
    g_autoptr(SlGallery) both = sl_gallery_new(plan, NULL, NULL);
    if (!both)
        return false;
    g_auto(SlNumber) sum = sl_number_zero();
    g_auto(SlNumber) area = sl_number_zero();
    sl_gallery_area(gallery, &sum);
    sl_gallery_area(region, &area);
    mpq_add(&sum, &sum, &area);
    sl_gallery_area(both, &area);
    return mpq_equal(&sum, &area);
}
