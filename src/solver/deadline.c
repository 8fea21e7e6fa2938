#include "solver/deadline.h"

#include <stdbool.h>

static const double LONGEST_WAIT = 1e9;

struct SlDeadline {
    GCancellable *cancellable;
    GCancellable *outer;
    gulong outer_handler;
    gint64 end_time;
    GThread *timer;
    GMutex mutex;
    GCond dismissal;
    bool is_dismissed;
};

static gpointer wait_for_end(gpointer data) {
    SlDeadline *self = data;
    g_mutex_lock(&self->mutex);
    while (!self->is_dismissed && g_cond_wait_until(&self->dismissal, &self->mutex, self->end_time))
        continue;
    g_mutex_unlock(&self->mutex);
    g_cancellable_cancel(self->cancellable);
    return NULL;
}

static void pass_on(G_GNUC_UNUSED GCancellable *outer, GCancellable *inner) {
    g_cancellable_cancel(inner);
}

SlDeadline *sl_deadline_new(GCancellable *outer, double seconds) {
    SlDeadline *self = g_new0(SlDeadline, 1);
    self->cancellable = g_cancellable_new();
    g_mutex_init(&self->mutex);
    g_cond_init(&self->dismissal);
    if (outer != NULL) {
        self->outer = g_object_ref(outer);
        self->outer_handler =
            g_cancellable_connect(outer, G_CALLBACK(pass_on), self->cancellable, NULL);
    }
    if (seconds > 0) {
        self->end_time =
            g_get_monotonic_time() + (gint64)(MIN(seconds, LONGEST_WAIT) * G_USEC_PER_SEC);
        self->timer = g_thread_new("time limit", wait_for_end, self);
    }
    return self;
}

void sl_deadline_free(SlDeadline *deadline) {
    if (deadline->timer != NULL) {
        g_mutex_lock(&deadline->mutex);
        deadline->is_dismissed = true;
        g_cond_signal(&deadline->dismissal);
        g_mutex_unlock(&deadline->mutex);
        g_thread_join(deadline->timer);
    }
    if (deadline->outer != NULL) {
        g_cancellable_disconnect(deadline->outer, deadline->outer_handler);
        g_object_unref(deadline->outer);
    }
    g_object_unref(deadline->cancellable);
    g_cond_clear(&deadline->dismissal);
    g_mutex_clear(&deadline->mutex);
    g_free(deadline);
}

GCancellable *sl_deadline_get_cancellable(const SlDeadline *deadline) {
    return deadline->cancellable;
}
