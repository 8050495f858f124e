/* Computes each node's share of a charge (step 2 in coast.h). The share is ∫ F L dy over the
 * stretch, where L is the Lagrange polynomial that is 1 at that node and 0 at the others.
 *
 * We first integrate F against products of Chebyshev polynomials, which gives the stretch's
 * moments, and then convert those to shares. A leaf integrates over its edges, by two-point Gauss
 * quadrature. Any other stretch takes its halves' nodes as point charges. */
#include "sum.h"

/* An edge is integrated in pieces no longer than this share of its box's radius. */
#define LONGEST_PIECE 0.125
#define GAUSS_OFFSET 0.28867513459481287 /* 1 / √12: from a piece's middle to its two points */

/* ∫ F Tᵢ(along) Tⱼ(across) dy over one stretch, as [j], then i. */
typedef struct {
    const Stretch *stretch;
    NodeRow sums[ORDER];
} Moments;

/* T₀ to T₇ at t. */
static void chebyshev_at(double t, double terms[ORDER]) {
    terms[0] = 1;
    terms[1] = t;
    for (int j = 2; j < ORDER; j++) terms[j] = 2 * t * terms[j - 1] - terms[j - 2];
}

static void add_point(Moments *moments, Point y, Point share) {
    const Stretch *stretch = moments->stretch;
    Point at = in_box(stretch, y);
    double along[ORDER];
    double across[ORDER];
    chebyshev_at(at.x / stretch->along, along);
    chebyshev_at(at.y / stretch->across, across);
    for (int j = 0; j < stretch->rows; j++) {
        for (int i = 0; i < ORDER; i++) {
            moments->sums[j].a[i] += share.x * across[j] * along[i];
            moments->sums[j].b[i] += share.y * across[j] * along[i];
        }
    }
}

static void add_edge(Moments *moments, const Coast *coast, const double *values, int edge) {
    Point from = coast_vertex(coast, edge);
    Point to = coast_vertex(coast, edge + 1);
    Point step = {to.x - from.x, to.y - from.y};
    int pieces = 1 + (int)(sqrt(step.x * step.x + step.y * step.y) /
                           (LONGEST_PIECE * moments->stretch->radius));
    for (int piece = 0; piece < pieces; piece++) {
        for (int side = -1; side <= 1; side += 2) {
            double t = (piece + 0.5 + side * GAUSS_OFFSET) / pieces;
            double value = (values[edge] + (values[edge + 1] - values[edge]) * t) / (2 * pieces);
            add_point(moments, point_lerp(from, to, t), (Point){step.x * value, step.y * value});
        }
    }
}

static void add_half(Moments *moments, const Coast *coast, const Charge *charge,
                     const Stretch *half) {
    for (int row = half->first_row; row < half->first_row + half->rows; row++)
        for (int k = 0; k < ORDER; k++)
            add_point(moments, (Point){coast->nodes[row].a[k], coast->nodes[row].b[k]},
                      (Point){charge->shares[row].a[k], charge->shares[row].b[k]});
}

/* Lagrange's polynomial for node k of n is (1 + 2 Σ Tⱼ(tₖ) Tⱼ) / n. */
static void share_out(const Moments *moments, const Coast *coast, NodeRow *shares) {
    int rows = moments->stretch->rows;
    for (int j = 0; j < rows; j++) {
        NodeRow along = {0};
        for (int i = 0; i < ORDER; i++) {
            for (int k = 0; k < ORDER; k++) {
                double factor = coast->chebyshev[ORDER][i][k] * (i ? 2.0 : 1.0) / ORDER;
                along.a[k] += factor * moments->sums[j].a[i];
                along.b[k] += factor * moments->sums[j].b[i];
            }
        }
        for (int row = 0; row < rows; row++) {
            double factor = coast->chebyshev[rows][j][row] * (j ? 2.0 : 1.0) / rows;
            for (int k = 0; k < ORDER; k++) {
                shares[row].a[k] += factor * along.a[k];
                shares[row].b[k] += factor * along.b[k];
            }
        }
    }
}

Charge charge_new(const Coast *coast, double *values) {
    Charge charge = {values, NEW(NodeRow, arrlenu(coast->nodes))};
    values[coast->shape->count] = values[0];
    /* Backwards, since the halves of a stretch come after it. */
    for (size_t index = arrlenu(coast->stretches); index-- > 0;) {
        const Stretch *stretch = &coast->stretches[index];
        Moments moments = {.stretch = stretch};
        for (int edge = stretch->first; !stretch->second_half && edge < stretch->last; edge++)
            add_edge(&moments, coast, values, edge);
        for (int k = 0; stretch->second_half && k < 2; k++)
            add_half(&moments, coast, &charge,
                     k ? &coast->stretches[stretch->second_half] : stretch + 1);
        share_out(&moments, coast, &charge.shares[stretch->first_row]);
    }
    return charge;
}

void charge_clear(Charge *charge) {
    free(charge->values);
    free(charge->shares);
    *charge = (Charge){0};
}
