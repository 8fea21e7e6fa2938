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

static void deliver(gpointer data, gpointer owner) {
    Job *job = data;
    SlValidator *validator = owner;
    sl_complaint_clear(&validator->complaint);
    validator->gallery = g_steal_pointer(&job->gallery);
    if (job->error) {
        validator->complaint.text = sl_text_dup_capitalised(job->error->message);
        sl_complaint_mark_fault(&validator->complaint, job->drawing, SL_ZONE_NONE, &job->fault);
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
    sl_complaint_clear(&validator->complaint);
    forget_drawing(validator);
    g_free(validator);
}

bool sl_validator_update(SlValidator *validator, const SlDrawing *drawing) {
    const bool same_document = validator->drawing && validator->drawing->frame == drawing->frame;
    if (same_document && sl_drawing_same_rings(validator->drawing, drawing))
        return false;
    if (!same_document || !sl_drawing_has_rings(drawing))
        sl_complaint_clear(&validator->complaint);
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
