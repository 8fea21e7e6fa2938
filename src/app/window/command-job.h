/* Small slow jobs of the window's commands, run off the main thread. */
#pragma once

#include "app/session/storage.h"
#include "app/transfer/export-job.h"
#include "app/window/window.h"

typedef struct SlCommandJob SlCommandJob;

/* It owns its members. Each kind of job uses a few of them. */
struct SlCommandJob {
    bool (*work)(SlCommandJob *job, GError **error);
    void (*finish)(SlWindow *window, const SlCommandJob *job); /* on success */
    const char *failure_heading;

    char *path;
    char *name;
    GBytes *bytes;
    SlAnswer *answer;
    SlOpened *opened;
    SlPlan *zones;
    SlZoneKind zone;
    SlPointList *points;
    SlExportJob *figure;
    bool is_report;
    double aspect;
    GPtrArray *notices; /* made when it starts */
    GError *error;
};

SlWorker *sl_command_job_worker_new(SlWindow *window);
/* Takes over the members of `job`. */
void sl_command_job_start(SlWindow *window, SlCommandJob job);
