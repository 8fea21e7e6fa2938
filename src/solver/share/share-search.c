/* The search for the fewest guards that see a share, and for the most that a budget sees.
 * docs/share.md gives the reasons. */
#include "problem/scoping.h"
#include "solver/share/referral.h"
#include "solver/share/slides.h"
#include "solver/share/sowing.h"
#include "solver/share/swaps.h"
#include "solver/share/tidying.h"

#include <glib/gi18n-lib.h>

typedef enum {
    LINE_LOOP,
    LINE_SAMPLES,
    LINE_SWAPS,
    LINE_SLIDES,
    LINE_BEST,
    LINE_COVER,
    LINE_END,
} Line;

static const SlScriptLine lines[] = {
    [LINE_LOOP] = {.text = N_("Repeat until nothing improves:")},
    [LINE_SAMPLES] = {1, N_("Draw samples, most where the guards miss"), SL_STEP_SHARE_SAMPLES},
    [LINE_SWAPS] = {1, N_("Add and swap guards to see more samples"), SL_STEP_SHARE_SWAPS},
    [LINE_SLIDES] = {1, N_("Slide each guard to where it sees more"), SL_STEP_SHARE_SLIDES},
    [LINE_BEST] = {1, N_("Keep the best; if it sees enough, drop a guard"), SL_STEP_SHARE_BEST},
    [LINE_COVER] = {0, N_("Once: try to see everything with no more guards"), SL_STEP_UPPER_BOUND},
    [LINE_END] = {0, N_("Return the best guards"), SL_STEP_FINISHED},
};

enum {
    SHOWN_ROUNDS = 3,   /* later ones show only better guards */
    WARM_UP_ROUNDS = 6, /* swaps get their full effort after so many */
    LEAST_PATIENCE = 6, /* rounds without progress, and one more for each guard */
    MOST_PATIENCE = 30,
    SLIDE_STEPS = 60,
    FEW_GUARDS = 40,
};

/* Parts of the whole. Below the first, a budget may suffice for everything. */
static const double NEARLY_NOTHING = 1e-3;
static const double LITTLE = 0.05;
/* Of what is at stake: the least that counts as progress, and the most that tidying may lose. */
static const double PROGRESS = 0.005;
static const double TIDY_LOSS = 1e-4;

typedef struct {
    SlQuest quest;
    SlBoard *board;
    int first_count;     /* a guess, to size the first board */
    int idle_rounds;     /* since the last progress */
    double least_unseen; /* at the last progress, with as many guards as now */
} Search;

static void show(const Search *self, Line line) {
    SlRun *run = self->quest.run;
    const SlCrew *crew = &self->quest.crew;
    const bool is_best = line == LINE_BEST || line == LINE_COVER;
    if (run->on_step == NULL ||
        (!is_best && (run->iteration > SHOWN_ROUNDS || sl_run_is_cancelled(run))))
        return;
    sl_run_replace(&run->guards,
                   is_best ? sl_point_list_ref(run->cover) : sl_crew_dup_points(crew));
    sl_run_replace(&run->candidates, line == LINE_SAMPLES ? sl_point_list_new() : NULL);
    for (int c = 0; line == LINE_SAMPLES && c < self->board->candidates.count; c++)
        sl_point_list_add(run->candidates, self->board->candidates.items[c].view->site.point);
    run->notes.count = self->board->samples->all.count;
    /* Measuring here would round later sums differently, and so change the run. */
    run->notes.value = sl_share_meter_to_share(crew->meter, is_best ? self->quest.best_unseen
                                                                    : crew->meter->unseen);
    sl_run_show(run, line);
}

static void offer(Search *self) {
    if (sl_quest_offer(&self->quest))
        show(self, LINE_BEST);
}

/* Too few guards get more; and where dropping some went too far, half of them come back. */
static void add_guards(const Search *self, SlSwaps *swaps) {
    const SlQuest *quest = &self->quest;
    const SlCrew *crew = &quest->crew;
    const double least_gain = sl_crew_get_unseen(crew) / (100.0 * (crew->count + 100));
    if (sl_quest_is_met(quest)) {
        sl_swaps_add_greedily(swaps, (crew->count + quest->best->count) / 2, 0, 0);
        return;
    }
    const bool awaits_cover = quest->allowed == 0 && !quest->is_referred;
    const double allowed = awaits_cover ? NEARLY_NOTHING * crew->meter->whole : quest->allowed;
    sl_swaps_add_greedily(swaps, quest->most, MAX(0.9 * allowed, 1e-10 * crew->meter->whole),
                          least_gain);
}

