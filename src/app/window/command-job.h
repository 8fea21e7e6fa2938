/* Small slow jobs of the window's commands, run off the main thread. */
#pragma once

#include "app/window/window.h"

typedef struct SlErrand SlErrand;

/* It owns its members. Each kind of errand uses a few of them. */
struct SlErrand {
    bool (*work)(SlErrand *errand, GError **error);
    void (*finish)(SlWindow *window, const SlErrand *errand); /* on success */
    const char *failure_heading;

    char *path;
    char *name;
    GBytes *bytes;
    SlAnswer *answer;
    SlOpened *opened;
    double aspect;
    GPtrArray *notices; /* made when it starts */
    GError *error;
};

SlWorker *sl_errand_worker_new(SlWindow *window);
/* Takes over the members of `errand`. */
void sl_errand_start(SlWindow *window, SlErrand errand);
