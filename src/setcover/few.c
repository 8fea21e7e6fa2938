/* Each seat of the cover has a domain: the columns that may still fill it. The search splits a
 * domain into the columns that hold some row and those that do not. A row that only one domain can
 * hold narrows that domain at once, and a row that none can hold ends the branch. It splits on the
 * rows that have ended most branches (Boussemart, Hemery, Lecoutre and Sais 2004). */
#include "setcover/few.h"

#include <string.h>

/* 256 rows, as bits. The compiler makes the best vector instructions of it that the target has. */
typedef guint64 Block __attribute__((vector_size(32), aligned(8)));

enum {
    BLOCK_WORDS = sizeof(Block) / sizeof(guint64),
    REPORT_WORK = 1000000,
    MOST_DEPTH = 2000, /* of the recursion */
};

/* A split on a row that three seats can hold narrows less than one on a row that two can. */
static const double LOOSE_ROW_SCORE = 0.1;

typedef struct {
    int start, count; /* in the seat's own order of the columns */
    int summary; /* where its two row sets stand: those that some column holds, and that all do */
    int twin;    /* seats with the same number have the same domain */
} Domain;

typedef struct {
    Domain seats[SL_FEW];
} Node;

typedef struct {
    int seat_count;
    int words;        /* of a row set */
    guint64 *columns; /* row sets; the bits beyond the last row are set */
    int *orders[SL_FEW];
    SL_VECTOR(guint64) summaries; /* a stack */
    guint64 *wanted;              /* scratch: a row set */
    double *blame;                /* per row */

    gint64 work; /* not yet reported */
    gint64 spent, allowance;
    double progress; /* the share of the tree that is closed, if each split halves it */
    SlWorkMeter meter;
    GCancellable *cancellable;
    bool has_given_up;
    SlIntVector *cover;
    SlTranscript *transcript;
} Search;

static const guint64 *column_of(const Search *self, int column) {
    return self->columns + (gsize)column * self->words;
}

static bool has_row(const guint64 *set, int row) {
    return set[row / 64] >> (row % 64) & 1;
}

static void summarize(Search *self, int seat, Domain *domain) {
    const int words = self->words;
    domain->summary = self->summaries.count;
    SL_VECTOR_RESERVE(self->summaries, domain->summary + 2 * words);
    self->summaries.count += 2 * words;
    guint64 *summary = self->summaries.items + domain->summary;
    const int *columns = self->orders[seat] + domain->start;
    for (int word = 0; word < words; word += BLOCK_WORDS) {
        Block some = {0}, all = ~some;
        for (int i = 0; i < domain->count; i++) {
            const Block block = *(const Block *)(column_of(self, columns[i]) + word);
            some |= block;
            all &= block;
        }
        *(Block *)(summary + word) = some;
        *(Block *)(summary + words + word) = all;
    }
    self->work += 20 + (gint64)domain->count * words / 3;
}

/* Moves the domain's columns that hold all of `bits` in one word to its front, and counts them. */
static int partition(Search *self, int seat, Domain domain, int word, guint64 bits) {
    int *columns = self->orders[seat] + domain.start;
    int count = 0;
    for (int i = 0; i < domain.count; i++) {
        const int column = columns[i];
        columns[i] = columns[count];
        columns[count] = column;
        count += (column_of(self, column)[word] & bits) == bits;
    }
    self->work += 10 + domain.count;
    return count;
}

static void blame_rows(Search *self, int word, guint64 bits) {
    const double share = 1.0 / __builtin_popcountll(bits);
    for (; bits != 0; bits &= bits - 1)
        self->blame[64 * word + __builtin_ctzll(bits)] += share;
}

/* Of one word of rows: those that at least one, two and three seats can hold, and one surely does.
 */
typedef struct {
    guint64 once, twice, thrice, sure;
} Tally;

static Tally tally(const Search *self, const Node *node, int word) {
    Tally result = {0};
    for (int seat = 0; seat < self->seat_count; seat++) {
        const guint64 *summary = self->summaries.items + node->seats[seat].summary + word;
        result.thrice |= result.twice & *summary;
        result.twice |= result.once & *summary;
        result.once |= *summary;
        result.sure |= summary[self->words];
    }
    return result;
}

/* Narrows the domains until no row depends on one seat. Returns false if the node has no cover. */
static bool propagate(Search *self, Node *node) {
    for (;;) {
        bool is_settled = true;
        self->work += 2 * (gint64)self->words * self->seat_count;
        for (int word = 0; word < self->words; word++) {
            const Tally rows = tally(self, node, word);
            if (~rows.once != 0) {
                blame_rows(self, word, ~rows.once);
                return false;
            }
            self->wanted[word] = ~rows.twice & ~rows.sure;
            is_settled &= self->wanted[word] == 0;
        }
        if (is_settled)
            return true;
        for (int seat = 0; seat < self->seat_count; seat++) {
            Domain *domain = &node->seats[seat];
            const int count_before = domain->count;
            for (int word = 0; word < self->words; word++) {
                const guint64 bits =
                    self->wanted[word] & self->summaries.items[domain->summary + word];
                if (bits != 0)
                    domain->count = partition(self, seat, *domain, word, bits);
                if (domain->count == 0) {
                    blame_rows(self, word, bits);
                    return false;
                }
            }
            if (domain->count < count_before)
                summarize(self, seat, domain);
        }
    }
}

