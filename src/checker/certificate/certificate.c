/* Reads the parts of a certificate. No witness is in two parts and each set lies in one, so a cover
 * needs the sum of what the parts claim. */
#include "checker/certificate/part-claim.h"

#include <glib/gi18n-lib.h>

enum {
    VERSION = 1
};

/* Of the 64 sets from 64 * index on, those that hold a witness. */
typedef struct {
    int index;
    guint64 bits;
} Block;

typedef struct {
    bool is_used;
    SL_VECTOR(Block) blocks; /* ascending; the sets are numbered through all parts */
} Witness;

struct SlCertificate {
    int bound;
    int set_count;
    int witness_count;
    Witness *witnesses;
};

/* The part that is being read. */
typedef struct {
    SlIntVector witnesses; /* their numbers in the answer */
    SlIntVector *holders;
    int set_count;
} Part;

static void clear_part(Part *part) {
    for (int i = 0; part->holders != NULL && i < part->witnesses.count; i++)
        SL_VECTOR_CLEAR(part->holders[i]);
    g_free(part->holders);
    SL_VECTOR_CLEAR(part->witnesses);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Part, clear_part)

static bool read_witnesses(SlCertificate *self, const SlCertificateLine *line, Part *part,
                           GError **error) {
    if (!sl_certificate_line_check_value(line, 0, self->witness_count, error) ||
        !sl_certificate_line_check_ascending(line, self->witness_count, error))
        return false;
    for (int i = 0; i < line->values.count; i++) {
        const int witness = (int)line->values.items[i] - 1;
        if (self->witnesses[witness].is_used)
            return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_INVALID, error,
                                            _("witness %d is in two parts"), witness + 1);
        self->witnesses[witness].is_used = true;
        SL_VECTOR_PUSH(part->witnesses, witness);
    }
    part->holders = g_new0(SlIntVector, part->witnesses.count);
    return true;
}

static bool read_set(SlCertificate *self, const SlCertificateLine *line, Part *part,
                     GError **error) {
    /* Checking a set takes some tens of bytes, even if it is empty. */
    if (!sl_certificate_line_check_ascending(line, part->witnesses.count, error) ||
        !sl_certificate_line_check_memory(line, 32 * (gint64)self->set_count, error))
        return false;
    const int index = self->set_count / 64;
    for (int i = 0; i < line->values.count; i++) {
        const int member = (int)line->values.items[i] - 1;
        g_assert(member >= 0 && member < part->witnesses.count && part->holders != NULL);
        SL_VECTOR_PUSH(part->holders[member], part->set_count);
        Witness *witness = &self->witnesses[part->witnesses.items[member]];
        if (witness->blocks.count == 0 || SL_VECTOR_LAST(witness->blocks).index != index)
            SL_VECTOR_PUSH(witness->blocks, (Block){index, 0});
        SL_VECTOR_LAST(witness->blocks).bits |= G_GUINT64_CONSTANT(1) << self->set_count % 64;
    }
    part->set_count++;
    self->set_count++;
    return true;
}

/* Leaves `line` after the part. */
static bool check_part(SlCertificate *self, SlCertificateLine *line, GCancellable *cancellable,
                       GError **error) {
    g_auto(Part) part = {0};
    if (!read_witnesses(self, line, &part, error) ||
        !sl_certificate_line_advance(line, cancellable, error))
        return false;
    while (sl_certificate_line_is(line, "set"))
        if (!read_set(self, line, &part, error) ||
            !sl_certificate_line_advance(line, cancellable, error))
            return false;
    if (!sl_certificate_line_expect(line, "claim", 1, error) ||
        !sl_certificate_line_check_value(line, 0, G_MAXINT, error))
        return false;
    const SlClaim claim = {part.witnesses.count, part.set_count, part.holders,
                           (int)line->values.items[0]};
    if (claim.bound > claim.witness_count)
        return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("the claim exceeds the number of the part's witnesses"));
    if (!sl_certificate_line_advance(line, cancellable, error) ||
        !(sl_certificate_line_is(line, "seats")
              ? sl_claim_check_by_seats(&claim, line, cancellable, error)
              : sl_claim_check_by_inequalities(&claim, line, cancellable, error)))
        return false;
    self->bound += claim.bound;
    return sl_certificate_line_advance(line, cancellable, error);
}

