/* The half of terms-files.h that reads zones. */
#include "formats/terms-files.h"

#include "formats/floor-reading.h"
#include "formats/text/number.h"

static void append_rings(SlPlan *plan, const SlGallery *region) {
    g_autoptr(SlPlan) rings = sl_gallery_to_plan(region);
    for (int i = 0; i < rings->count; i++)
        sl_plan_add_ring(plan, rings->items[i].role, rings->items[i].points, NULL);
}

bool sl_zones_read_file(const char *path, SlPlan *zones, GPtrArray *notices, GError **error) {
    g_autoptr(SlImport) import = sl_import_read_file(path, error);
    const SlFloorChoices choices = {.read_as = SL_READ_AS_OUTLINES};
    g_autoptr(SlFloorReading) reading =
        import ? sl_import_read_floor(import, &choices, NULL, NULL, error) : NULL;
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
