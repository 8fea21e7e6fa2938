/* Help with a hard set cover. The checker takes none of it on trust. */
#pragma once

#include "checker/family.h"

#include <gio/gio.h>

/* The checker frees it. Either part may be empty. */
typedef struct {
    GString *certificate; /* in which the family's numbers are the witnesses; or NULL */
    SlIntVector cover;    /* sets of the family */
} SlAdvice;

/* Proposes a certificate that no fewer than `bound` sets hold all, or else a smallest cover. */
typedef SlAdvice (*SlAdviceFunc)(const SlFamily *sets, int bound, GCancellable *cancellable);
