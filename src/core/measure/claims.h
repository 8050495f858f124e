/* The claims of Aitelhad, arXiv:2204.12923, put to the test on one polygon.
 *
 * Each claim has a measure, such as the least ψ, with an ideal value. We search the polygon or its
 * boundary for the worst value. The claim fails only if that is farther from the ideal than
 * rounding can explain. So a failure has a witness, while "holds" means that the search found
 * none. Three claims can be decided exactly, and then that decides. */
#pragma once

#include "core/scene/scene.h"
#include "search.h"

typedef enum {
    CLAIM_LINEAR_PRECISION,
    CLAIM_NON_NEGATIVE,
    CLAIM_LAGRANGE,
    CLAIM_EDGE_LINEAR,
    CLAIM_SUM_AT_LEAST_ONE,
    CLAIM_DEFINED_EVERYWHERE,
    CLAIM_MV_COINCIDE,
    CLAIM_WC_COINCIDE,
    CLAIM_COUNT
} Claim;

typedef enum { VERDICT_HOLDS, VERDICT_FAILS, VERDICT_NOT_APPLICABLE } Verdict;

/* What the paper says of a claim, for this family on this polygon. */
typedef enum { PAPER_SILENT, PAPER_HOLDS, PAPER_FAILS } Stance;

/* The table has a finding for each claim and each of its columns, claim by claim. FAMILY_CLAIMS of
 * the claims are about one family, and have a column for each of the paper's. The others compare NC
 * with CC, and have one column. */
enum { FAMILY_CLAIMS = 6, FINDING_COUNT = FAMILY_CLAIMS * (PAPER_FAMILIES - 1) + CLAIM_COUNT };
int claim_columns(Claim claim);

typedef struct {
    Claim claim;
    Family family;
    Verdict verdict;
    Stance paper;
    Extreme worst; /* NaN if not applicable */
    int vertex;    /* whose ψ shows it best */
    /* Only for CLAIM_DEFINED_EVERYWHERE: the family has a value that we failed to compute. */
    bool has_unsolved;
    bool is_proved; /* the verdict comes from criteria.h, and not from the search */
} Finding;

/* Tests one row of the table on a valid shape. */
Finding claim_test(Shape *shape, int row);

/* Tests a claim that is about one family, for any family. */
Finding claim_test_family(Shape *shape, Claim claim, Family family);

/* Where the paper says that something fails, it means in general, so an exception is none. */
static inline bool contradicts_paper(const Finding *finding) {
    return finding->paper == PAPER_HOLDS && finding->verdict == VERDICT_FAILS;
}

const char *claim_name(Claim claim);

/* What the claim's `worst` measures. */
const char *claim_measure(Claim claim);
const char *verdict_name(Verdict verdict);
const char *stance_name(Stance stance);
