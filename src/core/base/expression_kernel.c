/* Interprets a user's formula, for many values of t. It is compiled once for each instruction set.
 *
 * The interpreter is a stack machine. A number or t pushes an entry, a function replaces the top
 * one, and an operator combines the top two. An entry is not one number but a block of SIMD
 * registers, so the cost of decoding an operation is shared by many values.
 *
 * The SIMD versions of the functions are accurate only for moderate arguments. Each therefore says
 * in which lanes its result is valid, and the C library computes the other lanes one by one. */
#include "coords/wide_math.h"
#include "expression.h"

/* In one entry of the stack. */
enum { REGISTERS = 8 };

/* What a SIMD function gives. `valid` has a bit for each lane whose value can be used. */
typedef struct {
    Wide values;
    unsigned valid;
} Attempt;

WIDE_INLINE unsigned within(Wide a, double limit) {
    return wide_greater(wide_all(limit), wide_abs(a));
}

WIDE_INLINE Attempt try_logarithm(Wide a) {
    return (Attempt){wide_log(a), wide_greater(a, wide_all(DBL_MIN)) & within(a, INFINITY)};
}

WIDE_INLINE Attempt try_function(WideFunction function, Wide a) {
    switch (function) {
    case WIDE_NONE: return (Attempt){a, 0};
    case WIDE_NEGATIVE: return (Attempt){-a, EVERY_LANE};
    case WIDE_ABS: return (Attempt){wide_abs(a), EVERY_LANE};
    case WIDE_SQRT: return (Attempt){wide_sqrt(a), EVERY_LANE};
    case WIDE_EXP: return (Attempt){wide_exp(a), within(a, 700)};
    case WIDE_LOG: return try_logarithm(a);
    default: break;
    }
    SineCosine both = wide_sine_cosine(a);
    unsigned valid = within(a, WIDEST_ANGLE);
    switch (function) {
    case WIDE_SIN: return (Attempt){both.sine, valid};
    case WIDE_COS: return (Attempt){both.cosine, valid};
    case WIDE_TAN: return (Attempt){both.sine / both.cosine, valid};
    case WIDE_COT: return (Attempt){both.cosine / both.sine, valid};
    case WIDE_SEC: return (Attempt){1 / both.cosine, valid};
    default: return (Attempt){1 / both.sine, valid};
    }
}

WIDE_INLINE void apply_as(WideFunction function, const Operation *operation, Wide *a,
                          size_t count) {
    for (size_t k = 0; k < count; k++) {
        Attempt attempt = try_function(function, a[k]);
        for (int lane = 0; attempt.valid != EVERY_LANE && lane < LANES; lane++)
            if (!(attempt.valid >> lane & 1))
                attempt.values[lane] = operation->function(a[k][lane]);
        a[k] = attempt.values;
    }
}

/* Passing a constant lets the compiler make a loop with no switch for the commonest functions. */
static void apply(const Operation *operation, Wide *a, size_t count) {
    if (operation->wide == WIDE_SIN) apply_as(WIDE_SIN, operation, a, count);
    else if (operation->wide == WIDE_COS) apply_as(WIDE_COS, operation, a, count);
    else apply_as(operation->wide, operation, a, count);
}

/* A square is a product. Any other power is exp(exponent × log base), if that is accurate: exp
 * magnifies the rounding error of its argument, which must therefore be small. A whole base goes to
 * pow, whose result is then exact. (−t)^3^2 needs that, since it is real only if 3^2 is exactly
 * 9. */
WIDE_INLINE Wide power(Wide base, Wide exponent) {
    WideMask squares = exponent == 2;
    if (!wide_any(~squares)) return base * base;
    Attempt logarithm = try_logarithm(base);
    Wide product = exponent * logarithm.values;
    unsigned valid = logarithm.valid & within(product, 16) &
                     wide_greater(wide_abs(base - (base + ROUNDER - ROUNDER)), wide_all(0));
    Wide values = wide_exp(product);
    for (int lane = 0; valid != EVERY_LANE && lane < LANES; lane++)
        if (!(valid >> lane & 1)) values[lane] = pow(base[lane], exponent[lane]);
    return wide_select(squares, base * base, values);
}

static void combine(char sign, Wide *left, const Wide *right, size_t count) {
    for (size_t k = 0; k < count; k++)
        left[k] = sign == '+'   ? left[k] + right[k]
                  : sign == '-' ? left[k] - right[k]
                  : sign == '*' ? left[k] * right[k]
                  : sign == '/' ? left[k] / right[k]
                                : power(left[k], right[k]);
}

static void block_values(const Expression *expression, const double *t, double *values,
                         size_t registers) {
    Wide stack[LONGEST_EXPRESSION / 2 + 1][REGISTERS];
    int top = 0;
    for (size_t k = 0; k < registers; k++) stack[0][k] = wide_all(NAN);
    for (int i = 0; i < expression->count; i++) {
        const Operation *operation = &expression->operations[i];
        if (operation->code == 'f') {
            apply(operation, stack[top], registers);
        } else if (operation->code == 'n' || operation->code == 't') {
            top++;
            for (size_t k = 0; k < registers; k++)
                stack[top][k] =
                    operation->code == 't' ? wide_load(t + k * LANES) : wide_all(operation->number);
        } else if (top > 0) {
            combine(operation->code, stack[top - 1], stack[top], registers);
            top--;
        }
    }
    for (size_t k = 0; k < registers; k++) wide_store(stack[top][k], values + k * LANES);
}

void ISA_NAME(expression_kernel)(const Expression *expression, const double *t, double *values,
                                 size_t count) {
    size_t first = 0;
    for (size_t left = count / LANES; left > 0;) {
        size_t registers = left < REGISTERS ? left : REGISTERS;
        block_values(expression, t + first, values + first, registers);
        first += registers * LANES;
        left -= registers;
    }
    /* The last values do not fill a register, so they are padded with copies of one of them. */
    if (first == count) return;
    double rest[LANES];
    for (size_t lane = 0; lane < LANES; lane++)
        rest[lane] = t[first + lane < count ? first + lane : first];
    block_values(expression, rest, rest, 1);
    memcpy(values + first, rest, (count - first) * sizeof *rest);
}
