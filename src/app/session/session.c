#include "app/session/session.h"

#include "app/editing/drawing-plan.h"
#include "app/session/query.h"
#include "app/session/scheduling.h"
#include "app/session/showing.h"
#include "figure/examples.h"
#include "formats/document/problem-json.h"

static const SlChange RESULTS = SL_CHANGE_GALLERY | SL_CHANGE_RUN | SL_CHANGE_PLAYBACK |
                                SL_CHANGE_ASSESSMENT | SL_CHANGE_CONTENT | SL_CHANGE_SCENE;

static guint changed_signal;

G_DEFINE_FINAL_TYPE(SlSession, sl_session, G_TYPE_OBJECT)

static const SlPointList *own_points(const SlSession *self, int path) {
    return sl_drawing_get_points(self->editor->drawing, path);
}

bool sl_session_has_own_points(SlSession *self) {
    return own_points(self, SL_PATH_GUARDS)->count + own_points(self, SL_PATH_WITNESSES)->count > 0;
}

bool sl_session_shows_run(SlSession *self) {
    return !self->prefers_own && self->runner->steps->len > 0;
}

bool sl_session_is_settled(SlSession *self) {
    return !sl_worker_is_busy(self->validator->worker) && !sl_runner_is_active(self->runner) &&
           !sl_runner_is_replaying(self->runner) &&
           !sl_worker_is_busy(self->guard_assessment->worker) &&
           !sl_worker_is_busy(self->witness_assessment->worker) &&
           !sl_scene_builder_is_busy(self->scene_builder);
}

bool sl_session_follows_drag(SlSession *self) {
    const SlGesture *gesture = &self->editor->gesture;
    return self->carried && gesture->has_dragged &&
           (gesture->kind == SL_GESTURE_RANGE ||
            (gesture->kind == SL_GESTURE_MOVE && (gesture->grabbed.path == SL_PATH_INSTALLED ||
                                                  gesture->grabbed.path >= SL_PATH_FIRST_RING)));
}

const SlComplaint *sl_session_get_complaint(SlSession *self) {
    if (self->validator->complaint.text)
        return &self->validator->complaint;
    return self->poser.refusal == SL_REFUSAL_DRAWING ? &self->poser.complaint : NULL;
}

/* A repaired cover does not wait for its proof. */
static bool has_whole_picture(SlSession *self) {
    return sl_session_is_settled(self) || (self->runner->is_repair && !self->prefers_own &&
                                           self->runner->playback.best_cover != SL_NONE &&
                                           !sl_scene_builder_is_busy(self->scene_builder));
}

bool sl_session_is_holding(SlSession *self) {
    return self->hold_source != 0;
}

static void on_hold_over(gpointer data) {
    SlSession *self = data;
    self->hold_source = 0;
    sl_session_notify(self, 0);
}

static void set_words(SlSession *self, const char *title, const char *description) {
    g_free(self->title);
    g_free(self->description);
    self->title = g_strdup(title);
    self->description = g_strdup(description);
}

static void follow_drawing(SlSession *self) {
    self->withheld |= SL_CHANGE_SCENE; /* so that the end of the hold is always news */
    if (!self->hold_source)
        self->hold_source = g_timeout_add_once(self->scene_builder->grace, on_hold_over, self);
    const SlDrawing *drawing = self->editor->drawing;
    if (!sl_drawing_same_rings(self->validator->drawing, drawing) ||
        !sl_terms_equal(self->poser.terms, drawing->terms)) {
        sl_scheduling_retire_run(self);
        self->wants_run = false;
        if (self->is_example)
            set_words(self, NULL, NULL);
    }
    if (sl_validator_update(self->validator, drawing))
        return;
    /* Whoever changes their own points, by an undo too, wants to see them. */
    const SlAssessment *const assessments[] = {self->witness_assessment, self->guard_assessment};
    for (gsize i = 0; i < G_N_ELEMENTS(assessments); i++) {
        const int path =
            assessments[i]->layer == SL_LAYER_GUARDS ? SL_PATH_GUARDS : SL_PATH_WITNESSES;
        if (assessments[i]->points != own_points(self, path)) {
            self->prefers_own = sl_session_has_own_points(self) ||
                                sl_tool_get_mark_path(self->editor->tool) != SL_NONE;
            self->own_viewers = assessments[i]->layer;
        }
    }
}

