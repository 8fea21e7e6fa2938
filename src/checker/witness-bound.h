/* Checks that no fewer guards than a bound see the witnesses. Both return whether that holds. */
#pragma once

#include "checker/certificate/certificate.h"
#include "checker/checker.h"
#include "checker/ground.h"

bool sl_check_bound_by_certificate(SlGround *ground, const SlStatement *statement,
                                   const SlCertificate *certificate, SlVerdict *verdict);
bool sl_check_bound_by_search(SlGround *ground, const SlStatement *statement, SlVerdict *verdict);
