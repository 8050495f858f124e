/* A user's formula in t. It is parsed into steps of arithmetic, and never run as code. */
#pragma once

#include "coords/isa.h"
#include "words.h"

#include <stdbool.h>

enum { LONGEST_EXPRESSION = 80, DEEPEST_NESTING = 16 };

/* The functions that can be had for a whole register at once. */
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

/* In postfix order. Each takes at least one character. */
typedef struct {
    int count;
    Isa isa;
    Operation operations[LONGEST_EXPRESSION];
} Expression;

typedef struct {
    int place; /* how many characters are in order */
    Word reason;
} ExpressionFault;

/* A text that is accepted is printable ASCII, with no quote, backslash or comma. */
bool expression_parse(const char *text, Expression *expression, ExpressionFault *fault);

/* A sphbary_function, whose context is an Expression. */
void expression_values(void *context, const double *t, double *values, size_t count);

typedef void ExpressionKernel(const Expression *expression, const double *t, double *values,
                              size_t count);
ISA_DECLARE(ExpressionKernel, expression_kernel);
