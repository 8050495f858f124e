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
    char code; /* an operator; or 'n' for a number, 't' for a variable, or 'f' for a function */
    WideFunction wide;
    double number; /* or which variable it is */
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

/* Variables other than t. A name is a word, or anything between braces, with those. */
typedef struct {
    int (*find)(const char *name); /* its number, or -1 if there is none */
    const char *example;           /* for messages, such as "x, y, z" */
} Variables;

bool expression_parse_with(const char *text, Variables variables, Expression *expression,
                           ExpressionFault *fault);

/* Its value, for any variables. `value_of` gives theirs, by their numbers. */
double expression_value(const Expression *expression,
                        double (*value_of)(const void *context, int variable), const void *context);

/* For a formula in t: a sphbary_function, whose context is an Expression. */
void expression_values(void *context, const double *t, double *values, size_t count);

typedef void ExpressionKernel(const Expression *expression, const double *t, double *values,
                              size_t count);
ISA_DECLARE(ExpressionKernel, expression_kernel);
