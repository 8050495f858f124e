/* Elementary functions of a register of doubles, to a few units in the last place. */
#pragma once

#include "vec3.h"
#include "wide.h"

#define LN2_HIGH 0x1.62e42feep-1 /* short enough to multiply exactly */
#define LN2_LOW 0x1.a39ef35793c76p-33
#define ROUNDER 0x1.8p52 /* adding it leaves a whole number in the low bits */

typedef uint64_t WideBits __attribute__((vector_size(WIDE_BYTES)));

/* Σ cₖxᵏ for at least four terms, in four sums that need not wait for each other. */
WIDE_INLINE Wide polynomial(Wide x, const double *c, int terms) {
    Wide square = x * x;
    Wide fourth = square * square;
    Wide sums[4];
#pragma GCC unroll 20
    for (int k = terms - 1; k >= 0; k--)
        sums[k % 4] = k + 4 < terms ? sums[k % 4] * fourth + c[k] : wide_all(c[k]);
    return sums[0] + (sums[1] * x + (sums[2] + sums[3] * x) * square);
}

/* With a = n ln 2 + r, it sums the Taylor series of eʳ, and adds n to the exponent's bits. It
 * saturates at e^±700. */
WIDE_INLINE Wide wide_exp(Wide a) {
    static const double INVERSE_FACTORIALS[] = {
        1,         1,          1. / 2,      1. / 6,       1. / 24,       1. / 120,      1. / 720,
        1. / 5040, 1. / 40320, 1. / 362880, 1. / 3628800, 1. / 39916800, 1. / 479001600};
    a = wide_max(wide_min(a, wide_all(700)), wide_all(-700));
    Wide shifted = a * 1.4426950408889634 + ROUNDER;
    Wide twos = shifted - ROUNDER;
    Wide rest = a - twos * LN2_HIGH - twos * LN2_LOW;
    return (Wide)((WideBits)polynomial(rest, INVERSE_FACTORIALS, 13) + ((WideBits)shifted << 52));
}

/* Of a positive normal number. With a = 2ⁿm and m near 1, ln m = 2 atanh((m − 1) / (m + 1)), whose
 * series converges quickly. */
WIDE_INLINE Wide wide_log(Wide a) {
    static const double ATANH[] = {1,       1. / 3,  1. / 5,  1. / 7,  1. / 9,
                                   1. / 11, 1. / 13, 1. / 15, 1. / 17, 1. / 19};
    WideBits one = (WideBits)wide_all(1);
    WideBits biased = ((WideBits)a + one - (WideBits)wide_all(0.7071067811865476)) >> 52;
    Wide mantissa = (Wide)((WideBits)a + one - (biased << 52));
    Wide twos = (Wide)(biased | (WideBits)wide_all(ROUNDER)) - (ROUNDER + 1023);
    Wide z = (mantissa - 1) / (mantissa + 1);
    return twos * LN2_HIGH + (2 * z * polynomial(z * z, ATANH, 10) + twos * LN2_LOW);
}

/* The angle from 0 to π, from its sine and cosine. */
WIDE_INLINE Wide wide_angle(Wide sine, Wide cosine) {
    /* Half of what is left after turning back by 0, π/2 or π has a tangent under tan π/8. */
    Wide across = wide_abs(cosine);
    WideMask steep = sine > across;
    Wide z = wide_select(steep, -across, sine) / (1 + wide_max(sine, across));
    /* A Chebyshev fit to atan(z) / z in z². */
    static const double FIT[] = {1.0,
                                 -0.333333333333333,
                                 0.19999999999981907,
                                 -0.14285714282961373,
                                 0.11111110917228653,
                                 -0.09090901478449165,
                                 0.07692124244156034,
                                 -0.0666380854445853,
                                 0.05852854705377105,
                                 -0.05060995037764991,
                                 0.0385993083369036,
                                 -0.018475978285466772};
    Wide angle =
        2 * z * polynomial(z * z, FIT, 12) + wide_select(steep, wide_all(PI / 2), wide_all(0));
    return wide_by_sign(cosine, angle, PI - angle);
}

typedef struct {
    Wide sine, cosine;
} SineCosine;

#define WIDEST_ANGLE 1e5

/* Of an angle within ±WIDEST_ANGLE. */
WIDE_INLINE SineCosine wide_sine_cosine(Wide a) {
    static const double SINE[] = {-1. / 6,        1. / 120,        -1. / 5040,         1. / 362880,
                                  -1. / 39916800, 1. / 6227020800, -1. / 1307674368000};
    static const double COSINE[] = {
        -1. / 2,       1. / 24,        -1. / 720,         1. / 40320,
        -1. / 3628800, 1. / 479001600, -1. / 87178291200, 1. / 20922789888000};
    Wide shifted = a * (2 / PI) + ROUNDER;
    Wide quarters = shifted - ROUNDER;
    /* π/2 in three parts, of which two multiply exactly. */
    Wide rest = a - quarters * 0x1.921fb544p0 - quarters * 0x1.0b4611a6p-34 -
                quarters * 0x1.3198a2e037073p-69;
    Wide square = rest * rest;
    Wide sine = rest + rest * square * polynomial(square, SINE, 7);
    Wide cosine = 1 + square * polynomial(square, COSINE, 8);
    WideMask odd = -((WideMask)shifted & 1);
    WideBits flip = (WideBits)shifted >> 1 << 63;
    return (SineCosine){(Wide)((WideBits)wide_select(odd, cosine, sine) ^ flip),
                        (Wide)((WideBits)wide_select(odd, -sine, cosine) ^ flip)};
}
