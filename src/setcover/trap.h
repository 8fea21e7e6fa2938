/* Runs code that calls GLPK, which would otherwise print its errors and abort. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef void (*SlGlpkJob)(gpointer data);

/* On an error in GLPK the job is left by longjmp, so it must keep its memory where the caller can
 * free it. The error is then SL_COVER_ERROR_GLPK, and every GLPK object of this thread is gone.
 * No GLPK object may outlive the job, and calls do not nest. If GLPK was built without
 * thread-local state, a job waits for any other to end. */
bool sl_glpk_run(SlGlpkJob job, gpointer data, GError **error);
