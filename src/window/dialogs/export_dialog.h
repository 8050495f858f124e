/* The chooser for TO_EXPORT, with the form, its preview, and what can be copied from it. */
#pragma once

#include "chooser.h"

void export_dialog(Chooser *chooser, Ui *ui, Documents *documents);
