/* Proofs by multipliers, cuts and branches. Each set has an unknown x, which is 1 if the supposed
 * cover uses it and else 0. */
#include "checker/certificate/part-claim.h"

#include <glib/gi18n-lib.h>

/* No coefficient exceeds its demand, a multiplier is below 2^60, and a line has at most 2^27
 * numbers. So a sum's demand and each of its loads are below 2^107. */
__extension__ typedef __int128 Wide;

enum {
    MOST_DEMAND = 1 << 20
};

typedef struct {
    int set, coefficient;
} Term;

/* The sum of coefficient * x is at least `demand`, in the case where it was made and all within. */
typedef struct {
    int demand; /* 0 once it is forgotten */
    int count;
    Term *terms;
} Inequality;

/* The covers that use one of a branch's sets. */
typedef struct {
    int first_inequality; /* the branch's own */
    int first_ban;
    SlIntVector sets;
} Case;

typedef struct {
    const SlClaim *claim;
    const SlCertificateLine *line;
    SL_VECTOR(Inequality) inequalities;
    SlIntVector in_scope; /* the inequalities made in the open cases, ascending */
    SL_VECTOR(Case) cases;
    bool *is_banned; /* per set: its x is 0 in the present case */
    SlIntVector bans;
    Wide *loads;        /* per set: what the present line has added up; else 0 */
    SlIntVector loaded; /* the sets where that is not 0 */
    gint64 bytes;
    bool is_proven;
    GCancellable *cancellable;
} Checker;

static Inequality *get_inequality(const Checker *self, int index) {
    g_assert(index >= 0 && index < self->inequalities.count && self->inequalities.items != NULL);
    return &self->inequalities.items[index];
}

static void forget(Checker *self, int index) {
    Inequality *inequality = get_inequality(self, index);
    self->bytes -= inequality->count * (gint64)sizeof(Term);
    g_free(inequality->terms);
    *inequality = (Inequality){0};
}

static void clear_checker(Checker *self) {
    for (int i = 0; i < self->inequalities.count; i++)
        forget(self, i);
    for (int i = 0; i < self->cases.count; i++)
        SL_VECTOR_CLEAR(self->cases.items[i].sets);
    SL_VECTOR_CLEAR(self->inequalities);
    SL_VECTOR_CLEAR(self->in_scope);
    SL_VECTOR_CLEAR(self->cases);
    SL_VECTOR_CLEAR(self->bans);
    SL_VECTOR_CLEAR(self->loaded);
    g_free(self->is_banned);
    g_free(self->loads);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Checker, clear_checker)

/* Returns the terms to fill in. */
static Term *add_inequality(Checker *self, int demand, int count) {
    Term *terms = g_new(Term, count);
    SL_VECTOR_PUSH(self->in_scope, self->inequalities.count);
    SL_VECTOR_PUSH(self->inequalities, (Inequality){demand, count, terms});
    self->bytes += count * (gint64)sizeof(Term) + (gint64)sizeof(Inequality);
    return terms;
}

static void require_one_of(Checker *self, const SlIntVector *sets) {
    Term *terms = add_inequality(self, 1, sets->count);
    for (int i = 0; i < sets->count; i++)
        terms[i] = (Term){sets->items[i], 1};
}

static void ban(Checker *self, int set) {
    if (!self->is_banned[set])
        SL_VECTOR_PUSH(self->bans, set);
    self->is_banned[set] = true;
}

static void clear_loads(Checker *self) {
    while (self->loaded.count > 0)
        self->loads[SL_VECTOR_POP(self->loaded)] = 0;
}

/* Adds a positive multiple of the inequality that the line names at `place` to the loads and to
 * `demand`. Banned sets drop out, since their x is 0. */
static bool add_multiple(Checker *self, int place, gint64 multiplier, Wide *demand,
                         GError **error) {
    if (!sl_certificate_line_check_value(self->line, place, self->inequalities.count, error) ||
        g_cancellable_set_error_if_cancelled(self->cancellable, error))
        return false;
    const int number = (int)self->line->values.items[place];
    const Inequality *inequality = get_inequality(self, number - 1);
    if (inequality->demand == 0)
        return sl_certificate_line_fail(self->line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("inequality %d is forgotten, or of a closed case"),
                                        number);
    *demand += (Wide)multiplier * inequality->demand;
    for (int i = 0; i < inequality->count; i++) {
        const Term term = inequality->terms[i];
        if (self->is_banned[term.set])
            continue;
        if (self->loads[term.set] == 0)
            SL_VECTOR_PUSH(self->loaded, term.set);
        self->loads[term.set] += (Wide)multiplier * term.coefficient;
    }
    return true;
}

/* Halves a sum. Rounding the coefficients up keeps it true, and makes its left side whole, so the
 * demand may be rounded up too. A set that meets the demand alone needs no larger coefficient. */
static bool follow_cut(Checker *self, GError **error) {
    Wide sum = 0;
    if (!sl_certificate_line_check_value(self->line, 0, self->inequalities.count, error))
        return false;
    for (int i = 0; i < self->line->values.count; i++)
        if (!add_multiple(self, i, 1, &sum, error))
            return false;
    const Wide demand = (sum + 1) / 2;
    if (demand > MOST_DEMAND)
        return sl_certificate_line_fail(self->line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                        _("a cut may demand at most %d"), MOST_DEMAND);
    Term *terms = add_inequality(self, (int)demand, self->loaded.count);
    for (int i = 0; i < self->loaded.count; i++) {
        const int set = self->loaded.items[i];
        terms[i] = (Term){set, (int)MIN((self->loads[set] + 1) / 2, demand)};
    }
    clear_loads(self);
    return true;
}

