#include "app/session/comparison.h"

bool sl_comparison_is_busy(const SlComparison *self) {
    for (int i = 0; i < self->count; i++)
        if (sl_runner_is_active(self->runners[i]))
            return true;
    return false;
}

static void start_next(SlComparison *self) {
    for (int i = 0; i < self->count && !sl_comparison_is_busy(self); i++) {
        if (self->is_waiting[i]) {
            self->is_waiting[i] = false;
            sl_runner_start(self->runners[i], self->problem, &self->options[i]);
        }
    }
}

static void on_runner_changed(SlChange change, gpointer data) {
    SlComparison *self = data;
    for (int i = 0; i < self->count; i++)
        for (int *next = &self->recorded_steps[i]; *next < (int)self->runners[i]->steps->len;
             ++*next)
            sl_bounds_history_record(&self->histories[i],
                                     sl_runner_get_step(self->runners[i], *next));
    start_next(self);
    sl_listener_tell(self->listener, change);
}

SlComparison *sl_comparison_new(SlListener listener) {
    const int count = sl_choice_get_value_count(SL_CHOICE_METHOD);
    SlComparison *self = g_new(SlComparison, 1);
    *self = (SlComparison){
        .count = count,
        .runners = g_new(SlRunner *, count),
        .histories = g_new0(SlBoundsHistory, count),
        .options = g_new0(SlOptions, count),
        .is_waiting = g_new0(bool, count),
        .recorded_steps = g_new0(int, count),
        .listener = listener,
    };
    for (int i = 0; i < count; i++)
        self->runners[i] = sl_runner_new((SlListener){on_runner_changed, self});
    return self;
}

void sl_comparison_free(SlComparison *self) {
    for (int i = 0; i < self->count; i++) {
        sl_runner_free(self->runners[i]);
        sl_bounds_history_clear(&self->histories[i]);
    }
    g_clear_pointer(&self->problem, sl_problem_unref);
    g_free(self->runners);
    g_free(self->histories);
    g_free(self->options);
    g_free(self->is_waiting);
    g_free(self->recorded_steps);
    g_free(self);
}

static void drop_waiting(SlComparison *self) {
    for (int i = 0; i < self->count; i++)
        self->is_waiting[i] = false;
}

void sl_comparison_reset(SlComparison *self, const SlProblem *problem) {
    g_autoptr(SlProblem) old = self->problem;
    self->problem = sl_problem_ref(problem);
    drop_waiting(self);
    for (int i = 0; i < self->count; i++) {
        sl_bounds_history_clear(&self->histories[i]);
        self->recorded_steps[i] = 0;
        sl_runner_clear(self->runners[i]);
    }
}

void sl_comparison_add(SlComparison *self, const SlOptions *options, const char *name) {
    const int method = options->choices[SL_CHOICE_METHOD];
    self->options[method] = *options;
    self->histories[method].name = g_strdup(name);
    self->is_waiting[method] = true;
    on_runner_changed(SL_CHANGE_RUN, self);
}

void sl_comparison_stop(SlComparison *self) {
    drop_waiting(self);
    for (int i = 0; i < self->count; i++)
        sl_runner_stop(self->runners[i]);
}
