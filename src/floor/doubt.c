#include "floor/doubt.h"

static void free_doubt(gpointer data) {
    SlDoubt *doubt = data;
    g_free(doubt->message);
    g_free(doubt->option);
    g_free(doubt);
}

GPtrArray *sl_doubt_array_new(void) {
    return g_ptr_array_new_with_free_func(free_doubt);
}

void sl_doubt_add(GPtrArray *doubts, const char *kind, const char *option, const char *format,
                  ...) {
    va_list arguments;
    va_start(arguments, format);
    SlDoubt *doubt = g_new(SlDoubt, 1);
    *doubt = (SlDoubt){kind, g_strdup_vprintf(format, arguments), g_strdup(option)};
    va_end(arguments);
    g_ptr_array_add(doubts, doubt);
}

void sl_doubts_extend(GPtrArray *doubts, const GPtrArray *more) {
    for (guint i = 0; i < more->len; i++) {
        const SlDoubt *doubt = more->pdata[i];
        sl_doubt_add(doubts, doubt->kind, doubt->option, "%s", doubt->message);
    }
}
