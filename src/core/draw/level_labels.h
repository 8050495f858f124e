#pragma once

#include "sheet.h"

/* Writes each isoline's value on it. It needs no traced lines, so the window can afford it. */
void level_labels_draw(Sheet *sheet);
