/* Portable SIMD. A Wide is one register of numbers, called its lanes, with the arithmetic operators
 * of GNU C vectors. Lanes are doubles, or floats where WIDE_FLOAT is defined. Their count follows
 * from the instruction set that the including file is compiled for. This is the only file that uses
 * intrinsics. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Forced inlining gives each formula a copy of the whole kernel. The sanitizers would take minutes
 * to compile those, so they do without. */
#ifdef SPHBARY_SANITIZE
#define WIDE_INLINE static inline
#else
#define WIDE_INLINE static inline __attribute__((always_inline))
#endif

#ifdef WIDE_FLOAT
typedef float real;
typedef int32_t real_bits;
#define BY_PRECISION(single, twice) single
#else
typedef double real;
typedef int64_t real_bits;
#define BY_PRECISION(single, twice) twice
#endif

#if defined(__AVX512F__)
#include <immintrin.h>
#define WIDE_BYTES 64
#define INTRINSIC(name) BY_PRECISION(_mm512_##name##_ps, _mm512_##name##_pd)
#elif defined(__AVX2__)
#include <immintrin.h>
#define WIDE_BYTES 32
#define INTRINSIC(name) BY_PRECISION(_mm256_##name##_ps, _mm256_##name##_pd)
#elif defined(__SSE2__)
#include <emmintrin.h>
#define WIDE_BYTES 16
#define INTRINSIC(name) BY_PRECISION(_mm_##name##_ps, _mm_##name##_pd)
#elif defined(__aarch64__)
#include <arm_neon.h>
#define WIDE_BYTES 16
#define INTRINSIC(name) BY_PRECISION(v##name##q_f32, v##name##q_f64)
#elif defined(__wasm_simd128__)
#include <wasm_simd128.h>
#define WIDE_BYTES 16
#define WASM(name) BY_PRECISION(wasm_f32x4_##name, wasm_f64x2_##name)
#else
#define WIDE_BYTES 16
#endif

#define LANES (WIDE_BYTES >> BY_PRECISION(2, 3))

typedef real Wide __attribute__((vector_size(WIDE_BYTES)));
typedef real_bits WideMask __attribute__((vector_size(WIDE_BYTES)));

typedef struct {
    Wide x, y, z;
} Wide3;

WIDE_INLINE Wide wide_all(real value) { return value - (Wide){0}; }

WIDE_INLINE Wide wide_select(WideMask mask, Wide yes, Wide no) {
    return (Wide)((mask & (WideMask)yes) | (~mask & (WideMask)no));
}

/* Chooses by the sign of a. Where a is 0 or NaN, it may choose either. */
WIDE_INLINE Wide wide_by_sign(Wide a, Wide positive, Wide negative) {
#if defined(__AVX2__) && !defined(__AVX512F__)
    return INTRINSIC(blendv)(positive, negative, a);
#else
    return wide_select(a > 0, positive, negative);
#endif
}

WIDE_INLINE Wide wide_abs(Wide a) { return (Wide)((WideMask)a & ~(WideMask)wide_all(-(real)0)); }

/* a, with its sign changed where b is negative. */
WIDE_INLINE Wide wide_times_sign(Wide a, Wide b) {
    return (Wide)((WideMask)a ^ (WideMask)b ^ (WideMask)wide_abs(b));
}

#ifdef INTRINSIC
WIDE_INLINE Wide wide_sqrt(Wide a) { return INTRINSIC(sqrt)(a); }
WIDE_INLINE Wide wide_min(Wide a, Wide b) { return INTRINSIC(min)(a, b); }
WIDE_INLINE Wide wide_max(Wide a, Wide b) { return INTRINSIC(max)(a, b); }
#elif defined(__wasm_simd128__)
WIDE_INLINE Wide wide_sqrt(Wide a) { return (Wide)WASM(sqrt)((v128_t)a); }
WIDE_INLINE Wide wide_min(Wide a, Wide b) { return (Wide)WASM(pmin)((v128_t)b, (v128_t)a); }
WIDE_INLINE Wide wide_max(Wide a, Wide b) { return (Wide)WASM(pmax)((v128_t)b, (v128_t)a); }
#else
WIDE_INLINE Wide wide_sqrt(Wide a) {
    for (int lane = 0; lane < LANES; lane++) a[lane] = BY_PRECISION(sqrtf, sqrt)(a[lane]);
    return a;
}
WIDE_INLINE Wide wide_min(Wide a, Wide b) { return wide_select(a < b, a, b); }
WIDE_INLINE Wide wide_max(Wide a, Wide b) { return wide_select(a > b, a, b); }
#endif

#define EVERY_LANE ((1U << LANES) - 1)

