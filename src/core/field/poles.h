/* A function c that changes sign can give the coordinates poles, even on a convex polygon. */
#pragma once

#include "core/scene/family.h"

/* Whether Σ wⱼ cos θⱼ has both signs among some hundred points of a valid shape. */
bool denominator_vanishes(const Shape *shape, Family family);
