/* Random galleries of the classes in the field's benchmark, open halls, and the one table of them.
 */
#pragma once

#include "base/vector.h"
#include "geometry/gallery/gallery.h"

enum {
    SL_GENERATE_MAX_VERTICES = 50000
};

/* `name` is the class on the command line. Pass `title` and `summary` to _(). */
typedef struct {
    const char *name;
    const char *title;
    const char *summary;
    int min_vertices; /* where `takes_holes`, each hole needs as many again */
    bool takes_holes;
} SlGalleryClass;

int sl_gallery_class_get_count(void);
const SlGalleryClass *sl_gallery_class_get(int index);
/* Fails with G_OPTION_ERROR_BAD_VALUE and a message that lists the valid names. */
const SlGalleryClass *sl_gallery_class_find(const char *name, GError **error);
/* What is usual for the class, such as the benchmark's one hole to ten vertices, if that fits. */
int sl_gallery_class_get_usual_holes(const SlGalleryClass *kind, int vertices);
int sl_gallery_class_get_max_holes(const SlGalleryClass *kind, int vertices);

/* The same arguments always give the same gallery, in one part. `vertices` is rounded down to what
 * the class allows, and `spike` only comes close to it. Counts out of range fail with
 * G_OPTION_ERROR_BAD_VALUE. The largest galleries take seconds. */
SlGallery *sl_generate(const SlGalleryClass *kind, int vertices, int holes, guint32 seed,
                       GError **error);
