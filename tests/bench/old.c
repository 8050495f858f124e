/* Finding release 1.0.0. OLD_BUILD is empty if it could not be built. */
#include "bench.h"

#include <dlfcn.h>

const char *old_program(void) { return *OLD_BUILD ? OLD_BUILD "/release/sphbary" : NULL; }
const char *old_bench(void) { return *OLD_BUILD ? OLD_BUILD "/release/tests/bench/bench" : NULL; }

const OldKernels *old_kernels(void) {
    static const OldKernels *kernels;
    if (kernels || !*OLD_BUILD) return kernels;
    void *module = dlopen(OLD_BUILD "/libkernels.so", RTLD_NOW | RTLD_LOCAL);
    if (module) kernels = dlsym(module, "OLD_KERNELS");
    if (!kernels) g_error("%s", dlerror());
    return kernels;
}
