/* `render` for a lesson. */
#pragma once

#include "drawing.h"

/* The built-in lesson of that name, or else the one that was loaded as the polygon. Returns an exit
 * status. */
int render_lesson(const Command *command, const char *name, const DrawingOptions *given);
