/* How the commands read a gallery file: the flags that say which floor is meant, and the result. */
#pragma once

#include "formats/floor-reading.h"

/* Zero-initialise it. */
typedef struct {
    char *select, *page, *level, *read_as, *wall_width, *door_width;
    GStrv inside;
} SlInputFlags;

void sl_input_flags_add(SlInputFlags *flags, GOptionContext *context);
void sl_input_flags_clear(SlInputFlags *flags);

/* A gallery file, read and checked. */
typedef struct {
    bool defers_doubts; /* set it to print them later, beside a result */
    SlImport *import;
    SlFloorReading *reading;
    SlDocument *document; /* the reading's: the floor's rings; title, axes and options */
    SlGallery *gallery;
    bool *selection;
    GPtrArray *notices;
} SlInput;

/* Fills `input` as far as it gets, and prints the notices and doubts. Every failure is
 * SL_EXIT_BAD_INPUT. */
bool sl_input_load(SlInput *input, const char *path, const SlInputFlags *flags, GError **error);
void sl_input_clear(SlInput *input);
/* To standard error, each with the option that settles it. */
void sl_input_print_doubts(const SlInput *input);
/* Appends the member "doubts", with a comma before it. */
void sl_input_append_doubts(const SlInput *input, GString *json);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlInputFlags, sl_input_flags_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlInput, sl_input_clear)
