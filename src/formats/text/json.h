/* A JSON tree that keeps each number's text and each value's place, and helpers to write JSON. */
#pragma once

#include "geometry/kernel/point.h"

typedef enum {
    SL_JSON_NULL,
    SL_JSON_BOOLEAN,
    SL_JSON_NUMBER,
    SL_JSON_STRING,
    SL_JSON_ARRAY,
    SL_JSON_OBJECT,
} SlJsonType;

typedef struct SlJson SlJson;
struct SlJson {
    SlJsonType type;
    int count;         /* of the items of an array or object */
    const char *place; /* in the parsed text */
    const char *key;   /* NULL outside objects */
    union {
        const char *text; /* of a string, number or boolean */
        SlJson *items;
    };
};

typedef struct {
    SlJson root;
    const char *text; /* borrowed */
    GStringChunk *strings;
} SlJsonTree;

/* Whether the text starts like a JSON object, or like an array of arrays or objects. */
bool sl_json_recognise(const char *text);
SlJsonTree *sl_json_parse(const char *text, GError **error);
void sl_json_tree_free(SlJsonTree *tree);

/* The member with this key, in any letter case. NULL if it is absent or null, or if `object` is
 * NULL or no object. */
const SlJson *sl_json_get(const SlJson *object, const char *key);
/* The same if it is a string. */
const char *sl_json_get_string(const SlJson *object, const char *key);

/* The messages of these start with the value's place. */
bool sl_json_fail(const SlJsonTree *tree, const SlJson *value, GError **error, const char *format,
                  ...) G_GNUC_PRINTF(4, 5);
bool sl_json_expect(const SlJsonTree *tree, const SlJson *value, SlJsonType type, GError **error);
/* A member that must be there. */
const SlJson *sl_json_require(const SlJsonTree *tree, const SlJson *object, const char *key,
                              SlJsonType type, GError **error);
/* Leaves `result` alone if the member is absent. */
bool sl_json_read_double(const SlJsonTree *tree, const SlJson *object, const char *key,
                         double least, double most, double *result, GError **error);
bool sl_json_read_int(const SlJsonTree *tree, const SlJson *object, const char *key, int least,
                      int *result, GError **error);

void sl_json_append_string(GString *json, const char *text);
/* The shortest text that reads back as `value`, which must be finite. */
void sl_json_append_double(GString *json, double value);
/* ["7", "-3/8"] */
void sl_json_append_point(GString *json, const SlPoint *point);
void sl_json_append_points(GString *json, const SlPointList *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlJsonTree, sl_json_tree_free)
