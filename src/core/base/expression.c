/* A recursive-descent parser, with one function for each rule of this grammar:
 *
 *     sum     = product { ("+" | "-") product }
 *     product = factor { ("*" | "/") factor }
 *     factor  = ("+" | "-") factor | operand [ "^" factor ]
 *     operand = number | variable | "pi" | function "(" sum ")" | "(" sum ")"
 *
 * Each function emits the operations of its operands and then its own, which gives postfix order
 * with no tree. Each returns false at the first fault. Every recursion goes through `nested`, which
 * limits the depth. */
#include "expression.h"

#include "coords/vec3.h"
#include "decimal.h"
#include "memory.h"

#include <math.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static double negative(double t) { return -t; }
static double cotangent(double t) { return 1 / tan(t); }
static double secant(double t) { return 1 / cos(t); }
static double cosecant(double t) { return 1 / sin(t); }

static const struct {
    const char *name;
    double (*function)(double);
    WideFunction wide;
} FUNCTIONS[] = {
    {"sin", sin, WIDE_SIN},       {"cos", cos, WIDE_COS},    {"tan", tan, WIDE_TAN},
    {"cot", cotangent, WIDE_COT}, {"sec", secant, WIDE_SEC}, {"csc", cosecant, WIDE_CSC},
    {"asin", asin, WIDE_NONE},    {"acos", acos, WIDE_NONE}, {"atan", atan, WIDE_NONE},
    {"sinh", sinh, WIDE_NONE},    {"cosh", cosh, WIDE_NONE}, {"tanh", tanh, WIDE_NONE},
    {"exp", exp, WIDE_EXP},       {"log", log, WIDE_LOG},    {"ln", log, WIDE_LOG},
    {"log10", log10, WIDE_NONE},  {"sqrt", sqrt, WIDE_SQRT}, {"abs", fabs, WIDE_ABS}};

typedef struct {
    const char *text, *at;
    int depth;
    Expression *expression;
    ExpressionFault *fault;
    Variables variables;
} Parser;

static bool fail(const Parser *parser, Word reason) {
    *parser->fault = (ExpressionFault){(int)(parser->at - parser->text), reason};
    return false;
}

static bool emit(const Parser *parser, Operation operation) {
    parser->expression->operations[parser->expression->count++] = operation;
    return true;
}

/* Moves past the next character if it is one of these, and returns it; or else 0. */
static char take(Parser *parser, const char *signs) {
    parser->at += strspn(parser->at, " ");
    return *parser->at && strchr(signs, *parser->at) ? *parser->at++ : '\0';
}

static bool parse_sum(Parser *parser);

static bool nested(Parser *parser, bool (*parse)(Parser *)) {
    if (parser->depth == DEEPEST_NESTING)
        return fail(parser, word("it is nested deeper than the limit of %d", DEEPEST_NESTING));
    parser->depth++;
    bool parsed = parse(parser);
    parser->depth--;
    return parsed;
}

static bool parse_bracketed(Parser *parser) {
    return nested(parser, parse_sum) &&
           (take(parser, ")") || fail(parser, word("expected an operator or )")));
}

static bool parse_name(Parser *parser) {
    size_t length = strspn(parser->at + 1, LETTERS "0123456789") + 1;
    length += *parser->at == '{' && parser->at[length] == '}';
    Word name = word("%.*s", (int)MIN(length, 20), parser->at);
    int variable = parser->variables.find(name.text);
    size_t k = 0;
    while (k < COUNT_OF(FUNCTIONS) && !is_word(name.text, FUNCTIONS[k].name)) k++;
    if (k == COUNT_OF(FUNCTIONS) && variable < 0 && !is_word(name.text, "pi"))
        return fail(parser, word("%s is not %s, pi or a function such as sin, exp or sqrt",
                                 name.text, parser->variables.example));
    parser->at += length;
    if (variable >= 0) return emit(parser, (Operation){'t', .number = variable});
    if (k == COUNT_OF(FUNCTIONS)) return emit(parser, (Operation){'n', .number = PI});
    if (!take(parser, "(")) return fail(parser, word("expected ( after %s", name.text));
    return parse_bracketed(parser) &&
           emit(parser, (Operation){'f', FUNCTIONS[k].wide, 0, FUNCTIONS[k].function});
}

