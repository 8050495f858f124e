/* For the window's panel, which includes it from here. */
#pragma once

#include "io/number.h"
