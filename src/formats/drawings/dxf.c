/* ASCII DXF drawings, seen from above: the walk through layers and blocks. */
#include "formats/drawings/dxf.h"

#include "floor/vocabulary.h"
#include "formats/codecs.h"
#include "formats/drawings/copy-tally.h"

#include <math.h>
#include <string.h>

enum {
    LAYER_FROZEN = 1
};

typedef struct {
    SlDxfRecord head; /* its entities follow this BLOCK or SECTION */
    SlCopyTally tally;
} Block;

typedef struct {
    char *name;
    bool hidden;
    const char *line_type; /* may be NULL */
} Layer;

/* Names in DXF ignore letter case, so the keys are in lower case. */
typedef struct {
    SlReader *reader;
    SlSketch *sketch;
    GHashTable *layers;
    GHashTable *blocks;
    GHashTable *line_types; /* the records */
    GHashTable *meanings;
} Dxf;

bool sl_dxf_recognise(const SlReader *reader) {
    const char *at = sl_text_skip_space(reader->text);
    /* Comments, of code 999, may come first. */
    while (g_str_has_prefix(at, "999") && g_ascii_isspace(at[3])) {
        at = sl_text_skip_space(at + 3);
        at = sl_text_skip_space(at + strcspn(at, "\n"));
    }
    return *at == '0' && g_ascii_strncasecmp(sl_text_skip_space(at + 1), "SECTION", 7) == 0;
}

/* Old versions spell what their code page lacks as \U+00E4. */
static char *decode_name(const char *at) {
    g_autoptr(GString) name = g_string_new(NULL);
    for (; *at; at++) {
        bool is_escape = g_ascii_strncasecmp(at, "\\U+", 3) == 0;
        gunichar character = 0;
        for (int i = 3; i < 7 && is_escape; i++) {
            is_escape = g_ascii_isxdigit(at[i]);
            character = 16 * character + (gunichar)g_ascii_xdigit_value(at[i]);
        }
        if (is_escape)
            g_string_append_unichar(name, character);
        else
            g_string_append_c(name, *at);
        at += is_escape ? 6 : 0;
    }
    return sl_text_clean(name->str, -1);
}

static void free_layer(gpointer data) {
    Layer *layer = data;
    g_free(layer->name);
    g_free(layer);
}

static Layer *find_layer(const Dxf *dxf, const char *name) {
    g_autofree char *key = g_utf8_strdown(name, -1);
    Layer *layer = g_hash_table_lookup(dxf->layers, key);
    if (!layer) {
        layer = g_new(Layer, 1);
        *layer = (Layer){.name = decode_name(name)};
        g_hash_table_insert(dxf->layers, g_steal_pointer(&key), layer);
    }
    return layer;
}

static Block *find_block(const Dxf *dxf, SlDxfRecord insert) {
    g_autofree char *key = g_utf8_strdown(sl_dxf_get_text(insert, SL_DXF_NAME, ""), -1);
    return g_hash_table_lookup(dxf->blocks, key);
}

static void read_layer(Layer *layer, SlDxfRecord record) {
    layer->hidden = sl_dxf_get_int(record, SL_DXF_COLOUR, 0) < 0 ||
                    sl_dxf_get_int(record, SL_DXF_FLAGS, 0) & LAYER_FROZEN;
    layer->line_type = sl_dxf_get_text(record, SL_DXF_LINE_TYPE, NULL);
}

static void read_units(SlDxfRecord header, SlAxes *axes) {
    /* By the value of $INSUNITS: none, inch, foot, mile, mm, cm, m, km. */
    static const double METRES[] = {0, 0.0254, 0.3048, 1609.344, 0.001, 0.01, 1, 1000};
    for (const SlDxfGroup *group = header + 1; group->code != SL_DXF_TYPE; group++) {
        guint64 unit = 0;
        if (group->code != SL_DXF_VARIABLE || !sl_text_is(group->value, "$INSUNITS") ||
            !g_ascii_string_to_unsigned(group[1].value, 10, 1, G_N_ELEMENTS(METRES) - 1, &unit,
                                        NULL))
            continue;
        axes->metres_per_unit = METRES[unit];
        axes->is_imperial = unit <= 3;
    }
}

