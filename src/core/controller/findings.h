/* The table of claims, tested a row at a time so that a front end stays responsive. */
#pragma once

#include "core/measure/claims.h"

typedef struct {
    Shape *shape;
    Finding rows[FINDING_COUNT];
    int count;
} Findings;

/* Null until that row has been tested on this shape. */
static inline const Finding *finding_at(const Findings *findings, const Shape *shape, int row) {
    return findings->shape == shape && row < findings->count ? &findings->rows[row] : NULL;
}

bool findings_pending(const Findings *findings, const Shape *shape);
void findings_advance(Findings *findings, Shape *shape);
