/* What the user has said about a file's floor, and the floor that comes of it. Everything here is
 * reference-counted, and not changed once it is shared. */
#pragma once

#include "formats/floor-reading.h"

typedef struct {
    SlImport *import;
    const SlSheet *sheet; /* to show: the import's, or else one made of its shapes */
    char *path;
    SlSheet *own_sheet;
    SlSheet
        positive; /* of a sheet in white ink: it has entities of its own, and borrows the rest */
} SlSource;

/* Takes over `import`. */
SlSource *sl_source_new(SlImport *import, const char *path);
void sl_source_unref(SlSource *source);
/* The flag of a selection that says whether this entity of the source's sheet counts. */
int sl_source_get_flag(const SlSource *source, int entity);

typedef struct {
    SlSource *source;
    SlReadAs read_as;
    int level;                     /* SL_NONE for the ground */
    bool *selection;               /* NULL until the user changes it */
    double wall_width, door_width; /* 0 to have them guessed */
    GArray *clicks;                /* of SlClick */
    GArray *closings;              /* of SlClosing */
} SlPicks;

/* They leave everything to be guessed. */
SlPicks *sl_picks_new(SlSource *source);
/* One that may be changed until it is shared. */
SlPicks *sl_picks_copy(const SlPicks *picks);
SlPicks *sl_picks_ref(const SlPicks *picks);
void sl_picks_unref(SlPicks *picks);

typedef struct {
    SlPicks *picks;
    SlFloorReading *reading; /* NULL if there is none */
    GError *error;           /* why there is no gallery, or NULL */
    SlShape *floor;          /* the gallery's rings, in the sheet's coordinates; may be empty */
} SlPicked;

/* Can take a second. `previous`, which may be NULL, saves work. */
SlPicked *sl_picked_new(const SlPicks *picks, const SlPicked *previous, GCancellable *cancellable);
SlPicked *sl_picked_ref(const SlPicked *picked);
void sl_picked_unref(SlPicked *picked);
/* The storey that it is of, or SL_NONE. */
int sl_picked_get_level(const SlPicked *picked);
/* Whether the entity is on that storey, and is either visible or counted. */
bool sl_picked_shows(const SlPicked *picked, int entity);
bool sl_picked_counts(const SlPicked *picked, int entity);
/* Whether a person should look at it before it is opened. */
bool sl_picked_needs_a_look(const SlPicked *picked);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlSource, sl_source_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPicks, sl_picks_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPicked, sl_picked_unref)
