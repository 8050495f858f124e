/* All coordinates of many points, a point in each lane. Compiled once for each instruction set.
 *
 * The kernel does not test whether a point is inside before it evaluates it. It computes the
 * weights of every point, and divides them by their denominator. Sums that it gathers on the way
 * (Totals) then show for nearly every point that it is inside, or that it is outside. The few
 * points that remain, such as those on the boundary, go to sphbary_resolve_point. */
#include "any_weights.h"
#include "batch.h"
#include "batch_io.h"

/* Weights must be stored until their denominator is known. So many registers of them fit on the
 * stack. A polygon with more vertices stores them in the caller's output. */
enum { STACK_WEIGHTS = 64, LARGEST_GROUP = 8 };

/* A point that is nearer than this to an edge's great circle, in radians, takes the slow path. */
#define SAFE_CLEARANCE 1e-13
#define NEARLY_A_HEMISPHERE 1.413 /* the chord of 89.9° */

WIDE_INLINE void take_to_stack(void *stack, size_t vertex, Wide weight) {
    ((Wide *)stack)[vertex] = weight;
}

WIDE_INLINE void take_to_rows(void *context, size_t vertex, Wide weight) {
    store_column(*(const Rows *)context, vertex, weight);
}

/* A bit for each lane that is surely inside, and surely outside. The other lanes are undecided. */
typedef struct {
    unsigned inside, outside;
} LaneLocations;

WIDE_INLINE LaneLocations locate_lanes(Formula formula, const sphbary_polygon *polygon, Wide3 x,
                                       Totals totals) {
    Wide zero = wide_all(0);
    Wide safe = wide_all(SAFE_CLEARANCE);
    unsigned defined = formula_projects(formula) ? wide_greater(totals.least_cosine, safe) : ~0U;
    unsigned clear = defined & wide_greater(totals.clearance, safe);
    /* CC overflows at the end of its domain, and a minimum does not always pass NaN on. */
    clear &= wide_greater(wide_all(INFINITY), wide_abs(totals.denominator));
    /* A convex polygon is the points on the inner side of all its edges. */
    if (!formula_is_mean_value(formula)) {
        if (polygon->first_concave < polygon->size) return (LaneLocations){0, 0};
        return (LaneLocations){clear, defined & wide_greater(-safe, totals.clearance)};
    }
    /* The mean value denominator is the integral of cot θ around x: positive in the polygon and in
     * its antipode, negative elsewhere. It can cancel to noise: far outside a small polygon, beside
     * the tip of a needle, and anywhere if the polygon all but touches its antipode. */
    if (polygon->cap.chord > NEARLY_A_HEMISPHERE) return (LaneLocations){0, 0};
    Vec3 centre = polygon->cap.centre;
    unsigned near_side = wide_greater(x.x * centre.x + x.y * centre.y + x.z * centre.z, zero);
    Wide strength = (wide_abs(totals.denominator) - 1e-3) * totals.clearance * totals.clearance;
    unsigned sure = clear & wide_greater(strength, wide_all(1e-14));
    unsigned inside = near_side & wide_greater(totals.denominator, zero);
    return (LaneLocations){sure & inside, sure & ~inside};
}

WIDE_INLINE size_t least(size_t a, size_t b) { return a < b ? a : b; }

WIDE_INLINE Rows rows_from(const Batch *batch, size_t size, size_t first) {
    return (Rows){&batch->psi[first * size], size, least(batch->count - first, LANES)};
}

static void resolve_lanes(const Batch *batch, size_t first, LaneLocations known) {
    Rows rows = rows_from(batch, batch->polygon->size, first);
    for (size_t lane = 0; lane < rows.count; lane++) {
        sphbary_location location = SPHBARY_INSIDE;
        if (known.outside >> lane & 1) {
            location = SPHBARY_OUTSIDE;
            fill_values(&rows.first[lane * rows.length], rows.length, NAN);
        } else if (!(known.inside >> lane & 1)) {
            location = sphbary_resolve_point(batch, first + lane);
        }
        if (batch->locations) batch->locations[first + lane] = location;
    }
}

