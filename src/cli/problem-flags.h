/* The flags of real guards that the table of options does not have. */
#pragma once

#include "cli/gallery-input.h"

/* A file of zones, once it is read. */
typedef struct {
    char *name;
    SlPlan *rings;
} SlZoneFile;

/* The values as typed, NULL where a flag is absent. Zero-initialise it. */
typedef struct {
    GStrv no_guards, ignore, installed;
    char *range, *share, *max_guards;
    /* What they name, read only once since a file may be a pipe. */
    SlTerms *terms;
    SL_VECTOR(SlZoneFile) zone_files;
} SlProblemFlags;

void sl_problem_flags_add(SlProblemFlags *flags, GOptionContext *context);
/* Overrides the share and the budget. */
bool sl_problem_flags_apply(const SlProblemFlags *flags, SlOptions *options, GError **error);
/* Fails if standard input is named twice among the flags and `galleries`. */
bool sl_problem_flags_check_input(const SlProblemFlags *flags, GStrv galleries, GError **error);
/* Whether `path` leads to one of the files of zones, or of installed guards. */
bool sl_problem_flags_name_zones(const SlProblemFlags *flags, const char *path);
bool sl_problem_flags_name_guards(const SlProblemFlags *flags, const char *path);
/* Reads the range and the files into `terms`, unless that is done, and prints their notes. */
bool sl_problem_flags_read(SlProblemFlags *flags, GError **error);
/* The document's terms, each part replaced where its flag is given. The caller owns them. */
SlTerms *sl_problem_flags_dup_terms(SlProblemFlags *flags, const SlInput *input, GError **error);
void sl_problem_flags_clear(SlProblemFlags *flags);