static void propagate(SlSession *self, SlChange change) {
    sl_scheduling_carry_cover(self);
    if (change & (SL_CHANGE_DRAWING | SL_CHANGE_TOOL))
        sl_challenger_clear(&self->challenger);
    if (change & SL_CHANGE_DRAWING)
        follow_drawing(self);
    if (sl_poser_update(&self->poser, self->validator->gallery, self->editor->drawing,
                        &self->options))
        self->pending |= SL_CHANGE_GALLERY;
    self->editor->problem = self->poser.problem;
    if ((change | self->pending) & (SL_CHANGE_GALLERY | SL_CHANGE_OPTIONS))
        sl_scheduling_start_due_run(self);
    sl_assessment_update(self->guard_assessment, self->poser.problem,
                         own_points(self, SL_PATH_GUARDS));
    sl_assessment_update(self->witness_assessment, self->poser.problem,
                         own_points(self, SL_PATH_WITNESSES));
    sl_showing_update(self);
    if (change & SL_CHANGE_CONTENT)
        sl_inspector_clear(self->inspector);
    /* A resting pointer must not tint each step that the keys bring. */
    if (change & SL_CHANGE_PLAYBACK)
        sl_inspector_clear(self->hover);
    if (change & (SL_CHANGE_POINTER | SL_CHANGE_GALLERY | SL_CHANGE_TOOL))
        sl_query_hover(self);
}

void sl_session_notify(SlSession *self, SlChange change) {
    self->pending |= change;
    if (self->is_propagating)
        return;
    self->is_propagating = true;
    do {
        const SlChange next = self->pending;
        self->pending = 0;
        self->withheld |= next;
        propagate(self, next);
    } while (self->pending);
    self->is_propagating = false;

    if (has_whole_picture(self))
        g_clear_handle_id(&self->hold_source, g_source_remove);
    const SlChange news = self->hold_source ? self->withheld & ~RESULTS : self->withheld;
    self->withheld &= ~news;
    g_signal_emit(self, changed_signal, 0, news);
}

static void on_part_changed(SlChange change, gpointer self) {
    sl_session_notify(self, change);
}

static bool is_example(const SlDocument *document) {
    for (int i = 0; i < sl_example_get_count(); i++)
        if (g_strcmp0(document->description, sl_example_get(i)->summary) == 0)
            return true;
    return false;
}

void sl_session_load(SlSession *self, const SlDocument *document, const SlDrawing *drawing) {
    /* The parts are told of each other only once all of them hold the new document. */
    self->is_propagating = true;
    set_words(self, document->title, document->description);
    self->is_example = is_example(document);
    self->options = document->options;
    sl_editor_load(self->editor, drawing);
    sl_validator_update(self->validator, drawing);
    sl_runner_clear(self->runner);
    sl_run_archive_clear(&self->archive);
    g_clear_pointer(&self->carried, sl_point_list_unref);
    sl_scene_builder_reset(self->scene_builder);
    g_clear_pointer(&self->claim, sl_answer_unref);
    self->claim = document->answer ? sl_answer_ref(document->answer) : NULL;
    self->wants_run = false;
    self->prefers_own = false;
    self->own_viewers = SL_LAYER_GUARDS;
    self->withheld |= SL_CHANGE_ALL;
    self->pending = SL_CHANGE_ALL & ~SL_CHANGE_DRAWING;
    self->is_propagating = false;
    g_clear_handle_id(&self->hold_source, g_source_remove);
    sl_session_notify(self, 0);
}

void sl_session_close(SlSession *self) {
    g_autoptr(SlDocument) blank = sl_document_new();
    g_autoptr(SlDrawing) drawing = sl_drawing_new(blank, NULL);
    sl_session_load(self, blank, drawing);
}

SlDocument *sl_session_dup_document(SlSession *self) {
    const SlDrawing *drawing = sl_history_get_current(&self->editor->history);
    SlDocument *document = sl_drawing_to_document(drawing);
    document->title = g_strdup(self->title);
    document->description = g_strdup(self->description);
    document->options = self->options;
    const SlAnswer *answer = self->claim ? self->claim : sl_runner_get_answer_to_keep(self->runner);
    if (answer && sl_drawing_same_problem(drawing, self->editor->drawing))
        document->answer = sl_answer_ref(answer);
    return document;
}

void sl_session_solve(SlSession *self) {
    g_clear_pointer(&self->claim, sl_answer_unref);
    self->wants_run = true;
    self->prefers_own = false;
    sl_session_notify(self, SL_CHANGE_OPTIONS);
}

void sl_session_solve_for_budget(SlSession *self, const SlPointList *guards) {
    SlOptions options = self->options;
    options.choices[SL_CHOICE_METHOD] = SL_METHOD_ITERATIVE;
    options.share = 0;
    options.max_guards = guards->count;
    self->prefers_own = false;
    sl_session_set_options(self, &options);
    if (self->poser.problem && self->poser.refusal == SL_REFUSAL_NONE)
        sl_runner_repair(self->runner, self->poser.problem, &self->options, guards, false);
}

void sl_session_set_options(SlSession *self, const SlOptions *options) {
    const bool is_same = sl_options_run_same(options, &self->options);
    self->options = *options;
    if (!is_same) {
        /* The parts hear of it only once the old cover is gone with its run. */
        self->is_propagating = true;
        sl_scheduling_retire_run(self);
        g_clear_pointer(&self->carried, sl_point_list_unref);
        self->is_propagating = false;
    }
    sl_session_notify(self, SL_CHANGE_OPTIONS);
}

