/* The controls that the current view's traits call for. */
#pragma once

#include "controls.h"

void panel_view_controls(Ui *ui, Controller *controller, Box *column);