/* One bit for each lane in which a > b. NaN is greater than nothing. */
WIDE_INLINE unsigned wide_greater(Wide a, Wide b) {
#if defined(__AVX512F__)
    return BY_PRECISION(_mm512_cmp_ps_mask, _mm512_cmp_pd_mask)(a, b, _CMP_GT_OQ);
#elif defined(__SSE2__)
    return (unsigned)INTRINSIC(movemask)((Wide)(a > b));
#elif defined(__wasm_simd128__)
    return (unsigned)BY_PRECISION(wasm_i32x4_bitmask, wasm_i64x2_bitmask)((v128_t)(a > b));
#else
    unsigned bits = 0;
    for (int lane = 0; lane < LANES; lane++) bits |= (unsigned)(a[lane] > b[lane]) << lane;
    return bits;
#endif
}

WIDE_INLINE bool wide_any(WideMask mask) {
#if defined(__SSE2__) && !defined(__AVX512F__)
    return INTRINSIC(movemask)((Wide)mask);
#else
    return wide_greater(wide_select(mask, wide_all(1), wide_all(0)), wide_all(0));
#endif
}

/* For loads and stores that need not be aligned. */
typedef real LooseWide __attribute__((vector_size(WIDE_BYTES), aligned(sizeof(real)), may_alias));

WIDE_INLINE Wide wide_load(const real *p) { return *(const LooseWide *)p; }
WIDE_INLINE void wide_store(Wide a, real *p) { *(LooseWide *)p = a; }

WIDE_INLINE Wide3 wide3_all(const real *p) {
    return (Wide3){wide_all(p[0]), wide_all(p[1]), wide_all(p[2])};
}

/* EACH_LANE(f, a) expands to the list f(0, a), f(1, a), … with an item for each lane. */
#define EACH_2(f, a) f(0, a), f(1, a)
#define EACH_4(f, a) EACH_2(f, a), f(2, a), f(3, a)
#define EACH_8(f, a) EACH_4(f, a), f(4, a), f(5, a), f(6, a), f(7, a)
#define EACH_16(f, a)                                                                              \
    EACH_8(f, a), f(8, a), f(9, a), f(10, a), f(11, a), f(12, a), f(13, a), f(14, a), f(15, a)
#if LANES == 2
#define EACH_LANE EACH_2
#elif LANES == 4
#define EACH_LANE EACH_4
#elif LANES == 8
#define EACH_LANE EACH_8
#else
#define EACH_LANE EACH_16
#endif

#define LANE_PLUS(lane, first) ((first) + (lane))

#ifdef __clang__
#define SHUFFLE(a, b, index, argument) __builtin_shufflevector(a, b, EACH_LANE(index, argument))
#else
#define SHUFFLE(a, b, index, argument)                                                             \
    __builtin_shuffle(a, b, (WideMask){EACH_LANE(index, argument)})
#endif

WIDE_INLINE Wide wide_count_from(real first) { return (Wide){EACH_LANE(LANE_PLUS, first)}; }

#define EVERY_THIRD(lane, p) (p)[(size_t)3 * (lane)]

/* From LANES consecutive triples. */
WIDE_INLINE Wide3 wide3_load(const real *xyz) {
    return (Wide3){{EACH_LANE(EVERY_THIRD, xyz)},
                   {EACH_LANE(EVERY_THIRD, xyz + 1)},
                   {EACH_LANE(EVERY_THIRD, xyz + 2)}};
}

#define ZIPPED(lane, odd) ((lane) / 2 * 2 + (odd) + (lane) % 2 * LANES)

/* Writes a and b side by side into LANES rows, with half the stores of one number at a time. */
WIDE_INLINE void wide_store_pairs(Wide a, Wide b, real *row, size_t row_length) {
    typedef real Pair
        __attribute__((vector_size(2 * sizeof(real)), aligned(sizeof(real)), may_alias));
    const union {
        Wide whole[2];
        Pair pairs[2][LANES / 2];
    } zipped = {{SHUFFLE(a, b, ZIPPED, 0), SHUFFLE(a, b, ZIPPED, 1)}};
#pragma GCC unroll 16
    for (size_t lane = 0; lane < LANES; lane++)
        *(Pair *)(row + lane * row_length) = zipped.pairs[lane % 2][lane / 2];
}

WIDE_INLINE Wide3 wide3_sub(Wide3 a, Wide3 b) { return (Wide3){a.x - b.x, a.y - b.y, a.z - b.z}; }
WIDE_INLINE Wide wide3_dot(Wide3 a, Wide3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

WIDE_INLINE Wide3 wide3_add_scaled(Wide3 a, Wide3 b, Wide k) {
    return (Wide3){a.x + b.x * k, a.y + b.y * k, a.z + b.z * k};
}
