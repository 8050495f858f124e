/* The export of a plot as CSV. */
#pragma once

#include "core/draw/picture.h"
#include "io/report.h"

/* Writes the series that the picture plots: x, its details, and a column for each curve. Fails if
 * the picture has no plot. */
bool section_to_csv(const Picture *picture, GString *csv, GError **error);
