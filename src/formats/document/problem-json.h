/* The member "problem" of answers and documents: what they ask beyond the kind of guard. */
#pragma once

#include "formats/reader.h"

typedef enum {
    SL_PROBLEM_IN_ANSWER,   /* on one line, with the terms' scale */
    SL_PROBLEM_IN_DOCUMENT, /* a member a line; the axes give the scale */
} SlProblemLayout;

/* Whether it asks for what the papers do: point or vertex guards that see all of the floor. */
bool sl_request_is_plain(const SlOptions *options, const SlTerms *terms);

/* The object, with its braces. */
void sl_problem_json_append(GString *json, const SlOptions *options, const SlTerms *terms,
                            SlProblemLayout layout);
/* Reads the member of `parent`, if it has one, into terms that are not shared yet. An unknown
 * member is refused, since passing over it would change what is asked. */
bool sl_problem_json_read(SlReader *reader, const SlJson *parent, SlOptions *options,
                          SlTerms *terms, GError **error);
