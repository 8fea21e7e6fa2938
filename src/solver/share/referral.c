#include "solver/share/referral.h"

#include "base/work.h"
#include "solver/deadline.h"
#include "solver/share/tidying.h"

/* Its cover is the answer if all is wanted, and otherwise only a rival. */
static const gint64 PATIENCE_FOR_ANSWER = 2000 * SL_WORK_MILLISECOND;
static const gint64 PATIENCE_FOR_RIVAL = 100 * SL_WORK_MILLISECOND;

typedef struct {
    int most; /* guards in a cover that is of any use */
    GCancellable *enough;
} Watch;

/* No cover that comes after this is used, so it does not matter when the run hears of it. */
static void give_up_if_hopeless(const SlStep *step, gpointer data) {
    const Watch *watch = data;
    if (step->lower_bound > watch->most)
        g_cancellable_cancel(watch->enough);
}

static SlAnswer *solve_exactly(const SlQuest *quest, int most, const SlPointList *start) {
    const SlRun *run = quest->run;
    SlOptions options = run->options;
    options.share = options.max_guards = 0;
    options.time_limit = 0;
    options.patience = quest->allowed > 0 ? PATIENCE_FOR_RIVAL : PATIENCE_FOR_ANSWER;
    g_autoptr(SlDeadline) deadline = sl_deadline_new(run->cancellable, 0);
    Watch watch = {most, sl_deadline_get_cancellable(deadline)};
    return sl_solve_from(run->gallery, run->problem->terms, &options, start, give_up_if_hopeless,
                         &watch, watch.enough, NULL);
}

/* A budget that barely suffices may need the search's guards to start from. */
static SlAnswer *solve_within(SlQuest *quest, int most) {
    g_autoptr(SlAnswer) answer = solve_exactly(quest, most, NULL);
    if (answer == NULL || quest->allowed > 0 || answer->guards->count <= most ||
        answer->lower_bound > most || sl_run_is_cancelled(quest->run))
        return g_steal_pointer(&answer);
    sl_crew_set(&quest->crew, quest->best);
    sl_shorten_guards(&quest->crew, 0);
    g_autoptr(SlPointList) start = sl_crew_dup_points(&quest->crew);
    return solve_exactly(quest, most, start);
}

/* Its bound and witnesses are for seeing everything, and say nothing of a smaller share. */
static void adopt_bound(SlQuest *quest, const SlAnswer *answer) {
    SlRun *run = quest->run;
    if (quest->wanted < SL_WHOLE_SHARE || answer->lower_bound < quest->bound)
        return;
    quest->bound = answer->lower_bound;
    sl_run_replace(&run->proof, sl_point_list_ref(answer->witnesses));
    sl_cover_certificate_unref(run->certificate);
    run->certificate = sl_cover_certificate_ref(answer->certificate);
}

bool sl_refer_quest(SlQuest *quest) {
    const int most = sl_quest_is_met(quest) ? quest->best->count : quest->most;
    quest->is_referred = true;
    g_autoptr(SlAnswer) answer = solve_within(quest, most);
    if (answer == NULL || answer->guards->count > most)
        return false;
    const bool is_cover = answer->share == SL_WHOLE_SHARE;
    if (!is_cover && answer->unseeable == NULL)
        return false;
    g_autoptr(SlViewList) own = sl_crew_dup_views(&quest->crew);
    sl_crew_set_points(&quest->crew, answer->guards);
    if (is_cover) {
        adopt_bound(quest, answer);
        sl_quest_keep(quest, SL_WHOLE_SHARE);
        quest->is_settled = quest->allowed == 0;
        return true;
    }
    quest->unseeable = sl_point_ref(answer->unseeable);
    if (sl_quest_offer(quest))
        return true;
    sl_crew_set(&quest->crew, own);
    return false;
}
