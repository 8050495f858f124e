/* Named lists of longitudes and latitudes: Osmosis's .poly, and the .dig of Peter Bird's plates. */
#ifndef FORMATS_OUTLINES_H
#define FORMATS_OUTLINES_H

#include "format.h"

extern const TextFormat POLY_FORMAT, DIG_FORMAT;

#endif
