#include "formats/text/json.h"

#include "base/vector.h"
#include "formats/text/capacity.h"
#include "formats/text/format-error.h"
#include "formats/text/number.h"
#include "formats/text/text.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>
#include <yajl/yajl_parse.h>

typedef struct {
    SlJsonTree *tree;
    yajl_handle parser;
    const char *start; /* of what the parser is given, in the tree's text */
    const char *key;
    SL_VECTOR(SlJson) values; /* the open containers, each followed by its items so far */
    SlIntVector open;         /* where those containers are */
} Builder;

bool sl_json_recognise(const char *text) {
    const char *first = sl_text_skip_comments(text);
    if (*first != '{' && *first != '[')
        return false;
    char second = *sl_text_skip_space(first + 1);
    return *first == '{'
               ? !g_ascii_isdigit(second) && second != '-' && second != '{'
               : (second == '[' || second == '{') && first[strspn(first, "[ \t\n")] != '(';
}

static const char *keep(Builder *builder, const char *text, size_t length) {
    if (g_utf8_validate_len(text, length, NULL))
        return g_string_chunk_insert_len(builder->tree->strings, text, (gssize)length);
    /* An escape can spell NUL. */
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)length);
    return g_string_chunk_insert(builder->tree->strings, valid);
}

/* `length` is about that of the token which the parser has just passed. */
static int push(Builder *builder, SlJsonType type, const char *text, size_t length) {
    size_t end = yajl_get_bytes_consumed(builder->parser);
    SlJson value = {.type = type,
                    .place = builder->start + end - MIN(end, length),
                    .key = g_steal_pointer(&builder->key),
                    .text = text};
    SL_VECTOR_PUSH(builder->values, value);
    return true;
}

static int on_null(void *builder) {
    return push(builder, SL_JSON_NULL, NULL, strlen("null"));
}

static int on_boolean(void *builder, int value) {
    const char *text = value ? "true" : "false";
    return push(builder, SL_JSON_BOOLEAN, text, strlen(text));
}

static int on_number(void *builder, const char *text, size_t length) {
    return push(builder, SL_JSON_NUMBER, keep(builder, text, length), length);
}

static int on_string(void *builder, const unsigned char *text, size_t length) {
    return push(builder, SL_JSON_STRING, keep(builder, (const char *)text, length), length + 2);
}

static int on_key(void *context, const unsigned char *text, size_t length) {
    Builder *builder = context;
    builder->key = keep(builder, (const char *)text, length);
    return true;
}

static int open_container(Builder *builder, SlJsonType type) {
    SL_VECTOR_PUSH(builder->open, builder->values.count);
    return push(builder, type, NULL, 1) && builder->open.count <= SL_MAX_DEPTH;
}

static int on_object(void *builder) {
    return open_container(builder, SL_JSON_OBJECT);
}

static int on_array(void *builder) {
    return open_container(builder, SL_JSON_ARRAY);
}

static int on_end(void *context) {
    Builder *builder = context;
    int index = SL_VECTOR_POP(builder->open);
    SlJson *container = &builder->values.items[index];
    container->count = builder->values.count - index - 1;
    container->items = g_memdup2(container + 1, container->count * sizeof *container);
    builder->values.count = index + 1;
    return true;
}

static void clear_value(SlJson *value) {
    if (value->type != SL_JSON_ARRAY && value->type != SL_JSON_OBJECT)
        return;
    for (int i = 0; i < value->count; i++)
        clear_value(&value->items[i]);
    g_free(value->items);
}

static bool is_surrogate(const char *at, const char *second_digits) {
    return at[0] == '\\' && at[1] == 'u' && g_ascii_tolower(at[2]) == 'd' && at[3] &&
           strchr(second_digits, at[3]) && g_ascii_isxdigit(at[4]) && g_ascii_isxdigit(at[5]);
}

