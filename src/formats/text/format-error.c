#include "formats/text/format-error.h"

G_DEFINE_QUARK(sl_format_error, sl_format_error)

bool sl_format_fail(GError **error, SlFormatError code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(SL_FORMAT_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return false;
}

void sl_notice_add(GPtrArray *notices, const char *format, ...) {
    if (!notices)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(notices, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}
