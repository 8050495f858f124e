#pragma once

#include "sheet.h"

/* Writes each isoline's value on it. It needs no traced lines, so the window can afford it. */
void level_labels_draw(Sheet *sheet);

/* A line that may carry a label. */
typedef struct {
    double value;
    Word name;
    TextStyle style;
    bool labelled;
} LevelLine;

/* The lines ascend, and take the two edges in turn. Marks those for which there was room. */
void edge_labels_draw(Sheet *sheet, LevelLine *lines, int count);
