#include "findings.h"

static int rows_done(const Findings *findings, const Scene *scene) {
    if (findings->shape != scene->shape) return 0;
    bool same_family = findings->count <= FINDING_COUNT ||
                       family_equal(findings->rows[FINDING_COUNT].family, scene->family);
    return same_family ? findings->count : FINDING_COUNT;
}

const Finding *finding_at(const Findings *findings, const Scene *scene, int row) {
    return row < rows_done(findings, scene) ? &findings->rows[row] : NULL;
}

bool findings_pending(const Findings *findings, const Scene *scene) {
    return scene->shape->polygon &&
           rows_done(findings, scene) <
               FINDING_COUNT + (family_is_papers(scene->family) ? 0 : FAMILY_CLAIMS);
}

void findings_advance(Findings *findings, const Scene *scene) {
    if (!findings_pending(findings, scene)) return;
    int row = rows_done(findings, scene);
    shape_retain(scene->shape);
    shape_release(findings->shape);
    findings->shape = scene->shape;
    findings->rows[row] = row < FINDING_COUNT
                              ? claim_test(scene->shape, row)
                              : claim_test_family(scene->shape, row - FINDING_COUNT, scene->family);
    findings->count = row + 1;
}
