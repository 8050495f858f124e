#include "known_function.h"

#include "core/base/memory.h"
#include "shape.h"

enum { LONGITUDE = 3, LATITUDE };

static int variable_named(const char *name) {
    static const char *const NAMES[] = {"x", "y", "z", "lon", "lat"};
    for (int k = 0; k < (int)COUNT_OF(NAMES); k++)
        if (is_word(name, NAMES[k])) return k;
    return -1;
}

bool known_function_parse(const char *text, Expression *function, ExpressionFault *fault) {
    return expression_parse_with(text, (Variables){variable_named, "x, y, z, lon, lat"}, function,
                                 fault);
}

static double variable_at(const void *point, int variable) {
    const Vec3 *x = point;
    if (variable < LONGITUDE) return variable == 0 ? x->x : variable == 1 ? x->y : x->z;
    Vertex place = vertex_from_direction(*x);
    return variable == LATITUDE ? place.lat : place.lon;
}

double known_function_at(const Expression *function, Vec3 x) {
    double value = expression_value(function, variable_at, &x);
    return fabs(value) <= LARGEST_VALUE ? value : NAN;
}
