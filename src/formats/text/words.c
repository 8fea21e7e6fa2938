#include "formats/text/words.h"

#include "formats/text/number.h"

#include <string.h>

#define SEPARATORS " \t\v\f,;\""

bool sl_words_next(SlWords *words) {
    words->word += words->length;
    words->word += strspn(words->word, SEPARATORS);
    /* A spreadsheet's #N/A or #REF! is a missing value, and no comment. */
    const char *word = words->word;
    const bool is_error =
        *word == '#' && g_ascii_isupper(word[1]) &&
        (g_str_has_prefix(word, "#N/A") || word[strcspn(word, SEPARATORS "!\n")] == '!');
    words->length = is_error + strcspn(word + is_error, SEPARATORS "#\n");
    return words->length > 0;
}

bool sl_words_next_line(SlWords *words) {
    do {
        words->word += strcspn(words->word, "\n");
        words->length = *words->word == '\n';
    } while (words->length > 0 && !sl_words_next(words));
    return words->length > 0;
}

bool sl_words_next_anywhere(SlWords *words) {
    return sl_words_next(words) || sl_words_next_line(words);
}

SlWords sl_words_start(const char *text) {
    SlWords words = {text, 0};
    sl_words_next_anywhere(&words);
    return words;
}

bool sl_words_is(SlWords words, const char *word) {
    return words.length == strlen(word) && g_ascii_strncasecmp(words.word, word, words.length) == 0;
}

int sl_words_get_count(SlWords words) {
    if (words.length == 0 || strspn(words.word, "0123456789") != words.length)
        return -1;
    const guint64 value = g_ascii_strtoull(words.word, NULL, 10);
    return (int)MIN(value, G_MAXINT);
}

int sl_words_count_numbers(SlWords words) {
    int count = 0;
    for (; words.length > 0; sl_words_next(&words), count++) {
        gsize length = sl_number_span(words.word);
        if (length > 0 && words.word[length] == '/')
            length += 1 + sl_number_span(words.word + length + 1);
        if (length != words.length)
            return -1;
    }
    return count;
}
