/* Where in the window each area of the controls lies. */
#pragma once

#include "layout.h"

/* What is kept from one pass to the next. */
typedef struct {
    Scroll scrolls[AREA_COUNT];
    ListState lists[AREA_COUNT];
    int turns; /* of the lesson, so that each step is read from its top */
} Areas;

/* The side panel: its footer stays, and the rest scrolls. It keeps a box of about the height
 * `notices` free between the two, and returns that. */
Box panel_show(Areas *areas, Layout *layout, Box box, double notices);
void maker_show(Areas *areas, Layout *layout, Box box);

/* These two are cards at the foot of the picture. */
void presenter_show(Layout *layout, Box figure);
void banner_show(Layout *layout, Box figure);

void dialog_show(Areas *areas, Layout *layout);
