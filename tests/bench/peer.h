#ifndef BENCH_PEER_H
#define BENCH_PEER_H

#include <sphbary.h>

#ifdef __cplusplus
extern "C" {
#endif

/* CC as a user would write it with CGAL, for unit points inside an anticlockwise polygon. */
void peer_eval(const double *vertices, size_t n, sphbary_weights weights, const double *points,
               size_t count, double *psi);

#ifdef __cplusplus
}
#endif

#endif
