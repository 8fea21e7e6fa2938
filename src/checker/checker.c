#include "checker/checker.h"

#include "checker/seen-sets.h"
#include "checker/seen-share.h"
#include "checker/unseen.h"
#include "checker/witness-bound.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const SlStatement *statement;
    SlGround *ground;
    const SlEyesight *installed;
    SlVerdict *verdict;
    GError *error;
} Checker;

static bool check_guards(Checker *self) {
    const SlGuardKind kind = self->statement->problem->kind;
    for (int i = 0; i < self->statement->guards->count; i++) {
        const SlPoint *guard = self->statement->guards->items[i];
        const SlWhere where = sl_triangulation_locate(self->ground->floor, guard, NULL);
        if (where == SL_WHERE_OUTSIDE)
            return sl_reject(self->verdict, SL_VERDICT_GUARD_OUTSIDE, guard, 0);
        if (kind == SL_GUARDS_VERTEX && where != SL_WHERE_VERTEX)
            return sl_reject(self->verdict, SL_VERDICT_GUARD_OFF_VERTEX, guard, 0);
        if (kind == SL_GUARDS_WALL && where == SL_WHERE_INSIDE)
            return sl_reject(self->verdict, SL_VERDICT_GUARD_OFF_WALL, guard, 0);
        if (sl_ground_bars(self->ground, guard))
            return sl_reject(self->verdict, SL_VERDICT_GUARD_IN_ZONE, guard, 0);
    }
    return true;
}

/* In whole billionths, rounded down. */
static int estimate_share(const SlEyesight *sight, SlEstimate way) {
    mpq_t share;
    mpq_init(share);
    sl_estimate_seen_share(share, sight, way);
    const int whole = (int)mpq_get_d(share);
    mpq_clear(share);
    return whole;
}

static bool check_seen(Checker *self) {
    const SlStatement *statement = self->statement;
    g_autoptr(SlPointList) guards = sl_point_list_copy(statement->guards);
    const SlPointList *installed = statement->problem->terms->installed;
    for (int i = 0; i < installed->count; i++)
        sl_point_list_add(guards, installed->items[i]);
    g_autoptr(SlEyesight) sight = sl_eyesight_new(self->ground, guards);
    if (statement->share < SL_WHOLE_SHARE) {
        const int proven = estimate_share(sight, SL_ESTIMATE_LOW);
        return proven >= statement->share ||
               sl_reject(self->verdict, SL_VERDICT_SHARE_UNPROVEN, NULL, proven);
    }
    g_autoptr(SlPoint) unseen = sl_dup_unseen_point(sight);
    return unseen == NULL || sl_reject(self->verdict, SL_VERDICT_UNSEEN, unseen, 0);
}

static bool is_seen_by_installed(const Checker *self, const SlPoint *point) {
    if (self->installed->eye_count == 0)
        return false;
    g_auto(SlIntVector) eyes = sl_eyesight_list_eyes(self->installed, point);
    return eyes.count > 0;
}

static void note_seer(G_GNUC_UNUSED const SlIntVector *eyes, gpointer is_seen) {
    *(bool *)is_seen = true;
}

static bool check_unseeable(Checker *self) {
    const SlPoint *point = self->statement->unseeable;
    if (point == NULL)
        return true;
    if (!sl_ground_is_target(self->ground, point))
        return sl_reject(self->verdict, SL_VERDICT_UNSEEABLE_NOT_TARGET, point, 0);
    g_autoptr(SlPointList) points = sl_point_list_new();
    sl_point_list_add(points, point);
    bool is_seen = is_seen_by_installed(self, point);
    sl_walk_seen_sets(self->ground, points, note_seer, &is_seen);
    return !is_seen || sl_reject(self->verdict, SL_VERDICT_UNSEEABLE_SEEN, point, 0);
}

static bool check_cover(Checker *self) {
    return check_seen(self) && check_unseeable(self);
}

static bool check_witnesses(Checker *self) {
    for (int i = 0; i < self->statement->witnesses->count; i++) {
        const SlPoint *witness = self->statement->witnesses->items[i];
        if (!sl_ground_is_target(self->ground, witness)) {
            const SlWhere where = sl_triangulation_locate(self->ground->floor, witness, NULL);
            return sl_reject(self->verdict,
                             where == SL_WHERE_OUTSIDE ? SL_VERDICT_WITNESS_OUTSIDE
                                                       : SL_VERDICT_WITNESS_NOT_TARGET,
                             witness, 0);
        }
        if (is_seen_by_installed(self, witness))
            return sl_reject(self->verdict, SL_VERDICT_WITNESS_SEEN, witness, 0);
    }
    return true;
}