/* About a guard's part of the stake. Rounds differ tenfold, as galleries differ in what they need.
 */
static double choose_heat(SlQuest *quest) {
    SlCrew *crew = &quest->crew;
    const double stake = sl_crew_find_stake(crew, MAX(quest->allowed, quest->best_unseen));
    return 0.4 * pow(10, sl_random_fraction(&crew->random)) * stake / MAX(crew->count, 1);
}

static bool swap_guards(Search *self) {
    SlRun *run = self->quest.run;
    SlCrew *crew = &self->quest.crew;
    sl_run_enter(run, SL_PHASE_CANDIDATES);
    if (!sl_board_renew(self->board, crew, crew->count > 0 ? crew->count : self->first_count))
        return false;
    show(self, LINE_SAMPLES);
    sl_run_enter(run, SL_PHASE_SET_COVER);
    g_autoptr(SlSwaps) swaps = sl_swaps_new(self->board, crew);
    add_guards(self, swaps);
    sl_swaps_apply(swaps);
    if (!sl_quest_is_met(&self->quest))
        offer(self);
    sl_swaps_anneal(swaps, MIN((double)run->iteration / WARM_UP_ROUNDS, 1),
                    choose_heat(&self->quest));
    if (sl_run_is_cancelled(run))
        return false;
    sl_swaps_apply(swaps);
    sl_crew_get_unseen(crew);
    show(self, LINE_SWAPS);
    return true;
}

static void slide_guards(Search *self, double stride) {
    sl_run_enter(self->quest.run, SL_PHASE_COVERAGE);
    sl_slide_guards(&self->quest.crew, SLIDE_STEPS, stride);
    sl_crew_get_unseen(&self->quest.crew);
}

/* While the crew sees enough, it is kept and loses a fiftieth of its guards. */
static void drop_guards(Search *self) {
    SlQuest *quest = &self->quest;
    SlCrew *crew = &quest->crew;
    while (sl_crew_get_unseen(crew) <= quest->allowed && !sl_crew_is_stopped(crew)) {
        sl_crew_thin(crew, crew->count, quest->allowed);
        offer(self);
        if (!sl_quest_is_met(quest) || quest->best->count <= MAX(quest->bound, 1))
            return;
        const int count = MIN(crew->count, quest->best->count);
        sl_crew_thin(crew, count - 1 - count / 50, 0);
        slide_guards(self, SL_USUAL_STRIDE);
        self->least_unseen = HUGE_VAL;
    }
}

static void note_progress(Search *self) {
    const SlCrew *crew = &self->quest.crew;
    const double unseen = sl_crew_get_unseen(crew);
    self->idle_rounds++;
    if (unseen + PROGRESS * sl_crew_find_stake(crew, unseen) + 1e-12 * crew->meter->whole <
        self->least_unseen) {
        self->least_unseen = unseen;
        self->idle_rounds = 0;
    }
}

static void play_round(Search *self) {
    SlQuest *quest = &self->quest;
    if (!swap_guards(self))
        return;
    slide_guards(self, SL_USUAL_STRIDE);
    if (!sl_scope_is_on_vertices(quest->run->scope))
        show(self, LINE_SLIDES);
    drop_guards(self);
    offer(self);
    note_progress(self);
}

static bool is_over(const Search *self) {
    const SlQuest *quest = &self->quest;
    return sl_run_is_cancelled(quest->run) || quest->is_settled ||
           self->idle_rounds >= MIN(LEAST_PATIENCE + quest->crew.count, MOST_PATIENCE) ||
           (sl_quest_is_met(quest) && (quest->best->count <= 1 || sl_run_is_solved(quest->run)));
}

