/* The field's kernel in double precision. */
#include "run_kernel.h"