/* A row that no seat surely holds, or SL_NONE. */
static int choose_row(Search *self, const Node *node) {
    int best = SL_NONE;
    double best_score = -1;
    for (int word = 0; word < self->words; word++) {
        const Tally rows = tally(self, node, word);
        for (guint64 bits = ~rows.sure; bits != 0; bits &= bits - 1) {
            const int bit = __builtin_ctzll(bits);
            const double score =
                self->blame[64 * word + bit] * (rows.thrice >> bit & 1 ? LOOSE_ROW_SCORE : 1);
            if (score > best_score) {
                best = 64 * word + bit;
                best_score = score;
            }
            self->work += 2;
        }
    }
    return best;
}

/* Of the seats that can hold the row, the one with the largest domain. */
static int choose_seat(const Search *self, const Node *node, int row) {
    int best = SL_NONE;
    for (int seat = 0; seat < self->seat_count; seat++)
        if (has_row(self->summaries.items + node->seats[seat].summary, row) &&
            (best == SL_NONE || node->seats[seat].count > node->seats[best].count))
            best = seat;
    return best;
}

static bool must_give_up(Search *self, int depth) {
    if (self->work >= REPORT_WORK) {
        sl_work_report(self->meter, self->work);
        self->spent += self->work;
        self->work = 0;
        self->has_given_up |= sl_work_is_in_vain(self->spent, self->progress, self->allowance) ||
                              g_cancellable_is_cancelled(self->cancellable);
    }
    self->has_given_up |= depth > MOST_DEPTH;
    return self->has_given_up;
}

/* If a seat that has twins need not hold the row, then by symmetry none of them holds it. Returns
 * false if that leaves them no column. */
static bool exclude_row(Search *self, Node *node, int seat, int row, int holder_count) {
    const int twin = node->seats[seat].twin;
    for (int other = 0; other < self->seat_count; other++) {
        Domain *domain = &node->seats[other];
        if (domain->twin != twin)
            continue;
        if (other != seat)
            partition(self, other, *domain, row / 64, G_GUINT64_CONSTANT(1) << row % 64);
        domain->start += holder_count;
        domain->count -= holder_count;
        if (domain->count == 0)
            return false;
        summarize(self, other, domain);
    }
    return true;
}

/* Returns whether it found a cover. */
static bool explore(Search *self, Node node, int depth, double share) {
    while (!must_give_up(self, depth) && propagate(self, &node)) {
        const int row = choose_row(self, &node);
        if (row == SL_NONE) {
            self->cover->count = 0;
            for (int seat = 0; seat < self->seat_count; seat++)
                SL_VECTOR_PUSH(*self->cover, self->orders[seat][node.seats[seat].start]);
            return true;
        }
        const int seat = choose_seat(self, &node, row);
        sl_transcript_add(self->transcript, SL_INFERENCE_SPLIT, (const int[]){seat, row}, 2);
        const int mark = self->summaries.count;
        const int holder_count =
            partition(self, seat, node.seats[seat], row / 64, G_GUINT64_CONSTANT(1) << row % 64);
        Node child = node;
        child.seats[seat].count = holder_count;
        child.seats[seat].twin = depth + 1;
        summarize(self, seat, &child.seats[seat]);
        share /= 2;
        if (explore(self, child, depth + 1, share))
            return true;
        self->summaries.count = mark;
        if (!exclude_row(self, &node, seat, row, holder_count))
            break;
    }
    sl_transcript_add(self->transcript, SL_INFERENCE_CLOSE, NULL, 0);
    self->progress += share;
    return false;
}

static void load_columns(Search *self, const SlMatrix *matrix) {
    for (int column = 0; column < matrix->column_count; column++) {
        guint64 *set = self->columns + (gsize)column * self->words;
        memset(set + matrix->row_count / 64, 0xff,
               (self->words - matrix->row_count / 64) * sizeof *set);
        set[matrix->row_count / 64] <<= matrix->row_count % 64;
        SL_FOR_ENTRIES (row, matrix, column) {
            set[*row / 64] |= G_GUINT64_CONSTANT(1) << *row % 64;
            self->blame[*row]++;
        }
    }
    for (int row = 0; row < matrix->row_count; row++)
        self->blame[row] = 1 / (1 + self->blame[row]);
    self->work += 2 * (gint64)sl_matrix_entry_count(matrix);
}

SlFewOutcome sl_find_few_columns(const SlMatrix *matrix, int count, gint64 allowance,
                                 SlWorkMeter meter, GCancellable *cancellable, SlIntVector *cover,
                                 SlTranscript *transcript) {
    const int words = (matrix->row_count / (64 * BLOCK_WORDS) + 1) * BLOCK_WORDS;
    g_autofree guint64 *columns = g_new0(guint64, (gsize)matrix->column_count * words);
    g_autofree guint64 *wanted = g_new0(guint64, words);
    g_autofree double *blame = g_new0(double, 64 * (gsize)words);
    g_autofree int *orders = g_new0(int, (gsize)matrix->column_count *count);
    Search search = {count,          words,
                     columns,        .wanted = wanted,
                     .blame = blame, .allowance = allowance,
                     .meter = meter, .cancellable = cancellable,
                     .cover = cover, .transcript = transcript};
    sl_transcript_add(transcript, SL_INFERENCE_SEATS, &count, 1);
    load_columns(&search, matrix);
    Node root = {0};
    for (int seat = 0; seat < count; seat++) {
        search.orders[seat] = orders + (gsize)seat * matrix->column_count;
        for (int column = 0; column < matrix->column_count; column++)
            search.orders[seat][column] = column;
        root.seats[seat].count = matrix->column_count;
        summarize(&search, seat, &root.seats[seat]);
    }
    const bool has_cover = explore(&search, root, 0, 1);
    sl_work_report(meter, search.work);
    SL_VECTOR_CLEAR(search.summaries);
    return has_cover ? SL_FEW_COVER : search.has_given_up ? SL_FEW_UNDECIDED : SL_FEW_NO_COVER;
}
