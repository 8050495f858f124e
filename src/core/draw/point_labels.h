/* Places the labels that a sheet has queued: first those that must be shown, and then the optional
 * ones.
 *
 * Each has candidate positions around its anchor, in 16 directions and on several rings. From the
 * least to the worst, a candidate costs for: each step from the preferred direction and the
 * nearest ring; lying on a colour map; each inked cell under it; being nearer to another labelled
 * point than to its own; touching other text; and leaving the pane. The label takes the cheapest.
 * If that is far out, or nearer to another point, a leader joins it to its own. An optional label
 * tries only the nearest ring, and is left out if nothing is free.
 *
 * This is greedy point-feature label placement: no label is moved once it is placed. For the
 * problem and other methods, see J. Christensen, J. Marks and S. Shieber, "An empirical study of
 * algorithms for point-feature label placement", ACM Transactions on Graphics 14(3), 1995. */
#pragma once

#include "sheet.h"

void point_labels_draw(Sheet *sheet);
