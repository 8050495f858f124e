/* The table of `sphbary check`, as far as it has been tested. */
#pragma once

#include "core/controller/controller.h"
#include "window/ui/widgets.h"

/* True when it closes. */
bool claims_dialog(Ui *ui, Controller *controller, Scroll *scroll);
