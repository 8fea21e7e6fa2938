/* Lays out a scene with its legend and caption, as a figure or as a slide, for any pen. */
#pragma once

#include "figure/export/export.h"
#include "figure/paint/pen.h"

/* Something placed around the picture: a line of text, or else a sample of its ink. */
typedef struct {
    bool in_legend;
    SlInk ink;
    SlXY origin; /* the start of the text's baseline, or the sample's upper left corner */
    char *text;
} SlPageItem;

typedef struct {
    const SlScene *scene;
    SlTheme theme;
    bool is_transparent;
    char *title;               /* one line of printable text, which may be empty */
    SlXY size;                 /* in the pixels that the pen draws in */
    double magnification;      /* of the output over those */
    SlViewport viewport;       /* from positions to the page */
    SlBox picture;             /* where the scene goes */
    SlBox curve;               /* where its area curve goes, if it has one */
    double margin;             /* around the gallery, within `picture` */
    SlBox scale_bar;           /* the room for it, which has no height if there is none */
    cairo_surface_t *backdrop; /* see backdrop.h; may be NULL */
    SlBox backdrop_box;
    bool is_cropped;
    bool holds_circles; /* whole; not in a series of pages, where the gallery would jump */
    SL_VECTOR(SlPageItem) items;
    SlShape rules;     /* the lines of a list */
    double list_scale; /* of its text */
} SlPage;

/* Each borrows `scene`. */
SlPage *sl_page_new_figure(const SlScene *scene, const SlExportOptions *options);
SlPage *sl_page_new_slide(const SlScene *scene, const SlExportOptions *options,
                          SlSlideNumber slide);
SlPage *sl_page_new_for_lesson(const SlScene *scene, const SlExportOptions *options);
/* With nothing placed, and no size. */
SlPage *sl_page_new(const SlScene *scene, const SlExportOptions *options);
void sl_page_free(SlPage *page);

/* Keeps only the first so many. */
void sl_page_drop_items(SlPage *page, int from);
/* Places the picture and its scale bar at the top of `room`, and returns their lower edge. */
double sl_page_fit_picture(SlPage *page, const SlExportOptions *options, SlBox room);

/* Sets the pen's styles, and draws. */
void sl_page_draw(const SlPage *page, SlPen *pen);
/* Parts of that, if the page has them. */
void sl_page_draw_backdrop(const SlPage *page, SlPen *pen);
void sl_page_draw_scale_bar(const SlPage *page, SlPen *pen);

/* The size of the output in points, of which an inch has 72. */
static inline double sl_page_get_points_per_pixel(const SlPage *page) {
    return page->magnification * 72 / SL_EXPORT_BASE_DPI;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlPage, sl_page_free)
