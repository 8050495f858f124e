#include "findings.h"

int findings_done(const Findings *findings, const Scene *scene) {
    if (findings->shape != scene->shape) return 0;
    bool same_family = findings->count <= FINDING_COUNT ||
                       family_equal(findings->rows[FINDING_COUNT].family, scene->family);
    return same_family ? findings->count : FINDING_COUNT;
}

const Finding *finding_at(const Findings *findings, const Scene *scene, int row) {
    return row < findings_done(findings, scene) ? &findings->rows[row] : NULL;
}

int findings_wanted(const Scene *scene) {
    if (!scene->shape->polygon) return 0;
    return FINDING_COUNT + (family_is_papers(scene->family) ? 0 : FAMILY_CLAIMS);
}

bool findings_pending(const Findings *findings, const Scene *scene) {
    return findings_done(findings, scene) < findings_wanted(scene);
}

Finding finding_test(const Scene *scene, int row) {
    return row < FINDING_COUNT
               ? claim_test(scene->shape, row)
               : claim_test_family(scene->shape, row - FINDING_COUNT, scene->family);
}

void findings_add(Findings *findings, const Scene *scene, Finding finding) {
    int row = findings_done(findings, scene);
    shape_retain(scene->shape);
    shape_release(findings->shape);
    findings->shape = scene->shape;
    findings->rows[row] = finding;
    findings->count = row + 1;
}

void findings_advance(Findings *findings, const Scene *scene) {
    if (findings_pending(findings, scene))
        findings_add(findings, scene, finding_test(scene, findings_done(findings, scene)));
}
