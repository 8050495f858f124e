/* Wavefront OBJ and Geomview OFF. Each face is a feature, and each vertex a direction from the
 * origin. */
#pragma once

#include "format.h"

extern const TextFormat OBJ_FORMAT, OFF_FORMAT;
