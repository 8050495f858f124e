/* The coordinates of the pinned point, as signed bars. */
#pragma once

#include "controls.h"

void panel_probe(Ui *ui, Controller *controller, Box *column);
