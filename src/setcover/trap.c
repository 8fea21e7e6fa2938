#include "setcover/trap.h"

#include "setcover/cover.h"

#include <glib/gi18n-lib.h>
#include <glpk.h>
#include <setjmp.h>

typedef struct {
    jmp_buf escape;
    char text[256];
} Trap;

static int capture_text(void *data, const char *text) {
    Trap *trap = data;
    g_strlcat(trap->text, text, sizeof trap->text);
    return 1;
}

static void escape(void *data) {
    Trap *trap = data;
    longjmp(trap->escape, 1);
}

static bool run_trapped(Trap *trap, SlGlpkJob job, gpointer data) {
    if (setjmp(trap->escape) != 0)
        return false;
    glp_term_out(GLP_OFF); /* an error turns it on again */
    glp_term_hook(capture_text, trap);
    glp_error_hook(escape, trap);
    job(data);
    return true;
}

bool sl_glpk_run(SlGlpkJob job, gpointer data, GError **error) {
    /* Built without thread-local state, GLPK has one environment for all threads. */
    static GMutex turns;
    g_autoptr(GMutexLocker) turn = glp_config("TLS") == NULL ? g_mutex_locker_new(&turns) : NULL;
    g_autofree Trap *trap = g_new0(Trap, 1);
    const bool finished = run_trapped(trap, job, data);
    glp_free_env();
    if (!finished)
        g_set_error(error, SL_COVER_ERROR, SL_COVER_ERROR_GLPK, _("GLPK failed: %s"),
                    g_strstrip(g_strdelimit(trap->text, "\n", ' ')));
    return finished;
}
