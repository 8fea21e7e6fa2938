#include "formats/polygons/indoor-tags.h"

#include "floor/vocabulary.h"
#include "formats/text/text.h"

#include <math.h>

enum {
    MAX_LEVELS = 300
};

struct SlIndoorMap {
    SlSheet *sheet;
    bool is_indoors;      /* some feature is part of a storey, so those that are not lie outside */
    GHashTable *ordinals; /* of IMDF's levels, by their ids; borrows both */
    GHashTable *meanings;
    SlIndoorTags tags;
};

typedef struct {
    const char *key;
    const char *value; /* NULL for any */
    SlMeaning meaning;
} Rule;

/* The first that fits counts. */
static const Rule RULES[] = {
    {"indoor", "room", SL_MEANING_ROOM},
    {"indoor", "corridor", SL_MEANING_FLOOR},
    {"indoor", "area", SL_MEANING_FLOOR},
    {"indoor", "wall", SL_MEANING_WALL},
    {"indoor", "column", SL_MEANING_OBSTACLE},
    {"indoor", "door", SL_MEANING_DOOR},
    {"indoor", "level", SL_MEANING_ANNOTATION},
    {"buildingpart", "room", SL_MEANING_ROOM},
    {"buildingpart", "hall", SL_MEANING_FLOOR},
    {"buildingpart", "corridor", SL_MEANING_FLOOR},
    {"feature_type", "opening", SL_MEANING_DOOR},
    {"feature_type", "fixture", SL_MEANING_FURNITURE},
    {"feature_type", "kiosk", SL_MEANING_FURNITURE},
};

/* These count only among the features of a storey. */
static const Rule LESSER_RULES[] = {
    {"door", NULL, SL_MEANING_DOOR},
    {"entrance", NULL, SL_MEANING_DOOR},
    {"barrier", "wall", SL_MEANING_WALL},
    {"room", NULL, SL_MEANING_ROOM},
};

bool sl_tag_is(const char *text, const char *word) {
    const gsize length = strlen(word);
    text = text ? sl_text_skip_space(text) : "";
    return g_ascii_strncasecmp(text, word, length) == 0 &&
           *sl_text_skip_space(text + length) == '\0';
}

/* Exporters put OpenStreetMap's tags among the properties, or one step below them. */
static const char *get_tag(const SlJson *feature, const char *key) {
    const SlJson *properties = sl_json_get(feature, "properties");
    const SlJson *places[] = {properties, sl_json_get(properties, "tags"), feature};
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        const SlJson *value = sl_json_get(places[i], key);
        if (value && (value->type == SL_JSON_STRING || value->type == SL_JSON_NUMBER))
            return value->text;
    }
    return NULL;
}

static bool apply_rules(const SlJson *feature, const Rule *rules, gsize count, SlIndoorTags *tags) {
    for (const Rule *rule = rules; rule < rules + count; rule++) {
        const char *value = get_tag(feature, rule->key);
        if (!value || (rule->value && !sl_tag_is(value, rule->value)))
            continue;
        tags->meaning = rule->meaning;
        return true;
    }
    return false;
}

static bool read_unit(const SlJson *feature, SlIndoorTags *tags) {
    static const char *const OPEN[] = {"walkway",    "lobby",     "platform",      "ramp",
                                       "steps",      "escalator", "movingwalkway", "unenclosedarea",
                                       "footbridge", NULL};
    static const char *const SOLID[] = {"column", "structure", "brick", "concrete", "drywall",
                                        "glass",  "wood",      "shaft", NULL};
    const char *category = get_tag(feature, "category");
    if (!sl_tag_is(get_tag(feature, "feature_type"), "unit"))
        return false;
    tags->meaning = sl_text_is_among(category, OPEN)     ? SL_MEANING_FLOOR
                    : sl_text_is_among(category, SOLID)  ? SL_MEANING_OBSTACLE
                    : sl_tag_is(category, "opentobelow") ? SL_MEANING_ANNOTATION
                                                         : SL_MEANING_ROOM;
    return true;
}

/* As in {"type": "wall"}. */
static bool read_plain_words(SlIndoorMap *map, const SlJson *feature) {
    static const char *const KEYS[] = {"type", "kind", "category", "class"};
    const SlJson *properties = sl_json_get(feature, "properties");
    for (gsize i = 0; i < G_N_ELEMENTS(KEYS); i++) {
        const char *word = sl_json_get_string(properties, KEYS[i]);
        const SlMeaning meaning = sl_meaning_cache_find(map->meanings, word);
        if (meaning == SL_MEANING_UNKNOWN || meaning == SL_MEANING_ANNOTATION)
            continue;
        map->tags.meaning = meaning;
        return true;
    }
    return false;
}