WIDE_INLINE void finish_lanes(const Batch *batch, size_t first, Rows rows, LaneLocations known) {
    if (known.inside != EVERY_LANE || rows.count < LANES) resolve_lanes(batch, first, known);
    else if (batch->locations)
        for (size_t lane = 0; lane < LANES; lane++) batch->locations[first + lane] = SPHBARY_INSIDE;
}

/* Computes the weights of several registers of points before it stores any. Otherwise the stores
 * would wait for the square roots and divisions, and hold up the next weights. */
WIDE_INLINE void evaluate_group(Formula formula, const Batch *batch, Ring ring, size_t start,
                                size_t group) {
    Wide weights[STACK_WEIGHTS];
    Wide3 x[LARGEST_GROUP];
    Totals totals[LARGEST_GROUP];
    for (size_t k = 0; k < group; k++)
        x[k] = load_points(&batch->xyz[3 * (start + k * LANES)], LANES);
    for (size_t k = 0; k < group; k++)
        totals[k] = weigh(formula, ring, x[k], take_to_stack, &weights[k * ring.size]);
    for (size_t k = 0; k < group; k++) {
        size_t first = start + k * LANES;
        Rows rows = {&batch->psi[first * ring.size], ring.size, LANES};
        store_columns(rows, &weights[k * ring.size], 1 / totals[k].denominator);
        finish_lanes(batch, first, rows, locate_lanes(formula, batch->polygon, x[k], totals[k]));
    }
}

/* For a large polygon: the weights go straight to the output, and are scaled there. */
WIDE_INLINE void evaluate_in_rows(Formula formula, const Batch *batch, Ring ring) {
    for (size_t first = 0; first < batch->count; first += LANES) {
        Rows rows = rows_from(batch, ring.size, first);
        Wide3 x = load_points(&batch->xyz[3 * first], rows.count);
        Totals totals = weigh(formula, ring, x, take_to_rows, &rows);
        for (size_t lane = 0; lane < rows.count; lane++) {
            double scale = 1 / totals.denominator[lane];
            for (size_t i = 0; i < ring.size; i++) rows.first[lane * ring.size + i] *= scale;
        }
        finish_lanes(batch, first, rows, locate_lanes(formula, batch->polygon, x, totals));
    }
}

WIDE_INLINE void evaluate(Formula formula, const Batch *batch) {
    const sphbary_polygon *polygon = batch->polygon;
    Ring ring = {polygon->corners, polygon->size, polygon->winding, batch->family};
    size_t room = STACK_WEIGHTS / ring.size;
    if (room == 0) evaluate_in_rows(formula, batch, ring);
    for (size_t first = 0; room > 0 && first < batch->count;) {
        size_t group = formula_is_mean_value(formula)
                           ? least(least(room, LARGEST_GROUP), (batch->count - first) / LANES)
                           : 1;
        evaluate_group(formula, batch, ring, first, group);
        first += group * LANES;
    }
}

/* A group takes only whole registers, so the last few points are padded to one. They must run
 * through the same code as the rest: GCC may fuse, and so round, a second copy differently. */
void ISA_NAME(sphbary_batch)(const Batch *batch) {
    size_t size = batch->polygon->size;
    size_t left = size <= STACK_WEIGHTS ? batch->count % LANES : 0;
    size_t whole = batch->count - left;
    double xyz[3 * LANES];
    double psi[STACK_WEIGHTS * LANES];
    sphbary_location locations[LANES];
    for (size_t lane = 0; left > 0 && lane < LANES; lane++)
        vec3_store(vec3_load(&batch->xyz[3 * (whole + least(lane, left - 1))]), &xyz[3 * lane]);
    Batch parts[] = {*batch,
                     {batch->polygon, batch->family, batch->formula, xyz, LANES, psi, locations}};
    parts[0].count = whole;
    for (const Batch *part = parts; part <= parts + (left > 0); part++) {
        WITH_BEST_FORM(batch->formula, batch->polygon->corners, evaluate, part)
    }
    if (left == 0) return;
    memcpy(&batch->psi[whole * size], psi, left * size * sizeof *psi);
    if (batch->locations) memcpy(&batch->locations[whole], locations, left * sizeof *locations);
}
