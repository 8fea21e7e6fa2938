/* What the tests of figure/ share: galleries, runs, scenes and pixels. */
#pragma once

#include "figure/paint/paint.h"
#include "figure/scene/scene-private.h"
#include "formats/document/document.h"
#include "support/galleries.h"

#define LAYER(name) SL_LAYER_BIT(SL_LAYER_##name)

SlDocument *example_document(const char *name);
SlGallery *example_gallery(const char *name);
/* Every step of a run of the named method. */
GPtrArray *run_steps(const SlGallery *gallery, const char *method);

/* Zones as for test_plan(), installed guards as for test_points(), and a fraction. Any may be NULL.
 */
typedef struct {
    const char *no_guards, *ignored, *installed, *range;
    SlGuardKind kind;
    SlTarget target;
} TermsText;

SlProblem *problem_of(const char *plan, TermsText text);
/* Of a user's guards, given as text. */
SlContent *content_of(const SlProblem *problem, const char *guards);

SlScene *scene_of(const SlContent *content, SlLayerSet layers);
/* Of a user's guards, given as text. */
SlScene *scene_of_guards(const SlGallery *gallery, const char *guards, SlLayerSet layers);
/* The rings, or for marks the positions, that the scene draws in this ink. */
int count_inked(const SlScene *scene, SlInk ink);

typedef cairo_surface_t Image;

Image *paint_image(const SlScene *scene, const SlViewport *viewport, const SlTheme *theme);
/* 0xAARRGGBB */
guint32 pixel_at(Image *image, int x, int y);
/* The share of pixels in which some channel differs by more than `levels`. */
double share_differing(Image *a, Image *b, int levels);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Image, cairo_surface_destroy)
