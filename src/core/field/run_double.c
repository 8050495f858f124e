#include "run_kernel.h"
