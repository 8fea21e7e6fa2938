/* As much YAML as a ROS map needs: keys with a word, quoted text or a list of words. */
#pragma once

#include <glib.h>

/* Where the key's value starts, or NULL if no line starts with the key. */
const char *sl_yaml_find(const char *text, const char *key);
/* The text of the value at `at`. The caller frees it. */
char *sl_yaml_dup_scalar(const char *at);
/* Of a list in brackets or with dashes: finds up to `most` items, and returns how many it found. */
int sl_yaml_find_items(const char *at, const char **items, int most);
