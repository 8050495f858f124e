/* Elementary functions of a register of doubles, to a few units in the last place. */
#pragma once

#include "vec3.h"
#include "wide.h"

#define LN2_HIGH 0x1.62e42feep-1 /* short enough to multiply exactly */
#define LN2_LOW 0x1.a39ef35793c76p-33
#define ROUNDER 0x1.8p52 /* adding it leaves a whole number in the low bits */

typedef uint64_t WideBits __attribute__((vector_size(WIDE_BYTES)));

WIDE_INLINE Wide wide_max(Wide a, Wide b) { return wide_select(a > b, a, b); }

/* It saturates at e^±700. */
WIDE_INLINE Wide wide_exp(Wide a) {
    static const double INVERSE_FACTORIALS[] = {
        1,         1,          1. / 2,      1. / 6,       1. / 24,       1. / 120,      1. / 720,
        1. / 5040, 1. / 40320, 1. / 362880, 1. / 3628800, 1. / 39916800, 1. / 479001600};
    a = wide_max(wide_min(a, wide_all(700)), wide_all(-700));
    Wide shifted = a * 1.4426950408889634 + ROUNDER;
    Wide twos = shifted - ROUNDER;
    Wide rest = a - twos * LN2_HIGH - twos * LN2_LOW;
    Wide sum = wide_all(INVERSE_FACTORIALS[12]);
#pragma GCC unroll 12
    for (int k = 11; k >= 0; k--) sum = sum * rest + INVERSE_FACTORIALS[k];
    return (Wide)((WideBits)sum + ((WideBits)shifted << 52));
}

/* z + z³/3 + z⁵/5 + … for `square` = z², and with alternating signs for −z². */
WIDE_INLINE Wide odd_series(Wide z, Wide square, int terms) {
    Wide sum = wide_all(0);
#pragma GCC unroll 20
    for (int k = terms - 1; k >= 0; k--) sum = sum * square + 1.0 / (2 * k + 1);
    return z * sum;
}

/* Of a positive normal number. */
WIDE_INLINE Wide wide_log(Wide a) {
    WideBits one = (WideBits)wide_all(1);
    WideBits biased = ((WideBits)a + one - (WideBits)wide_all(0.7071067811865476)) >> 52;
    Wide mantissa = (Wide)((WideBits)a + one - (biased << 52));
    Wide twos = (Wide)(biased | (WideBits)wide_all(ROUNDER)) - (ROUNDER + 1023);
    Wide z = (mantissa - 1) / (mantissa + 1);
    return twos * LN2_HIGH + (2 * odd_series(z, z * z, 10) + twos * LN2_LOW);
}

/* The angle from 0 to π, from its sine and cosine. */
WIDE_INLINE Wide wide_angle(Wide sine, Wide cosine) {
    Wide across = wide_abs(cosine);
    Wide small = wide_min(sine, across);
    Wide large = wide_max(sine, across);
    WideMask turned = small > large * 0.41421356237309503; /* by π/4, to keep z under tan π/8 */
    Wide z = wide_select(turned, small - large, small) / wide_select(turned, small + large, large);
    Wide angle = odd_series(z, -z * z, 19) + wide_select(turned, wide_all(PI / 4), wide_all(0));
    angle = wide_select(sine > across, PI / 2 - angle, angle);
    return wide_select(cosine < 0, PI - angle, angle);
}
