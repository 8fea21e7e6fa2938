/* Checks that no fewer guards than the statement's bound see its witnesses. */
#pragma once

#include "checker/certificate/certificate.h"
#include "checker/checker.h"

/* Returns whether the certificate shows that. */
bool sl_check_witness_bound(SlGround *ground, const SlStatement *statement,
                            const SlCertificate *certificate, SlVerdict *verdict);
