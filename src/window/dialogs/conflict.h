/* Asks before saving over a file that something else has changed. */
#pragma once

#include "window/ui/ui.h"

typedef enum { CONFLICT_OPEN, CONFLICT_CANCEL, CONFLICT_SAVE_AS, CONFLICT_REPLACE } ConflictAnswer;

ConflictAnswer conflict_dialog(Ui *ui, const char *path);
