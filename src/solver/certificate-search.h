/* Finds a certificate for an answer that came without one. No verdict rests on it. */
#pragma once

#include "checker/ground.h"

/* An SlCertificateSearch, by the set cover on the checker's candidates. */
GBytes *sl_search_certificate(SlGround *ground, const SlPointList *witnesses, int bound,
                              GError **error);
