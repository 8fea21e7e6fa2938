#include "app/session/run-archive.h"

#include "app/session/poser.h"
#include "solver/step.h"

static const guint MOST_RUNS = 32;

static void free_run(gpointer data) {
    SlArchivedRun *run = data;
    sl_drawing_unref(run->drawing);
    sl_answer_unref(run->answer);
    g_ptr_array_unref(run->steps);
    g_free(run);
}

void sl_run_archive_clear(SlRunArchive *archive) {
    g_queue_clear_full(&archive->runs, free_run);
}

static GList *find_link(const SlRunArchive *archive, const SlDrawing *drawing,
                        const SlOptions *options) {
    for (GList *link = archive->runs.head; link; link = link->next) {
        const SlArchivedRun *run = link->data;
        if (sl_drawing_same_problem(run->drawing, drawing) &&
            sl_options_run_same(&run->answer->options, options))
            return link;
    }
    return NULL;
}

void sl_run_archive_add(SlRunArchive *archive, const SlDrawing *drawing, const SlAnswer *answer,
                        const GPtrArray *steps) {
    GList *replaced = find_link(archive, drawing, &answer->options);
    if (!replaced && archive->runs.length == MOST_RUNS)
        replaced = archive->runs.tail;
    if (replaced) {
        free_run(replaced->data);
        g_queue_delete_link(&archive->runs, replaced);
    }
    SlArchivedRun *run = g_new(SlArchivedRun, 1);
    *run = (SlArchivedRun){sl_drawing_ref(drawing), sl_answer_ref(answer),
                           g_ptr_array_new_full(steps->len, (GDestroyNotify)sl_step_unref)};
    for (guint i = 0; i < steps->len; i++)
        g_ptr_array_add(run->steps, sl_step_ref(steps->pdata[i]));
    g_queue_push_head(&archive->runs, run);
}

const SlArchivedRun *sl_run_archive_find(const SlRunArchive *archive, const SlDrawing *drawing,
                                         const SlOptions *options) {
    const GList *link = find_link(archive, drawing, options);
    return link ? link->data : NULL;
}
