#define WIDE_FLOAT
#include "run_kernel.h"
