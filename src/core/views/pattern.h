/* The checkers and lettering that a cage deforms. */
#ifndef DRAW_PATTERN_H
#define DRAW_PATTERN_H

#include "core/draw/sheet.h"

/* Lays the pattern into the scene's cage, unless it is there already. */
void pattern_prepare(Picture *picture);
void pattern_clear(Picture *picture);
void pattern_draw(Sheet *sheet);

#endif
