#include "formats/line-geometries.h"

#include "formats/entities.h"
#include "formats/loose-lines.h"

static const SlRgba POLYGON_FILL = 0xE4E4E4FF;

struct SlLineGeometries {
    SlReader *reader;
    SlLooseLines *lines;
    const char *type;
    int count;
};

SlLineGeometries *sl_line_geometries_new(SlReader *reader, const char *type) {
    SlLineGeometries *geometries = g_new(SlLineGeometries, 1);
    *geometries = (SlLineGeometries){reader, sl_loose_lines_new(reader), type, 0};
    return geometries;
}

void sl_line_geometries_free(SlLineGeometries *geometries) {
    sl_loose_lines_free(geometries->lines);
    g_free(geometries);
}

void sl_line_geometries_add(SlLineGeometries *geometries, const SlPointList *line,
                            const char *layer, SlEntity entity) {
    geometries->count++;
    if (line->count < 2)
        return;
    if (entity.meaning != SL_MEANING_ANNOTATION)
        sl_loose_lines_add_path(geometries->lines, line, layer, false);
    sl_sheet_add_points(geometries->reader->import->sheet, line, false);
    entity.look = (SlLook){.stroke = SL_RGBA_BLACK};
    sl_reader_end_entity(geometries->reader, layer, entity);
}

void sl_line_geometries_finish(SlLineGeometries *geometries) {
    SlReader *reader = geometries->reader;
    const bool has_polygons = reader->import->shapes.count > 0;
    reader->import->sheet->states_floor = has_polygons;
    if (has_polygons && geometries->count > 0) {
        GPtrArray *notices = reader->import->notices;
        g_autofree char *list = g_strdup_printf("%d × %s", geometries->count, geometries->type);
        sl_notice_add(notices, _("Skipped what is not a polygon: %s."), list);
        g_ptr_array_add(reader->import->outline_notices, notices->pdata[notices->len - 1]);
    }
    if (!has_polygons)
        sl_loose_lines_finish(geometries->lines);
    sl_reader_interpret_layers(reader);
}

void sl_reader_add_polygon(SlReader *reader, const char *layer, SlEntity entity, SlPlan *rings) {
    for (int i = 0; i < rings->count; i++)
        sl_sheet_add_points(reader->import->sheet, rings->items[i].points, true);
    entity.look = (SlLook){.fill = POLYGON_FILL, .stroke = SL_RGBA_BLACK};
    sl_reader_add_entity(reader, layer, entity, rings);
}
