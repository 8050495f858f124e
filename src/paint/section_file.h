#pragma once

#include "core/draw/picture.h"
#include "io/report.h"

/* The points of the picture's plot as CSV, with a column for each family. */
bool section_to_csv(const Picture *picture, GString *csv, GError **error);
