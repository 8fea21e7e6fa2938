#include "formats/text/text.h"

#include "formats/text/capacity.h"
#include "formats/text/format-error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    NAME_CHARACTERS = 200,
    QUOTE_CHARACTERS = 40,
    HEAD_BYTES = 4096, /* a file declares its encoding within these */
};

typedef struct {
    const char *bytes;
    gsize length;
    const char *meaning;
} Mark;

#define MARK(bytes, meaning)                                                                       \
    { bytes, sizeof(bytes) - 1, meaning }

static const Mark byte_order_marks[] = {
    MARK("\xFF\xFE\0\0", "UTF-32LE"),
    MARK("\0\0\xFE\xFF", "UTF-32BE"),
    MARK("\xFF\xFE", "UTF-16LE"),
    MARK("\xFE\xFF", "UTF-16BE"),
};

static const Mark binary_marks[] = {
    MARK("PK\x03\x04", N_("this is a ZIP archive or a workbook; unpack it, or save it as CSV")),
    MARK("\xD0\xCF\x11\xE0", N_("this is an office document; save it as CSV")),
    MARK("\x1F\x8B", N_("this file is compressed with gzip; unpack it first")),
    MARK("AutoCAD Binary DXF", N_("this is a binary DXF file; save it as ASCII DXF")),
    MARK("AC10", N_("this is a DWG file; save it as ASCII DXF")),
    MARK("AC1.", N_("this is a DWG file; save it as ASCII DXF")),
    MARK("AC2.", N_("this is a DWG file; save it as ASCII DXF")),
    MARK("GIF8", N_("this is a GIF picture; save it as PNG")),
    MARK("II*\0", N_("this is a TIFF picture; save it as PNG")),
    MARK("MM\0*", N_("this is a TIFF picture; save it as PNG")),
    MARK("\0\0\x27\x0A", N_("this is a shapefile; convert it to GeoJSON first")),
};

static const char *match_mark(const Mark *marks, gsize count, const char *data, gsize size) {
    for (gsize i = 0; i < count; i++)
        if (size >= marks[i].length && memcmp(data, marks[i].bytes, marks[i].length) == 0)
            return marks[i].meaning;
    return NULL;
}

