/* The results of testing the paper's claims on the scene's polygon. They are tested one row at a
 * time, so that a front end stays responsive. After the rows of claims.h come FAMILY_CLAIMS more
 * for the scene's family, if that is not one of the paper's six. */
#pragma once

#include "core/measure/claims.h"

typedef struct {
    Shape *shape;
    Finding rows[FINDING_COUNT + FAMILY_CLAIMS];
    int count;
    bool paused; /* the user has cancelled the tests */
} Findings;

/* The index in `rows` of a claim's result in one column. The columns are the paper's six families
 * and then the scene's own. The last two claims have only one. */
static inline int finding_row(int claim, int column) {
    return claim >= FAMILY_CLAIMS    ? FAMILY_CLAIMS * PAPER_FAMILIES + claim - FAMILY_CLAIMS
           : column < PAPER_FAMILIES ? claim * PAPER_FAMILIES + column
                                     : FINDING_COUNT + claim;
}

/* Null until that row has been tested on this scene. */
const Finding *finding_at(const Findings *findings, const Scene *scene, int row);

/* Whether rows are left to test. findings_advance tests the next one. */
bool findings_pending(const Findings *findings, const Scene *scene);
void findings_advance(Findings *findings, const Scene *scene);

/* The steps of findings_advance, for a front end that tests the rows on a thread. It must add them
 * in order. */
int findings_done(const Findings *findings, const Scene *scene);
int findings_wanted(const Scene *scene);
Finding finding_test(const Scene *scene, int row);
void findings_add(Findings *findings, const Scene *scene, Finding finding);
