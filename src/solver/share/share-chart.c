/* In stages: the guards so far are improved together, and then a third as many are added greedily.
 */
#include "solver/share/share-chart.h"

#include "problem/scoping.h"
#include "solver/posing.h"
#include "solver/share/slides.h"
#include "solver/share/swaps.h"

enum {
    FEW_GUARDS = 12, /* get a stage each */
    SLIDE_STEPS = 16,
};

/* Parts of the whole. */
static const double LAST_UNSEEN = 1e-3;
static const double LEAST_GAIN = 1e-6;

static double get_share(const SlCrew *crew) {
    return sl_share_meter_to_share(crew->meter, sl_crew_get_unseen(crew));
}

static double get_last_share(const SlShareChart *chart) {
    return chart->curve->len > 0 ? g_array_index(chart->curve, double, chart->curve->len - 1)
                                 : chart->installed;
}

/* Charts the crew's guards from `first` on, as they come. One that adds nothing goes. */
static void chart_new_guards(SlShareChart *chart, SlCrew *crew, int first) {
    g_autoptr(SlViewList) guards = sl_crew_dup_views(crew);
    while (crew->count > first)
        sl_crew_remove(crew, crew->count - 1);
    for (int i = first; i < guards->count && get_last_share(chart) < 1 - LAST_UNSEEN; i++) {
        sl_crew_add(crew, guards->items[i]);
        const double share = get_share(crew);
        if (share > get_last_share(chart) * (1 + LEAST_GAIN))
            g_array_append_val(chart->curve, share);
        else
            sl_crew_remove(crew, crew->count - 1);
    }
}

/* The stage's last count gets the improved guards, which also begin the next stage. */
static void end_stage(SlShareChart *chart, SlCrew *crew, SlSwaps *swaps) {
    g_autoptr(SlViewList) greedy = sl_crew_dup_views(crew);
    SlPointList *stage = sl_point_list_new();
    for (int i = 0; i + 1 < crew->count; i++)
        sl_point_list_add(stage, sl_crew_get(crew, i)->site.point);
    g_ptr_array_add(chart->stages, stage);
    const double unseen = sl_crew_get_unseen(crew);
    sl_swaps_anneal(swaps, crew->count <= FEW_GUARDS ? 0.5 : 0.1,
                    sl_crew_find_stake(crew, unseen) / crew->count);
    sl_swaps_apply(swaps);
    sl_crew_thin(crew, greedy->count, -1);
    sl_slide_guards(crew, SLIDE_STEPS, SL_USUAL_STRIDE);
    if (sl_crew_get_unseen(crew) < unseen && crew->count == greedy->count)
        g_array_index(chart->curve, double, crew->count - 1) = get_share(crew);
    else
        sl_crew_set(crew, greedy);
}

static bool add_stage(SlShareChart *chart, SlCrew *crew, SlBoard *board, int most) {
    const int first = crew->count;
    const int count = MIN(first + (first < FEW_GUARDS ? 1 : first / 3), most);
    if (first == most || get_last_share(chart) >= 1 - LAST_UNSEEN ||
        !sl_board_renew(board, crew, count <= FEW_GUARDS ? count : count / 2))
        return false;
    g_autoptr(SlSwaps) swaps = sl_swaps_new(board, crew);
    sl_swaps_add_greedily(swaps, count, 0, LEAST_GAIN * sl_crew_get_unseen(crew));
    sl_swaps_apply(swaps);
    chart_new_guards(chart, crew, first);
    if (crew->count > first)
        end_stage(chart, crew, swaps);
    return crew->count > first;
}

SlShareChart *sl_share_chart_new(const SlProblem *problem, int most_guards,
                                 GCancellable *cancellable) {
    g_autoptr(SlScope) scope = sl_problem_dup_scope(problem);
    g_auto(SlCrew) crew;
    sl_crew_init(&crew, problem, scope, 0, cancellable);
    g_autoptr(SlBoard) board = sl_board_new(&crew);
    g_autoptr(SlShareChart) chart = g_atomic_rc_box_new(SlShareChart);
    *chart = (SlShareChart){get_share(&crew), g_array_new(FALSE, FALSE, sizeof(double)),
                            sl_point_list_array_new()};
    /* A board may miss the last slivers by chance, but hardly twice. */
    for (int misses = 0; misses < 2;)
        misses = add_stage(chart, &crew, board, most_guards > 0 ? most_guards : SL_MOST_GUARDS)
                     ? 0
                     : misses + 1;
    g_ptr_array_add(chart->stages, sl_crew_dup_points(&crew));
    return sl_crew_is_stopped(&crew) ? NULL : g_steal_pointer(&chart);
}

SlShareChart *sl_share_chart_ref(const SlShareChart *chart) {
    return g_atomic_rc_box_acquire((SlShareChart *)chart);
}

static void clear_chart(gpointer data) {
    const SlShareChart *chart = data;
    g_array_unref(chart->curve);
    g_ptr_array_unref(chart->stages);
}

void sl_share_chart_unref(SlShareChart *chart) {
    g_atomic_rc_box_release_full(chart, clear_chart);
}

SlPointList *sl_share_chart_dup_guards(const SlShareChart *chart, int count) {
    const SlPointList *stage = chart->stages->pdata[0];
    for (guint i = 1; i < chart->stages->len && stage->count < count; i++)
        stage = chart->stages->pdata[i];
    SlPointList *guards = sl_point_list_new();
    for (int i = 0; i < MIN(count, stage->count); i++)
        sl_point_list_add(guards, stage->items[i]);
    return guards;
}
