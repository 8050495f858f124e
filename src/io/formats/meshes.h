/* Wavefront OBJ and Geomview OFF. Each face is a feature, and each vertex a direction from the
 * origin. */
#ifndef FORMATS_MESHES_H
#define FORMATS_MESHES_H

#include "format.h"

extern const TextFormat OBJ_FORMAT, OFF_FORMAT;

#endif
