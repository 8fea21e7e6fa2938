#include "solver/share/quest.h"

#include "problem/share.h"

/* No guard, installed or new, sees more floor than its circle holds. The quotient is off by far
 * less than is taken from it, which lets a checker confirm it with eight digits of pi. */
static int count_circles(const SlQuest *self) {
    const SlShareMeter *meter = self->crew.meter;
    if (self->run->problem->target != SL_TARGET_FLOOR)
        return 0;
    const double area = (meter->whole - meter->whole_error) * self->wanted / SL_WHOLE_SHARE;
    const double circles = area / (G_PI * meter->radius * meter->radius) * (1 - 1e-7);
    return (int)ceil(CLAMP(circles, 0, G_MAXINT / 2)) - meter->scope->installed->count;
}

static int find_bound(const SlQuest *self) {
    SlShareMeter *meter = self->crew.meter;
    const bool needs_one = meter->scope->installed->count == 0
                               ? meter->pieces.count > 0
                               : sl_share_meter_falls_short(meter, self->wanted);
    const int circles = count_circles(self);
    return MAX(circles, needs_one ? 1 : 0);
}

/* A proof gives away just over half a step, and rounds down. */
static double find_allowed(const SlQuest *self) {
    const double steps = ceil((double)self->wanted / SL_SHARE_STEP) + 0.7;
    return self->crew.meter->whole * MAX(1 - steps * SL_SHARE_STEP / SL_WHOLE_SHARE, 0);
}

void sl_quest_init(SlQuest *quest, SlRun *run) {
    *quest = (SlQuest){
        .run = run,
        .wanted = run->options.share > 0 ? run->options.share : SL_WHOLE_SHARE,
        .most = run->options.max_guards > 0 ? run->options.max_guards : G_MAXINT,
    };
    sl_crew_init(&quest->crew, run->problem, run->scope, run->options.seed, run->cancellable);
    quest->allowed = find_allowed(quest);
    quest->bound = find_bound(quest);
    sl_quest_keep(quest, sl_share_meter_prove(quest->crew.meter));
}

void sl_quest_clear(SlQuest *quest) {
    sl_view_list_free(quest->best);
    g_clear_pointer(&quest->unseeable, sl_point_unref);
    sl_crew_clear(&quest->crew);
}

void sl_quest_keep(SlQuest *quest, int share) {
    SlRun *run = quest->run;
    sl_view_list_free(quest->best);
    quest->best = sl_crew_dup_views(&quest->crew);
    quest->best_unseen = sl_crew_get_unseen(&quest->crew);
    sl_run_replace(&run->cover, sl_crew_dup_points(&quest->crew));
    run->share = share;
    run->lower_bound = MIN(quest->bound, run->cover->count);
}

static bool is_better(const SlQuest *self, int share, double unseen) {
    const int count = self->crew.count;
    if (share >= self->wanted && !sl_quest_is_met(self))
        return true;
    if (sl_quest_is_met(self))
        return share >= self->wanted &&
               (count != self->best->count ? count < self->best->count : share > self->run->share);
    const double noise = 1e-9 * (self->crew.meter->whole - unseen);
    return unseen < self->best_unseen + (count < self->best->count ? noise : -noise);
}

bool sl_quest_offer(SlQuest *quest) {
    const double unseen = sl_crew_get_unseen(&quest->crew);
    if (quest->crew.count > quest->most || (sl_quest_is_met(quest) && unseen > quest->allowed))
        return false;
    const int share = sl_share_meter_prove(quest->crew.meter);
    if (!is_better(quest, share, unseen))
        return false;
    sl_quest_keep(quest, share);
    return true;
}
