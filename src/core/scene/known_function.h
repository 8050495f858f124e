/* A known function on the sphere, whose values at the vertices are interpolated. It is a user's
 * formula in x, y, z, lon and lat, the last two in degrees. */
#pragma once

#include "coords/vec3.h"
#include "core/base/expression.h"

bool known_function_parse(const char *text, Expression *function, ExpressionFault *fault);

/* NaN where it has no value that can be worked with. */
double known_function_at(const Expression *function, Vec3 x);
