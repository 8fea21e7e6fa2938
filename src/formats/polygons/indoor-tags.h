/* What the properties of a GeoJSON feature say about a building: by OpenStreetMap's Simple Indoor
 * Tagging, by Apple's Indoor Mapping Data Format (IMDF), or in plain words. */
#pragma once

#include "floor/sheet.h"
#include "formats/text/json.h"

typedef struct {
    SlMeaning meaning;
    SlIntVector levels; /* in the sheet; none if it is on every storey */
} SlIndoorTags;

/* As sl_text_is(), but spaces around the text do not count. */
bool sl_tag_is(const char *text, const char *word);

typedef struct SlIndoorMap SlIndoorMap;

/* Looks through all the features, since some define the storeys of others. */
SlIndoorMap *sl_indoor_map_new(const SlJson *features, int count, SlSheet *sheet);
void sl_indoor_map_free(SlIndoorMap *map);
/* Valid until the next call. */
const SlIndoorTags *sl_indoor_map_read(SlIndoorMap *map, const SlJson *feature);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlIndoorMap, sl_indoor_map_free)