/* `inherited` tells whether the block's own line is dashed. */
static bool is_dashed(const Dxf *dxf, SlDxfRecord entity, const Layer *layer, bool inherited) {
    const char *type = sl_dxf_get_text(entity, SL_DXF_LINE_TYPE, "ByLayer");
    if (sl_text_is(type, "ByLayer"))
        type = layer ? layer->line_type : "ByBlock";
    if (!type || sl_text_is(type, "ByBlock"))
        return type && inherited;
    g_autofree char *key = g_utf8_strdown(type, -1);
    SlDxfRecord record = g_hash_table_lookup(dxf->line_types, key);
    return record ? sl_dxf_get_int(record, SL_DXF_DASH_COUNT, 0) > 0
                  : strstr(key, "dash") || strstr(key, "hidden") || strstr(key, "center");
}

/* Notes the layers, line types and blocks, and returns the ENTITIES section, or NULL. */
static SlDxfRecord read_tables(const Dxf *dxf, SlDxfRecord record) {
    SlDxfRecord entities = NULL;
    for (; !sl_dxf_is(record, "EOF"); record = sl_dxf_next(record)) {
        const char *name = sl_dxf_get_text(record, SL_DXF_NAME, "");
        if (sl_dxf_is(record, "LAYER"))
            read_layer(find_layer(dxf, name), record);
        else if (sl_dxf_is(record, "LTYPE"))
            g_hash_table_insert(dxf->line_types, g_utf8_strdown(name, -1), (gpointer)record);
        else if (sl_dxf_is(record, "SECTION") && sl_text_is(name, "HEADER"))
            read_units(record, &dxf->reader->import->document->axes);
        else if (sl_dxf_is(record, "BLOCK"))
            g_hash_table_insert(dxf->blocks, g_utf8_strdown(name, -1),
                                g_memdup2(&(Block){.head = record}, sizeof(Block)));
        else if (sl_dxf_is(record, "SECTION") && sl_text_is(name, "ENTITIES"))
            entities = record;
    }
    return entities;
}

/* The record after `record`, or NULL at the end of its block or section. */
static SlDxfRecord next_entity(SlDxfRecord record) {
    static const char *const ends[] = {"ENDBLK", "BLOCK", "ENDSEC", "EOF", NULL};
    record = sl_dxf_next(record);
    return sl_text_is_among(record->value, ends) ? NULL : record;
}

static int count_copies(SlDxfRecord insert, int code) {
    return MAX(1, sl_dxf_get_int(insert, code, 1));
}

static void measure_entity(SlCopyTally *whole, SlDxfRecord entity) {
    bool is_drawn = sl_dxf_find_kind(entity) != NULL;
    bool is_vertex = sl_dxf_is(entity, "VERTEX");
    whole->elements += !is_vertex;
    whole->vertices += sl_dxf_is(entity, "CIRCLE") ? SL_CIRCLE_VERTICES - 1 : 0;
    const SlDxfGroup *group = entity;
    do {
        whole->bytes += (double)strlen(group->value) + 1;
        whole->vertices += (is_drawn || is_vertex) && group->code == SL_DXF_POINT;
    } while ((++group)->code != SL_DXF_TYPE);
}

static bool measure(const Dxf *dxf, Block *block, int depth, GError **error) {
    SlCopyTally *whole = &block->tally;
    if (whole->state == SL_COPY_TALLY_COUNTING) {
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("this block holds a copy of itself"));
        return sl_text_number_error(block->head->line, error);
    }
    if (whole->state == SL_COPY_TALLY_UNKNOWN && depth <= SL_MAX_DEPTH) {
        whole->state = SL_COPY_TALLY_COUNTING;
        measure_entity(whole, block->head);
        for (SlDxfRecord entity = block->head; (entity = next_entity(entity));) {
            measure_entity(whole, entity);
            Block *part = sl_dxf_is(entity, "INSERT") ? find_block(dxf, entity) : NULL;
            if (part && !measure(dxf, part, depth + 1, error))
                return false;
            if (part)
                sl_copy_tally_add(whole, &part->tally,
                                  (double)count_copies(entity, SL_DXF_COLUMNS) *
                                      count_copies(entity, SL_DXF_ROWS));
        }
        whole->state = SL_COPY_TALLY_KNOWN;
    }
    return sl_copy_tally_check(whole, depth, error) ||
           sl_text_number_error(block->head->line, error);
}

