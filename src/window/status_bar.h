/* The status line, and the ring around a handle under the pointer. */
#pragma once

#include "core/controller/controller.h"
#include "ui/ui.h"

/* True if there is such a handle. */
bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact);

double status_bar_height(double width);
