/* Asks a checked certificate about witnesses by their numbers in the answer. */
#pragma once

#include "checker/certificate/certificate.h"

/* Whether one listed set holds all of these witnesses that the certificate uses. */
static inline bool test_certificate_allows(const SlCertificate *certificate, const int *witnesses,
                                           int count) {
    g_auto(SlIntVector) set = {0};
    for (int place = 0; place < certificate->witnesses.count; place++)
        for (int i = 0; i < count; i++)
            if (certificate->witnesses.items[place] == witnesses[i])
                SL_VECTOR_PUSH(set, place);
    return sl_family_has_superset(certificate->sets, &set);
}
