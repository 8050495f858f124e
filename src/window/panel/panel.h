/* The side panel: its frame, and the controls that every view has. So that no control moves, each
 * part has a fixed height within a view, but for the last one. */
#pragma once

#include "built_ins.h"
#include "polygon.h"

typedef struct {
    Scroll scroll;
    int turns; /* the lesson's, so that each step is read from its top */
    PolygonPanel polygon;
    BuiltIns built_ins;
} Panel;

void panel_show(Panel *panel, Ui *ui, Documents *documents, Controller *controller, Box box);
