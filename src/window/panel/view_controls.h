/* The controls that the current view's traits call for. */
#ifndef PANEL_VIEW_CONTROLS_H
#define PANEL_VIEW_CONTROLS_H

#include "controls.h"

void panel_view_controls(Ui *ui, Controller *controller, Box *column);

#endif
