#include "presentation.h"

#include "core/base/decimal.h"

#include <string.h>

static const struct {
    const char *name;
    double points;
} UNITS[] = {{"pt", 1}, {"mm", 72 / 25.4}, {"cm", 72 / 2.54}, {"in", 72}};

double length_points(Length length) { return length.amount * UNITS[length.unit].points; }

bool length_read(const char *text, double least, double most, Length *length) {
    Length read = {0, 0};
    const char *unit = decimal_read(text, &read.amount);
    if (!unit) return false;
    unit += strspn(unit, " ");
    while (read.unit < (int)COUNT_OF(UNITS) && !is_word(unit, UNITS[read.unit].name)) read.unit++;
    if (read.unit == COUNT_OF(UNITS) || length_points(read) < least * (1 - 1e-9) ||
        length_points(read) > most * (1 + 1e-9))
        return false;
    *length = read;
    return true;
}

Word length_name(Length length) {
    return length.amount > 0 ? word("%s%s", decimal(length.amount).text, UNITS[length.unit].name)
                             : word("none");
}

bool grid_equal(const Grid *a, const Grid *b) {
    bool equal = a->family_count == b->family_count && a->vertex_count == b->vertex_count &&
                 a->all_vertices == b->all_vertices &&
                 memcmp(a->vertices, b->vertices, a->vertex_count * sizeof *a->vertices) == 0;
    for (int k = 0; equal && k < a->family_count; k++)
        equal = family_equal(a->families[k], b->families[k]);
    return equal;
}

bool colours_equal(const Colours *a, const Colours *b) {
    return a->count == b->count && memcmp(a->codes, b->codes, a->count * sizeof *a->codes) == 0;
}

static bool length_equal(Length a, Length b) { return a.amount == b.amount && a.unit == b.unit; }

bool real_size_equal(const RealSize *a, const RealSize *b) {
    return length_equal(a->width, b->width) && length_equal(a->font_size, b->font_size) &&
           a->dpi == b->dpi;
}
