/* Labels that give each isoline's value. They need no traced lines, so a window can afford them on
 * every frame.
 *
 * The quantity is sampled on a coarse lattice over the pane. At each node, the value and the
 * gradient say whether a level passes nearby, where, and in which direction. Each such spot gets a
 * score. It is high if other lines are far away, the line is nearly horizontal, and the quantity
 * changes slowly. A level's label goes to its best spot that is free of ink (sheet.h), turned along
 * the line. The placement is greedy, and a level with no good spot gets no label.
 *
 * In an overlay or in print, lines that are too crowded for that are labelled outside the polygon
 * instead (edge_labels.c). */
#pragma once

#include "sheet.h"

void level_labels_draw(Sheet *sheet);

/* A line that may carry a label. */
typedef struct {
    double value;
    Word name;
    TextStyle style;
    bool labelled;
} LevelLine;

/* The lines must be in ascending order. It sets `labelled` on those for which it found room. */
void edge_labels_draw(Sheet *sheet, LevelLine *lines, int count);
