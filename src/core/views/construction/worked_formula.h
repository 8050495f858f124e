/* A weight's formula, worked out in three lines. It has three terms, each in the colour that the
 * drawing gives to the same thing:
 *
 *     w₁ = C / (A × B)
 *        = 0.31 / (0.12 × 0.25)
 *        ≈ 10.3 */
#pragma once

#include "core/draw/canvas.h"

#define FIRST_TERM_INK HEX(0xC2570C)
#define SECOND_TERM_INK HEX(0x7A3FB0)
#define THIRD_TERM_INK HEX(0x00795A)

typedef struct {
    size_t vertex;
    const char *connectors[4]; /* the text before, between and after the terms */
    Word names[3], numbers[3];
    Colour inks[3];
    double weight;
} WorkedFormula;

double worked_formula_height(const Canvas *canvas, double size);

/* `top` is the middle of its upper edge. The font shrinks from `size` to fit the width. */
void worked_formula_draw(Canvas *canvas, const WorkedFormula *worked, Point top, double size,
                         double width);

static inline Word in_degrees(double angle) { return word("%s°", fixed(angle / DEGREE, 1).text); }
