/* A user's formula in t, such as "t*sin(t)". It is parsed into a list of operations for a stack
 * machine, which expression_kernel.c interprets. It is never run as code. */
#pragma once

#include "coords/isa.h"
#include "words.h"

#include <stdbool.h>

enum { LONGEST_EXPRESSION = 80, DEEPEST_NESTING = 16 };

/* The functions that have a SIMD version (coords/wide_math.h). Any other is WIDE_NONE. */
typedef enum {
    WIDE_NONE,
    WIDE_NEGATIVE,
    WIDE_ABS,
    WIDE_SQRT,
    WIDE_EXP,
    WIDE_LOG,
    WIDE_SIN,
    WIDE_COS,
    WIDE_TAN,
    WIDE_COT,
    WIDE_SEC,
    WIDE_CSC
} WideFunction;

typedef struct {
    char code; /* an operator; or 'n' for a number, 't', or 'f' for a function */
    WideFunction wide;
    double number;
    double (*function)(double);
} Operation;

/* The operations in postfix order. Each comes from at least one character, so they always fit. */
typedef struct {
    int count;
    Isa isa;
    Operation operations[LONGEST_EXPRESSION];
} Expression;

/* Why a text is no formula. */
typedef struct {
    int place; /* of the character at fault, from 0 */
    Word reason;
} ExpressionFault;

/* A text that is accepted is printable ASCII, with no quote, backslash or comma. */
bool expression_parse(const char *text, Expression *expression, ExpressionFault *fault);

/* A sphbary_function, whose context is an Expression. */
void expression_values(void *context, const double *t, double *values, size_t count);

typedef void ExpressionKernel(const Expression *expression, const double *t, double *values,
                              size_t count);
ISA_DECLARE(ExpressionKernel, expression_kernel);
