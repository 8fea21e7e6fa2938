/* Work, counted instead of timed, so that budgets give the same answer on every machine. One unit
 * is about a nanosecond of a current processor. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define SL_WORK_MILLISECOND G_GINT64_CONSTANT(1000000)

/* Hears of the work of a long computation as it goes, on the thread that started it. */
typedef struct {
    void (*func)(gint64 work, gpointer data); /* may be NULL */
    gpointer data;
} SlWorkMeter;

static inline void sl_work_add_to(gint64 work, gpointer total) {
    *(gint64 *)total += work;
}

/* A meter that only adds the work to `total`. */
static inline SlWorkMeter sl_work_tally(gint64 *total) {
    return (SlWorkMeter){sl_work_add_to, total};
}

static inline void sl_work_report(SlWorkMeter meter, gint64 work) {
    if (meter.func != NULL)
        meter.func(work, meter.data);
}

/* Whether a search through cases that has spent this much, and has settled the share `progress` of
 * them, is unlikely to end within its allowance. It always gets a twentieth of that. */
static inline bool sl_work_is_in_vain(gint64 spent, double progress, gint64 allowance) {
    return (double)spent > (double)allowance * (0.05 + progress);
}
