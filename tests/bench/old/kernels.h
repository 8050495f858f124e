/* The library and the field of release 1.0.0, in types that both versions share. */
#ifndef BENCH_OLD_KERNELS_H
#define BENCH_OLD_KERNELS_H

#include <sphbary.h>

typedef struct OldJob OldJob;

typedef struct {
    OldJob *(*open)(const double *lonlat, size_t count);
    void (*choose)(OldJob *job, int isa, sphbary_method method, sphbary_weights weights);
    void (*eval)(OldJob *job, const double *xyz, size_t count, double *psi,
                 sphbary_location *locations);
    /* A new exact field of ψ₁ on one thread. Returns how many pixels it has. */
    double (*field)(OldJob *job, double side);
    void (*close)(OldJob *job);
} OldKernels;

#endif
