#include "app/session/validator.h"

#include "app/editing/drawing-plan.h"

typedef struct {
    SlDrawing *drawing;
    SlGallery *gallery;
    SlFault fault;
    GError *error;
} Job;

static void work(gpointer data, G_GNUC_UNUSED GCancellable *cancellable) {
    Job *job = data;
    g_autoptr(SlPlan) plan = sl_drawing_to_plan(job->drawing);
    job->gallery = sl_gallery_new(plan, &job->fault, &job->error);
}

static void free_job(gpointer data) {
    Job *job = data;
    sl_drawing_unref(job->drawing);
    g_clear_pointer(&job->gallery, sl_gallery_unref);
    sl_fault_clear(&job->fault);
    g_clear_error(&job->error);
    g_free(job);
}

/* The walls that the fault names, or else all of its ring. */
static SlShape *trace_fault(const SlDrawing *drawing, const SlFault *fault) {
    SlShape *shape = sl_shape_new();
    const int path = sl_drawing_find_path(drawing, fault->ring);
    if (path == SL_NONE)
        return shape;
    for (SlHandle at = {path, 0}; at.index < sl_drawing_count(drawing, path); at.index++) {
        if (fault->walls[0] != SL_NONE && at.index != fault->walls[0] &&
            at.index != fault->walls[1])
            continue;
        sl_shape_add_line(shape, sl_drawing_get_position(drawing, at),
                          sl_drawing_get_position(drawing, sl_drawing_neighbour(drawing, at, 1)));
    }
    return shape;
}

char *sl_text_dup_capitalised(const char *message) {
    GString *text = g_string_new(g_utf8_next_char(message));
    g_string_prepend_unichar(text, g_unichar_totitle(g_utf8_get_char(message)));
    return g_string_free(text, FALSE);
}

static void forget_problem(SlValidator *validator) {
    g_clear_pointer(&validator->problem, g_free);
    g_clear_pointer(&validator->bad_walls, sl_shape_free);
    g_clear_pointer(&validator->bad_place, sl_point_unref);
}

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlValidator *validator = owner;
    forget_problem(validator);
    validator->gallery = g_steal_pointer(&job->gallery);
    if (job->error) {
        validator->problem = sl_text_dup_capitalised(job->error->message);
        validator->bad_walls = trace_fault(job->drawing, &job->fault);
        validator->bad_place = job->fault.place ? sl_point_ref(job->fault.place) : NULL;
    }
    sl_listener_tell(validator->listener, SL_CHANGE_GALLERY);
}

SlValidator *sl_validator_new(SlListener listener) {
    static const SlJobKind kind = {work, deliver, free_job};
    SlValidator *validator = g_new0(SlValidator, 1);
    validator->listener = listener;
    validator->worker = sl_worker_new(&kind, validator);
    return validator;
}

static void forget_drawing(SlValidator *validator) {
    g_clear_pointer(&validator->gallery, sl_gallery_unref);
    g_clear_pointer(&validator->drawing, sl_drawing_unref);
}

void sl_validator_free(SlValidator *validator) {
    sl_worker_free(validator->worker);
    forget_problem(validator);
    forget_drawing(validator);
    g_free(validator);
}

bool sl_validator_update(SlValidator *validator, const SlDrawing *drawing) {
    const bool same_document = validator->drawing && validator->drawing->frame == drawing->frame;
    if (same_document && sl_drawing_same_rings(validator->drawing, drawing))
        return false;
    if (!same_document || !sl_drawing_has_rings(drawing))
        forget_problem(validator);
    forget_drawing(validator);
    validator->drawing = sl_drawing_ref(drawing);
    sl_worker_cancel(validator->worker);
    if (sl_drawing_has_rings(drawing)) {
        Job *job = g_new0(Job, 1);
        job->drawing = sl_drawing_ref(drawing);
        sl_worker_queue(validator->worker, job);
    }
    sl_listener_tell(validator->listener, SL_CHANGE_GALLERY);
    return true;
}
