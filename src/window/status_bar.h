/* The status line, and the ring around a handle under the pointer. */
#ifndef WINDOW_STATUS_BAR_H
#define WINDOW_STATUS_BAR_H

#include "core/controller/controller.h"
#include "ui/ui.h"

/* True if there is such a handle. */
bool status_bar_show(Ui *ui, const Controller *controller, Box box, bool covered, bool exact);

#endif