static bool read_standard(const SlJson *feature, SlIndoorTags *tags) {
    return apply_rules(feature, RULES, G_N_ELEMENTS(RULES), tags) || read_unit(feature, tags);
}

SlIndoorMap *sl_indoor_map_new(const SlJson *features, int count, SlSheet *sheet) {
    SlIndoorMap *map = g_new(SlIndoorMap, 1);
    *map = (SlIndoorMap){.sheet = sheet,
                         .ordinals = g_hash_table_new(g_str_hash, g_str_equal),
                         .meanings = sl_meaning_cache_new()};
    for (const SlJson *feature = features; feature < features + count; feature++) {
        map->is_indoors |=
            read_standard(feature, &map->tags) && map->tags.meaning != SL_MEANING_ANNOTATION;
        const char *id = sl_json_get_string(feature, "id");
        const char *ordinal = get_tag(feature, "ordinal");
        if (id && ordinal)
            g_hash_table_insert(map->ordinals, (gpointer)id, (gpointer)ordinal);
    }
    return map;
}

void sl_indoor_map_free(SlIndoorMap *map) {
    g_hash_table_unref(map->ordinals);
    g_hash_table_unref(map->meanings);
    SL_VECTOR_CLEAR(map->tags.levels);
    g_free(map);
}

static void add_level(SlIndoorMap *map, const char *name, double ordinal) {
    if (map->sheet->levels.count < MAX_LEVELS && map->tags.levels.count < MAX_LEVELS)
        SL_VECTOR_PUSH(map->tags.levels, sl_sheet_find_level(map->sheet, name, ordinal));
}

static void add_numbered_level(SlIndoorMap *map, double ordinal) {
    char name[G_ASCII_DTOSTR_BUF_SIZE];
    add_level(map, g_ascii_formatd(name, sizeof name, "%g", ordinal + 0.), ordinal);
}

/* "0", "-1;0", "1-3", or a name. */
static void read_levels(SlIndoorMap *map, const char *text) {
    g_auto(GStrv) items = g_strsplit_set(text ? text : "", ";,", MAX_LEVELS);
    for (char **item = items; *item; item++) {
        char *end = NULL;
        const double low = g_ascii_strtod(g_strstrip(*item), &end);
        const bool is_number = end > *item && fabs(low) < MAX_LEVELS;
        const double high = is_number && *end == '-' ? g_ascii_strtod(end + 1, &end) : low;
        if (is_number && *end == '\0') {
            for (int step = 0; step < MAX_LEVELS && (step == 0 || low + step <= high); step++)
                add_numbered_level(map, low + step);
        } else if (**item) {
            /* Storeys that say nothing of their height keep the file's order, above the others. */
            int ordinal = MAX_LEVELS + map->sheet->levels.count;
            g_autofree char *name = sl_text_clean(*item, -1);
            int known = 0;
            add_level(map, name, sl_storey_from_name(name, &known) ? known : ordinal);
        }
    }
}

static const char *find_levels(const SlIndoorMap *map, const SlJson *feature) {
    const char *id = get_tag(feature, "level_id");
    const char *ordinal = id ? g_hash_table_lookup(map->ordinals, id) : NULL;
    const char *texts[] = {ordinal,
                           id,
                           get_tag(feature, "level"),
                           get_tag(feature, "ordinal"),
                           get_tag(feature, "floor"),
                           get_tag(feature, "storey")};
    /* Outside buildings, "level" may be that of an administration, and "floor" a count. */
    for (gsize i = 0; i < G_N_ELEMENTS(texts) &&
                      (map->is_indoors || map->tags.meaning != SL_MEANING_UNKNOWN || i == 2);
         i++)
        if (texts[i])
            return texts[i];
    return NULL;
}

const SlIndoorTags *sl_indoor_map_read(SlIndoorMap *map, const SlJson *feature) {
    SlIndoorTags *tags = &map->tags;
    tags->levels.count = 0;
    tags->meaning = SL_MEANING_UNKNOWN;
    if (!map->is_indoors)
        read_plain_words(map, feature);
    else if (!read_standard(feature, tags) &&
             !apply_rules(feature, LESSER_RULES, G_N_ELEMENTS(LESSER_RULES), tags))
        tags->meaning = SL_MEANING_ANNOTATION;
    read_levels(map, find_levels(map, feature));
    if (tags->levels.count > 0)
        read_levels(map, get_tag(feature, "repeat_on"));
    return tags;
}
