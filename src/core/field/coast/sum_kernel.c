/* Walks the tree for one point x (step 3 in coast.h). Compiled once for each instruction set. The
 * lanes hold nodes or edges, not points, so that a single point fills them. */
#include "sum.h"

#include "coords/weights.h"
#include "lanes.h"

enum { DEEPEST = 32 };

/* x × y, but for order and signs. */
WIDE_INLINE Wide3 gap_to(Vec3 x, Wide a, Wide b) {
    return (Wide3){x.z * a - x.x, x.z * b - x.y, x.x * b - x.y * a};
}

/* `times` holds the factor's slopes in a and b, and its constant. */
WIDE_INLINE Wide factor_at(Vec3 times, Wide a, Wide b) {
    return times.x * a + times.y * b + times.z;
}

WIDE_INLINE Wide over_nodes(const Sum *sum, const Stretch *stretch, Vec3 x, Vec3 times) {
    Wide total = wide_all(0);
    for (int row = stretch->first_row; row < stretch->first_row + stretch->rows; row++) {
        const NodeRow *nodes = &sum->coast->nodes[row];
        const NodeRow *shares = &sum->charge->shares[row];
        for (int k = 0; k < ORDER; k += LANES) {
            Wide a = wide_load(&nodes->a[k]);
            Wide b = wide_load(&nodes->b[k]);
            Wide3 gap = gap_to(x, a, b);
            Wide squared = wide3_dot(gap, gap);
            total += factor_at(times, a, b) *
                     (gap.x * wide_load(&shares->b[k]) - gap.y * wide_load(&shares->a[k])) /
                     (squared * wide_sqrt(squared));
        }
    }
    return total;
}

WIDE_INLINE Wide over_edges(const Sum *sum, const Stretch *stretch, Vec3 x, Vec3 times) {
    Wide total = wide_all(0);
    for (int i = stretch->first; i < stretch->last; i += LANES) {
        Wide a[2];
        Wide b[2];
        Wide3 gaps[2];
        Wide radii[2];
        Wide values[2];
        for (int end = 0; end < 2; end++) {
            a[end] = wide_load(&sum->coast->a[i + end]);
            b[end] = wide_load(&sum->coast->b[i + end]);
            gaps[end] = gap_to(x, a[end], b[end]);
            radii[end] = wide_sqrt(wide3_dot(gaps[end], gaps[end]));
            values[end] =
                factor_at(times, a[end], b[end]) * wide_load(&sum->charge->values[i + end]);
        }
        Shares shares = shares_of(false, gaps->x * (b[1] - b[0]) - gaps->y * (a[1] - a[0]),
                                  wide3_dot(gaps[0], gaps[1]), radii[0], radii[1]);
        Wide term = values[0] * shares.start + values[1] * shares.end;
        total += before_end(term, i, stretch->last);
    }
    return total;
}

double ISA_NAME(sum_stretches)(const Sum *sum, Vec3 x, const int *stretches, int count) {
    Vec3 times = sum->times == TIMES_ONE ? (Vec3){0, 0, 1}
                 : sum->times == TIMES_COSINE
                     ? x
                     : (Vec3){-x.x, -x.y, x.z > 0 ? (x.x * x.x + x.y * x.y) / (1 + x.z) : 1 - x.z};
    Wide total = wide_all(0);
    for (int k = 0; k < count; k++) {
        int waiting[DEEPEST];
        waiting[0] = stretches[k];
        for (int depth = 1; depth > 0;) {
            int index = waiting[--depth];
            const Stretch *stretch = &sum->coast->stretches[index];
            if (is_far(stretch, x)) {
                total += over_nodes(sum, stretch, x, times);
            } else if (!stretch->second_half) {
                total += over_edges(sum, stretch, x, times);
            } else {
                waiting[depth++] = stretch->second_half;
                waiting[depth++] = index + 1;
            }
        }
    }
    return lanes_sum(total);
}
