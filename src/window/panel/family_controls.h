/* The method and the weights. The paper's two weights are in sight, and the rest one click down. */
#pragma once

#include "controls.h"

void panel_family(Ui *ui, Controller *controller, Box *column);
