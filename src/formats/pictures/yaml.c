#include "formats/pictures/yaml.h"

#include "formats/text/text.h"

#include <string.h>

const char *sl_yaml_find(const char *text, const char *key) {
    for (const char *at = text; *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n\"'");
        if (strncmp(at, key, strlen(key)) != 0)
            continue;
        at += strlen(key);
        at += strspn(at, " \t\"'");
        if (*at == ':')
            return at + 1 + strspn(at + 1, " \t");
    }
    return NULL;
}

char *sl_yaml_dup_scalar(const char *at) {
    GString *value = g_string_new(NULL);
    const char quote = *at == '"' || *at == '\'' ? *at++ : '\0';
    for (; *at && *at != '\n'; at++) {
        const bool is_escape = quote == '"' ? *at == '\\' && at[1] : *at == quote && at[1] == quote;
        if (!is_escape && (quote ? *at == quote : *at == '#' && g_ascii_isspace(at[-1])))
            break;
        at += is_escape;
        g_string_append_c(value, *at);
    }
    char *text = g_string_free(value, FALSE);
    return quote ? text : g_strchomp(text);
}

int sl_yaml_find_items(const char *at, const char **items, int most) {
    at = sl_text_skip_comments(at);
    const char *marks = *at == '[' ? "[," : "-";
    int count = 0;
    while (count < most && *at && strchr(marks, *at)) {
        at = sl_text_skip_comments(at + 1);
        if (*at == ']')
            break;
        items[count++] = at;
        at = sl_text_skip_comments(at + strcspn(at, ",]#\n"));
    }
    return count;
}
