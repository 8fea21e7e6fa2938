/* Proofs for a few sets. A cover of fewer sets than claimed fills one seat less than the claim,
 * with repeats if need be. Each seat has a domain: the sets that may fill it in the present case.
 */
#include "checker/certificate/part-claim.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum {
    MOST_SEATS = 8
};

typedef struct {
    SlIntVector sets; /* ascending */
    guint64 *reach;   /* the witnesses that some of them hold, as bits */
} Domain;

typedef struct {
    Domain seats[MOST_SEATS];
} Case;

typedef struct {
    const SlClaim *claim;
    const SlCertificateLine *line;
    int seat_count;
    int words;             /* of a bit for each witness */
    guint64 *sets;         /* so many words each; the bits beyond the last witness are set */
    SL_VECTOR(Case) cases; /* all that are open; the last is the present one */
    gint64 bytes;
    GCancellable *cancellable;
} Checker;

static const guint64 *bits_of(const Checker *self, int set) {
    return self->sets + (gsize)set * self->words;
}

static gint64 count_bytes(const Checker *self, const Domain *domain) {
    return domain->sets.capacity * (gint64)sizeof(int) + self->words * (gint64)sizeof(guint64);
}

static Domain copy_domain(Checker *self, const Domain *source) {
    const int count = source->sets.count;
    const Domain copy = {{g_memdup2(source->sets.items, count * sizeof(int)), count, count},
                         g_memdup2(source->reach, self->words * sizeof(guint64))};
    self->bytes += count_bytes(self, &copy);
    return copy;
}

static void drop_case(Checker *self) {
    Case *last = &SL_VECTOR_POP(self->cases);
    for (int seat = 0; seat < self->seat_count; seat++) {
        self->bytes -= count_bytes(self, &last->seats[seat]);
        SL_VECTOR_CLEAR(last->seats[seat].sets);
        g_free(last->seats[seat].reach);
    }
}

static void clear_checker(Checker *self) {
    while (self->cases.count > 0)
        drop_case(self);
    SL_VECTOR_CLEAR(self->cases);
    g_free(self->sets);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Checker, clear_checker)

static void find_reach(const Checker *self, Domain *domain) {
    const int words = self->words;
    guint64 *restrict reach = domain->reach;
    memset(reach, 0, words * sizeof *reach);
    for (int i = 0; i < domain->sets.count; i++) {
        const guint64 *bits = bits_of(self, domain->sets.items[i]);
        for (int word = 0; word < words; word++)
            reach[word] |= bits[word];
    }
}

/* Keeps the sets that hold, of the witnesses `mask` in one word, just those in `held`. */
static void keep_sets(const Checker *self, Domain *domain, int word, guint64 mask, guint64 held) {
    int count = 0;
    for (int i = 0; i < domain->sets.count; i++) {
        const int set = domain->sets.items[count] = domain->sets.items[i];
        count += (bits_of(self, set)[word] & mask) == held;
    }
    domain->sets.count = count;
}

/* A seat must hold the witnesses that no other seat can. Returns whether its domain shrank. */
static bool narrow(const Checker *self, Case *present, int seat) {
    Domain *domain = &present->seats[seat];
    const int count_before = domain->sets.count;
    for (int word = 0; word < self->words; word++) {
        guint64 others = 0;
        for (int other = 0; other < self->seat_count; other++)
            others |= other != seat ? present->seats[other].reach[word] : 0;
        if (~others != 0)
            keep_sets(self, domain, word, ~others, ~others);
    }
    if (domain->sets.count == count_before)
        return false;
    find_reach(self, domain);
    return true;
}

/* Narrows the seats until none shrinks. Returns whether one has no set left: a contradiction. */
static bool settle(const Checker *self, Case *present) {
    for (int seat = 0, unchanged = 0;
         unchanged < self->seat_count && !g_cancellable_is_cancelled(self->cancellable);
         seat = (seat + 1) % self->seat_count) {
        unchanged = narrow(self, present, seat) ? 1 : unchanged + 1;
        if (present->seats[seat].sets.count == 0)
            return true;
    }
    return false;
}

static bool are_equal(const SlIntVector *a, const SlIntVector *b) {
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->items, b->items, a->count * sizeof(int)) == 0);
}

/* Opens the case that the seat holds the witness. The present case will go on once that is closed,
 * so there the seat does not. Nor does a seat with an equal domain, or the two could swap sets. */
