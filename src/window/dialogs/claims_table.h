/* The table of `sphbary check`, as far as it has been tested. */
#pragma once

#include "core/controller/controller.h"
#include "window/ui/widgets.h"

/* True when it closes. Its Cancel and Resume set `cancelled`. */
bool claims_dialog(Ui *ui, Controller *controller, Scroll *scroll, bool *cancelled);
