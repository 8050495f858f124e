#include "findings.h"

bool findings_pending(const Findings *findings, const Shape *shape) {
    return shape->polygon && !finding_at(findings, shape, FINDING_COUNT - 1);
}

void findings_advance(Findings *findings, Shape *shape) {
    if (!findings_pending(findings, shape)) return;
    if (findings->shape != shape) {
        shape_release(findings->shape);
        *findings = (Findings){.shape = shape_retain(shape)};
    }
    findings->rows[findings->count] = claim_test(shape, findings->count);
    findings->count++;
}
