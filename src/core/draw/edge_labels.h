/* Labels outside the polygon, where crowded lines end on the two edges at the vertex shown. All
 * families agree there, so one label names a level's line in each. */
#pragma once

#include "sheet.h"

/* A line that may carry a label. */
typedef struct {
    double value;
    Word name;
    TextStyle style;
    bool labelled;
} LevelLine;

/* The lines ascend, and take the two edges in turn. Marks those for which there was room. */
void edge_labels_draw(Sheet *sheet, LevelLine *lines, int count);
