/* What a planner hands over: the list of guards, as CSV or on one page with the plan. Call these
 * off the main thread. They fail as sl_content_measure_guards() does. */
#pragma once

#include "figure/export/export.h"

/* The columns are guard, x, y, exact, kind, seen_percent and alone_percent. */
GBytes *sl_export_guard_list(const SlContent *content, SlPictureCache *cache,
                             GCancellable *cancellable, GError **error);
/* A PDF of one A4 page. Of the options it reads the title, axes, palette, underlay and view. */
GBytes *sl_export_report(const SlContent *content, const SlExportOptions *options,
                         SlPictureCache *cache, GCancellable *cancellable, GError **error);
