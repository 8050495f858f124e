/* The method and the weights. The paper's two weights are in sight, and the rest one click down. */
#pragma once

#include "controls.h"

void panel_family(Ui *ui, Controller *controller, Box *column);

/* Its parts, without their labels. Two sliders on one screen need two names. */
void panel_method(Ui *ui, Controller *controller, Box row);
void panel_weights(Ui *ui, Controller *controller, Box row);
void panel_power(Ui *ui, Controller *controller, Box row, const char *name);