/* 1 if the installed guards fall short, else 0. */
static int bound_by_shortfall(const Checker *self) {
    if (self->statement->wanted_share < SL_WHOLE_SHARE)
        return estimate_share(self->installed, SL_ESTIMATE_HIGH) < self->statement->wanted_share;
    g_autoptr(SlPoint) unseen = sl_dup_unseen_point(self->installed);
    return unseen != NULL;
}

/* No guard sees more of the floor than its disc has, and π is under 3.141592654. */
static int bound_by_area(const Checker *self) {
    const SlProblem *problem = self->statement->problem;
    if (self->ground->disc == NULL || problem->target != SL_TARGET_FLOOR)
        return 0;
    mpq_t discs;
    mpq_init(discs);
    sl_estimate_target(discs, self->ground, SL_ESTIMATE_LOW);
    mpq_div(discs, discs, problem->terms->range);
    mpq_div(discs, discs, problem->terms->range);
    mpz_ptr count = mpq_numref(discs);
    mpz_mul_ui(count, count, self->statement->wanted_share);
    mpz_mul_ui(mpq_denref(discs), mpq_denref(discs), 3141592654U);
    mpz_cdiv_q(count, count, mpq_denref(discs));
    const int bound = mpz_fits_sint_p(count) ? (int)mpz_get_si(count) : G_MAXINT;
    mpq_clear(discs);
    return bound - problem->terms->installed->count;
}

static SlCertificate *read_certificate(Checker *self, GBytes *text) {
    gsize length = 0;
    const char *letters = g_bytes_get_data(text, &length);
    return sl_certificate_check(length > 0 ? letters : "", length,
                                self->statement->witnesses->count, self->ground->cancellable,
                                &self->error);
}

static SlCertificate *find_certificate(Checker *self) {
    const SlStatement *statement = self->statement;
    self->verdict->has_searched = true;
    g_autoptr(GBytes) text =
        statement->search(self->ground, statement->witnesses, statement->lower_bound, &self->error);
    return text != NULL ? read_certificate(self, text) : NULL;
}

static bool check_bound(Checker *self) {
    const SlStatement *statement = self->statement;
    if (!check_witnesses(self))
        return false;
    g_autoptr(SlCertificate) certificate =
        statement->certificate != NULL ? read_certificate(self, statement->certificate) : NULL;
    if (self->error != NULL)
        return false;
    if (statement->lower_bound <= 0)
        return true;
    const int by_area = bound_by_area(self);
    const int proven = by_area > 0 ? by_area : bound_by_shortfall(self);
    if (proven >= statement->lower_bound)
        return true;
    /* Witnesses say nothing about seeing only a share. */
    if (statement->wanted_share < SL_WHOLE_SHARE)
        return sl_reject(self->verdict, SL_VERDICT_BOUND_UNPROVEN, NULL, proven);
    if (certificate == NULL)
        certificate = find_certificate(self);
    return certificate != NULL &&
           sl_check_witness_bound(self->ground, statement, certificate, self->verdict);
}

bool sl_check_statement(const SlStatement *statement, SlVerdict *verdict, GCancellable *cancellable,
                        GError **error) {
    static bool (*const checks[SL_CHECK_COUNT])(Checker *) = {
        [SL_CHECK_GUARDS] = check_guards,
        [SL_CHECK_COVER] = check_cover,
        [SL_CHECK_BOUND] = check_bound,
    };
    *verdict = (SlVerdict){.kind = SL_VERDICT_ACCEPTED, .reached = SL_CHECK_GUARDS};
    g_autoptr(SlGround) ground = sl_ground_new(statement->problem, cancellable);
    if (ground == NULL) {
        g_set_error_literal(
            error, G_IO_ERROR, G_IO_ERROR_FAILED,
            _("the checker cannot cut this gallery into triangles, which is a bug"));
        return false;
    }
    g_autoptr(SlEyesight) installed = sl_eyesight_new(ground, statement->problem->terms->installed);
    Checker self = {statement, ground, installed, verdict, NULL};
    while (verdict->reached < SL_CHECK_COUNT && checks[verdict->reached](&self) &&
           !g_cancellable_is_cancelled(cancellable))
        verdict->reached++;
    if (self.error != NULL) {
        g_propagate_error(error, self.error);
        return false;
    }
    /* A check that was cut short has neither passed nor failed. */
    return verdict->reached == SL_CHECK_COUNT ||
           !g_cancellable_set_error_if_cancelled(cancellable, error);
}
