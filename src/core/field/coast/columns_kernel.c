/* The formula of weigh_wachspress for one point, with a corner in each lane. Compiled once for each
 * instruction set. */
#include "columns.h"

#include "lanes.h"

WIDE_INLINE Wide3 load3(double *const columns[3], size_t i) {
    return (Wide3){wide_load(&columns[0][i]), wide_load(&columns[1][i]), wide_load(&columns[2][i])};
}

WIDE_INLINE Wide height_over(const Columns *columns, size_t i, Wide3 x) {
    return wide3_dot(wide3_sub(x, load3(columns->vertex, i)), load3(columns->inward, i));
}

double ISA_NAME(wachspress_columns)(const Columns *columns, Formula formula, const double *factors,
                                    bool normalised, Vec3 x) {
    Wide3 at = wide3_all(XYZ(&x));
    Wide weighted = wide_all(0);
    Wide divisor = wide_all(0);
    for (size_t i = 0; i < columns->count; i += LANES) {
        Wide numerator = formula == FORMULA_NC_WACHSPRESS
                             ? wide3_dot(at, load3(columns->bend, i + 1))
                             : wide_load(&columns->turn[i + 1]);
        Wide weight =
            before_end(numerator / (height_over(columns, i, at) * height_over(columns, i + 1, at)),
                       (double)i, (double)columns->count);
        weighted += weight * wide_load(&factors[i]);
        divisor += normalised ? weight : weight * wide3_dot(at, load3(columns->vertex, i + 1));
    }
    return lanes_sum(weighted) / lanes_sum(divisor);
}