static bool draw_block(const Dxf *dxf, SlDxfRecord head, const SlPen *pen, GError **error);

static bool draw_insert(const Dxf *dxf, SlDxfRecord insert, SlPen pen, GError **error) {
    const Block *block = find_block(dxf, insert);
    if (!block) {
        sl_reader_skip(dxf->reader, _("copy of something outside this file"));
        return true;
    }
    g_auto(SlPair) place = sl_pair_zero();
    g_auto(SlPair) base = sl_pair_zero();
    g_auto(SlPair) scale = sl_pair_zero();
    g_auto(SlPair) spacing = sl_pair_zero();
    sl_pair_set_rounded(&scale, 1, 1, 0);
    if (!sl_dxf_read_point(insert, SL_DXF_POINT, &place, error) ||
        !sl_dxf_read_point(block->head, SL_DXF_POINT, &base, error) ||
        !sl_dxf_read_number(sl_dxf_find(insert, SL_DXF_X_SCALE), scale.x, error) ||
        !sl_dxf_read_number(sl_dxf_find(insert, SL_DXF_Y_SCALE), scale.y, error) ||
        !sl_dxf_read_number(sl_dxf_find(insert, SL_DXF_COLUMN_SPACING), spacing.x, error) ||
        !sl_dxf_read_number(sl_dxf_find(insert, SL_DXF_ROW_SPACING), spacing.y, error))
        return false;
    mpq_neg(base.x, base.x);
    mpq_neg(base.y, base.y);
    g_auto(SlAffine) grid = sl_affine_copy(pen.transform);
    sl_affine_translate(&grid, &place);
    sl_affine_rotate(&grid, sl_dxf_get_double(insert, SL_DXF_ANGLE, 0));
    g_autofree char *name = decode_name(sl_dxf_get_text(insert, SL_DXF_NAME, ""));
    pen.name = pen.name ? pen.name : name;
    /* A block named "wall" or "room" may hold anything. */
    const SlMeaning meaning = sl_meaning_cache_find(dxf->meanings, name);
    if (pen.meaning == SL_MEANING_UNKNOWN && meaning != SL_MEANING_WALL &&
        !sl_meaning_is_area(meaning))
        pen.meaning = meaning;

    int columns = count_copies(insert, SL_DXF_COLUMNS);
    int copies = columns * count_copies(insert, SL_DXF_ROWS); /* measure() has bounded it */
    for (int i = 0; i < copies; i++) {
        g_auto(SlAffine) map = sl_affine_copy(&grid);
        mpq_set_si(place.x, i % columns, 1);
        mpq_set_si(place.y, i / columns, 1);
        mpq_mul(place.x, place.x, spacing.x);
        mpq_mul(place.y, place.y, spacing.y);
        sl_affine_translate(&map, &place);
        sl_affine_scale(&map, scale.x, scale.y);
        sl_affine_translate(&map, &base);
        pen.transform = &map;
        if (!sl_sketch_check_transform(dxf->sketch, &map, error))
            return sl_text_number_error(insert->line, error);
        if (!draw_block(dxf, block->head, &pen, error))
            return false;
    }
    return true;
}

/* The bound allows for the rounding in the normals that programs write. */
static bool is_tilted(SlDxfRecord entity) {
    return hypot(sl_dxf_get_double(entity, SL_DXF_NORMAL_X, 0),
                 sl_dxf_get_double(entity, SL_DXF_NORMAL_Y, 0)) > 1e-9;
}

/* A pattern is as good as grey. */
static SlRgba get_fill(SlDxfRecord entity) {
    const bool is_pattern =
        sl_dxf_is(entity, "HATCH") && sl_dxf_get_int(entity, SL_DXF_FLAGS, 1) == 0;
    return is_pattern ? 0x555555FF : 0x202020FF;
}

