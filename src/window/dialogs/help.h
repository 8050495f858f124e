/* The help, from the table of commands. */
#pragma once

#include "window/ui/widgets.h"

/* True when it closes. */
bool help_dialog(Ui *ui, Scroll *scroll);
