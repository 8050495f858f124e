/* Regions of the sky: STC-S, as in an archive's s_region, and DS9's region files. A polygon stays
 * in the frame that it names. */
#pragma once

#include "format.h"

extern const TextFormat STC_FORMAT, DS9_FORMAT;
