/* The help, from the table of commands. */
#ifndef DIALOGS_HELP_H
#define DIALOGS_HELP_H

#include "window/ui/widgets.h"

/* True when it closes. */
bool help_dialog(Ui *ui, Scroll *scroll);

#endif