void sl_session_set_solves_live(SlSession *self, bool live) {
    self->solves_live = live;
    sl_session_notify(self, SL_CHANGE_OPTIONS);
}

void sl_session_set_shows_hover(SlSession *self, bool shown) {
    self->shows_hover = shown;
    sl_session_notify(self, SL_CHANGE_TOOL);
}

void sl_session_set_tool(SlSession *self, SlTool tool) {
    if (sl_tool_get_mark_path(tool) != SL_NONE) {
        self->prefers_own = true;
        self->own_viewers = tool == SL_TOOL_GUARD ? SL_LAYER_GUARDS : SL_LAYER_WITNESSES;
    } else if (!sl_session_has_own_points(self)) {
        self->prefers_own = false;
    }
    sl_editor_set_tool(self->editor, tool);
}

void sl_session_set_prefers_own(SlSession *self, bool own) {
    self->prefers_own = own;
    sl_session_notify(self, SL_CHANGE_PLAYBACK);
}

void sl_session_show_playback(SlSession *self) {
    self->prefers_own = false;
    sl_runner_sync_playback(self->runner);
}

bool sl_session_has_proof(SlSession *self) {
    const SlAnswer *answer = self->runner->answer;
    if (!answer || answer->lower_bound == 0 || answer->options.share % SL_WHOLE_SHARE > 0)
        return false;
    return answer->witnesses->count > 0 || sl_request_is_plain(&answer->options, answer->terms);
}

void sl_session_show_proof(SlSession *self, bool shown) {
    sl_challenger_clear(&self->challenger);
    if (shown)
        sl_playback_seek_proof(&self->runner->playback);
    else
        sl_playback_set_following(&self->runner->playback, true);
    sl_session_show_playback(self);
}

const SlProof *sl_session_get_proof(SlSession *self) {
    const SlScene *scene = sl_scene_builder_get_current_scene(self->scene_builder);
    if (self->challenger.proof)
        return self->challenger.proof;
    return scene && sl_scene_get_content(scene)->is_proof ? sl_scene_get_proof(scene) : NULL;
}

void sl_session_set_challenge(SlSession *self, bool on) {
    sl_handle_set_clear(&self->editor->selection);
    if (!on)
        sl_challenger_clear(&self->challenger);
    else if (!self->challenger.proof && self->runner->answer && sl_session_get_proof(self))
        sl_challenger_begin(&self->challenger, self->poser.problem, sl_session_get_proof(self),
                            self->runner->answer->guards);
    sl_session_notify(self, SL_CHANGE_PLAYBACK | SL_CHANGE_SELECTION);
}

static void finalize(GObject *object) {
    SlSession *self = SL_SESSION(object);
    g_clear_handle_id(&self->hold_source, g_source_remove);
    sl_challenger_clear(&self->challenger);
    sl_run_archive_clear(&self->archive);
    g_clear_pointer(&self->carried, sl_point_list_unref);
    sl_inspector_free(self->hover);
    sl_inspector_free(self->inspector);
    sl_scene_builder_free(self->scene_builder);
    sl_assessment_free(self->witness_assessment);
    sl_assessment_free(self->guard_assessment);
    sl_runner_free(self->runner);
    sl_poser_clear(&self->poser);
    sl_validator_free(self->validator);
    sl_editor_free(self->editor);
    sl_picture_cache_unref(self->cache);
    g_clear_pointer(&self->claim, sl_answer_unref);
    g_clear_pointer(&self->shown, sl_drawing_unref);
    set_words(self, NULL, NULL);
    G_OBJECT_CLASS(sl_session_parent_class)->finalize(object);
}

static void sl_session_class_init(SlSessionClass *class) {
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed_signal = g_signal_new("changed", SL_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void sl_session_init(SlSession *self) {
    const SlListener listener = {on_part_changed, self};
    self->cache = sl_picture_cache_new(SL_PICTURE_CACHE_BUDGET);
    self->editor = sl_editor_new(listener);
    self->validator = sl_validator_new(listener);
    self->runner = sl_runner_new(listener);
    self->guard_assessment = sl_assessment_new(SL_LAYER_GUARDS, self->cache, listener);
    self->witness_assessment = sl_assessment_new(SL_LAYER_WITNESSES, self->cache, listener);
    self->scene_builder = sl_scene_builder_new(self->cache, listener);
    self->inspector = sl_inspector_new(listener, SL_CHANGE_INSPECTION);
    self->hover = sl_inspector_new(listener, SL_CHANGE_VIEW);
    self->options = sl_options_default();
    self->shows_hover = true;
    self->own_viewers = SL_LAYER_GUARDS;
    sl_validator_update(self->validator, self->editor->drawing);
}

SlSession *sl_session_new(void) {
    return g_object_new(SL_TYPE_SESSION, NULL);
}