static bool follow_split(Checker *self, GError **error) {
    const SlCertificateLine *line = self->line;
    if (!sl_certificate_line_expect(line, "split", 2, error) ||
        !sl_certificate_line_check_value(line, 0, self->seat_count, error) ||
        !sl_certificate_line_check_value(line, 1, self->claim->witness_count, error))
        return false;
    const int seat = (int)line->values.items[0] - 1;
    const int witness = (int)line->values.items[1] - 1;
    const guint64 bit = G_GUINT64_CONSTANT(1) << witness % 64;
    Case *present = &SL_VECTOR_LAST(self->cases);
    settle(self, present);
    Case opened = {0};
    for (int other = 0; other < self->seat_count; other++)
        opened.seats[other] = copy_domain(self, &present->seats[other]);
    for (int other = 0; other < self->seat_count; other++) {
        if (!are_equal(&opened.seats[other].sets, &opened.seats[seat].sets))
            continue;
        keep_sets(self, &present->seats[other], witness / 64, bit, 0);
        find_reach(self, &present->seats[other]);
    }
    keep_sets(self, &opened.seats[seat], witness / 64, bit, bit);
    find_reach(self, &opened.seats[seat]);
    SL_VECTOR_PUSH(self->cases, opened);
    return true;
}

static bool follow_close(Checker *self, GError **error) {
    if (!sl_certificate_line_expect(self->line, "close", 0, error))
        return false;
    if (!settle(self, &SL_VECTOR_LAST(self->cases)))
        return !g_cancellable_set_error_if_cancelled(self->cancellable, error) &&
               sl_certificate_line_fail(self->line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("every seat still has a set to fill it"));
    drop_case(self);
    return true;
}

static bool follow(Checker *self, GError **error) {
    if (sl_certificate_line_is(self->line, "split"))
        return follow_split(self, error);
    if (sl_certificate_line_is(self->line, "close"))
        return follow_close(self, error);
    return sl_certificate_line_fail(self->line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                    _("a case is still open; expected 'split' or 'close'"));
}

static void open_first_case(Checker *self) {
    const SlClaim *claim = self->claim;
    self->sets = g_new0(guint64, (gsize)claim->set_count * self->words + 1);
    for (int witness = 0; witness < claim->witness_count; witness++)
        for (int i = 0; i < claim->holders[witness].count; i++)
            self->sets[(gsize)claim->holders[witness].items[i] * self->words + witness / 64] |=
                G_GUINT64_CONSTANT(1) << witness % 64;
    g_autofree guint64 *reach = g_new0(guint64, self->words);
    Domain all = {.reach = reach};
    for (int set = 0; set < claim->set_count; set++) {
        self->sets[(gsize)(set + 1) * self->words - 1] |= G_MAXUINT64 << claim->witness_count % 64;
        SL_VECTOR_PUSH(all.sets, set);
    }
    find_reach(self, &all);
    Case first = {0};
    for (int seat = 0; seat < self->seat_count; seat++)
        first.seats[seat] = copy_domain(self, &all);
    SL_VECTOR_PUSH(self->cases, first);
    SL_VECTOR_CLEAR(all.sets);
}

bool sl_claim_check_by_seats(const SlClaim *claim, SlCertificateLine *line,
                             GCancellable *cancellable, GError **error) {
    if (!sl_certificate_line_expect(line, "seats", 1, error) ||
        !sl_certificate_line_check_value(line, 0, MOST_SEATS, error))
        return false;
    g_auto(Checker) checker = {claim, line, (int)line->values.items[0],
                               claim->witness_count / 64 + 1, .cancellable = cancellable};
    if (checker.seat_count != claim->bound - 1)
        return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("the seats must be one fewer than the claim of %d"),
                                        claim->bound);
    checker.bytes = (gint64)claim->set_count * checker.words * (gint64)sizeof(guint64);
    if (!sl_certificate_line_check_memory(line, checker.bytes, error))
        return false;
    open_first_case(&checker);
    while (checker.cases.count > 0) {
        const gint64 bytes = checker.bytes + checker.cases.capacity * (gint64)sizeof(Case);
        if (!sl_certificate_line_check_memory(line, bytes, error) ||
            !sl_certificate_line_advance(line, cancellable, error) || !follow(&checker, error))
            return false;
    }
    return true;
}