static const char *find_wide_encoding(const char *data, gsize size) {
    const char *marked = match_mark(byte_order_marks, G_N_ELEMENTS(byte_order_marks), data, size);
    if (marked || size < 4)
        return marked;
    /* Without a mark, UTF-16 shows in the zero halves of its ASCII characters. */
    gsize zeros[2] = {0, 0};
    gsize head = MIN(size, HEAD_BYTES);
    for (gsize i = 0; i < head; i++)
        zeros[i % 2] += data[i] == 0;
    if (MAX(zeros[0], zeros[1]) <= head / 4 || MIN(zeros[0], zeros[1]) > head / 16)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* The encoding in an XML declaration or a DXF header, or NULL. */
static char *dup_declared_encoding(const char *data, gsize size) {
    g_autofree char *head = g_strndup(data, MIN(size, HEAD_BYTES));
    g_autoptr(GRegex) pattern = g_regex_new(
        "<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w-]+)|\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d+)",
        G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!g_regex_match(pattern, head, 0, &match))
        return NULL;
    g_autofree char *page = g_match_info_fetch(match, 2);
    return page && *page ? g_strconcat("CP", page, NULL) : g_match_info_fetch(match, 1);
}

static char *decode_code_page(const char *data, gsize size, gsize *length, GPtrArray *notices) {
    g_autofree char *declared = dup_declared_encoding(data, size);
    char *text = NULL;
    if (declared && g_ascii_strncasecmp(declared, "UTF", 3) != 0)
        text = g_convert(data, (gssize)size, "UTF-8", declared, NULL, length, NULL);
    if (text)
        return text;
    sl_notice_add(notices, _("The file is not in UTF-8; its names were read as Windows-1252."));
    text = g_convert(data, (gssize)size, "UTF-8", "CP1252", NULL, length, NULL);
    /* Windows-1252 leaves five bytes undefined, and Latin-1 none. */
    return text ? text : g_convert(data, (gssize)size, "UTF-8", "ISO-8859-1", NULL, length, NULL);
}

/* Makes line ends \n and no-break spaces plain; drops byte-order marks and DOS's end of file. */
static void normalise(char *text) {
    char *out = text + strcspn(text, "\r\xEF\xC2\x1A");
    for (const char *in = out; *in;) {
        if (*in == '\r') {
            /* A second conversion to CRLF leaves \r\r\n. */
            in += in[1] == '\n' ? 2 : in[1] == '\r' && in[2] == '\n' ? 3 : 1;
            *out++ = '\n';
        } else if (*in == '\xEF' && in[1] == '\xBB' && in[2] == '\xBF') {
            in += 3;
        } else if (*in == '\xC2' && in[1] == '\xA0') {
            in += 2;
            *out++ = ' ';
        } else if (*in == '\x1A') {
            in++;
        } else {
            *out++ = *in++;
        }
    }
    *out = '\0';
}

static char *convert(const char *data, gsize size, GPtrArray *notices) {
    const char *wide = find_wide_encoding(data, size);
    g_autofree char *text = NULL;
    gsize length = 0;
    if (wide) {
        text = g_convert(data, (gssize)size, "UTF-8", wide, NULL, &length, NULL);
    } else {
        while (size > 0 && data[size - 1] == '\0')
            size--;
        if (size == 0 || g_utf8_validate_len(data, size, NULL))
            return g_strndup(size > 0 ? data : "", size);
        text = decode_code_page(data, size, &length, notices);
    }
    bool is_text = text && strlen(text) == length && g_utf8_validate_len(text, length, NULL);
    return is_text ? g_steal_pointer(&text) : NULL;
}

static bool is_ifc(const char *text) {
    const char *start = sl_text_skip_space(text);
    return g_str_has_prefix(start, "ISO-10303-21") ||
           (*start == '<' &&
            (g_strstr_len(start, 512, "<ifcXML") || g_strstr_len(start, 512, ":ifcXML ") ||
             g_strstr_len(start, 512, "iso_10303_28")));
}

char *sl_text_decode(GBytes *contents, GPtrArray *notices, GError **error) {
    gsize size = 0;
    const char *data = g_bytes_get_data(contents, &size);
    if (size > SL_MAX_FILE_BYTES) {
        sl_format_fail(error, SL_FORMAT_ERROR_TOO_LARGE,
                       _("the file is larger than the limit of %d MB"), SL_MAX_FILE_BYTES >> 20);
        return NULL;
    }
    const char *binary = match_mark(binary_marks, G_N_ELEMENTS(binary_marks), data, size);
    g_autofree char *text = binary ? NULL : convert(data, size, notices);
    if (!text) {
        sl_format_fail(error, SL_FORMAT_ERROR_UNKNOWN, "%s",
                       binary ? _(binary) : _("this is not a text file, or it is damaged"));
        return NULL;
    }
    normalise(text);
    if (is_ifc(text)) {
        sl_format_fail(
            error, SL_FORMAT_ERROR_UNKNOWN,
            _("this is an IFC or STEP model; export the plan of a storey as DXF, SVG or PDF"));
        return NULL;
    }
    if (*sl_text_skip_space(text) == '\0') {
        sl_format_fail(error, SL_FORMAT_ERROR_NO_POLYGON, _("the file is empty"));
        return NULL;
    }
    return g_steal_pointer(&text);
}

void sl_text_remove_fence(char *text) {
    char *opening = text + (sl_text_skip_space(text) - text);
    if (!g_str_has_prefix(opening, "```"))
        return;
    memset(opening, ' ', strcspn(opening, "\n"));
    char *closing = g_strrstr(opening, "\n```");
    if (closing)
        memset(closing + 1, ' ', strspn(closing + 1, "`"));
}

static char *shorten(const char *text, gssize length, int characters) {
    gsize bytes = 4 * ((gsize)characters + 1);
    bytes = length < 0 ? strnlen(text, bytes) : MIN((gsize)length, bytes);
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)bytes);
    GString *line = g_string_new(NULL);
    const char *at = g_strstrip(valid);
    for (; *at && characters > 0; at = g_utf8_next_char(at), characters--) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(line, g_unichar_iscntrl(character) ? ' ' : character);
    }
    if (*at)
        g_string_append(line, "…");
    return g_string_free(line, FALSE);
}

char *sl_text_clean(const char *text, gssize length) {
    return g_strstrip(shorten(text, length, NAME_CHARACTERS));
}

char *sl_text_quote(const char *text, gssize length) {
    g_autofree char *line = shorten(text, length, QUOTE_CHARACTERS);
    return g_strdup_printf(_("“%s”"), line);
}

bool sl_text_locate_error(const char *text, const char *at, GError **error) {
    int line = 1;
    int column = 1;
    for (; text < at && *text; text++) {
        line += *text == '\n';
        column = *text == '\n' ? 1 : column + ((*text & 0xC0) != 0x80);
    }
    g_prefix_error(error, _("line %d, column %d: "), line, column);
    return false;
}

bool sl_text_number_error(int line, GError **error) {
    g_prefix_error(error, _("line %d: "), line);
    return false;
}

gsize sl_text_count(const char *text, const char *characters) {
    gsize count = 0;
    for (; *characters; characters++)
        for (const char *at = text; *at; at++)
            count += *at == *characters;
    return count;
}

const char *sl_text_skip_comments(const char *at) {
    at = sl_text_skip_space(at);
    while (*at == '#' || (at[0] == '/' && at[1] == '/'))
        at = sl_text_skip_space(at + strcspn(at, "\n"));
    return at;
}

bool sl_text_is_among(const char *text, const char *const *words) {
    for (; *words; words++)
        if (sl_text_is(text, *words))
            return true;
    return false;
}
