/* Reading POLYGON and MULTIPOLYGON in well-known text. They may stand anywhere in the text, such as
 * in a column of a CSV file or the output of psql, and each is one feature. */
#pragma once

#include "format.h"

extern const TextFormat WKT_FORMAT;
