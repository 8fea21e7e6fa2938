/* A figure to preview, copy or save, as a record that a worker thread can be given. */
#pragma once

#include "figure/export/export.h"

#include <gdk/gdk.h>

/* It owns its members. */
typedef struct {
    SlContent *content;
    SlLayerSet layers;
    SlExportOptions options; /* its title and underlay are ignored */
    char *title;             /* may be NULL */
    SlUnderlay underlay;     /* may have no image */
    bool shows_underlay;
    SlPictureCache *cache;
    GPtrArray *steps;       /* of the content's run; NULL if it has none */
    bool wants_all_steps;   /* rather than the content alone */
    bool only_highlights;   /* of those steps */
    bool lets_steps_choose; /* their own layers */
} SlExportJob;

/* Of the whole gallery, with default options and no steps. */
SlExportJob *sl_export_job_new(const SlContent *content, SlLayerSet layers, const char *title,
                               SlPictureCache *cache);
/* Keeps the steps that `steps` has now. */
void sl_export_job_set_steps(SlExportJob *job, const GPtrArray *steps);
SlExportJob *sl_export_job_copy(const SlExportJob *job);
void sl_export_job_free(SlExportJob *job);

static inline bool sl_export_job_makes_slides(const SlExportJob *job) {
    return job->wants_all_steps && job->options.format == SL_FIGURE_PDF;
}

static inline bool sl_export_job_makes_lesson(const SlExportJob *job) {
    return job->options.format == SL_FIGURE_HTML;
}

/* How many files, slides or steps of a lesson the run gives. */
int sl_export_job_count_steps(const SlExportJob *job);
/* How many files saving writes, and the path of each, counted from 0. The caller frees it. */
int sl_export_job_count_files(const SlExportJob *job);
char *sl_export_job_dup_file_path(const SlExportJob *job, const char *path, int index);

/* The rest can take long, and returns nothing if cancelled. */

/* `summary` gets the figure's size in words, and whatever had to be left out. */
GdkTexture *sl_export_job_preview(const SlExportJob *job, SlXY room, char **summary,
                                  GCancellable *cancellable);
/* The content as PNG and SVG, and as text if the job's format is TikZ. */
GdkContentProvider *sl_export_job_provide(const SlExportJob *job, GCancellable *cancellable,
                                          GError **error);
/* The one-page PDF of the whole plan and its guards. */
GBytes *sl_export_job_make_report(const SlExportJob *job, GError **error);
/* Atomically counts the steps that are done in `progress`. */
bool sl_export_job_save(const SlExportJob *job, const char *path, int *progress, GPtrArray *notices,
                        GCancellable *cancellable, GError **error);

/* Takes over `image`, which has 32 bits a pixel. Any thread may call it. */
GdkTexture *sl_texture_new_take_image(cairo_surface_t *image);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlExportJob, sl_export_job_free)
