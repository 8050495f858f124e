/* The claims of Aitelhad, arXiv:2204.12923, put to the test on one polygon. */
#ifndef MEASURE_CLAIMS_H
#define MEASURE_CLAIMS_H

#include "search.h"

typedef enum {
    CLAIM_LINEAR_PRECISION,
    CLAIM_NON_NEGATIVE,
    CLAIM_LAGRANGE,
    CLAIM_EDGE_LINEAR,
    CLAIM_SUM_AT_LEAST_ONE,
    CLAIM_DEFINED_EVERYWHERE,
    CLAIM_MV_COINCIDE,
    CLAIM_WC_COINCIDE
} Claim;

typedef enum { VERDICT_HOLDS, VERDICT_FAILS, VERDICT_NOT_APPLICABLE } Verdict;

/* The first six claims have a row for each family, and the last two one each. */
enum { FAMILY_COUNT = 6, FAMILY_CLAIMS = 6, FINDING_COUNT = FAMILY_CLAIMS * FAMILY_COUNT + 2 };

typedef struct {
    Claim claim;
    Family family;
    Verdict verdict;
    Extreme worst; /* NaN if not applicable */
    int vertex;    /* whose ψ shows it best */
} Finding;

/* Tests one row of the table on a valid shape. */
Finding claim_test(const Shape *shape, int row);

const char *claim_name(Claim claim);

/* What the claim's `worst` measures. */
const char *claim_measure(Claim claim);
const char *verdict_name(Verdict verdict);

#endif
