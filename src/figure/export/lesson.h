/* A web page that steps through a run, and needs no other file. */
#pragma once

#include "figure/export/export.h"

typedef struct SlLesson SlLesson;

/* The scene only sets the layout. */
SlLesson *sl_lesson_new(const SlScene *first_scene, const SlExportOptions *options);
void sl_lesson_free(SlLesson *lesson);
/* The step shows the first scene. The layers that only later ones have can be switched on. */
void sl_lesson_add_step(SlLesson *lesson, const SlScene *const *scenes, int count);
/* The page. It needs at least one step. */
GBytes *sl_lesson_finish(SlLesson *lesson);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SlLesson, sl_lesson_free)
