/* The coordinates of the pinned point, as signed bars. */
#ifndef PANEL_PROBE_H
#define PANEL_PROBE_H

#include "controls.h"

void panel_probe(Ui *ui, Controller *controller, Box *column);

#endif