/* The line is a unit, then pairs of an inequality and its multiplier. Their sum is
 * sum(load * x) >= demand, so with cost = unit - load, unit * sum(x) >= demand + sum(cost * x).
 * No x exceeds 1, so the negative costs take away at most their sum. `room` is by how much
 * unit * sum(x) may exceed what is left, in a cover of fewer sets than claimed. */
static bool weigh(Checker *self, Wide *room, GError **error) {
    const SlCertificateLine *line = self->line;
    if (!sl_certificate_line_check_value(line, 0, G_MAXINT64, error))
        return false;
    const gint64 unit = line->values.items[0];
    Wide demand = 0;
    for (int i = 1; i < line->values.count; i += 2)
        if (!sl_certificate_line_check_value(line, i + 1, G_MAXINT64, error) ||
            !add_multiple(self, i, line->values.items[i + 1], &demand, error))
            return false;
    *room = (Wide)unit * (self->claim->bound - 1) - demand;
    /* With a unit of room nothing is banned or closed. Stopping there prevents an overflow. */
    for (int i = 0; i < self->loaded.count && *room < unit; i++)
        *room += MAX(self->loads[self->loaded.items[i]] - unit, 0);
    return true;
}

/* A set whose cost is positive and exceeds the room is in no such cover. If the room is negative
 * there is no such cover, and every set may go. */
static bool follow_ban(Checker *self, GError **error) {
    Wide room = 0;
    if (!weigh(self, &room, error))
        return false;
    for (int set = 0; set < self->claim->set_count; set++)
        if (MAX(self->line->values.items[0] - self->loads[set], 0) > room)
            ban(self, set);
    clear_loads(self);
    return true;
}

static bool follow_branch(Checker *self, GError **error) {
    if (!sl_certificate_line_check_ascending(self->line, self->claim->set_count, error))
        return false;
    Case opened = {self->inequalities.count, self->bans.count, {0}};
    for (int i = 0; i < self->line->values.count; i++)
        SL_VECTOR_PUSH(opened.sets, (int)self->line->values.items[i] - 1);
    SL_VECTOR_PUSH(self->cases, opened);
    require_one_of(self, &opened.sets);
    return true;
}

/* What was derived in the case goes with it. What remains are the covers with none of its sets. */
static void leave_case(Checker *self) {
    Case closed = SL_VECTOR_POP(self->cases);
    while (SL_VECTOR_LAST(self->in_scope) >= closed.first_inequality)
        forget(self, SL_VECTOR_POP(self->in_scope));
    while (self->bans.count > closed.first_ban)
        self->is_banned[SL_VECTOR_POP(self->bans)] = false;
    for (int i = 0; i < closed.sets.count; i++)
        ban(self, closed.sets.items[i]);
    SL_VECTOR_CLEAR(closed.sets);
}

static bool follow_close(Checker *self, GError **error) {
    Wide room = 0;
    if (!weigh(self, &room, error))
        return false;
    clear_loads(self);
    if (room >= 0)
        return sl_certificate_line_fail(self->line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("these multipliers do not prove a bound of %d"),
                                        self->claim->bound);
    if (self->cases.count > 0)
        leave_case(self);
    else
        self->is_proven = true;
    return true;
}

static bool follow_forget(Checker *self, GError **error) {
    for (int i = 0; i < self->line->values.count; i++) {
        if (!sl_certificate_line_check_value(self->line, i, self->inequalities.count, error))
            return false;
        forget(self, (int)self->line->values.items[i] - 1);
    }
    return true;
}

static bool follow(Checker *self, GError **error) {
    if (sl_certificate_line_is(self->line, "cut"))
        return follow_cut(self, error);
    if (sl_certificate_line_is(self->line, "ban"))
        return follow_ban(self, error);
    if (sl_certificate_line_is(self->line, "branch"))
        return follow_branch(self, error);
    if (sl_certificate_line_is(self->line, "close"))
        return follow_close(self, error);
    if (sl_certificate_line_is(self->line, "forget"))
        return follow_forget(self, error);
    return sl_certificate_line_fail(
        self->line, SL_CERTIFICATE_ERROR_MALFORMED, error,
        _("a case is still open; expected 'cut', 'ban', 'branch', 'close' or 'forget'"));
}

bool sl_claim_check_by_inequalities(const SlClaim *claim, SlCertificateLine *line,
                                    GCancellable *cancellable, GError **error) {
    g_auto(Checker) checker = {claim, line, .is_banned = g_new0(bool, claim->set_count + 1),
                               .loads = g_new0(Wide, claim->set_count + 1),
                               .cancellable = cancellable};
    for (int witness = 0; witness < claim->witness_count; witness++)
        require_one_of(&checker, &claim->holders[witness]);
    while (follow(&checker, error)) {
        if (checker.is_proven)
            return true;
        if (!sl_certificate_line_check_memory(line, checker.bytes, error) ||
            !sl_certificate_line_advance(line, cancellable, error))
            break;
    }
    return false;
}
