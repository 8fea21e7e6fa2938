/* Reads the parts of a certificate. No witness is in two parts and each set lies in one, so a cover
 * needs the sum of what the parts claim. */
#include "checker/certificate/part-claim.h"

#include <glib/gi18n-lib.h>

enum {
    VERSION = 1
};

/* The part that is being read. */
typedef struct {
    int first_witness, witness_count; /* among the certificate's */
    int set_count;
    SlIntVector *holders;
} Part;

static void clear_part(Part *part) {
    for (int i = 0; i < part->witness_count; i++)
        SL_VECTOR_CLEAR(part->holders[i]);
    g_free(part->holders);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Part, clear_part)

static bool read_witnesses(SlCertificate *self, const SlCertificateLine *line, bool *is_used,
                           GError **error) {
    if (!sl_certificate_line_check_value(line, 0, self->sets->limit, error) ||
        !sl_certificate_line_check_ascending(line, self->sets->limit, error))
        return false;
    for (int i = 0; i < line->values.count; i++) {
        const int witness = (int)line->values.items[i] - 1;
        if (is_used[witness])
            return sl_certificate_line_fail(line, SL_CERTIFICATE_ERROR_INVALID, error,
                                            _("witness %d is in two parts"), witness + 1);
        is_used[witness] = true;
        SL_VECTOR_PUSH(self->witnesses, witness);
    }
    return true;
}

static bool read_set(SlCertificate *self, const SlCertificateLine *line, Part *part,
                     GError **error) {
    /* Checking a set takes some tens of bytes, even if it is empty. */
    if (!sl_certificate_line_check_ascending(line, part->witness_count, error) ||
        !sl_certificate_line_check_memory(line, 32 * (gint64)self->sets->count, error))
        return false;
    g_auto(SlIntVector) set = {0};
    for (int i = 0; i < line->values.count; i++) {
        const int member = (int)line->values.items[i] - 1;
        SL_VECTOR_PUSH(part->holders[member], part->set_count);
        SL_VECTOR_PUSH(set, part->first_witness + member);
    }
    sl_family_add(self->sets, &set);
    part->set_count++;
    return true;
}

/* Starts at the part's witnesses, which have been read, and leaves `line` after its proof. */
static bool check_part(SlCertificate *self, SlCertificateLine *line, GCancellable *cancellable,
                       GError **error) {
    const int count = line->values.count;
    g_assert(count > 0);
    g_auto(Part) part = {self->witnesses.count - count, count, 0, g_new0(SlIntVector, count)};
    if (!sl_certificate_line_advance(line, cancellable, error))
        return false;
    while (sl_certificate_line_is(line, "set"))
        if (!read_set(self, line, &part, error) ||
            !sl_certificate_line_advance(line, cancellable, error))
            return false;
    if (!sl_certificate_line_expect(line, "claim", 1, error) ||
        !sl_certificate_line_check_value(line, 0, G_MAXINT, error))
        return false;
    const SlClaim claim = {part.witness_count, part.set_count, part.holders,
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
    if (line->values.items[0] != self->sets->limit)
        return sl_certificate_line_fail(
            line, SL_CERTIFICATE_ERROR_INVALID, error,
            _("the certificate is for another answer, since this one’s number of witnesses is %d"),
            self->sets->limit);
    return sl_certificate_line_advance(line, cancellable, error);
}

static bool check_lines(SlCertificate *self, SlCertificateLine *line, GCancellable *cancellable,
                        GError **error) {
    if (!check_head(self, line, cancellable, error))
        return false;
    g_autofree bool *is_used = g_new0(bool, self->sets->limit);
    while (sl_certificate_line_is(line, "part"))
        if (!read_witnesses(self, line, is_used, error) ||
            !check_part(self, line, cancellable, error))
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
    certificate->sets = sl_family_new(witness_count);
    SlCertificateLine line = {.next = text, .end = length > 0 ? text + length : text};
    const bool holds = check_lines(certificate, &line, cancellable, error);
    SL_VECTOR_CLEAR(line.values);
    return holds ? g_steal_pointer(&certificate) : NULL;
}

void sl_certificate_free(SlCertificate *certificate) {
    SL_VECTOR_CLEAR(certificate->witnesses);
    sl_family_free(certificate->sets);
    g_free(certificate);
}
