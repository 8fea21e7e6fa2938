/* Refuses ink that is piled so densely that finding its floor would take minutes. */
#pragma once

#include "floor/sheet.h"

enum {
    SL_MAX_NEAR_PAIRS = 10000000
};

/* Estimates from a sample how many pairs of the counted lines nearly meet. Fails with
 * G_IO_ERROR_NO_SPACE. */
bool sl_sheet_check_crowding(const SlSheet *sheet, const bool *counts, GError **error);