/* Leaves `line` after the head. */
static bool check_head(const SlCertificate *self, SlCertificateLine *line,
                       GCancellable *cancellable, GError **error) {
    if (!sl_certificate_line_advance(line, NULL, NULL) ||
        !sl_certificate_line_expect(line, "sightline-certificate", 1, NULL))
        return sl_certificate_line_fail(
            line, SL_CERTIFICATE_ERROR_MALFORMED, error,
            _("this is no certificate; 'solve --certificate' writes one"));
    if (line->values.items[0] != VERSION)
        return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                        _("only certificates of version %d can be read"), VERSION);
    if (!sl_certificate_line_advance(line, cancellable, error) ||
        !sl_certificate_line_expect(line, "witnesses", 1, error))
        return false;
    if (line->values.items[0] != self->witness_count)
        return sl_certificate_line_fail(
            line, SL_CERTIFICATE_ERROR_INVALID, error,
            _("the certificate is for another answer, since this one’s number of witnesses is %d"),
            self->witness_count);
    return sl_certificate_line_advance(line, cancellable, error);
}

static bool check_lines(SlCertificate *self, SlCertificateLine *line, GCancellable *cancellable,
                        GError **error) {
    if (!check_head(self, line, cancellable, error))
        return false;
    while (sl_certificate_line_is(line, "part"))
        if (!check_part(self, line, cancellable, error))
            return false;
    if (!sl_certificate_line_expect(line, "total", 1, error))
        return false;
    if (line->values.items[0] != self->bound)
        return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_INVALID, error,
                                        _("the claims add up to %d"), self->bound);
    return sl_certificate_line_advance(line, cancellable, error) &&
           (sl_certificate_line_is(line, "") ||
            sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_MALFORMED, error,
                                     _("nothing may follow the total")));
}

SlCertificate *sl_certificate_check(const char *text, gsize length, int witness_count,
                                    GCancellable *cancellable, GError **error) {
    g_autoptr(SlCertificate) certificate = g_new0(SlCertificate, 1);
    certificate->witness_count = witness_count;
    certificate->witnesses = g_new0(Witness, witness_count);
    SlCertificateLine line = {.next = text, .end = length > 0 ? text + length : text};
    const bool holds = check_lines(certificate, &line, cancellable, error);
    SL_VECTOR_CLEAR(line.values);
    return holds ? g_steal_pointer(&certificate) : NULL;
}

void sl_certificate_free(SlCertificate *certificate) {
    if (certificate == NULL)
        return;
    for (int i = 0; i < certificate->witness_count; i++)
        SL_VECTOR_CLEAR(certificate->witnesses[i].blocks);
    g_free(certificate->witnesses);
    g_free(certificate);
}

int sl_certificate_get_bound(const SlCertificate *certificate) {
    return certificate->bound;
}

bool sl_certificate_uses_witness(const SlCertificate *certificate, int witness) {
    return certificate->witnesses[witness].is_used;
}

/* Which of a block's sets hold the witness. */
static guint64 find_bits(const Witness *witness, int index) {
    const Block *blocks = witness->blocks.items;
    int low = 0;
    for (int high = witness->blocks.count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (blocks[middle].index < index)
            low = middle + 1;
        else
            high = middle;
    }
    return low < witness->blocks.count && blocks[low].index == index ? blocks[low].bits : 0;
}

bool sl_certificate_allows(const SlCertificate *certificate, const int *witnesses, int count) {
    const Witness *rarest = NULL;
    for (int i = 0; i < count; i++) {
        const Witness *witness = &certificate->witnesses[witnesses[i]];
        if (witness->is_used && (rarest == NULL || witness->blocks.count < rarest->blocks.count))
            rarest = witness;
    }
    if (rarest == NULL)
        return true;
    for (int at = 0; at < rarest->blocks.count; at++) {
        Block block = rarest->blocks.items[at];
        for (int i = 0; i < count && block.bits != 0; i++) {
            const Witness *witness = &certificate->witnesses[witnesses[i]];
            if (witness->is_used)
                block.bits &= find_bits(witness, block.index);
        }
        if (block.bits != 0)
            return true;
    }
    return false;
}