/* YAJL pairs a high surrogate with whatever escape follows it, and drops the character after a lone
 * one. Returns a copy with U+FFFD in place of each lone half, or NULL if there is none. */
static char *replace_lone_surrogates(const char *text) {
    static const char replacement[] = {'\\', 'u', 'F', 'F', 'F', 'D'};
    char *copy = NULL;
    for (const char *at = text; (at = strchr(at, '\\')) && at[1]; at += 2) {
        if (is_surrogate(at, "89abAB") && is_surrogate(at + sizeof replacement, "cdefCDEF")) {
            at += sizeof replacement;
        } else if (is_surrogate(at, "89abcdefABCDEF")) {
            copy = copy ? copy : g_strdup(text);
            memcpy(copy + (at - text), replacement, sizeof replacement);
        }
    }
    return copy;
}

static bool run_parser(Builder *builder, const char *text, GError **error) {
    const char *start = builder->start;
    size_t length = strlen(start);
    g_autofree char *mended = replace_lone_surrogates(start);
    yajl_status status =
        yajl_parse(builder->parser, (const unsigned char *)(mended ? mended : start), length);
    if (status == yajl_status_ok) {
        if (yajl_complete_parse(builder->parser) == yajl_status_ok)
            return true;
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("the JSON is cut short"));
        return sl_text_locate_error(text, start + length, error);
    }
    if (status == yajl_status_client_canceled) {
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("brackets are nested deeper than the limit of %d"), SL_MAX_DEPTH);
    } else {
        unsigned char *cause = yajl_get_error(builder->parser, false, NULL, 0);
        sl_format_fail(error, SL_FORMAT_ERROR_BROKEN, _("broken JSON (%s)"),
                       g_strchomp((char *)cause));
        yajl_free_error(builder->parser, cause);
    }
    return sl_text_locate_error(text, start + yajl_get_bytes_consumed(builder->parser), error);
}

SlJsonTree *sl_json_parse(const char *text, GError **error) {
    static const yajl_callbacks callbacks = {
        .yajl_null = on_null,
        .yajl_boolean = on_boolean,
        .yajl_number = on_number,
        .yajl_string = on_string,
        .yajl_start_map = on_object,
        .yajl_map_key = on_key,
        .yajl_end_map = on_end,
        .yajl_start_array = on_array,
        .yajl_end_array = on_end,
    };
    /* Each value but the root follows one of these. */
    if (sl_text_count(text, ",[{") > SL_MAX_JSON_VALUES) {
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("the file has more JSON values than the limit of %d"), SL_MAX_JSON_VALUES);
        return NULL;
    }
    g_autoptr(SlJsonTree) tree = g_new0(SlJsonTree, 1);
    tree->text = text;
    tree->strings = g_string_chunk_new(1 << 14);
    Builder builder = {.tree = tree, .start = sl_text_skip_comments(text)};
    builder.parser = yajl_alloc(&callbacks, NULL, &builder);
    yajl_config(builder.parser, yajl_allow_comments, 1);
    bool parsed = run_parser(&builder, text, error);
    for (int i = 0; i < builder.values.count; i++) {
        if (parsed)
            tree->root = builder.values.items[i];
        else
            clear_value(&builder.values.items[i]);
    }
    yajl_free(builder.parser);
    SL_VECTOR_CLEAR(builder.values);
    SL_VECTOR_CLEAR(builder.open);
    return parsed ? g_steal_pointer(&tree) : NULL;
}

void sl_json_tree_free(SlJsonTree *tree) {
    clear_value(&tree->root);
    g_string_chunk_free(tree->strings);
    g_free(tree);
}

const SlJson *sl_json_get(const SlJson *object, const char *key) {
    for (int i = 0; object && object->type == SL_JSON_OBJECT && i < object->count; i++)
        if (sl_text_is(object->items[i].key, key) && object->items[i].type != SL_JSON_NULL)
            return &object->items[i];
    return NULL;
}

