/* All coordinates of many points. Compiled once for each instruction set. */
#include "batch.h"
#include "points.h"
#include "weigh.h"

/* Up to this many weights wait on the stack for their denominator; more wait in the output. */
enum { STACK_WEIGHTS = 64 };

/* Nearer than this to an edge's great circle, a point is placed with care. */
#define SAFE_CLEARANCE 1e-13
#define NEARLY_A_HEMISPHERE 1.413 /* the chord of 89.9° */

typedef struct {
    double *first;
    size_t length, count;
} Rows;

WIDE_INLINE void take_to_stack(void *stack, size_t vertex, Wide weight) {
    ((Wide *)stack)[vertex] = weight;
}

WIDE_INLINE void take_to_rows(void *context, size_t vertex, Wide weight) {
    const Rows *rows = context;
    for (size_t lane = 0; lane < rows->count; lane++)
        rows->first[lane * rows->length + vertex] = weight[lane];
}

WIDE_INLINE Totals write_rows(Formula formula, Ring ring, Wide3 x, Rows rows) {
    if (ring.size <= STACK_WEIGHTS) {
        Wide weights[STACK_WEIGHTS];
        Totals totals = weigh(formula, ring, x, take_to_stack, weights);
        Wide scale = 1 / totals.denominator;
        size_t i = 0;
        for (; rows.count == LANES && i + 1 < ring.size; i += 2)
            wide_store_pairs(weights[i] * scale, weights[i + 1] * scale, rows.first + i, ring.size);
        for (; i < ring.size; i++) take_to_rows(&rows, i, weights[i] * scale);
        return totals;
    }
    Totals totals = weigh(formula, ring, x, take_to_rows, &rows);
    for (size_t lane = 0; lane < rows.count; lane++) {
        double scale = 1 / totals.denominator[lane];
        for (size_t i = 0; i < ring.size; i++) rows.first[lane * ring.size + i] *= scale;
    }
    return totals;
}

/* The lanes that are surely inside, and surely outside. */
typedef struct {
    unsigned inside, outside;
} Verdict;

WIDE_INLINE Verdict judge(Formula formula, const sphbary_polygon *polygon, Wide3 x, Totals totals) {
    Wide zero = wide_all(0);
    Wide safe = wide_all(SAFE_CLEARANCE);
    unsigned defined = formula_projects(formula) ? wide_greater(totals.least_cosine, safe) : ~0U;
    unsigned clear = defined & wide_greater(totals.clearance, safe);
    /* CC gives wild values at the end of its domain, and NaN slips through a minimum. */
    clear &= wide_greater(wide_all(INFINITY), wide_abs(totals.denominator));
    if (!formula_is_mean_value(formula)) {
        if (polygon->first_concave < polygon->size) return (Verdict){0, 0};
        return (Verdict){clear, defined & wide_greater(-safe, totals.clearance)};
    }
    /* The mean value denominator is the integral of cot θ around x: positive in the polygon and in
     * its antipode, negative elsewhere. It can cancel to noise: far outside a small polygon, beside
     * the tip of a needle, and anywhere if the polygon all but touches its antipode. */
    if (polygon->cap.chord > NEARLY_A_HEMISPHERE) return (Verdict){0, 0};
    Vec3 centre = polygon->cap.centre;
    unsigned near_side = wide_greater(x.x * centre.x + x.y * centre.y + x.z * centre.z, zero);
    Wide strength = (wide_abs(totals.denominator) - 1e-3) * totals.clearance * totals.clearance;
    unsigned sure = clear & wide_greater(strength, wide_all(1e-14));
    unsigned inside = near_side & wide_greater(totals.denominator, zero);
    return (Verdict){sure & inside, sure & ~inside};
}

WIDE_INLINE void evaluate_block(Formula formula, const Batch *batch, size_t first, size_t count) {
    const sphbary_polygon *polygon = batch->polygon;
    Ring ring = {polygon->corners, polygon->size, polygon->winding, batch->family};
    Rows rows = {&batch->psi[first * ring.size], ring.size, count};
    Wide3 x = load_points(&batch->xyz[3 * first], count);
    Verdict verdict = judge(formula, polygon, x, write_rows(formula, ring, x, rows));
    if (batch->locations)
        for (size_t lane = 0; lane < count; lane++) batch->locations[first + lane] = SPHBARY_INSIDE;
    if (verdict.inside == EVERY_LANE) return;
    for (size_t lane = 0; lane < count; lane++) {
        if (verdict.inside >> lane & 1) continue;
        sphbary_location location = SPHBARY_OUTSIDE;
        if (verdict.outside >> lane & 1) fill_values(&rows.first[lane * ring.size], ring.size, NAN);
        else location = sphbary_settle(batch, first + lane);
        if (batch->locations) batch->locations[first + lane] = location;
    }
}

WIDE_INLINE void evaluate(Formula formula, const Batch *batch) {
    size_t first = 0;
    for (; first + LANES <= batch->count; first += LANES)
        evaluate_block(formula, batch, first, LANES);
    if (first < batch->count) evaluate_block(formula, batch, first, batch->count - first);
}

void ISA_NAME(sphbary_batch)(const Batch *batch) { WITH_FORMULA(batch->formula, evaluate, batch) }
