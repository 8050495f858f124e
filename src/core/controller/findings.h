/* The table of claims, tested a row at a time so that a front end stays responsive. After the rows
 * of claims.h come FAMILY_CLAIMS for the scene's family, if that is not one of the paper's six. */
#pragma once

#include "core/measure/claims.h"

typedef struct {
    Shape *shape;
    Finding rows[FINDING_COUNT + FAMILY_CLAIMS];
    int count;
} Findings;

/* Null until that row has been tested on this scene. */
const Finding *finding_at(const Findings *findings, const Scene *scene, int row);

bool findings_pending(const Findings *findings, const Scene *scene);
void findings_advance(Findings *findings, const Scene *scene);
