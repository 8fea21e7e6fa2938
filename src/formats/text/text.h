/* The one place where a file's bytes become text, and where its text enters messages. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* UTF-8 with \n line ends and no byte-order mark, from UTF-8, -16, -32 or a code page. A guessed
 * code page is reported in `notices`, which may be NULL. Fails on empty and binary files. */
char *sl_text_decode(GBytes *contents, GPtrArray *notices, GError **error);

/* Blanks the fence around a Markdown code block that is all of the text. Places stay as they are.
 */
void sl_text_remove_fence(char *text);

/* One printable line of bounded length, for names. `length` may be -1. The caller frees it. */
char *sl_text_clean(const char *text, gssize length);
/* A shorter one in quotation marks, for messages. The caller frees it. */
char *sl_text_quote(const char *text, gssize length);

/* Puts "line 3, column 14: " before the message, for the place `at` in `text`. Returns false. */
bool sl_text_locate_error(const char *text, const char *at, GError **error);
/* Puts "line 3: " before it. Returns false. */
bool sl_text_number_error(int line, GError **error);

/* How many of the text's bytes are among `characters`. */
gsize sl_text_count(const char *text, const char *characters);

/* Passes white space, and comments from # or // to the end of the line. */
const char *sl_text_skip_comments(const char *at);

static inline const char *sl_text_skip_space(const char *at) {
    while (g_ascii_isspace(*at))
        at++;
    return at;
}

/* Whether two words are the same but for ASCII letter case. The first may be NULL. */
static inline bool sl_text_is(const char *text, const char *word) {
    return text && g_ascii_strcasecmp(text, word) == 0;
}

/* The same for any word of a NULL-terminated list. */
bool sl_text_is_among(const char *text, const char *const *words);