static bool draw_entity(const Dxf *dxf, SlDxfRecord entity, SlPen pen, GError **error) {
    const SlDxfEntityKind *kind = sl_dxf_find_kind(entity);
    bool lies_in_own_plane = !kind || kind->lies_in_own_plane;
    const char *unfit = NULL;
    if (!kind && !sl_dxf_is(entity, "INSERT"))
        unfit = entity->value;
    else if (sl_dxf_get_int(entity, SL_DXF_PAPER_SPACE, 0))
        unfit = _("entity in paper space");
    else if (is_tilted(entity) && !sl_dxf_is(entity, "LINE"))
        unfit = _("entity that is not level");
    if (unfit) {
        sl_reader_skip(dxf->reader, unfit);
        return true;
    }

    /* Within a block, layer 0 stands for the layer on which the block is placed. */
    const Layer *layer = find_layer(dxf, sl_dxf_get_text(entity, SL_DXF_LAYER, "0"));
    const bool has_own_layer = !pen.layer || !g_str_equal(layer->name, "0");
    pen.look.is_dashed = is_dashed(dxf, entity, has_own_layer ? layer : NULL, pen.look.is_dashed);
    if (has_own_layer) {
        pen.layer = layer->name;
        pen.hidden |= layer->hidden;
    }
    pen.hidden |= sl_dxf_get_int(entity, SL_DXF_INVISIBLE, 0) != 0;
    /* Mirroring an entity turns its plane over, and with that its x axis. */
    g_auto(SlAffine) map = sl_affine_copy(pen.transform);
    if (lies_in_own_plane && sl_dxf_get_double(entity, SL_DXF_NORMAL_Z, 1) < 0) {
        mpq_neg(map.x_axis.x, map.x_axis.x);
        mpq_neg(map.x_axis.y, map.x_axis.y);
    }
    pen.transform = &map;
    if (!kind)
        return draw_insert(dxf, entity, pen, error);

    const char *handle = sl_dxf_get_text(entity, SL_DXF_HANDLE, NULL);
    g_autofree char *name = handle ? g_strconcat(kind->type, "-", handle, NULL) : NULL;
    pen.name = pen.name ? pen.name : name;
    pen.line = entity->line;
    pen.is_infill = kind->is_fill;
    pen.look = kind->is_fill ? (SlLook){.fill = get_fill(entity)}
                             : (SlLook){.stroke = SL_RGBA_BLACK,
                                        .width = sl_dxf_get_width(entity),
                                        .is_dashed = pen.look.is_dashed};
    sl_sketch_begin(dxf->sketch, &pen);
    if (kind->draw(dxf->sketch, entity, error))
        return sl_sketch_end(dxf->sketch, error) || sl_text_number_error(entity->line, error);
    sl_sketch_break_off(dxf->sketch);
    return false;
}

static bool draw_block(const Dxf *dxf, SlDxfRecord head, const SlPen *pen, GError **error) {
    static const char *const parts_of_others[] = {"VERTEX", "SEQEND", NULL};
    for (SlDxfRecord entity = head; (entity = next_entity(entity));) {
        GError *fault = NULL;
        if (!sl_text_is_among(entity->value, parts_of_others) &&
            !draw_entity(dxf, entity, *pen, &fault) && !sl_sketch_excuse(dxf->sketch, fault, error))
            return false;
    }
    return true;
}

bool sl_dxf_read(SlReader *reader, GError **error) {
    g_autofree SlDxfGroup *groups = sl_dxf_read_groups(reader->text, error);
    if (!groups)
        return false;
    g_autoptr(SlSketch) sketch = sl_sketch_new(reader);
    g_autoptr(GHashTable) layers =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_layer);
    g_autoptr(GHashTable) blocks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) line_types = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) meanings = sl_meaning_cache_new();
    Dxf dxf = {reader, sketch, layers, blocks, line_types, meanings};
    Block entities = {.head = read_tables(&dxf, groups)};
    g_auto(SlAffine) identity = sl_affine_identity();
    if (!entities.head)
        return true;
    if (!measure(&dxf, &entities, 0, error))
        return false;
    do {
        if (!draw_block(&dxf, entities.head, &(SlPen){.transform = &identity}, error))
            return false;
    } while (sl_sketch_end_pass(sketch));
    return sl_sketch_report_faults(sketch, error);
}
