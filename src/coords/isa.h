/* Run-time choice of the instruction set. The build compiles each kernel's source once for each
 * set, under a name that ends in the set's. A polygon records the best set that the processor
 * has. */
#pragma once

/* A processor that has one has those before it too. The baseline is SSE2 on x86-64, and NEON on
 * ARM64. */
typedef enum { ISA_BASELINE, ISA_AVX2, ISA_AVX512 } Isa;

/* ISA_DECLARE declares the copies of a kernel, and ISA_PICK chooses one. The build defines
 * SPHBARY_X86_KERNELS where it compiles more than the baseline. */
#ifdef SPHBARY_X86_KERNELS
#define ISA_DECLARE(type, name) type name##_baseline, name##_avx2, name##_avx512
#define ISA_PICK(isa, name)                                                                        \
    ((isa) == ISA_AVX512 ? name##_avx512 : (isa) == ISA_AVX2 ? name##_avx2 : name##_baseline)

static inline Isa isa_best(void) {
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return ISA_BASELINE;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") ? ISA_AVX512
                                                                                   : ISA_AVX2;
}
#else
#define ISA_DECLARE(type, name) type name##_baseline
#define ISA_PICK(isa, name) ((void)(isa), name##_baseline)

static inline Isa isa_best(void) { return ISA_BASELINE; }
#endif

/* The name of the copy being compiled. */
#define ISA_JOIN(name, suffix) name##_##suffix
#define ISA_EXPAND(name, suffix) ISA_JOIN(name, suffix)
#define ISA_NAME(name) ISA_EXPAND(name, KERNEL_ISA)