/* Whether the time has come to ask the exact solver, which is slow on many circles. */
static bool wants_referral(const Search *self) {
    const SlQuest *quest = &self->quest;
    const SlShareMeter *meter = quest->crew.meter;
    if (quest->is_referred || sl_run_is_cancelled(quest->run))
        return false;
    if (sl_quest_is_met(quest)) /* a cover may be as small */
        return quest->best->count > 0 && quest->run->share < SL_WHOLE_SHARE &&
               sl_problem_count_circles(quest->run->problem) <= quest->best->count &&
               (is_over(self) || (quest->run->iteration > WARM_UP_ROUNDS &&
                                  (isinf(meter->radius) || quest->best->count <= FEW_GUARDS)));
    if (self->idle_rounds > 1 && quest->best->count < quest->most) /* more guards do not help */
        return true;
    return (quest->allowed == 0 && quest->best_unseen <= 2 * NEARLY_NOTHING * meter->whole) ||
           (is_over(self) && quest->best_unseen <= LITTLE * meter->whole);
}

static void refer(Search *self) {
    SlQuest *quest = &self->quest;
    sl_run_enter(quest->run, SL_PHASE_SET_COVER);
    if (!sl_refer_quest(quest))
        return;
    show(self, quest->run->share == SL_WHOLE_SHARE ? LINE_COVER : LINE_BEST);
    if (!quest->is_settled)
        drop_guards(self);
    self->idle_rounds = 0;
}

static void start(Search *self) {
    SlQuest *quest = &self->quest;
    const SlRun *run = quest->run;
    const double share = (double)quest->wanted / SL_WHOLE_SHARE;
    const double guess = share * fmax(1.5 * sl_problem_count_circles(run->problem),
                                      run->scope->mesh->vertex_count / 16.0);
    self->first_count = (int)MIN(guess + 1, quest->most);
    if (run->old_guards != NULL) {
        sl_crew_set_points(&quest->crew, run->old_guards);
        sl_crew_thin(&quest->crew, quest->most, quest->allowed);
        offer(self);
        drop_guards(self);
    } else {
        sl_crew_sow(&quest->crew, share, quest->most);
    }
}

/* Guards that see no more than is wanted are free to stand where they see most. */
static void tidy_best(Search *self) {
    SlQuest *quest = &self->quest;
    SlCrew *crew = &quest->crew;
    slide_guards(self, 0.02);
    const double unseen = sl_crew_get_unseen(crew);
    const double spare =
        TIDY_LOSS * sl_crew_find_stake(crew, unseen) + 1e-9 * (crew->meter->whole - unseen);
    const bool is_met = sl_quest_is_met(quest);
    if (!is_met)
        sl_crew_thin(crew, crew->count, unseen + 1e-9 * (crew->meter->whole - unseen));
    sl_shorten_guards(crew, is_met ? MIN(quest->allowed - unseen, 100 * spare) : 10 * spare);
    const int share = sl_share_meter_prove(crew->meter);
    if (!is_met || share >= quest->wanted)
        sl_quest_keep(quest, share);
    sl_crew_set(crew, quest->best);
}

static void finish(Search *self) {
    SlQuest *quest = &self->quest;
    SlRun *run = quest->run;
    sl_run_enter(run, SL_PHASE_COVERAGE);
    sl_crew_set(&quest->crew, quest->best);
    if (run->share < SL_WHOLE_SHARE && !sl_run_is_cancelled(run))
        tidy_best(self);
    run->area_curve = sl_order_guards(&quest->crew);
    if (run->area_curve != NULL)
        sl_run_replace(&run->cover, sl_crew_dup_points(&quest->crew));
    if (!sl_quest_is_met(quest))
        run->unseeable = g_steal_pointer(&quest->unseeable);
}

static bool solve(SlRun *run, G_GNUC_UNUSED GError **error) {
    Search search = {.least_unseen = HUGE_VAL};
    sl_run_enter(run, SL_PHASE_COVERAGE);
    sl_quest_init(&search.quest, run);
    search.board = sl_board_new(&search.quest.crew);
    if (!is_over(&search))
        start(&search);
    for (int round = 1;; round++) {
        if (wants_referral(&search))
            refer(&search);
        if (is_over(&search))
            break;
        run->iteration = round;
        play_round(&search);
    }
    finish(&search);
    sl_board_free(search.board);
    sl_quest_clear(&search.quest);
    return true;
}

const SlProcedure sl_share_procedure = {solve, lines, G_N_ELEMENTS(lines)};
