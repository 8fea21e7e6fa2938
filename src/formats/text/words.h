/* Walks through text line by line and word by word, for formats that are rows of numbers. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Spaces, commas, semicolons and quotes part the words. Comments run from # to the end of the line.
 */
typedef struct {
    const char *word; /* empty at the end of a line */
    gsize length;
} SlWords;

/* At the first word of the text. */
SlWords sl_words_start(const char *text);
/* These return whether there is a word. The first stays on its line, the second goes to the next
 * line that has one, and the third does whichever is needed. */
bool sl_words_next(SlWords *words);
bool sl_words_next_line(SlWords *words);
bool sl_words_next_anywhere(SlWords *words);

/* In any letter case. */
bool sl_words_is(SlWords words, const char *word);
/* The value of a word of digits, at most G_MAXINT; and -1 for any other. */
int sl_words_get_count(SlWords words);
/* Of the words from this one to the end of its line, or -1 if one is no number. */
int sl_words_count_numbers(SlWords words);
