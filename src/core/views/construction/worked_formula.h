/* A weight's formula and its numbers, in the colours of the three things that it is made of. */
#pragma once

#include "core/draw/canvas.h"

#define FIRST_TERM_INK HEX(0xC2570C)
#define SECOND_TERM_INK HEX(0x7A3FB0)
#define THIRD_TERM_INK HEX(0x00795A)

typedef struct {
    size_t vertex;
    const char *connectors[4]; /* what stands before, between and after the three */
    Word names[3], numbers[3];
    Colour inks[3];
    double weight;
} WorkedFormula;

double worked_formula_height(const Canvas *canvas, double size);

/* Centred, and down from `top`. It shrinks to fit the width. */
void worked_formula_draw(Canvas *canvas, const WorkedFormula *worked, Point top, double size,
                         double width);

static inline Word in_degrees(double angle) { return word("%s°", fixed(angle / DEGREE, 1).text); }
