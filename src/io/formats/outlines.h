/* Named lists of longitudes and latitudes: Osmosis's .poly, and the .dig of Peter Bird's plates. */
#pragma once

#include "format.h"

extern const TextFormat POLY_FORMAT, DIG_FORMAT;
