/* An array as Mathematica, MATLAB, NumPy or Python write it. Each innermost list or matrix row is a
 * row of a table, and an array of such arrays is a table in segments. */
#pragma once

#include "format.h"

extern const TextFormat ARRAY_FORMAT;
