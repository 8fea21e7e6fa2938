/* The one table of gallery formats, and writing a document in any of them. */
#pragma once

#include "formats/document/document.h"
#include "formats/text/format-error.h"

typedef struct SlReader SlReader;
typedef struct SlWriter SlWriter;

typedef struct {
    const char *name;          /* on the command line: "pol" */
    const char *title;         /* pass it to _() */
    const char *extensions[8]; /* without the dot, the usual one first; NULL-terminated */
    /* The rest serves import.c and sl_format_write(). */
    bool (*recognise)(const SlReader *reader);
    bool (*read)(SlReader *reader, GError **error);
    bool (*write)(SlWriter *writer, GError **error); /* NULL if the format is only read */
    bool (*recognise_bytes)(GBytes *file);           /* in place of `recognise`, if it is no text */
} SlFormat;

int sl_format_get_count(void);
const SlFormat *sl_format_get(int index);
/* .sightline, the only format that keeps all of a document. */
const SlFormat *sl_format_get_native(void);
/* The writable format of this name or extension, or else of this path's extension. The message
 * lists the choices. */
const SlFormat *sl_format_find_writable(const char *name_or_path, GError **error);

/* Every format but the native one needs a valid plan and stores only the gallery. Sentences on
 * what was rounded or left out are added to `notices`, which may be NULL and must free them. */
GBytes *sl_format_write(const SlFormat *format, const SlDocument *document, GPtrArray *notices,
                        GError **error);
/* The same, then sl_file_write(). */
bool sl_format_save(const SlFormat *format, const SlDocument *document, const char *path,
                    GPtrArray *notices, GError **error);
