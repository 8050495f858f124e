/* The column in which a lesson is made. It stands beside the panel, which keeps all its controls.
 */
#pragma once

#include "controls.h"

typedef struct {
    Scroll scroll, list;
    int revealed; /* the step that the list last scrolled to */
} Maker;

void maker_show(Maker *maker, Ui *ui, Controller *controller, Box box);