const char *sl_json_get_string(const SlJson *object, const char *key) {
    const SlJson *member = sl_json_get(object, key);
    return member && member->type == SL_JSON_STRING ? member->text : NULL;
}

bool sl_json_fail(const SlJsonTree *tree, const SlJson *value, GError **error, const char *format,
                  ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(
        error, g_error_new_valist(SL_FORMAT_ERROR, SL_FORMAT_ERROR_BROKEN, format, arguments));
    va_end(arguments);
    return sl_text_locate_error(tree->text, value->place, error);
}

bool sl_json_expect(const SlJsonTree *tree, const SlJson *value, SlJsonType type, GError **error) {
    static const char *const expectations[] = {
        [SL_JSON_NULL] = N_("expected null here"),
        [SL_JSON_BOOLEAN] = N_("expected true or false here"),
        [SL_JSON_NUMBER] = N_("expected a number here"),
        [SL_JSON_STRING] = N_("expected text in quotation marks here"),
        [SL_JSON_ARRAY] = N_("expected a list in [ ] here"),
        [SL_JSON_OBJECT] = N_("expected an object in { } here"),
    };
    return value->type == type || sl_json_fail(tree, value, error, "%s", _(expectations[type]));
}

const SlJson *sl_json_require(const SlJsonTree *tree, const SlJson *object, const char *key,
                              SlJsonType type, GError **error) {
    if (!sl_json_expect(tree, object, SL_JSON_OBJECT, error))
        return NULL;
    const SlJson *member = sl_json_get(object, key);
    if (!member)
        sl_json_fail(tree, object, error, _("this object lacks “%s”"), key);
    return member && sl_json_expect(tree, member, type, error) ? member : NULL;
}

bool sl_json_read_double(const SlJsonTree *tree, const SlJson *object, const char *key,
                         double least, double most, double *result, GError **error) {
    const SlJson *member = sl_json_get(object, key);
    if (!member)
        return true;
    if (!sl_json_expect(tree, member, SL_JSON_NUMBER, error))
        return false;
    double value = g_ascii_strtod(member->text, NULL);
    if (value < least || value > most)
        return sl_json_fail(tree, member, error, _("“%s” must be from %.10g to %.10g"), key, least,
                            most);
    *result = value;
    return true;
}

bool sl_json_read_int(const SlJsonTree *tree, const SlJson *object, const char *key, int least,
                      int *result, GError **error) {
    double value = *result;
    if (!sl_json_read_double(tree, object, key, least, G_MAXINT, &value, error))
        return false;
    if (value != floor(value))
        return sl_json_fail(tree, object, error, _("“%s” must be a whole number"), key);
    *result = (int)value;
    return true;
}

void sl_json_append_string(GString *json, const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(json, '"');
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        /* sl_text_decode() would change a no-break space or a byte-order mark. */
        if (character < ' ' || character == 0xA0 || character == 0xFEFF)
            g_string_append_printf(json, "\\u%04x", character);
        else if (character == '"' || character == '\\')
            g_string_append_printf(json, "\\%c", *at);
        else
            g_string_append_unichar(json, character);
    }
    g_string_append_c(json, '"');
}

void sl_json_append_double(GString *json, double value) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.15g", value), NULL) != value)
        g_ascii_dtostr(text, sizeof text, value);
    g_string_append(json, text);
}

void sl_json_append_point(GString *json, const SlPoint *point) {
    sl_number_append_fraction(g_string_append(json, "[\""), point->x);
    sl_number_append_fraction(g_string_append(json, "\", \""), point->y);
    g_string_append(json, "\"]");
}

void sl_json_append_points(GString *json, const SlPointList *points) {
    g_string_append_c(json, '[');
    for (int i = 0; i < points->count; i++)
        sl_json_append_point(g_string_append(json, i > 0 ? ", " : ""), points->items[i]);
    g_string_append_c(json, ']');
}