static bool parse_operand(Parser *parser) {
    double number;
    if (take(parser, "(")) return parse_bracketed(parser);
    if (strspn(parser->at, LETTERS "{")) return parse_name(parser);
    const char *end = decimal_read(parser->at, &number);
    if (!end)
        return fail(parser, *parser->at == '*'
                                ? word("expected a number; a power is written with ^")
                            : strspn(parser->at, "0123456789")
                                ? word("this number is too large")
                                : word("expected a number, %s, pi, a function or (",
                                       parser->variables.example));
    parser->at = end;
    return emit(parser, (Operation){'n', .number = number});
}

/* As in mathematics, −t^2 is −(t^2), and 2^t^2 is 2^(t^2). */
static bool parse_factor(Parser *parser) {
    char sign = take(parser, "+-");
    if (sign)
        return nested(parser, parse_factor) &&
               (sign == '+' || emit(parser, (Operation){'f', WIDE_NEGATIVE, 0, negative}));
    return parse_operand(parser) &&
           (!take(parser, "^") ||
            (nested(parser, parse_factor) && emit(parser, (Operation){.code = '^'})));
}

/* Operands with any of these signs between them, applied from left to right. */
static bool parse_chain(Parser *parser, const char *signs, bool (*parse)(Parser *)) {
    bool parsed = parse(parser);
    for (char sign; parsed && (sign = take(parser, signs));)
        parsed = parse(parser) && emit(parser, (Operation){.code = sign});
    return parsed;
}

static bool parse_product(Parser *parser) { return parse_chain(parser, "*/", parse_factor); }
static bool parse_sum(Parser *parser) { return parse_chain(parser, "+-", parse_product); }

static int find_t(const char *name) { return is_word(name, "t") ? 0 : -1; }

bool expression_parse(const char *text, Expression *expression, ExpressionFault *fault) {
    return expression_parse_with(text, (Variables){find_t, "t"}, expression, fault);
}

bool expression_parse_with(const char *text, Variables variables, Expression *expression,
                           ExpressionFault *fault) {
    Parser parser = {text, text, 0, expression, fault, variables};
    expression->count = 0;
    expression->isa = isa_best();
    if (strlen(text) > LONGEST_EXPRESSION) {
        parser.at += LONGEST_EXPRESSION;
        return fail(&parser,
                    word("it is longer than the limit of %d characters", LONGEST_EXPRESSION));
    }
    return parse_sum(&parser) &&
           (!*parser.at ||
            fail(&parser, *parser.at == ')'   ? word("this ) closes nothing")
                          : *parser.at == ',' ? word("decimals are written with a point")
                                              : word("expected an operator, such as *")));
}

void expression_values(void *context, const double *t, double *values, size_t count) {
    const Expression *expression = context;
    ISA_PICK(expression->isa, expression_kernel)(expression, t, values, count);
}

double expression_value(const Expression *expression,
                        double (*value_of)(const void *context, int variable),
                        const void *context) {
    double stack[LONGEST_EXPRESSION + 1] = {NAN};
    int top = 0;
    for (int i = 0; i < expression->count; i++) {
        Operation operation = expression->operations[i];
        char code = operation.code;
        if (code == 'f') {
            stack[top] = operation.function(stack[top]);
        } else if (code == 'n' || code == 't') {
            stack[++top] =
                code == 'n' ? operation.number : value_of(context, (int)operation.number);
        } else if (top > 0) {
            double b = stack[top--];
            double a = stack[top];
            stack[top] = code == '+'   ? a + b
                         : code == '-' ? a - b
                         : code == '*' ? a * b
                         : code == '/' ? a / b
                                       : pow(a, b);
        }
    }
    return stack[top];
}
