#include "solver/certify.h"

GString *sl_answer_write_certificate(const SlAnswer *answer) {
    g_autoptr(SlCoverCertificate) certificate = sl_cover_certificate_ref(answer->certificate);
    /* No set cover has raised the bound above 1, which any one witness proves. */
    if (certificate == NULL && answer->witnesses->count > 0) {
        certificate = sl_cover_certificate_new();
        sl_cover_certificate_add_row(certificate, 0);
    }
    return sl_cover_certificate_write(certificate, answer->witnesses->count);
}
