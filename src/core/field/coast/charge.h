/* A function F on a coast, and what each node carries of F dy in place of the edges. */
#pragma once

#include "coast.h"

typedef struct {
    double *values;  /* at the vertices, padded as the coast's are */
    NodeRow *shares; /* for each of its rows of nodes */
} Charge;

/* Takes over the values, which are given for each vertex once. */
Charge charge_new(const Coast *coast, double *values);
void charge_clear(Charge *charge);

/* T₀ to T₇ at t. */
static inline void chebyshev_at(double t, double terms[ORDER]) {
    terms[0] = 1;
    terms[1] = t;
    for (int j = 2; j < ORDER; j++) terms[j] = 2 * t * terms[j - 1] - terms[j - 2];
}
