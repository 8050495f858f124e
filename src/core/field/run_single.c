/* The field's kernel in single precision, which has twice the lanes. */
#define WIDE_FLOAT
#include "run_kernel.h"
